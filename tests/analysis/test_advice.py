"""What Compare says and marks is true, by brute force."""

from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Bounds
from fairviz.analysis.advice import Criterion, advice
from fairviz.analysis.comparison import all_runs, most_welfare, score
from fairviz.analysis.ranking import Result, ranked, results_of, surely_best, unbeaten
from fairviz.analysis.scoreboard import scoreboard_data
from fairviz.analysis.tradeoff import tradeoff_data
from fairviz.base.exact import between, ends, percent_text
from fairviz.fairness.measures import MEASURES
from tests.support import any_streams

MMS = Criterion(MEASURES["mms"], "worst")
NAMES = ("deferred-priority", "round-robin", "greedy-welfare", "priority-matching")
thirds = st.sampled_from([Fraction(k, 3) for k in range(4)])
amounts = st.lists(thirds, min_size=1, max_size=2).map(lambda two: between(min(two), max(two)))


def results(*outcomes):
    """Gives each of NAMES in turn a fairness and a share. Only the last sees ahead."""
    return [
        Result(
            name,
            Fraction(fair) if isinstance(fair, str) else fair,
            Fraction(share),
            3 * (k == 3),
            False,
        )
        for k, (name, (fair, share)) in enumerate(zip(NAMES, outcomes, strict=False))
    ]


def truths(bounded):
    """Lists the extreme ways in which these amounts could turn out."""
    return list(product(*map(ends, bounded)))


def scores_of(stream):
    return [score(each) for each in all_runs(stream)]


@given(any_streams(most_goods=4))
def test_no_allocation_has_more_than_the_most_welfare_and_an_algorithm_reaches_it(stream):
    ways = product(*(good.values for good in stream.goods))
    reached = max(each.welfare for each in scores_of(stream))
    assert most_welfare(stream) == max(map(sum, ways)) == reached


@given(st.lists(amounts, min_size=1, max_size=4), st.sampled_from(["mms", "envy"]))
def test_the_best_is_marked_just_if_it_is_the_best_whatever_the_truth(bounded, measure):
    best = max if measure == "mms" else min
    expected = [all(way[i] == best(way) for way in truths(bounded)) for i in range(len(bounded))]
    assert surely_best(bounded, MEASURES[measure]) == expected


def test_ratios_that_are_one_float_are_told_apart():
    close = [Fraction(1, 3), Fraction(1, 3) + Fraction(1, 10**30)]
    assert float(close[0]) == float(close[1])
    assert surely_best(close, MMS.measure) == [False, True]
    found = results((close[0], 1), (close[1], "1/2"))
    assert advice(found, MMS).headline == "Round-robin is the fairest here, by MMS."
    assert len(tradeoff_data(found, MMS)["points"]) == 2


@given(
    st.lists(st.tuples(amounts, thirds), min_size=2, max_size=4), st.sampled_from(["mms", "envy"])
)
def test_the_headline_and_the_frontier_hold_whatever_the_truth(outcomes, name):
    found, measure, sign = results(*outcomes), MEASURES[name], 1 if name == "mms" else -1
    ways = [[sign * each for each in way] for way in truths([fair for fair, _ in outcomes])]
    headline = advice(found, Criterion(measure, "worst")).headline
    first = found.index(ranked(found, measure)[0])
    assert ("may be fairer" in headline) == any(way[first] < max(way) for way in ways)
    assert headline.startswith((found[first].title, "All do equally well"))
    if "is the fairest" in headline:
        assert all(sorted(way)[-2] <= way[first] for way in ways)
        assert any(way.count(way[first]) == 1 for way in ways)
    if "All do equally well" in headline:
        assert len(set(outcomes)) == 1

    def always_beats(j, i):
        pairs = [((way[j], found[j].share), (way[i], found[i].share)) for way in ways]
        return all(a != b and a[0] >= b[0] and a[1] >= b[1] for a, b in pairs)

    places = range(len(found))
    kept = [found[i] for i in places if not any(always_beats(j, i) for j in places)]
    assert unbeaten(found, measure) == kept


