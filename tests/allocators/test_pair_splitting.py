"""Pair-Splitting: the cases of its proof with symbolic values, and its runs by the definitions."""

import random
import re
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Agent, InputError, Stream
from fairviz.allocators.pair_splitting import EVEN, OWED, TIPPED, PairSplitting
from fairviz.streams.stream import numbered_goods, two_value_goods
from tests.support import brute_least, brute_ratios, suited_streams

NAME = "pair-splitting"
GOODS = [*product((False, True), repeat=2)]
pattern = Stream.from_pattern

# A linear form is its coefficients of the partner's values, a and p, and the picker's, b and q.
a, p, b, q = np.eye(4, dtype=int)
ZERO = 0 * a
# It is at least 0 on a whole cone of values exactly when it is on each extreme ray.
RAYS = np.array([(1, 0, 0, 0), (1, 1, 0, 0), (0, 0, 1, 0), (0, 0, 2, 1)])
RAYS_IF_B_IS_ONLY_AT_LEAST_Q = np.array([*RAYS[:3], (0, 0, 1, 1)])
# For the partner and the picker: the least lead, and whether the other holds a good high for it.
MODES = {
    EVEN: ((ZERO, ZERO), (False, False)),
    OWED: ((p - a, b - q), (True, False)),
    TIPPED: ((p, -q), (False, True)),
}


def people(*levels):
    return [Agent(name, *each) for name, each in zip(("Ada", "Bo"), levels, strict=True)]


def recipients(run):
    return run.measures.recipients.tolist()


def case_holds(mode, goods, picker, rays):
    """Plays one move of the real rule, from the least that a mode stands for.

    `goods` has the partner's letter first. Says whether EF1 holds after each good, and whether
    the move ends with all that the next mode stands for.
    """
    rule = PairSplitting(people((5, 1), (3, 1)) if picker == 0 else people((3, 1), (5, 1)))
    assert rule.picker == picker
    rule.mode = mode
    leads, has_missed = map(list, MODES[mode])
    now, then = (good if picker else good[::-1] for good in goods)
    takers = [rule.decide(now, then)[1]]
    if rule.promised is not None:
        taker = rule.promised
        assert rule.decide(then, now) == ("promised", taker)
        takers.append(taker)

    def is_sure(form):
        return (rays @ form >= 0).all()

    aside = [(a, b)[i] if has_missed[i] else ZERO for i in (0, 1)]
    for good, taker in zip(goods, takers, strict=False):
        for i, worth in enumerate((a if good[0] else p, b if good[1] else q)):
            if (taker == picker) == (i == 1):
                leads[i] = leads[i] + worth
            else:
                leads[i], has_missed[i] = leads[i] - worth, has_missed[i] or good[i]
                aside[i] = (a, b)[i] if has_missed[i] else worth
            if not is_sure(leads[i] + aside[i]):
                return False
    least, must_have_missed = MODES[rule.mode]
    return all(
        is_sure(leads[i] - least[i]) and has_missed[i] >= must_have_missed[i] for i in (0, 1)
    )


def failing_cases(picker, rays):
    cases = product(MODES, product(GOODS, repeat=2))
    return [(mode, goods[0]) for mode, goods in cases if not case_holds(mode, goods, picker, rays)]


@pytest.mark.parametrize("picker", [0, 1])
def test_all_48_cases_hold_for_all_values_at_once(picker):
    assert failing_cases(picker, RAYS) == []


def test_eight_cases_fail_unless_the_pickers_high_value_is_twice_its_low():
    failing = failing_cases(1, RAYS_IF_B_IS_ONLY_AT_LEAST_Q)
    assert failing == [(OWED, (True, False))] * 4 + [(TIPPED, (True, False))] * 4


def test_the_worked_case():
    run = fairviz.run(pattern("HH LL HH HL HH HL HH"), NAME)
    assert recipients(run) == [1, 0, 0, 0, 1, 0, 1]
    assert run.explain(1).endswith("Bo picks first, and takes this one. Ada is promised good 2.")
    assert [each.facts["next_mode"] for each in run.trace.decisions[1:4]] == [OWED, TIPPED, TIPPED]


@pytest.mark.slow
@pytest.mark.parametrize(
    "levels",
    [
        ((3, 2), (2, 1)),
        ((2, 1), (101, 100)),
        ((9, 1), (5, 1)),
        ((1, 0), (3, 2)),
        ((3, 2), (1, 0)),
        ((3, 2), (4, 4)),
        ((1, 0), (7, 0)),
        ((0, 0), (3, 2)),
    ],
)
def test_every_short_stream_by_the_definitions(levels):
    agents = people(*levels)
    for line in product(GOODS, repeat=4):
        stream = Stream(agents, two_value_goods(agents, line))
        chosen = recipients(fairviz.run(stream, NAME))
        assert all(brute_least(stream, chosen[:t], "ef1") == 1 for t in range(1, 5))
    found = fairviz.counterexample(NAME, agents, moves=100_000)
    assert (found.stream, found.complete_to >= 6) == (None, True)


