"""The same made-up sheets as .xlsx, .ods and .xls. Rows and columns count from 1."""

import io
import zipfile
from dataclasses import dataclass
from datetime import datetime, time
from xml.sax.saxutils import escape

import openpyxl
import xlwt


@dataclass
class Page:
    rows: list
    name: str = "Data"
    is_hidden: bool = False
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()
    merged: tuple = ()
    """Each as top, left, bottom, right."""


def is_formula(value):
    return isinstance(value, str) and value.startswith("=")


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


def xlsx(*pages):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for page in pages:
        sheet = book.create_sheet(page.name)
        sheet.sheet_state = "hidden" if page.is_hidden else "visible"
        for row in page.rows:
            sheet.append(row)
        for row in page.hidden_rows:
            sheet.row_dimensions[row].hidden = True
        for column in page.hidden_columns:
            sheet.column_dimensions[openpyxl.utils.get_column_letter(column)].hidden = True
        for corners in page.merged:
            sheet.merge_cells(None, *corners)
    return saved(book)


def xls(*pages):
    book = xlwt.Workbook()
    dated = xlwt.easyxf(num_format_str="yyyy-mm-dd hh:mm")
    for page in pages:
        sheet = book.add_sheet(page.name, cell_overwrite_ok=True)
        sheet.visibility = int(page.is_hidden)
        for r, row in enumerate(page.rows):
            for c, value in enumerate(row):
                style = [dated] * isinstance(value, datetime | time)
                sheet.write(r, c, xlwt.Formula(value[1:]) if is_formula(value) else value, *style)
        for row in page.hidden_rows:
            sheet.row(row - 1).hidden = True
        for column in page.hidden_columns:
            sheet.col(column - 1).hidden = True
        for top, left, bottom, right in page.merged:
            sheet.merge(top - 1, bottom - 1, left - 1, right - 1)
    return saved(book)


def ods_content(tables):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    return (
        f"<office:document-content {spaces}><office:automatic-styles>"
        '<style:style style:name="off"><style:table-properties table:display="false"/>'
        "</style:style></office:automatic-styles><office:body><office:spreadsheet>"
        f"{tables}</office:spreadsheet></office:body></office:document-content>"
    )


def ods_file(content):
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content})


def ods_of_rows(rows):
    return ods_file(ods_content(f'<table:table table:name="Data">{rows}</table:table>'))


def ods_cell(value, more=""):
    if value is None:
        return f"<table:table-cell {more}/>"
    if is_formula(value):
        return f'<table:table-cell table:formula="of:{value}"/>'
    if isinstance(value, str):
        kind, shown = '"string"', escape(value)
    elif isinstance(value, bool):
        kind, shown = f'"boolean" office:boolean-value="{str(value).lower()}"', "WAHR"
    elif isinstance(value, datetime):
        kind, shown = f'"date" office:date-value="{value.isoformat()}"', "1.4."
    elif isinstance(value, time):
        kind, shown = f'"time" office:time-value="{value:PT%HH%MM%SS}"', "noon"
    else:
        kind, shown = f'"float" office:value="{value}"', str(round(value))
    text = f"<text:p>{shown}</text:p>"
    return f"<table:table-cell office:value-type={kind} {more}>{text}</table:table-cell>"


def ods_row(cells, more=""):
    return f"<table:table-row {more}>{cells}</table:table-row>"


def ods_table(page):
    hidden = 'table:visibility="collapse"'
    spans = {
        (top, left): f'table:number-rows-spanned="{bottom - top + 1}" '
        f'table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in page.merged
    }
    parts = [f"<table:table-column {hidden * (c in page.hidden_columns)}/>" for c in range(1, 6)]
    for r, row in enumerate(page.rows, 1):
        cells = "".join(ods_cell(v, spans.get((r, c), "")) for c, v in enumerate(row, 1))
        parts.append(ods_row(cells, hidden * (r in page.hidden_rows)))
    style = 'table:style-name="off"' * page.is_hidden
    return f'<table:table table:name="{page.name}" {style}>{"".join(parts)}</table:table>'


def ods(*pages):
    return ods_file(ods_content("".join(map(ods_table, pages))))
