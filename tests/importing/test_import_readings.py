"""What was read is shown, and the flags that are given with it read the same with no guess."""

import json
import shlex

import pytest

import fairviz
from tests.support import CASES, load, rows_of, workbook

LAYOUTS = json.loads((CASES / "layout-readings.json").read_text(encoding="utf-8"))
EARLIER = json.loads((CASES / "import-readings.json").read_text(encoding="utf-8"))
TOTALS = CASES / "imports" / "total-row-and-column.csv"


def right_reading(name):
    case = LAYOUTS[name]
    return {key: case[key] for key in ("agents", "goods", "values")}


@pytest.fixture
def read(cli, tmp_path):
    """Exports a file's stream, and gives the command's result with that stream as `found`."""

    def export(path, *flags):
        result = cli("export", path, "--stream-only", "--to", tmp_path / "read.json", *flags)
        if result.status == 0:
            result.stream = fairviz.read(tmp_path / "read.json")
            result.found = {
                "agents": list(result.stream.names),
                "goods": [good.name for good in result.stream.goods],
                "values": [list(map(str, row)) for row in rows_of(result.stream).values()],
            }
        return result

    return export


def suggested(stop):
    return shlex.split(stop.err.rpartition("read.json")[2])


def of_kind(kind):
    return [name for name, case in LAYOUTS.items() if case["kind"] == kind]


def test_every_case_has_a_reading():
    assert set(LAYOUTS) == {each.name for each in (CASES / "layouts").iterdir()}


@pytest.mark.parametrize("flags", [[], ["--literal"]])
@pytest.mark.parametrize("name", of_kind("plain"))
def test_a_plain_table_is_read_as_it_stands(name, flags, read):
    assert read(CASES / "layouts" / name, *flags).found == right_reading(name)


@pytest.mark.parametrize("name", of_kind("awkward"))
def test_an_awkward_one_is_right_at_once_or_after_one_stop_that_shows_it(name, read):
    result, right = read(CASES / "layouts" / name), right_reading(name)
    if result.status:
        assert (result.status, result.err.count("\n")) == (2, 1)
        assert all(f'"{each}"' in result.err for each in right["agents"][:3] + right["goods"][:3])
        result = read(CASES / "layouts" / name, *suggested(result))
    assert result.found == right


@pytest.mark.parametrize("name", [name for name, case in LAYOUTS.items() if case["flags"]])
def test_the_flags_that_state_what_the_cells_mean_are_enough(name, read):
    assert read(CASES / "layouts" / name, *LAYOUTS[name]["flags"]).found == right_reading(name)


@pytest.mark.parametrize("name", of_kind("undecidable"))
def test_an_undecidable_one_shows_its_reading_first(name, read):
    shown = result = read(CASES / "layouts" / name)
    if result.status:
        result = read(CASES / "layouts" / name, *suggested(result))
    agents, goods, first = result.found["agents"], result.found["goods"], shown.err.split("\n")[0]
    assert f'read {len(agents)} agents ("{agents[0]}"' in first
    assert f'{len(goods)} goods ("{goods[0]}"' in first


def check_flags(cli, read, path, flags):
    if (first := read(path, *flags)).status:
        flags = suggested(first)
        first = read(path, *flags)
    reading = json.loads(cli("run", path, *flags, "--json").out)["reading"]
    assert (reading["agents"], reading["goods"]) == (first.found["agents"], first.found["goods"])
    again = read(path, "--literal", *reading["flags"])
    assert (again.stream, "warning" in again.err) == (first.stream, False)
    return reading


@pytest.mark.parametrize("name", sorted({*LAYOUTS, *EARLIER} - {"formula-without-result.xlsx"}))
def test_the_readings_flags_give_the_same_stream_literally(name, cli, read):
    flags = [*EARLIER.get(name, {}).get("flags", [])]
    flags += ["--pick", "1-3"] * (name == "long-no-header-several-instances.tsv")
    check_flags(cli, read, CASES / ("layouts" if name in LAYOUTS else "imports") / name, flags)


