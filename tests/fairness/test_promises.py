"""No promise on display is contradicted by the numbers on display."""

import json
import random
import re
from fractions import Fraction

import numpy as np
import pytest

import fairviz
from fairviz import Agent, Bounds, Good, Stream
from fairviz.allocators.registry import applicable
from fairviz.analysis.best_guarantee import best_guarantee
from fairviz.analysis.comparison import all_runs, score
from fairviz.analysis.experiments import Experiment, conduct
from fairviz.base.texts import written
from fairviz.charts.over_time import small_ratio_chart
from fairviz.fairness.audience import Audience
from fairviz.fairness.checks import Status
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.promises import Promises
from fairviz.lessons.facts import evaluate
from fairviz.player.payload import payload

ZEROS = Stream.from_values({"Ada": [0, 4, 0, 4, 0, 4, 0, 4, 10, 0], "Bo": [1] * 10})
LEVEL = r"1/√\d+|√\(\d+/\d+\)|\d+(?:/\d+)?"
# Each agent's possible values: two, one, none worth having, rounded, and rounded with zeros.
TASTES = [(1, 5), (2, 3), (1, 50), (4,), (0, 1), (0,), (1, 3, 9), (2, 3, 4, 5), (0, 4, 10)]


def alike(*values):
    return Stream.from_values({"Ada": values, "Bo": values})


def made_up_streams(count):
    yield from (ZEROS, alike(3, 1, 3, 9), alike(3, 1, 3, 1, 3, 1, 9, 9))
    draws = random.Random(9)
    for _ in range(count):
        tastes = draws.choices(TASTES, k=draws.choice([1, 2, 2, 2, 3, 3, 4]))
        agents = [Agent(f"A{i}", max(each), min(each)) for i, each in enumerate(tastes)]
        goods = range(draws.randint(0, 12))
        yield Stream(agents, [Good(f"g{t}", map(draws.choice, tastes)) for t in goods])


