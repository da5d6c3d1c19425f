"""The table of a matrix, or of lists of goods, once its roles are known."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from fairviz.base.errors import InputError, quoted
from fairviz.base.limits import Limits
from fairviz.formats.read import headers
from fairviz.formats.read.doubts import Doubt, DoubtError
from fairviz.formats.read.list_form import NO_ANSWER, items_in, separator_in
from fairviz.formats.read.naming import shortened
from fairviz.formats.read.odd_columns import DATES
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.roles import Plan, Role, left_out
from fairviz.formats.read.table import Table
from fairviz.streams.stream import default_good_name

Places = dict[str, int]
"""Each good in an agent's list, and its place there from 1."""


def _agents(plan: Plan, rows: Sequence[int]) -> list[str]:
    """One who gave no name gets that of its row, if the user has chosen to keep it."""
    grid, names = plan.grid, []
    for number, row in enumerate(rows, 1):
        name = " ".join(filter(None, (grid.rows[row][c] for c in plan.name_order)))
        if not plan.name_order:
            name = f"Agent {number}"
        elif not name and plan.rows[row].is_chosen:
            name = grid.row_place(row).capitalize()
        names.append(name)
    return names


def _headings(plan: Plan, columns: Sequence[int]) -> list[str]:
    """Several rows of them are joined, unless the last repeats the first in words."""
    cells, tops = plan.grid.rows, plan.heading_rows
    if len(tops) > 1 and all(cells[tops[-1]][c] for c in [*plan.name_order[:1], *columns]):
        last = [cells[tops[-1]][c] for c in columns]
        if plan.name_order and len(set(last)) == len(last):
            return last
    parts = []
    for top in tops:
        texts = [cells[top][c] for c in columns]
        if top != tops[-1]:  # A merged cell has its text in its first column only.
            for k in range(1, len(texts)):
                texts[k] = texts[k] or texts[k - 1]
        parts.append(texts)
    return [" ".join(filter(None, each)) for each in zip(*parts, strict=True)] or [""] * len(
        columns
    )


def _frame(plan: Plan) -> tuple[list[int], Table]:
    grid, rows = plan.grid, plan.rows_that_are(Role.AGENT)
    agents, is_form = _agents(plan, rows), left_out(DATES) in plan.columns.values()
    if is_form:  # One who answers again may type the name with other capitals.
        spellings = {name.casefold(): name for name in reversed(agents)}
        agents = [spellings[name.casefold()] for name in agents]
    return rows, Table(
        agents=agents,
        goods=(),
        cell=lambda agent, good: None,
        agent_place=lambda agent: grid.row_place(rows[agent]),
        highs=plan.declared(Role.HIGH, rows),
        lows=plan.declared(Role.LOW, rows),
        is_transposed=grid.is_transposed,
        # In a form's export, a later row with the same name is a change of mind.
        repeats="last" if is_form else "rename",
    )


def wide_table(plan: Plan) -> Table:
    grid, columns, notes = plan.grid, plan.columns_that_are(Role.GOOD), []
    (rows, table), headings = _frame(plan), _headings(plan, columns)
    if not columns and plan.columns_that_are(Role.OUT):
        raise InputError("there are no goods: every column is left out; keep those that are goods")
    for k, column in enumerate(columns):
        if plan.heading_rows and not headings[k]:
            headings[k] = grid.column_place(column)
            notes.append(
                Note(f"{headings[k]} has no name, and is read as a good all the same", "drop")
            )
    goods = [heading or default_good_name(k) for k, heading in enumerate(headings)]
    if not plan.is_declared:
        if (short := shortened(goods)) != goods:
            notes.append(
                Note(
                    f"shortened the goods' names to the part that differs, as in {quoted(short[0])}"
                )
            )
        goods = short
        if goods and headers.is_only(goods[-1], headers.SUMMARY):
            notes.append(
                Note(f"{quoted(goods[-1])} may be a summary, but is read as a good", "drop")
            )
    return replace(
        table,
        goods=goods,
        cell=lambda agent, good: grid.rows[rows[agent]][columns[good]],
        cell_place=lambda agent, good: grid.place(rows[agent], columns[good]),
        good_place=lambda good: grid.column_place(columns[good]),
        notes=notes,
    )


def _spelling(item: str) -> str:
    return unicodedata.normalize("NFKC", item).casefold().rstrip(".")


def _a_row_for_each_tick(table: Table, lists: list[Places]) -> tuple[Table, list[Places]]:
    merged: dict[str, Places] = {}
    firsts: dict[str, int] = {}
    for index, (name, places) in enumerate(zip(table.agents, lists, strict=True)):
        firsts.setdefault(name, index)
        own = merged.setdefault(name, {})
        for good in places:
            own.setdefault(good, len(own) + 1)
    rows, note = list(firsts.values()), Note("rows with the same name are taken as one agent's")
    return replace(
        table,
        agents=list(merged),
        agent_place=lambda k: table.agent_place(rows[k]),
        notes=[*table.notes, note],
    ), list(merged.values())


def lists_table(plan: Plan, options: ImportOptions, limits: Limits) -> Table:
    """Its cells are places in an agent's list, from 1, or ticks."""
    grid, (rows, table) = plan.grid, _frame(plan)
    columns = plan.columns_that_are(Role.VALUE)
    headings = dict(zip(columns, _headings(plan, columns), strict=True))
    places = {c: headers.place_in(headings[c], is_heading=True) for c in columns}
    are_choices = len(columns) > 1 and all(places.values())
    columns.sort(key=lambda c: (places[c] or 0) if are_choices else 0)
    is_one_list = len(columns) == 1
    separator = separator_in([grid.rows[row][columns[0]] for row in rows]) if is_one_list else None
    spellings: dict[str, str] = {}
    lists: list[Places] = []
    for row in rows:
        lists.append({})
        for k, column in enumerate(columns, 1):
            for place, item in enumerate(items_in(grid.rows[row][column], separator), k):
                lists[-1].setdefault(spellings.setdefault(_spelling(item), item), place)
        limits.check_table(len(spellings), 0)
    goods = list(spellings.values())
    cells = (grid.rows[row][column] for row in rows for column in columns)
    if silence := next(filter(NO_ANSWER.fullmatch, cells), None):
        table = replace(table, notes=[*table.notes, Note(f"{quoted(silence)} is not a good")])
    if is_one_list and not separator and len(set(table.agents)) < len(table.agents):
        table, lists = _a_row_for_each_tick(table, lists)

    is_whole = (
        bool(separator)
        and len(goods) > 1
        and all(len(each) == len(goods) for each in lists if each)
    )
    is_ranking = (
        are_choices or is_whole or (is_one_list and headers.speaks_of_ranks(headings[columns[0]]))
    )
    plan.values = options.values or ("ranks" if is_ranking else "ticks")
    if plan.values not in ("ranks", "ticks"):
        raise DoubtError(
            [
                Doubt(
                    "lists of goods can only be read as ranks or as ticks",
                    {"values": "ranks" if is_ranking else "ticks"},
                )
            ]
        )

    def cell(agent: int, good: int) -> str:
        place = lists[agent].get(goods[good])
        if plan.values == "ranks":
            return str(place or "")
        return "yes" if place else "no"

    return replace(
        table, goods=goods, cell=cell, ranks=len(columns) if len(columns) > 1 else len(goods)
    )
