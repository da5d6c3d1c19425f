"""Tables as people save them."""

from fractions import Fraction

import pytest

from fairviz import InputError
from fairviz.base.errors import ChoiceError
from tests.support import load, rows_of, workbook

CLEAN = "agent,bread,café,tea\nAda,5,1.5,5\nZoë,1,1,4\n"
CELLS = [["agent", "bread", "café", "tea"], ["Ada", 5, 1.5, 5], ["Zoë", 1, 1, 4]]
LONG = (
    "agent,good,value\nAda,bread,5\nAda,café,1.5\nAda,tea,5\nZoë,bread,1\nZoë,café,1\nZoë,tea,4\n"
)
SAME = {
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "aligned": CLEAN.replace(",", "   "),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal comma": CLEAN.replace("1.5", '"1,5"'),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "title": "Breakfast, spring term\n\n" + CLEAN,
    "padded title": "Breakfast,,,\nMade up,,,\n,,,\n" + CLEAN,
    "footer": CLEAN + "\nSource: made up\n",
    "empty rows": "\n" + CLEAN.replace("\n", "\n,,,\n\n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "spaces": CLEAN.replace(",", " , ").replace("Ada", "\u00a0Ada"),
    "capitals": CLEAN.replace("agent", "AGENT"),
    "names last": "bread,café,tea,name\n5,1.5,5,Ada\n1,1,4,Zoë",
    "row numbers": ",name,bread,café,tea\n0,Ada,5,1.5,5\n1,Zoë,1,1,4",
    "form answers": "Timestamp,Name,bread,café,tea\n9:00,Ada,5,1.5,5\n9:05,Zoë,1,1,4",
    "wide digits": CLEAN.replace("1.5", "１．５"),
    "no corner": CLEAN.removeprefix("agent"),
    "spelled": CLEAN.replace("1.5", "3/2").replace("4", "4.00").replace("Ada,5", "Ada,5e0"),
    "columns": "item,Ada,Zoë\nbread,5,1\ncafé,1.5,1\ntea,5,4\n",
    "long": LONG,
    "long, any case": LONG.replace("agent,good,value", "User,ITEM,Rating").replace(
        "Ada,tea", "ADA,tea"
    ),
    "long, a name typed otherwise": LONG.replace("Ada,tea", "Ａｄａ.,tea"),
    "long, no header": LONG.partition("\n")[2],
    "long, other order": "".join(
        f"{c},{b},{a},x\n" for a, b, c in (line.split(",") for line in LONG.splitlines())
    ),
    "xlsx": workbook(Sheet=CELLS),
    "xlsx with cover": workbook(About=[["Made up"]], Data=[["Breakfast"], [], *CELLS]),
    "xlsx with float noise": workbook(
        Sheet=[CELLS[0], ["Ada", 5, 1.5000000000000002, "5"], CELLS[2]]
    ),
    "dictionaries": '{"Ada": {"bread": 5, "café": 1.5, "tea": 5}, '
    '"Zoë": {"tea": 4, "bread": 1, "café": 1}}',
}


@pytest.mark.parametrize("name", SAME)
def test_it_reads_like_the_clean_file(name):
    assert load(SAME[name])[0] == load(CLEAN)[0]


def test_the_clean_file():
    stream, notes = load(CLEAN)
    assert rows_of(stream) == {"Ada": [5, Fraction(3, 2), 5], "Zoë": [1, 1, 4]}
    assert [(agent.high, agent.low) for agent in stream.agents] == [(5, Fraction(3, 2)), (4, 1)]
    assert "inferred" in notes


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1253", ("Ζωή", "Αλέξανδρος")),
        ("cp1251", ("Мария", "Александр")),
        ("cp1251", ("Гозе Банебу", "Bo")),
        ("cp949", ("김민준", "이서연")),
        ("cp1252", ("Ørjan", "João")),
        ("cp1250", ("Łukasz", "Małgorzata")),
        ("cp932", ("さくら", "たかはし")),
    ],
)
def test_code_pages(page, names):
    stream, notes = load(f"agent,x,y\n{names[0]},1,2\n{names[1]},2,1\n".encode(page))
    assert (stream.names, page in notes) == (names, True)