def register_liar():
    body = {"choose": lambda self, good, _: good.t // 3 % self.n, "guarantees": tuple(GUARANTEES)}
    fairviz.register("liar")(type("Liar", (fairviz.Allocator,), body))


def square_of(level):
    if "√" in level:
        return Fraction(re.sub("[√()]", "", level))
    return Fraction(level) ** 2


class Screen:
    """Reads the promises from their words, as a viewer would, and holds the numbers to them."""

    def __init__(self, result):
        self.run, self.shown = result, payload(result)
        self.names, self.n = result.stream.names, len(result.stream.names)
        self.steps = range(len(result.recipients) + 1)

    def whom(self, words):
        named = {i for i, name in enumerate(self.names) if name in words}
        return named if re.search("only (for|to)", words) else set(range(self.n)) - named

    def value(self, measure, i, t):
        terms = self.shown["measures"][measure]
        bottom = int(terms["bottom"][i][t])
        return Fraction(int(terms["top"][i][t]), bottom) if bottom else None

    def falls_short(self, measure, square, agents, steps):
        values = (self.value(measure, i, t) for i in agents for t in steps)
        return any(value is not None and value**2 < square for value in values)

    def ratios_claimed(self, words):
        words = words.replace("1/n", f"1/{self.n}").replace("A quarter", "1/4")
        words = words.replace("the average bundle", "PROP")
        for level, labels in re.findall(
            rf"(?:({LEVEL}) of )?((?:(?:MMS|EF1|EF2|PROP)(?: and of )?)+)", words
        ):
            for label in labels.split(" and of "):
                yield label.lower(), square_of(level or "1")

    def headline(self):
        kept = score(self.run).guarantee.partition("Broken: ")[0]
        for clause in kept.split("; "):
            if "no MMS" not in clause:
                steps = self.steps[:: self.n if "after each round" in clause else 1]
                for claim in self.ratios_claimed(clause):
                    yield self.falls_short(*claim, self.whom(clause), steps)

    def ticks(self):
        for tick in self.shown["guarantees"]:
            title = tick["title"]
            for t in np.flatnonzero(np.array(tick["status"]) == Status.HOLDS).tolist():
                agents = self.whom(written(tick["covers"], t))
                if re.search("at every step|after each round|average bundle", title):
                    for claim in self.ratios_claimed(title):
                        yield self.falls_short(*claim, agents, [t])
                for i in agents if t else ():
                    agent = self.run.stream.agents[i]
                    if title.endswith("of low/high") and agent.high:
                        square = (agent.low / agent.high) ** 2
                        yield self.falls_short(title[:3].lower(), square, [i], [t])
                    if title == "Envy of at most high − low":
                        yield self.value("envy", i, t) > agent.high - agent.low

    def lines(self):
        for measure, shown in self.shown["measures"].items():
            heights, legend = shown["line"], shown["promised"]
            yield (heights is None) != (legend == "")
            for t in np.flatnonzero(np.isfinite(heights)).tolist() if legend else ():
                yield self.falls_short(measure, heights[t] ** 2 - 1e-12, self.whom(legend), [t])

    def facts(self):
        for measure in ("mms", "ef1", "ef2", "prop"):
            for i, name in enumerate(self.names):
                for t in self.steps[-3:]:
                    level = evaluate(f"guaranteed {measure} {name} {t}", self.run)
                    yield self.falls_short(measure, square_of(level), [i], [t])


def contradicted(count):
    """Which kinds of display made a promise that their run's numbers contradict."""
    register_liar()
    found = set()
    for stream in made_up_streams(count):
        for name in applicable(stream):
            result = fairviz.run(stream, name)
            assert name == "liar" or not result.violations
            if result.promises.checks:
                screen = Screen(result)
                kinds = ("headline", "ticks", "lines", "facts")
                found |= {kind for kind in kinds if any(getattr(screen, kind)())}
    return found


def test_no_displayed_promise_is_contradicted():
    assert contradicted(100) == set()


@pytest.mark.parametrize(
    ("target", "fault", "caught"),
    [
        (
            "fairviz.fairness.checks.Floor.level",
            lambda floor, i, t: fairviz.fairness.level.Level(
                Fraction(int(floor.top[i, t]), int(floor.bottom[i, t])) ** 2
            ),
            {"headline", "ticks", "facts"},
        ),
        (f"{Audience.__module__}.Audience._worded", lambda *_: "", {"headline", "ticks", "lines"}),
        (f"{Promises.__module__}.Promises.broken", {}, {"headline", "lines", "facts"}),
    ],
    ids=["forgets rounding", "forgets whom it covers", "believes a plug-in"],
)
def test_that_test_can_fail(monkeypatch, target, fault, caught):
    monkeypatch.setattr(target, fault)
    assert contradicted(4) >= caught


@pytest.mark.parametrize("extra", [{}, {"interval": True}, {"mixed_types": True}])
def test_no_dot_of_an_experiment_lies_below_its_mark(extra):
    register_liar()
    fixed = {"goods": 9, "high": 9, **extra}
    results = conduct(
        Experiment("independent", "agents", (2, 4), fixed, tuple(fairviz.algorithms()), 4, 0)
    )
    assert results["worst_mms_guaranteed"].notna().any()
    for column in (f"{when}_{name}" for when in ("worst", "final") for name in MEASURES):
        dots = [float(each.upper if isinstance(each, Bounds) else each) for each in results[column]]
        assert not (results[f"{column}_guaranteed"] > dots).any()


def test_a_thinned_chart_does_not_stretch_a_promise_over_a_round():
    result = fairviz.run(Stream.from_pattern("HH LL HH HH " * 110, high=100), "priority-matching")
    assert result.worst("ef1").ratio < 1
    _, lowest, promised = small_ratio_chart(result.measures, result.promises, "ef1")["data"]
    assert not (promised["y"] > lowest["y"]).any()


@pytest.mark.parametrize(
    ("stream", "algorithm", "headline"),
    [
        (alike(3, 1, 3, 9), "deferred-priority", "At least 1/9 of MMS at every step"),
        (alike(2, 1, 5), "deferred-priority", "At least 1/√45 of MMS at every step"),
        (
            alike(3, 1, 3, 1, 3, 1, 9, 9),
            "naive-matching",
            "At least 1/3 of EF2 at every step; at least 1/3 of EF1 after each round; "
            "no MMS guarantee within a round",
        ),
        (
            Stream.from_pattern("HH LL HH HH", high=100),
            "priority-matching",
            "EF2 at every step; EF1 and at least 1/2 of MMS after each round; "
            "no MMS guarantee within a round",
        ),
        (ZEROS, "deferred-priority", "At least 1/2 of MMS at every step (not for Ada)"),
        (alike(1, 5), "round-robin", "At least 1/5 of MMS and of EF1 at every step"),
        (alike(0, 5), "round-robin", "None"),
        (alike(1, 5), "greedy-welfare", "None"),
        (alike(0, 1, 5), "deferred-priority", "No ratio is promised at every step"),
    ],
)
def test_a_headline_has_this_streams_numbers(stream, algorithm, headline, cli, tmp_path):
    fairviz.write(stream, path := tmp_path / "stream.json")
    rows = json.loads(cli("compare", path, "--json").out)["results"]
    assert {row["algorithm"]: row["guarantee"] for row in rows}[algorithm] == headline
    assert headline[:30].strip() in cli("compare", path).out


def test_a_guarantee_that_a_plug_in_breaks_is_shown_as_broken():
    body = {"choose": lambda *_: 0, "guarantees": ("ef2",), "headline": "EF2 always"}
    fairviz.register("boasts")(type("Boasts", (fairviz.Allocator,), body))
    result = fairviz.run(alike(1, 1, 1), "boasts")
    assert score(result).guarantee == "Broken: EF2 at every step (good 3)"
    assert payload(result)["measures"]["ef2"]["promised"] == ""


def test_a_tick_and_a_line_say_whom_they_cover():
    result = fairviz.run(ZEROS, "priority-matching")
    shown = payload(result)
    assert (result.worst("ef2").ratio, result.worst("ef2").agent) == (0, "Ada")
    covers = {written(shown["guarantees"][0]["covers"], t) for t in range(11)}
    assert covers == {"Does not apply to Ada"}
    assert shown["measures"]["ef2"]["promised"] == "guaranteed, not for Ada"


def test_whom_a_tick_covers_grows_as_agents_earn_it():
    shown = payload(fairviz.run(Stream.from_pattern("HLL HLL HHL LHL LHH LLH LLH")))
    quarter = shown["guarantees"][1]
    covers = [written(quarter["covers"], t) for t in (3, 5, 7)]
    assert covers == ["Applies only to Ada", "Does not apply to Cleo", ""]


def test_rounding_weakens_the_titles():
    result = fairviz.run(alike(3, 1, 3, 1, 3, 1, 9, 9), "priority-matching")
    titles = [tick["title"] for tick in payload(result)["guarantees"]]
    assert result.worst("ef2").ratio == Fraction(1, 2)
    assert titles[0] == "1/3 of EF2 at every step"
    assert "No cycle of envy, on rounded values" in titles


@pytest.mark.parametrize("algorithm", ["naive-matching", "priority-matching"])
def test_the_matchings_say_that_mms_is_open_within_a_round(algorithm):
    result = fairviz.run(Stream.from_pattern("HH LL HH HH", high=100), algorithm)
    readings = [written(tick["readings"], 3) for tick in payload(result)["guarantees"]]
    assert result.worst().ratio == Fraction(1, 100)
    assert readings.count("At the end of each round; no MMS guarantee within a round") == 1


def test_goods_are_promised_from_the_start_and_not_in_each_stretch():
    result = fairviz.run(Stream.from_pattern("LL LL HL LL LL LH"))
    stretches = [set(result.recipients[start : start + 3]) for start in range(4)]
    assert min(map(len, stretches)) == 1
    for key in ("goods", "high-goods"):
        assert "in every" not in GUARANTEES[key].statement
        assert "from the start" in GUARANTEES[key].statement


@pytest.mark.parametrize("agents", [1, 2, 3, 5])
@pytest.mark.parametrize("goods", [0, 1, 11])
def test_a_plug_in_may_list_any_guarantee_with_any_number_of_agents(agents, goods):
    register_liar()
    whole = fairviz.generate(agents=agents, goods=11)
    result = fairviz.run(Stream(whole.agents, whole.goods[:goods]), "liar")
    ticks = dict(zip(GUARANTEES, payload(result)["guarantees"], strict=True))
    assert all(written(tick["readings"], t) for tick in ticks.values() for t in range(goods + 1))
    assert any(ticks["ctr-envy"]["status"]) == (agents == 2 and goods > 1)
    assert ("Broken" in score(result).guarantee) == bool(result.violations)


_BLIND = "(no foresight)"
_WHOLE = "Envy-Balancing (needs the whole stream)"
_BACKWARD = "Backward-Matching (needs the whole stream)"
_NEEDY = "Needy-First (1 good of foresight)"


@pytest.mark.parametrize(
    ("stream", "ending"),
    [
        (
            fairviz.example(),
            f"full EF1 for everyone, by {_BACKWARD}; and 1/4 of MMS for everyone, by {_NEEDY} and "
            f"{_BACKWARD}. With no foresight, it is 1/5 of EF1 and 1/5 of MMS for everyone, by "
            "Round-robin.",
        ),
        (
            alike(1, 3),
            "full EF1 and 1/2 of MMS for everyone, by Pair-Splitting (1 good of foresight), "
            f"Safe-Table (1 good of foresight), {_BACKWARD} and {_WHOLE}. With no foresight, it is "
            "1/2 of EF1 for everyone, by Claim-Balancing; and 1/3 of MMS for everyone, by "
            "Deferred-Priority, Claim-Balancing and Round-robin.",
        ),
        (
            alike(2, 3),
            f"full EF1 for everyone, by {_BACKWARD} and {_WHOLE}; and 2/3 of MMS for everyone, by "
            f"Round-robin {_BLIND}. With no foresight, it is 2/3 of EF1 for everyone, by "
            f"Round-robin. Next is 1/2 of MMS for everyone, by {_BACKWARD} and {_WHOLE}.",
        ),
        (
            Stream.from_pattern("HLH", low=0),
            f"full EF1 for everyone, by Balanced-Like {_BLIND} and {_BACKWARD}; and full MMS for "
            f"everyone, by Balanced-Like {_BLIND}. Next is 1/3 of MMS for everyone, by "
            f"Deferred-Priority {_BLIND}, {_NEEDY} and {_BACKWARD}.",
        ),
        (
            ZEROS,
            f"full EF1 and 1/2 of MMS for everyone, by {_WHOLE}. With no foresight, it is "
            "full EF1 and full MMS for Bo, by Round-robin.",
        ),
        (
            Stream.from_values({name: [1, 2, 50] for name in "ABC"}),
            f"1/√50 of EF1 for everyone, by {_BACKWARD}; and 1/√450 of MMS for everyone, by "
            f"{_NEEDY} and {_BACKWARD}. With no foresight, it is 1/50 of EF1 for everyone, by "
            "Round-robin; and 1/√1250 of MMS for everyone, by Deferred-Priority.",
        ),
    ],
)
def test_the_best_guarantee(stream, ending, cli, tmp_path):
    text = f"On this stream, the best guarantee at every step is {ending}"
    fairviz.write(stream, path := tmp_path / "stream.json")
    assert json.loads(cli("compare", path, "--json").out)["best_guarantee"] == text
    assert text in " ".join(cli("compare", path).out.split())


def test_there_may_be_no_best_guarantee():
    scores = [score(each) for each in all_runs(Stream.from_values(dict.fromkeys("ABC", (0, 1, 5))))]
    assert "no algorithm guarantees" in best_guarantee(scores)
