"""A visitor to a page of the dashboard, who speaks Streamlit's protocol and draws nothing."""

import json
import secrets
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from tests.hosting import Server


@dataclass
class Visit:
    socket: ClientConnection
    page: str
    query: str
    sender_id: str = ""
    update: dict[str, Any] = field(default_factory=dict)
    """What the last run of the page told the browser."""

    async def start(self, state: str = "") -> None:
        """Asks for a run of the page. `state` is the JSON of a message to the server."""
        request = BackMsg()
        request.rerun_script.page_name = self.page
        request.rerun_script.query_string = self.query
        if state:
            request.rerun_script.widget_states.widgets.add(id=self.sender_id, json_value=state)
        await self.socket.send(request.SerializeToString())

    async def shown(self) -> AsyncIterator[str]:
        """Yields each element of the page as text, until the run ends."""
        while True:
            message = ForwardMsg.FromString(await self.socket.recv(decode=False))
            element = message.delta.new_element
            component = element.bidi_component
            if element.HasField("exception"):
                raise RuntimeError(f"the page showed {element}")
            if component.id.endswith("to-server"):
                self.sender_id = component.id
            if component.id.endswith("from-server"):
                self.update = json.loads(component.json)["data"]
            yield component.id + component.json if component.id else str(element)[:1000]
            is_restart = message.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN
            if message.HasField("script_finished") and not is_restart:
                return

    async def run(self, state: str = "") -> str:
        await self.start(state)
        return "".join([text async for text in self.shown()])

    async def send(self, more: dict[str, Any]) -> str:
        """Sends the scene back as the browser does, with whatever else the message is to hold."""
        known = {key: self.update[key] for key in ("scene", "session")}
        message = {"id": secrets.token_hex(4), "seen": self.update["revision"], **known, **more}
        return await self.run(json.dumps({"message": message}))


@asynccontextmanager
async def visiting(server: Server, page: str, query: str) -> AsyncIterator[Visit]:
    async with connect(
        f"{server.url.replace('http', 'ws')}_stcore/stream",
        subprotocols=[Subprotocol("streamlit")],
        max_size=None,
        proxy=None,
        open_timeout=120,
        ping_interval=None,
    ) as socket:
        yield Visit(socket, page, query)
