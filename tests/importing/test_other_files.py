"""JSON, PrefLib, Pabulib and real public data."""

import json
from fractions import Fraction

import pytest

import fairviz
from fairviz.importing.files.json_text import is_json
from tests.support import load, rows_of

CAT = """# DATA TYPE: cat
# NUMBER ALTERNATIVES: 3
# NUMBER VOTERS: 3
# NUMBER CATEGORIES: 3
# CATEGORY NAME 1: Good
# CATEGORY NAME 2: Fair
# CATEGORY NAME 3: Poor
# ALTERNATIVE NAME 1: Talk: one
2: {3, 1}, {}, 2
1: 2,3,{}
"""
STREAM = """{"format": "fairviz-stream", "version": 1,
 "agents": [{"name": "A", "high": "7/3", "low": 0.1}],
 "goods": [{"name": "x", "values": [0.10000000000000000001]}]}"""
RANKS = """# DATA TYPE: toi
# NUMBER ALTERNATIVES: 4
1: 3,{1,4},2
1: 2,1
"""
BUDGET = """META
key;value
num_votes;2
vote_type;cumulative
PROJECTS
project_id;cost;name
9;200;"Park; north"
4;300;Pool
7;100;
VOTES
voter_id;vote;points
a;4,9;3,1.125
b;7;4
"""
TYPED_JSON = """Here it is:
```json
// Made up, "by hand
{"a // b": {"x,]": 1, /* tea */ "#y": 2,},  # Ada
 "c\\"/*": {"x,]": 3, "#y": 4},
}
```
Enjoy!"""


def names(stream):
    return [good.name for good in stream.goods]


@pytest.mark.parametrize("kind", ["soc", "soi", "toc", "toi"])
def test_preflib_ranks_become_values(kind):
    stream, notes = load(RANKS.replace("toi", kind))
    assert rows_of(stream) == {"Voter 1": [3, 1, 4, 3], "Voter 2": [3, 4, 0, 0]}
    assert "from 4 for the first" in notes
    assert "2 pairs that the file does not list" in notes


def test_preflib_categories_need_no_count():
    uncounted = CAT.replace("# NUMBER CATEGORIES: 3\n", "")
    assert load(uncounted) == load(CAT)
    assert load(uncounted.replace("CATEGORY NAME", "REMARK"))[0] == load(CAT)[0]


@pytest.mark.parametrize(
    ("categories", "values"),
    [
        (["No", "Maybe", "Yes"], [1, 3, 5]),
        (["Disapproved", "Other", "Approved"], [1, 3, 5]),
        (["No", "Yes", "Conflict"], [3, 5, 1]),
        (["Yes", "No answer", "No"], [5, 3, 1]),
    ],
)
def test_preflib_categories_are_ordered_by_their_names(categories, values):
    header = "".join(f"# CATEGORY NAME {k}: {name}\n" for k, name in enumerate(categories, 1))
    stream, notes = load(f"# NUMBER ALTERNATIVES: 3\n{header}1: 1,2,3")
    assert rows_of(stream) == {"Voter 1": values}
    assert ("not listed best first" in notes) == (values != [5, 3, 1])


@pytest.mark.parametrize(
    ("first_name", "ballot", "values"), [(0, "1", [0, 2]), (0, "0,1", [2, 1]), (1, "1,0", [1, 2])]
)
def test_preflib_items_may_count_from_zero(first_name, ballot, values):
    header = "".join(f"# ALTERNATIVE NAME {k}: {n}\n" for k, n in enumerate("xy", first_name))
    stream, notes = load(f"# DATA TYPE: soi\n# NUMBER ALTERNATIVES: 2\n{header}1: {ballot}")
    assert (names(stream), rows_of(stream)) == (["x", "y"], {"Voter 1": values})
    assert "from 0" in notes


@pytest.mark.parametrize(
    ("kind", "first", "second"),
    [
        ("cumulative", [1.125, 3, 0], [0, 0, 4]),
        ("scoring\ndefault_score;2", [1.125, 3, 2], [2, 2, 4]),
        ("approval", [5, 5, 1], [1, 1, 5]),
        ("ordinal", [2, 3, 0], [0, 0, 3]),
    ],
)
def test_pabulib_votes(kind, first, second):
    stream = load(BUDGET.replace("cumulative", kind))[0]
    assert names(stream) == ["Park; north", "Pool", "7"]
    assert rows_of(stream) == {"a": first, "b": second}


def test_pabulib_names_are_made_distinct_and_short_enough():
    stream, notes = load(BUDGET.replace("100;", "100;Pool").replace("Park; north", "x" * 300))
    assert names(stream) == ["x" * 196 + " (9)", "Pool (4)", "Pool (7)"]
    assert "added the project's number" in notes


def test_json_as_people_write_it():
    clean = {"a // b": {"x,]": 1, "#y": 2}, 'c"/*': {"x,]": 3, "#y": 4}}
    assert load(TYPED_JSON) == load(TYPED_JSON.split("```")[1][4:]) == load(json.dumps(clean))
    assert not is_json('agent,remark\nAda,"see\n```\n{}\n```"')


@pytest.mark.parametrize("options", [{}, {"decimal": "comma"}])
def test_a_json_number_keeps_its_point(options):
    stream = load('{"a": {"x": 1.125, "y": "2,5"}}', **options)[0]
    assert rows_of(stream) == {"a": [1.125, 2.5]}


