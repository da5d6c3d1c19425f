"""What the Import section makes of clicks and answers, without a browser."""

import base64
from dataclasses import fields, replace

import pytest

from fairviz.importing.options import ImportOptions
from fairviz.scene.packing import pack
from fairviz.scene.parameters import parameters_of, scene_of
from fairviz.scene.parts import Upload
from fairviz.scene.scene import DEFAULT
from fairviz.server.caches import unpacked
from fairviz.ui.building.importing import reading as reading_module
from fairviz.ui.building.importing.doubts import answers_to
from fairviz.ui.building.importing.grid import grid_data
from fairviz.ui.building.importing.options import answered, changes_to
from fairviz.ui.building.importing.reading import OpenFile
from fairviz.ui.building.importing.roles import OUT, USED, Side, with_role
from tests.support import CASES, rows_of

TABLE = "who,team,tea,jam,Total\nAda,Red,5,1,6\nBo,Blue,1,2,3\nCy,Green,4,4,8\n"
LONG = "agent,good,value,other\nAda,tea,5,1\nAda,jam,1,2\nBo,tea,2,3\nBo,jam,3,4\n"
FILES = sorted(path for path in (CASES / "imports").glob("*.*") if path.suffix != ".md")


class Page:
    def __init__(self, content, **answers):
        data = content if isinstance(content, bytes) else content.encode()
        self.upload = Upload(name="a.csv", file=base64.b64encode(data).decode(), **answers)
        self.file = OpenFile()

    @property
    def reading(self):
        return self.file.reading(self.upload)

    @property
    def grid(self):
        return self.file.source(self.upload).grid

    @property
    def data(self):
        return grid_data(self.grid, self.reading, self.upload)

    def marks(self, noun, key="role"):
        return {mark["number"]: mark[key] for mark in self.data[noun]["marks"]}

    def give(self, noun, number, role):
        side = Side(noun, self.grid, self.reading.plan, self.upload)
        assert side.allows(number, role)
        self.upload = with_role(side, number, role, lambda each: self.file.reading(each).plan)
        return self

    def click(self, noun, number):
        return self.give(noun, number, self.marks(noun, "switch")[number])

    @property
    def goods(self):
        return [good.name for good in self.reading.stream.goods]


def matrix(agents, goods):
    rows = [["agent", *(f"g{j}" for j in range(goods))]]
    rows += [[f"P{i}", *(str((i * j + i) % 5) for j in range(goods))] for i in range(agents)]
    return rows


def text_of(rows):
    return "\n".join(map(",".join, rows))


def test_the_scene_holds_every_option_and_nothing_more():
    own = {each.name for each in fields(Upload)} - {"name", "file", "pasted"}
    for_scripts = {"literal", "indent", "form"}
    assert own == {each.name for each in fields(ImportOptions)} - for_scripts


def test_roles_travel_in_the_scene_and_an_older_scene_still_reads():
    page = Page(TABLE).click("row", 3).give("column", 2, "name")
    scene = DEFAULT.changed(changes_to(page.upload))
    assert scene_of(parameters_of(scene, pack(scene.stream)), unpacked).upload == page.upload
    older = {"upload.name": "a", "upload.pasted": TABLE, "upload.drop": "tea", "upload.pick": "1-2"}
    page.upload = scene_of(older, unpacked).upload
    assert rows_of(page.reading.stream) == {"Ada": [1], "Bo": [2]}
    assert page.click("column", 3).upload.drop == ()


def test_a_click_does_not_parse_again_and_a_new_encoding_does(monkeypatch):
    calls, parse = [], reading_module.open_source
    monkeypatch.setattr(
        reading_module,
        "open_source",
        lambda *given, **more: calls.append(1) or parse(*given, **more),
    )
    page = Page(TABLE).click("column", 3).click("row", 2).click("column", 3)
    assert (page.reading.stream.names, len(calls)) == (("Bo", "Cy"), 1)
    page.upload = replace(page.upload, encoding="cp1252")
    assert (page.reading.problem, len(calls)) == (None, 2)


@pytest.mark.parametrize(("noun", "number"), [("column", 1), ("column", 3), ("row", 1), ("row", 2)])
def test_a_second_click_gives_back_the_role(noun, number):
    page = Page(TABLE)
    before = page.upload
    assert page.click(noun, number).marks(noun)[number] == OUT
    assert page.click(noun, number).upload == before


