"""The one meaning that a table's cells have: numbers, ranks, words on a scale, or ticks."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import islice

from fairviz.base.errors import InputError, quoted
from fairviz.importing.doubts import Doubt
from fairviz.importing.headers import place_in, speaks_of_ranks
from fairviz.importing.layout.contents import amount_in
from fairviz.importing.layout.roles import Plan, Role
from fairviz.importing.options import ImportOptions, Note
from fairviz.importing.table import Table
from fairviz.importing.values import scales
from fairviz.importing.values.cells import is_blank, is_number, is_value

_MOST_CELLS_SAMPLED = 200_000
_AS_RANKS = {"values": "ranks"}
_LEAST_EVIDENCE = 6
"""Agents × (goods − 1). Fewer permutations than that arise by chance."""


def _rows(table: Table) -> Iterator[list[str]]:
    """Returns the filled cells of each agent that has any, for as many as make a large sample."""
    goods = range(len(table.goods))
    for agent in islice(range(len(table.agents)), 2 + _MOST_CELLS_SAMPLED // (len(goods) + 1)):
        cells = (table.cell(agent, good) for good in goods)
        if row := [text for text in cells if text and not is_blank(text)]:
            yield row


def _cell_columns(plan: Plan) -> list[int]:
    return plan.columns_that_are(Role.VALUE if plan.layout == "long" else Role.GOOD)


def _rank(text: str) -> int | None:
    number = amount_in(scales.labelled_number(text) or text)
    if number is None:
        return place_in(text)
    return int(number) if number.denominator == 1 else None


def _says_ranks(plan: Plan) -> bool:
    cells, columns = plan.grid.rows, _cell_columns(plan)[:50]
    above = [" ".join(cells[row]) for row in range(min(plan.heading_rows, default=0))]
    tops = [" ".join(cells[row][c] for row in plan.heading_rows) for c in columns]
    return any(map(speaks_of_ranks, above[:20])) or bool(tops and all(map(speaks_of_ranks, tops)))


def _are_ranks(plan: Plan, table: Table, filled: set[str]) -> bool:
    """Tells whether words show the cells to be ranks. Numbers alone only raise a suspicion."""
    if not filled or len(filled) > len(table.goods) + 10 or not all(map(_rank, filled)):
        return False
    if all(place_in(text) for text in filled):
        return True
    rows = [sorted(_rank(text) or 0 for text in row) for row in _rows(table)]
    ordered = [row for row in rows if row == list(range(1, len(row) + 1))]
    # One student in a class will give two goods the same rank.
    is_permuted = len(rows) - len(ordered) <= max(len(rows) // 5, int(len(rows) > 3))
    if _says_ranks(plan):
        if not is_permuted:
            text = "the headings speak of ranks, with 1 the best, but some rows repeat or skip one"
            plan.doubts.append(Doubt(text, _AS_RANKS))
        return True
    is_evident = sum(len(row) - 1 for row in ordered) >= _LEAST_EVIDENCE and len(ordered) > 1
    if not (is_permuted and is_evident and len(table.goods) > 2):
        return False
    text = "the agents mostly use each of 1, 2, 3, … once, so these may be ranks, with 1 the best"
    if plan.is_plain:
        plan.note(f"read more as better, but {text}", "values", _AS_RANKS)
    else:
        plan.doubts.append(Doubt(text, _AS_RANKS))
    return not plan.is_plain


def ranked(table: Table, options: ImportOptions, worst: int = 0) -> Table:
    """Turns ranks into values: rank 1 of m is worth m, and no rank is worth 0."""
    top = table.ranks or max(len(table.goods), worst)

    def cell(agent: int, good: int) -> str | None:
        text = table.cell(agent, good)
        if text is None or is_blank(text):
            return "0" if options.blank is None else text
        rank = _rank(text)
        if rank is None and not is_number(text):
            return text
        if rank is None or not 1 <= rank <= top:
            place = table.place(agent, good)
            raise InputError(f"{place}: {quoted(text)} is not a rank from 1 to {top}")
        return str(top + 1 - rank)

    text = f"read ranks: the first is worth {top}, each next one 1 less, and no rank 0"
    return replace(table, cell=cell, notes=[*table.notes, Note(text, "values")])


def _is_reversed(labelled: dict[str, str]) -> bool:
    """Tells whether labels make a small number the best, as in "1 - Strongly agree"."""
    numbers = {text.strip("0123456789()-–—:=. ").casefold(): int(n) for text, n in labelled.items()}
    order = sorted((numbers[word], level) for word, level in scales.levels_of(numbers).items())
    return len(order) > 1 and order[0][1] > order[-1][1]


def _as_ticks(filled: set[str], known: Collection[str]) -> dict[str, str]:
    """Reads any mark that has no value of its own as a yes, except the number 0."""
    marks = (t for t in filled if is_number(t) or not (t.casefold() in known or is_value(t)))
    return {text: "no" if amount_in(text) == 0 else "yes" for text in marks}


def with_meaning(plan: Plan, table: Table, options: ImportOptions) -> Table:
    if plan.layout == "lists" and plan.values == "ranks":
        return ranked(table, options)
    if plan.layout == "lists":
        plan.note('took each good that an agent lists as a "yes", and the others as "no"', "values")
        return table
    values = options.values
    if (plan.is_declared and not values) or (options.literal and values in (None, "numbers")):
        return table
    rows = plan.rows_that_are(Role.ENTRY if plan.layout == "long" else Role.AGENT)
    texts = {plan.grid.rows[row][column] for column in _cell_columns(plan) for row in rows}
    given = {word.strip().casefold() for word in options.words}
    filled = {text for text in texts if not is_blank(text)}
    words = {text for text in filled if not is_number(text)}
    unvalued = {text for text in words if text.casefold() not in given}
    replaced = {text: number for text in unvalued if (number := scales.labelled_number(text))}
    if not values and unvalued == words and _are_ranks(plan, table, filled):
        values = "ranks"
    if not values and len(replaced) < 50 and _is_reversed(replaced):
        plan.doubts.append(Doubt("the labels say that a smaller number is better", _AS_RANKS))
        values = "ranks"
    if values == "ranks":
        plan.values = plan.needs_reading_as = values
        worst = max((_rank(text) or 0 for text in filled), default=0)
        return ranked(table, options, min(worst, 100))

    scale = scales.levels_of(words - replaced.keys())
    signs = Counter(scale.get(word.casefold(), scales.is_tick(word) or -1) for word in filled)
    are_ticks = bool(signs[1]) and not signs[0] and not signs[-1] and "" in texts
    likeliest = "ticks" if are_ticks else "words" if words - replaced.keys() else "numbers"
    plan.values = values or likeliest
    if example := min(replaced, default=None):
        text = f"read a labelled number as that number: {quoted(example)} as {replaced[example]}"
        plan.note(text, "words")
    if plan.values == "ticks":
        replaced = _as_ticks(filled, {*scale, *given})
        if options.blank is None and "" in texts:
            replaced[""] = "no"
            plan.note('read ticks: a blank cell is a "no"', "blank")
    are_signs = filled and all(scales.is_on_a_scale(t) and not t.isalnum() for t in filled)
    if "?" in texts and are_signs and options.blank is None and "?" not in given:
        replaced["?"] = "maybe"
        plan.note('read "?" among ticks as "maybe"', "blank")
    if replaced or scale:
        plan.needs_reading_as = "ticks" if plan.values == "ticks" else "words"

    def cell(agent: int, good: int) -> str | None:
        text = table.cell(agent, good)
        return text if text is None else replaced.get(text, text)

    return replace(table, cell=cell if replaced else table.cell, scale=scale)
