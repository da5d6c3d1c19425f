"""The sheets of an .xlsx workbook."""

import io
import zipfile
from collections import Counter
from contextlib import suppress
from functools import partial
from typing import IO, Any
from xml.parsers import expat

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import coordinate_to_tuple

from fairviz.base.errors import LimitError
from fairviz.base.limits import Limits
from fairviz.importing.files.sheets import Layout, Rows, Sheet, cell_text
from fairviz.importing.files.zipped_xml import DEEPEST, TOO_DEEP, feed, unpacked, xml_parser

_RECORDS = (("worksheet", "sheetData", "row"), ("sst", "si"), ("calcChain", "c"))
_MOST_ELEMENTS_HELD = 200_000
_MOST_OPENINGS = 10
_TRUE = ("1", "true")


class _Archive(zipfile.ZipFile):
    """Refuses a workbook whose many sheets are all one part, which would be parsed for each."""

    def __init__(self, data: bytes) -> None:
        super().__init__(io.BytesIO(data))
        self._openings = Counter[object]()

    def open(self, name: Any, *arguments: Any, **options: Any) -> IO[bytes]:
        self._openings[name] += 1
        if self._openings[name] > _MOST_OPENINGS:
            raise ValueError("no workbook uses one part so often")
        return super().open(name, *arguments, **options)


def xlsx_sheets(data: bytes, archive: zipfile.ZipFile, limits: Limits) -> list[Sheet]:
    parts = {each.filename: _Part(unpacked(archive, each), limits) for each in archive.infolist()}
    is_stale = any(part.asks_to_calculate for part in parts.values())
    reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.archive = _Archive(data)
    reader.read()
    sheets = []
    for sheet in reader.wb.worksheets:
        part = parts.pop(sheet._worksheet_path)  # noqa: SLF001  It has no public name.
        # XlsxWriter saves 0 for every formula, and leaves the calculation to the spreadsheet.
        if is_stale and not part.has_results:
            part.layout.unsaved_formulas = part.formulas
        is_hidden = sheet.sheet_state != "visible"
        sheets.append(Sheet(sheet.title, is_hidden, partial(_rows, sheet), part.layout))
    return sheets


def _rows(sheet: Any) -> Rows:
    sheet.reset_dimensions()  # The declared size is often wrong, and may be huge.
    for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
        yield number, ["" if cell is None else cell_text(cell) for cell in row]


class _Part:
    """Passes once over a part, to bound it and find the layout that openpyxl's streaming drops.

    openpyxl streams rows and strings, but holds each one, and all else, whole in memory.
    """

    def __init__(self, xml: bytes, limits: Limits) -> None:
        self.layout = Layout()
        self.formulas: list[tuple[int, int]] = []
        self.has_results = self.asks_to_calculate = False
        self._limits = limits
        self._path: list[str] = []
        self._held = self._held_before_record = self._records = self._row = 0
        # A cell need not say where it is; it then follows the last one that did.
        self._reference, self._cells_since = "", 0
        self._is_formula = self._is_text = False
        self._result: str | None = None
        parser = xml_parser()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        with suppress(expat.ExpatError):  # Pictures are not XML; openpyxl reports real damage.
            feed(parser, xml)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        path = self._path
        path.append(name := tag.rpartition(":")[2])
        if len(path) > DEEPEST:
            raise LimitError(TOO_DEEP)
        if len(path) <= 3 and tuple(path) in _RECORDS:
            self._held_before_record = self._held
        self._held += 1
        if self._held > _MOST_ELEMENTS_HELD:
            raise LimitError(
                "a row or part of the workbook is past the limit of "
                f"{_MOST_ELEMENTS_HELD:,} entries"
            )
        if name == "calcPr":
            self.asks_to_calculate = attributes.get("fullCalcOnLoad") in _TRUE
        elif path[0] != "worksheet":
            return
        elif len(path) == 3:
            self._start_layout(name, attributes)
        elif len(path) == 4 and name == "c":
            self._cells_since += 1
            if "r" in attributes:
                self._reference, self._cells_since = attributes["r"], 0
            self._is_text, self._result = attributes.get("t") in ("str", "inlineStr"), None
        elif len(path) == 5 and path[3] == "c":
            if name == "f":
                self._is_formula = True
            elif name in ("v", "is") and self._is_text:
                self._result = ""

    def _start_layout(self, name: str, attributes: dict[str, str]) -> None:
        is_hidden = attributes.get("hidden") in _TRUE
        if name == "row":
            self._row = int(float(attributes.get("r", self._row + 1)))
            self._reference, self._cells_since = "", 0
            if is_hidden:
                self.layout.hidden_rows.append(range(self._row, self._row + 1))
        elif name == "col" and is_hidden:
            first, last = int(attributes["min"]), int(attributes["max"])
            self.layout.hidden_columns.append(range(first, last + 1))
        elif name == "mergeCell":
            with suppress(KeyError, ValueError):  # A single cell, or whole rows or columns.
                start, end = map(coordinate_to_tuple, attributes["ref"].split(":"))
                self.layout.merge(*start, end[0])

    def _text(self, text: str) -> None:
        if self._is_formula and self._path[-1] == "v":
            self._result = text

    def _end(self, tag: str) -> None:
        path = self._path
        if self._is_formula and len(path) == 4:
            self._end_formula()
        elif len(path) <= 3 and tuple(path) in _RECORDS:
            self._held, self._records = self._held_before_record, self._records + 1
            self._limits.check_table(self._records, 0)
        path.pop()

    def _end_formula(self) -> None:
        column = coordinate_to_tuple(self._reference)[1] if self._reference else 0
        place = self._row, column + self._cells_since
        self._is_formula = False
        self.formulas.append(place)
        if self._result is None:
            self.layout.unsaved_formulas.append(place)
        elif self._result != "0":
            self.has_results = True
