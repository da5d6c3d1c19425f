"""A class of phones in a room. The load is bounded, and goes only to a server started here."""

import asyncio
import json
import secrets
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack, suppress
from dataclasses import dataclass, field
from typing import Any

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect
from websockets.typing import Subprotocol

from tests.hosting import Server, dashboard

PHONES = 300
SECONDS_TO_JOIN = 10
QUESTIONS = 5
OPTIONS = 8
SEARCH = "v=2&play.view=worst&search.agents=8&search.goods=200&search.asked=1"


@dataclass
class Client:
    server: Server
    connections: AsyncExitStack
    secret: str = field(default_factory=lambda: secrets.token_hex(16))

    async def _body(self, method: str, path: str, message: object = None) -> AsyncIterator[bytes]:
        """Each request has a new connection, as a phone's would after a pause."""
        reader, writer = await asyncio.open_connection("127.0.0.1", self.server.port)
        self.connections.callback(writer.close)
        body = "" if message is None else json.dumps(message)
        writer.write(
            f"{method} /{path} HTTP/1.1\r\nHost: 127.0.0.1:{self.server.port}\r\n"
            f"Authorization: Bearer {self.secret}\r\nAccept-Encoding: gzip\r\n"
            f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        head = (await reader.readuntil(b"\r\n\r\n")).lower()
        if not head.startswith(b"http/1.1 200"):
            raise RuntimeError(f"{path}: {head[:30]!r}")
        if b"content-length:" in head:
            yield await reader.readexactly(int(head.partition(b"content-length:")[2].split()[0]))
        else:
            while chunk := (await reader.readexactly(int(await reader.readline(), 16) + 2))[:-2]:
                yield chunk
        writer.close()

    async def ask(self, method: str, path: str, message: object = None) -> bytes:
        return b"".join([chunk async for chunk in self._body(method, path, message)])

    async def events(self, path: str) -> AsyncIterator[Any]:
        async for chunk in self._body("GET", path):
            if chunk.startswith(b"data: "):
                yield json.loads(chunk[6:])


async def _until(events: AsyncIterator[Any], holds: Callable[[Any], object]) -> float:
    async for event in events:
        if holds(event):
            return time.perf_counter()
    raise RuntimeError("a stream ended early")


async def _after(delay: float, work: Awaitable[Any]) -> Any:
    await asyncio.sleep(delay)
    return await work


def _most(times: list[float]) -> str:
    return f"{1000 * sorted(times)[len(times) * 95 // 100 - 1]:.0f} ms"


async def _join(phone: Client, code: str) -> tuple[AsyncIterator[Any], float]:
    start = time.perf_counter()
    await phone.ask("GET", f"j/{code}")
    events = phone.events(f"api/rooms/{code}/phone")
    await anext(events)
    return events, time.perf_counter() - start


async def _class(server: Server) -> None:
    async with AsyncExitStack() as connections:
        lecturer = Client(server, connections)
        opened = await lecturer.ask("POST", "api/rooms", {"secret": lecturer.secret})
        code = json.loads(opened)["code"]
        room = f"api/rooms/{code}"
        reports = lecturer.events(f"{room}/watch")
        everyone = asyncio.create_task(_until(reports, lambda r: len(r["members"]) == PHONES))
        phones = [Client(server, connections) for _ in range(PHONES)]
        # The last second is left for the last phone to get in.
        gap, start = (SECONDS_TO_JOIN - 1) / PHONES, time.perf_counter()
        joins = (_after(k * gap, _join(phone, code)) for k, phone in enumerate(phones))
        streams, waits = zip(*await asyncio.gather(*joins), strict=True)
        print(f"    all in after {await everyone - start:.1f} s; 95% waited {_most(list(waits))}")

        async def put(id: str) -> None:
            facts = ["high for them", "holds 3 goods, worth 11", "priority 4"]
            options = [{"label": f"Agent {k}", "facts": facts} for k in range(OPTIONS)]
            show = {"kind": "question", "id": id, "prompt": "Who gets it?", "options": options}
            arrivals = asyncio.gather(
                *(_until(stream, lambda view: view["show"].get("id") == id) for stream in streams)
            )
            start = time.perf_counter()
            await lecturer.ask("PUT", f"{room}/show", show)
            reached = _most([arrival - start for arrival in await arrivals])
            votes = (
                _after(k / PHONES, phone.ask("PUT", f"{room}/vote", {"id": id, "choice": k % 2}))
                for k, phone in enumerate(phones)
            )
            tally = {"id": id, "counts": [PHONES // 2] * 2 + [0] * (OPTIONS - 2), "closed": False}
            start = time.perf_counter()
            counted, *_ = await asyncio.gather(
                _until(reports, lambda report: report["question"] == tally), *votes
            )
            print(
                f"    a question reached 95% in {reached}; {PHONES} votes in 1 s were all "
                f"on the lecturer's screen after {counted - start:.2f} s"
            )
            reveal = {"answer": 0, "reason": "It is their turn."}
            await lecturer.ask("PUT", f"{room}/show", show | {"reveal": reveal})
            await asyncio.gather(*(_until(s, lambda view: "counts" in view) for s in streams))

        for number in range(QUESTIONS):
            await put(f"question {number}")


async def _search(server: Server, started: asyncio.Event) -> None:
    """One search after another, each with a new seed so that none comes from a cache."""
    address = f"{server.url.replace('http', 'ws')}_stcore/stream"
    for seed in range(1, 100):
        async with connect(
            address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None
        ) as socket:
            request = BackMsg()
            request.rerun_script.page_name = "play"
            request.rerun_script.query_string = f"{SEARCH}&search.seed={seed}"
            await socket.send(request.SerializeToString())
            async for data in socket:
                assert isinstance(data, bytes)
                message = ForwardMsg.FromString(data)
                kind = message.delta.new_element.WhichOneof("type")
                if kind == "exception":
                    raise RuntimeError(f"the page showed {message.delta.new_element}")
                if kind in ("progress", "spinner") or message.delta.HasField("new_transient"):
                    started.set()
                if message.WhichOneof("type") == "script_finished":
                    break
        if not started.is_set():
            raise RuntimeError("the page ran no search")


def _megabytes(server: Server) -> float:
    """Shared pages count once for each process, so this errs on the high side."""
    parent, total = psutil.Process(server.pid), 0
    for process in (parent, *parent.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += process.memory_info().rss
    return total / 2**20


async def _measure(server: Server, is_searching: bool) -> None:
    async with asyncio.timeout(300), asyncio.TaskGroup() as tasks:
        if is_searching:
            started = asyncio.Event()
            search = tasks.create_task(_search(server, started))
            await started.wait()
        lesson, peak = tasks.create_task(_class(server)), 0.0
        while not lesson.done():
            peak = max(peak, await asyncio.to_thread(_megabytes, server))
            await asyncio.wait([lesson], timeout=0.5)
        if is_searching:
            search.cancel()
    print(f"    no error; at most {peak:.0f} MB in the server and its child processes")


def live_room() -> None:
    for is_searching in (False, True):
        beside = "while a visitor runs the largest search" if is_searching else "alone"
        print(f"  {PHONES} phones, {beside}:")
        with dashboard() as server:
            asyncio.run(_measure(server, is_searching))
