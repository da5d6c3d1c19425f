import random
from fractions import Fraction
from itertools import product

import pytest

import fairviz
from fairviz import Stream
from fairviz.base.budget import Budget
from fairviz.charts.games import by_length_figure, game_tree_figure
from fairviz.search.adversaries.goals import attack_goal, steady_guarantee
from fairviz.search.adversaries.paper import ADVERSARIES, Duel
from fairviz.search.adversaries.perfect import Solver
from fairviz.search.adversaries.positions import rules_for
from fairviz.search.adversaries.survey import survey
from fairviz.search.adversaries.tree import game_tree
from fairviz.search.adversaries.worst import WorstStreamSearch, search
from tests.support import brute_least


def every_line(adversary, n, line=()):
    duel = Duel(adversary, n, line)
    if duel.ending:
        yield duel, line
    else:
        for agent in range(n):
            yield from every_line(adversary, n, (*line, agent))


def lowest(duel, line, measure):
    stream = duel.rules.stream(duel.patterns)
    return min(brute_least(stream, line[:t], measure) for t in range(1, len(line) + 1))


@pytest.mark.parametrize(
    ("name", "n", "bound", "goods", "cases"),
    [
        ("theorem-3.1", 2, Fraction(1, 2), 5, 4),
        ("theorem-3.2", 2, Fraction(1, 3), 5, 5),
        ("theorem-3.2", 3, Fraction(1, 5), 8, 5),
        ("proposition-5.1", 2, Fraction(1, 2), 3, 2),
        ("proposition-5.1", 3, Fraction(1, 3), 5, 2),
    ],
)
def test_every_line_of_play_loses(name, n, bound, goods, cases):
    adversary = ADVERSARIES[name]
    games = list(every_line(adversary, n))
    assert (
        max(lowest(duel, line, adversary.measure) for duel, line in games)
        == bound
        == adversary.bound(n)
    )
    assert max(len(line) for _, line in games) == goods
    assert len({duel.ending.case for duel, _ in games}) == cases


@pytest.mark.parametrize("n", [4, 5, 6])
def test_careful_play_loses_to_theorem_3_2_with_more_agents(n):
    draws, adversary = random.Random(n), ADVERSARIES["theorem-3.2"]
    for _ in range(150):
        line = draws.sample(range(n), n)
        duel, waiting = Duel(adversary, n, line), list(line)
        while not duel.ending:
            keen = [agent for agent in waiting if duel.patterns[-1][agent]]
            line.append(keen[0] if keen and draws.random() < 0.85 else draws.randrange(n))
            waiting = [agent for agent in waiting if agent != line[-1] or agent not in keen]
            duel.give(line[-1])
        assert fairviz.replay(duel.rules.stream(duel.patterns), line).worst().ratio <= Fraction(
            1, 2 * n - 1
        )


@pytest.mark.parametrize("n", range(2, 7))
def test_deferred_priority_ends_at_exactly_its_guarantee(n):
    found = fairviz.attack("deferred-priority", agents=n)
    worst = fairviz.run(found.stream).worst()
    assert (found.ratio, worst.ratio, worst.t) == (Fraction(1, 2 * n - 1),) * 2 + (3 * n - 2,)


def test_an_algorithm_with_foresight_meets_the_fixed_stream():
    found = fairviz.attack("priority-matching", agents=4)
    assert (found.ratio, found.source) == (Fraction(1, 4), "Proposition 5.1")


@pytest.mark.parametrize(
    ("agents", "goods", "ratio", "length"), [(2, 20, Fraction(1, 3), 4), (3, 11, Fraction(1, 5), 7)]
)
def test_the_known_worst_streams(agents, goods, ratio, length):
    found = fairviz.worst("deferred-priority", agents=agents, high=5, goods=goods)
    assert (found.ratio, len(found.stream.goods), found.exhaustive) == (ratio, length, True)


@pytest.mark.parametrize("measure", ["mms", "ef1"])
@pytest.mark.parametrize(
    "name", [name for name in fairviz.algorithms() if name not in ("uniform-random", "needy-first")]
)
def test_the_worst_stream_matches_trying_them_all(name, measure):
    patterns = (
        " ".join(words)
        for length in range(1, 6)
        for words in product(["LL", "LH", "HL", "HH"], repeat=length)
    )
    runs = (fairviz.run(Stream.from_pattern(pattern, high="7/2"), name) for pattern in patterns)
    expected = min((each.worst(measure).ratio, len(each.recipients)) for each in runs)
    found = fairviz.worst(name, agents=2, high="7/2", goods=5, measure=measure)
    assert (found.ratio, len(found.stream.goods), found.exhaustive) == (*expected, True)


