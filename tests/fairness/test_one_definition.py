"""Holds every other way of working out EF1 to the one in fairness/, on random allocations.

A search or an algorithm keeps EF1 in a form of its own only where that is what makes it quick.
"""

import random
from fractions import Fraction
from itertools import permutations

import pytest

import fairviz
from fairviz import Agent, Stream
from fairviz.fairness.evaluation import Measures
from fairviz.lessons.pictures.bundles import forced
from fairviz.proofs import checker
from fairviz.proofs.game import Game, word
from fairviz.search.adversaries.positions import rules_for
from fairviz.search.counterexamples.tally import TallyKeeper
from fairviz.search.endless import first_shortfall
from fairviz.streams.stream import two_value_goods

HIGHS = [Fraction(each) for each in ("1", "3/2", "2", "7/3", "5")]
GOODS = 10


def allocations(sizes=(2, 3, 4), *, alike=False):
    """Yields each allocation's measures, and its gifts as (step, good, recipient)."""
    draws, outcomes = random.Random(17), set()
    for _ in range(40):
        n, slip = draws.choice(sizes), draws.random()
        highs = [draws.choice(HIGHS)] * n if alike else draws.choices(HIGHS, k=n)
        agents = [Agent(f"A{i}", high, 1) for i, high in enumerate(highs)]
        goods = [tuple(draws.random() < 0.5 for _ in agents) for _ in range(GOODS)]
        choices = [draws.randrange(n) if draws.random() < slip else t % n for t in range(GOODS)]
        measures = Measures(Stream(agents, two_value_goods(agents, goods)), choices)
        outcomes |= {least(measures, t) == 1 for t in range(n, GOODS + 1)}
        yield measures, list(zip(range(1, GOODS + 1), goods, choices, strict=True))
    assert outcomes == {True, False}


def least(measures, t, measure="ef1"):
    ratios = (measures.amount(measure, i, t) for i in range(measures.n))
    return min([1, *(ratio for ratio in ratios if ratio is not None)])


def leads_and_margins(measures, t):
    """Returns both lists in the agents' scaled values, for each ordered pair of agents."""
    pairs = list(permutations(range(measures.n), 2))
    worths = (measures.worth_of_bundles(t, measure) for measure in ("ef", "ef1"))
    return [[measures.own[i, t] - worth[i, j] for i, j in pairs] for worth in worths]


@pytest.mark.parametrize("measure", ["ef1", "mms"])
def test_a_games_score_is_the_least_ratio(measure):
    for measures, gifts in allocations(alike=True):
        rules = rules_for(measure, measures.n, measures.stream.agents[0].high, GOODS)
        position = rules.start
        for t, good, recipient in gifts:
            position = rules.give(position, good, recipient)
            assert rules.ratio(rules.score(position, t)) == least(measures, t, measure)


def test_the_counterexample_searchs_tally_has_the_same_terms():
    for measures, gifts in allocations():
        worth = [(each.low, each.high) for each in measures.valuations]
        keeper = TallyKeeper(worth, tracks_envy=True, alternates=True)
        tally = keeper.start
        for t, good, recipient in gifts:
            tally = keeper.give(tally, good, recipient)
            rivals = (measures.terms(each).bottom[:, t] for each in ("ef", "ef1", "ef2"))
            assert tally.envy.rivals == tuple(zip(*rivals, strict=True))
            assert tally.own == tuple(measures.own[:, t])


def test_a_proofs_position_has_the_same_leads_and_margins():
    for measures, gifts in allocations():
        game = Game.of([(agent.low, agent.high) for agent in measures.stream.agents], 0)
        position = game.start
        for t, good, recipient in gifts:
            if least(measures, t - 1) == 1:
                assert bool(game.after(position, good, recipient)) == (least(measures, t) == 1)
            position = game.after(position, good, recipient, allows_breach=True)
            leads, margins = leads_and_margins(measures, t)
            assert position == (*leads, *margins)


def test_the_independent_checker_sees_the_same_breaches():
    for measures, gifts in allocations():
        high, numbers = [agent.high for agent in measures.stream.agents], checker.start(measures.n)
        for t, good, recipient in gifts:
            numbers = checker.given(numbers, high, word(good), recipient)
            assert checker.is_ef1(numbers) == (least(measures, t) == 1)


def test_keep_half_foresees_the_ratio_that_it_leaves():
    for measures, gifts in allocations([2]):
        run = fairviz.run(measures.stream, "keep-half", give={t: to for t, _, to in gifts[:5]})
        for t, decision in enumerate(run.trace.decisions[5:], 6):
            assert decision.facts["ef1_left"][decision.recipient] == least(run.measures, t)


def test_the_shortfall_that_ends_a_game_is_the_first_breach():
    for measures, gifts in allocations():
        fall = first_shortfall(measures)
        first = next((t for t, _, _ in gifts if least(measures, t) < 1), None)
        assert (fall and fall.t) == first
        if fall:
            behind, ahead = map(measures.stream.names.index, (fall.behind, fall.ahead))
            goods = measures.stream.goods
            envied = [goods[t - 1].values[behind] for t, _, to in gifts[:first] if to == ahead]
            assert (fall.other, fall.best) == (sum(envied), max(envied))
            assert measures.amount("ef1", behind, first) == fall.own / (fall.own + fall.gap)


def test_the_forced_picture_marks_the_choice_that_first_breaks_ef1():
    for measures, gifts in allocations([2]):
        run = fairviz.replay(measures.stream, measures.recipients.tolist())
        for t, _, recipient in gifts:
            if least(measures, t - 1) == 1:
                is_marked = "breaks" in forced(run, 0, t).rows[recipient].total
                assert is_marked == (least(measures, t) < 1)
