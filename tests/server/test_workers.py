"""Long tasks run in other processes, which stop, fail and end as they should."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import partial
from threading import Event
from types import SimpleNamespace

import psutil
import pytest

import fairviz
from fairviz.analysis.experiments import Experiment, trial_rows
from fairviz.base.errors import ChoiceError, located
from fairviz.base.heavy import Work
from fairviz.base.limits import DASHBOARD
from fairviz.importing.files.workbook import read_workbook
from fairviz.scene.packing import pack
from fairviz.search.adversaries.computer_player import Game, hint, position_after
from fairviz.search.adversaries.survey import survey
from fairviz.server.workers.idle_worker import IdleWorker
from fairviz.server.workers.worker import Worker
from fairviz.streams.generators import KINDS
from tests.server import jobs
from tests.server.pools import Pool
from tests.support import ROOT, workbook

GAME = Game("mms", 2, Fraction(5), 4, 0)


class Leaves(BaseException):
    """As Streamlit ends a run of the page."""


def leave_once_started(done):
    if done:
        raise Leaves


def ask(pool, task, key=None, progress=lambda _: None, waiting=lambda: None):
    return pool.result(Work(task, key), progress, waiting)


def ends(pid):
    for _ in range(600):
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.05)
    return False


def until(holds):
    for _ in range(1200):
        if holds():
            return
        time.sleep(0.05)
    pytest.fail("it never came about")


@pytest.fixture
def pool():
    made = Pool(seconds_unwatched=0)
    yield made
    made.idle.end()


def test_every_kind_of_task_runs_in_a_light_worker(pool, monkeypatch):
    monkeypatch.setattr(Worker, "suits", lambda *_: True)
    first, _ = ask(pool, jobs.about)
    fixed = {"goods": 6, "high": 5, "low": 1}
    for task in [
        partial(fairviz.worst, "round-robin", agents=2, high=5, goods=4),
        partial(fairviz.counterexample, "deferred-priority", 2, {"jump": 1}, moves=5000),
        partial(survey, **vars(GAME), moves=5000),
        partial(hint, "round-robin", "mms", Fraction(5), 2, (), 3),
        partial(position_after, GAME, "allocate", (0, 1), None),
    ]:
        assert ask(pool, task) == task(progress=lambda _: None)
    experiment = Experiment(next(iter(KINDS)), "agents", (2,), fixed, ("round-robin",), 3, 1)
    assert len(ask(pool, partial(trial_rows, experiment))) == 3
    pid, modules = ask(pool, jobs.about)
    assert pid == first != os.getpid()
    assert not modules & {"streamlit", "pandas", "plotly", "networkx"}
    if sys.platform != "win32":
        assert psutil.Process(pid).nice() >= 10


def test_a_reply_is_the_same_from_the_last_position_and_from_the_start():
    before = position_after(GAME, "allocate", (0,), None, lambda _: None)
    resumed, replayed = (
        position_after(GAME, "allocate", (0, 1), each, lambda _: None) for each in (before, None)
    )
    assert (resumed, resumed.choices) == (replayed, (0, 1))


def test_a_worker_that_has_grown_is_kept_only_for_more_of_the_same(pool):
    assert ask(pool, jobs.grow) == (pid := ask(pool, jobs.grow)) != ask(pool, jobs.about)[0]
    assert not psutil.pid_exists(pid)


def test_a_stopped_task_leaves_its_worker_free(pool):
    pid, _ = ask(pool, jobs.about)
    with pytest.raises(Leaves):
        ask(pool, jobs.endless, progress=leave_once_started)
    until(lambda: pool.idle.worker)
    assert ask(pool, jobs.about)[0] == pid


def test_a_task_that_will_not_stop_is_ended(pool, tmp_path):
    with pytest.raises(Leaves):
        ask(pool, partial(jobs.deaf, tmp_path / "pid"), progress=leave_once_started)
    assert ends(int((tmp_path / "pid").read_text()))


def test_each_way_to_fail_has_a_message_and_the_next_task_runs(pool):
    for task, message in [
        (partial(fairviz.worst, "nobody", agents=2, high=5, goods=2), 'no algorithm "nobody"'),
        (jobs.fail, "failed with KeyError; the server's log"),
        (jobs.die, "ended early"),
    ]:
        with pytest.raises(fairviz.InputError, match=message):
            ask(pool, task)
    assert ask(pool, jobs.about)


def test_a_plugin_is_there(pool, tmp_path, monkeypatch):
    (plugin := tmp_path / "mine.py").write_text(
        "import fairviz\n"
        "@fairviz.register('first')\n"
        "class First(fairviz.Allocator):\n"
        "    def choose(self, good, preview):\n"
        "        return 0\n"
    )
    monkeypatch.setenv("FAIRVIZ_PLUGINS", str(plugin))
    assert ask(pool, partial(fairviz.worst, "first", agents=2, high=5, goods=3)).ratio == 0


def test_visitors_who_ask_for_the_same_share_one_computation(pool, tmp_path):
    log, gate = tmp_path / "log", tmp_path / "gate"
    task = partial(jobs.count_until, log, gate)
    looks = [Event(), Event()]
    with ThreadPoolExecutor(2) as visitors:
        asked = [visitors.submit(ask, pool, task, "same", lambda _, e=e: e.set()) for e in looks]
        try:
            assert all(each.wait(60) for each in looks)
            gate.touch()
            assert [each.result(60) for each in asked] == ["answer"] * 2
        finally:
            gate.touch()
    assert (ask(pool, task, "same"), log.read_text()) == ("answer", "x")


def test_an_idle_worker_ends():
    assert ends(ask(Pool(seconds_idle=0.05), jobs.about)[0])


def test_a_busy_worker_ends_with_a_server_that_is_killed(tmp_path):
    program = (
        "import functools, os, pathlib, sys; from tests.server import jobs;"
        "from fairviz.server.workers.pool import Pool, Work;"
        "task = functools.partial(jobs.deaf, pathlib.Path(sys.argv[1]));"
        "Pool().result(Work(task), lambda done: done and os._exit(0), print)"
    )
    subprocess.run([sys.executable, "-c", program, tmp_path / "pid"], cwd=ROOT, check=True)
    assert ends(int((tmp_path / "pid").read_text()))


def test_a_full_queue_says_so_and_has_room_again_once_its_askers_leave():
    pool, release = Pool(at_once=1, waiting=2, seconds_unwatched=0), Event()
    started, in_line, leaving = [], [Event(), Event()], Event()

    def wait_in_line(k):
        in_line[k].set()
        if leaving.is_set():
            raise Leaves

    def in_server(task, waiting=lambda: None):
        return pool.result(Work(task, in_server=True), lambda _: None, waiting)

    with ThreadPoolExecutor(3) as visitors:
        try:
            first = visitors.submit(in_server, lambda: started.append("first") or release.wait())
            until(lambda: started)
            task = partial(started.append, "left")
            others = [visitors.submit(in_server, task, partial(wait_in_line, k)) for k in (0, 1)]
            assert all(each.wait(60) for each in in_line)
            with pytest.raises(fairviz.InputError, match="too busy"):
                in_server(task)
            leaving.set()
            assert [type(each.exception(60)) for each in others] == [Leaves] * 2
        finally:
            leaving.set()
            release.set()
    assert (first.result(), in_server(lambda: "room"), started) == (True, "room", ["first"])


def test_a_job_outlives_a_rerun_of_its_page(tmp_path):
    pool, log, gate = Pool(seconds_unwatched=60), tmp_path / "log", tmp_path / "gate"
    task = partial(jobs.count_until, log, gate)

    def leave(_):
        if log.exists():
            raise Leaves

    with pytest.raises(Leaves):
        ask(pool, task, "same", leave)
    assert ask(pool, task, "same", lambda _: gate.touch()) == "answer"
    assert log.read_text() == "x"
    pool.idle.end()


def test_of_two_jobs_that_outgrow_their_memory_the_later_starts_again_alone(tmp_path):
    pool = Pool(bytes_in_all=psutil.Process().memory_info().rss + 200 * 2**20, bytes_to_start=0)
    gate, is_sent_back = tmp_path / "gate", Event()
    logs = [tmp_path / "first", tmp_path / "second"]
    tasks = [partial(jobs.hoard_until, 80, log, gate) for log in logs]
    with ThreadPoolExecutor(2) as visitors:
        try:
            first = visitors.submit(ask, pool, tasks[0])
            until(logs[0].exists)
            second = visitors.submit(ask, pool, tasks[1], waiting=is_sent_back.set)
            assert is_sent_back.wait(60)
            assert not first.done()
        finally:
            gate.touch()
    assert (first.result(), second.result()) == ("answer", "answer")
    assert [log.read_text() for log in logs] == ["x", "xx"]
    pool.idle.end()


def test_a_job_past_the_limit_of_memory_or_time_is_ended(tmp_path):
    task = partial(jobs.hoard_until, 100, tmp_path / "log", tmp_path / "never")
    with pytest.raises(fairviz.LimitError, match="limit of 100 MB of memory"):
        ask(Pool(bytes_alone=100 * 2**20), task)
    with pytest.raises(fairviz.InputError, match="limit of 0 seconds"):
        ask(Pool(seconds=0), jobs.endless)


def test_a_large_job_is_turned_away_only_if_visitors_have_crowded_the_server(tmp_path):
    own, gate = psutil.Process().memory_info().rss, tmp_path / "gate"
    task = partial(jobs.hoard_until, 100, tmp_path / "log", gate)
    limits = {"bytes_in_all": 0, "bytes_at_most": own + 50 * 2**20}
    crowded = Pool(**limits, bytes_crowded=0)
    with pytest.raises(fairviz.InputError, match="too busy"):
        ask(crowded, task)
    assert ask(crowded, jobs.about)
    crowded.idle.end()
    gate.touch()
    pool = Pool(**limits, bytes_crowded=2 * own)
    assert ask(pool, task) == "answer"
    pool.idle.end()


def test_a_refusal_is_kept_and_each_asker_may_add_its_own_place(pool, tmp_path):
    for _ in range(2):
        with pytest.raises(fairviz.LimitError, match=r"^here: too much$"), located("here"):
            ask(pool, partial(jobs.refuse, tmp_path / "log"), "same")
    assert (tmp_path / "log").read_text() == "x"


def test_long_streams_are_shared_and_bounded_until_they_are_let_go():
    streams = Pool(bytes_of_streams=8 * 2**20).streams
    links = [pack(fairviz.generate(agents=50, goods=2000, seed=seed)) for seed in range(3)]
    held = [streams.opened(each)[0] for each in links[:2]]
    assert streams.opened(links[0])[0] is held[0]
    with pytest.raises(fairviz.InputError, match="too many very long streams"):
        streams.opened(links[2])
    assert streams.opened(pack(fairviz.example()))[0] == fairviz.example()
    held.pop()
    assert pack(streams.opened(links[2])[0]) == links[2]


def test_a_worker_reads_a_workbook_and_its_doubt_keeps_its_option(pool):
    data = workbook(Sheet=[["agent", "tea"], ["Ada", 1.125]])
    read = partial(read_workbook, data, limits=DASHBOARD)
    assert ask(pool, partial(read, None)) == read(None)
    with pytest.raises(ChoiceError, match="there is no sheet") as refusal:
        ask(pool, partial(read, "Another"))
    assert refusal.value.option == "sheet"


def test_a_kept_worker_that_is_still_dying_gets_no_task():
    ended, idle = [], IdleWorker(seconds_kept=60, most_bytes=2**30)
    idle.worker = dying = SimpleNamespace(
        is_alive=True, memory=0, suits=lambda task: True, end=lambda: ended.append(True)
    )
    fresh = idle.worker_for(print)
    fresh.end()
    assert (fresh is dying, ended) == (False, [True])
