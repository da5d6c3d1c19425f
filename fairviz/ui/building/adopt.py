"""The last step of generating or importing: look at the stream, then make it the current one."""

import secrets
from collections.abc import Sequence

import streamlit as st

from fairviz.base.wording import sentence
from fairviz.runs.narration import rounding_notes
from fairviz.streams.stream import Stream
from fairviz.ui.drafts import draft_of
from fairviz.ui.text import plain
from fairviz.ui.widgets import preview
from fairviz.ui.workspace import go_to, workspace


def _open(stream: Stream, name: str, is_saved: bool) -> None:
    record = f"{secrets.token_hex(6)}.0" if is_saved else ""
    workspace().open_stream(stream, name, record)
    if is_saved:
        workspace().send("save", record=record, name=name, draft=draft_of(stream))


def offer(
    stream: Stream, name: str, assumed: Sequence[str] = (), *, is_saved: bool = False
) -> None:
    """With `is_saved`, the stream goes into My streams once it is taken."""
    with st.container(horizontal=True):
        if st.button("Open in Explore", "adopt", type="primary", icon=":material/play_circle:"):
            _open(stream, name, is_saved)
            go_to("explore")
        if st.button("Edit by hand", "adopt-to-edit", icon=":material/edit:"):
            _open(stream, name, is_saved)
            workspace().change({"build.view": "hand"})
            st.rerun()
    if assumed:
        st.markdown(
            "**What was assumed**\n" + "".join(f"\n- {plain(sentence(text))}" for text in assumed)
        )
    preview(stream)
    for note in rounding_notes(stream):
        st.info(plain(note), icon=":material/info:")
