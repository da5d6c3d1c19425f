"""A class opens one link. The load is bounded, and goes only to a server started here."""

import asyncio
import shutil
import time
from dataclasses import dataclass
from urllib.parse import urlsplit

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

import fairviz
from tests.hosting import Server, behind_nginx, chromium, dashboard

STUDENTS = 100
SECONDS_TO_JOIN = 10
RERUNS = 1000
_CONNECTIONS_PER_BROWSER = 6


@dataclass
class Student:
    socket: ClientConnection
    query: str
    new_stream_button: str = ""

    async def rerun(self, click: bool = False) -> None:
        """Ask for a run of the page, and check that it sends a player and no error."""
        request = BackMsg()
        request.rerun_script.query_string = self.query
        if click:
            request.rerun_script.widget_states.widgets.add(
                id=self.new_stream_button, trigger_value=True
            )
        await self.socket.send(request.SerializeToString())
        has_player = False
        async for data in self.socket:
            assert isinstance(data, bytes)
            message = ForwardMsg.FromString(data)
            element = message.delta.new_element
            if element.WhichOneof("type") in ("exception", "alert"):
                raise RuntimeError(f"the page showed {element}")
            has_player |= element.bidi_component.id.endswith("player-explore")
            if element.button.label == "New random stream":
                self.new_stream_button = element.button.id
            is_restart = message.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN
            if message.HasField("script_finished") and not is_restart:
                break
        if not has_player:
            raise RuntimeError("the page had no player")


async def _download(server: Server, paths: list[str]) -> None:
    reader, writer = await asyncio.open_connection("127.0.0.1", server.port, limit=2**22)
    for path in paths:
        headers = f"Host: 127.0.0.1:{server.port}\r\nAccept-Encoding: gzip"
        writer.write(
            f"GET {urlsplit(server.url).path}{path[1:]} HTTP/1.1\r\n{headers}\r\n\r\n".encode()
        )
        head = (await reader.readuntil(b"\r\n\r\n")).lower()
        if not head.startswith(b"http/1.1 200"):
            raise RuntimeError(f"{path}: {head[:30]!r}")
        if b"content-length:" in head:
            await reader.readexactly(int(head.partition(b"content-length:")[2].split()[0]))
            continue
        while len(await reader.readexactly(int(await reader.readline(), 16) + 2)) > 2:
            pass
    writer.close()


async def _join(
    server: Server, query: str, files: list[str], delay: float
) -> tuple[Student, float]:
    await asyncio.sleep(delay)
    start = time.perf_counter()
    # Our own scripts are asked for once the page has run; the rest comes first.
    later = [path for path in files if path.startswith("/component/")]
    if first := [path for path in files if path not in later]:
        lanes = range(_CONNECTIONS_PER_BROWSER)
        await asyncio.gather(*(_download(server, first[lane :: len(lanes)]) for lane in lanes))
    address = f"{server.url.replace('http', 'ws')}_stcore/stream"
    socket = await connect(
        address,
        subprotocols=[Subprotocol("streamlit")],
        max_size=None,
        proxy=None,
        open_timeout=120,
    )
    student = Student(socket, query)
    await student.rerun()
    if later:
        await _download(server, later)
    return student, time.perf_counter() - start


async def _lecture(server: Server, query: str, files: list[str]) -> None:
    joins = (_join(server, query, files, k * SECONDS_TO_JOIN / STUDENTS) for k in range(STUDENTS))
    students, waits = zip(*await asyncio.gather(*joins), strict=True)
    ranked = sorted(waits)
    print(
        f"    no error; median {ranked[STUDENTS // 2]:.2f} s, 95% within "
        f"{ranked[STUDENTS * 95 // 100 - 1]:.2f} s, {server.megabytes():.0f} MB"
    )
    for count in range(1, 1 if files else 2 * RERUNS + 1):
        await students[count % STUDENTS].rerun(click=True)
        if count % (RERUNS // 2) == 0:
            print(f"    after {count:,} new streams: {server.megabytes():.0f} MB")
    await asyncio.gather(*(student.socket.close() for student in students))


def _files_a_browser_fetches(query: str) -> list[str]:
    with dashboard() as server, chromium() as browser:
        page, urls = browser.new_page(), []
        page.on("response", lambda response: urls.append(response.url) if response.ok else None)
        page.goto(f"{server.url}?{query}")
        page.wait_for_selector("[data-drawn]")
        paths = (urlsplit(url).path for url in urls if url.startswith(server.url))
        return [path for path in dict.fromkeys(paths) if not path.startswith("/media/")]


def whole_class() -> None:
    query = fairviz.link(fairviz.run(fairviz.generate(agents=8, goods=60)), step=9).partition("?")[
        2
    ]
    files = _files_a_browser_fetches(query)
    cases = {
        f"each fetching all {len(files)} files": (dashboard(), files),
    }
    if nginx := shutil.which("nginx") or shutil.which("/usr/sbin/nginx"):
        cases["the same behind nginx"] = (behind_nginx(nginx), files)
    cases["with the files already in their browsers"] = (dashboard(), [])
    for label, (hosted, fetched) in cases.items():
        print(f"  {STUDENTS} students in {SECONDS_TO_JOIN} s on a server just started, {label}:")
        with hosted as server:
            asyncio.run(asyncio.wait_for(_lecture(server, query, fetched), timeout=600))
