"""On a real server, a page's heavy work is done by a worker, until the visitor leaves."""

import asyncio
import base64
import json
from contextlib import suppress

import psutil
import pytest
from websockets.exceptions import ConnectionClosed

import fairviz
from fairviz.lessons.uploads import packed_lesson
from tests.hosting import dashboard
from tests.server.test_workers import ends
from tests.server.visiting import visiting

pytestmark = pytest.mark.slow


def link(seed, agents=20, goods=150, **more):
    stream = fairviz.generate(agents=agents, goods=goods, seed=seed, **more)
    return fairviz.link(fairviz.run(stream)).partition("?")[2]


@pytest.fixture(scope="module")
def server():
    with dashboard() as running:
        yield running


def workers(server):
    return psutil.Process(server.pid).children()


def end_workers(server):
    for worker in workers(server):
        worker.kill()
        assert ends(worker.pid)


LESSON = "v=2&learn.lesson=~&learn.file=" + packed_lesson("[[screens]]\ntitle = 'Mine'")
EXPORT = {"download": {"id": "1", "subject": "run", "suffix": ".tex"}}


def upload(agents):
    rows = ["name,tea,rice", *(f"p{k},{k % 5},{k % 3}" for k in range(agents))]
    scene = {"page": "build", "build.view": "import", "upload.name": "a.csv", "upload.file": "~a"}
    kept = {"~a": base64.b64encode("\n".join(rows).encode()).decode()}
    return {"scene": scene, "restores": True, "kept": kept}


@pytest.mark.parametrize(
    ("page", "query", "message", "expected", "is_heavy"),
    [
        ("", link(1, 8, 60), EXPORT, '"kind": "download"', False),
        ("compare", link(1, 8, 60), None, "Who got each good", False),
        ("", link(2), None, '"editable": true', True),
        ("", link(3), EXPORT, '"kind": "download"', True),
        ("compare", link(4), None, "Who got each good", True),
        ("build", link(5), None, "MMS", True),
        ("learn", LESSON, None, "Mine", True),
        ("build", "v=2&build.view=import", upload(4), "**Read**", False),
        ("build", "v=2&build.view=import", upload(6000), "**Read**", True),
    ],
    ids=[
        "light export", "light Compare", "Explore", "export", "Compare", "Build", "lesson",
        "small file", "large file",
    ],
)  # fmt: skip
def test_only_heavy_work_needs_a_worker(server, page, query, message, expected, is_heavy):
    async def visit():
        async with visiting(server, page, query) as visitor:
            if not message:
                return await visitor.run()
            await visitor.run()
            end_workers(server)
            return await visitor.send(message)

    end_workers(server)
    assert expected in asyncio.run(visit())
    assert bool(workers(server)) == is_heavy


def test_a_closed_tab_stops_its_comparison(server):
    async def visit():
        async with visiting(server, "compare", link(6, 20, 60, high=40, interval=True)) as tab:
            await tab.start()
            async for text in tab.shown():
                if "Running every algorithm" in text and (found := workers(server)):
                    # It can neither finish nor answer, so only the server can end it.
                    found[0].suspend()
                    return found[0]
        pytest.fail("no worker took the comparison")

    end_workers(server)
    worker = asyncio.run(visit())
    try:
        assert ends(worker.pid)
    finally:
        with suppress(psutil.NoSuchProcess):
            worker.kill()


def test_a_swollen_message_closes_its_socket(server):
    async def visit():
        async with visiting(server, "", "") as visitor:
            await visitor.run()
            await visitor.run(json.dumps({"message": [[]] * 60_000}))

    with pytest.raises(ConnectionClosed, match="1009"):
        asyncio.run(visit())
