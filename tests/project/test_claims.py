"""What the lessons, gallery, manual and command line say, beside the computation behind it."""

import json
import re
from fractions import Fraction
from itertools import product

import pytest

import fairviz
from fairviz import Agent, Stream
from fairviz.allocators.naive_matching import NaiveMatching
from fairviz.lessons.facts import evaluate
from fairviz.lessons.families import FOOD
from fairviz.lessons.loading import FOLDER, glossary, lesson_files, load_lesson
from fairviz.streams.gallery import gallery
from fairviz.streams.stream import with_good_names
from tests.support import ROOT, load

MANUAL = (ROOT / "docs/algorithms.md").read_text(encoding="utf-8")


def screen(lesson, name):
    """A screen's words on one line, and its run."""
    found = load_lesson(lesson_files().get(lesson, FOLDER / f"{lesson}.toml"))
    shown = found.screens[found.index_of(name)]
    return " ".join(f"{shown.text} {shown.reveal}".split()), shown.moment.run()


def promised(result, agent, t):
    return Fraction(evaluate(f"guaranteed mms {agent} {t}", result))


def test_the_ceiling_needs_a_large_high_value_and_no_foresight():
    assert fairviz.solve(agents=3, high=5, goods=8) == Fraction(1, 3)
    assert fairviz.solve(agents=2, high=12, goods=8) == Fraction(1, 3)
    assert fairviz.solve(agents=2, high=12, goods=8, foresight=1) == Fraction(1, 2)
    lesson = load_lesson(lesson_files()["2-hard"])
    words = lesson.screens[lesson.index_of("play-mms")].text
    assert "if the high value is large enough, an allocator who cannot see ahead" in words
    assert "dwarf low ones" in load_lesson(lesson_files()["3-deferred-priority"]).summary

    words, result = screen("2-hard", "count-the-trap")
    assert result.stream.agents == fairviz.attack("round-robin", agents=3).stream.agents
    assert "(2n² + 2n, here 24) is just a number large enough" in words


def test_a_guarantee_that_a_stream_meets_need_not_be_tight():
    met = fairviz.run(Stream.from_pattern("HH LL HH", high=9), "round-robin")
    assert met.worst("mms").ratio == promised(met, "Bo", 3) == Fraction(1, 9)
    assert promised(fairviz.run(met.stream), "Bo", 3) == Fraction(1, 3)
    assert "no algorithm can beat" in glossary()["Tight"]
    assert "meets a guarantee exactly shows less" in glossary()["Tight"]


def test_taking_turns_promises_more_on_the_opening_example():
    words, turns = screen("3-deferred-priority", "small-high-values")
    assert turns.stream == with_good_names(fairviz.example(), FOOD)
    assert all(promised(turns, name, 4) > Fraction(1, 7) for name in turns.stream.names)
    assert "beats 1/(2n−1) whenever the high value is less than 2n − 1 times" in words
    assert "On this stream it falls to 1/3" in words
    assert "round-robin's β/α is the larger guarantee" in MANUAL


def test_the_weak_guarantee_lasts_until_the_nth_high_good():
    result = fairviz.run(Stream.from_pattern("HHH HHH " + "LLL " * 60 + "HHH", high=1000))
    assert [promised(result, "Cleo", t) for t in (62, 63)] == [Fraction(1, 5), Fraction(1, 4)]
    assert result.step(62).mms_ratio[2] < Fraction(1, 2)
    words, _ = screen("3-deferred-priority", "gets-better")
    assert "If the n-th never comes, the guarantee never rises" in words
    assert "cannot last" not in words


def test_one_good_of_foresight_keeps_ef1_for_some_values_only():
    game = {"agents": 2, "goods": 8, "foresight": 1, "measure": "ef1"}
    assert [fairviz.solve(high=high, **game) for high in (5, "3/2")] == [1, Fraction(8, 9)]
    assert "only 8/9 of it at α = 3/2" in MANUAL


