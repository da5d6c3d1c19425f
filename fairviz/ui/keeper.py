"""The server's end of keeper.js, which is on every page.

The browser holds the visitor's latest work, and sends it until it is acknowledged. That carries
an edit across a page switch, and the stream across a reload or a lost session.
"""

from contextlib import suppress

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.base.limits import MAX_LINK_LENGTH
from fairviz.ui.build.draft import stream_of
from fairviz.ui.components import component
from fairviz.ui.workspace import workspace


def _receive() -> None:
    message, work = st.session_state["keeper"].get("message"), workspace()
    if not isinstance(message, dict) or message.get("id") == st.session_state.get("acknowledged"):
        return
    if isinstance(query := message.get("query"), dict):
        # What cannot be restored is dropped; the page then shows the first example as usual.
        with suppress(InputError):
            work.open_query({key: str(value) for key, value in query.items()}, "Your stream")
    if message.get("draft"):
        try:
            work.edit(stream_of(message["draft"]))
        except InputError as error:
            work.edit_problem = str(error)
    st.session_state["acknowledged"] = message.get("id")


def mount(page: str) -> None:
    work = workspace()
    data = {
        "session": work.session,
        "acknowledged": st.session_state.get("acknowledged"),
        "page": page,
        "address": work.address,
        "query": work.query(),
        "visit": work.visit_key,
        "openedWith": (work.first_query or {}).get("s"),
        "isDraftInvalid": bool(work.edit_problem),
        "longest": MAX_LINK_LENGTH,
    }
    component("keeper", is_visible=False)(key="keeper", data=data, on_message_change=_receive)
