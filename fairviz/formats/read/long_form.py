"""One row for each pair: agent, good, value."""

from collections import Counter

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.base.wording import listed
from fairviz.formats.read.cells import is_blank, is_value
from fairviz.formats.read.grid import Grid
from fairviz.formats.read.headers import declared_columns, role, stem
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.table import Table

_PARTS = ("agent", "good", "value")


def _named_columns(grid: Grid) -> list[int] | None:
    roles = [role(heading) for heading in grid.rows[0]]
    if all(part in roles for part in _PARTS):
        return [roles.index(part) for part in _PARTS]
    return None


def _has_own_headings(grid: Grid, columns: list[int]) -> bool:
    return tuple(grid.rows[0][c].casefold() for c in columns) == _PARTS


def is_long(grid: Grid) -> bool:
    headings = [heading.casefold() for heading in grid.rows[0]]
    named = _named_columns(grid)
    # Our own wide tables start this way, whatever their goods are called.
    if headings[:3] == ["agent", "high", "low"]:
        return False
    if named is None and (grid.width != 3 or declared_columns(headings)):
        return False
    if named and _has_own_headings(grid, named):
        return True
    agents, goods = (grid.column(c)[1:] for c in (named or [0, 1])[:2])
    has_repeats = len(set(agents)) < len(agents)
    has_named_goods = not any(is_value(good) or is_blank(good) for good in set(goods))
    if named:  # Or a wide table's goods just happen to be called "paper" and "points".
        return has_repeats or has_named_goods
    if has_named_goods:
        return has_repeats
    # With numbered goods, only many repeats tell this from a two-good table with a repeated name.
    is_series = not is_value(headings[1]) and stem(headings[1]) == stem(headings[2])
    has_new_pairs = len(set(zip(agents, goods, strict=True))) == len(agents)
    return not is_series and has_new_pairs and len(agents) >= 2 * len(set(agents)) > 2


def read_long(grid: Grid, options: ImportOptions) -> Table:
    if grid.width < 3:
        raise ChoiceError("the long layout needs three columns: agent, good and value", "layout")
    notes = []
    columns = _named_columns(grid)
    if columns is None:
        columns = [0, 1, 2]
        notes.append(Note("took the first three columns as agent, good and value", "layout"))
    elif not _has_own_headings(grid, columns):
        names = listed([quoted(grid.rows[0][c]) for c in columns])
        notes.append(Note(f"took the columns {names} as agent, good and value", "layout"))
    agent_column, good_column, value_column = columns
    has_header = (
        not is_value(grid.rows[0][value_column]) if options.header is None else options.header
    )
    rows = range(has_header, len(grid.rows))
    for row in rows:
        for column in (agent_column, good_column):
            if not grid.rows[row][column]:
                raise InputError(f"{grid.place(row, column)} is blank, where a name should be")

    spelled = [(grid.rows[row][agent_column], grid.rows[row][good_column]) for row in rows]
    pairs = _one_spelling(spelled)
    if pairs != spelled:
        notes.append(Note("names that differ only in letter case are taken as one"))
    row_of: dict[tuple[str, str], int] = {}
    first_row: dict[str, int] = {}
    for row, pair in zip(rows, pairs, strict=True):
        first_row.setdefault(pair[0], row)
        if pair in row_of and options.repeats not in ("first", "last"):
            raise ChoiceError(
                f"{grid.row_place(row_of[pair])} and {grid.row_place(row)} both give a value for "
                f"agent {quoted(pair[0])} and good {quoted(pair[1])}; keep the first or the last",
                "repeats",
            )
        if pair not in row_of or options.repeats == "last":
            row_of[pair] = row
    agents, goods = list(first_row), list(dict.fromkeys(good for _, good in pairs))

    def cell(agent: int, good: int) -> str | None:
        row = row_of.get((agents[agent], goods[good]))
        return None if row is None else grid.rows[row][value_column]

    def place(agent: int, good: int) -> str:
        row = row_of.get((agents[agent], goods[good]))
        return "no row" if row is None else grid.place(row, value_column)

    declared = {
        kind: [grid.rows[row][column] for row in first_row.values()]
        for kind, column in declared_columns(list(grid.rows[0])).items()
        if has_header and column not in columns
    }
    table = Table(
        agents,
        goods,
        cell,
        place,
        highs=declared.get("high", ()),
        lows=declared.get("low", ()),
        notes=notes,
    )
    return table.transposed() if options.transpose else table


def _one_spelling(pairs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Merge "ada" into "Ada", unless that would repeat a pair: then they are two names."""
    usual: list[dict[str, str]] = [{}, {}]
    for side, spellings in enumerate(usual):
        for name, _ in Counter(pair[side] for pair in pairs).most_common():
            spellings.setdefault(name.casefold(), name)
    merged = [(usual[0][agent.casefold()], usual[1][good.casefold()]) for agent, good in pairs]
    return merged if len(set(merged)) == len(set(pairs)) else pairs
