"""What the player's Trace reads from a payload is what the library says, at every step."""

import json
from fractions import Fraction

import numpy as np
import pytest

import fairviz
from fairviz import Agent, Bounds, Good, Stream
from fairviz.allocators.registry import applicable
from fairviz.base.texts import written
from fairviz.charts.series import measure_range
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.statements import tick
from fairviz.player.payload import packed_payload
from fairviz.runs.narration import announce
from fairviz.runs.run import replay_so_far, run_so_far
from fairviz.runs.trace import arrivals_of
from tests.player.node import printed_by_node
from tests.support import awkward_stream

BRACES = ["{name}", "{0}", "}{", "$& {held}"]
STREAMS = {
    "two values": fairviz.generate(agents=2, goods=41, high=300),
    "one agent": fairviz.generate(agents=1, goods=5),
    "no goods": Stream([Agent("Ada"), Agent("Bo")]),
    "rounded": Stream.from_values({"Ada": [3, 1, 3, 9, 9, 1], "Bo": [2, 1, 5, 5, 3, 1]}),
    "zeros": Stream.from_values({"Ada": [0, 4, 0, 10, 4], "Bo": [1] * 5, "Cleo": [0] * 5}),
    "huge": Stream.from_pattern("HL HH LL LH HH HH HL", high=10**25 + 1, low="7/3"),
    "wide": Stream.from_pattern("HL HH LL LH HH HH HL", high=10**12 + 1, low=10**5),
    "tiny": Stream.from_pattern("HL HH LL LH HH", high="3.14159", low="1e-9"),
    "bounded": fairviz.generate(agents=10, goods=45, high=1000, interval=True),
    "awkward": awkward_stream(),
    "braces": Stream(
        map(Agent, BRACES), [Good(name, [5, 1, 5, 1]) for name in [*BRACES, "g5", "g1"]]
    ),
}


def read_by_node(runs):
    return printed_by_node("web/player/data/print_trace.testing.ts", runs)


def goods_of(stream):
    for good, arrival in zip(stream.goods, arrivals_of(stream), strict=True):
        values = zip(good.values, stream.valuations, strict=True)
        yield {
            "name": good.name,
            "announcement": announce(good.name, arrival, stream.names),
            "values": [str(value * view.scale) for value, view in values],
            "high": arrival.high,
        }


def decisions_of(run):
    allocator = run.allocator
    for decision, good in zip(run.trace.decisions, run.trace.arrivals, strict=True):
        step = (decision, good, run.stream.names)
        panel = allocator.panel(*step)
        yield {
            "recipient": decision.recipient,
            "words": [
                allocator.explain(*step),
                allocator.foretell(*step),
                panel.caption,
                panel.period,
            ],
            "rules": allocator.rules_used(decision),
            "compared": panel.compared,
            "sittingOut": panel.sitting_out,
            "block": panel.block and [panel.block.first, panel.block.owners, panel.block.order],
        }


def steps_of(run):
    measures, names = run.measures, run.stream.names
    ticks = [tick(run.promises, key) for key in run.promises.checks]
    lower, upper = (bound.astype(str).T.tolist() for bound in measures.share_bounds)
    for t, state in enumerate(run.trace.states):
        envies = [
            (names.index(i), names.index(j), edge) for i, j, edge in run.envy_graph(t).edges.data()
        ]
        yield {
            "counters": state,
            "ticks": [
                {
                    "title": each.title,
                    "help": each.help,
                    "status": each.status[t],
                    "reading": written(each.readings, t),
                    "covers": written(each.covers, t),
                }
                for each in ticks
            ],
            "held": [str(own) for own in measures.own[:, t]],
            "shares": list(zip(lower[t], upper[t], strict=True)),
            "poorest": lower[t],
            "envies": [
                [i, j, str(edge["envy"] * measures.valuations[i].scale), edge["beyond_ef1"]]
                for i, j, edge in sorted(envies, key=lambda envy: (envy[1], envy[0]))
            ],
        }


