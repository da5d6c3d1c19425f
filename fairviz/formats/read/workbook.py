"""Cells from an .xlsx workbook."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any
from xml.parsers import expat

from fairviz.base.errors import ChoiceError, InputError, LimitError, quoted
from fairviz.base.limits import Limits
from fairviz.base.wording import listed
from fairviz.formats.read.grid import Grid, grid_of
from fairviz.formats.read.options import Note

_OLD_OFFICE_FILE = b"\xd0\xcf\x11\xe0"
_RECORDS = (("worksheet", "sheetData", "row"), ("sst", "si"), ("calcChain", "c"))
_MOST_ELEMENTS_HELD = 200_000


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", _OLD_OFFICE_FILE))


def _check_elements(xml: bytes, limits: Limits) -> None:
    """openpyxl streams rows and strings, but holds each one, and all else, whole in memory."""
    path: list[str] = []
    held = held_before_record = records = 0

    def start(tag: str, attributes: object) -> None:
        nonlocal held, held_before_record
        path.append(tag.rpartition(":")[2])
        if len(path) <= 3 and tuple(path) in _RECORDS:
            held_before_record = held
        held += 1
        if held > _MOST_ELEMENTS_HELD:
            raise LimitError(
                "a row or part of the workbook is past the limit of "
                f"{_MOST_ELEMENTS_HELD:,} entries"
            )

    def end(tag: str) -> None:
        nonlocal held, records
        if len(path) <= 3 and tuple(path) in _RECORDS:
            held, records = held_before_record, records + 1
            limits.check_table(records, 0)
        path.pop()

    def refuse(*declaration: object) -> None:
        raise ValueError("no workbook declares entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = (
        start,
        end,
        refuse,
    )
    with suppress(expat.ExpatError):  # Pictures are not XML; openpyxl reports damage that matters.
        parser.Parse(xml, True)


@contextmanager
def _opened(data: bytes, limits: Limits) -> Iterator[Any]:
    import openpyxl  # Slow to import, and few files need it.

    if data.startswith(_OLD_OFFICE_FILE):
        raise InputError(
            "this is an old .xls or a password-protected workbook; save it as .xlsx or CSV"
        )
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # zipfile never yields more than a member's declared size, so the sum is a true cap.
            limits.check_unpacked(
                sum(member.file_size for member in archive.infolist()), "workbook"
            )
            for member in archive.infolist():
                _check_elements(archive.read(member), limits)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
    except InputError:
        raise
    except Exception:  # A damaged archive makes zipfile and openpyxl raise almost anything.
        raise InputError(
            "this is not a readable .xlsx workbook; save it again as .xlsx or CSV"
        ) from None


def sheet_names(data: bytes, limits: Limits) -> list[str]:
    """Empty for any file but a workbook."""
    if not is_workbook(data):
        return []
    with _opened(data, limits) as book:
        return [each.title for each in book.worksheets]


def read_workbook(
    data: bytes, sheet: str | None, limits: Limits
) -> tuple[Grid, list[Note], list[str]]:
    """The chosen sheet, or the first that holds a table; notes; and the names of all sheets."""
    with _opened(data, limits) as book:
        names = [each.title for each in book.worksheets]
        if sheet is not None and sheet not in names:
            raise ChoiceError(f"there is no sheet {quoted(sheet)}; it has {listed(names)}", "sheet")
        chosen = sheet or next((name for name in names if _looks_like_table(book[name])), names[0])
        grid = grid_of(_rows(book[chosen]), limits)
    is_guess = sheet is None and len(names) > 1
    note = Note(f"read the sheet {quoted(chosen)}, one of {len(names)}", "sheet")
    return grid, [note] * is_guess, names


def _looks_like_table(sheet: Any) -> bool:
    """Skips cover sheets and notes."""
    top = sheet.iter_rows(max_row=30, max_col=30, values_only=True)
    return (
        bool(sheet.sheet_state == "visible")
        and sum(len(row) - row.count(None) > 1 for row in top) > 1
    )


def _rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # The declared size is often wrong, and may be huge.
    for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
        yield number, [_text(cell) for cell in row]


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # What a spreadsheet shows: 0.1 + 0.2 is 0.3 there.
    return "" if cell is None else str(cell)