@pytest.mark.parametrize(
    ("content", "flags"),
    [
        (b"agent,tea,jam\nAda,5,1\nBo,1,2", []),
        ("agent,tea,jam\nZoë,5,1\nBo,1,2".encode("cp1252"), ["--encoding", "cp1252"]),
        (b"g1 g2\nAda 5 1\nBo 1 5", ["--indent", "row 1"]),
        (b"5,1\n1,5", ["--keep", "column 1", "--no-header"]),
        (b"item,Ada,Bo\ntea,5,1\njam,1,2", ["--transpose"]),
        (b"who,column 3,Student ID,jam\nAda,5,7001,1\nBo,1,7002,2", ["--drop", "column 3-3"]),
        (workbook(About=[["Made up"]], Data=[["", "tea"], ["Ada", 5], ["Bo", 1]]), None),
    ],
)
def test_the_flags_hold_every_guess_and_no_more(content, flags, cli, read, tmp_path):
    (path := tmp_path / "table").write_bytes(content)
    expected = ["--sheet", "Data"] if flags is None else flags
    assert check_flags(cli, read, path, [])["flags"] == expected


def test_literal_guesses_no_role_and_no_meaning(read):
    assert read(TOTALS, "--literal").found["agents"][-1] == "Total"
    ranks = read(CASES / "imports" / "rank-grid.csv", "--literal").found
    assert (ranks["values"][0], ranks["goods"][0][:4]) == (["1", "4", "2", "3"], "Rank")
    assert "is not a number" in read(CASES / "imports" / "likert-words.csv", "--literal").err
    assert load("5,1,1\n1,5,2", literal=True, repeats="rename")[0].names == ("1",)
    assert load("item,Ada,Bo\ntea,5,1", literal=True)[0].names == ("tea",)
    assert rows_of(load("x\n,a\nAda,2", literal=True, drop_rows=1)[0]) == {"Ada": [2]}


@pytest.mark.parametrize("command", ["run", "compare", "link", "export"])
def test_every_command_first_says_what_it_read(command, cli, tmp_path):
    result = cli(command, TOTALS, *["--to", tmp_path / "a.csv"] * (command == "export"))
    assert [line.partition(" (use")[0] for line in result.err.splitlines()[:3]] == [
        'read 3 agents ("Ines", "Omar", "Tova") and 4 goods ("kite", "lamp", "drum", "vase")',
        'left out row 5 ("Total"): the sum of the others',
        'left out column 6 ("Total"): the sum of the others',
    ]


@pytest.mark.parametrize("command", ["run", "compare"])
def test_json_has_the_reading(command, cli):
    assert json.loads(cli(command, TOTALS, "--pick", "1-2", "--json").out)["reading"] == {
        "agents": ["Ines", "Omar"],
        "goods": ["kite", "lamp", "drum", "vase"],
        "left_out": [
            'row 5 ("Total"): the sum of the others',
            'column 6 ("Total"): the sum of the others',
            "1 of 3 agents: not picked",
        ],
        "warnings": [],
        "flags": ["--pick", "1-2", "--drop", "column 6", "--drop-rows", "row 5"],
    }


@pytest.mark.parametrize(("command", "agents"), [("link", 60), ("run", 1200)])
def test_a_refusal_for_size_shows_the_reading(command, agents, cli, tmp_path):
    rows = (f"P{k},{7000 + k},{k % 3},1\n" for k in range(agents))
    (path := tmp_path / "class.csv").write_text("Name,Student ID,tea,jam\n" + "".join(rows))
    result = cli(command, path)
    assert result.err.startswith(f'fairviz: read {agents:,} agents ("P0", "P1"')
    assert '2 goods ("tea", "jam"); left out column 2 ("Student ID")' in result.err
    assert (result.status, result.err.endswith("pick fewer\n")) == (2, True)


def test_python_warns_with_the_keyword_to_pass():
    with pytest.warns(fairviz.AssumptionWarning) as notes:
        fairviz.read(CASES / "layouts" / "clean-dear-good.csv")
    assert any("to change that, pass drop=['column 2']" in str(note.message) for note in notes)


@pytest.mark.parametrize(
    "text",
    [
        "Student no,Name,Choice\n701,Ada Roy,tea\n702,Bo Ly,jam\n703,Ada Roy,jam",
        "When,Mail,Name,tea,jam\n2026-03-01,a@example.org,Ada Roy,5,1\n"
        "2026-03-02,b@example.org,Bo Ly,1,5\n2026-03-03,c@example.org,Ada Roy,1,5",
    ],
)
def test_two_people_of_one_name_are_not_merged(text, read, tmp_path):
    (path := tmp_path / "two.csv").write_text(text)
    assert read(path, *suggested(read(path))).found["agents"] == ["Ada Roy", "Bo Ly", "Ada Roy (2)"]
