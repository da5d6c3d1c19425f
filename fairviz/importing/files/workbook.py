"""The grid of one sheet of an .xlsx, .ods or .xls workbook."""

import warnings
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from heapq import merge
from itertools import groupby
from operator import itemgetter

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.base.limits import Limits
from fairviz.base.wording import listed
from fairviz.importing.files.ods import is_ods, ods_sheets
from fairviz.importing.files.sheets import Rows, Sheet
from fairviz.importing.files.zipped_xml import open_archive
from fairviz.importing.grid import Grid, grid_of
from fairviz.importing.options import Note
from fairviz.importing.values.cells import UNSAVED

_OLD_OFFICE_FILE = b"\xd0\xcf\x11\xe0"
_TOP_ROWS = 30
_SHORT_TEXT = 40
_MOST_COLUMNS = 16_384


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", _OLD_OFFICE_FILE))


def read_workbook(
    data: bytes, sheet: str | None, limits: Limits
) -> tuple[Grid, list[Note], list[str]]:
    """Reads the chosen or the likeliest sheet. It also returns notes and every sheet's name."""
    with _damage_refused():
        sheets = list(map(_marked, _sheets(data, limits)))
        names = [each.name for each in sheets]
        shown = listed(list(map(quoted, names)))
        if sheet is not None and sheet not in names:
            raise ChoiceError(f"there is no sheet {quoted(sheet)}; it has {shown}", "sheet")
        chosen = _likeliest(sheets, limits) if sheet is None else sheets[names.index(sheet)]
        if len(names) > 1 and not _may_hold_text(chosen, limits):
            raise ChoiceError(
                f"the sheet {quoted(chosen.name)} is empty; the workbook has {shown}", "sheet"
            )
        grid = grid_of(_bounded(_merged_down(chosen), limits), limits)
    grid = replace(
        grid,
        short_rows=frozenset(),
        hidden_rows=_among(grid.row_numbers, chosen.layout.hidden_rows),
        hidden_columns=_among(grid.column_numbers, chosen.layout.hidden_columns),
    )
    is_guess = sheet is None and len(names) > 1
    note = Note(
        f"read the sheet {quoted(chosen.name)}, one of {len(names)}", "sheet", chosen=chosen.name
    )
    return grid, [note] * is_guess, names


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception:  # A damaged archive makes zipfile and openpyxl raise almost anything.
        raise InputError(
            "this is not a readable .xlsx, .ods or .xls workbook; save it again as .xlsx or CSV"
        ) from None


def _sheets(data: bytes, limits: Limits) -> list[Sheet]:
    # psutil and openpyxl are slow to import, and few files need them.
    if data.startswith(_OLD_OFFICE_FILE):
        from fairviz.importing.files.xls import xls_sheets

        return xls_sheets(data, limits)
    with open_archive(data, limits) as archive:
        if is_ods(archive):
            return ods_sheets(archive, limits)
        from fairviz.importing.files.xlsx import xlsx_sheets

        return xlsx_sheets(data, archive, limits)


def _likeliest(sheets: Sequence[Sheet], limits: Limits) -> Sheet:
    """Skips cover sheets and notes. A table at the top of a sheet beats one far down."""
    visible = [sheet for sheet in sheets if not sheet.is_hidden] or sheets
    if len(visible) == 1:
        return visible[0]
    far_down, with_text = list[Sheet](), list[Sheet]()
    rows = cells = 0
    for sheet in visible:
        wide_rows = 0
        for number, row in sheet.rows():
            rows, cells = rows + 1, cells + len(row)
            if number > _TOP_ROWS and (rows > limits.table_rows or cells > limits.table_cells):
                break
            limits.check_table(0, cells // 2)
            filled = len(row) - row.count("")
            wide_rows += filled > 1
            if filled and not with_text:
                with_text.append(sheet)
            if wide_rows == 2:
                if number <= _TOP_ROWS:
                    return sheet
                far_down.append(sheet)
                break
    return [*far_down, *with_text, *visible][0]


def _may_hold_text(sheet: Sheet, limits: Limits) -> bool:
    cells = 0
    for number, row in sheet.rows():
        if any(row):
            return True
        cells += len(row)
        limits.check_table(number, cells)
    return False


def _marked(sheet: Sheet) -> Sheet:
    """Puts a text in place of each missing result, so that its row does not vanish."""
    columns: dict[int, list[int]] = {}
    for row, column in sheet.layout.unsaved_formulas:
        columns.setdefault(row, []).append(column)

    def rows() -> Rows:
        bare: Rows = ((number, []) for number in sorted(columns))
        for number, same in groupby(merge(sheet.rows(), bare, key=itemgetter(0)), itemgetter(0)):
            row = next(same)[1]
            for column in columns.get(number, ()):
                row.extend([""] * (min(column, _MOST_COLUMNS) - len(row)))
                row[min(column, _MOST_COLUMNS) - 1] = UNSAVED
            yield number, row

    return replace(sheet, rows=rows) if columns else sheet


def _merged_down(sheet: Sheet) -> Rows:
    """Copies a merged cell's text into each row that it spans, unless that row is empty."""
    spanning: dict[int, tuple[int, str]] = {}
    for number, row in sheet.rows():
        if spanning and any(row):
            spanning = {column: span for column, span in spanning.items() if span[0] >= number}
            row.extend([""] * (max(spanning, default=0) - len(row)))
            for column, (_, text) in spanning.items():
                row[column - 1] = text
        for column, last_row in sheet.layout.merged.get(number, {}).items():
            if column <= len(row) and row[column - 1]:
                spanning[column] = last_row, row[column - 1]
        yield number, row


def _bounded(rows: Rows, limits: Limits) -> Rows:
    """Limits the total of long texts, since a workbook stores each once but may show it often."""
    size = 0
    for number, row in rows:
        size += sum(length for length in map(len, row) if length > _SHORT_TEXT)
        limits.check_unpacked(size, "workbook")
        yield number, row


def _among(numbers: Sequence[int], spans: Sequence[range]) -> frozenset[int]:
    """Picks the ascending numbers that lie in a span. Spans may be huge, and may overlap."""
    found: list[int] = []
    done = 0
    for span in sorted(spans, key=lambda span: span.start):
        start = bisect_left(numbers, span.start, done)
        done = bisect_left(numbers, span.stop, start)
        found += numbers[start:done]
    return frozenset(found)
