"""What each row and column of a file is taken for."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from enum import StrEnum

from fairviz.base.errors import quoted
from fairviz.base.wording import listed
from fairviz.formats.read.doubts import Doubt
from fairviz.formats.read.grid import Grid
from fairviz.formats.read.options import Note

_MOST_NAMED = 12


class Role(StrEnum):
    HEADING = "heading"
    NAME = "name"
    GOOD = "good"
    AGENT = "agent"
    VALUE = "value"
    """In the long form, the column of values; among lists, a column that names goods."""
    ENTRY = "entry"
    """A row of the long form."""
    HIGH = "high"
    LOW = "low"
    OUT = "left out"


@dataclass(frozen=True)
class Line:
    """A row's or a column's role."""

    role: Role
    reason: str = ""
    is_doubt: bool = False
    is_chosen: bool = False
    """By the user."""


def left_out(reason: str, *, is_sure: bool = True) -> Line:
    return Line(Role.OUT, reason, not is_sure)


DROPPED = Line(Role.OUT, "as asked", is_chosen=True)
Lines = dict[int, Line]


@dataclass
class Plan:
    """The roles of a grid that is turned so that its agents are rows. Keys are its positions."""

    grid: Grid
    layout: str = "wide"
    rows: Lines = field(default_factory=dict)
    columns: Lines = field(default_factory=dict)
    values: str = "numbers"
    heading_rows: list[int] = field(default_factory=list)
    name_order: list[int] = field(default_factory=list)
    """The columns whose cells, joined in this order, are an agent's name."""
    is_declared: bool = False
    """It has high and low columns, or fairviz wrote it, so nothing in it is second-guessed."""
    unmatched: list[str] = field(default_factory=list)
    """What `drop` lists that is no column's, and so may be a good's name."""
    notes: list[Note] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def rows_that_are(self, role: Role) -> list[int]:
        return sorted(row for row, line in self.rows.items() if line.role is role)

    def columns_that_are(self, role: Role) -> list[int]:
        return sorted(column for column, line in self.columns.items() if line.role is role)

    def declared(self, end: Role, rows: Collection[int]) -> list[str]:
        """The cells of these rows in the high or the low column, if there is one."""
        return [self.grid.rows[row][c] for c in self.columns_that_are(end)[-1:] for row in rows]

    def in_file(self, axis: str) -> Lines:
        """The roles of the file's own "rows" or "columns", by their numbers in it."""
        is_rows = (axis == "rows") != self.grid.is_transposed
        numbers = self.grid.row_numbers if is_rows else self.grid.column_numbers
        return {numbers[k]: line for k, line in (self.rows if is_rows else self.columns).items()}

    def _label(self, is_row: bool, index: int) -> str:
        if is_row:
            cells = [self.grid.rows[index][c] for c in self.columns_that_are(Role.NAME)]
            cells += [cell for cell in self.grid.rows[index] if any(map(str.isalpha, cell))]
        else:
            cells = [self.grid.rows[row][index] for row in self.heading_rows]
        return next((f" ({quoted(cell)})" for cell in cells if cell[:1] not in "{"), "")

    def _left_out(self) -> Iterator[tuple[str, bool, Line, list[int]]]:
        """In groups with the same reason."""
        for is_row, lines in ((True, self.rows), (False, self.columns)):
            groups: dict[Line, list[int]] = defaultdict(list)
            for index in sorted(index for index, line in lines.items() if line.role is Role.OUT):
                groups[lines[index]].append(index)
            for line, indices in groups.items():
                yield (
                    "row" if is_row != self.grid.is_transposed else "column",
                    is_row,
                    line,
                    indices,
                )

    def account(self) -> tuple[list[Note], list[Doubt]]:
        """All that is left out is listed, and what may be wrong to leave out is a doubt."""
        notes, doubts = list(self.notes), list(self.doubts)
        for axis, is_row, line, indices in self._left_out():
            numbers = self.grid.row_numbers if is_row else self.grid.column_numbers
            if len(indices) <= _MOST_NAMED:
                places = [f"{numbers[k]}{self._label(is_row, k)}" for k in indices]
            else:
                places = _spans([numbers[k] for k in indices])
            which = f"{axis}{'s' if len(indices) > 1 else ''} {listed(places, len(places))}"
            suffix = "_rows" if axis == "row" else ""
            if line.is_doubt:
                spans = [f"{axis} {each}" for each in _spans([numbers[k] for k in indices])]
                text = f"{which} may have to be left out: {line.reason}"
                doubts.append(Doubt(text, {f"drop{suffix}": spans}))
            else:
                option = "" if line.is_chosen else f"keep{suffix}"
                notes.append(Note(f"left out {which}: {line.reason}", option))
        return notes, doubts


def _spans(numbers: list[int]) -> list[str]:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return [str(first) if first == last else f"{first}-{last}" for first, last in runs]