@pytest.mark.parametrize("partner", [(1, 0), (4, 4), (0, 0)])
@pytest.mark.parametrize("order", [1, -1])
def test_the_plain_mode_needs_no_foresight(partner, order):
    agents = people(*[partner, (3, 2)][::order])
    stream = Stream(agents, two_value_goods(agents, random.Random(1).choices(GOODS, k=200)))
    run, blind = fairviz.run(stream, NAME), PairSplitting(agents)
    assert [blind.choose(good, ()).recipient for good in run.trace.arrivals] == recipients(run)
    assert run.worst("ef1").ratio == 1


@pytest.mark.slow
def test_values_in_between_keep_what_is_promised_by_the_definitions():
    draws, covered = random.Random(2), 0
    for _ in range(150):
        levels = [(draws.choice((4, 5, 8, 16, 36)), draws.choice((0, 2, 4, 4))) for _ in range(2)]
        values = [[draws.randint(low, high) for high, low in levels] for _ in range(9)]
        stream = Stream(people(*levels), numbered_goods(values))
        if PairSplitting.refusal_of_values(stream):
            continue
        run = fairviz.run(stream, NAME)
        assert run.violations == []
        for i, t in product((0, 1), range(1, 10)):
            ratios = brute_ratios(stream, recipients(run)[:t], i)
            for measure, key in (("ef1", "ef1"), ("mms", "mms_ratio")):
                level = run.promises.to_agent(measure, i, t)
                if level and ratios[key] is not None:
                    covered += 1
                    assert ratios[key] ** 2 >= level.square
    assert covered > 2000


@pytest.mark.parametrize(
    ("levels", "squares"),
    [
        (((9, 4), (16, 4)), [Fraction(4, 9), Fraction(1, 4)]),
        (((9, 4), (15, 4)), [Fraction(4, 9), None]),
        (((9, 0), (7, 4)), [None, Fraction(4, 7)]),
    ],
)
def test_whom_rounding_leaves_a_promise(levels, squares):
    promises = fairviz.run(Stream(people(*levels), numbered_goods([(5, 5)])), NAME).promises
    promised = [promises.to_agent("ef1", i, 1) for i in (0, 1)]
    assert [level and level.square for level in promised] == squares


def test_a_rounded_picker_below_four_to_one_can_miss_the_usual_ratio():
    """So the condition must be put to the rounded values, and not to those declared."""
    worth = {"H": (20, 15), "L": (10, 14)}
    words = ["HH", "LL", "HL", *["HH", "LL", "HL"] * 12]
    values = [(worth[word[0]][0], worth[word[1]][1]) for word in words]
    run = fairviz.run(Stream(people((20, 10), (20, 10)), numbered_goods(values)), NAME)
    assert run.worst("ef1").ratio ** 2 < Fraction(1, 2)
    assert run.violations == []


def test_close_values_are_refused_with_the_reason(cli, tmp_path):
    stream = pattern("HH LL", agents=people((3, 2), (199, 100)))
    with pytest.raises(InputError, match="no fixed foresight keeps EF1"):
        fairviz.run(stream, NAME)
    fairviz.write(stream, path := tmp_path / "stream.json")
    assert "no fixed foresight keeps EF1" in cli("run", path, "--algorithm", NAME).err


@pytest.mark.parametrize(
    ("words", "give", "mode", "then"),
    [
        ("HH LL LL", {1: "Ada"}, TIPPED, [0, 1, 0]),
        ("LL HH HH", {1: "Bo"}, OWED, [1, 0, 1]),
        ("HL LH HH", {2: "Ada"}, TIPPED, [0, 0, 1]),
    ],
)
def test_an_override_starts_afresh_in_the_mode_that_fits(words, give, mode, then):
    run = fairviz.run(pattern(words), NAME, give=give)
    assert (run.step(*give).facts["next_mode"], recipients(run)) == (mode, then)


def test_an_override_in_the_plain_mode_keeps_the_pairs():
    stream = pattern("HH LH HH HH HH", low=0)
    assert recipients(fairviz.run(stream, NAME)) == [1, 1, 0, 1, 0]
    assert recipients(fairviz.run(stream, NAME, give={1: "Ada", 2: "Ada"})) == [0, 0, 1, 1, 0]


@given(suited_streams(NAME, most_goods=10), st.data())
def test_the_leads_on_show_are_true_and_promises_are_kept(stream, data):
    steps = range(1, len(stream.goods) + 1)
    give = data.draw(st.dictionaries(st.sampled_from(steps), st.integers(0, 1))) if steps else {}
    run = fairviz.run(stream, NAME, give=give)
    chosen = recipients(run)
    for t in steps:
        for i, lead in enumerate(run.step(t).facts["leads"]):
            own = brute_ratios(stream, chosen[:t], i)["value"]
            assert lead == 2 * own - sum(good.values[i] for good in stream.goods[:t])
        if (said := re.search(r"A(\d) is promised good", run.explain(t))) and t + 1 not in give:
            assert chosen[t] == int(said[1])
