"""The search for a stream that breaks a guarantee, against the real checks and brute force."""

import json
import random
from dataclasses import replace
from itertools import product

import pytest

import fairviz
from fairviz import Agent, InputError, Stream
from fairviz.allocators.registry import find
from fairviz.allocators.variants import configured
from fairviz.base.budget import Budget
from fairviz.fairness.checks import Floor
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.runs.run import replay_so_far
from fairviz.search.counterexamples.step_checks import (
    COUNT_TESTS,
    ENVY_TESTS,
    RATIO_TESTS,
    StepChecker,
)
from fairviz.streams.stream import two_value_goods
from tests.support import LEVELS

FRIENDS = fairviz.example().agents
DEFERRED, NAIVE, PRIORITY = "deferred-priority", "naive-matching", "priority-matching"


def first_breaks(kind, run):
    """Returns the first broken step of each guarantee, by a step checker of its own."""
    firsts, start = {}, replay_so_far(Stream(run.stream.agents), [], run.promises.checks).promises
    for key in run.promises.checks:
        checker = StepChecker(kind, start, [key], Budget(10**9))
        tallies = [checker.start]
        for good, decision in zip(run.trace.arrivals, run.trace.decisions, strict=True):
            tallies.append(checker.give(tallies[-1], good.high, decision.recipient))
        if broken := [tally.t for tally in tallies if checker.broken(tally)]:
            firsts[key] = broken[0]
    return firsts


def some_stream(draws, n):
    levels = LEVELS if draws.random() < 0.9 else [(1, 0), (3, 0)]
    agents = [Agent(f"A{i}", *draws.choice(levels)) for i in range(n)]
    chance = draws.random()
    return Stream(
        agents,
        two_value_goods(agents, [[draws.random() < chance for _ in agents] for _ in range(16)]),
    )


def test_each_guarantee_has_one_step_check_and_each_step_check_a_guarantee():
    assert sorted([*RATIO_TESTS, *COUNT_TESTS, *ENVY_TESTS]) == sorted(GUARANTEES)


def test_a_step_check_takes_its_ratio_from_the_guarantee(monkeypatch):
    stream = Stream.from_pattern("LL LL LL LL LL")
    run = replay_so_far(stream, [0, 1, 1, 1, 1], ["tested-half"])
    assert first_breaks(fairviz.Allocator, run) == {"tested-half": 5}
    stricter = replace(GUARANTEES["tested-half"], check=lambda m: Floor(m, "ef1", 2, 3).check())
    monkeypatch.setitem(GUARANTEES, "tested-half", stricter)
    assert first_breaks(fairviz.Allocator, run) == {"tested-half": 4}


def test_the_judge_agrees_with_the_real_checks():
    draws, when = random.Random(1), {key: set() for key in GUARANTEES}
    for _ in range(150):
        n = draws.choice([1, 2, 2, 3, 4])
        stream, slip = some_stream(draws, n), draws.random()
        choices = [draws.randrange(n) if draws.random() < slip else t % n for t in range(16)]
        run = replay_so_far(stream, choices, GUARANTEES)
        assert first_breaks(fairviz.Allocator, run) == run.promises.broken
        for key, steps in when.items():
            steps.add(run.promises.broken.get(key))
    assert min(map(len, when.values())) >= 3


@pytest.mark.parametrize(
    ("name", "settings"), [(DEFERRED, {"start": 3, "jump": 0}), (NAIVE, {"alternate": False})]
)
def test_the_judge_knows_the_settings(name, settings):
    draws, kind = random.Random(2), configured(find(name), 2, settings)
    runs = [fairviz.run(some_stream(draws, 2), name, settings=settings) for _ in range(30)]
    assert [first_breaks(kind, run) for run in runs] == [run.promises.broken for run in runs]
    assert any(run.violations for run in runs)


