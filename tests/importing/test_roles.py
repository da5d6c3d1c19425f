"""Roles are inferred from what a file holds, whatever its wording. Every file here is made up."""

import random
import re
import shlex
from collections import Counter
from itertools import product

import pytest

import fairviz
from fairviz.base.limits import DASHBOARD
from fairviz.exporting.writing import STREAM_WRITERS
from fairviz.importing.doubts import DoubtError, all_answers
from fairviz.importing.options import ImportOptions
from fairviz.importing.reading import read_bytes
from tests.importing.advice import advised, read_literally
from tests.server.test_limits import mutated
from tests.support import CASES, load, rows_of

GOODS = ["kite", "lamp", "drum", "vase"]
ROWS = {"Ines": [5, 2, 2, 4], "Omar": [1, 4, 3, 3], "Tova": [2, 5, 1, 1], "Ugo": [4, 4, 5, 2]}


def table(before=None, after=None, *, corner="Name", head="{}", cell=str, above="", below=""):
    """The usual ratings, with other columns, each a heading and a cell for each agent."""
    before, after = before or {}, after or {}
    lines = [[*before, corner, *map(head.format, GOODS), *after]]
    for k, (name, row) in enumerate(ROWS.items()):
        early, late = ([str(each[k]) for each in side.values()] for side in (before, after))
        lines.append([*early, name, *map(cell, row), *late])
    first, *rest = ("\t".join(line) + "\n" for line in lines)
    return first + above + "".join(rest) + below


def worded(*scale):
    return table(cell=lambda value: scale[value - 1])


WHEN = [f"2026-03-0{day} 09:1{day}" for day in range(1, 5)]
MAIL = [f"{name.lower()}@example.org" for name in ROWS]
READ = {
    "a number with any heading, in a form": table(
        {"Ώρα": WHEN, "Email": MAIL}, {"Αριθμός": [4418231, 4419007, 4420116, 4410972]}
    ),
    "phone numbers": table(after={"Phone": [5550142, 5550117, 5550163, 5550198]}),
    "prices on the goods' scale, with no address": table(
        after={"Email": MAIL}, above="Price\t2\t2\t3\t1\t\n"
    ),
    "prices": table(above="Price\t120\t45\t300\t80\n"),
    "a German form": table(
        {"Zeitstempel": [f"0{day}.03.2026 09:10:11" for day in range(1, 5)], "E-Mail": MAIL},
        {
            "Matrikelnummer": [734112, 734980, 731004, 739921],
            "Anmerkungen": ["", "keine Zeit", "", ""],
        },
        corner="Dein Name",
        head="Wie gern möchtest du das Thema? [{}]",
    ),
    "a form in a language that we lack": table(
        {"Aikaleima": WHEN, "Sähköposti": MAIL},
        {"Muuta": ["", "", "kiitos paljon", ""]},
        corner="Kuka",
    ),
    "a sum under a sign": table(after={"Σ": [sum(row) for row in ROWS.values()]}),
    "a sum and a mean": table(
        after={"Summe": [sum(r) for r in ROWS.values()], "Ø": [sum(r) / 4 for r in ROWS.values()]}
    ),
    "a row of sums with no name": table(below="\t12\t15\t11\t10\n"),
    "sums and means": table(below="Total\t12\t15\t11\t10\nAverage\t3\t3.75\t2.75\t2.5\n"),
    "places": table(above="Places available\t2\t2\t3\t1\n"),
    "a code fence": f"```tsv\n{table()}```\n",
    "remarks that are words": table(after={"Remarks": ["ok", "checked", "ok", "ok"]}),
    "a limit": table(below="Max students\t2\t2\t3\t1\n"),
    "the headings again": table(below=table().partition("\n")[0]),
    "units": table(above="\tpts\tpts\tpts\tpts\n"),
    "Moodle's questionnaire": table(
        {
            "Response": [811, 812, 815, 820],
            "Submitted on:": WHEN,
            "Institution": [""] * 4,
            "Course": ["Algorithms"] * 4,
            "Group": [""] * 4,
            "ID": [52, 17, 96, 33],
        },
        {"Username": ["ines1", "omar2", "tova3", "ugo4"]},
        corner="Full name",
        head="Q01_Topics->{}",
    ),
    "Moodle's feedback": table(
        after={
            "Groups": ["A", "A", "B", "B"],
            "Email address": MAIL,
            "Date": ["Monday, 2 March 2026, 9:10 AM"] * 4,
        },
        corner="User full name",
    ),
    "an anonymous address": table({"Id": [1, 2, 3, 4], "Email": ["anonymous"] * 4}),
    "a shared question": table(head="How much would you like the {} this term?"),
    "agreement": worded(
        "Strongly disagree",
        "Somewhat disagree",
        "Neither agree nor disagree",
        "Somewhat agree",
        "Strongly agree",
    ),
    "interest": worded(
        "Not at all interested",
        "Slightly interested",
        "Moderately interested",
        "Very interested",
        "Extremely interested",
    ),
    "satisfaction": worded(
        "Very dissatisfied", "Dissatisfied", "Neutral", "Satisfied", "Very satisfied"
    ),
    "quality": worded("Poor", "Fair", "Good", "Very good", "Excellent"),
    "German": worded(
        "stimme gar nicht zu",
        "stimme eher nicht zu",
        "teils/teils",
        "stimme eher zu",
        "stimme voll zu",
    ),
    "French": worded(
        "Pas du tout d'accord", "Pas d'accord", "Neutre", "D'accord", "Tout à fait d'accord"
    ),
    "labels after": worded("1 (no way)", "2", "3", "4", "5 (yes please)"),
    "labels before": worded("Awful (1)", "Weak (2)", "Fine (3)", "Nice (4)", "Super (5)"),
    "stars": table(cell=lambda value: "★" * value),
    "the long form with more columns": "Zeit;Kürzel;Ding;Stufe\n"
    + "".join(
        f"9:1{k};{name};{good};{row[k]}\n"
        for name, row in ROWS.items()
        for k, good in enumerate(GOODS)
    ),
}


