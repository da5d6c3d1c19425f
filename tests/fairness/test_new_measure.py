"""One definition is all that a measure needs to show everywhere."""

import csv
import json
from fractions import Fraction

import pytest

import fairviz
from fairviz import Stream
from fairviz.analysis.experiments import Experiment, conduct, result_rows, summary, worst_trial
from fairviz.fairness.measures import MEASURES, Terms, define
from fairviz.lessons.facts import evaluate
from fairviz.player.payload import payload

# Round-robin gives Ada goods 1 and 3, and Bo goods 2 and 4.
STREAM = Stream.from_pattern("LH HL LH HL", high="5/2")


@pytest.fixture
def extra_measures():
    @define("high_part", "High part", is_capped=True)
    def high_part(tallies):
        """Goods held, over high goods seen."""
        return Terms(tallies.held, tallies.highs_seen + 1)

    @define("missed", "Missed", is_ratio=False)
    def missed(tallies):
        """The value of the goods that went to others."""
        return Terms(tallies.total - tallies.own, tallies.scales)

    yield
    del MEASURES["high_part"], MEASURES["missed"]


@pytest.mark.usefixtures("extra_measures")
@pytest.mark.parametrize(
    ("name", "last", "worst", "text"),
    [
        ("high_part", Fraction(2, 3), Fraction(0), "2/3"),
        ("missed", Fraction(5), Fraction(5), "5"),
        ("prop1", Fraction(9, 7), Fraction(1), "9/7"),
        ("envy", Fraction(3), Fraction(4), "3"),
    ],
)
def test_it_shows_everywhere(name, last, worst, text, cli, tmp_path):
    result, label = fairviz.run(STREAM, "round-robin"), MEASURES[name].label
    assert getattr(result.step(4), name) == (last, last)
    assert result.worst(name).ratio == worst
    assert result.to_frame(exact=True)[name].iloc[-1] == last
    assert result.figure(name).data[1].y[4] == float(last)
    assert evaluate(f"ratio {name} Bo 4", result) == text
    assert evaluate(f"worst {name}", result) == str(worst)

    shown = payload(result)["measures"][name]
    assert Fraction(shown["top"][1][4], shown["bottom"][1][4]) == last
    assert (shown["label"], shown["upper"], shown["promised"]) == (label, None, "")
    assert result.figure(name).layout.yaxis.range[1] > last

    final = min(1, last) if shown["isRatio"] else last
    columns = [f"worst_{name}", f"final_{name}"]
    assert fairviz.compare(STREAM).loc["round-robin", columns].tolist() == [worst, final]

    fairviz.write(result, path := tmp_path / "run.csv")
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
    assert float(rows[-1][name]) == float(last)
    steps = json.loads(cli("run", path, "--algorithm", "round-robin", "--json").out)["steps"]
    assert steps[-1][name] == [str(last)] * 2
    scores = json.loads(cli("compare", path, "--json").out)["results"]
    (row,) = (each for each in scores if each["algorithm"] == "round-robin")
    assert [row[column] for column in columns] == [str(worst), str(final)]
    assert label in cli("compare", path).out

    experiment = Experiment("independent", "goods", (6,), {"agents": 2}, ("round-robin",), 3, 0)
    results = conduct(experiment)
    _, seed, found = worst_trial(results, "round-robin", columns[0])
    assert fairviz.run(experiment.stream(6, seed), "round-robin").worst(name).ratio == found
    assert float(found) in summary(results, columns[0], 0)["sample"][0]
    assert set(columns) <= set(result_rows(experiment, results)[0])


def test_envy_is_written_as_a_value_and_a_ratio_as_a_fraction():
    assert [MEASURES[name].text(Fraction(3, 2)) for name in ("envy", "prop1")] == ["1.5", "3/2"]


def test_the_columns_of_the_first_release_keep_their_order():
    released = "value mms mms_ratio mms_lower mms_upper ef1 ef2 ef prop prop1 envy"
    later = [each.column for each in MEASURES.values() if each.column not in released.split()]
    columns = " ".join([released, *later, "H", "L"])
    assert " ".join(fairviz.run(STREAM).to_frame().columns[6:]) == columns


def test_a_name_that_is_taken_is_refused(tmp_path):
    result = fairviz.run(STREAM, "round-robin")
    fairviz.write(result, path := tmp_path / "run.csv")
    in_use = {
        *path.read_text("utf-8-sig").splitlines()[0].split(","),
        *result.to_frame().columns,
        *vars(result.step(1)),
        "stream",
    }
    before = dict(MEASURES)
    for name in in_use:
        with pytest.raises(fairviz.InputError, match=f'"{name}": that name is taken by'):
            define(name, "New")(lambda tallies: None)
    with pytest.raises(fairviz.InputError, match="taken by a counter of Round-robin"):
        define("goods", "Goods")(lambda tallies: None)
    with pytest.raises(fairviz.InputError, match="taken by the measure ef1"):
        define("new", "EF1")(lambda tallies: None)
    assert before == MEASURES


def test_a_counter_keeps_its_column_and_chart_from_a_newer_measure():
    @fairviz.register("counts")
    class Counts(fairviz.Allocator):
        def choose(self, good, preview):
            return 0

        def state(self):
            return {"envy": [77, 77], "ef1": [88, 88]}

    result = fairviz.run(STREAM, "counts")
    last = result.to_frame().iloc[-1]
    assert last[["envy", "measure_envy", "state_ef1", "ef1"]].tolist() == [77, 7, 88, 0]
    charts = ("envy", "measure_envy", "ef1")
    assert [result.figure(chart).data[1].y[4] for chart in charts] == [77, 7, 0]
