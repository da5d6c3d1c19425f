"""Rows or columns whose cells are unlike those of the others. That is never more than suspected."""

from collections.abc import Sequence
from statistics import median_low

from fairviz.importing.layout.contents import Column
from fairviz.importing.layout.frame import counts_up
from fairviz.importing.layout.roles import Line, Lines, Role, suspected
from fairviz.importing.values.cells import UNSAVED

_MOST_OF_A_RATING = 10
_SPREAD_OF_A_SCALE = 3
LEAST_PHONE_NUMBER = 10**6
_FAR_ABOVE = "its numbers are far above the rest"
_DEAR = Line(Role.GOOD, _FAR_ABOVE)


def has_digits(line: Column) -> bool:
    return any(text[0].isdigit() or text == UNSAVED for text in line.sample) or bool(line.amounts)


def _of_another_kind(lines: Sequence[Column]) -> Lines:
    """Finds words among numbers, or numbers among words. H and L go with numbers."""
    numeric = [each for each in lines if len(each.amounts) == len(set(each.sample)) > 0]
    worded = [each for each in lines if each.filled and not has_digits(each)]
    fewer, more = sorted((worded, numeric), key=len)
    if len(fewer) + len(more) < len(lines) or len(fewer) == len(more) or len(more) < 2:
        return {}
    if all(text.casefold() in ("h", "l", "high", "low") for c in worded for text in c.distinct):
        return {}
    reason = f"it holds {'words among numbers' if fewer is worded else 'numbers among words'}"
    return {each.index: suspected(reason) for each in fewer}


def outliers(lines: Sequence[Column]) -> Lines:
    found, numeric = _of_another_kind(lines), [each for each in lines if each.amounts]
    across = zip(*(each.texts for each in numeric), strict=True)
    if len(numeric) < 3 or all(len(set(cells)) <= 2 for cells in across):
        return found  # Each agent may have a high value of any size.
    tops = [each.amounts[-1] for each in numeric]
    top = max(1, *(each for each in tops if each <= _SPREAD_OF_A_SCALE * max(median_low(tops), 1)))
    for line in (each for each in numeric if len(each.filled) > 1):
        is_above = median_low(line.amounts) > top and line.amounts[-1] > _MOST_OF_A_RATING
        if len(line.filled) >= 5 and counts_up(line.filled):
            is_sure = len(line.filled) > max(top, 7)
            found[line.index] = suspected("its numbers count up one by one", is_sure=is_sure)
        elif is_above and top <= _MOST_OF_A_RATING:
            found[line.index] = suspected(_FAR_ABOVE, is_sure=line.holds_identifiers)
        elif line.amounts[0] > 100 * top:  # It is most likely a dear good, even in a form.
            is_id = line.holds_identifiers and line.amounts[0] >= LEAST_PHONE_NUMBER
            found[line.index] = suspected(_FAR_ABOVE, is_sure=True) if is_id else _DEAR
    return found
