"""Long tasks run in other processes, which stop, fail and end as they should."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import partial

import psutil
import pytest

import fairviz
from fairviz.analysis.adversaries.replies import Game, hint, position_after
from fairviz.analysis.adversaries.survey import survey
from fairviz.analysis.experiments import Experiment, trial_rows
from fairviz.streams.generators import KINDS
from fairviz.ui.workers.pool import Pool
from fairviz.ui.workers.worker import Worker
from tests import jobs
from tests.support import ROOT

GAME = Game("mms", 2, Fraction(5), 4, 0)


class Leaves(BaseException):
    """As Streamlit ends a run of the page."""


def leave_once_started(done):
    if done:
        raise Leaves


def ask(pool, task, key=None, progress=lambda _: None, waiting=lambda: None):
    return pool.result(key or object(), task, progress, waiting)


def ends(pid):
    for _ in range(600):
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.05)
    return False


@pytest.fixture
def pool():
    made = Pool()
    yield made
    made.rest()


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
    assert ask(pool, jobs.about)[0] == pid


def test_a_task_that_will_not_stop_is_ended(pool, tmp_path):
    with pytest.raises(Leaves):
        ask(pool, partial(jobs.deaf, tmp_path / "pid"), progress=leave_once_started)
    assert not psutil.pid_exists(int((tmp_path / "pid").read_text()))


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
    with ThreadPoolExecutor(2) as visitors:
        asked = [visitors.submit(ask, pool, task, "same", waiting=gate.touch) for _ in range(2)]
        try:
            assert [each.result(60) for each in asked] == ["answer"] * 2
        finally:
            gate.touch()
    assert (ask(pool, task, "same"), log.read_text()) == ("answer", "x")


def test_an_idle_worker_ends():
    assert ends(ask(Pool(idle_seconds=0.05), jobs.about)[0])


def test_a_busy_worker_ends_with_a_server_that_is_killed(tmp_path):
    program = (
        "import functools, os, pathlib, sys; from tests import jobs;"
        "from fairviz.ui.workers.pool import Pool;"
        "task = functools.partial(jobs.deaf, pathlib.Path(sys.argv[1]));"
        "Pool().result(1, task, lambda done: done and os._exit(0), print)"
    )
    subprocess.run([sys.executable, "-c", program, tmp_path / "pid"], cwd=ROOT, check=True)
    assert ends(int((tmp_path / "pid").read_text()))
