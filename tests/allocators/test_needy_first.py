"""Needy-First's rule, the steps of its proof and its promise, against plain definitions."""

import random
from fractions import Fraction
from functools import cache
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Agent, Arrival, Stream
from fairviz.allocators.needy_first import NeedyFirst
from fairviz.allocators.variants import configured
from tests.support import assert_keeps, brute_least, streams

NAME, BLIND = "needy-first", {"preview": False}
LEVELS = [(1, 0), (1, 1), (3, 2), (2, 1), (7, 2), (5, 1), (9, 1), (1000, 1)]


def recipients_of(result):
    return [decision.recipient for decision in result.trace.decisions]


@cache
def deals(goods, n, fewest):
    if n == 1:
        return [(goods,)]
    return [
        (k, *rest) for k in range(fewest, goods // n + 1) for rest in deals(goods - k, n - 1, k)
    ]


@cache
def share(n, highs, lows, high, low):
    """Tries every way to deal the high goods. Each low one then joins the poorest bundle."""
    best = 0
    for deal in deals(highs, n, 0):
        bundles = [count * high for count in deal]
        for _ in range(lows):
            bundles[bundles.index(min(bundles))] += low
        best = max(best, min(bundles))
    return best


@cache
def margin(n, t, seen, held, highs):
    """The least part of its share that an agent with these counts has, over all `LEVELS`."""
    return min(
        Fraction(highs * high + (held - highs) * low, owed) if owed else 1
        for high, low in LEVELS
        for owed in [share(n, seen, t - seen, high, low)]
    )


def fresh(n, settings=None):
    """Returns an allocator, and how many high goods each (agent, goods, high goods) has seen."""
    allocator = configured(NeedyFirst, n, settings)([Agent(f"A{i}") for i in range(n)])
    return allocator, {(i, 0, 0): 0 for i in range(n)}


def advanced(allocator, counts, t, good, following=None):
    """Gives good t away on a copy."""
    twin = object.__new__(type(allocator))
    vars(twin).update({k: v[:] if isinstance(v, list) else v for k, v in vars(allocator).items()})
    preview = [Arrival(t + 1, following, ())] if following else []
    owner = twin.choose(Arrival(t, good, ()), preview).recipient
    return twin, {
        (i, held + (i == owner), highs + (i == owner and good[i])): seen + good[i]
        for (i, held, highs), seen in counts.items()
    }


def assert_the_steps_of_the_proof(allocator, counts, t):
    n, least = allocator.n, min(allocator.scores)
    if t == n:
        assert len(allocator.watched) <= len(allocator.served) + 1
    for (i, held, highs), seen in counts.items():
        assert held <= least + 2
        if highs:
            assert seen <= 5 * n - 4 + (highs - 1) * (3 * n - 2)
        else:
            assert seen <= (n - 1 if i in allocator.watched else n - 2)
            assert i not in allocator.watched or t <= n * held + n - 1


def least_margin(n, t, counts):
    return min(margin(n, t, seen, held, highs) for (_, held, highs), seen in counts.items())


def least_on_every_stream(n, length, settings=None):
    """Grows all streams at once, and merges those that leave the allocator in the same state.

    Of two ways to the same bundle, only the one with more high goods seen is followed: its share
    is no smaller. A stream that ends within n − 1 goods has no share yet.
    """
    goods = list(product([False, True], repeat=n))
    frontier, least = [(*fresh(n, settings), None)], Fraction(1)
    for t in range(1, length + 1):
        grown = {}
        for allocator, counts, due in frontier:
            nexts = goods if t < n and allocator.foresight(n) else [None]
            for good, following in product([due] if due else goods, nexts):
                twin, after = advanced(allocator, counts, t, good, following)
                key = *(tuple(v) for v in vars(twin).values() if isinstance(v, list)), following
                merged = grown.setdefault(key, (twin, {}, following))[1]
                for bundle, seen in after.items():
                    merged[bundle] = max(seen, merged.get(bundle, 0))
        frontier = grown.values()
        for allocator, counts, _ in frontier if t >= n else ():
            least = min(least, least_margin(n, t, counts))
            if not settings:
                assert_the_steps_of_the_proof(allocator, counts, t)
    return least


@pytest.mark.slow
@pytest.mark.parametrize(("n", "length"), [(3, 24), (4, 10)])
def test_every_stream_leaves_an_nth_of_the_share_and_some_no_more(n, length):
    assert least_on_every_stream(n, length) == Fraction(1, n)


def test_with_the_preview_off_the_same_check_fails():
    assert least_on_every_stream(3, 6, BLIND) < Fraction(1, 3)


@pytest.mark.slow
@pytest.mark.parametrize("n", [4, 5, 6])
def test_hostile_streams_that_starve_one_agent(n):
    """Each good is, of a few drawn, the one that leaves a victim worst off."""
    draws = random.Random(n)
    for _ in range(20):
        victim, chance = draws.randrange(n), draws.choice([0.1, 0.5, 0.9])

        def drawn(chance=chance):
            return tuple(draws.random() < chance for _ in range(n))

        allocator, counts = fresh(n)
        opening = [
            tuple(i < t for i in range(n)) if draws.random() < 0.6 else drawn() for t in range(n)
        ]
        for t, (good, following) in enumerate(zip(opening, [*opening[1:], None], strict=True), 1):
            allocator, counts = advanced(allocator, counts, t, good, following)
        for t in range(n + 1, 5 * n):
            tried = [(False,) * n, (True,) * n, drawn(), drawn(0.5)]
            outcomes = [advanced(allocator, counts, t, good) for good in tried]
            for twin, after in outcomes:
                assert_the_steps_of_the_proof(twin, after, t)
            harm = [
                (highs, held, -seen)
                for _, after in outcomes
                for (i, held, highs), seen in after.items()
                if i == victim
            ]
            allocator, counts = outcomes[harm.index(min(harm))]
            assert least_margin(n, t, counts) >= Fraction(1, n)


@pytest.mark.slow
@pytest.mark.parametrize(("n", "high"), [(3, 5), (4, 5), (8, 20)])
def test_the_search_finds_a_stream_that_beats_it_only_with_the_preview_off(n, high):
    found = fairviz.counterexample(NAME, n, BLIND, high=high)
    assert found.guarantee == "needy-mms"
    blind, seeing = (fairviz.run(found.stream, NAME, settings=each) for each in (BLIND, {}))
    assert blind.worst().ratio < Fraction(1, n) <= seeing.worst().ratio
    assert blind.broken_by == {"needy-mms": "setting"}


def test_its_example_shows_what_the_preview_buys():
    stream = fairviz.example("one-good-ahead")
    seeing, blind = (fairviz.run(stream, NAME, settings=each) for each in ({}, BLIND))
    assert (seeing.recipients[0], seeing.violations) == ("Bo", [])
    assert (blind.worst().agent, blind.worst().t) == ("Cleo", len(stream.goods))
    assert brute_least(stream, recipients_of(blind), "mms") == Fraction(1, 4)


@pytest.mark.parametrize(
    ("words", "recipients"),
    [
        ("LLL HLL HHL LLL LLL HHH HHH HHH", [1, 0, 2, 1, 2, 1, 2, 0]),
        ("LLLL HHHH LLLL HLHL LLLL HHHH LLLL HHHH HHHH", [0, 1, 3, 2, 0, 0, 3, 3, 1]),
    ],
)
def test_it_replays_as_its_links_expect(words, recipients):
    assert recipients_of(fairviz.run(Stream.from_pattern(words), NAME)) == recipients


@given(streams(agents=(3, 4), most_goods=11) | streams(agents=(3, 4), most_goods=8, interval=True))
def test_it_keeps_an_nth_of_the_share_less_what_rounding_loses(stream):
    assert_keeps(fairviz.run(stream, NAME), "mms", Fraction(1, len(stream.agents)))


@given(streams(agents=(3, 5)), st.data())
def test_its_counters_follow_from_the_bundles_even_after_overrides(stream, data):
    n, m = len(stream.agents), len(stream.goods)
    give = data.draw(st.dictionaries(st.integers(1, m), st.integers(0, n - 1))) if m else {}
    result = fairviz.run(stream, NAME, give=give)
    highs, owners = [good.high for good in result.trace.arrivals], recipients_of(result)
    for t in range(1, m + 1):
        state = result.trace.states[t]
        assert result.recipients[t - 1] in result.explain(t)
        for i in range(n):
            own = [high[i] for high, owner in zip(highs[:t], owners, strict=False) if owner == i]
            assert state["score"][i] == len(own) + any(own) + any(own[:1])
            assert (state["needy"][i] > 0) == (not any(own))
            place = result.trace.states[n]["needy"][i] if t >= n else 0
            is_watched = place and not any(own) and sum(h[i] for h in highs[:n]) >= n - place
            assert state["watched"][i] == bool(is_watched)


def test_with_the_preview_off_it_answers_at_once_and_claims_no_look_ahead():
    agents = fairviz.example("tight").agents
    assert fairviz.Live(agents, NAME, settings=BLIND).feed([1, 1, 1]) == ("g1", "Ada")
    result = fairviz.run(Stream.from_pattern("LLL HLL LLL"), NAME, settings=BLIND)
    shown = [result.explain(1), *(line.text for line in result.allocator.pseudocode)]
    assert not any("next good" in text for text in shown)


def test_two_agents_are_sent_to_their_own_rule():
    with pytest.raises(fairviz.InputError, match=r"at least 3 agents.*Pair-Splitting"):
        fairviz.run(Stream.from_pattern("HH LL"), NAME)
