"""The sheets of an OpenDocument spreadsheet (.ods).

odfpy holds the whole document as a tree, and calamine expands repeated cells before any limit can
apply. Here a repeat stays a count until its row is asked for.
"""

import re
import zipfile
from datetime import datetime, timedelta
from functools import partial

from fairviz.base.errors import InputError, LimitError
from fairviz.base.limits import Limits
from fairviz.importing.files.sheets import PASSWORD, Layout, Rows, Sheet, cell_text
from fairviz.importing.files.zipped_xml import DEEPEST, TOO_DEEP, feed, unpacked, xml_parser
from fairviz.importing.values.cells import UNSAVED

_MANIFEST = "META-INF/manifest.xml"
_CELLS = ("table-cell", "covered-table-cell")
_INLINE = frozenset(("p", "h", "span", "a"))
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_MOST_SHEETS = 10_000

# Equal rows, and in each its equal cells that are not empty.
_Runs = list[tuple[range, list[tuple[int, int, str]]]]


def is_ods(archive: zipfile.ZipFile) -> bool:
    return not {"content.xml", "encrypted-package"}.isdisjoint(archive.namelist())


def ods_sheets(archive: zipfile.ZipFile, limits: Limits) -> list[Sheet]:
    if _MANIFEST in archive.namelist() and b"encryption-data" in unpacked(
        archive, archive.getinfo(_MANIFEST)
    ):
        raise InputError(PASSWORD)
    content, parser = _Content(limits), xml_parser()
    parser.StartElementHandler, parser.EndElementHandler = content.start, content.end
    parser.CharacterDataHandler = content.text
    feed(parser, unpacked(archive, archive.getinfo("content.xml")))
    return content.sheets


def _rows(runs: _Runs, limits: Limits) -> Rows:
    for numbers, cells in runs:
        row: list[str] = []
        for column, repeats, text in cells:
            limits.check_table(0, column + repeats - 1)
            row += [""] * (column - 1 - len(row)) + [text] * repeats
        for number in numbers:
            yield number, row.copy()


def _count(attributes: dict[str, str], key: str) -> int:
    count = int(attributes.get(key, 1))
    if not 0 < count < 10**12:
        raise ValueError(f"{key} is out of range")
    return count


def _saved_value(cell: dict[str, str]) -> object:
    """Returns a cell's stored value, or None if it has only the text that it shows."""
    kind = cell.get("value-type")
    if kind in ("float", "percentage", "currency") and cell.get("value"):
        return float(cell["value"])
    if kind == "boolean" and "boolean-value" in cell:
        return cell["boolean-value"].casefold() in ("true", "1")
    if kind == "date" and "date-value" in cell:
        try:
            return datetime.fromisoformat(cell["date-value"]).replace(tzinfo=None)
        except ValueError:
            return cell["date-value"]
    if kind == "time" and (parts := _DURATION.fullmatch(cell.get("time-value", ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in parts.groups()[1:])
        length = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
        return -length if parts[1] else length
    return cell.get("string-value") if kind == "string" else None


class _Content:
    def __init__(self, limits: Limits) -> None:
        self.sheets: list[Sheet] = []
        self._limits = limits
        self._path: list[str] = []
        self._style, self._hidden_styles = "", set[str]()
        self._start_sheet()
        self._cell: dict[str, str] = {}
        self._cell_depth = 0
        self._shown: list[str] = []

    def _start_sheet(self) -> None:
        self._layout = Layout()
        self._runs: _Runs = []
        self._cells: list[tuple[int, int, str]] = []
        self._row_numbers = self._declared_columns = range(1)
        self._column = 1

    def start(self, tag: str, prefixed: dict[str, str]) -> None:
        path = self._path
        path.append(name := tag.rpartition(":")[2])
        if len(path) > DEEPEST:
            raise LimitError(TOO_DEEP)
        if self._cell_depth:
            is_space = name in ("p", "h", "s", "tab", "line-break")
            if is_space and _INLINE.issuperset(path[self._cell_depth : -1]):
                self._shown.append(" ")
            return
        # Sorted, so that LibreOffice's calcext:value-type gives way to office:value-type.
        attributes = {key.rpartition(":")[2]: prefixed[key] for key in sorted(prefixed)}
        if name in _CELLS:
            if prefixed.get("calcext:value-type") == "error":
                attributes["value-type"] = "error"
            self._cell, self._cell_depth, self._shown = attributes, len(path), []
        else:
            self._start_layout(name, attributes)

    def _start_layout(self, name: str, attributes: dict[str, str]) -> None:
        is_hidden = attributes.get("visibility") in ("collapse", "filter")
        if name == "table-row":
            first = self._row_numbers.stop
            self._row_numbers = range(first, first + _count(attributes, "number-rows-repeated"))
            self._cells, self._column = [], 1
            if is_hidden:
                self._layout.hidden_rows.append(self._row_numbers)
        elif name == "table-column":
            first, count = (
                self._declared_columns.stop,
                _count(attributes, "number-columns-repeated"),
            )
            self._declared_columns = range(first, first + count)
            if is_hidden:
                self._layout.hidden_columns.append(self._declared_columns)
        elif name == "table":
            self._start_sheet()
            if self._path[-2:-1] == ["spreadsheet"]:
                self._add_sheet(attributes)
        elif name == "style":
            self._style = attributes.get("name", "")
        elif name == "table-properties" and attributes.get("display") == "false":
            self._hidden_styles.add(self._style)

    def _add_sheet(self, attributes: dict[str, str]) -> None:
        if len(self.sheets) == _MOST_SHEETS:
            raise LimitError(f"the workbook is past the limit of {_MOST_SHEETS:,} sheets")
        name = attributes.get("name") or f"Sheet{len(self.sheets) + 1}"
        is_hidden = attributes.get("style-name") in self._hidden_styles
        rows = partial(_rows, self._runs, self._limits)
        self.sheets.append(Sheet(name, is_hidden, rows, self._layout))

    def text(self, text: str) -> None:
        # Comments and drawings lie inside a cell too.
        inside = self._path[self._cell_depth :]
        if self._cell_depth and inside and _INLINE.issuperset(inside):
            self._shown.append(text)

    def end(self, tag: str) -> None:
        if len(self._path) == self._cell_depth:
            self._end_cell()
        elif not self._cell_depth and self._path[-1] == "table-row" and self._cells:
            self._runs.append((self._row_numbers, self._cells))
        self._path.pop()

    def _end_cell(self) -> None:
        cell, row, column = self._cell, self._row_numbers.start, self._column
        repeats = _count(cell, "number-columns-repeated")
        self._cell_depth, self._column = 0, column + repeats
        if self._path[-1] == "covered-table-cell":
            return
        value = _saved_value(cell)
        if "formula" in cell and value is None and not self._shown:
            value = UNSAVED
        if text := cell_text(value) or "".join(self._shown).strip():
            self._cells.append((column, repeats, text))
            self._layout.merge(row, column, row + _count(cell, "number-rows-spanned") - 1)
