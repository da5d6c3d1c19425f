"""Bounds the JSON in a browser's messages, which Streamlit parses before any page sees it."""

import asyncio

from starlette.types import ASGIApp, Message, Receive, Scope, Send
from streamlit.proto.BackMsg_pb2 import BackMsg

from fairviz.base.errors import LimitError
from fairviz.base.limits import DASHBOARD
from fairviz.importing.files.json_text import check_shape

# The largest message has two drafts, an edit and a download, each with a name for every cell.
_MOST_COMMAS = 5 * DASHBOARD.cells
_MOST_CONTAINERS = 50_000
_MOST_WIDGETS = 10_000
_BYTES_CHECKED_AT_ONCE = 65_536
_TOO_BIG = 1009


def is_within_bounds(frame: bytes) -> bool:
    """Tells whether a websocket frame holds few enough widgets, with small enough JSON."""
    try:
        widgets = BackMsg.FromString(frame).rerun_script.widget_states.widgets
    except Exception:  # Streamlit says what is wrong with it.
        return True
    if len(widgets) > _MOST_WIDGETS:
        return False
    try:
        for each in widgets:
            data = (each.json_value or each.json_trigger_value).encode()
            check_shape(data, "a message", containers=_MOST_CONTAINERS, commas=_MOST_COMMAS)
    except LimitError:
        return False
    return True


class BoundedMessages:
    """Closes a socket on a message that no page of ours would send, as middleware."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def checked() -> Message:
            message = await receive()
            frame = message.get("bytes") or b""
            if len(frame) <= _BYTES_CHECKED_AT_ONCE:
                is_allowed = is_within_bounds(frame)
            else:
                is_allowed = await asyncio.to_thread(is_within_bounds, frame)
            if is_allowed:
                return message
            await send({"type": "websocket.close", "code": _TOO_BIG})
            return {"type": "websocket.disconnect", "code": _TOO_BIG}

        await self._app(scope, checked if scope["type"] == "websocket" else receive, send)
