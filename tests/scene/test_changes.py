"""A scene's changes: the stream and run that they make, and what is said of the last one."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Agent, Good, Stream
from fairviz.base.limits import DASHBOARD
from fairviz.player.showing import Prepared, showing
from fairviz.runs.moment import moment_of
from fairviz.scene.changes import MAX_CHANGES, applied, override_refusal, settings_of, with_goods_of
from fairviz.scene.run_diff import effect
from fairviz.scene.scene import Scene

pattern = Stream.from_pattern
BASE = Stream.from_values({"Ada": [5, 1, 3, 1], "Bo": [2, 6, 6, 4]})
CHANGES = st.lists(
    st.from_regex(
        r"cell-[0-2]-[0-5]-[HL1-7]|values-[01]-[4-7]-[0-3]|(add|remove|free)-[0-5]"
        r"|move-[1-5]-[1-5]|give-[1-5]-[0-2]",
        fullmatch=True,
    ),
    max_size=12,
)


def plainly(state, change):
    """One change on plain lists. A good is [origin, recipient, a value for each agent]."""
    agents, goods = list(state[0]), {t: list(good) for t, good in enumerate(state[1], 1)}
    verb, *words = change.split("-")
    a, b, c = ([int(word) if word.isdigit() else word for word in words] + [None] * 2)[:3]
    order = list(goods.values())
    if verb == "cell":
        goods[b][2 + a] = {"H": agents[a].high, "L": agents[a].low}.get(c, c)
    elif verb == "values":
        for good in order:
            good[2 + a] = {agents[a].high: b, agents[a].low: c}.get(good[2 + a], good[2 + a])
        agents[a] = Agent(agents[a].name, b, c)
    elif verb == "add":
        order.insert(range(1, len(order) + 2).index(a), [None, None, *(x.low for x in agents)])
    elif verb in ("give", "free"):
        goods[a][1] = b and range(2)[b]
    else:
        moved = order.pop(list(goods).index(a))
        if verb == "move":
            order.insert(list(goods).index(b), moved)
    return agents, order, Stream(agents, [Good(f"g{t}", g[2:]) for t, g in enumerate(order, 1)])


@given(CHANGES)
def test_changes_do_what_plain_lists_do(changes):
    state = BASE.agents, [[t, None, *good.values] for t, good in enumerate(BASE.goods, 1)], BASE
    refused = set()
    for index, change in enumerate(changes):
        try:
            state = plainly(state, change)
        except (LookupError, ValueError):
            refused.add(index)
    changed = applied(BASE, changes, DASHBOARD)
    assert (changed.stream, set(changed.refusals)) == (state[2], refused)
    assert (changed.stream is BASE) == (state[2] == BASE)
    assert changed.origins == tuple(good[0] for good in state[1])
    assert changed.give == {t: g[1] for t, g in enumerate(state[1], 1) if g[1] is not None}


@given(
    st.lists(
        st.from_regex(
            r"(cell|values|add|move|give|set-jump|set)(-[0-9./HL٣]{0,4}){0,3}", fullmatch=True
        )
        | st.text(max_size=8),
        min_size=1,
        max_size=4,
    ),
    st.sampled_from(["deferred-priority", "round-robin", "own-choices"]),
)
def test_any_text_is_a_change_or_is_refused_in_a_line(changes, algorithm):
    scene = Scene(stream=BASE, choices=(0, 1, 0, 1), algorithm=algorithm, changes=tuple(changes))
    said = effect(scene, scene.before.moment.run(), scene.moment.run()).description
    assert said.startswith("Not changed") == (len(changes) - 1 in scene.applied.refusals)
    assert "\n" not in said


def test_limits_are_refusals():
    assert list(applied(BASE, ["add-1"] * 3, replace(DASHBOARD, cells=12)).refusals) == [2]
    many = applied(BASE, ["cell-0-1-H"] * MAX_CHANGES + ["cell-0-1-L"], DASHBOARD)
    assert (many.stream, list(many.refusals)) == (BASE, [MAX_CHANGES])
    long = pattern("L " * 30, low=0)
    awkward = [f"cell-0-{t}-1/{10**20 + t}" for t in range(1, 31)]
    assert "common denominator" in applied(long, awkward, DASHBOARD).refusals[29]


def test_a_row_outlives_a_moment_of_equal_values():
    stream = pattern("H L H")
    assert applied(stream, ["values-0-1-1", "values-0-5-1"], DASHBOARD).stream is stream


def test_given_names_stay_and_default_ones_step_aside():
    stream = Stream([Agent("Ada")], [Good(name, [1]) for name in ("tea", "g2", "g1")])
    names = [good.name for good in fairviz.edit(stream, add=1).goods]
    assert names == ["g1 (2)", "tea", "g3", "g1"]


def test_an_algorithm_takes_only_what_it_can():
    @fairviz.register("stubborn")
    class Stubborn(fairviz.Allocator):
        def choose(self, good, preview):
            return 0

    scene = Scene(changes=("set-jump-3", "set-envy-order-0", "give-2-1", "set-jump-lots"))
    assert (scene.moment.settings, scene.moment.give) == ((("jump", 3),), ((2, 1),))
    assert list(scene.applied.refusals) == [3]
    assert scene.changed({"algorithm": "priority-matching"}).moment.settings == (
        ("envy-order", False),
    )
    stubborn = scene.changed({"algorithm": "stubborn"}).moment
    assert (stubborn.settings, stubborn.give) == ((), ())
    assert "cannot be overridden" in override_refusal("stubborn")
    jump = settings_of("deferred-priority", 4, scene.moment.settings)[1]
    assert (jump.name, jump.default, jump.value, jump.least) == ("jump", 10, 3, 0)


def test_the_second_run_has_the_stream_and_its_own_settings():
    scene = Scene(
        changes=("add-1", "give-2-1", "set-jump-3"),
        versus="deferred-priority",
        versus_changes=("set-sit-out-0", "remove-1"),
    )
    versus = scene.versus_moment
    assert versus.stream is scene.changed_stream
    assert (versus.give, versus.settings) == ((), (("sit-out", False),))
    assert scene.before.before.before.before is None
    assert Scene().versus_moment is None


def test_a_new_stream_keeps_only_the_settings():
    scene = Scene(changes=("add-1", "set-jump-3", "give-2-1"))
    assert scene.with_consequences({"stream": BASE})["changes"] == ("set-jump-3",)


def test_choices_made_by_hand_follow_their_goods():
    scene = Scene.of(moment_of(fairviz.replay(BASE, [0, 0, 0, 1])))
    scene = scene.changed({"changes": ("move-4-1", "give-3-1", "add-1", "remove-1")})
    assert scene.moment.run().recipients == ["Bo", "Ada", "Bo", "Ada"]
    assert list(scene.applied.refusals) == [2, 3]


@pytest.mark.parametrize(
    ("change", "description", "moved", "summary"),
    [
        ("cell-1-2-H", "Good 2 is now high for Bo.", {}, "No decision changes."),
        ("cell-0-1-5/2", "Good 1 is now worth 2.5 to Ada.", {}, "No decision changes."),
        ("give-2-0", "Good 2 is given to Ada.", {2: 1}, "Only good 2 changes hands."),
        (
            "move-1-3",
            "Good 1 is moved to place 3.",
            {1: 1, 2: 0},
            "2 goods change hands, the first at good 1.",
        ),
        ("add-3", "A new good 3 is added, low for everyone.", {4: 0}, "Only good 4 changes hands."),
        ("remove-2", "Good 2 is removed.", {2: 0}, "Only good 2 changes hands."),
    ],
)
def test_the_effect_follows_each_good(change, description, moved, summary):
    scene = Scene(stream=pattern("LL LL"), algorithm="round-robin", changes=("add-1", change))
    found = effect(scene, scene.before.moment.run(), scene.moment.run())
    assert (found.description, found.moved, found.summary) == (description, moved, summary)
    assert found.first == min(moved, default=None)


def test_the_command_line_edits_in_the_order_given(cli, tmp_path):
    fairviz.write(pattern("HL LH"), path := tmp_path / "stream.json")
    flags = "--add-good 1 --cell 2:1=H --values Bo=7/2,1 --move-good 1=2 --remove-good 3"
    assert cli("export", path, *flags.split(), "--to", path).status == 0
    assert [good.values for good in fairviz.read(path).goods] == [(5, 1), (1, Fraction(7, 2))]
    assert len(json.loads(path.read_text())["steps"]) == 2


def test_a_stream_that_breaks_it_is_one_change_and_so_can_be_undone():
    mine = Scene(stream=BASE, changes=("values-1-7-0", "cell-0-2-H", "give-1-1", "set-jump-2"))
    found = fairviz.counterexample(mine.algorithm, mine.changed_stream.agents, {"jump": 2})
    scene = mine.changed({"changes": with_goods_of(found.stream, mine.changes)})
    assert (scene.changed_stream, scene.moment.give) == (found.stream, ())
    assert scene.moment.run().violations[0][0] == found.t
    assert scene.before.moment == mine.moment
    assert with_goods_of(found.stream, scene.changes) == scene.changes

    shown = showing(scene, lambda moment: Prepared(moment.run(), "run"))
    assert (shown["before"], shown["whatIf"]["summary"]) == (
        None,
        "Undo brings the earlier ones back.",
    )


def test_new_goods_can_be_changed_in_turn():
    changed = applied(BASE, ["cell-0-1-2", "goods-HL-LL", "add-1", "cell-1-3-H"], DASHBOARD)
    assert changed.stream == pattern("LL HL LH", agents=BASE.agents)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ("goods-HLL", "one letter for each of 2 agents"),
        ("goods-HL--HL", "one letter for each of 2 agents"),
        ("goods-", "not a change that fairviz knows"),
        ("goods" + "-HL" * DASHBOARD.cells, "limit"),
    ],
    ids=["too wide", "a gap", "none", "too many"],
)
def test_goods_that_do_not_fit_are_refused(change, reason):
    changed = applied(BASE, [change], DASHBOARD)
    assert changed.stream is BASE
    assert reason in changed.refusals[0]
