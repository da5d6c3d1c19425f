"""What each row and column of a file is taken for."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from fairviz.base.errors import quoted
from fairviz.base.wording import listed
from fairviz.importing.doubts import Doubt
from fairviz.importing.grid import Grid
from fairviz.importing.layout.contents import Column
from fairviz.importing.layout.selectors import spans
from fairviz.importing.options import LEFT_OUT, Note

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
    is_suspicion: bool = False


def left_out(reason: str, *, is_sure: bool = True) -> Line:
    """Leave a line out. Unless that is sure, the import stops and asks."""
    return Line(Role.OUT, reason, not is_sure)


def suspected(reason: str, *, is_sure: bool = False) -> Line:
    """Keep a line of a plain table, with a warning. In a form's export, do as `left_out` does."""
    return Line(Role.OUT, reason, not is_sure, is_suspicion=True)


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
    needs_reading_as: str | None = None
    """The option `values` that a literal reading needs, to give the cells the same worth."""
    long_columns: list[int] = field(default_factory=list)
    """Those of agent, good and value, in the long form."""
    heading_rows: list[int] = field(default_factory=list)
    name_order: list[int] = field(default_factory=list)
    """The columns whose cells, joined in this order, are an agent's name."""
    is_declared: bool = False
    """It has high and low columns, or fairviz wrote it, so nothing in it is second-guessed."""
    is_form: bool = False
    """It is a form's export, whose headings may be shortened."""
    is_plain: bool = True
    """It holds names and values, and no more of a form than a column of times."""
    indented: list[str] = field(default_factory=list)
    """The rows whose cells were moved one place to the right."""
    unmatched: list[str] = field(default_factory=list)
    """What `drop` lists that is no column's, and so may be a good's name."""
    notes: list[Note] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def note(self, text: str, option: str = "", suspicion: Mapping[str, Any] | None = None) -> None:
        self.notes.append(Note(text, option, suspicion))

    def rows_that_are(self, role: Role) -> list[int]:
        return sorted(row for row, line in self.rows.items() if line.role is role)

    def columns_that_are(self, role: Role) -> list[int]:
        return sorted(column for column, line in self.columns.items() if line.role is role)

    def declared(self, end: Role, rows: Collection[int]) -> list[str]:
        """Returns the cells of these rows in the high or the low column, if there is one."""
        return [self.grid.rows[row][c] for c in self.columns_that_are(end)[-1:] for row in rows]

    def name_in(self, row: int) -> str:
        return " ".join(filter(None, (self.grid.rows[row][c] for c in self.name_order)))

    def column(self, index: int, rows: Iterable[int]) -> Column:
        cells = self.grid.rows
        tops = [cells[top][index] for top in self.heading_rows]
        return Column(index, tops, [cells[row][index] for row in rows])

    def noun(self, is_row: bool) -> str:
        """Says what the file calls one of the plan's rows, or columns."""
        return "row" if is_row != self.grid.is_transposed else "column"

    def option(self, verb: str, is_row: bool) -> str:
        """Returns the option that keeps or drops one of the plan's rows, or columns."""
        return f"{verb}_rows" if self.noun(is_row) == "row" else verb

    def selectors(self, is_row: bool, indices: Iterable[int]) -> list[str]:
        """Names lines as options do: "column 3-5", or "column 3-3" if a heading is "column 3"."""
        numbers = self.grid.row_numbers if is_row else self.grid.column_numbers
        noun, taken = self.noun(is_row), self.grid.cells_like_places
        texts = ((f"{noun} {each}", each) for each in spans(numbers[k] for k in indices))
        return [f"{text}-{span}" if text in taken else text for text, span in texts]

    def _label(self, is_row: bool, index: int) -> str:
        if is_row:
            cells = [self.grid.rows[index][c] for c in self.name_order]
            cells += [cell for cell in self.grid.rows[index] if any(map(str.isalpha, cell))]
        else:
            cells = [self.grid.rows[row][index] for row in self.heading_rows]
        return next((f" ({quoted(cell)})" for cell in cells if cell[:1] not in "{"), "")

    def places(self, is_row: bool, indices: Sequence[int]) -> str:
        """Names lines for a message, as in: columns 2 ("Age") and 3 ("Year")."""
        numbers = self.grid.row_numbers if is_row else self.grid.column_numbers
        named = [f"{numbers[k]}{self._label(is_row, k)}" for k in indices[:_MOST_NAMED]]
        named += [f"{len(indices) - _MOST_NAMED:,} more"] * (len(indices) > _MOST_NAMED)
        return f"{self.noun(is_row)}{'s' * (len(indices) > 1)} {listed(named, len(named))}"

    def account(self) -> tuple[list[Note], list[Doubt]]:
        """List what is left out, what is kept under suspicion, and what is in doubt."""
        notes, doubts = list(self.notes), list(self.doubts)
        for is_row, lines in ((True, self.rows), (False, self.columns)):
            groups: dict[Line, list[int]] = defaultdict(list)
            for index in sorted(index for index, line in lines.items() if line.reason):
                groups[lines[index]].append(index)
            for line, indices in groups.items():
                which, option = self.places(is_row, indices), self.option("drop", is_row)
                drop = {option: self.selectors(is_row, indices)}
                if line.role is not Role.OUT:
                    text = f"kept {which} among the {line.role}s, though {line.reason}"
                    notes.append(Note(text, option, drop))
                elif line.is_doubt:
                    doubts.append(Doubt(f"{which} may have to be left out: {line.reason}", drop))
                else:
                    keep = "" if line.is_chosen else self.option("keep", is_row)
                    notes.append(Note(f"{LEFT_OUT}{which}: {line.reason}", keep))
        return notes, doubts
