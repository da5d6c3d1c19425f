"""The one meaning that a table's cells have: numbers, ranks, words on a scale, or ticks."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from fairviz.base.errors import InputError, quoted
from fairviz.formats.read import scales
from fairviz.formats.read.cells import is_blank, is_number, is_value
from fairviz.formats.read.contents import amount_in
from fairviz.formats.read.doubts import Doubt
from fairviz.formats.read.headers import place_in, speaks_of_ranks
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.roles import Plan, Role
from fairviz.formats.read.table import Table

_MOST_CELLS_SAMPLED = 200_000
_LEAST_EVIDENCE = 6
"""Agents × (goods − 1). Fewer permutations than that arise by chance."""


def _rows(table: Table) -> Iterator[list[str]]:
    """The filled cells of each agent that has any, for as many as make a large sample."""
    goods = range(len(table.goods))
    for agent in islice(range(len(table.agents)), 2 + _MOST_CELLS_SAMPLED // (len(goods) + 1)):
        cells = (table.cell(agent, good) for good in goods)
        if row := [text for text in cells if text and not is_blank(text)]:
            yield row


def _texts(plan: Plan) -> set[str]:
    if plan.layout == "long":
        rows, columns = plan.rows_that_are(Role.ENTRY), plan.columns_that_are(Role.VALUE)
    else:
        rows, columns = plan.rows_that_are(Role.AGENT), plan.columns_that_are(Role.GOOD)
    return {plan.grid.rows[row][column] for row in rows for column in columns}


def _rank(text: str) -> int | None:
    number = amount_in(scales.labelled_number(text) or text)
    if number is None:
        return place_in(text)
    return int(number) if number.denominator == 1 else None


def _says_ranks(plan: Plan) -> bool:
    cells = plan.grid.rows
    columns = plan.columns_that_are(Role.VALUE if plan.layout == "long" else Role.GOOD)[:50]
    above = [" ".join(cells[row]) for row in range(min(plan.heading_rows, default=0))]
    tops = [" ".join(cells[row][c] for row in plan.heading_rows) for c in columns]
    return any(map(speaks_of_ranks, above[:20])) or bool(tops and all(map(speaks_of_ranks, tops)))


def _are_ranks(plan: Plan, table: Table, filled: set[str], asks_about_blanks: bool) -> bool:
    """Where they may be, but may as well be points, it adds a doubt."""
    if not filled or len(filled) > len(table.goods) + 10 or not all(map(_rank, filled)):
        return False
    if all(place_in(text) for text in filled):
        return True
    rows = [sorted(_rank(text) or 0 for text in row) for row in _rows(table)]
    ordered = [row for row in rows if row == list(range(1, len(row) + 1))]
    # One student in a class will give two goods the same rank.
    is_permuted = len(rows) - len(ordered) <= max(len(rows) // 5, int(len(rows) > 3))
    is_evident = sum(len(row) - 1 for row in ordered) >= _LEAST_EVIDENCE and len(ordered) > 1
    longest = max(map(len, ordered), default=0)
    # Blanks would stop the import anyway, so less will do.
    are_top_few = asks_about_blanks and len(ordered) == len(rows) > 1 and longest > 1
    if _says_ranks(plan):
        if not is_permuted:
            text = "the headings speak of ranks, with 1 the best, but some rows repeat or skip one"
            plan.doubts.append(Doubt(text, {"values": "ranks"}))
        return True
    if are_top_few or (is_permuted and is_evident and (longest > 2 or len(table.goods) > 2)):
        text = (
            "the agents mostly use each of 1, 2, 3, … once, so these may be ranks, with 1 the "
            "best, or else numbers, with more the better"
        )
        plan.doubts.append(Doubt(text, {"values": "ranks"}))
        return True
    return False


def _doubt_ranks_in_columns(plan: Plan, table: Table, filled: set[str]) -> None:
    ranks = set(map(str, range(1, len(table.agents) + 1)))
    is_evident = len(table.goods) > 1 and len(table.goods) * (len(ranks) - 1) >= _LEAST_EVIDENCE
    if (
        is_evident
        and len(ranks) > 2
        and filled == ranks
        and all(set(row) == ranks for row in _rows(table.transposed()))
    ):
        text = (
            "each good has each of 1, 2, 3, … once, so the table may be ranks, the other way round"
        )
        plan.doubts.append(
            Doubt(text, {"values": "ranks", "transpose": not plan.grid.is_transposed})
        )


def ranked(table: Table, options: ImportOptions, worst: int = 0) -> Table:
    """Rank 1 of m is worth m, and a good that is not ranked is worth 0."""
    top = table.ranks or max(len(table.goods), worst)

    def cell(agent: int, good: int) -> str | None:
        text = table.cell(agent, good)
        if text is None or is_blank(text):
            return "0" if options.blank is None else text
        rank = _rank(text)
        if rank is None and not is_number(text):
            return text
        if rank is None or not 1 <= rank <= top:
            raise InputError(
                f"{table.place(agent, good)}: {quoted(text)} is not a rank from 1 to {top}"
            )
        return str(top + 1 - rank)

    note = Note(
        f"read ranks: the first is worth {top}, each next one 1 less, and no rank 0", "values"
    )
    return replace(table, cell=cell, notes=[*table.notes, note])


def _is_reversed(labelled: dict[str, str]) -> bool:
    """As in "1 - Strongly agree"."""
    labels = {text.strip("0123456789()-–—:=. "): int(number) for text, number in labelled.items()}
    levels = scales.levels_of(labels)
    order = sorted(
        (number, levels[text.casefold()])
        for text, number in labels.items()
        if text.casefold() in levels
    )
    return len(order) > 1 and order[0][1] > order[-1][1]


def with_meaning(plan: Plan, table: Table, options: ImportOptions) -> Table:
    if plan.layout == "lists":
        note = Note(
            'took each good that an agent lists as a "yes", and the others as "no"', "values"
        )
        is_ranked = plan.values == "ranks"
        return ranked(table, options) if is_ranked else replace(table, notes=[*table.notes, note])
    if plan.is_declared and not options.values:
        return table
    texts, given = _texts(plan), {word.strip().casefold() for word in options.words}
    filled = {text for text in texts if not is_blank(text)}
    words = {text for text in filled if not is_number(text)}
    labelled = {
        text: number
        for text in words
        if text.casefold() not in given and (number := scales.labelled_number(text))
    }
    values = options.values
    if (
        not values
        and not given & {word.casefold() for word in words}
        and _are_ranks(plan, table, filled, options.blank is None and len(filled) < len(texts))
    ):
        values = "ranks"
    if not values and not words and plan.layout == "wide" and options.transpose is None:
        _doubt_ranks_in_columns(plan, table, filled)
    if not values and len(labelled) < 50 and _is_reversed(labelled):
        text = "the labels say that a smaller number is better, as with ranks"
        plan.doubts.append(Doubt(text, {"values": "ranks"}))
        values = "ranks"
    if values == "ranks":
        plan.values = values
        return ranked(
            table, options, min(max((_rank(text) or 0 for text in filled), default=0), 100)
        )

    scale = scales.levels_of(words - labelled.keys())
    signs = Counter(scale.get(word.casefold(), scales.is_tick(word) or -1) for word in filled)
    are_ticks = bool(signs[1]) and not signs[0] and not signs[-1] and "" in texts
    plan.values = values or (
        "ticks" if are_ticks else "words" if words - labelled.keys() else "numbers"
    )
    replaced, notes = dict(labelled), list(table.notes)
    if labelled:
        example = min(labelled)
        notes.append(
            Note(
                f"read a labelled number as that number: {quoted(example)} as {labelled[example]}",
                "words",
            )
        )
    if plan.values == "ticks":
        known = {
            text
            for text in filled
            if text.casefold() in scale or text.casefold() in given or is_value(text)
        }
        replaced = {
            text: "yes" if amount_in(text) != 0 else "no"
            for text in filled
            if text not in known or is_number(text)
        }
        if options.blank is None and "" in texts:
            replaced[""] = "no"
            notes.append(Note('read ticks: a blank cell is a "no"', "blank"))
    are_signs = filled and all(scales.is_on_a_scale(t) and not t.isalnum() for t in filled)
    if "?" in texts and are_signs and options.blank is None and "?" not in given:
        replaced["?"] = "maybe"
        notes.append(Note('read "?" among ticks as "maybe"', "blank"))

    def cell(agent: int, good: int) -> str | None:
        text = table.cell(agent, good)
        return text if text is None else replaced.get(text, text)

    return replace(table, cell=cell if replaced else table.cell, scale=scale, notes=notes)