def test_what_the_reader_left_out_can_be_used_and_left_out_again():
    page = Page(TABLE)
    assert page.marks("column", "reason")[5]
    assert page.click("column", 5).goods == ["tea", "jam", "Total"]
    assert page.click("column", 5).goods == ["tea", "jam"]
    assert page.upload.keep == ()


def test_names_are_replaced_or_joined():
    page = Page(TABLE).give("column", 2, "name")
    assert page.reading.stream.names == ("Red", "Blue", "Green")
    assert page.give("column", 1, "more name").reading.stream.names[0] == "Ada Red"


def test_roles_are_by_the_files_own_lines_when_agents_are_columns():
    page = Page("good,Ada,Bo,Cy\ntea,5,1,2\njam,1,2,7\noil,3,3,1\n", transpose=True)
    page.click("column", 3).click("row", 2).give("row", 1, "name").give("column", 1, "heading")
    assert rows_of(page.reading.stream) == {"Ada": [1, 3], "Cy": [7, 1]}


def test_one_line_comes_out_of_a_range():
    page = Page(text_of(matrix(3, 6)), drop=("column 3-5",))
    assert page.click("column", 4).goods == ["g0", "g2", "g4", "g5"]


def test_a_heading_that_looks_like_a_place_does_not_take_the_click():
    page = Page("who,column 1,column 2,column 3\nAda,5,1,2\nBo,1,2,7\n").click("column", 2)
    assert rows_of(page.reading.stream) == {"Ada": [1, 2], "Bo": [2, 7]}


@pytest.mark.parametrize("transpose", [None, True])
def test_the_long_forms_columns_trade_places(transpose):
    page = Page(LONG, transpose=transpose).give("column", 4, "value").give("column", 2, "agent")
    assert page.marks("column") == {1: "good", 2: "agent", 3: OUT, 4: "value"}
    assert rows_of(page.reading.stream) == {"tea": [1, 3], "jam": [2, 4]}


def test_leaving_out_everything_is_refused_and_can_be_undone():
    page = Page("who,tea,jam\nAda,5,1\n").click("row", 2)
    assert "no agents" in str(page.reading.problem)
    assert page.give("row", 2, USED).reading.stream.names == ("Ada",)


def test_a_large_file_shows_its_ends_and_what_is_left_out():
    page = Page(text_of(matrix(80, 200)), drop=("column 100",), drop_rows=("row 60",))
    assert list(page.marks("column")) == [*range(1, 31), 100, *range(192, 202)]
    assert list(page.marks("row")) == [*range(1, 51), 60, *range(72, 82)]
    assert "Of 201 columns" in page.data["column"]["cut"]
    assert "the first 5 of 79 agents" in page.reading.notes[0].text
    assert [page.marks("row", "isIdle")[number] for number in (6, 7)] == [False, True]


@pytest.mark.parametrize(
    ("answers", "message"),
    [({"layout": "round"}, "layout must be"), ({"encoding": "no such"}, "no text encoding")],
)
def test_a_bad_answer_is_a_message(answers, message):
    assert message in str(Page(TABLE, **answers).reading.problem)


@pytest.mark.parametrize(
    "content",
    [
        "who,tea,jam\nAda,5,\nBo,1,2\n",
        "who,tea,jam\nAda,5,-1\nAda,1,2\n",
        "who,tea,jam\nAda,5,1\n,1,2\nBo,3,7\n",
        "who,Progress,a,b,c,d\nAda,100,1,2,3,4\nBo,100,4,3,1,2\nCy,100,2,1,4,3\n",
        "when,name,tea,mood\n2026-03-01,Ada,5,calm\n2026-03-02,Bo,1,calm\n",
        LONG + "Bo,jam,1,4\n",
    ],
)
def test_each_answer_on_offer_settles_its_doubt(content):
    page = Page(content)
    assert page.reading.doubts
    for doubt in page.reading.doubts:
        answers = answers_to(doubt).values()
        assert len(answers) > 1
        for answer in answers:
            after = page.file.reading(replace(page.upload, **answered(page.upload, answer)))
            assert after.problem is None
            assert doubt not in after.doubts


def test_every_mark_of_every_case_does_what_it_says():
    pages = [page for path in FILES if (page := Page(path.read_bytes())).grid]
    assert len(pages) > 25
    for page in pages:
        start = page.upload
        for noun in ("row", "column"):
            for number, switch in page.marks(noun, "switch").items():
                if switch:
                    is_out = page.click(noun, number).marks(noun)[number] == OUT
                    assert is_out == (switch == OUT), (page.grid.rows[0], noun, number)
                    page.upload = start