@pytest.mark.parametrize("name", READ)
def test_it_reads_without_a_stop(name):
    stream, _ = load(READ[name])
    assert (rows_of(stream), [good.name for good in stream.goods]) == (ROWS, GOODS)


FORM = {"Time": WHEN, "Email": MAIL}
ODD_COLUMNS = {
    "a seat": {"Seat": [14, 7, 31, 22]},
    "an age": {"Ikä": [19, 22, 20, 21]},
    "a year": {"Year": [1, 2, 2, 3]},
    "seconds": {"Czas": [131, 95, 240, 88]},
    "consent": {"I accept": ["Yes"] * 4},
}
SUSPECTED = {
    **{name: table(after=columns) for name, columns in ODD_COLUMNS.items()},
    "a number with any heading": table(after={"Αριθμός": [4418231, 4419007, 4420116, 4410972]}),
    "a sum under any heading": table(after={"Spent": [sum(row) for row in ROWS.values()]}),
    "a row of sums under any name": table(below="Kaikki\t12\t15\t11\t10\n"),
    "a limit in other words": table(below="Max group size\t2\t2\t3\t1\n"),
    "a total that is not the sum": table(below="Total\t9\t9\t9\t8\n"),
    "stock": table(above="Varasto\t40\t25\t60\t32\n"),
}
DOUBTED = {
    **{f"{name}, in a form": table(FORM, columns) for name, columns in ODD_COLUMNS.items()},
    "a section": table(above="Monday group\t\t\t\t\n"),
    "an absent student": table(below="Eve\tabsent\t\t\t\n"),
    "another question": table(after={"How sure are you?": [3, 4, 2, 5]}, head="Rate these [{}]"),
    "all at once": table(
        {"Lauf": [3, 1, 1, 2]} | FORM,
        {"Year": [1, 2, 2, 3], "Czas": [131, 95, 240, 88]},
        below="\t\t\tTotal\t9\t9\t9\t8\n",
    ),
}