def test_close_values_names_only_the_ratio_that_its_chart_shows():
    words, result = screen("4-foresight", "close-values")
    assert "worth 1.5 or 1" in words
    assert re.findall(r"\d+/\d+", words) == [str(result.step(3).ef1[1])] == ["2/3"]
    assert fairviz.prove(["3/2", "3/2"], foresight=1).verdict == "lost"


def test_the_adversary_holds_down_a_ratio_and_not_a_share():
    words, result = screen("2-hard", "one-third")
    assert "holds the MMS ratio down" in words
    other = fairviz.replay(result.stream, ["Bo"] * 4)
    assert other.step(4).mms == result.step(4).mms


def test_the_least_patient_agent_is_passed_over_while_it_sits_out():
    stream = Stream.from_pattern("LLLLL HHLLL HLHHL HLLHH")
    result = fairviz.run(stream)
    assert (result.step(4).facts["H"], result.recipients[3]) == ((2, 17, 17, 3, 4), "Dev")
    assert "must sit out for now. Of the others, Dev can least afford" in result.explain(4)
    assert "sit out for a while. Of the others" in result.allocator.summary
    assert "Nobody sits out" in fairviz.run(stream, settings={"sit-out": False}).allocator.summary


def test_learn_promises_no_length_of_time():
    assert "minutes" not in (ROOT / "fairviz/ui/learn/page.py").read_text(encoding="utf-8")


def test_envy_is_within_one_loss_only_when_a_pair_or_a_round_ends():
    dips = [
        ("4-foresight", "no-turns", "After each"),
        ("5-priority-matching", "no-order", "end of"),
    ]
    for lesson, name, when in dips:
        found = load_lesson(lesson_files()[lesson])
        shown = found.screens[found.index_of(name)].variants["Put back"]
        result = fairviz.run(Stream.from_pattern("HH LL HH HH"), shown.moment.algorithm)
        assert [result.step(t).envy[1] for t in (2, 3, 4)] == [4, 9, 4]
        assert when in shown.reveal


@pytest.mark.parametrize(
    ("lesson", "name", "algorithm"),
    [
        ("4-foresight", "mid-pair", "naive-matching"),
        ("5-priority-matching", "mid-round", "priority-matching"),
    ],
)
def test_the_matchings_promise_little_within_a_round(lesson, name, algorithm):
    words, result = screen(lesson, name)
    assert result.algorithm == algorithm
    assert result.stream == with_good_names(Stream.from_pattern("HH LL HH HH", high=100), FOOD)
    assert [result.step(t).mms_ratio[1] for t in (3, 4)] == [Fraction(1, 100), 1]
    assert result.violations == []
    assert "promises little of the maximin share" in words
    assert "MMS ratio of 1/100" in words
    assert "`HH LL HH HH` with α = 100, both leave the second agent 1/100" in MANUAL


def test_no_foresight_beats_one_nth_only_for_a_large_high_value():
    game = {"agents": 3, "goods": 5, "foresight": 4}
    assert [fairviz.solve(high=high, **game) for high in (2, 3)] == [Fraction(1, 2), Fraction(1, 3)]
    assert "at least n times the low one" in screen("5-priority-matching", "beyond-foresight")[0]


def test_agents_who_value_nothing_take_goods():
    words, result = screen("departures", "value-nothing")
    assert (result.stream.agents[2].type, result.recipients[2]) == (0, "Cleo")
    assert "Cleo values nothing and still gets good 3" in words
    assert "| Agents of type 0 are removed | They stay" in MANUAL


@pytest.mark.parametrize(("measure", "foresight"), list(product(["mms", "ef1"], [0, 1])))
def test_perfect_play_is_a_ceiling_for_longer_streams(measure, foresight, cli):
    game = {"agents": 2, "high": "3/2", "foresight": foresight, "measure": measure}
    ratios = [fairviz.solve(goods=goods, **game) for goods in range(1, 9)]
    assert ratios == sorted(ratios, reverse=True)
    assert ratios[-1] < ratios[0]
    for text in (cli("solve", "--goods", 2).out, MANUAL):
        assert "a ceiling for longer streams" in text


