"""Settings and overrides: what each algorithm does with them, and what is then said of it."""

import json
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import InputError, Stream
from fairviz.allocators.deferred_priority import DeferredPriority
from fairviz.allocators.matching import envious_first
from fairviz.allocators.registry import applicable, find
from fairviz.allocators.variants import declared
from fairviz.fairness.checks import Status
from fairviz.fairness.statements import headline, tick
from fairviz.player.payload import packed_payload
from tests.support import any_streams, streams

pattern = Stream.from_pattern


@st.composite
def altered_runs(draw, algorithm=None, source=None):
    stream = draw(any_streams(most_goods=14) if source is None else source)
    n, m = len(stream.agents), len(stream.goods)
    name = algorithm or draw(st.sampled_from(applicable(stream)))
    options = {
        key: st.booleans() if each.is_switch else st.integers(0, 15)
        for key, each in declared(find(name)).items()
    }
    settings = draw(st.fixed_dictionaries({}, optional=options))
    give = draw(st.dictionaries(st.integers(1, m), st.integers(0, n - 1), max_size=6)) if m else {}
    return fairviz.run(stream, name, give=give, settings=settings)


def lit(run, t):
    rules = run.allocator.rules_used(run.trace.decisions[t - 1])
    return [line.text for line in run.allocator.pseudocode if line.rule in ("", *rules)]


@given(altered_runs())
def test_naming_the_algorithms_own_choice_changes_nothing(run):
    everything = dict(enumerate(run.recipients, 1))
    again = fairviz.run(run.stream, run.algorithm, give=everything, settings=run.settings)
    assert (again.trace, again.give, again.allocator) == (run.trace, run.give, run.allocator)


@given(altered_runs())
def test_an_override_says_whom_the_algorithm_would_have_chosen(run):
    for t, name in run.give.items():
        earlier = {s: agent for s, agent in run.give.items() if s < t}
        without = fairviz.run(run.stream, run.algorithm, give=earlier, settings=run.settings)
        assert without.recipients[: t - 1] == run.recipients[: t - 1]
        assert f"goes to {name}, " in run.explain(t)
        assert f"would have chosen {without.recipients[t - 1]}." in run.explain(t)
        *kept, last = lit(run, t)
        assert last.startswith("If overridden")
        assert not [text for text in kept if "give" in text.lower() or "gets it" in text]


@given(altered_runs())
def test_an_altered_run_is_shown_and_linked(run):
    assert packed_payload(run)
    opened, _ = fairviz.open_link(url := fairviz.link(run))
    assert (opened.trace, opened.give, opened.settings) == (run.trace, run.give, run.settings)
    assert ("v=2" in url) == bool(run.give or run.settings)


@given(altered_runs("deferred-priority"))
def test_the_staircase_is_that_of_the_real_counters(run):
    n = len(run.stream.agents)
    start, jump = run.settings.get("start", n), run.settings.get("jump", 3 * n - 2)
    H = start - run.measures.highs_seen + jump * run.measures.highs_held
    for t, state in enumerate(run.trace.states):
        assert list(state["H"]) == H[:, t].tolist()
        holds = all(sum(h <= k for h in state["H"]) <= k for k in range(n + 1))
        assert ((t, "staircase") not in run.violations) == holds


def test_a_small_jump_runs_patience_out():
    run = fairviz.run(pattern("LL HL HH HL HL HH"), settings={"jump": 3})
    assert min(run.step(6).state["H"]) == 0
    assert run.broken_by == {"staircase": "setting", "high-goods": "setting"}
    assert "its H grows by 3, and it sits out the phase." in lit(run, 3)


def test_an_agent_that_sits_out_still_does_after_an_override():
    run = fairviz.run(pattern("LL LL HL LL HL"), give={4: "Ada"})
    assert run.recipients[2:] == ["Ada", "Ada", "Bo"]
    assert run.step(4).state["L"][0] == 2 * 2 + 4


@given(streams(most_goods=10))
def test_nobody_is_said_to_sit_out_when_nobody_does(stream):
    run = fairviz.run(stream, settings={"sit_out": "off"})
    for decision, good in zip(run.trace.decisions, run.trace.arrivals, strict=True):
        panel = run.allocator.panel(decision, good, stream.names)
        assert good.high[decision.recipient] == any(good.high)
        assert not panel.sitting_out
        assert " sit" not in " ".join([run.explain(good.t), panel.caption, *lit(run, good.t)])