@pytest.mark.parametrize(
    ("high", "low"), [("H", "L"), ("high", "LOW"), ("Yes", "no"), ("TRUE", "FALSE"), ("1", "0")]
)
def test_words_for_values(high, low):
    words, _ = load(f"agent,x,y\nAda,{high},{low}\nBo,{low},{low}\n", high=7, low=2)
    assert words == load("agent,High,Low,x,y\nAda,7,2,7,2\nBo,7,2,2,2\n")[0]
    assert words.agents[1].type == 1


def test_words_take_each_agents_declared_values():
    stream, notes = load("agent,x,y,high,low\nAda,H,l,9,2\nBo,L,h,3,0\n")
    assert (rows_of(stream), notes) == ({"Ada": [9, 2], "Bo": [0, 3]}, "")


@pytest.mark.parametrize(
    ("text", "message", "answer", "rows"),
    [
        (
            "a,x,y\nAda,2,\nBo,1,3",
            'row 2, column 3 .*"Ada".*"y".* is blank',
            {"blank": 0},
            {"Ada": [2, 0], "Bo": [1, 3]},
        ),
        (
            "a,x,y\nAda,2,NaN\nBo,1,3",
            "row 2, column 3 .*no value",
            {"blank": "low"},
            {"Ada": [2, 1], "Bo": [1, 3]},
        ),
        (
            "a,x,y\nAda,2,3\nBo",
            'row 3 ."Bo". may have to be left out: no answers',
            {"blank": 1},
            {"Ada": [2, 3], "Bo": [1, 1]},
        ),
        (
            "a,x,y\n\nAda,2,-1",
            "row 3, column 3 .* is negative",
            {"negative": "zero"},
            {"Ada": [2, 0]},
        ),
        ("a,x,y\nAda,2,−1", "is negative", {"negative": "shift"}, {"Ada": [3, 0]}),
        (
            "a,x,y\nAda,1,2\nAda,3,4",
            'row 2 and row 3 are both named "Ada"',
            {"repeats": "rename"},
            {"Ada": [1, 2], "Ada (2)": [3, 4]},
        ),
        (
            "a,g1,g2\nAda,1,5\nAda,5,1\nBo,1,1\nBo,5,5",
            "both named",
            {"repeats": "first"},
            {"Ada": [1, 5], "Bo": [1, 1]},
        ),
        ("a,x,x\nAda,1,2", "column 2 and column 3 are both", {"repeats": "last"}, {"Ada": [2]}),
        (
            "agent,good,value\nAda,x,1\nAda,x,2",
            "row 2 and row 3 both give",
            {"repeats": "first"},
            {"Ada": [1]},
        ),
        ('{"Ada": {"x": 1, "x": 2}}', 'lists good "x" twice', {"repeats": "last"}, {"Ada": [2]}),
        (
            "a,x,y\nAda,fine,meh",
            'row 2, column 2 .*"fine" is not a number',
            {"words": {"FINE": 4, "meh": 1}},
            {"Ada": [4, 1]},
        ),
        (
            'a,x,y\nAda,"1,234",2',
            "decimal mark or a thousands mark",
            {"decimal": "point"},
            {"Ada": [1234, 2]},
        ),
        (
            "a;x;y\nAda;1.250;2",
            "decimal mark or a thousands mark",
            {"decimal": "comma"},
            {"Ada": [1250, 2]},
        ),
    ],
)
def test_doubts_are_asked_about_with_their_place(text, message, answer, rows):
    with pytest.raises(ChoiceError, match=message):
        load(text)
    assert rows_of(load(text, **answer)[0]) == rows