def test_a_search_that_is_cut_short_says_so_and_repeats():
    first, again = (
        fairviz.worst("deferred-priority", agents=4, high=5, goods=30, measure="ef1", moves=30_000)
        for _ in range(2)
    )
    assert first == again
    assert (first.exhaustive, first.complete_to < 30) == (False, True)
    assert fairviz.run(first.stream).worst("ef1").ratio == first.ratio < 1


def test_an_allocator_that_cannot_be_pickled_can_be_searched():
    @fairviz.register("turns")
    class Turns(fairviz.Allocator):
        def start(self):
            self.turns = (t % self.n for t in range(100))

        def choose(self, good, preview):
            return next(self.turns)

    assert fairviz.worst("turns", agents=2, high=9, goods=4).ratio == Fraction(1, 9)


def test_following_the_hint_reaches_the_guarantee():
    line = ()
    for _ in range(4):
        rules = rules_for("mms", 2, 5, len(line) + 6)
        line = search("deferred-priority", rules, Budget(10**5), line).line[: len(line) + 1]
    assert (
        fairviz.run(rules.stream(line)).worst().ratio
        == steady_guarantee("deferred-priority", rules, "mms")
        == Fraction(1, 3)
    )


def minimax(rules, measure, foresight, patterns=(), choices=()):
    if len(choices) == rules.goods:
        return 1
    if len(patterns) < min(rules.goods, len(choices) + foresight + 1):
        return min(
            minimax(rules, measure, foresight, (*patterns, p), choices) for p in rules.patterns
        )
    stream, lines = rules.stream(patterns), [(*choices, agent) for agent in range(rules.n)]
    now = [brute_least(stream, line, measure) for line in lines]
    return max(
        ratio and min(ratio, minimax(rules, measure, foresight, patterns, line))
        for ratio, line in zip(now, lines, strict=True)
    )


@pytest.mark.parametrize("measure", ["mms", "ef1"])
@pytest.mark.parametrize(
    ("agents", "high", "goods", "foresight"),
    [(2, "7/2", 5, 0), (2, "3/2", 4, 1), (2, 9, 4, 2), (3, 4, 3, 0)],
)
def test_perfect_play_matches_plain_minimax(measure, agents, high, goods, foresight):
    expected = minimax(rules_for(measure, agents, high, goods), measure, foresight)
    assert (
        fairviz.solve(agents=agents, high=high, goods=goods, foresight=foresight, measure=measure)
        == expected
    )


@pytest.mark.parametrize(("measure", "foresight"), [("ef1", 0), ("mms", 1)])
@pytest.mark.parametrize("perfect", ["allocator", "adversary"])
def test_the_optimal_strategies_attain_the_value(measure, foresight, perfect):
    draws, rules = random.Random(7), rules_for(measure, 2, 5, 6)
    solver = Solver(rules, foresight, Budget(10**7))
    results = []
    for game in range(40):
        patterns, choices = [], []
        while len(choices) < 6:
            if len(patterns) < min(6, len(choices) + foresight + 1):
                is_best = perfect == "adversary" or not game
                patterns.append(
                    solver.worst_pattern(patterns, choices)
                    if is_best
                    else draws.choice(rules.patterns)
                )
            else:
                is_best = perfect == "allocator" or not game
                choices.append(
                    solver.best_recipient(patterns, choices) if is_best else draws.randrange(2)
                )
        results.append(fairviz.replay(rules.stream(patterns), choices).worst(measure).ratio)
    assert (min if perfect == "allocator" else max)(results) == solver.outlook([], []) == results[0]


def test_the_survey_agrees_with_single_searches():
    result = survey("ef1", 2, 5, 6, 1, 10**6, lambda _: None)
    assert result.perfect == {0: [1, 1, 1, 1, Fraction(1, 2), Fraction(1, 2)], 1: [1] * 6}
    for name, ratios in result.achieved.items():
        assert ratios == [
            fairviz.worst(name, agents=2, high=5, goods=m, measure="ef1").ratio for m in range(1, 7)
        ]
    assert list(result.bounds.values()) == [Fraction(1, 5), Fraction(1, 2)]


@pytest.mark.parametrize(
    ("measure", "high", "sources"),
    [
        ("mms", "3/2", []),
        ("mms", 5, ["Proposition 5.1"]),
        ("mms", 12, ["Theorem 3.2", "Proposition 5.1"]),
        ("ef1", "3/2", []),
        ("ef1", 5, ["Theorem 3.1"]),
    ],
)
def test_the_survey_draws_only_bounds_that_hold_at_this_high_value(measure, high, sources):
    result = survey(measure, 2, high, 5, 1, 10**6, lambda _: None)
    (_, floor), *ceilings = result.bounds.items()
    assert [label.split(":")[0] for label, _ in ceilings] == sources
    assert floor == max(1 / Fraction(high), Fraction(1, 3) if measure == "mms" else 0)
    assert floor <= result.perfect[0][-1]
    assert result.perfect[0][-1] == fairviz.solve(agents=2, high=high, goods=5, measure=measure)
    for label, ceiling in ceilings:
        assert "high value" in label
        assert result.perfect[1 if "any foresight" in label else 0][-1] <= ceiling
    assert set(result.bounds) <= {line.name for line in by_length_figure(result, "MMS").data}