@pytest.mark.parametrize(
    ("name", "settings", "key"),
    [
        (DEFERRED, {"jump": 3}, None),
        (DEFERRED, {"jump": 0}, "high-goods"),
        (DEFERRED, {"sit-out": False}, "goods"),
        (NAIVE, {"alternate": False}, None),
        (PRIORITY, {"envy-order": False}, None),
        (PRIORITY, {"double-high": False}, "round-envy"),
    ],
)
def test_the_stream_is_as_short_as_brute_force_finds(name, settings, key):
    agents = [Agent("Ada", 5, 1), Agent("Bo", 3, 2)]
    found = fairviz.counterexample(name, agents, settings, guarantee=key, moves=100_000)

    def breaks(words):
        stream = Stream.from_pattern(" ".join(words), agents=agents)
        broken = fairviz.run(stream, name, settings=settings).promises.broken
        return key in broken if key else bool(broken)

    goods = len(found.stream.goods)
    run = fairviz.run(found.stream, name, settings=settings)
    assert run.promises.broken[found.guarantee] == found.t
    assert (found.is_shortest, found.complete_to) == (True, goods - 1)
    shorter = (product(["LL", "LH", "HL", "HH"], repeat=m) for m in range(1, goods))
    assert not any(breaks(words) for lines in shorter for words in lines)


@pytest.mark.parametrize(
    ("name", "agents", "settings", "most"),
    [
        (DEFERRED, FRIENDS, {"start": 3}, 1),
        (DEFERRED, FRIENDS, {"jump": 3}, 4),
        (DEFERRED, FRIENDS, {"sit-out": False}, 2),
        (NAIVE, FRIENDS[:2], {"alternate": False}, 2),
        (PRIORITY, FRIENDS, {"envy-order": False}, 8),
        (PRIORITY, FRIENDS, {"double-high": False}, 4),
        (DEFERRED, 3, {"jump": 5}, 9),
        (DEFERRED, 12, {"jump": 3}, 12),
    ],
)
def test_each_setting_is_shown_to_matter(name, agents, settings, most):
    found = fairviz.counterexample(name, agents, settings, moves=100_000)
    assert len(found.stream.goods) <= most
    assert (
        fairviz.run(found.stream, name, settings=settings).broken_by[found.guarantee] == "setting"
    )
    assert ("may do so too" in found.summary) != found.is_shortest


@pytest.mark.parametrize(
    ("name", "agents"),
    [(DEFERRED, 1), (DEFERRED, 50), (NAIVE, 2), (PRIORITY, fairviz.example("every-type").agents)],
)
def test_the_papers_settings_give_nothing_and_no_theorem(name, agents):
    parts = []
    found = fairviz.counterexample(name, agents, moves=30_000, progress=parts.append)
    assert (found.stream, found.is_shortest) == (None, False)
    assert "no proof" in found.summary
    assert (f"up to {found.complete_to} good" in found.summary) == (agents != 50)
    assert parts == sorted(parts)
    assert 0.5 < parts[-1] <= 1


def test_a_plugin_that_cannot_be_pickled_is_searched():
    @fairviz.register("keen-first")
    class KeenFirst(fairviz.Allocator):
        guarantees = ("ef2",)

        def start(self):
            self.pick = lambda good: good.values.index(max(good.values))

        def choose(self, good, preview):
            return self.pick(good)

    found = fairviz.counterexample("keen-first", 2)
    assert (found.t, found.is_shortest) == (3, True)


def test_what_cannot_be_searched_is_said():
    assert "no guarantee to break" in fairviz.counterexample("greedy-welfare", 2).summary
    assert "moves ran out" in fairviz.counterexample(DEFERRED, 2, moves=0).summary
    for agents, cause in ((0, "at least one"), (51, "limit of 50")):
        with pytest.raises(InputError, match=cause):
            fairviz.counterexample(DEFERRED, agents)


def test_the_command(cli):
    flags = ("counterexample", "--set", "jump=3", "--high", "5,3/2")
    document = json.loads(cli(*flags, "--json").out)
    assert (document["guarantee"], len(document["stream"]["goods"])) == ("staircase", 5)
    assert "(good 5, by the setting)" in cli(*flags).out
    assert cli(*flags, "--agents", "3").status == cli(*flags, "--guarantee", "ef2").status == 2
