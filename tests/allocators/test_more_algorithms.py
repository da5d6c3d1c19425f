"""The four algorithms from beyond the paper: their rules, guarantees, reasons and refusals."""

import json
import random
import re
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Agent, InputError, Stream
from fairviz.allocators.base import WHOLE_STREAM
from fairviz.allocators.registry import applicable, find, grouped
from fairviz.analysis.comparison import score
from fairviz.base.texts import written
from fairviz.player.payload import payload
from fairviz.player.showing import Prepared, showing
from fairviz.proofs.close_values import stream_against
from fairviz.proofs.game import word
from fairviz.runs import trace
from fairviz.scene.scene import Scene
from fairviz.search.adversaries.goals import attack_goal
from fairviz.streams.stream import numbered_goods, two_value_goods
from tests.support import any_streams, brute_least, brute_ratios, streams, suited_streams

pattern = Stream.from_pattern
SAFE, BALANCING, LIKE, HALF = NEW = ["safe-table", "envy-balancing", "balanced-like", "keep-half"]
BETWEEN = Stream.from_values({"Ada": [0, 4, 10, 4], "Bo": [1, 5, 1, 5]})


def people(*levels):
    return [Agent(name, *each) for name, each in zip(("Ada", "Bo", "Cleo"), levels, strict=False)]


def initials(run):
    return "".join(name[0] for name in run.recipients)


def least(run, measure):
    """Over all steps, by the definitions and not by fairviz's measures."""
    recipients = run.measures.recipients.tolist()
    steps = range(len(recipients) + 1)
    return min(brute_least(run.stream, recipients[:t], measure) for t in steps)


def test_the_groups():
    fairviz.register("mine")(type("Mine", (fairviz.Allocator,), {}))
    groups = grouped(fairviz.algorithms())
    assert [*groups] == ["The paper's", "Beyond the paper", "Baselines", "Plug-ins"]
    ours = ["needy-first", "backward-matching", "pair-splitting", "claim-balancing"]
    assert groups["Beyond the paper"] == [*ours, BALANCING, LIKE, SAFE, HALF]
    assert groups["Plug-ins"] == ["mine"]


@pytest.mark.parametrize(
    ("name", "agents", "goods", "floors"),
    [
        (SAFE, people((5, 1), (5, 1)), 4, {"ef1": 1, "mms": Fraction(1, 2)}),
        (SAFE, people((3, 2), (9, 1)), 4, {"ef1": 1}),
        (BALANCING, people((3, 2), (3, 2)), 4, {"ef1": 1, "mms": Fraction(1, 2)}),
        (LIKE, people((1, 0), (7, 0), (2, 0)), 3, {"ef1": 1, "mms": 1}),
        (LIKE, people((1, 0), (7, 0)), 4, {"ef1": 1, "mms": 1}),
        (HALF, people((5, 1), (3, 2)), 4, {"ef1": Fraction(1, 2)}),
    ],
)
def test_every_short_stream_by_the_definitions(name, agents, goods, floors):
    for line in product(product((False, True), repeat=len(agents)), repeat=goods):
        run = fairviz.run(Stream(agents, two_value_goods(agents, line)), name)
        assert all(least(run, measure) >= floor for measure, floor in floors.items())


@pytest.mark.parametrize(
    ("name", "high", "goods", "ef1"),
    [
        (SAFE, 2, 9, 1),
        (SAFE, 5, 9, 1),
        (SAFE, "41/2", 9, 1),
        (BALANCING, "3/2", 6, 1),
        (BALANCING, 5, 6, 1),
        (HALF, 5, 10, Fraction(1, 2)),
    ],
)
def test_the_worst_stream(name, high, goods, ef1):
    found = fairviz.worst(name, agents=2, high=high, goods=goods, measure="ef1")
    assert (found.ratio, found.exhaustive) == (ef1, True)


@pytest.mark.parametrize("name", [SAFE, BALANCING])
def test_half_of_the_share_is_all_that_ef1_gives(name):
    assert fairviz.worst(name, agents=2, high=5, goods=5).ratio == Fraction(1, 2)
    assert fairviz.attack(name).ratio == Fraction(1, 2)


