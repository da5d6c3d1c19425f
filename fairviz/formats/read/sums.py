"""Whether a row or a column sums up the others."""

from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from fractions import Fraction
from itertools import zip_longest

from fairviz.formats.read.cells import is_blank
from fairviz.formats.read.contents import SAMPLE_SIZE, Amount, amount_in
from fairviz.formats.read.scales import is_tick

_ROUNDING, _FLOAT_ERROR = Fraction(1, 19), Fraction(1, 10**6)
_FEWEST_IN_A_SECTION, _COLUMNS_ADDED = 3, 8


class Summary(Enum):
    NONE = "", False
    SUM = "sum", True
    MAYBE_SUM = "sum", False
    MEAN = "mean", True
    MAYBE_MEAN = "mean", False
    COUNT = "count", True

    def __init__(self, word: str, is_sure: bool) -> None:
        self.word, self.is_sure = word, is_sure


def _numbers(texts: Sequence[str]) -> list[Amount]:
    return [each for each in map(amount_in, texts) if each is not None]


def _mean(texts: Sequence[str]) -> Amount:
    numbers = _numbers(texts)
    return Fraction(sum(numbers), len(numbers) or 1)


def summary_of(line: Sequence[str], others: Sequence[Sequence[str]], *, is_named: bool) -> Summary:
    """Unless its name says so too, it takes enough numbers to rule out chance."""
    places = [k for k, text in enumerate(line) if not is_blank(text)][:SAMPLE_SIZE]
    if len(others) < 2 or not places or any(amount_in(line[k]) is None for k in places):
        return Summary.NONE

    def across(k: int) -> list[str]:
        return [other[k] for other in others]

    def fits(summary: Callable[[list[str]], Amount], slack: Amount = 0) -> bool:
        misses = ((amount_in(line[k]) or 0) - summary(across(k)) for k in places)
        return all(-slack <= miss <= slack for miss in misses)

    if fits(lambda texts: sum(_numbers(texts))):
        added = sum(sum(map(bool, _numbers(across(k)))) > 1 for k in places[:100])
        if is_named or (added > 2 and len(others) > 2):
            return Summary.SUM
        if added > 1 and added + len(others) > 4:
            return Summary.MAYBE_SUM
    if any(map(is_tick, across(places[0]) + across(places[-1]))) and fits(
        lambda t: sum(map(is_tick, t))
    ):
        return Summary.COUNT
    is_varied = len(others) > 2 and sum(len(set(across(k))) > 1 for k in places[:10]) > 2
    if is_varied and not is_named and _are_whole([line]) and fits(_mean):
        return Summary.MAYBE_MEAN
    is_fine = len(places) > 2 and not _are_whole([line])
    if is_varied and is_fine and len(places) > 3 and fits(_mean, _FLOAT_ERROR):
        return Summary.MEAN
    return (
        Summary.MEAN
        if (is_named or is_fine) and fits(_mean, _ROUNDING) and (is_named or _are_whole(others))
        else Summary.NONE
    )


def subtotals(rows: Mapping[int, Sequence[str]]) -> list[int]:
    """The rows that sum those since the last such row, if there are several."""
    found, totals, count = [], list[Amount](), 0
    for row, texts in rows.items():
        amounts = [amount_in(text) or 0 for text in texts[:_COLUMNS_ADDED]]
        if count >= _FEWEST_IN_A_SECTION and amounts == totals and sum(map(bool, totals)) > 2:
            found.append(row)
            totals, count = [], 0
        elif any(amounts):
            totals = [a + b for a, b in zip_longest(totals, amounts, fillvalue=0)]
            count += 1
    return found if len(found) > 1 else []


def _are_whole(lines: Sequence[Sequence[str]]) -> bool:
    return all(
        each.denominator == 1
        for line in lines[:SAMPLE_SIZE]
        for each in _numbers(line[:SAMPLE_SIZE])
    )
