"""Backward-Matching's lemma and promises, against plain definitions."""

import random
from fractions import Fraction
from itertools import permutations, product

import networkx as nx
import pytest
from hypothesis import given

import fairviz
from fairviz import Stream
from fairviz.allocators.backward_matching import matching, step_back
from tests.support import assert_keeps, streams

NAME = "backward-matching"
LEVELS = [(1, 0), (1, 1), (11, 10), (2, 1), (100, 1)]


def weight(goods, after, g, j):
    n, rank = len(after), after[::-1].index(j)
    return goods[g][j] * 2**rank * n**n + rank * n**g


def every_round(n):
    return product(product([False, True], repeat=n), repeat=n)


def random_rounds(count, least, most):
    draws = random.Random(19)
    for _ in range(count):
        n, chance = draws.randint(least, most), draws.random()
        goods = tuple(tuple(draws.random() < chance for _ in range(n)) for _ in range(n))
        yield goods, tuple(draws.sample(range(n), n))


def floor(ranking, j, i):
    """The least d(j, i) in an allocation that fits the ranking."""
    return 0 if ranking.index(j) < ranking.index(i) else -1


def lemma_holds(goods, owners, before, after):
    """Plays the round from the worst start that fits, for each agent against each other one."""
    for j, i in permutations(after, 2):
        bundles = {j: [], i: []} if floor(before, j, i) == 0 else {j: [False], i: [True]}
        for good, owner in zip(goods, owners, strict=True):
            bundles.get(owner, []).append(good[j])
            for high, low in LEVELS:
                own, other = (sorted(high if h else low for h in bundles[k]) for k in (j, i))
                if sum(own) < sum(other[:-1]):
                    return False
        if sum(bundles[j]) - sum(bundles[i]) < floor(after, j, i):
            return False
    return True


def assert_the_lemma(goods, after):
    owners, before = step_back(goods, after)
    assert sorted(owners) == sorted(before) == sorted(after)
    assert lemma_holds(goods, owners, before, after)


@pytest.mark.parametrize("n", [1, 2, 3])
def test_the_lemma_and_the_one_heaviest_matching_on_every_round(n):
    for goods, after in product(every_round(n), permutations(range(n))):
        assert_the_lemma(goods, after)
        weights = {
            owners: sum(weight(goods, after, g, j) for g, j in enumerate(owners))
            for owners in permutations(range(n))
        }
        assert [k for k in weights if weights[k] == max(weights.values())] == [
            matching(goods, after)
        ]


@pytest.mark.slow
def test_the_lemma_and_the_matching_on_random_larger_rounds():
    for goods, after in random_rounds(300, 4, 10):
        assert_the_lemma(goods, after)
        graph = nx.Graph()
        for g, j in product(range(len(after)), repeat=2):
            graph.add_edge(("good", g), ("agent", j), weight=1 + weight(goods, after, g, j))
        pairs = sorted(sorted(pair, reverse=True) for pair in nx.max_weight_matching(graph, True))
        assert matching(goods, after) == tuple(j for _, (_, j) in pairs)


def test_the_lemma_fails_with_the_wrong_ranking():
    goods, after = ((True, True), (False, False)), (0, 1)
    assert step_back(goods, after) == ((0, 1), (1, 0))
    assert not lemma_holds(goods, (0, 1), (0, 1), after)


@pytest.mark.parametrize(
    ("words", "recipients"),
    [
        ("LLL HLL HHL LLL LLL HHH HHH HHH", "20110210"),
        ("LLLL HHHH LLLL HLHL LLLL HHHH LLLL HHHH HHHH", "231002310"),
    ],
)
def test_it_replays_as_its_links_expect(words, recipients):
    decisions = fairviz.run(Stream.from_pattern(words), NAME).trace.decisions
    assert "".join(str(each.recipient) for each in decisions) == recipients


@given(streams(agents=(1, 4), most_goods=10) | streams(agents=(1, 4), most_goods=8, interval=True))
def test_it_keeps_ef1_and_its_part_of_the_share_less_what_rounding_loses(stream):
    result = fairviz.run(stream, NAME)
    assert_keeps(result, "ef1", 1)
    assert_keeps(result, "mms", Fraction(1, len(stream.agents)))


def test_it_keeps_ef1_where_priority_matching_does_not():
    stream = Stream.from_pattern("HH LL HH HH", high=100)
    assert fairviz.run(stream, "priority-matching").worst("ef1").ratio == Fraction(1, 100)
    assert fairviz.run(stream, NAME).worst("ef1").ratio == 1


def test_rounding_can_cost_it_ef1_and_it_promises_no_more():
    agents = [fairviz.Agent(name, 9, 1) for name in ("Ada", "Bo")]
    goods = [fairviz.Good(f"g{t}", [v, v]) for t, v in enumerate([3, 1, 3, 1])]
    result = fairviz.run(Stream(agents, goods), NAME)
    assert (result.worst("ef1").ratio, result.violations) == (Fraction(1, 3), [])
    assert str(result.promises.standing("ef1").level) == "1/3"


def test_the_panel_shows_the_ranking_and_who_really_gets_each_good():
    stream = Stream.from_pattern("LLL HLL HHL LLL LLL HHH HHH HHH")
    plain, altered = (fairviz.run(stream, NAME, give=give) for give in ({}, {1: "Ada", 5: "Bo"}))
    assert [t for t in range(8) if plain.recipients[t] != altered.recipients[t]] == [0, 4]
    for result in (plain, altered):
        trace = result.trace
        for good, decision in zip(trace.arrivals, trace.decisions, strict=True):
            block = result.allocator.panel(decision, good, stream.names).block
            so_far = [each.recipient for each in trace.decisions[block.first - 1 : good.t]]
            assert list(block.owners[: len(so_far)]) == so_far
            assert block.first + len(block.owners) - 1 <= len(stream.goods)
            assert [trace.states[good.t]["rank"][i] for i in block.order] == [1, 2, 3]