def check_ratio(text, amount):
    if amount is None:
        assert text == "nothing owed yet"
        return
    ends = (amount.lower, amount.upper) if isinstance(amount, Bounds) else (amount,)
    for shown, end in zip(text.split(" to "), ends, strict=True):
        if shown.startswith("≈"):
            assert float(shown[1:]) == pytest.approx(float(end), rel=1e-3, abs=0)
        else:
            assert Fraction(shown) == end


def check_worst(run, measure, t, worst, height):
    """`worst` is whom the legend names at step t, and `height` is where the line is drawn."""
    sign, ends = 1 if MEASURES[measure].is_ratio else -1, {}
    for agent in range(run.measures.n):
        if (amount := run.measures.amount(measure, agent, t)) is not None:
            both = (amount.lower, amount.upper) if isinstance(amount, Bounds) else (amount,) * 2
            ends[agent] = sorted(sign * end for end in both)
    if not ends:
        assert (worst, height) == (None, None)
        return
    least, most = map(min, zip(*ends.values(), strict=True))
    named = [agent for agent in ends if ends[agent][0] == least]
    is_sure = all(ends[i][1] <= ends[j][0] for i in named for j in ends if i != j)
    assert worst == {"agents": named, "isSure": is_sure}
    placed = 1 + 0.4 * (1 - 1 / least) if least > 1 else sign * least
    assert height == (pytest.approx(float(placed)) if least == most else None)


def check(run, shown):
    for t, step in enumerate(shown["steps"]):
        for measure, worst in step.pop("worst").items():
            check_worst(run, measure, t, worst, shown["drawn"][measure]["worst"][t])
        for measure, texts in step.pop("ratios").items():
            for agent, text in enumerate(texts):
                check_ratio(text, run.measures.amount(measure, agent, t))
    for measure in MEASURES:
        line, drawn = run.promises.line(measure), shown["drawn"][measure]
        expected = (*measure_range(run.measures, measure), line.heights if line else [])
        for part, heights in zip(("least", "most", "promised"), expected, strict=True):
            np.testing.assert_allclose(np.array(drawn[part], dtype=float), heights, rtol=1e-6)
    said = {"goods": goods_of(run.stream), "decisions": decisions_of(run), "steps": steps_of(run)}
    for part, entries in said.items():
        assert shown[part] == json.loads(json.dumps(list(entries), default=float))


@pytest.mark.parametrize("stream", STREAMS.values(), ids=STREAMS)
def test_trace_agrees_with_the_library(stream):
    @fairviz.register("plug-in")
    class PlugIn(fairviz.Allocator):
        guarantees = tuple(GUARANTEES)

        def choose(self, good, preview):
            return good.t // 3 % self.n

        def state(self):
            return {"part": [Fraction(1, 4)] * self.n, "debt": [-200] * self.n}

    n, half = len(stream.agents), len(stream.goods) // 2
    runs = [fairviz.run(stream, name) for name in applicable(stream)]
    runs += [run_so_far(stream, "priority-matching", half), replay_so_far(stream, [n - 1] * half)]
    if half:
        give = dict.fromkeys(range(1, half + 1), 0)
        runs.append(fairviz.run(stream, settings={"jump": 0}, give=give))
    for run, shown in zip(runs, read_by_node(runs), strict=True):
        check(run, shown)


@pytest.mark.parametrize(("algorithm", "least"), [("deferred-priority", 5), ("greedy-welfare", 0)])
def test_the_crowds_one_line_is_the_worst_off_at_the_step(algorithm, least):
    crowd = fairviz.example("crowd")
    run = fairviz.run(Stream(crowd.agents, crowd.goods[:20]), algorithm)
    (shown,) = read_by_node([run])
    first = shown["steps"][16]["worst"]["mms"]["agents"][0]
    assert shown["steps"][16]["ratios"]["mms"][first] == str(least)
    check(run, shown)


def test_progress_rises_to_one_and_changes_nothing():
    run, reports = fairviz.run(fairviz.generate(agents=2, goods=9000)), []
    assert packed_payload(run, progress=reports.append) == packed_payload(run)
    assert reports == sorted(set(reports))
    assert (reports[0], reports[-1]) == (0, 1)
    assert max(np.diff(reports)) < 0.3
