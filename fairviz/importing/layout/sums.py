"""Whether a row or a column sums up the others."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from itertools import zip_longest

from fairviz.importing.headers import SUMMARY, is_only
from fairviz.importing.layout.contents import SAMPLE_SIZE, Amount, Column, amount_in
from fairviz.importing.layout.roles import Line, left_out, suspected
from fairviz.importing.values.cells import is_blank
from fairviz.importing.values.scales import is_tick

_ROUNDING = Fraction(1, 19)
_FEWEST_IN_A_SECTION, _COLUMNS_ADDED = 3, 8


def is_headed_as_one(line: Column) -> bool:
    """Tells whether it has a heading such as Total, or a place for a name with no name in it."""
    is_nameless = bool(line.headings) and not any(map(str.isalnum, line.heading))
    return is_nameless or is_only(line.heading, SUMMARY)


def _numbers(texts: Sequence[str]) -> list[Amount]:
    return [each for each in map(amount_in, texts) if each is not None]


def _mean(texts: Sequence[str]) -> Amount:
    numbers = _numbers(texts)
    return Fraction(sum(numbers), len(numbers) or 1)


def as_summary(line: Column, others: Sequence[Column]) -> Line | None:
    """Leaves out a sum or a mean that is headed as one, and only suspects any other."""
    places = [k for k, text in enumerate(line.texts) if not is_blank(text)][:SAMPLE_SIZE]
    own = [amount_in(line.texts[k]) for k in places]
    if len(others) < 2 or not places or None in own:
        return None

    def across(k: int) -> list[str]:
        return [other.texts[k] for other in others]

    def fits(summary: Callable[[list[str]], Amount], slack: Amount = 0) -> bool:
        misses = ((amount or 0) - summary(across(k)) for amount, k in zip(own, places, strict=True))
        return all(-slack <= miss <= slack for miss in misses)

    has_ticks = any(map(is_tick, across(places[0]) + across(places[-1])))
    if has_ticks and fits(lambda texts: sum(map(is_tick, texts))):
        return left_out("the count of the others' ticks")
    if fits(lambda texts: sum(_numbers(texts))) and any(own):
        reason = "the sum of the others"
    elif any(len(set(across(k))) > 1 for k in places[:10]) and fits(_mean, _ROUNDING):
        reason = "the mean of the others"
    else:
        return None
    if is_headed_as_one(line):
        return left_out(reason)
    is_beyond_chance = len(set(own)) > 2 and len(others) > 2
    return suspected(f"it is {reason}", is_sure=True) if is_beyond_chance else None


def subtotals(rows: Mapping[int, Sequence[str]]) -> list[int]:
    """Returns the rows that sum those since the last such row, if there are several."""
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
