"""Shows a generated or imported stream, and offers to make it the current one."""

import secrets
from collections.abc import Callable, Sequence

import streamlit as st

from fairviz.base.wording import sentence
from fairviz.runs.narration import rounding_notes
from fairviz.scene.drafts import draft_of
from fairviz.streams.stream import Stream
from fairviz.ui.stream_grid import preview
from fairviz.ui.text import plain
from fairviz.ui.workspace import go_to, workspace


def _open(stream: Stream, name: str, is_saved: bool) -> None:
    record = f"{secrets.token_hex(6)}.0" if is_saved else ""
    workspace().open_stream(stream, name, record)
    if is_saved:
        workspace().send("save", record=record, name=name, draft=draft_of(stream))


def offer_to_open(
    stream: Stream | None,
    name: str,
    *,
    is_saved: bool = False,
    key: str = "adopt",
    accept: Callable[[], None] | None = None,
) -> None:
    """Draws the buttons that open the stream in Explore or in the editor.

    With `is_saved`, it then goes into My streams. `accept` records the suggested answers that the
    stream rests on, if there are any.
    """
    explore, edit = "Open in Explore", "Edit by hand"
    if accept:
        explore, edit = "Accept and open in Explore", "Accept and edit"
    is_off = stream is None
    with st.container(horizontal=True):
        explores = st.button(
            explore, key, type="primary", icon=":material/play_circle:", disabled=is_off
        )
        edits = st.button(edit, f"{key}-to-edit", icon=":material/edit:", disabled=is_off)
    if stream is None or not (explores or edits):
        return
    if accept:
        accept()
    _open(stream, name, is_saved)
    if explores:
        go_to("explore")
    workspace().change({"build.view": "hand"})
    st.rerun()


def describe(
    stream: Stream | None, assumed: Sequence[str] = (), most_rows: int | None = None
) -> None:
    if stream is not None:
        preview(stream, most_rows)
    if assumed:
        st.markdown(
            "**What was assumed**\n" + "".join(f"\n- {plain(sentence(text))}" for text in assumed)
        )
    for note in rounding_notes(stream) if stream is not None else ():
        st.info(plain(note), icon=":material/info:")


def offer(stream: Stream, name: str) -> None:
    offer_to_open(stream, name)
    describe(stream)