@pytest.mark.parametrize("name", SUSPECTED)
def test_a_plain_table_is_read_whole_with_a_warning_that_names_the_flag(name, cli, tmp_path):
    (path := tmp_path / "table.tsv").write_text(SUSPECTED[name], encoding="utf-8")
    command = ("export", path, "--stream-only", "--to", tmp_path / "read.json")
    result = cli(*command)
    assert (result.status, "nothing is left out" in result.err) == (0, True)
    (flags,) = re.findall(r"^warning: .* \(to change that, use (.*)\)$", result.err, re.MULTILINE)
    assert "warning" not in cli(*command, *shlex.split(flags)).err
    assert rows_of(load((tmp_path / "read.json").read_bytes())[0]) == ROWS


@pytest.mark.parametrize("name", DOUBTED)
def test_it_stops_once_with_a_command_that_settles_all(name, cli, tmp_path):
    (path := tmp_path / "my form.tsv").write_text(DOUBTED[name], encoding="utf-8")
    stop = cli("export", path, "--stream-only", "--to", tmp_path / "read.json")
    assert (stop.status, stop.err.count("\n")) == (2, 1)
    again = cli(*shlex.split(stop.err.rpartition("run: fairviz ")[2]))
    assert (again.status, "left out" in again.err) == (0, True)
    assert rows_of(load((tmp_path / "read.json").read_bytes())[0]) == ROWS


def doubts_in(text, **options):
    with pytest.raises(DoubtError) as stop:
        load(text, **options)
    return stop.value.doubts


def test_doubts_of_every_kind_come_together():
    text = 'a,x,team,y,z\nAda,"1,234",Red,,-1\nAda,2,Blue,meh,3\n,1,Pink,1,1\nCy,1,Grey,1,1\n'
    answers = all_answers(doubts_in(text))
    assert set(answers) == {"drop", "keep_rows", "repeats", "decimal", "negative", "words", "blank"}
    stream, _ = load(text, **answers | {"words": {"meh": 1}})
    assert rows_of(stream) == {
        "Ada": [1235, 1, 0],
        "Ada (2)": [3, 1, 4],
        "Row 4": [2, 2, 2],
        "Cy": [2, 2, 2],
    }


TWO_VALUES = {"Ann": [5, 1, 5], "Bob": [1, 5, 1], "Cy": [5, 5, 1], "Dee": [5, 1, 1]}
BODY = "".join(f"{name},{a},{b},{c}\n" for name, (a, b, c) in TWO_VALUES.items())


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (f"Who,oak,elm,ash\n{BODY}Keskiarvo,4,3,2", TWO_VALUES),
        (f"Student,oak,elm,ash\nPoints Possible,5,5,5\n{BODY}", TWO_VALUES),
        ("Who,a,b,c\nAnn,1,2,\nBob,,1,2", {"Ann": [1, 2, 0], "Bob": [0, 1, 2]}),
        (
            "Who,a,b,c\nAnn,1,2,3\nBob,3,1,2\nCy,2,2,1\nDee,1,3,2",
            {"Ann": [3, 2, 1], "Bob": [1, 3, 2], "Cy": [2, 2, 3], "Dee": [3, 1, 2]},
        ),
        (
            "Date,Session,Voter,oak,elm\n2026-03-01,1,1,5,1\n2026-03-01,1,2,1,5",
            {"1": [5, 1], "2": [1, 5]},
        ),
        (
            "Who,oak,elm,ash,# picks\nAnn,x,,x,2\nBob,,X,,1\nCy,x,x,,2\n,2,2,1,5",
            {"Ann": [5, 1, 5], "Bob": [1, 5, 1], "Cy": [5, 5, 1]},
        ),
        (
            "Respondent ID,Collector ID,Your name,Which topics?,\n,,Open-Ended Response,oak,elm\n"
            "1184000017,4300112,Ann,oak,\n1184000023,4300112,Bob,oak,elm",
            {"Ann": [5, 1], "Bob": [5, 5]},
        ),
        (
            "#,What is your name?,oak,elm,Response Type,Network ID\n"
            "a1kx,Ann,oak,,completed,9f1a\nb7qq,Bob,,elm,completed,77c2",
            {"Ann": [5, 1], "Bob": [1, 5]},
        ),
        (
            "paper,title,email,preference\n1,oak,a@x.org,20\n2,elm,a@x.org,0\n1,oak,b@x.org,5",
            {"a@x.org": [20, 0], "b@x.org": [5, 0]},
        ),
        (
            "Timestamp,Name,oak,elm\n2026-03-01,Ann,1,1\n2026-03-02,Bob,2,1\n2026-03-03,Ann,5,1",
            {"Bob": [2, 1], "Ann": [5, 1]},
        ),
    ],
)
def test_following_our_own_advice_gives_the_right_reading(text, rows):
    assert rows_of(advised(text)[0]) == rows


