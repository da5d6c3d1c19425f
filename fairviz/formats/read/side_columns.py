"""Columns beside the goods that are on a scale of their own, as a survey's codes and flags are."""

from collections.abc import Sequence
from itertools import takewhile
from statistics import median_low

from fairviz.formats.read.contents import Column, Kind
from fairviz.formats.read.roles import Line, Lines, left_out
from fairviz.formats.read.sums import Summary, summary_of

_ROWS_BEYOND_CHANCE = 10
_LEVELS_OF_A_RATING = 4
_MOST_LEADING = 4
_CODES = {0, 1, 2}


def _is_whole(column: Column) -> bool:
    return all(each.denominator == 1 for each in column.amounts)


def own_scale(columns: Sequence[Column]) -> Lines:
    """With many agents, each good gets most of the ratings that there are."""
    numeric = [each for each in columns if each.amounts]
    if len(numeric) < max(4, len(columns)) or len(numeric[0].texts) < _ROWS_BEYOND_CHANCE:
        return {}
    if median_low(len(each.amounts) for each in numeric) < _LEVELS_OF_A_RATING:
        return {}
    are_whole = 4 * sum(map(_is_whole, numeric)) >= 3 * len(numeric)

    def oddity(column: Column) -> Line | None:
        if len(column.filled) < _ROWS_BEYOND_CHANCE:
            return None
        if len(column.amounts) == 1:
            return left_out("the same number for all", is_sure=False)
        if len(column.amounts) == 2 and _CODES.issuperset(column.amounts):
            return left_out("only two small numbers, like a code", is_sure=False)
        if are_whole and sum(each.denominator > 10 for each in column.amounts) > 5:
            return left_out("long decimals among whole numbers", is_sure=False)
        return None

    sides = [*takewhile(oddity, numeric), *takewhile(oddity, reversed(numeric))]
    return {each.index: line for each in sides if (line := oddity(each))}


def repeated_constants(columns: Sequence[Column]) -> Lines:
    """A quiz follows each question with its points, under the same heading each time."""
    constant = [each for each in columns if len(each.amounts) == 1 < len(each.filled)]
    headings = [each.heading for each in constant]
    repeated = [each for each in constant if each.heading and headings.count(each.heading) > 1]
    odd = left_out("one heading again and again, and the same number for all", is_sure=False)
    return {each.index: odd for each in repeated if len(repeated) < len(columns)}


def constants_beside(columns: Sequence[Column], found: Lines) -> Lines:
    """Such as "finished", at the side of the goods where other numbers are left out."""
    rest = [each for each in columns if each.index not in found]
    if len(rest) < 3 or len(rest[0].filled) < 3 or any(len(c.distinct) < 2 for c in rest[1:-1]):
        return {}
    sides = [rest[0]] * (rest[0].index > min(found, default=rest[0].index))
    sides += [rest[-1]] * (rest[-1].index < max(found, default=-1))
    odd = left_out("the same small number for all, beside others that are no goods", is_sure=False)
    return {each.index: odd for each in sides if each.distinct in ({"0"}, {"1"})}


def before_a_sum(columns: Sequence[Column]) -> Lines:
    """A tally may stand before the goods, and then what stands before it is seldom a good."""
    for k, column in enumerate(columns[1:_MOST_LEADING], 1):
        later = [each.texts for each in columns[k + 1 :]]
        if len(later) > k and summary_of(column.texts, later, is_named=False) is Summary.SUM:
            early = {c.index: left_out("it precedes a sum", is_sure=False) for c in columns[:k]}
            return early | {column.index: left_out("the sum of those after it", is_sure=False)}
    return {}


def beyond_dates(goods: Sequence[Column], others: Sequence[Column]) -> Lines:
    """A form's questions stand together, and its records of time lie outside them."""
    dates = [each.index for each in others if each.kind is Kind.DATE]
    beyond = [each for each in goods if dates and each.index > dates[-1]]
    odd = left_out("a date stands between it and the goods", is_sure=False)
    return {each.index: odd for each in beyond if len(goods) - len(beyond) > max(2, len(beyond))}