@given(altered_runs("naive-matching", streams(agents=(2, 2), most_goods=14)))
def test_the_loser_of_a_contested_pair_is_due_the_next(run):
    won, due, goods = [0, 0], 0, run.trace.arrivals
    for first, second in zip(goods[::2], goods[1::2], strict=False):
        if {first.high, second.high} == {(True, True), (False, False)}:
            winner = run.trace.decisions[(first if first.high[0] else second).t - 1].recipient
            won[winner] += 1
            due = 1 - winner if run.settings.get("alternate", True) else 0
        step = run.step(second.t)
        assert (step.facts["ctr"], list(step.state["won"])) == (due, won)
        assert ("ctr-envy" in step.violations) == (step.envy[1 - due] > 0)
        if second.t not in run.give:
            assert step.recipient != run.recipients[first.t - 1]


@given(altered_runs("priority-matching", streams(agents=(2, 4), most_goods=13)))
def test_what_is_left_of_a_round_gets_the_heaviest_matching(run):
    n, goods = len(run.stream.agents), run.trace.arrivals
    doubles = run.settings.get("double-high", True)
    for t, decision in enumerate(run.trace.decisions, 1):
        if decision.rule == "promised":
            assert decision.facts["owners"] == run.trace.decisions[t - 2].facts["owners"]
            continue
        opened, order = t - (t - 1) % n, decision.facts["order"]
        served = [
            each.recipient for each in run.trace.decisions[opened - 1 : t - (t not in run.give)]
        ]
        rest = goods[opened - 1 + len(served) : opened - 1 + n]
        weights = {
            owners: sum(
                (2 * n + 1) ** (n - order.index(i))
                * (2 * n) ** order.index(i)
                * (1 + (doubles and good.high[i]))
                for i, good in zip(owners, rest, strict=True)
            )
            for owners in permutations([i for i in range(n) if i not in served], len(rest))
        }
        assert decision.facts["owners"] == (*served, *max(weights, key=weights.get))


@given(altered_runs("priority-matching", streams(agents=(2, 4), most_goods=13)))
def test_the_order_follows_true_envy_whatever_the_sizes(run):
    names = run.stream.names
    for t in range(1, len(run.stream.goods) + 1, len(names)):
        graph, left = run.envy_graph(t - 1), list(names)
        for agent in run.step(t).facts["order"]:
            free = [j for j in left if not any(graph.has_edge(i, j) for i in left)]
            assert names[agent] == (free if free and "envy-order" not in run.settings else left)[0]
            left.remove(names[agent])


def test_a_cycle_of_envy_is_survived_and_said():
    assert envious_first([[], [2], [1, 0]]) == ((0, 1, 2), True)
    run = fairviz.run(pattern("HL LH LL"), "priority-matching", give={1: "Bo"})
    assert run.recipients == ["Bo", "Ada", "Ada"]
    assert "envy forms a cycle" in run.explain(3)


@pytest.mark.parametrize("name", ["round-robin", "greedy-welfare", "uniform-random"])
def test_these_carry_on_unmoved(name):
    plain = fairviz.run(fairviz.example(), name)
    other = next(each for each in plain.stream.names if each != plain.recipients[2])
    assert fairviz.differences(plain, fairviz.run(plain.stream, name, give={3: other})) == [3]


@given(altered_runs("greedy-least-envy"))
def test_least_envy_starts_from_what_an_override_left(run):
    for t in set(range(1, len(run.stream.goods) + 1)) - run.give.keys():
        assert run.step(t).facts["envy"] == max(run.step(t).envy)


@given(altered_runs())
def test_a_change_is_blamed_only_for_what_it_did(run):
    def alone(**change):
        return fairviz.run(run.stream, run.algorithm, **change).violations

    by_give, by_settings = alone(give=run.give), alone(settings=run.settings)
    causes = {(1, 0): "override", (0, 1): "setting", (0, 0): "both", (1, 1): "either"}
    for key, t in run.promises.broken.items():
        assert run.broken_by[key] == causes[(t, key) in by_give, (t, key) in by_settings]
        shown = tick(run.promises, key)
        for step, status in enumerate(shown.status):
            assert shown.readings[step].startswith("Broken by the") == (status == Status.BROKEN)


def test_what_breaks_anyway_is_not_blamed_on_an_override():
    @fairviz.register("boastful")
    class Boastful(fairviz.Allocator):
        guarantees = ("first-goods",)

        def choose(self, good, preview):
            return 0

        def override(self, good, preview, recipient):
            pass

    run = fairviz.run(pattern("LL LL LL"), "boastful", give={3: "Bo"})
    assert (run.promises.broken, run.broken_by) == ({"first-goods": 2}, {})
    assert "override" not in headline(run.promises)


