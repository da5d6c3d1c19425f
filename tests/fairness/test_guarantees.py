"""Each check can fail, and says so at the right step."""

from fractions import Fraction

import numpy as np
import pytest

import fairviz
from fairviz import Agent, Good, Stream
from fairviz.fairness.checks import Floor, Status
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.guarantees import GUARANTEES

# The stream, who gets each good, and the first step at which the guarantee is broken.
WRONG = {
    "mms-by-type": ("LL LL HH HH", "0100", 4),
    "prop-quarter": ("LL LL HH HH", "0100", 4),
    "first-goods": ("LLL LLL", "00", 2),
    "goods": ("LL LL LL LL LL", "01000", 5),
    "high-goods": ("HH HH", "00", 2),
    "staircase": ("HHH HHH", "00", 2),
    "ef2": ("LL LL LL", "000", 3),
    "round-ef1": ("HH LL HH LL", "0101", 4),
    "round-mms": ("HH LL HH LL", "0101", 4),
    "round-sizes": ("LL LL", "00", 2),
    "round-acyclic": ("LH HL", "01", 2),
    "round-envy": ("HH LL HH LL", "0101", 4),
    "ctr-envy": ("HH LL", "10", 2),
    "half-ef1": ("HH LL HH LL", "0101", 4),
    "rich-ef": ("HH HH HH HH HH", "10000", 5),
    "rich-ef1": ("HH HH HH HH HH", "10000", 5),
    "rich-prop": ("HH HH HH HH HH HH HH", "1000000", 7),
    "rich-prop-pair": ("HH HH HH HH HH", "10000", 5),
    "needy-mms": ("LLL LLL LLL HHH HHH HHH", "012001", 6),
    "backward-ef1": ("HH LL HH", "010", 3),
    "backward-mms": ("HH LL HH", "010", 3),
    "spread-mms": ("LL LL", "00", 2),
    "spread-ef1": ("LL LL", "00", 2),
    "table-ef1": ("HH LL HH", "010", 3),
    "balancing-ef1": ("HH LL HH", "010", 3),
    "ef1-mms": ("HH LL HH", "010", 3),
    "like-ef1": ("HH LH HH", "000", 2),
    "like-mms": ("HH HH HH HH", "0100", 4),
    "splitting-ef1": ("HH LL HH", "010", 3),
    "splitting-mms": ("HH LL HH", "010", 3),
    "claim-ef2": ("LL LL LL", "000", 3),
    "claim-ef1": ("LL LL HH LL HH", "01000", 5),
    "claim-mms": ("LL LL HH HH", "0100", 4),
    "tested-half": ("LL LL HH LL HH", "01000", 5),
}


def statuses(key, stream, recipients):
    return GUARANTEES[key].check(Measures(stream, [*map(int, recipients)])).status.tolist()


@pytest.mark.parametrize("key", GUARANTEES)
def test_a_wrong_allocation_breaks_it(key):
    pattern, recipients, t = WRONG[key]
    stream = Stream.from_pattern(pattern, high=9, low=0 if key.startswith("like") else 1)
    assert statuses(key, stream, recipients).index(Status.BROKEN) == t


def test_violations_are_reported_with_their_step():
    result = fairviz.replay(
        Stream.from_pattern("LL LL"), ["Ada", "Ada"], held_to="deferred-priority"
    )
    assert result.violations == [(2, "first-goods"), (2, "goods"), (2, "mms-by-type")]
    assert set(result.step(2).violations) == {"first-goods", "goods", "mms-by-type"}


def test_half_ef1_is_a_promise_to_each_agent_not_to_the_allocation():
    stream = Stream.from_pattern("LLL LLL HHL LLL HHL LHH LLL LLH LLH", high=20)
    result = fairviz.replay(stream, [1, 2, 0, 2, 0, 1, 0, 1, 2], held_to="priority-matching")
    assert (result.step(5).ef1[1], result.step(8).ef1[2]) == (Fraction(1, 20), Fraction(2, 21))
    assert result.violations == []


@pytest.mark.parametrize(
    ("own", "status"),
    [("1.41421356237309505", Status.HOLDS), ("1.41421356237309504", Status.BROKEN)],
)
def test_the_loss_from_rounding_is_compared_exactly(own, status):
    """EF2 divided by √2, on either side of the root and closer than a float can tell."""
    stream = Stream(
        [Agent("A", 2, 1), Agent("B", 1, 1)],
        [Good(f"g{t}", [v, 1]) for t, v in enumerate([own, 2, 2, 2])],
    )
    assert statuses("ef2", stream, "0111")[4] == status


def test_no_ratio_is_promised_to_an_agent_with_zeros_among_many_values():
    stream = Stream.from_values({"A": [0, 1, 2, 3], "B": [3, 2, 1, 0]})
    assert set(statuses("mms-by-type", stream, "0000")) == {Status.NOT_DUE}


@pytest.mark.parametrize(
    ("lower", "upper", "status"),
    [(1, 2, Status.HOLDS), (2, 3, Status.UNDECIDED), (3, 4, Status.BROKEN)],
)
def test_only_the_lower_bound_on_a_share_can_break_a_guarantee(lower, upper, status):
    measures = Measures(Stream.from_pattern("L"), [0])
    measures.share_bounds = (np.array([[0, lower]]), np.array([[0, upper]]))
    assert Floor(measures, "mms", 1, 2).check().status[1] == status


def test_slack_is_not_hidden_by_the_cap_on_a_ratio():
    measures = Measures(Stream.from_pattern("HH HH LL LL"), [0, 1, 0, 1])
    assert GUARANTEES["round-ef1"].check(measures).readings()[4] == (
        "Ada holds 6 and is promised at least 1: a rival bundle less its best good."
    )
