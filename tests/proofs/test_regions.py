"""The least foresight for two agents, against the searches and their checked certificates."""

import json
from fractions import Fraction
from itertools import combinations_with_replacement

import pytest

from fairviz import prove, verify
from fairviz.proofs.regions import least_foresight

RATIOS = [*map(Fraction, ("1", "11/10", "3/2", "19/10", "2", "21/10", "5"))]


@pytest.mark.slow
@pytest.mark.parametrize("high", [*combinations_with_replacement(RATIOS, 2)], ids=str)
def test_the_regions_agree_with_the_certificates(high):
    least = least_foresight(*high)
    assert least_foresight(*high[::-1]) == least
    for foresight in range(3):
        certificate = prove(high, foresight=foresight).certificate
        assert verify(certificate)
        assert (certificate["verdict"] == "kept") == (least is not None and foresight >= least)


@pytest.mark.parametrize("other", [None, Fraction(3, 2), Fraction(5)])
def test_a_low_value_of_zero_needs_no_foresight(other):
    assert (least_foresight(None, other), least_foresight(other, None)) == (0, 0)


@pytest.mark.parametrize(
    ("high", "words"),
    [("1,5", "need no foresight"), ("3/2,2", "with foresight 1"), ("3/2,3/2", "any fixed")],
)
def test_prove_names_its_theorem(cli, high, words):
    theorem = json.loads(cli("prove", "--high", high, "--json").out)["theorem"]
    assert words in theorem
    assert f"follows from the theorem that {theorem}." in cli("prove", "--high", high).out


def test_no_theorem_is_named_for_three_agents_or_for_no_verdict(cli):
    assert prove([1, 1, 5]).theorem is None
    assert prove([5, 5], foresight=1, moves=1).theorem is None
    said = cli("prove", "--high", "5,5", "--foresight", 1, "--moves", 1).out
    assert "Proved, though this search did not reach it" in said