@pytest.mark.parametrize(
    "stream",
    [Stream.from_pattern("LL"), Stream.from_values({"Ada": [3, 1, 9], "Bo": [3, 1, 9]})],
    ids=["a last good", "rounded values"],
)
def test_naive_matching_does_not_deny_the_envy_that_it_causes(stream):
    result = fairviz.run(stream, "naive-matching")
    assert result.step(1).rule == "table"
    assert result.envy_graph(min(2, len(stream.goods))).has_edge("Bo", "Ada")
    for text in (result.explain(1), *(line.text for line in NaiveMatching.pseudocode)):
        assert "envy" not in text
        assert "prefers" not in text


def test_naive_matching_says_who_misses_a_high_good():
    for words in product(["LL", "LH", "HL", "HH"], repeat=2):
        result = fairviz.run(Stream.from_pattern(" ".join(words)), "naive-matching")
        is_said = "Nobody need take a low good and miss a high one" in result.explain(1)
        assert is_said == (not result.envy_graph().edges)


def test_the_envious_win_clashes_and_are_not_served_first():
    result = fairviz.run(fairviz.example("rounds"), "priority-matching")
    clashes, served_later = 0, 0
    for end in range(3, len(result.recipients), 3):
        owners, goods = result.recipients[end : end + 3], result.stream.goods[end : end + 3]
        for envious, envied in result.envy_graph(end).edges:
            i, j = map(result.stream.names.index, (envious, envied))
            own, other = (goods[owners.index(name)].values for name in (envious, envied))
            assert own[i] >= other[i]
            clashes += own[j] > other[j]
            served_later += owners.index(envious) > owners.index(envied)
    assert clashes
    assert served_later
    assert "wins a clash" in gallery()["rounds"].watch


def test_the_gallery_says_who_is_promised_something():
    result = fairviz.run(fairviz.example("every-type"))
    assert len({promised(result, name, 14) for name in ("Ada", "Bo", "Cleo")} - {0}) == 3
    assert (result.step(14).mms[3], "Dev" in result.recipients) == (0, True)
    assert "Dev is owed nothing, yet takes goods" in gallery()["every-type"].watch

    result = fairviz.run(fairviz.example("zeros"))
    assert [promised(result, name, 10) > 0 for name in result.stream.names] == [False, False, True]
    assert "no ratio is promised to Ada or Bo" in gallery()["zeros"].watch


def test_rounding_weakens_the_promise():
    result = fairviz.run(Stream.from_values({"Ada": [3, 1, 3, 9], "Bo": [3, 1, 3, 9]}))
    assert promised(result, "Bo", 4) == Fraction(1, 9) < result.worst("mms").ratio < Fraction(1, 3)
    assert "rate 3, 1, 3, 9, Deferred-Priority promises 1/9" in MANUAL


def test_a_whole_share_does_not_rule_out_envy():
    step = fairviz.replay(Stream.from_pattern("HH LL"), ["Bo", "Ada"]).step(2)
    assert step.mms_ratio[0] == 1 > step.ef[0]
    assert "cannot complain" not in screen("1-fairness", "mms-ratio")[0]


def test_the_threshold_without_a_positive_low_value():
    assert [Agent("Ada", 10, 0).finds_high(Fraction(value)) for value in (5, 6)] == [False, True]
    assert "half of high if low is 0" in glossary()["Threshold"]


def test_an_attack_on_a_random_algorithm_names_its_seed(cli):
    command, ratios = ["attack", "--algorithm", "uniform-random", "--seed"], set()
    for seed in range(6):
        found = json.loads(cli(*command, seed, "--json").out)
        again = fairviz.run(load(json.dumps(found["stream"]))[0], "uniform-random", seed=seed)
        assert (found["seed"], found["deterministic"]) == (seed, False)
        assert found["ratio"] == str(again.worst("mms").ratio)
        text = cli(*command, seed).out
        assert f"one game, with seed {seed}" in text
        assert f"Worst MMS ratio: {found['ratio']}" in text
        ratios.add(found["ratio"])
    assert len(ratios) > 1
    assert "seed" not in cli("attack", "--algorithm", "round-robin").out
