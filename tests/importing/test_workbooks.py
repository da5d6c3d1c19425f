"""Workbooks read alike as .xlsx, .ods and .xls."""

import io
import zipfile
from datetime import datetime, time
from fractions import Fraction

import pytest

import fairviz
from fairviz.base.limits import DASHBOARD
from fairviz.importing.files.workbook import read_workbook
from fairviz.importing.values.cells import UNSAVED
from tests.importing.workbooks import Page, ods, ods_cell, ods_of_rows, ods_row, xls, xlsx, zipped
from tests.support import load, rows_of

TABLE = [["agent", "tea", "jam"], ["Ada", 5, 0.1 + 0.2], ["Zoë", 2, 4]]
TEXTS = [["agent", "tea", "jam"], ["Ada", "5", "0.3"], ["Zoë", "2", "4"]]
each_kind = pytest.mark.parametrize("write", [xlsx, ods, xls])


def grid(data, sheet=None):
    return read_workbook(data, sheet, DASHBOARD)[0]


def edited(data, old, new):
    archive = zipfile.ZipFile(io.BytesIO(data))
    parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert any(old in text for text in parts.values())
    return zipped({name: text.replace(old, new) for name, text in parts.items()})


@each_kind
def test_dates_times_and_truth_values(write):
    row = [datetime(2026, 4, 1), datetime(2026, 4, 1, 10), time(9, 30), time(9, 30, 5), True]
    assert grid(write(Page([row]))).rows == [
        ["2026-04-01", "2026-04-01 10:00", "09:30", "09:30:05", "True"]
    ]


@each_kind
@pytest.mark.parametrize("options", [{}, {"decimal": "comma"}])
def test_a_typed_number_keeps_its_point(write, options):
    rows = [["agent", "tea", "jam"], ["Ada", 1.125, "2,5"], ["Bo", "1.125", 1.125]]
    assert rows_of(load(write(Page(rows)), **options)[0]) == {
        "Ada": [Fraction(9, 8), Fraction(5, 2)],
        "Bo": [1125, Fraction(9, 8)],
    }


def test_a_typed_high_value_keeps_its_point():
    rows = [["agent", "high", "low", 1.125], ["Ada", 3.125, 0, "2,5"]]
    stream = load(xlsx(Page(rows)))[0]
    assert (stream.agents[0].high, stream.goods[0].name) == (Fraction(25, 8), "1.125")


@each_kind
@pytest.mark.parametrize(
    ("row", "cell"), [(["Bo", 1, "=1+1"], "row 4, column 3"), (["=A2", "=B2"], "row 4, column 1")]
)
def test_a_formula_without_a_result_is_named(write, row, cell):
    with pytest.raises(fairviz.InputError, match=f"{cell} is a formula with no saved result"):
        load(write(Page([*TABLE, row])))


@each_kind
@pytest.mark.parametrize(("heading", "options"), [("Total", {}), ("Twice", {"drop": "Twice"})])
def test_formulas_that_are_left_out_do_no_harm(write, heading, options):
    rows = [[*TABLE[0], heading], *([*row, "=1+1"] for row in TABLE[1:])]
    assert load(write(Page(rows)), **options)[0] == load(write(Page(TABLE)))[0]


@each_kind
def test_what_is_hidden_is_a_doubt(write):
    data = write(Page(TABLE, hidden_rows=(3,)))
    with pytest.raises(fairviz.InputError, match=r"row 3 .* hidden in the workbook"):
        load(data)
    assert [len(load(data, **{key: 3})[0].agents) for key in ("keep_rows", "drop_rows")] == [2, 1]


@each_kind
def test_formulas_on_another_sheet_do_no_harm(write):
    assert grid(write(Page([["=1+1"]], "Sums"), Page(TABLE))).rows == TEXTS


def test_saved_results_are_read_but_not_placeholders():
    data, unsaved = xlsx(Page([["a", "=1+1", "b"]])), '<c r="B1"><f>1+1</f><v /></c>'
    assert grid(edited(data, unsaved, "<c><f>1+1</f><v>2</v></c>")).rows == [["a", "2", "b"]]
    assert grid(edited(data, unsaved, '<c t="str"><f>""</f><v/></c>')).rows == [["a", "b"]]
    zero = edited(data, unsaved, "<c><f>1+1</f><v>0</v></c>")
    assert grid(zero).rows == [["a", UNSAVED, "b"]]
    assert grid(edited(zero, ' fullCalcOnLoad="1"', "")).rows == [["a", "0", "b"]]


@each_kind
def test_hidden_rows_and_columns_are_marked(write):
    read = grid(write(Page([[], *TABLE], hidden_rows=(1, 3), hidden_columns=(2, 5))))
    assert (read.rows, read.hidden_rows, read.hidden_columns) == (TEXTS, {3}, {2})
    assert (read.transposed().hidden_rows, read.transposed().hidden_columns) == ({2}, {3})


@each_kind
def test_a_hidden_sheet_is_read_only_when_named(write):
    old = Page([["a", "b"], ["c", "d"]], "Old", is_hidden=True)
    data = write(old, Page([["Made up"]], "About"), Page([[]] * 40 + TABLE))
    read, notes, names = read_workbook(data, None, DASHBOARD)
    assert (read.rows, read.row_numbers, names) == (TEXTS, [41, 42, 43], ["Old", "About", "Data"])
    assert [note.text for note in notes] == ['read the sheet "Data", one of 3']
    assert grid(data, "Old").rows == old.rows
    with pytest.raises(fairviz.InputError, match='the sheet "Data" is empty'):
        grid(write(old, Page([])))


@each_kind
def test_merged_cells_repeat_down_and_not_across(write):
    rows = [["Title"], [], ["Ada", "tea", 5], [None, "jam", 1], [None, "rye", 2]]
    assert grid(write(Page(rows, merged=((1, 1, 2, 3), (3, 1, 4, 1))))).rows == [
        ["Title", "", ""],
        ["Ada", "tea", "5"],
        ["Ada", "jam", "1"],
        ["", "rye", "2"],
    ]


def test_ods_repeats_comments_and_padding():
    name = (
        "<table:table-cell><office:annotation><text:p>Late</text:p></office:annotation>"
        '<text:p>A<text:span>da</text:span><text:s text:c="999999999"/>Lo</text:p>'
        "</table:table-cell>"
    )
    error = ods_cell(0, 'calcext:value-type="error"').replace(">0<", ">#DIV/0!<")
    padding = ods_cell(None, 'table:number-columns-repeated="16000"')
    cells = name + ods_cell(3, 'table:number-columns-repeated="2"') + error + padding
    rows = ods_row(cells, 'table:number-rows-repeated="2"') + ods_row(
        padding, 'table:number-rows-repeated="1048000" table:visibility="filter"'
    )
    assert grid(ods_of_rows(rows)).rows == [["Ada Lo", "3", "3", "#DIV/0!"]] * 2


@pytest.mark.parametrize(
    "data",
    [
        zipped({"content.xml": "?", "META-INF/manifest.xml": "<manifest:encryption-data/>"}),
        # A FILEPASS record in place of the one that follows the first.
        xls(Page(TABLE)).replace(b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x01\x00"),
        xls(Page(TABLE)).replace(
            "Workbook".encode("utf-16-le") + bytes(16), "EncryptedPackage".encode("utf-16-le")
        ),
    ],
    ids=["ods", "xls", "xlsx"],
)
def test_a_password_is_named(data):
    with pytest.raises(fairviz.InputError, match="is password-protected"):
        load(data)
