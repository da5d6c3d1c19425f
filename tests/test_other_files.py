"""JSON, PrefLib and real public data."""

import json
from fractions import Fraction

import pytest

import fairviz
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
        (CAT.replace("cat", "soc"), "only .cat"),
        (STREAM.replace('"version": 1', '"version": 2'), 'version "2"'),
        (STREAM.replace("[0.1", "[1, 0.1"), "good 1 needs a list"),
        (STREAM.replace('"7/3"', "NaN"), 'the high value of "A"'),
        (STREAM.replace('"7/3"', '"7/0"'), "divides by zero"),
        (STREAM[:-9], "line 3, column"),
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