@pytest.mark.parametrize("cells", ["zesty,bland,zesty,bland", "zesty,,bland,", "zesty,zesty,,"])
def test_answers_in_unknown_words_are_asked_about_and_not_called_missing(cells):
    text = f"Who,a,b,c,d\nAnn,5,1,2,4\nBob,1,5,4,4\nCy,{cells}\nDee,2,2,5,1\nEve,4,1,1,5"
    answers = all_answers(doubts_in(text))
    assert "zesty" in answers["words"]
    assert "drop_rows" not in answers


def test_one_word_throughout_is_an_answer_where_others_use_it():
    text = "Kdo,a,b,c\nJan,Ne,Ano,Ne\nEva,Ano,Ano,Ano\nIvo,Ano,Ne,Ne"
    assert set(all_answers(doubts_in(text))) == {"words"}


@pytest.mark.parametrize("cells", ["absent,,,", "absent,absent,absent,absent"])
def test_a_remark_in_place_of_answers_is_quoted(cells):
    text = f"Who,a,b,c,d\nAnn,5,1,2,4\nBob,1,5,4,4\nCy,{cells}\nDee,2,2,5,1\nEve,4,1,1,5"
    with pytest.raises(DoubtError, match='"absent" is no answer') as stop:
        load(text)
    assert load(text, **all_answers(stop.value.doubts))[0].names == ("Ann", "Bob", "Dee", "Eve")


