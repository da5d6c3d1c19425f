import random
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Bounds, Stream
from fairviz.fairness import covering
from fairviz.fairness.covering_table import cover_by_table
from fairviz.fairness.many_value_share import many_value_shares
from fairviz.fairness.two_value_share import BestDeals, two_value_shares
from tests.support import any_streams, brute_least, brute_ratios, brute_share


@given(any_streams(agents=(1, 4), most_goods=8), st.randoms(use_true_random=False))
def test_every_measure_matches_its_definition(stream, draws):
    recipients = [draws.randrange(len(stream.agents)) for _ in stream.goods]
    result, steps = fairviz.replay(stream, recipients), range(1, len(recipients) + 1)
    frame = result.to_frame(exact=True).set_index(["t", "agent"])
    for t in steps:
        step = result.step(t)
        for i, name in enumerate(stream.names):
            expected = brute_ratios(stream, recipients[:t], i)
            assert {key: getattr(step, key)[i] for key in expected} == expected
            assert frame.loc[(t, name), list(expected)].to_dict() == expected
            worth = {good.name: good.values[i] for good in stream.goods[:t]}
            split = result.maximin_split(name, t)
            assert sorted(good for bundle in split for good in bundle) == sorted(worth)
            assert min(sum(worth[good] for good in bundle) for bundle in split) == expected["mms"]
            edges = result.envy_graph(t)[name]
            assert bool(edges) == (expected["ef"] < 1)
            assert any(edge["beyond_ef1"] for edge in edges.values()) == (expected["ef1"] < 1)
    for measure in ("mms", "ef1", "ef2", "ef", "prop", "prop1"):
        least = [1, *(brute_least(stream, recipients[:t], measure) for t in steps)]
        worst = result.worst(measure)
        assert (worst.ratio, worst.t or 0) == (min(least), least.index(min(least)))
    envies = [0, *(max(result.step(t).envy) for t in steps)]
    worst = result.worst("envy")
    assert (worst.ratio, worst.t or 0) == (max(envies), envies.index(max(envies)))


def test_the_worst_moment_is_told_apart_more_finely_than_a_float_can():
    stream = Stream.from_values({"A": [10**20, 1, 1], "B": [10**20 + 1, 1, 1], "C": [1, 1, 1]})
    result = fairviz.replay(stream, "CAB")
    assert result.worst("envy").agent == "B"
    assert result.measures.worst("ef", slice(-1, None)).ratio == Fraction(1, 10**20 + 1)


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5])
@pytest.mark.parametrize(
    ("high", "low"),
    [(3, 2), (7, 3), (13, 8), (11, 10), (6, 4), (24, 1), (314159, 100000), (5, 0), (2, 2)],
)
def test_two_value_shares_match_brute_force(n, high, low):
    highs, lows = np.indices((10, 10)).reshape(2, -1)
    expected = [
        brute_share([high] * h + [low] * k, n)
        for h, k in zip(highs.tolist(), lows.tolist(), strict=True)
    ]
    assert two_value_shares(n, high, low, highs, lows).tolist() == expected


def test_large_two_value_shares_match_dynamic_programming():
    def can_cover(n, high, low, highs, lows, target):
        needs = [-(-max(0, target - k * high) // low) for k in range(highs + 1)]
        fewest = needs
        for _ in range(n - 1):
            fewest = [min(fewest[h - k] + needs[k] for k in range(h + 1)) for h in range(highs + 1)]
        return fewest[highs] <= lows

    draws = random.Random(2)
    for _ in range(150):
        n, low = draws.randint(2, 7), draws.choice([3, 37, 100000, 10**20 + 39])
        high, counts = (
            low + draws.randint(1, 4 * low),
            np.array([[draws.randint(0, 70)], [draws.randint(0, 200)]]),
        )
        share = int(two_value_shares(n, high, low, *counts)[0])
        kinds, sizes = BestDeals(n, high, low, *counts).bundles()
        assert (kinds * sizes[:, None]).sum(axis=0).tolist() == counts.tolist()
        assert can_cover(n, high, low, *counts[:, 0].tolist(), share)
        assert not can_cover(n, high, low, *counts[:, 0].tolist(), share + 1)


def small_instances(seed):
    draws = random.Random(seed)
    for _ in range(150):
        pool = draws.choice(
            [range(1, 11), range(1, 1000), range(900, 1000), [2, 4, 6, 10, 5], range(1, 10**9)]
        )
        yield draws.randint(2, 4), [draws.choice(pool) for _ in range(draws.randint(4, 9))]


@pytest.mark.parametrize("method", ["bundle", "good", "table"])
def test_each_exact_search_finds_the_share_and_no_more(method):
    for n, values in small_instances(3):
        goods, share = tuple(sorted(values, reverse=True)), brute_share(values, n)

        def cover(target, goods=goods, n=n):
            if method == "table":
                return cover_by_table(goods, n, target)
            return getattr(covering, f"_by_{method}")(goods, n, target, covering.Work(10**9), set())

        split = cover(share)
        assert (min(map(sum, split)), len(split)) == (share, n)
        assert sorted(value for bundle in split for value in bundle) == sorted(values)
        assert cover(share + 1) is None


@pytest.mark.parametrize("budget", [0, 300, 10**6])
def test_a_band_always_holds_the_share(budget):
    for n, values in small_instances(4):
        bands = many_value_shares(n, values, budget)
        for t in range(len(values) + 1):
            assert bands.lower[t] <= brute_share(values[:t], n) <= bands.upper[t]
            worths = [
                sum(v for v, home in zip(values, bands.split_at(t), strict=False) if home == b)
                for b in range(n)
            ]
            assert min(worths) == bands.lower[t]
        assert budget < 10**6 or bands.lower == bands.upper


@pytest.mark.parametrize(
    ("agents", "goods", "pool"),
    [
        (4, 20, range(1, 1001)),
        (4, 20, [*range(1, 31), *range(970, 1001)]),
        (6, 60, range(1, 11)),
        (6, 60, [5, 10] * 8 + [7, 9]),
    ],
)
def test_classroom_sizes_are_exact(agents, goods, pool):
    for seed in range(3):
        draws = random.Random(seed)
        stream = Stream.from_values({f"A{i}": draws.choices(pool, k=goods) for i in range(agents)})
        assert fairviz.run(stream).to_frame()["mms"].notna().all()


def test_a_bound_is_never_passed_off_as_the_share():
    result = fairviz.run(fairviz.generate(agents=10, goods=60, high=1000, interval=True))
    frame = result.to_frame()
    bounded = frame[frame["mms_lower"] < frame["mms_upper"]]
    assert len(bounded) > 0
    assert bounded[["mms", "mms_ratio"]].isna().all().all()
    t, agent = bounded.iloc[0][["t", "agent"]]
    step, i = result.step(int(t)), result.stream.names.index(agent)
    assert isinstance(step.mms[i], Bounds)
    assert step.mms_ratio[i] == Bounds(
        step.value[i] / step.mms[i].upper, step.value[i] / step.mms[i].lower
    )
    assert any("proven range" in trace.name for trace in result.figure().data)


def test_decimals_are_read_as_written():
    stream = Stream.from_values({"A": [0.1, 0.2, 0.3], "B": [0.1, 0.2, 0.3]})
    step = fairviz.replay(stream, "AAB").step(3)
    assert (step.value, step.ef) == ((Fraction(3, 10),) * 2, (1, 1))
