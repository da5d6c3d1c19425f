"""Draws Compare's header, and the section that is chosen."""

import streamlit as st

from fairviz.allocators.registry import algorithms, find, grouped, on_offer
from fairviz.ui.compare import current, many
from fairviz.ui.text import plain
from fairviz.ui.widgets import page_header

_SECTIONS = {"current": "On the current stream", "many": "Over many streams"}


def show() -> None:
    section = page_header("compare", _SECTIONS)
    (current if section == "current" else many).show()
    about = st.expander("About the algorithms")
    for heading, names in grouped(on_offer(algorithms())).items():
        summaries = (
            f"- **{plain(each.title)}.** {plain(' '.join(each.summary.split()))}"
            for each in map(find, names)
        )
        about.markdown("\n".join([plain(heading), "", *summaries]))