def test_a_doubt_or_a_warning_can_be_settled_either_way():
    assert len(load(DOUBTED["a year, in a form"], keep="Year")[0].goods) == 5
    nameless = "tea,jam,oil\n7,1,4\n9,2,5"
    assert rows_of(advised(nameless)[0])["Agent 2"] == [9, 2, 5]
    assert load(nameless)[0].names == load(nameless, names=1)[0].names == ("7", "9")
    stream, notes = load(SUSPECTED["stock"], keep_rows=2)
    assert (len(stream.agents), "Varasto" in notes) == (5, False)
    points = "a,x,y,z\nAda,1,2,3\nBo,3,1,2\nCy,2,3,1\n"
    assert rows_of(advised(points)[0])["Ada"] == [3, 2, 1]
    turned = ",Ada,Bo\nw,1,2\nx,2,1\ny,3,4\nz,4,3"
    assert rows_of(load(turned, transpose=True, values="ranks")[0])["Bo"] == [3, 4, 1, 2]
    assert rows_of(load(points, values="numbers")[0])["Ada"] == [1, 2, 3]
    assert rows_of(load(points, values="ranks")[0])["Ada"] == [3, 2, 1]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            "Name,Order these\nAda,jam;tea;oil;\nBo,tea;oil;jam;",
            {"Ada": [3, 2, 1], "Bo": [1, 3, 2]},
        ),
        ("Name,Topics\nAda,tea;jam\nBo,\nCy,jam", {"Ada": [5, 5], "Bo": [1, 1], "Cy": [1, 5]}),
        ('Name,Year,Pick\nAda,1,"tea (hot, sweet), jam"\nBo,2,jam', {"Ada": [5, 5], "Bo": [1, 5]}),
        (
            "Nom,Prénom,Choix 2,Choix 1\nRoy,Ada,tea,jam\nLy,Bo,oil,tea",
            {"Ada Roy": [2, 1, 0], "Bo Ly": [0, 2, 1]},
        ),
        ("Name,Choice 1,Choice 2\nAda,12,7\nBo,7,30", {"Ada": [2, 1, 0], "Bo": [0, 2, 1]}),
        ("Name,tea,jam,oil\nAda,1st,,2nd\nBo,3rd,1st,2nd", {"Ada": [3, 0, 2], "Bo": [1, 3, 2]}),
        (
            "Last name,First name,Group,Choice\nRoy,Ada,,tea\nLy,Bo,,jam",
            {"Ada Roy": [5, 1], "Bo Ly": [1, 5]},
        ),
        (
            "First choice,Second choice\ntea,jam\nJam.,oil",
            {"Agent 1": [2, 1, 0], "Agent 2": [0, 2, 1]},
        ),
        ("student,project\nAda,tea\nAda,jam\nBo,jam", {"Ada": [5, 5], "Bo": [1, 5]}),
        ("Name,Q1_1,Q1_2\nAda,tea,\nBo,tea,jam", {"Ada": [5, 1], "Bo": [5, 5]}),
        ("Name,tea,jam,oil\nAda,x,,\nBo,X,,x", {"Ada": [5, 1, 1], "Bo": [5, 1, 5]}),
        ("Name,tea,jam\nAda,x,✓\nBo,✓,✓", {"Ada": [1, 5], "Bo": [5, 5]}),
        (",tea,jam\nAda,Oui,Si nécessaire\nBo,Non,Oui", {"Ada": [5, 3], "Bo": [1, 5]}),
        (
            "Poll,,,\n,May 2026,,\n,Mon 4,,Tue 5\n,9:00,14:00,9:00\n"
            "Ada,OK,(OK),\nBo,,OK,OK\nCount,1:0:1,1:1:0,1:0:1",
            {"Ada": [5, 3, 1], "Bo": [1, 5, 5]},
        ),
    ],
)
def test_lists_choices_and_ticks(text, rows):
    assert rows_of(load(text)[0]) == rows


@pytest.mark.parametrize(
    "drop",
    [
        ["Hours"],
        ["hou"],
        ["6"],
        [6],
        ["column 6"],
        ["6-6"],
        ["Hours that you can spare each week, on a…"],
    ],
)
def test_a_column_by_heading_start_number_or_range(drop):
    text = table(after={"Hours that you can spare each week, on average": [3, 2, 4, 2]})
    stream, notes = load(text, drop=drop)
    assert (rows_of(stream), "left out column 6" in notes) == (ROWS, True)


def test_a_total_is_still_known_when_one_of_its_parts_is_dropped():
    text = table(after={"Total": [sum(r) for r in ROWS.values()]}, below="Sum\t12\t15\t11\t10\t48")
    rows = {name: row[1:] for name, row in ROWS.items() if name != "Omar"}
    assert rows_of(load(text, drop="kite", drop_rows="Omar")[0]) == rows


def test_a_whole_heading_comes_before_a_number():
    text = "a,3,4,5\nAda,1,2,2\nBo,2,1,5"
    assert [
        [good.name for good in load(text, drop=each)[0].goods] for each in ("3", "column 3")
    ] == [["4", "5"], ["3", "5"]]


def test_the_other_roles_can_be_given():
    assert load(table(), drop_rows=["Omar", "5"])[0].names == ("Ines", "Tova")
    assert load(table({"Mail": MAIL}), names="Mail")[0].names == tuple(MAIL)
    assert load("x,a,b\ny,7,8\nAda,1,2", headings=2)[0].goods[0].name == "7"
    assert rows_of(load("5,Ada,tea\n1,Ada,jam", long="2,3,1")[0]) == {"Ada": [5, 1]}
    turned = "item,Ada,Bo,Cy\ntea,5,1,2\njam,1,1,4\noil,2,2,2"
    assert rows_of(load(turned, drop=["jam", "Cy"], drop_rows=4)[0]) == {"Ada": [5], "Bo": [1]}
    assert len(load('{"a": {"tea": 1, "jam": 2, "oil": 3}}', drop=["ja", "3"])[0].goods) == 1


