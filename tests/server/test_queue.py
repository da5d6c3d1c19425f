"""Heavy work on every route goes to the one queue, and light work never does."""

import asyncio
import json
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Event

import pytest
from starlette.applications import Starlette
from streamlit.proto.BackMsg_pb2 import BackMsg

import fairviz
from benchmarks import worst_requests
from fairviz.base.heavy import Work
from fairviz.scene.drafts import draft_of
from fairviz.scene.packing import pack
from fairviz.server import routes
from fairviz.server.light import is_light
from fairviz.streams.gallery import gallery
from fairviz.ui.streamlit_adapter.bounded_messages import is_within_bounds
from tests.server.pools import Pool
from tests.server.test_workers import until

CLICK = f"changes=cell-0-1-H&s={pack(fairviz.generate(agents=8, goods=60))}"


def get_run(query, leaves=False):
    """Returns the status and the body of api/run's answer."""
    sent = []

    async def ask():
        incoming = asyncio.Queue()
        for kind in ["http.request", *["http.disconnect"] * leaves]:
            incoming.put_nowait({"type": kind})

        async def send(message):
            sent.append(message)

        scope = {"type": "http", "method": "GET", "path": "/api/run", "headers": []}
        app = Starlette(routes=routes.routes("")[:1])
        await asyncio.wait_for(
            app(scope | {"query_string": query.encode()}, incoming.get, send), 60
        )

    asyncio.run(ask())
    return sent[0]["status"], sent[1]["body"].decode()


@pytest.fixture
def occupied(monkeypatch):
    """Makes the routes' queue, with its only worker's place taken."""
    started, release = Event(), Event()

    def make(waiting):
        pool = Pool(at_once=1, waiting=waiting, seconds_unwatched=0)
        monkeypatch.setattr(routes, "POOL", pool)
        work = Work(lambda: started.set() or release.wait(), in_server=True)
        visitor.submit(pool.result, work, id, tuple)
        assert started.wait(60)
        return pool

    with ThreadPoolExecutor(1) as visitor:
        yield make
        release.set()


def test_a_full_queue_turns_a_heavy_run_away_and_a_click_is_still_answered(occupied):
    occupied(waiting=0)
    status, body = get_run(worst_requests.many_values(0).query)
    assert (status, "too busy" in json.loads(body)["problem"]) == (503, True)
    status, body = get_run(CLICK)
    assert (status, json.loads(body)["changes"]) == (200, "cell-0-1-H")


def test_a_run_whose_asker_has_left_gives_up_its_place(occupied):
    get = partial(get_run, leaves=True)
    occupied(waiting=1)
    assert get(worst_requests.many_values(0).query) == (204, "")
    until(lambda: get(worst_requests.many_values(1).query) == (204, ""))


def test_a_worker_gives_the_same_runs_as_the_server(monkeypatch):
    monkeypatch.setattr(routes, "POOL", pool := Pool())
    query = f"{CLICK}&versus=round-robin".replace("cell-0-1-H", "set-jump-3_give-2-1_move-1-3")
    at_once = get_run(query)
    assert not pool.idle.worker
    monkeypatch.setattr("fairviz.server.caches.is_light_scene", lambda _: False)
    assert (get_run(query), at_once[0]) == (at_once, 200)
    assert pool.idle.worker
    pool.idle.end()


def test_every_example_is_light():
    assert all(is_light(each.stream) for each in gallery().values())


def frame(value):
    message = BackMsg()
    message.rerun_script.widget_states.widgets.add(id="to-server", json_value=json.dumps(value))
    return message.SerializeToString()


def test_the_largest_real_message_is_within_bounds_and_a_swollen_one_is_not():
    draft = draft_of(fairviz.Stream.from_pattern("H"))
    draft["goods"] *= 100_000
    draft["agents"][0]["cells"] *= 100_000
    pasted = '"[a]",1,' * 600_000
    assert is_within_bounds(frame({"stream": draft, "download": draft, "kept": {"~": pasted}}))
    assert not is_within_bounds(frame([[]] * 60_000))
    assert not is_within_bounds(frame([1] * 600_000))
    assert not is_within_bounds(frame(json.loads("[" * 200 + "]" * 200)))