def test_the_game_tree_ends_each_line_with_its_ratio():
    adversary = ADVERSARIES["theorem-3.1"]
    notes = game_tree_figure(game_tree(adversary, 2), [0]).layout.annotations
    assert sorted(note.text for note in notes if "<b>" in note.text) == sorted(
        f"<b>{lowest(duel, line, 'ef1')}</b>: {duel.ending.case}"
        for duel, line in every_line(adversary, 2)
    )


def test_the_goal_is_what_can_be_reached_not_the_guarantee():
    goal = attack_goal("deferred-priority", "mms", 4, Fraction(5))
    assert (goal.target, goal.guarantee) == (Fraction(1, 5), Fraction(1, 7))
    assert goal.task == "Push someone's MMS ratio down to 1/5."
    assert "short search" in goal.note
    assert "1/7" in goal.note
    assert goal.verdict(Fraction(1)) == "No ratio fell below 1. Some stream reaches 1/5."
    assert goal.verdict(Fraction(1, 2)) == "You reached 1/2. Some stream reaches 1/5."
    assert "the lowest that our short search found" in goal.verdict(Fraction(1, 5))
    assert "lower than the 1/5" in goal.verdict(Fraction(1, 6))
    assert "exactly what Deferred-Priority guarantees" in goal.verdict(Fraction(1, 7))
    assert "breaks the guarantee" in goal.verdict(Fraction(1, 8))


@pytest.mark.parametrize(
    ("name", "measure", "agents", "high", "target", "guarantee"),
    [
        ("deferred-priority", "mms", 4, "100", "1/7", "1/7"),
        ("deferred-priority", "mms", 2, "3/2", "1/2", "1/3"),
        ("deferred-priority", "ef1", 6, "100", "1/100", None),
        ("priority-matching", "mms", 2, "100", "1/100", None),
        ("naive-matching", "ef1", 2, "3/2", "2/3", None),
        ("round-robin", "ef1", 3, "3/2", "2/3", "2/3"),
        ("greedy-welfare", "mms", 2, "5", "0", None),
    ],
)
def test_a_goal_has_a_stream_that_reaches_it(name, measure, agents, high, target, guarantee):
    goal = attack_goal(name, measure, agents, Fraction(high))
    assert (str(goal.target), goal.guarantee and str(goal.guarantee)) == (target, guarantee)
    stream = rules_for(measure, agents, high, 60).stream(goal.witness)
    recipients = [stream.names.index(each) for each in fairviz.run(stream, name).recipients]
    steps = range(1, len(recipients) + 1)
    assert min(brute_least(stream, recipients[:t], measure) for t in steps) == goal.target


@pytest.mark.parametrize(("name", "agents"), [("uniform-random", 2), ("round-robin", 1)])
def test_no_target_is_set_where_none_is_known(name, agents):
    goal = attack_goal(name, "mms", agents, Fraction(5))
    assert (goal.target, goal.task) == (None, "Push someone's MMS ratio as low as you can.")


def test_a_goal_follows_a_plug_in_that_is_replaced_and_drops_what_it_breaks():
    def register(choose):
        body = {"choose": choose, "guarantees": ("spread-mms",)}
        fairviz.register("mine")(type("Mine", (fairviz.Allocator,), body))
        goal = attack_goal("mine", "mms", 2, Fraction(5))
        return goal.target, goal.guarantee

    assert register(lambda self, good, preview: good.t % 2) == (Fraction(1, 5), Fraction(1, 5))
    assert register(lambda self, good, preview: 0) == (0, None)
    assert "as low as a ratio can go" in attack_goal("mine", "mms", 2, Fraction(5)).verdict(0)


def test_a_search_that_drops_states_does_not_claim_to_have_covered_them(monkeypatch):
    start = WorstStreamSearch.__init__

    def cramped(search, *arguments):
        start(search, *arguments)
        search.most_states = 3

    assert fairviz.worst("deferred-priority", agents=2, high=5, goods=8).exhaustive
    monkeypatch.setattr(WorstStreamSearch, "__init__", cramped)
    found = fairviz.worst("deferred-priority", agents=2, high=5, goods=8)
    assert (found.exhaustive, found.complete_to < 8) == (False, True)