@pytest.mark.parametrize(
    ("name", "agents"),
    [
        (SAFE, people(("7/3", 1), (1, 0))),
        (BALANCING, people((3, 2), (7, 5))),
        (LIKE, people((1, 0), (7, 0), (2, 0))),
        (HALF, people((9, 1), (3, 2))),
    ],
)
def test_no_counterexample_is_found(name, agents):
    key = "tested-half" if name == HALF else None
    found = fairviz.counterexample(name, agents, guarantee=key, moves=60_000)
    assert (found.stream, found.complete_to >= 4) == (None, True)


@pytest.mark.parametrize("name", NEW)
def test_long_streams_break_nothing(name):
    draws = random.Random(4)
    for _ in range(25):
        lows = (0,) if name == LIKE else (0, 1, 1, 2, 4)
        agents = people(*((draws.randint(8, 40), draws.choice(lows)) for _ in range(2)))
        kinds = draws.choices([*product((False, True), repeat=2)], k=6)
        run = fairviz.run(
            Stream(agents, two_value_goods(agents, draws.choices(kinds, k=300))), name
        )
        assert all(check.status[1:].all() for check in run.promises.checks.values())
        assert run.violations == []


@given(st.lists(st.tuples(st.integers(0, 12), st.integers(0, 12)), max_size=9))
def test_envy_balancing_promises_ef1_whatever_the_values(values):
    run = fairviz.run(Stream(people((12, 0), (12, 0)), numbered_goods(values)), BALANCING)
    promise = run.promises.standing("ef1")
    assert (least(run, "ef1"), str(promise.level), str(promise.audience)) == (1, "1", "everyone")
    for t, decision in enumerate(run.trace.decisions, 1):
        assert not (decision.facts["ends"] and any(run.step(t).envy))


def test_envy_balancing_keeps_ef1_where_no_fixed_foresight_can():
    for first_recipient in (0, 1):
        words = " ".join(map(word, stream_against(3, first_recipient)))
        assert least(fairviz.run(pattern(words, high="3/2"), BALANCING), "ef1") == 1


@pytest.mark.parametrize(
    ("levels", "words", "recipients"),
    [
        (((5, 1), (5, 1)), "HH LL HH HL LH HH LL LL HL HH LH HH", "ABBAABAAABAB"),
        (((5, 1), (5, 1)), "LL HH HL HL HH LH LL HH HH LH HL LL", "ABAAABAABAAB"),
        (((3, 2), (9, 1)), "HH LL HH HL HH HL HH LH LL HL LH HH", "BAAABAABAAAB"),
        ((("7/3", 1), (1, 0)), "LL HL HH LH LL HH HL HH LL LH HH HL", "AAABAAABAABA"),
    ],
)
def test_safe_table_replays_as_its_links_expect(levels, words, recipients):
    run = fairviz.run(pattern(words, agents=people(*levels)), SAFE)
    assert initials(fairviz.open_link(fairviz.link(run))[0]) == recipients


def _lead(words):
    size = Fraction(words.rpartition(" ")[2]) if words != "level" else 0
    return -size if words.startswith("behind") else size


@given(suited_streams(SAFE, most_goods=10))
def test_what_safe_table_says_of_the_other_choice_is_true(stream):
    run = fairviz.run(stream, SAFE)
    recipients = run.measures.recipients.tolist()
    for t, to in enumerate(recipients, 1):
        text, other = run.explain(t), [*recipients[: t - 1], 1 - to]
        assert ("EF1 would fail" in text) == (brute_least(stream, other, "ef1") < 1)
        described = recipients[:t] if "either choice" in text else other
        claims = re.findall(r"A(\d) (?:is |would be )?(level|\w+ by [\d./]*\d)", text)
        assert claims
        for agent, words in claims:
            own = brute_ratios(stream, described, int(agent))["value"]
            total = sum(good.values[int(agent)] for good in stream.goods[:t])
            assert _lead(words) == 2 * own - total


