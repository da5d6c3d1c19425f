"""From a file's bytes to its cells, which is done once. The content decides the format."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from fairviz.base.limits import Limits
from fairviz.importing.files.json_reader import read_json
from fairviz.importing.files.json_text import is_json
from fairviz.importing.files.pabulib import is_pabulib, read_pabulib
from fairviz.importing.files.preflib import is_preflib, read_preflib
from fairviz.importing.files.text import decode, delimited_rows
from fairviz.importing.files.workbook import is_workbook, read_workbook
from fairviz.importing.grid import Grid, grid_of
from fairviz.importing.options import Note
from fairviz.importing.table import Table


@dataclass(frozen=True)
class Source:
    """Holds a parsed file: a grid, or a format that says which are its agents and goods."""

    grid: Grid | None
    structured: Callable[[str | None], Table] | None = None
    """Its table, given what to do with a repeated key."""
    notes: Sequence[Note] = ()
    sheets: Sequence[str] = ()
    delimiter: str = ""
    """Empty for a workbook."""
    encoding: str | None = None
    """The one that was given or guessed; None if the file itself shows it."""
    sheet: str | None = None
    """The one that was read, if there is a choice."""


def open_source(
    data: bytes, limits: Limits, *, encoding: str | None = None, sheet: str | None = None
) -> Source:
    limits.check_file(len(data))
    if is_workbook(data):
        grid, notes, sheets = read_workbook(data, sheet, limits)
        return Source(grid, None, notes, sheets, sheet=next((n.chosen for n in notes), sheet))
    text, notes = decode(data, encoding)
    source = Source(None, notes=notes, encoding=next((n.chosen for n in notes), encoding))
    if is_json(text):
        return replace(source, structured=cache(lambda repeats: read_json(text, repeats, limits)))
    if is_preflib(text) or is_pabulib(text):
        table = (read_preflib if is_preflib(text) else read_pabulib)(text, limits)
        return replace(source, structured=lambda repeats: table)
    rows, delimiter = delimited_rows(text)
    return replace(source, grid=grid_of(rows, limits), delimiter=delimiter)
