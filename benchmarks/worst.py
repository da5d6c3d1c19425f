"""Sends six costly requests at once, beside a class that votes, to a server started here."""

import asyncio
import json
import time
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AsyncExitStack
from itertools import count

import psutil

import fairviz
from benchmarks.room import Client
from benchmarks.worst_requests import KINDS, MIXES, Request, many_values
from fairviz.server.workers.long_streams import TOO_MANY
from fairviz.server.workers.pool import BUSY
from tests.hosting import Server, dashboard
from tests.server.visiting import Visit, visiting

AT_ONCE = 6
PHONES = 30
_SECONDS_BETWEEN_SAMPLES = 0.05
_REQUESTS = {kind.__name__: [kind] * AT_ONCE for kind in KINDS} | MIXES
CASES = [*_REQUESTS, "abandoned"]


async def _get(server: Server, query: str) -> str:
    reader, writer = await asyncio.open_connection("127.0.0.1", server.port)
    try:
        head = f"Host: 127.0.0.1:{server.port}\r\nConnection: close"
        writer.write(f"GET /api/run?{query} HTTP/1.1\r\n{head}\r\n\r\n".encode())
        return (await reader.read()).decode()
    finally:
        writer.close()


def _is_refusal(answer: str) -> bool:
    return any(reason[:30] in answer.lower() for reason in (TOO_MANY, BUSY))


async def _send(server: Server, request: Request, tabs: AsyncExitStack) -> bool:
    """Tells whether it was turned away. A page stays open, since its session holds memory too."""
    if request.page == "api/run":
        answer = await _get(server, request.query)
    else:
        visit: Visit = await tabs.enter_async_context(visiting(server, request.page, request.query))
        answer = await visit.run()
        if (request.message or '"isHead": true' in answer) and not _is_refusal(answer):
            answer = await visit.send(request.message or {})
    if _is_refusal(answer):
        return True
    if request.expected not in answer:
        raise RuntimeError(f"no {request.expected!r} in the answer: {answer[-500:]}")
    return False


async def _voting(
    server: Server, connections: AsyncExitStack
) -> Callable[[int], Awaitable[object]]:
    """Opens a room with a question, and returns a way to cast the k-th vote."""
    lecturer = Client(server, connections)
    code = json.loads(await lecturer.ask("POST", "api/rooms", {"secret": lecturer.secret}))["code"]
    phones = [Client(server, connections) for _ in range(PHONES)]
    for phone in phones:
        events = phone.events(f"api/rooms/{code}/phone")
        await anext(events)
    options = [{"label": "Ada"}, {"label": "Bo"}]
    show = {"kind": "question", "id": "1", "prompt": "Who gets it?", "options": options}
    await lecturer.ask("PUT", f"api/rooms/{code}/show", show)
    return lambda k: phones[k % PHONES].ask(
        "PUT", f"api/rooms/{code}/vote", {"id": "1", "choice": k // PHONES % 2}
    )


async def _time_each(act: Callable[[int], Awaitable[object]], seconds: list[float]) -> None:
    for k in count():
        start = time.perf_counter()
        await act(k)
        seconds.append(time.perf_counter() - start)
        await asyncio.sleep(0.1)


async def _sample(server: Server, megabytes: list[float]) -> None:
    while True:
        megabytes.append(await asyncio.to_thread(server.megabytes))
        await asyncio.sleep(_SECONDS_BETWEEN_SAMPLES)


async def _measure(server: Server, label: str, requests: Sequence[Request]) -> None:
    link = fairviz.link(fairviz.run(fairviz.generate(agents=8, goods=60))).partition("?")[2]

    async def click(k: int) -> None:
        change = f"cell-{k % 8}-{k // 8 % 60 + 1}-H"
        if '"whatIf"' not in await _get(server, f"changes={change}&{link}"):
            raise RuntimeError("a click on a cell was refused")

    votes, clicks, megabytes = list[float](), list[float](), list[float]()
    async with asyncio.timeout(900), AsyncExitStack() as connections:
        async with visiting(server, "", "") as first:
            await first.run()
        vote, start = await _voting(server, connections), time.perf_counter()
        async with asyncio.TaskGroup() as tasks:
            watchers = [
                _time_each(vote, votes),
                _time_each(click, clicks),
                _sample(server, megabytes),
            ]
            watching = [tasks.create_task(each) for each in watchers]
            sent = (_send(server, each, connections) for each in requests)
            turned_away = await asyncio.gather(*sent)
            await asyncio.sleep(1)
            for each in watching:
                each.cancel()
        at_end = psutil.Process(server.pid).memory_info().rss / 2**20
    print(
        f"  {label}: at most {max(megabytes):.0f} MB, and {at_end:.0f} in the server at the end; "
        f"slowest vote {max(votes):.2f} s; "
        f"median click {sorted(clicks)[len(clicks) // 2]:.2f} s; "
        f"all answered in {time.perf_counter() - start:.0f} s; {sum(turned_away)} turned away; "
        f"longest link {max(len(each.query) for each in requests):,}",
        flush=True,
    )


def _processor_seconds(server: Server) -> float:
    parent = psutil.Process(server.pid)
    return sum(sum(each.cpu_times()[:4]) for each in (parent, *parent.children()))


async def _abandon(server: Server) -> None:
    async with visiting(server, "", "") as first:
        await first.run()
    asking = [asyncio.create_task(_get(server, many_values(k).query)) for k in range(20)]
    await asyncio.sleep(2)
    for each in asking:
        each.cancel()
    before = _processor_seconds(server)
    await asyncio.sleep(15)
    print(f"  20 runs abandoned after 2 s: {_processor_seconds(server) - before:.1f} CPU s more")


def worst_requests(names: Sequence[str] = ()) -> None:
    """Measures each of the named cases on a new server, or all of them if none is named."""
    for name in names or CASES:
        with dashboard() as server:
            if name in _REQUESTS:
                requests = [kind(k) for k, kind in enumerate(_REQUESTS[name])]
                asyncio.run(_measure(server, name, requests))
            else:
                asyncio.run(_abandon(server))