@given(suited_streams(SAFE, most_goods=12), st.data())
def test_after_an_override_safe_table_keeps_ef1_at_a_step_if_it_can(stream, data):
    steps = range(1, len(stream.goods) + 1)
    give = {t: data.draw(st.integers(0, 1)) for t in steps if data.draw(st.booleans())}
    recipients = fairviz.run(stream, SAFE, give=give).measures.recipients.tolist()
    for t in set(steps) - set(give):
        is_fair = [brute_least(stream, [*recipients[: t - 1], i], "ef1") == 1 for i in (0, 1)]
        assert is_fair[recipients[t - 1]] == any(is_fair)


@given(any_streams(agents=(2, 2), most_goods=10))
def test_keep_half_follows_its_order_of_preference(stream):
    run = fairviz.run(stream, HALF, give={1: 1} if stream.goods else {})
    recipients = run.measures.recipients.tolist()
    for good in run.trace.arrivals[1:]:
        left = [brute_least(stream, [*recipients[: good.t - 1], i], "ef1") for i in (0, 1)]
        merits = [(2 * left[i] >= 1, good.values[i] > 0, good.high[i], left[i]) for i in (0, 1)]
        assert recipients[good.t - 1] == merits.index(max(merits))


def test_balanced_like_counts_only_liked_goods():
    stream = pattern("LL HH HH LH HH", low=0)
    assert initials(fairviz.run(stream, LIKE)) == "AABBA"
    assert fairviz.run(stream, LIKE, give={1: "Bo", 2: "Bo"}).step(3).state["liked"] == (1, 1)


@given(any_streams(most_goods=6) | streams(agents=(1, 1)))
def test_balanced_like_promises_only_on_its_condition(stream):
    is_binary = all(
        agent.low == 0 and good.values[i] in (0, agent.high)
        for i, agent in enumerate(stream.agents)
        for good in stream.goods
    ) and not any(agent.low for agent in stream.agents)
    promised = fairviz.run(stream, LIKE).promises.standing("mms")
    assert bool(promised) == (is_binary and any(agent.high for agent in stream.agents))


def test_an_override_leaves_envy_balancings_plan_alone():
    stream = pattern("LH HL HH LL HH")
    assert initials(fairviz.run(stream, BALANCING)) == "BAABB"
    assert initials(fairviz.run(stream, BALANCING, give={1: "Ada"})) == "AAABB"


def test_envy_balancing_reads_each_good_once_ahead(monkeypatch):
    """Even in a block that never ends."""
    reads, read = [], trace.Rest.__getitem__
    monkeypatch.setattr(trace.Rest, "__getitem__", lambda *at: reads.append(1) or read(*at))
    stream = Stream(people((500, 1), (500, 1)), numbered_goods([(500, 500), *[(1, 1)] * 300]))
    live = fairviz.Live(stream.agents, BALANCING)
    assert not any(live.feed(good.values) for good in stream.goods)
    assert live.finish().recipients == fairviz.run(stream, BALANCING).recipients
    assert 600 <= len(reads) <= 602


def test_the_whole_stream_is_shown_as_this_streams_length():
    run = fairviz.run(pattern("HH LL HH"), BALANCING)
    assert find(BALANCING).foresight(2) == WHOLE_STREAM
    assert payload(run)["algorithm"]["foresight"] == 3
    assert (score(run).foresight, score(run).whole_stream) == (2, True)


@pytest.mark.parametrize(
    ("stream", "reason"),
    [
        (pattern("HHH"), "exactly 2 agents, and here there are 3"),
        (pattern("HH", high="3/2"), "no fixed foresight keeps EF1"),
        (BETWEEN, "Ada has values in between"),
    ],
)
def test_safe_table_refuses_with_a_reason(stream, reason, cli, tmp_path):
    def feed():
        live = fairviz.Live(stream.agents, SAFE)
        return [live.feed(good.values) for good in stream.goods]

    for attempt in (lambda: fairviz.run(stream, SAFE), feed):
        with pytest.raises(InputError, match=reason):
            attempt()
    assert SAFE not in {*applicable(stream), *fairviz.compare(stream).index}
    fairviz.write(stream, path := tmp_path / "stream.json")
    assert reason in cli("run", path, "--algorithm", SAFE).err
    assert reason in json.loads(cli("compare", path, "--json").out)["left_out"][SAFE]