def test_preflib_categories_are_spread_from_high_to_low():
    stream, notes = load(CAT, high=9, low=3)
    assert rows_of(stream) == {"Voter 1": [9, 3, 9], "Voter 2": [9, 3, 9], "Voter 3": [3, 9, 6]}
    assert [good.name for good in stream.goods] == ["Talk: one", "Item 2", "Item 3"]
    assert 'gave 3 to 1 pair that the file does not list (first: agent "Voter 3"' in notes
    assert rows_of(load(CAT, words={"fair": 2}, pick="3")[0]) == {"Voter 3": [0, 5, 2]}
    assert load(CAT.replace("\n", "\r\n").encode("utf-16"))[0] == load(CAT)[0]


def test_json_numbers_are_read_as_written():
    stream, notes = load(STREAM)
    assert (stream.agents[0].high, stream.agents[0].low, notes) == (
        Fraction(7, 3),
        Fraction(1, 10),
        "",
    )
    assert stream.goods[0].values == (Fraction(10**19 + 1, 10**20),)


def test_fairpyx_instances_take_the_union_of_goods():
    stream, notes = load(
        '{"valuations": {"a": {"x": 2}, "b": {"y": 1, "x": 3}}, "item_capacities": {"x": 1}}'
    )
    assert rows_of(stream) == {"a": [2, 0], "b": [3, 1]}
    assert 'ignored "item_capacities"' in notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CAT.replace("1: 2,3,{}", "1: 2,3"), "line 10 should read count: then 3 categories"),
        (CAT.replace("1: 2,3,{}", "1: 2,4,{}"), 'line 10: there is no alternative "4"'),
        (CAT.replace("1: 2,3,{}", "1: 2,2,{}"), "line 10: alternative 2 appears twice"),
        (CAT.replace("1: 2,3,{}", "1: 2,{3"), "line 10: cannot read"),
        (CAT.replace("1: 2,3,{}\n", ""), "cut short"),
        (CAT.replace("cat", "wmd"), "only .cat"),
        (STREAM.replace('"version": 1', '"version": 2'), 'version "2"'),
        (STREAM.replace("[0.1", "[1, 0.1"), "good 1 needs a list"),
        (STREAM.replace('"7/3"', "NaN"), 'the high value of "A"'),
        (STREAM.replace('"7/3"', '"7/0"'), "divides by zero"),
        (STREAM[:-9], "line 3, column"),
        (RANKS.replace("2,1", "2,2"), "line 4: alternative 2 appears twice"),
        (RANKS.replace("2,1", "2,0"), 'line 4: there is no alternative "0"'),
        (BUDGET.replace("b;7", "b;8"), 'line 13: there is no project "8"'),
        (BUDGET.replace("4,9", "4,4"), 'line 12: project "4" appears twice'),
        (BUDGET.replace("3,1.125", "3"), "line 12: the vote lists 2 projects, but points for 1"),
        (BUDGET.replace("7;100", "4;100"), 'line 9: project "4" is listed twice'),
        (BUDGET.replace(";points", ""), 'VOTES section has no column "points"'),
        (BUDGET.replace("cumulative", "veto"), 'vote_type is "veto"'),
        (BUDGET.replace("b;7;4\n", ""), "VOTES has 1; is the file cut short"),
        (BUDGET.partition("VOTES")[0], "no VOTES section"),
        (TYPED_JSON.replace('"#y": 2', '"#y" 2'), "line 4, column 38"),
        (f"{TYPED_JSON}\n{TYPED_JSON}", "line 10 starts a second block"),
        ('{"a": [1,,]}', "line 1, column 1[01]"),
        ('{"a": 1}', "should map goods to values"),
    ],
)
def test_faults_are_placed(text, message):
    with pytest.raises(fairviz.InputError, match=message):
        load(text)


def test_read_warns_of_what_it_assumed(tmp_path):
    (path := tmp_path / "votes.csv").write_text("agent,x\nAda,yes\n")
    with pytest.warns(fairviz.AssumptionWarning, match='"yes" as 5'):
        assert fairviz.read(path).goods[0].values == (5,)


@pytest.mark.parametrize(
    ("name", "flags", "agents", "goods"),
    [
        ("consumercheck_Ham_consumer_liking.txt", ["--transpose"], 81, 8),
        ("fairpyx_ariel_5783_input.json", [], 26, 23),
        ("preflib_00013-00000003.csv", [], 95, 16),
        ("preflib_00033-00000002.cat", ["--high", "5", "--low", "1"], 65, 17),
        ("preflib_00037-00000003.csv", [], 667, 526),
        ("preflib_00039-00000002.cat", [], 24, 52),
        ("wpi_2017-2018_student_preference.csv", [], 928, 46),
    ],
)
def test_real_files_open_and_run(cli, real_data, name, flags, agents, goods):
    for algorithm in ("deferred-priority", "priority-matching"):
        result = cli(
            "run", real_data / name, "--pick", "3-6", "--algorithm", algorithm, "--json", *flags
        )
        document = json.loads(result.out)
        assert (len(document["steps"]), document["violations"]) == (goods, [])
    assert f"agents 1 to {agents}" in cli("run", real_data / name, "--pick", "9999", *flags).err
