"""The last step of generating or importing: look at the stream, then make it the current one."""

from collections.abc import Sequence
from typing import Any

import streamlit as st

from fairviz.base.wording import sentence
from fairviz.runs.narration import rounding_notes
from fairviz.streams.stream import Stream
from fairviz.ui.text import plain
from fairviz.ui.widgets import preview
from fairviz.ui.workspace import go_to, workspace


def offer(
    stream: Stream, label: str, recipe: dict[str, Any] | None = None, assumed: Sequence[str] = ()
) -> None:
    def edit() -> None:
        workspace().open_stream(stream, label, recipe)
        st.session_state["build-section"] = "hand"

    with st.container(horizontal=True):
        if st.button("Open in Explore", type="primary", icon=":material/play_circle:"):
            workspace().open_stream(stream, label, recipe)
            go_to("explore")
        st.button("Edit by hand", icon=":material/edit:", on_click=edit)
    if assumed:
        st.markdown(
            "**What was assumed**\n" + "".join(f"\n- {plain(sentence(text))}" for text in assumed)
        )
    preview(stream)
    for note in rounding_notes(stream):
        st.info(plain(note), icon=":material/info:")
