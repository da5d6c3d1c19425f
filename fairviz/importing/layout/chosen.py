"""The roles that the user has given, which come before any that is inferred."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from fairviz.base.errors import InputError
from fairviz.importing.grid import Grid
from fairviz.importing.headers import declared_columns
from fairviz.importing.layout.roles import DROPPED, Line, Plan, Role
from fairviz.importing.layout.selectors import Axis
from fairviz.importing.options import ImportOptions

_LEADING_CELLS = 8


def axes(plan: Plan) -> tuple[Axis, Axis]:
    """The plan's rows and columns, which are the file's columns and rows if it is turned."""
    grid = plan.grid
    nouns = ("column", "row") if grid.is_transposed else ("row", "column")
    return (
        Axis(nouns[0], grid.row_numbers, lambda row: _labels(grid.rows[row][:_LEADING_CELLS])),
        Axis(nouns[1], grid.column_numbers, lambda c: (grid.rows[r][c] for r in plan.heading_rows)),
    )


def _labels(cells: Collection[str]) -> list[str]:
    """Picks the cells that could name a row, which its numbers cannot."""
    return [cell for cell in cells if any(map(str.isalpha, cell))]


def apply_choices(plan: Plan, options: ImportOptions, goods: Collection[str] = ()) -> None:
    """Gives lines the roles that options name. `drop` may also mean one of `goods`."""
    rows, columns = axes(plan)
    is_turned = plan.grid.is_transposed
    if options.headings:
        plan.heading_rows = sorted(rows.each(options.headings, "take headings from"))
    for selector in map(str, options.drop):
        # A good's whole name means that good, whichever way round the file is.
        if selector in goods and not columns.exactly(selector):
            plan.unmatched.append(selector)
        elif found := columns.exactly(selector) or ([] if is_turned else columns.find(selector)):
            plan.columns |= dict.fromkeys(found, DROPPED)
        elif is_turned and (found := rows.find(selector)):
            plan.rows |= dict.fromkeys(found, DROPPED)
        else:
            plan.unmatched.append(selector)
    file_rows, their_lines = (columns, plan.columns) if is_turned else (rows, plan.rows)
    their_lines |= dict.fromkeys(file_rows.each(options.drop_rows, "leave out"), DROPPED)
    agents, kept = (options.keep_rows, options.keep)[:: -1 if is_turned else 1]
    plan.name_order = columns.each(options.names, "take names from")
    for lines, found, role in (
        (plan.rows, rows.each(agents, "keep"), Role.AGENT),
        (plan.rows, plan.heading_rows if options.headings else [], Role.HEADING),
        (plan.columns, columns.each(kept, "keep"), Role.GOOD),
        (plan.columns, plan.name_order, Role.NAME),
    ):
        lines |= dict.fromkeys(found, Line(role, is_chosen=True))


def indented(grid: Grid, selectors: Sequence[str | int]) -> Grid:
    """Moves the cells of these rows one place to the right."""
    moved = axes(Plan(grid))[0].each(selectors, "indent")
    if full := [row for row in moved if grid.rows[row][-1]]:
        raise InputError(f"cannot indent {grid.row_place(full[0])}: its last cell is not empty")
    rows = [["", *row[:-1]] if k in moved else row for k, row in enumerate(grid.rows)]
    return replace(grid, rows=rows) if moved else grid


def declare_ends(plan: Plan) -> None:
    """Give their roles to the columns that the file itself heads high and low."""
    if plan.heading_rows:
        tops, good = plan.grid.rows[plan.heading_rows[0]], Line(Role.GOOD)
        free = [c for c in range(plan.grid.width) if plan.columns.get(c, good) == good]
        for end, k in declared_columns([tops[c] for c in free]).items():
            plan.columns[free[k]] = Line(Role(end))


def require_agents(plan: Plan, rows: Collection[int]) -> None:
    if not rows:
        last = plan.heading_rows[-1:] and plan.grid.row_place(plan.heading_rows[-1])
        why = f"nothing follows the names in {last}" if last else "every row is left out"
        raise InputError(f"there are no agents: {why}")
