"""The table of a matrix, or of lists of goods, once its roles are known."""

from collections.abc import Sequence
from dataclasses import replace

from fairviz.base.errors import InputError, quoted
from fairviz.base.limits import Limits
from fairviz.importing import headers
from fairviz.importing.doubts import Doubt, DoubtError
from fairviz.importing.layout.forms import shortened
from fairviz.importing.layout.list_form import NO_ANSWER, items_in, separator_in
from fairviz.importing.layout.naming import telling_apart
from fairviz.importing.layout.roles import Plan, Role
from fairviz.importing.options import ImportOptions
from fairviz.importing.table import Table
from fairviz.importing.values.cells import spelling
from fairviz.streams.stream import default_good_name

Places = dict[str, int]
"""Each good in an agent's list, and its place there from 1."""


def _agent(plan: Plan, number: int, row: int) -> str:
    """Names an agent. One with no name is called after its row, if the user has kept it."""
    if not plan.name_order:
        return f"Agent {number}"
    return plan.name_in(row) or plan.grid.row_place(row).capitalize() * plan.rows[row].is_chosen


def naming_rows(plan: Plan, options: ImportOptions) -> list[int]:
    """The rows of headings that name the goods: all, unless the last repeats them in words."""
    cells, tops = plan.grid.rows, plan.heading_rows
    if len(tops) < 2 or not plan.name_order or options.literal:
        return tops
    columns = plan.columns_that_are(Role.GOOD if plan.layout == "wide" else Role.VALUE)
    last = [cells[tops[-1]][c] for c in columns]
    is_enough = cells[tops[-1]][plan.name_order[0]] and all(last) and len(set(last)) == len(last)
    return tops[-1:] if is_enough else tops


def _headings(plan: Plan, columns: Sequence[int], options: ImportOptions) -> list[str]:
    tops, parts = naming_rows(plan, options), [[""] * len(columns)]
    for top in tops:
        texts = [plan.grid.rows[top][c] for c in columns]
        if top != tops[-1]:  # A merged cell has its text in its first column only.
            for k in range(1, len(texts)):
                texts[k] = texts[k] or texts[k - 1]
        parts.append(texts)
    return [" ".join(filter(None, each)) for each in zip(*parts, strict=True)]


def _share_names(plan: Plan, rows: Sequence[int], agents: Sequence[str]) -> bool:
    """Tells whether a column that is left out shows that two people have one name."""
    others = (plan.column(c, rows) for c in plan.columns_that_are(Role.OUT))
    return len(set(agents)) < len(agents) and telling_apart(agents, others) is not None


def _frame(plan: Plan) -> tuple[list[int], Table]:
    grid, rows = plan.grid, plan.rows_that_are(Role.AGENT)
    agents = [_agent(plan, number, row) for number, row in enumerate(rows, 1)]
    if plan.is_form:  # One who answers again may type the name with other capitals.
        spellings = {name.casefold(): name for name in reversed(agents)}
        agents = [spellings[name.casefold()] for name in agents]
    return rows, Table(
        agents=agents,
        goods=(),
        cell=lambda agent, good: None,
        agent_place=lambda agent: grid.row_place(rows[agent]),
        highs=plan.declared(Role.HIGH, rows),
        lows=plan.declared(Role.LOW, rows),
        # In a form's export, a later row with the same name is a change of mind.
        repeats="last" if plan.is_form and not _share_names(plan, rows, agents) else "rename",
    )


def wide_table(plan: Plan, options: ImportOptions) -> Table:
    grid, columns = plan.grid, plan.columns_that_are(Role.GOOD)
    (rows, table), headings = _frame(plan), _headings(plan, columns, options)
    if not columns and plan.columns_that_are(Role.OUT):
        raise InputError("there are no goods: every column is left out; keep those that are goods")
    for k, column in enumerate(columns):
        if plan.heading_rows and not headings[k]:
            headings[k] = grid.column_place(column)
            plan.note(f"{headings[k]} has no name, and is read as a good all the same", "drop")
    goods = [heading or default_good_name(k) for k, heading in enumerate(headings)]
    if plan.is_form and (short := shortened(goods)) != goods:
        goods = short
        plan.note(f"shortened the goods' names to what differs, as in {quoted(short[0])}", "form")
    return replace(
        table,
        goods=goods,
        cell=lambda agent, good: grid.rows[rows[agent]][columns[good]],
        cell_place=lambda agent, good: grid.place(rows[agent], columns[good]),
        good_place=lambda good: grid.column_place(columns[good]),
    )


def _a_row_for_each_tick(table: Table, lists: list[Places]) -> tuple[Table, list[Places]]:
    merged: dict[str, Places] = {}
    for name, places in zip(table.agents, lists, strict=True):
        own = merged.setdefault(name, {})
        for good in places:
            own.setdefault(good, len(own) + 1)
    names, place = list(merged), table.agent_place
    return replace(
        table, agents=names, agent_place=lambda k: place(table.agents.index(names[k]))
    ), list(merged.values())


def lists_table(plan: Plan, options: ImportOptions, limits: Limits) -> Table:
    """Makes a table from lists of goods. Its cells are places in a list, from 1, or ticks."""
    grid, (rows, table) = plan.grid, _frame(plan)
    columns = plan.columns_that_are(Role.VALUE)
    headings = dict(zip(columns, _headings(plan, columns, options), strict=True))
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
                lists[-1].setdefault(spellings.setdefault(spelling(item), item), place)
        limits.check_table(len(spellings), 0)
    goods = list(spellings.values())
    cells = (grid.rows[row][column] for row in rows for column in columns)
    if silence := next(filter(NO_ANSWER.fullmatch, cells), None):
        plan.note(f"{quoted(silence)} is not a good")
    has_repeats = len(set(table.agents)) < len(table.agents) and options.repeats != "rename"
    if is_one_list and not separator and has_repeats:
        if not (options.repeats or options.literal) and _share_names(plan, rows, table.agents):
            text = "rows with one name would be merged, but another column tells their people apart"
            raise DoubtError([Doubt(text, {"repeats": "rename"})])
        plan.note("rows with the same name are taken as one agent's", "repeats")
        table, lists = _a_row_for_each_tick(table, lists)

    is_whole = separator and len(goods) > 1 and all(len(x) in (0, len(goods)) for x in lists)
    says_so = is_one_list and headers.speaks_of_ranks(headings[columns[0]])
    is_ranking = are_choices or is_whole or says_so
    likelier = "ranks" if is_ranking and not options.literal else "ticks"
    plan.values = plan.needs_reading_as = options.values or likelier
    if plan.values not in ("ranks", "ticks"):
        text = "lists of goods can only be read as ranks or as ticks"
        raise DoubtError([Doubt(text, {"values": likelier})])

    def cell(agent: int, good: int) -> str:
        place = lists[agent].get(goods[good])
        return str(place or "") if plan.values == "ranks" else "yes" if place else "no"

    return replace(table, goods=goods, cell=cell, ranks=len(goods if is_one_list else columns))