def test_a_pick_that_counts_a_row_that_is_left_out_says_so(cli):
    result = cli("compare", CASES / "imports" / "capacity-row.csv", "--pick", "2-4")
    assert result.err.startswith('read 3 agents ("Ines", "Omar", "Tova")')
    assert re.search(r'warning: .*count row 2 \("Capacity"\) too .*--pick 1-3', result.err)


def test_a_pick_that_passed_by_a_row_still_means_the_same_agents():
    assert rows_of(load(READ["places"], pick="2-5")[0]) == ROWS
    assert load(READ["places"], pick="1-2")[0].names == ("Ines", "Omar")
    assert all_answers(doubts_in(READ["places"], pick="2-3")) == {"drop_rows": ["row 2"]}
    assert rows_of(load(SUSPECTED["a total that is not the sum"], pick="1-4")[0]) == ROWS


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (table(), {"drop": "2-5"}),
        (table(), {"drop_rows": "2-5"}),
        ("Name,When\nAda,2026-03-01\nBo,2026-03-02", {}),
        ("Name,Student ID\nAda,7001\nBo,7002", {}),
        ('{"Ada": {}}', {}),
        ("agent,high,low,x\nAda,5,1,5", {"drop": "x"}),
    ],
)
def test_nothing_left_is_a_refusal(text, options):
    with pytest.raises(fairviz.InputError, match=r"no (goods|agents)"):
        load(text, **options)


@pytest.mark.parametrize("ending", STREAM_WRITERS)
def test_our_own_files_are_never_second_guessed(ending):
    goods = {
        "Student ID": [20260150, 20266245, 40526395],
        "Rank": [1, 2, 3],
        "Year": [2, 1, 3],
        "Total": [20260153, 20266248, 40526401],
    }
    agents = [fairviz.Agent(name, 10**8, 0) for name in ("Capacity", "Bo", "Total")]
    for named in (goods, {}):
        stream = fairviz.Stream(agents, map(fairviz.Good, named, named.values()))
        assert load(STREAM_WRITERS[ending](stream)) == (stream, "")


FUZZED = sorted(
    path
    for path in CASES.glob("*/*")
    if path.suffix in (".csv", ".tsv", ".txt") and path.stat().st_size < 1500
)
OPTIONS = [
    {}, {}, {"transpose": True}, {"values": "ranks"}, {"values": "ticks"}, {"layout": "lists"},
    {"layout": "long"}, {"long": "2,1,3"}, {"names": 2}, {"headings": 2}, {"drop": 1},
    {"keep": "1-2"}, {"drop_rows": 1}, {"keep_rows": 1}, {"header": False}, {"pick": "2"},
    {"drop": "1-9"}, {"literal": True}, {"literal": True, "transpose": True}, {"form": True},
    {"literal": True, "layout": "lists"}, {"literal": True, "layout": "long"}, {"indent": 1},
]  # fmt: skip


@pytest.mark.slow
def test_a_damaged_export_is_read_or_refused_and_a_stops_answers_settle_it():
    draws, seen = random.Random(3), Counter()
    for path, _ in product(FUZZED, range(40)):
        data, options = mutated(path.read_bytes(), draws), ImportOptions(**draws.choice(OPTIONS))
        try:
            stream, outcome = read_bytes(data, options, DASHBOARD)[0], "read"
        except DoubtError as stop:
            answers = all_answers(stop.doubts)
            answers["words"] = dict.fromkeys(answers.get("words", ()), 1)
            options = options.with_answers(answers)
            stream, outcome = read_bytes(data, options, DASHBOARD)[0], "stop"
        except fairviz.InputError as error:
            stream, outcome = None, "refused"
            assert len(str(error).splitlines()) == 1  # noqa: PT017
        assert stream is None or stream.goods
        if stream:
            assert read_literally(data, options) == stream
        seen[outcome] += 1
    assert min(seen[each] for each in ("read", "stop", "refused")) > 100
