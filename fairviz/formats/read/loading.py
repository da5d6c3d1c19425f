"""From a file's bytes to its cells, which is done once. The content decides the format."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from fairviz.base.errors import ChoiceError
from fairviz.base.limits import Limits
from fairviz.formats.read.grid import Grid, grid_of
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.structured import read_structured
from fairviz.formats.read.table import Table
from fairviz.formats.read.text import decode, delimited_rows
from fairviz.formats.read.workbook import is_workbook, read_workbook


@dataclass(frozen=True)
class Source:
    """A grid, or else a format that says by itself which are the agents and the goods."""

    grid: Grid | None
    structured: Callable[[str | None], Table | None] = lambda repeats: None
    """Its table, given what to do with a repeated key."""
    notes: Sequence[Note] = ()
    sheets: Sequence[str] = ()
    delimiter: str = ""
    """Empty for a workbook."""


def open_source(
    data: bytes, limits: Limits, *, encoding: str | None = None, sheet: str | None = None
) -> Source:
    limits.check_file(len(data))
    if is_workbook(data):
        grid, notes, sheets = read_workbook(data, sheet, limits)
        return Source(grid, notes=notes, sheets=sheets)
    text, notes = decode(data, encoding)

    @cache
    def structured(repeats: str | None) -> Table | None:
        return read_structured(text, ImportOptions(repeats=repeats), limits)

    with suppress(ChoiceError):  # It is structured, and the doubt is raised when it is read.
        if structured(None) is None:
            rows, delimiter = delimited_rows(text)
            return Source(grid_of(rows, limits), notes=notes, delimiter=delimiter)
    return Source(None, structured, notes)