def test_the_searches_refuse_close_values():
    for search in (
        lambda: fairviz.worst(SAFE, agents=2, high="3/2", goods=4),
        lambda: fairviz.counterexample(SAFE, 2, high="3/2"),
        lambda: attack_goal(SAFE, "ef1", 2, Fraction(3, 2)),
    ):
        with pytest.raises(InputError, match="has no table"):
            search()


def test_a_change_may_end_a_refusal():
    scene = Scene(stream=pattern("HH LL"), algorithm=SAFE, changes=("cell-0-1-3", "cell-0-1-L"))
    assert "in between" in scene.before.moment.refusal
    shown = showing(scene, lambda moment: Prepared(moment.run(), "run"))
    assert (shown["before"], shown["whatIf"]["description"]) == (None, "Good 1 is now low for Ada.")
    assert shown["whatIf"]["summary"] == "Before that, the algorithm did not apply."


HALF_TRAP = pattern("LL HL LL HH HL HH LL LL LL LL LL HH", agents=people((100, 1), (2, 1)))


def test_keep_half_misses_its_half_and_so_breaks_no_promise():
    run = fairviz.run(HALF_TRAP, HALF)
    worst = run.worst("ef1")
    assert (worst.ratio, worst.t, worst.agent) == (Fraction(4, 9), 12, "Bo")
    assert brute_least(HALF_TRAP, run.measures.recipients.tolist(), "ef1") == Fraction(4, 9)
    assert (initials(run), run.violations) == ("ABAABBAAAAAA", [])


def test_keep_half_promises_nothing_anywhere(cli, tmp_path):
    run = fairviz.run(pattern("HH LL HH HH"), HALF)
    shown, goal = payload(run), attack_goal(HALF, "ef1", 2, Fraction(5))
    assert "promises nothing" in shown["algorithm"]["summary"]
    assert (shown["guarantees"], score(run).guarantee) == ([], "None")
    assert {(each["line"], each["promised"]) for each in shown["measures"].values()} == {(None, "")}
    assert [line.name for line in run.figure("ef1").data] == ["Ada", "Bo"]
    assert "No guarantee of Keep-Half covers EF1" in goal.note
    assert "guarantee" not in goal.verdict(Fraction(1, 2)) + goal.verdict(Fraction(1, 3))
    assert fairviz.counterexample(HALF, 2).summary == "Keep-Half has no guarantee to break."
    fairviz.write(run.stream, path := tmp_path / "stream.json")
    assert "no guarantee to check" in cli("run", path, "--algorithm", HALF).out
    assert json.loads(cli("run", path, "--algorithm", HALF, "--json").out)["unproved"] == []
    assert "Keep-Half" not in json.loads(cli("compare", path, "--json").out)["best_guarantee"]


def test_no_built_in_algorithm_lists_a_check_that_is_not_proved():
    stream = pattern("HH LL")
    for name in applicable(stream):
        assert fairviz.run(stream, name).promises.unproved == []


def test_the_released_key_for_half_of_ef1_is_checked_and_never_promised(cli, tmp_path):
    @fairviz.register("hopeful")
    class Hopeful(find(HALF)):
        guarantees = ("tested-half",)

    assert fairviz.run(HALF_TRAP, "hopeful").violations == [(12, "tested-half")]
    run = fairviz.run(pattern("HH LL HH HH"), "hopeful")
    (tick,) = payload(run)["guarantees"]
    assert "not promised" in tick["title"]
    assert "promised" not in written(tick["readings"], 4)
    assert [run.promises.line("ef1"), run.promises.at_step("ef1", 4)] == [None, None]
    assert score(run).guarantee == "No ratio is promised at every step"
    fairviz.write(run.stream, path := tmp_path / "stream.json")
    document = json.loads(cli("run", path, "--algorithm", "hopeful", "--json").out)
    assert document["unproved"] == ["tested-half"]


def test_any_algorithm_can_be_searched_for_less_than_half_of_ef1():
    found = fairviz.counterexample("greedy-welfare", 2, guarantee="tested-half")
    assert fairviz.run(found.stream, "greedy-welfare").worst("ef1").ratio < Fraction(1, 2)
    assert "No shorter two-value stream breaks it" in found.summary
