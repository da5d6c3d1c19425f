"""From a file's bytes to a `Table`. The content decides the format, not the file's name."""

import re
from collections import Counter
from dataclasses import replace

from fairviz.base.errors import InputError
from fairviz.base.limits import Limits
from fairviz.formats.read.cells import is_value
from fairviz.formats.read.grid import Grid, grid_of
from fairviz.formats.read.headers import role
from fairviz.formats.read.json_reader import read_json
from fairviz.formats.read.long_form import is_long, read_long
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.preflib import is_preflib, read_preflib
from fairviz.formats.read.table import Table
from fairviz.formats.read.text import decode, delimited_rows
from fairviz.formats.read.wide_form import read_wide
from fairviz.formats.read.workbook import is_workbook, read_workbook


def load_table(data: bytes, options: ImportOptions, limits: Limits) -> Table:
    limits.check_file(len(data))
    if is_workbook(data):
        grid, notes, _ = read_workbook(data, options.sheet, limits)
        table = replace(_read_grid(grid, options), decimal="point")
    else:
        text, notes = decode(data, options.encoding)
        table = _read_text(text, options, limits)
    if not table.agents:
        raise InputError("the file has no agents")
    return replace(table, notes=[*notes, *table.notes])


def _read_text(text: str, options: ImportOptions, limits: Limits) -> Table:
    if re.match(r"\s*(\{|\[\s*([\[{\]]|$))", text):
        table = read_json(text, options, limits)
    elif is_preflib(text):
        table = read_preflib(text, limits)
    else:
        rows, delimiter = delimited_rows(text)
        table = _read_grid(grid_of(rows, limits), options)
        return replace(table, decimal="comma" if delimiter == ";" else None)
    return table.transposed() if options.transpose else table


def _read_grid(grid: Grid, options: ImportOptions) -> Table:
    grid, notes = _without_captions(grid)
    is_long_form = is_long(grid) if options.layout is None else options.layout == "long"
    table = read_long(grid, options) if is_long_form else read_wide(grid, options)
    return replace(table, notes=[*notes, *table.notes])


def _without_captions(grid: Grid) -> tuple[Grid, list[Note]]:
    """Leave out titles above the table, and remarks below it."""
    filled = [len(row) - row.count("") for row in grid.rows]
    counts = Counter(count for count in filled if count > 1)
    if not counts:
        return grid, []
    usual = max(counts, key=lambda count: (counts[count], count))

    def is_title(index: int) -> bool:
        row = grid.rows[index]
        if index + 1 == len(filled):
            return False
        # It is a title only if what follows can still be a header, or another title.
        above_words = filled[index + 1] == 1 or not any(map(is_value, grid.rows[index + 1][1:]))
        if filled[index] == 1:
            return usual > 2 or above_words or not grid.rows[index + 1][0]
        is_comment = row[0].startswith("#") and len(row[0]) > 1
        is_sparse = filled[index] < usual - 1 or (filled[index] < usual and not row[-1])
        corner = grid.rows[index + 1][0]
        return is_sparse and (is_comment or above_words or not corner or role(corner) is not None)

    def is_remark(index: int) -> bool:
        # A lone name directly under the table is an agent with blank cells, not a remark.
        is_apart = grid.row_numbers[index] > grid.row_numbers[index - 1] + 1
        text = grid.rows[index][0]
        return filled[index] == 1 and (
            text.startswith("#") or ":" in text or (is_apart and " " in text)
        )

    first, last = 0, len(filled) - 1
    while is_title(first):
        first += 1
    while last > first and is_remark(last):
        last -= 1
    notes = []
    if first:
        notes.append(Note(f"skipped the title above {grid.row_place(first)}"))
    if last < len(filled) - 1:
        notes.append(Note(f"skipped the remark below {grid.row_place(last)}"))
    return (grid.with_rows(range(first, last + 1)) if notes else grid), notes
