"""The roles that the user has given, which come before any that is inferred."""

from collections.abc import Collection

from fairviz.formats.read.options import ImportOptions
from fairviz.formats.read.roles import DROPPED, Line, Plan, Role
from fairviz.formats.read.selectors import Axis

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
    """Numbers in a row are its values, and must not be taken for its name."""
    return [cell for cell in cells if any(map(str.isalpha, cell))]


def apply_choices(plan: Plan, options: ImportOptions, goods: Collection[str] = ()) -> None:
    """`goods` are names that `drop` may mean, where goods are not columns."""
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
    if is_turned:
        plan.columns |= dict.fromkeys(columns.each(options.drop_rows, "leave out"), DROPPED)
    else:
        plan.rows |= dict.fromkeys(rows.each(options.drop_rows, "leave out"), DROPPED)
    agents, kept = (
        (options.keep, options.keep_rows) if is_turned else (options.keep_rows, options.keep)
    )
    plan.name_order = columns.each(options.names, "take names from")
    for lines, found, role in (
        (plan.rows, rows.each(agents, "keep"), Role.AGENT),
        (plan.rows, plan.heading_rows if options.headings else [], Role.HEADING),
        (plan.columns, columns.each(kept, "keep"), Role.GOOD),
        (plan.columns, plan.name_order, Role.NAME),
    ):
        lines |= dict.fromkeys(found, Line(role, is_chosen=True))
