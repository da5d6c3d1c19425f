"""Requests that the server makes of itself. They are calls, and open no socket."""

import asyncio
from dataclasses import dataclass, field

from starlette.types import ASGIApp, Message, Scope
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg


@dataclass
class Answer:
    status: int = 0
    headers: dict[bytes, bytes] = field(default_factory=dict)
    body: bytearray = field(default_factory=bytearray)


def _scope(kind: str, scheme: str, path: str) -> Scope:
    return {
        "type": kind,
        "asgi": {"version": "3.0"},
        "http_version": "1.1",
        "scheme": scheme,
        "path": path,
        "root_path": "",
        "query_string": b"",
        "headers": [(b"host", b"localhost")],
    }


async def get(app: ASGIApp, path: str, encoding: bytes = b"identity") -> Answer:
    answer, incoming = Answer(), asyncio.Queue[Message]()
    incoming.put_nowait({"type": "http.request"})

    async def take(message: Message) -> None:
        if message["type"] == "http.response.start":
            answer.status, answer.headers = message["status"], dict(message["headers"])
        answer.body += message.get("body", b"")

    scope = {**_scope("http", "http", path), "method": "GET"}
    scope["headers"].append((b"accept-encoding", encoding))
    await app(scope, incoming.get, take)
    return answer


async def run_first_page(app: ASGIApp, base: str) -> None:
    """As a visitor who leaves at once. Much is imported and cached only by a real run."""
    request, incoming = BackMsg(), asyncio.Queue[Message]()
    request.rerun_script.query_string = ""
    incoming.put_nowait({"type": "websocket.connect"})
    incoming.put_nowait({"type": "websocket.receive", "bytes": request.SerializeToString()})

    async def take(message: Message) -> None:
        if ForwardMsg.FromString(message.get("bytes") or b"").HasField("script_finished"):
            incoming.put_nowait({"type": "websocket.disconnect", "code": 1000})

    scope = {**_scope("websocket", "ws", f"{base}_stcore/stream"), "subprotocols": []}
    await app(scope, incoming.get, take)
