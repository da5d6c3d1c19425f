import random
from fractions import Fraction
from itertools import permutations

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import fairviz
from fairviz import Agent, Good, Stream
from fairviz.allocators.matching import priority_matching
from fairviz.allocators.registry import find
from tests.support import any_streams, rows_of, streams, suited_streams

ALL = fairviz.algorithms()
PAPERS = ["deferred-priority", "naive-matching", "priority-matching"]


@pytest.mark.parametrize("name", ALL)
@given(data=st.data())
def test_guarantees_hold_and_every_step_is_explained(name, data):
    result = fairviz.run(data.draw(suited_streams(name)), name)
    assert result.violations == []
    for t, recipient in enumerate(result.recipients, 1):
        assert recipient in result.explain(t).partition(". ")[2]


@pytest.mark.parametrize("name", ALL)
@given(data=st.data())
def test_goods_beyond_the_preview_change_nothing(name, data):
    stream = data.draw(suited_streams(name))
    cut = data.draw(st.integers(0, len(stream.goods)))
    flipped = [
        Good(
            g.name,
            [
                a.low if v == a.high else a.high
                for a, v in zip(stream.agents, g.values, strict=True)
            ],
        )
        for g in stream.goods[cut:]
    ]
    safe = max(0, cut - find(name).foresight(len(stream.agents)))
    for future in (flipped, []):
        other = fairviz.run(Stream(stream.agents, [*stream.goods[:cut], *future]), name)
        assert other.recipients[:safe] == fairviz.run(stream, name).recipients[:safe]


@pytest.mark.parametrize("name", PAPERS)
@given(data=st.data())
def test_the_papers_algorithms_see_only_who_finds_a_good_high(name, data):
    stream = data.draw(suited_streams(name))
    words = [
        "".join("LH"[a.finds_high(v)] for a, v in zip(stream.agents, g.values, strict=True))
        for g in stream.goods
    ]
    renumbered = Stream.from_pattern(" ".join(words), high=11, low=10, agents=stream.names)
    assert fairviz.run(renumbered, name).recipients == fairviz.run(stream, name).recipients


@pytest.mark.parametrize("name", ALL)
@given(data=st.data())
def test_feeding_goods_one_at_a_time_gives_the_same_run(name, data):
    stream = data.draw(suited_streams(name, most_goods=10))
    live, expected = fairviz.Live(stream.agents, name), fairviz.run(stream, name).recipients
    answers = [live.feed(good.values, good.name) for good in stream.goods]
    late = find(name).foresight(len(stream.agents))
    decided = list(zip((good.name for good in stream.goods), expected, strict=True))
    assert answers == ([None] * min(late, len(answers)) + decided)[: len(answers)]
    assert live.finish().recipients == expected


def test_the_matching_is_the_first_of_the_heaviest_under_the_papers_weights():
    draws = random.Random(1)
    for _ in range(500):
        n = draws.randint(1, 5)
        order, share = draws.sample(range(n), n), draws.random()
        high = [[draws.random() < share for _ in range(n)] for _ in range(draws.randint(1, n))]
        base = {
            agent: (1 + Fraction(1, 2 * n)) ** (n - place) for place, agent in enumerate(order, 1)
        }
        weights = {
            owners: sum(base[a] * (1 + row[a]) for a, row in zip(owners, high, strict=True))
            for owners in permutations(range(n), len(high))
        }
        assert priority_matching(order, high) == max(weights, key=weights.get)


@given(streams(agents=(2, 5)))
def test_the_order_takes_the_first_agent_that_no_remaining_agent_envies(stream):
    result, n = fairviz.run(stream, "priority-matching"), len(stream.agents)
    for t in range(0, len(stream.goods), n):
        graph, left, order = result.envy_graph(t), list(stream.names), []
        while left:
            order.append(next(a for a in left if not any(graph.has_edge(b, a) for b in left)))
            left.remove(order[-1])
        assert [stream.names[i] for i in result.step(t + 1).facts["order"]] == order


@given(any_streams(most_goods=10))
def test_greedy_least_envy_leaves_the_least_envy(stream):
    assume(stream.goods)
    result = fairviz.run(stream, "greedy-least-envy")
    earlier = result.recipients[:-1]

    def outcome(name):
        graph = fairviz.replay(stream, [*earlier, name]).envy_graph()
        return max((envy for _, _, envy in graph.edges(data="envy")), default=0), earlier.count(
            name
        )

    assert result.recipients[-1] == min(stream.names, key=outcome)


@given(any_streams())
def test_greedy_welfare_has_the_most_welfare(stream):
    assert fairviz.run(stream, "greedy-welfare").welfare == sum(max(g.values) for g in stream.goods)


def test_random_draws_follow_the_seed_and_reach_everyone():
    stream = fairviz.generate(agents=3, goods=900)
    first, again, other = (
        fairviz.run(stream, "uniform-random", seed=s).recipients for s in (1, 1, 2)
    )
    assert first == again != other
    assert all(250 < first.count(name) < 350 for name in stream.names)


def test_the_narration_tells_of_a_tie_as_the_counters_were_compared():
    result = fairviz.run(fairviz.example("tight"))
    assert result.step(5).state["H"] == (8, 1, 3)
    assert (
        result.explain(5) == "Good 5 is high for Ada and Bo. "
        "Ada and Bo tie, so it goes to Ada, who is listed first."
    )


def test_the_last_good_of_an_odd_stream_is_paired_with_a_low_one():
    result = fairviz.run(Stream.from_pattern("HH LL HH"), "naive-matching")
    assert (result.recipients, result.step(3).rule) == (["Ada", "Bo", "Bo"], "contested")


def test_an_algorithm_that_does_not_apply_says_why():
    with pytest.raises(fairviz.InputError, match="exactly 2 agents, and here there are 4"):
        fairviz.run(fairviz.example(), "naive-matching")


@pytest.mark.parametrize(
    ("high", "low", "value", "is_high"),
    [
        (9, 1, 3, False),
        (9, 1, "3.0001", True),
        (4, 4, 4, True),
        (0, 0, 0, False),
        (1, 0, "0.5", False),
        (1, 0, 1, True),
    ],
)
def test_the_threshold(high, low, value, is_high):
    assert Agent("A", high, low).finds_high(Fraction(value)) is is_high


@pytest.mark.parametrize("kind", fairviz.streams.generators.KINDS)
def test_generators_are_seeded(kind):
    make = lambda seed, **more: fairviz.generate(kind, agents=4, goods=200, seed=seed, **more)  # noqa: E731
    assert make(1) == make(1) != make(2)
    assert [agent.type for agent in make(1, mixed_types=True, interval=True).agents] == [1, 2, 3, 0]
    assert set(rows_of(make(1, interval=True))["Ada"]) == {1, 2, 3, 4, 5}


def test_generators_have_their_shapes():
    rows = {
        kind: list(rows_of(fairviz.generate(kind, agents=2, goods=2000)).values())
        for kind in fairviz.streams.generators.KINDS
    }
    agree = {kind: sum(a == b for a, b in zip(*pair, strict=True)) for kind, pair in rows.items()}
    changes = {
        kind: sum(a != b for a, b in zip(pair[0], pair[0][1:], strict=False))
        for kind, pair in rows.items()
    }
    assert (
        0
        == agree["opposed"]
        < agree["independent"] + 200
        < agree["correlated"]
        < agree["identical"]
        == 2000
    )
    assert 1 == changes["lows-first"] < changes["bursty"] < changes["independent"] / 2