@pytest.mark.parametrize(
    ("text", "rows", "note"),
    [
        ("5,1,1\n1,5,5", {"Agent 1": [5, 1, 1], "Agent 2": [1, 5, 5]}, "row 1 looks like values"),
        ("Ada,5,1,1\nBo,1,5,5", {"Ada": [5, 1, 1], "Bo": [1, 5, 5]}, "row 1 looks like values"),
        ("g1,g2\n5,1\n1,5", {"Agent 1": [5, 1], "Agent 2": [1, 5]}, "column 1 looks like values"),
        (
            "milk,tea,jam\n5,1,1\n1,5,2",
            {"Agent 1": [5, 1, 1], "Agent 2": [1, 5, 2]},
            "column 1 looks like values",
        ),
        ("g1 g2\nAda 5 1\nBo 1 5", {"Ada": [5, 1], "Bo": [1, 5]}, "took each row as an agent"),
        ("\t1\t2\n1\t4\t5\n2\t6\t7", {"1": [4, 5], "2": [6, 7]}, "took each row as an agent"),
        ("UserID \\ ItemID,7,3\n1.0,0.5,1.0", {"1.0": [Fraction(1, 2), 1]}, "inferred"),
        (
            "x,Ada,Bo\nhigh,5,4\nlow,1,2\ntea,5,2",
            {"Ada": [5], "Bo": [2]},
            "took each column as an agent",
        ),
        ("agent,good,value\nAda,x,2\nBo,y,3", {"Ada": [2, 0], "Bo": [0, 3]}, "gave 0 to 2 pairs"),
        ("student,paper,points\nAda,1,5\nBo,2,4", {"Ada": [1, 5], "Bo": [2, 4]}, "inferred"),
        ("Bidder,Paper,Bid\nAda,1,5\nAda,2,4", {"Ada": [5, 4]}, 'took the columns "Bidder"'),
        (
            "Tasting, May\n,1,2,3,4\nAda,4,5,4,5",
            {"Ada": [4, 5, 4, 5]},
            'left out row 1 ("Tasting"): a title',
        ),
        ("agent,x,Total\nAda,2,2", {"Ada": [2, 2]}, 'kept column 3 ("Total")'),
    ],
)
def test_assumptions_are_told(text, rows, note):
    stream, notes = load(text)
    assert rows_of(stream) == rows
    assert note in notes


def test_flip_pick_and_shuffle():
    assert rows_of(load(CLEAN, transpose=True, pick="1,3")[0]) == {"bread": [5, 1], "tea": [5, 4]}
    assert load(LONG, transpose=True)[0] == load(CLEAN, transpose=True)[0]
    shuffled = load(CLEAN, shuffle=1)[0]
    assert [good.name for good in shuffled.goods] == ["bread", "tea", "café"]
    assert set(shuffled.goods) == set(load(CLEAN)[0].goods)


def test_a_fault_among_agents_not_picked_does_not_matter():
    assert load(CLEAN + "Cy,,x,-1\n", pick="1-2")[0] == load(CLEAN)[0]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "empty"),
        ("agent,x,y", {}, "no agents"),
        ("just some words", {}, "no agents"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), {}, "not a text file"),
        (b"PK\x03\x04junk", {}, "not a readable .xlsx"),
        (b"\xd0\xcf\x11\xe0", {}, "old .xls"),
        (CLEAN, {"pick": "2-3"}, "agents 1 to 2"),
        (CLEAN, {"pick": "two"}, "like 3-6"),
        (CLEAN, {"drop": ["jam"]}, "no good of that name"),
        (CLEAN, {"high": 4}, "row 2, column 2 .* above the high value, 4"),
        (CLEAN.encode() + b"Cy\xff,1,1,1", {}, "line 4 is not valid utf-8"),
        (CLEAN, {"encoding": "ascii"}, "line 1 is not valid ascii"),
        ("a,x,y\n,1,2\nBo,1,2", {}, "row 2 has no name"),
        ("a,high,low,x\nAda,1,2,H", {}, "below the low value"),
        ("a,high,low,x\nAda,big,2,H", {}, 'row 2, the high value of "Ada": "big" is not a number'),
    ],
)
def test_what_cannot_be_read_is_named(content, options, message):
    with pytest.raises(InputError, match=message):
        load(content, **options)
