"""The stage's piles, levels and sentences agree with the measures, in every agent's eyes."""

import random
from fractions import Fraction

import pytest

import fairviz
from fairviz import Bounds, Stream
from fairviz.charts.style import brief_names
from fairviz.fairness.measures import MEASURES
from tests.player.node import printed_by_node

MOST_PILES = 4
LIFTS = {"ef1": 1, "ef2": 2}
NAMES = ["Ada", "Bo", "Cleo", "Dev", "Eve", "Fay", "Gus"]
VALUES = [[5, 1], [1, 0], [0], [3], [Fraction(7, 3), Fraction(1, 2)], [0, 1, 2, 4, 9], [10**25, 3]]


def random_run(seed):
    """Gives goods away at random, so that envy of every kind turns up. Some piles are merged."""
    rng = random.Random(seed)
    n, m = (2, 70) if seed % 5 == 0 else (rng.randint(1, 7), rng.randint(1, 14))
    levels = {name: rng.choice(VALUES) for name in NAMES[:n]}
    stream = Stream.from_values({name: rng.choices(each, k=m) for name, each in levels.items()})
    return fairviz.replay(stream, rng.choices(NAMES[:n], [rng.random() for _ in range(n)], k=m))


def stages_of(runs):
    return printed_by_node("web/player/stage/print_piles.testing.ts", runs)


def size(blocks):
    return sum(block["size"] for block in blocks)


def ends(amount):
    return (amount.lower, amount.upper) if isinstance(amount, Bounds) else (amount, amount)


def check_piles(run, t, eyes, measure, piles):
    values, n = run.stream.valuations[eyes].values, run.measures.n
    bundles = [
        sorted(int(values[good]) for good in range(t) if run.measures.recipients[good] == owner)
        for owner in range(n)
    ]
    own, lifts = sum(bundles[eyes]), LIFTS.get(measure, 0)
    assert len(piles) == min(n, MOST_PILES)
    assert eyes in [pile["owner"] for pile in piles]
    for pile in piles:
        bundle = bundles[pile["owner"]]
        best = bundle[::-1][: lifts if sum(bundle) > own else 0]
        assert (int(pile["worth"]), pile["count"]) == (sum(bundle), len(bundle))
        assert int(pile["rest"]) == sum(bundle) - sum(best)
        assert [block["size"] for block in pile["lifted"]] == [*map(float, best)]
        slack = 1e-9 * sum(bundle)
        assert size(pile["blocks"]) == pytest.approx(int(pile["rest"]), abs=slack)
    tallest = max(int(pile["rest"]) for pile in piles)
    if measure in ("ef", "ef1", "ef2"):
        seen = Fraction(own, tallest) if tallest > own else 1
        assert run.measures.amount(measure, eyes, t) == seen


def check_levels(run, t, eyes, measure, sight):
    heights = {level["kind"]: level for level in sight["by"][measure]["levels"]}
    amount, own = run.measures.amount(measure, eyes, t), heights["held"]["least"]
    if measure == "mms" and amount is not None:
        assert own / heights["share"]["most"] == pytest.approx(float(ends(amount)[0]))
    if measure in ("prop", "prop1") and amount is not None:
        lent = int(sight["lent"]) if measure == "prop1" else 0
        assert (own + lent) / heights["even"]["most"] == pytest.approx(float(amount))


def check_story(run, t, eyes, measure, seen):
    amounts = [run.measures.amount(measure, i, t) for i in range(run.measures.n)]
    owed = {i: ends(amount)[0] for i, amount in enumerate(amounts) if amount is not None}
    if not MEASURES[measure].is_ratio:
        owed = {i: 1 - amount for i, amount in owed.items()}
    least, verdict = min(owed.values(), default=1), seen["story"]["verdict"]
    assert verdict["isUnfair"] == (least < 1)
    if least < 1:
        assert owed[NAMES.index(verdict["text"].split()[0])] == owed[seen["worstOff"]] == least
    if measure in LIFTS:
        assert ("the envy remains" in seen["story"]["why"]) == (amounts[eyes] < 1)


def check_split(run, t, eyes, split):
    values = run.stream.valuations[eyes].values
    assert int(split[-1]["worth"]) == run.measures.share_bounds[0][eyes, t]
    for pile in split:
        assert size(pile["blocks"]) == pytest.approx(int(pile["worth"]))
    goods = [block["good"] for pile in split for block in pile["blocks"] if "good" in block]
    assert len(set(goods)) == len(goods)
    assert all(good < t for good in goods)
    if run.measures.n <= MOST_PILES:
        assert sum(int(pile["worth"]) for pile in split) == sum(map(int, values[:t]))


def test_the_piles_agree_with_the_measures():
    runs = [random_run(seed) for seed in range(40)]
    for run, sights in zip(runs, stages_of(runs), strict=True):
        for sight in sights:
            t, eyes = sight["t"], sight["eyes"]
            check_split(run, t, eyes, sight["split"])
            for measure, seen in sight["by"].items():
                check_piles(run, t, eyes, measure, seen["piles"])
                if t:
                    check_levels(run, t, eyes, measure, sight)
                    check_story(run, t, eyes, measure, seen)


def test_a_share_that_is_only_bounded_is_a_band_and_says_so():
    run = fairviz.run(fairviz.generate(agents=10, goods=45, high=1000, interval=True))
    kinds = set()
    for sight in stages_of([run])[0]:
        seen, share = sight["by"]["mms"], run.measures.share(sight["eyes"], sight["t"])
        is_band = any(level["least"] < level["most"] for level in seen["levels"])
        assert is_band == ("not known" in seen["story"]["why"]) == isinstance(share, Bounds)
        kinds.add(is_band)
    assert kinds == {True, False}


def test_one_scale_serves_a_short_run_and_a_long_one_seldom_changes_it():
    runs = [fairviz.run(fairviz.example()), fairviz.run(fairviz.generate(agents=2, goods=400))]
    scales = [[each["full"] for each in sights if each["eyes"] == 0] for sights in stages_of(runs)]
    assert len(set(scales[0])) == 1
    assert 1 < len(set(scales[1])) <= 3
    assert scales[1] == sorted(scales[1])


def test_the_sentence_names_the_pile_that_breaks_ef1_and_not_the_tallest():
    stream = Stream.from_pattern("LLL HLL LLL LLL LLL")
    run = fairviz.replay(stream, ["Ada", "Bo", "Cleo", "Cleo", "Cleo"])
    assert stages_of([run])[0][-3]["by"]["ef1"]["story"]["why"] == (
        "Ada holds 1, and values Cleo's pile at 3. Lift off its best good, and it is still "
        "worth 2: the envy remains (beyond EF1)."
    )


@pytest.mark.parametrize(
    ("names", "brief"),
    [
        (["Ada", "Bo Li"], ["Ada", "Bo Li"]),
        (["Samantha Okonkwo", "Samuel Lindqvist", "Bo Li"], ["Samantha", "Samuel", "Bo Li"]),
        (["Food bank North", "Food bank South"], ["North", "South"]),
        (["Food bank number 1", "Food bank number 2"], ["Food 1", "Food 2"]),
        (["The north food bank", "The south food bank"], ["1: The north…", "2: The south…"]),
    ],
)
def test_brief_names_tell_agents_apart(names, brief):
    assert brief_names(names) == brief
