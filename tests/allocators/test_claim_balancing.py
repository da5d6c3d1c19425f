"""Claim-Balancing: its closed set of states, and its runs by the definitions."""

import copy
import random
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given

import fairviz
from fairviz import Agent, Arrival, Stream
from fairviz.allocators.claim_balancing import ClaimBalancing
from fairviz.streams.stream import two_value_goods
from tests.support import any_streams, brute_least, brute_ratios

NAME = "claim-balancing"
GOODS = [*product((False, True), repeat=2)]
FLOORS = {"ef2": 1, "ef1": Fraction(1, 2), "mms": Fraction(1, 3)}
pattern = Stream.from_pattern


def people(*levels):
    return [Agent(name, *each) for name, each in zip(("Ada", "Bo"), levels, strict=True)]


def recipients(run):
    return run.measures.recipients.tolist()


def state_of(rule):
    """Keeps all that a later choice can depend on."""
    held = rule.held
    return min(sum(held), 2), held[0] - held[1], tuple(rule.claims), tuple(rule.has_high)


def reachable():
    """Tries every good in every state met, until no state is new. Returns a rule in each."""
    start = ClaimBalancing(people((5, 1), (5, 1)))
    met, waiting = {state_of(start): start}, [start]
    while waiting and len(met) < 1000:
        before = waiting.pop()
        for high in GOODS:
            rule = copy.deepcopy(before)
            rule.choose(Arrival(sum(rule.held) + 1, high, ()), ())
            if met.setdefault(state_of(rule), rule) is rule:
                waiting.append(rule)
    return met


def test_the_closed_set_of_states_has_what_the_proof_needs():
    states = reachable()
    assert len(states) == 57
    for (goods, gap, claims, has_high), rule in states.items():
        assert abs(gap) <= 2
        assert all(claim <= 1 + has for claim, has in zip(claims, has_high, strict=True))
        assert goods < 2 or min(rule.held) >= 1


def test_the_state_decides_the_choice_and_a_claim_bounds_the_high_goods_missed():
    states, agents, draws = reachable(), people((5, 1), (5, 1)), random.Random(3)
    rule, surplus = ClaimBalancing(agents), [0, 0]
    for t, high in enumerate(draws.choices(GOODS, k=1500), 1):
        twin = copy.deepcopy(states[state_of(rule)])
        to = rule.choose(Arrival(t, high, ()), ()).recipient
        assert twin.choose(Arrival(sum(twin.held) + 1, high, ()), ()).recipient == to
        assert state_of(twin) == state_of(rule)
        for i in (0, 1):
            surplus[i] += high[i] * (1 if i == to else -1)
            assert surplus[i] >= -rule.claims[i]


def test_the_stream_that_beats_keep_half():
    stream = pattern("LL HL LL HH HL HH LL LL LL LL LL HH", agents=people((100, 1), (2, 1)))
    run = fairviz.run(stream, NAME)
    assert recipients(run) == [0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0]
    assert run.worst("ef1").ratio >= Fraction(1, 2)
    assert run.step(4).state == {"claim": (0, 1), "goods": (2, 2)}
    assert "Ada has the larger claim, 1 to 0" in run.explain(4)


@pytest.mark.slow
@pytest.mark.parametrize(
    "levels", [((100, 1), (2, 1)), ((3, 2), (5, 1)), ((1, 0), (4, 4)), ((7, 0), (0, 0))]
)
def test_every_short_stream_by_the_definitions(levels):
    agents = people(*levels)
    for line in product(GOODS, repeat=4):
        stream = Stream(agents, two_value_goods(agents, line))
        chosen = recipients(fairviz.run(stream, NAME))
        for t, (measure, floor) in product(range(1, 5), FLOORS.items()):
            assert brute_least(stream, chosen[:t], measure) >= floor
    found = fairviz.counterexample(NAME, agents, moves=100_000)
    assert (found.stream, found.complete_to >= 7) == (None, True)


@given(any_streams(agents=(2, 2), most_goods=10))
def test_what_is_promised_holds_by_the_definitions_with_rounding_and_zeros(stream):
    run = fairviz.run(stream, NAME)
    for (i, agent), t in product(enumerate(stream.agents), range(1, len(stream.goods) + 1)):
        ratios = brute_ratios(stream, recipients(run)[:t], i)
        is_rounded = any(agent.low < good.values[i] < agent.high for good in stream.goods)
        for measure, floor in FLOORS.items():
            level = run.promises.to_agent(measure, i, t)
            if not agent.high or (is_rounded and not agent.low):
                assert level is None
                continue
            assert level.square == floor**2 * (agent.low / agent.high if is_rounded else 1)
            ratio = ratios["mms_ratio" if measure == "mms" else measure]
            assert ratio is None or ratio**2 >= level.square


@pytest.mark.parametrize("measure", ["ef1", "mms"])
def test_the_papers_adversaries_hold_it_to_exactly_its_promise(measure):
    assert fairviz.attack(NAME, measure=measure).ratio == FLOORS[measure]


def test_an_override_moves_the_claims():
    run = fairviz.run(pattern("LL LL HH HH HH"), NAME, give={3: "Bo"})
    assert (run.step(3).state["claim"], recipients(run)) == ((1, 0), [0, 1, 1, 0, 1])
