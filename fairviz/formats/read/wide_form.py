"""A matrix of values: one row an agent and one column a good, or the other way round."""

import re
from collections.abc import Sequence
from itertools import pairwise

from fairviz.base.errors import InputError, quoted
from fairviz.formats.read.cells import is_blank, is_number, is_value
from fairviz.formats.read.grid import Grid
from fairviz.formats.read.headers import declared_columns, role, stem
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.table import Table
from fairviz.streams.stream import default_good_name

_SUMMARIES = ("total", "totals", "sum", "average", "mean")


def read_wide(grid: Grid, options: ImportOptions) -> Table:
    grid, notes = _with_names_first(_with_corner(grid))
    has_header = _has_header(grid) if options.header is None else options.header
    has_labels = _has_labels(grid, has_header)
    if not has_header and options.header is None:
        notes.append(
            Note(f"{grid.row_place(0)} looks like values, so it is not taken as names", "header")
        )
    if not has_labels:
        notes.append(Note(f"{grid.column_place(0)} looks like values, so it is not taken as names"))

    transpose = options.transpose
    if transpose is None:
        transpose, is_sure = _agents_are_columns(grid, has_header and has_labels)
        if transpose or not is_sure:
            agents, goods = ("column", "row") if transpose else ("row", "column")
            notes.append(
                Note(f"took each {agents} as an agent and each {goods} as a good", "transpose")
            )
    if transpose:
        grid, has_header, has_labels = grid.transposed(), has_labels, has_header
    return _table(grid, has_header, has_labels, options, notes)


def _table(
    grid: Grid, has_header: bool, has_labels: bool, options: ImportOptions, notes: list[Note]
) -> Table:
    headings = list(grid.rows[0]) if has_header else [""] * grid.width
    body = grid.rows[has_header:]
    if not body:
        raise InputError(f"there are no agents: nothing follows the names in {grid.row_place(0)}")
    label = 0 if has_labels else -1
    while has_labels and headings[label] in options.drop and label + 1 < grid.width:
        label += 1
    declared = {kind: label + 1 + c for kind, c in declared_columns(headings[label + 1 :]).items()}
    columns = [c for c in range(label + 1, grid.width) if c not in declared.values()]
    if grid.width == 1 and has_labels:
        raise InputError("found only one column; separate cells with commas, semicolons or tabs")
    for c in columns:
        if has_header and not headings[c]:
            headings[c] = grid.column_place(c)
            notes.append(
                Note(f"{headings[c]} has no name, and is read as a good all the same", "drop")
            )

    table = Table(
        agents=[row[label] if has_labels else f"Agent {i}" for i, row in enumerate(body, 1)],
        goods=[headings[c] or default_good_name(index) for index, c in enumerate(columns)],
        cell=lambda agent, good: body[agent][columns[good]],
        cell_place=lambda agent, good: grid.place(agent + has_header, columns[good]),
        agent_place=lambda agent: grid.row_place(agent + has_header),
        good_place=lambda good: grid.column_place(columns[good]),
        highs=[row[declared["high"]] for row in body] if "high" in declared else (),
        lows=[row[declared["low"]] for row in body] if "low" in declared else (),
        label_columns=[heading for heading in headings[: label + 1] if heading],
        is_transposed=grid.is_transposed,
        notes=notes,
    )
    for names, kind, option in (
        (table.agents, "an agent", "pick"),
        (table.goods, "a good", "drop"),
    ):
        if names and not declared and names[-1].casefold() in _SUMMARIES:
            notes.append(
                Note(f"{quoted(names[-1])} may be a summary, but is read as {kind}", option)
            )
    return table


def _with_corner(grid: Grid) -> Grid:
    """R leaves the corner out, so that its header is one cell short."""
    header, body = grid.rows[0], grid.rows[1:]
    is_short = bool(body) and header[0] and not header[-1] and all(row[-1] for row in body)
    if not is_short or role(header[0]) or is_value(header[0]) or stem(header[0]) != stem(header[1]):
        return grid
    return Grid([["", *header[:-1]], *body], grid.row_numbers, grid.column_numbers)


def _with_names_first(grid: Grid) -> tuple[Grid, list[Note]]:
    """Find a column of names that follows the values, or a column of row numbers or times."""
    headings, first = grid.rows[0], grid.column(0)[1:]
    if not first or not (_all_values(first) or headings[0].casefold() == "timestamp"):
        return grid, []
    for c in range(1, grid.width):
        if role(headings[c]) in ("agent", "label") and not any(
            map(_is_value_or_blank, grid.column(c)[1:])
        ):
            has_numbers = _is_corner(headings[0])
            others = [other for other in range(has_numbers, grid.width) if other != c]
            skipped = f", and skipped {grid.column_place(0)}" * has_numbers
            return grid.with_columns([c, *others]), [
                Note(f"took names from {grid.column_place(c)}{skipped}")
            ]
    return grid, []


def _is_value_or_blank(cell: str) -> bool:
    return is_value(cell) or is_blank(cell)


def _counts_up(labels: Sequence[str]) -> bool:
    """Like 1, 2, 3: far more likely names than values."""
    if len(labels) < 3 or not all(re.fullmatch(r"[0-9]{1,12}(\.0)?", each) for each in labels):
        return False
    return all(float(b) == float(a) + 1 for a, b in pairwise(labels))


def _all_values(cells: Sequence[str]) -> bool:
    return all(map(_is_value_or_blank, set(cells)))


def _is_corner(text: str) -> bool:
    return (
        not text
        or role(text) is not None
        or (not is_value(text) and bool(re.search(r"[\\/]", text)))
    )


def _has_header(grid: Grid) -> bool:
    corner, *headings = grid.rows[0]
    if not headings or _is_corner(corner) or not _all_values(headings) or _counts_up(headings):
        return True
    # A word above a column of numbers is a heading.
    return not is_value(corner) and len(grid.rows) > 1 and _all_values(grid.column(0)[1:])


def _has_labels(grid: Grid, has_header: bool) -> bool:
    corner, labels = grid.rows[0][0], grid.column(0)[has_header:]
    if not _all_values(labels):
        return True
    if not has_header:
        return False
    if _is_corner(corner) or _counts_up(labels):
        return True
    if grid.width == 1 or stem(corner) == stem(grid.rows[0][1]) or len(set(labels)) < len(labels):
        return False
    # Numbers that identify agents rarely turn up again as values.
    values = {cell for row in grid.rows[1:] for cell in row[1:]}
    return not (values & set(labels)) and all(map(is_number, labels))


def _agents_are_columns(grid: Grid, has_corner: bool) -> tuple[bool, bool]:
    """The likelier orientation, and whether the table settles it."""
    if not has_corner:
        return False, False
    corner, *headings = grid.rows[0]
    if declared_columns(headings):
        return False, True
    if len(declared_columns(grid.column(0)[1:])) == 2:
        return True, True
    return role(corner) == "good", role(corner) in ("agent", "good")