@pytest.mark.parametrize("change", [{"give": {2: "Ada"}}, {"settings": {"jump": 9}}])
def test_an_altered_run_claims_no_guarantee_and_keeps_the_line(change):
    stream = fairviz.example("tight")
    run, plain = fairviz.run(stream, **change), fairviz.run(stream)
    assert headline(run.promises).startswith("Nothing is guaranteed after your change")
    assert run.promises.standing("mms") is None
    line = run.promises.line("mms")
    assert line.legend == "guaranteed without your change"
    assert line.heights.tolist() == plain.promises.line("mms").heights.tolist()


def test_the_papers_values_are_no_change():
    run = fairviz.run(pattern("HL"), settings={"jump": "4", "START": 2, "sit_out": "Yes"})
    assert run.allocator is DeferredPriority


def test_a_released_plugin_runs_and_refuses_overrides():
    @fairviz.register("old")
    class Old(fairviz.Allocator):
        def __init__(self, agents, seed):
            super().__init__(agents, seed)
            self.settings, self.give = "mine", 1

        def choose(self, good, preview):
            return self.give

    @fairviz.register("heir")
    class Heir(DeferredPriority):
        def choose(self, good, preview):
            return 0

    assert fairviz.run(pattern("HL"), "old").recipients == ["Bo"]
    for name in ("old", "heir"):
        with pytest.raises(InputError, match="cannot be overridden"):
            fairviz.run(pattern("HL"), name, give={1: "Ada"})


def test_settings_reach_live_and_worst():
    live = fairviz.Live(pattern("LL").agents, settings={"sit-out": False})
    assert [live.feed([5, 1])[1] for _ in range(2)] == ["Ada", "Ada"]
    assert live.finish().broken_by["first-goods"] == "setting"
    assert (
        fairviz.worst("deferred-priority", agents=2, high=5, goods=3, settings={"sit-out": 0}).ratio
        == 0
    )


@pytest.mark.parametrize("name", ["naive-matching", "round-robin"])
def test_only_foretell_gives_away_the_next_good(name):
    run = fairviz.run(pattern("LL HH"), name)
    step = (run.trace.decisions[0], run.trace.arrivals[0], run.stream.names)
    assert run.recipients[1] in run.allocator.foretell(*step)
    assert (
        run.recipients[1] not in run.allocator.explain(*step) + run.allocator.panel(*step).caption
    )


@pytest.fixture
def file(tmp_path):
    fairviz.write(fairviz.example("tight"), tmp_path / "tight.json")
    return tmp_path / "tight.json"


def test_the_command_line_reports_an_override(cli, file):
    flags = ("--give", "2=Ada", "--set", "jump=9")
    table = cli("run", file, *flags).out
    assert "Ada (override; not Bo)" in table
    assert "One each of the first n goods (good 2, by the override)" in table
    document = json.loads(cli("run", file, *flags, "--json").out)
    assert document["overrides"] == [{"t": 2, "recipient": "Ada", "instead_of": "Bo"}]
    assert (document["settings"], document["broken_by"]["goods"]) == ({"jump": 9}, "override")
    assert fairviz.open_link(cli("link", file, *flags).out.strip())[0].give == {2: "Ada"}
    for ending in ("json", "csv"):
        assert (
            cli("export", file, *flags, "--to", out := file.with_name(f"run.{ending}")).status == 0
        )
        assert fairviz.read(out) == fairviz.example("tight")


def test_the_command_line_sets_two_runs_side_by_side(cli, file):
    document = json.loads(cli("run", file, "--versus", "round-robin", "--json").out)
    assert (document["differences"], document["versus"]["algorithm"]) == ([5, 7], "round-robin")
    assert "differ on 2 goods, first on good 5" in cli("run", file, "--versus", "round-robin").out
    url = cli("link", file, "--versus-set", "sit-out=no").out
    assert "versus=deferred-priority&versus_changes=set-sit-out-0" in url


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--give 8=Ada", "no good"),
        ("--give 1=Zed", "no agent"),
        ("--give Ada", "T=AGENT"),
        ("--set jump=-1", "from 0 to 100"),
        ("--set jump=2.5", "whole number"),
        ("--set sit-out=maybe", "on or off"),
        ("--set speed=1", "choose from start, jump, sit-out"),
        ("--versus round-robin --versus-set jump=3", "it has none"),
        ("--cell Bo:1=9", "outside Bo's range"),
        ("--values Bo=1,2", "below the low value"),
        ("--add-good 9", "1 to 8"),
        ("--move-good 1=0", "no good"),
    ],
)
def test_a_bad_flag_gets_one_line(cli, file, flags, cause):
    result = cli("run", file, *flags.split())
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err
