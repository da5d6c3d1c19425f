"""The program that `xls.py` runs: an .xls file on its input, the pickled sheets on its output.

It imports nothing of fairviz, so that it starts quickly.
"""

import io
import pickle
import sys
from contextlib import suppress
from typing import Any

import xlrd
from xlrd.biffh import XLRDError

# xlwt saves empty text for every formula. From a spreadsheet program, that is a true result.
_XLWT_SIGNATURE = b"\x5c\x00\x70\x00None "


def _value(kind: int, value: Any, book: Any) -> object:
    if kind == xlrd.XL_CELL_DATE:
        with suppress(OverflowError, ValueError):
            moment = xlrd.xldate_as_datetime(value, book.datemode)
            return moment.time() if 0 <= value < 1 else moment
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(value)
    return xlrd.error_text_from_code.get(value, "#ERROR") if kind == xlrd.XL_CELL_ERROR else value


def _sheet(sheet: Any, book: Any, *, is_uncalculated: bool) -> dict[str, Any]:
    """Describes one sheet, with its rows and columns counted from 1."""
    rows, unsaved = [], []
    for index in range(sheet.nrows):
        cells = list(zip(sheet.row_types(index), sheet.row_values(index), strict=True))
        if is_uncalculated:
            blank = (xlrd.XL_CELL_TEXT, "")
            unsaved += [(index + 1, k) for k, cell in enumerate(cells, 1) if cell == blank]
        while cells and cells[-1][1] == "":
            cells.pop()
        if cells:
            rows.append((index + 1, [_value(*cell, book) for cell in cells]))
    return {
        "name": sheet.name,
        "is_hidden": bool(sheet.visibility),
        "rows": rows,
        "hidden_rows": [k + 1 for k, row in sheet.rowinfo_map.items() if row.hidden],
        "hidden_columns": [k + 1 for k, column in sheet.colinfo_map.items() if column.hidden],
        "merged": [(top + 1, left + 1, bottom) for top, bottom, left, _ in sheet.merged_cells],
        "unsaved_formulas": unsaved,
    }


def _outcome(data: bytes) -> list[dict[str, Any]] | str:
    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
        )
        return [
            _sheet(sheet, book, is_uncalculated=_XLWT_SIGNATURE in data) for sheet in book.sheets()
        ]
    except MemoryError:
        return "large"
    except XLRDError as error:
        return "encrypted" if "encrypted" in str(error) else "damaged"


if __name__ == "__main__":
    pickle.dump(_outcome(sys.stdin.buffer.read()), sys.stdout.buffer)