def test_the_advice_names_the_price_and_the_best_without_foresight():
    told = advice(results(("1/2", "9/10"), ("2/3", "1/2"), ("0", 1), ("1", "4/5")), MMS)
    assert told.headline == "Priority-Matching is the fairest here, by MMS."
    assert told.reasons == [
        "It leaves the worst-off agent with full MMS at the worst step.",
        "Its price is 20% of the total value. Greedy welfare loses none, but leaves 0 of MMS.",
        "Priority-Matching must see 3 goods ahead. "
        "If you cannot, Round-robin comes first, with 2/3 of MMS.",
    ]


def test_a_tie_goes_to_the_most_value_and_luck_is_called_luck():
    told = advice(results(("1/2", "1/2"), ("1/2", 1), ("0", 1)), MMS)
    assert told.headline == "Round-robin is as fair as any here, by MMS."
    assert told.reasons[0].endswith("So does Deferred-Priority, with less total value.")
    assert told.reasons[1].startswith("There is no price")
    lucky = Result("uniform-random", Fraction(1), Fraction(1), 0, False)
    assert "luck" in advice([lucky, *results(("0", 1))], MMS).reasons[0]


@pytest.mark.parametrize(
    ("part", "text"),
    [(0, "0%"), ("1/1000", "under 1%"), ("1/3", "≈33%"), ("999/1000", "over 99%"), (1, "100%")],
)
def test_a_percentage_is_exact_or_marked(part, text):
    assert percent_text(Fraction(part)) == text


@given(
    any_streams(most_goods=6), st.sampled_from(list(MEASURES)), st.sampled_from(["worst", "final"])
)
def test_the_table_the_picture_and_the_headline_agree_with_the_runs(stream, name, when):
    scores, measure = scores_of(stream), MEASURES[name]
    table, board = scoreboard_data(scores, when, name), fairviz.compare(stream)
    by_title = {each.title: each.algorithm for each in all_runs(stream)}
    rows = board.loc[[by_title[row["title"]] for row in table["rows"]]]
    assert sorted(rows.index) == sorted(board.index)
    columns = {column["title"]: column["cells"] for column in table["numbers"]}
    wanted = {each.label: f"{when}_{key}" for key, each in MEASURES.items()}
    for title, column in (wanted | {"Total value": "welfare"}).items():
        values = list(rows[column])
        is_alike, best = len(set(values)) == 1, (min if title == "Envy" else max)(values)
        if is_alike and title != measure.label:
            assert title not in columns
            assert f"{title.lower()} is" in table["note"].lower()
        else:
            assert [cell["isBest"] for cell in columns[title]] == [
                v == best and not is_alike for v in values
            ]

    found = results_of(scores, name, when, most_welfare(stream))
    picture = tradeoff_data(found, Criterion(measure, when))
    points, top_row = picture["points"], table["rows"][0]["title"]
    assert sorted(each["title"] for point in points for each in point["names"]) == sorted(by_title)
    assert len(points) == len(set(zip(board[f"{when}_{name}"], board["welfare"], strict=True)))
    assert all(0 <= place <= 1 for point in points for place in (point["x"], *point["y"]))
    assert points[0]["names"][0]["title"] == top_row
    assert points[0]["y"][0] == max(point["y"][0] for point in points)
    assert picture["headline"].startswith((top_row, "All do equally well"))


def test_a_bound_is_never_shown_as_exact():
    scores = scores_of(fairviz.example("tight"))[:2]
    for each in scores:
        each.final["mms"] = Bounds(Fraction(1, 4), Fraction(3, 4))
    (mms,) = (c for c in scoreboard_data(scores, "final", "ef1")["numbers"] if c["title"] == "MMS")
    assert mms["cells"] == [{"text": "1/4 to 3/4", "bar": [0.25, 0.75], "isBest": False}] * 2
    found = results_of(scores, "mms", "final", Fraction(1000))
    picture = tradeoff_data(found, Criterion(MMS.measure, "final"))
    assert "may be fairer" in picture["headline"]
    assert "between 1/4 and 3/4" in picture["reasons"][0]
    for point in picture["points"]:
        assert point["y"] == [0.25, 0.75]
        assert all("between 1/4 and 3/4" in name["note"] for name in point["names"])
