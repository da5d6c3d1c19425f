import io

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import fairviz
from fairviz.base.limits import DASHBOARD
from tests.support import CASES, rows_of

TABLE = b"who,team,tea,jam,Total\nAda,Red,5,1,6\nBo,Blue,1,2,3\nCy,Green,4,4,8\n"
DOUBTFUL = b"who,tea,jam\nAda,5,\nBo,-1,2\n"


def importing(visit, content, **settings):
    user = visit("build?view=import", **settings)
    user.upload(content)
    return user


def mark(user, noun, number):
    return user.page.locator(f'[data-id="{noun}-{number}"]')


def opened(user, button="Open in Explore"):
    user.act(button)
    user.is_at(0)
    return fairviz.open_link(user.link())[0].stream


def test_a_forms_export_reaches_explore_in_one_click_after_the_upload(visit):
    export = (CASES / "imports/google-forms-grid.csv").read_bytes()
    user = importing(visit, export, size=(1366, 768))
    expect(mark(user, "column", 1)).to_have_text("left out")
    expect(user.button("Open in Explore")).to_be_in_viewport()
    expect(user.page.get_by_text("Left out column 1")).to_be_in_viewport()
    stream = opened(user)
    assert [good.name for good in stream.goods] == ["kite", "lamp", "drum", "vase"]
    assert rows_of(stream) == {"Ines": [5, 1, 4, 2], "Omar": [3, 1, 2, 5], "Tova": [4, 5, 2, 4]}


def test_a_dear_good_is_kept_and_one_click_on_its_warning_leaves_it_out(visit):
    user = importing(visit, (CASES / "layouts/clean-dear-good.csv").read_bytes())
    user.sees("Nothing is left out.")
    user.sees("its numbers are far above the rest.")
    user.act("Leave out")
    assert [good.name for good in opened(user).goods] == ["piano", "lamp", "rug"]


def test_quick_clicks_all_count_and_outlive_a_reload(visit):
    user = importing(visit, TABLE)
    user.page.evaluate(
        """() => ["column-3", "row-3", "column-5"].forEach(
            (id) => document.querySelector(`[data-id="${id}"]`).click())"""
    )
    expect(mark(user, "column", 5)).to_have_text("good")
    user.settle()
    user.page.reload()
    expect(mark(user, "row", 3)).to_have_text("left out")
    assert rows_of(opened(user)) == {"Ada": [1, 6], "Cy": [4, 8]}


def test_a_role_is_chosen_by_keyboard_and_the_focus_stays(visit):
    user = importing(visit, TABLE)
    mark(user, "column", 1).focus()
    user.press("ArrowRight", 3)
    user.press("Enter")
    user.press("Tab", 2)
    user.press("Enter")
    expect(mark(user, "column", 2)).to_have_text("name")
    expect(mark(user, "more-column", 2)).to_be_focused()
    assert opened(user).names == ("Red", "Blue", "Green")


def test_doubts_are_shown_together_and_one_button_accepts_what_is_left(visit):
    user = importing(visit, DOUBTFUL)
    user.sees("is negative")
    user.sees("is blank")
    expect(user.button("Open in Explore")).to_have_count(0)
    user.act("Make them 0")
    assert rows_of(opened(user, "Accept and open in Explore")) == {"Ada": [5, 0], "Bo": [0, 2]}


def test_the_values_can_be_ranks_and_choices_can_be_undone(visit):
    user = importing(visit, b"who,tea,jam\nAda,1,2\nBo,1,1\n")
    mark(user, "row", 3).click()
    user.act("Undo my choices")
    user.section("Ranks")
    assert rows_of(opened(user)) == {"Ada": [2, 1], "Bo": [2, 2]}


def test_another_file_starts_afresh(visit):
    user = importing(visit, TABLE)
    mark(user, "row", 3).click()
    user.section("Ranks")
    user.upload(b"who,oil,rye\nDi,7,2\nEd,3,9\n", "second.csv")
    assert rows_of(opened(user)) == {"Di": [7, 2], "Ed": [3, 9]}


@pytest.mark.tour
def test_a_sheet_that_cannot_be_read_does_not_bar_the_others(visit):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for sheet, value in ((book.active, "=1+1"), (book.create_sheet("Plain"), 5)):
        for row in (["who", "tea", "jam"], ["Ada", value, 1], ["Bo", 1, 2]):
            sheet.append(row)
    book.save(saved)
    user = visit("build?view=import")
    user.upload(saved.getvalue(), "book.xlsx")
    user.sees("formula")
    user.choose("Sheet", "Plain")
    user.sees("2 agents, 2 goods")

    book.active.cell(DASHBOARD.table_rows + 10, 1, "too far down")
    book.save(saved := io.BytesIO())
    user.upload(saved.getvalue(), "long.xlsx")
    user.sees("limit")
    user.type("Sheet", "Wrong")
    user.sees("Plain")
    user.type("Sheet", "Plain")
    user.sees("2 agents, 2 goods")


@pytest.mark.tour
def test_a_column_that_is_not_on_show_is_left_out_by_its_number(visit):
    user = importing(visit, fairviz.generate(agents=3, goods=200, seed=1))
    user.sees("Of 203 columns")
    user.page.get_by_label("Number of a column to leave out").fill("100")
    user.press("Enter")
    expect(mark(user, "column", 100)).to_have_text("left out")
    user.sees("199 goods")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_grid_fits_a_phone_and_axe_finds_nothing(visit, scheme):
    user = importing(visit, TABLE + b",Pink,1,7,8\n", size=(390, 800), color_scheme=scheme)
    expect(mark(user, "row", 5)).to_contain_text("?")
    main = user.page.get_by_test_id("stMain")
    assert main.evaluate("(main) => main.scrollWidth <= main.clientWidth")
    faults = Axe().run(user.page, context=".fv-file").response["violations"]
    assert [fault["id"] for fault in faults] == []


@pytest.mark.tour
def test_headings_and_names_stay_in_view_in_a_large_grid(visit):
    rows = [["Timestamp", "Name", *(f"topic {k}" for k in range(25))]] + [
        [f"2026-01-01 10:{i:02}", f"student {i}", *(str(i * k % 4 + 1) for k in range(25))]
        for i in range(40)
    ]
    user = visit("build?view=import")
    user.upload("\n".join(map(",".join, rows)).encode())
    grid = user.page.get_by_test_id("fairviz-file")
    grid.locator(".fv-file-cells").evaluate("e => e.scrollTo(e.scrollWidth, e.scrollHeight)")
    is_on_top = """e => {
      const { x, y, width, height } = e.getBoundingClientRect();
      return e.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    }"""
    for text, is_seen in (("topic 24", True), ("student 39", True), ("student 0", False)):
        assert grid.get_by_role("cell", name=text, exact=True).evaluate(is_on_top) == is_seen
