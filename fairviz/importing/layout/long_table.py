"""The table of a file in the long form."""

from collections import Counter

from fairviz.base.errors import quoted
from fairviz.base.wording import counted
from fairviz.importing.doubts import Doubt, DoubtError
from fairviz.importing.layout.roles import Plan, Role
from fairviz.importing.options import ImportOptions
from fairviz.importing.table import Table
from fairviz.importing.values.cells import spelling


def _name(agent: str) -> str:
    return agent.partition("\n")[0]


def long_table(plan: Plan, options: ImportOptions) -> Table:
    grid, rows = plan.grid, plan.rows_that_are(Role.ENTRY)
    agent_column, good_column, value_column = plan.long_columns
    blanks = [(r, c) for r in rows for c in (agent_column, good_column) if not grid.rows[r][c]]
    if blanks:
        places = list(dict.fromkeys(grid.row_place(row) for row, _ in blanks))
        others = f", as in {counted(len(places) - 1, 'more row')}" if places[1:] else ""
        text = f"{grid.place(*blanks[0])} is blank, where a name should be{others}"
        raise DoubtError([Doubt(text, {"drop_rows": places})])

    # Two people may share a name, so an agent is known by its own column as well.
    cells = grid.rows
    keys = [f"{plan.name_in(r) or cells[r][agent_column]}\n{cells[r][agent_column]}" for r in rows]
    spelled = [(key, cells[row][good_column]) for key, row in zip(keys, rows, strict=True)]
    pairs = _one_spelling(spelled)
    if pairs != spelled:
        plan.note("names that differ only in letter case or a final stop are taken as one")
    row_of: dict[tuple[str, str], int] = {}
    first_row: dict[str, int] = {}
    for row, pair in zip(rows, pairs, strict=True):
        first_row.setdefault(pair[0], row)
        if pair in row_of and options.repeats not in ("first", "last"):
            text = (
                f"{grid.row_place(row_of[pair])} and {grid.row_place(row)} both give a value for "
                f"agent {quoted(_name(pair[0]))} and good {quoted(pair[1])}; keep the first or last"
            )
            raise DoubtError([Doubt(text, {"repeats": "last"})])
        if pair not in row_of or options.repeats == "last":
            row_of[pair] = row
    agents, goods = list(first_row), list(dict.fromkeys(good for _, good in pairs))

    def cell(agent: int, good: int) -> str | None:
        row = row_of.get((agents[agent], goods[good]))
        return None if row is None else grid.rows[row][value_column]

    def place(agent: int, good: int) -> str:
        row = row_of.get((agents[agent], goods[good]))
        return "no row" if row is None else grid.place(row, value_column)

    return Table(
        list(map(_name, agents)),
        goods,
        cell,
        place,
        agent_place=lambda agent: grid.row_place(first_row[agents[agent]]),
        highs=plan.declared(Role.HIGH, first_row.values()),
        lows=plan.declared(Role.LOW, first_row.values()),
    )


def _one_spelling(pairs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Merge "ada" into "Ada", unless that would repeat a pair: then they are two names."""
    usual: list[dict[str, str]] = [{}, {}]
    for side, names in enumerate(usual):
        commonest: dict[str, str] = {}
        for name, _ in Counter(pair[side] for pair in pairs).most_common():
            names[name] = commonest.setdefault(spelling(name), name)
    merged = [(usual[0][agent], usual[1][good]) for agent, good in pairs]
    return merged if len(set(merged)) == len(set(pairs)) else pairs
