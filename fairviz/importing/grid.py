"""A rectangle of text cells that remembers where each came from."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from fairviz.base.errors import InputError
from fairviz.base.limits import Limits
from fairviz.importing.values.numerals import TypedNumber
from fairviz.streams.stream import tidy

_TOP_ROWS = 30
# The CSV writer puts an apostrophe before what a spreadsheet would run as a formula.
_SHIELDED = re.compile(r"(^|; ?)'('*[=+\-@])")


def _cleaned(cell: str) -> str:
    text = cell if isinstance(cell, TypedNumber) else tidy(cell)
    return _SHIELDED.sub(r"\1\2", text) if "'" in text else text


@dataclass(frozen=True)
class Grid:
    rows: Sequence[Sequence[str]]
    row_numbers: Sequence[int]
    column_numbers: Sequence[int]
    is_transposed: bool = False
    hidden_rows: frozenset[int] = frozenset()
    """Those of `row_numbers` that a workbook hides."""
    hidden_columns: frozenset[int] = frozenset()
    short_rows: frozenset[int] = frozenset()
    """Those of the first `row_numbers` whose text has one cell fewer than the table is wide."""

    @property
    def width(self) -> int:
        return len(self.column_numbers)

    @cached_property
    def cells_like_places(self) -> set[str]:
        return {cell for row in self.rows for cell in row if cell.startswith(("row ", "column "))}

    def column(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]

    def row_place(self, row: int) -> str:
        return f"{'column' if self.is_transposed else 'row'} {self.row_numbers[row]}"

    def column_place(self, column: int) -> str:
        return f"{'row' if self.is_transposed else 'column'} {self.column_numbers[column]}"

    def place(self, row: int, column: int) -> str:
        return ", ".join(sorted([self.row_place(row), self.column_place(column)], reverse=True))

    def transposed(self) -> "Grid":
        rows, hidden = list(zip(*self.rows, strict=True)), (self.hidden_columns, self.hidden_rows)
        return Grid(rows, self.column_numbers, self.row_numbers, not self.is_transposed, *hidden)

    def with_rows(self, keep: Sequence[int]) -> "Grid":
        """Keeps these rows, less any column that is empty in all of them."""
        rows = [self.rows[index] for index in keep]
        grid = replace(self, rows=rows, row_numbers=[self.row_numbers[index] for index in keep])
        used = [c for c in range(self.width) if any(row[c] for row in rows)]
        return grid if len(used) == self.width else grid.with_columns(used)

    def with_columns(self, keep: Sequence[int]) -> "Grid":
        rows = [[row[c] for c in keep] for row in self.rows]
        return replace(self, rows=rows, column_numbers=[self.column_numbers[c] for c in keep])


def grid_of(numbered_rows: Iterable[tuple[int, Sequence[str]]], limits: Limits) -> Grid:
    """Tidy the cells and leave out empty rows and columns, stopping at once past a limit."""
    rows: list[list[str]] = []
    numbers: list[int] = []
    lengths: dict[int, int] = {}
    width = cells = 0
    cleaned = lru_cache(1024, typed=True)(_cleaned)  # Equal cells share one string.
    for count, (number, raw) in enumerate(numbered_rows, 1):
        cells += len(raw)
        limits.check_table(count, max(cells, width * len(rows)))
        row = [cleaned(cell) if cell else "" for cell in raw]
        while row and not row[-1]:
            row.pop()
        if row:
            rows.append(row)
            numbers.append(number)
            if len(rows) <= _TOP_ROWS:
                lengths[number] = len(raw)
            width = max(width, len(row))
    if not rows:
        raise InputError("the file is empty")
    limits.check_table(len(rows), width * len(rows))
    for row in rows:
        row.extend([""] * (width - len(row)))
    short = frozenset(number for number, length in lengths.items() if length == width - 1)
    return Grid(rows, numbers, range(1, width + 1), short_rows=short).with_rows(range(len(rows)))
