"""Expected results from a separate brute-force implementation."""

import csv
import json
import re
from fractions import Fraction

import pytest

import fairviz
from tests.support import CASES


def table(name):
    return list(csv.DictReader((CASES / name).read_text().splitlines()))


@pytest.mark.parametrize("name", ["all-sixteen-blocks", "mixed-types", "tight-three-agents"])
def test_traces(cli, name):
    expected = json.loads((CASES / f"{name}.expected.json").read_text())
    result = cli(
        "run", CASES / f"{name}.stream.json", "--algorithm", expected["algorithm"], "--json"
    )
    actual = json.loads(result.out)
    assert (actual["algorithm"], actual["violations"]) == (expected["algorithm"], [])
    assert re.fullmatch(r"read .*; nothing is left out\n", result.err)
    for got, wanted in zip(actual["steps"], expected["steps"], strict=True):
        assert {key: got[key] for key in wanted} == wanted
        assert got["violations"] == []


@pytest.mark.parametrize("case", table("maximin.csv"), ids=lambda case: "-".join(case.values()))
def test_maximin(case):
    n, highs, lows, high, low, share, _ = map(int, case.values())
    stream = fairviz.Stream.from_pattern(
        " ".join(["H" * n] * highs + ["L" * n] * lows), high=high, low=low
    )
    assert fairviz.run(stream).step(highs + lows).mms[0] == share


@pytest.mark.parametrize(
    "case", table("perfect-play.csv"), ids=lambda case: "-".join(case.values())
)
def test_perfect_play(case):
    numbers = {key: int(case[key]) for key in ("agents", "high", "goods", "foresight")}
    assert fairviz.solve(measure=case["measure"], **numbers) == Fraction(case["ratio"])
