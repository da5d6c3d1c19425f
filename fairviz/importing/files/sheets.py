"""What the reader of each kind of workbook hands over: sheets, and their cells as text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta

from fairviz.importing.values.numerals import typed_number

Rows = Iterator[tuple[int, list[str]]]
PASSWORD = "the workbook is password-protected; save it without the password, or as CSV"


@dataclass
class Layout:
    """What a sheet holds besides text. Rows and columns count from 1."""

    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    merged: dict[int, dict[int, int]] = field(default_factory=dict)
    """The last row of each merged cell, by its first row and first column."""
    unsaved_formulas: list[tuple[int, int]] = field(default_factory=list)
    """The row and column of each formula that has no saved result."""

    def merge(self, row: int, column: int, last_row: int) -> None:
        if last_row > row:
            self.merged.setdefault(row, {})[column] = last_row


@dataclass(frozen=True)
class Sheet:
    name: str
    is_hidden: bool
    rows: Callable[[], Rows]
    layout: Layout


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return typed_number(f"{value:.15g}")  # What a spreadsheet shows: 0.1 + 0.2 is 0.3 there.
    if isinstance(value, datetime):
        clock = cell_text(value.time())
        return str(value.date()) if clock == "00:00" else f"{value.date()} {clock}"
    if isinstance(value, time):
        return value.isoformat("seconds" if value.second else "minutes")
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
        clock = f"{'-' * (value.days < 0)}{minutes // 60:02}:{minutes % 60:02}"
        return f"{clock}:{seconds:02}" if seconds else clock
    return "" if value is None else str(value)
