"""A guarantee's reading is in plain words, and its numbers are true."""

import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Bounds, Stream
from fairviz.base.integers import integers
from fairviz.base.texts import Figures, written
from fairviz.fairness.checks import Status
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.runs.narration import rounding_notes
from tests.support import any_streams

FIGURE = r"≈?\d+(?:/\d+|(?:\.\d+)?(?:e[+-]\d+)?)"


def reading(stream, recipients, key):
    return written(GUARANTEES[key].check(Measures(stream, recipients)).readings(), len(recipients))


def says(text, square):
    """Whether the figure is the root of `square`: exactly, or nearly if it is marked so."""
    shown = Fraction(text.lstrip("≈")) ** 2
    return 0 < abs(shown - square) < square / 900 if "≈" in text else shown == square


@pytest.mark.parametrize(
    ("amount", "text"),
    [
        ("0", "0"),
        ("17/4", "4.25"),
        ("17/7", "≈2.429"),
        ("123456", "123456"),
        ("123456.7", "≈123457"),
        ("9.99999", "≈10"),
        ("0.0001", "0.0001"),
        ("1.5e-7", "1.5e-7"),
        (10**25, "1e+25"),
        (10**25 + 1, "≈1e+25"),
    ],
)
def test_a_figure_is_exact_or_marked(amount, text):
    top, bottom = Fraction(amount).as_integer_ratio()
    assert Figures.of(integers([top]), integers([bottom]))[0] == text


@pytest.mark.parametrize(
    ("key", "recipients", "text"),
    [
        (
            "mms-by-type",
            [0, 1, 0, 1],
            "Bo holds 6 and is promised at least 2: 1/3 of a share of 6.",
        ),
        (
            "mms-by-type",
            [0, 0, 0, 0],
            "Bo holds only 0, but is promised at least 2: 1/3 of a share of 6.",
        ),
        (
            "prop-quarter",
            [0, 1, 0, 1],
            "Bo holds 6 and is promised at least 1.5: 1/4 of the average bundle (6).",
        ),
        ("high-goods", [0, 1, 0, 1], "Bo holds 1 high good and is promised at least 1."),
        (
            "staircase",
            [0, 1, 0],
            "Bo has a patience of 4, and needs 1 to go next.",
        ),
        ("staircase", [0, 0], "Bo has a patience of 0, but needs 1 to go next."),
        ("staircase", [], "Bo has a patience of 2, and needs 2 to wait for 1 other."),
        (
            "ctr-envy",
            [0, 1, 1, 0],
            "Ada wins next time both want the same good. Ada envies someone.",
        ),
    ],
)
def test_the_wording(key, recipients, text):
    assert reading(Stream.from_pattern("HH HH HL LL"), recipients, key) == text


def test_a_promise_that_comes_to_no_round_figure_is_left_as_a_part():
    stream = Stream.from_pattern("LL LL")
    assert (
        reading(stream, [0, 1], "mms-by-type") == "Ada holds 1 and is promised 1/3 of a share of 1."
    )


@pytest.mark.parametrize(("high", "threshold"), [(9, "3"), (5, "≈2.236")])
def test_the_note_on_rounding_gives_the_threshold_as_a_number(high, threshold):
    agents = [fairviz.Agent("Ada", 7, 1), fairviz.Agent("Bo", high, 1)]
    (note,) = rounding_notes(Stream(agents, [fairviz.Good("jam", (7, 2))]))
    assert f"for Bo, anything over {threshold} counts as high" in note


@given(any_streams(most_goods=10), st.randoms())
def test_a_floors_reading_has_the_closest_agents_true_numbers(stream, draws):
    measures = Measures(stream, [draws.randrange(len(stream.agents)) for _ in stream.goods])
    for check in (guarantee.check(measures) for guarantee in GUARANTEES.values()):
        if (floor := check.floor) is None:
            continue
        readings = check.readings()
        for t in check.status.nonzero()[0].tolist():
            name, _, rest = written(readings, t).partition(" holds ")
            if not rest:
                assert check.status[t] == Status.HOLDS
                continue
            i, (held, *figures) = stream.names.index(name), re.findall(FIGURE, rest)
            level = floor.level(i, t).square
            whole = Fraction(
                int(measures.terms(floor.measure).bottom[i, t]), stream.valuations[i].scale
            )
            whole /= measures.n if floor.measure == "prop" else 1
            assert floor.due[i, t]
            assert says(held, measures.value(i, t) ** 2)
            is_worked_out = "at least" in rest
            expected = [level * whole**2] * is_worked_out
            expected += [level, whole**2] if level != 1 else [whole**2] * (not is_worked_out)
            assert all(says(*pair) for pair in zip(figures, expected, strict=True))
            assert "at least ≈" not in rest
            is_short = measures.value(i, t) ** 2 < level * whole**2
            assert ("but" in rest) == is_short == (check.status[t] == Status.BROKEN)


def test_a_share_that_is_only_bounded_is_given_as_a_range():
    result = fairviz.run(fairviz.generate(agents=10, goods=45, high=1000, interval=True))
    readings, ranges = result.promises.checks["mms-by-type"].readings(), 0
    for t in range(10, 46):
        name, _, rest = written(readings, t).partition(" holds ")
        share = result.step(t).mms[result.stream.names.index(name)]
        assert ("between" in rest) == isinstance(share, Bounds)
        if isinstance(share, Bounds):
            *_, least, most = re.findall(FIGURE, rest)
            assert says(least, share.lower**2)
            assert says(most, share.upper**2)
            ranges += 1
    assert ranges
