"""The verdicts of `prove`, against `solve`, brute force and play."""

import random
from fractions import Fraction
from itertools import combinations_with_replacement, product

import pytest

import fairviz
from fairviz import InputError, LimitError, prove, solve
from fairviz.base.budget import Budget
from fairviz.base.limits import DASHBOARD
from fairviz.proofs import close_values
from fairviz.proofs.adversary_search import AdversarySearch
from fairviz.proofs.certificates import goods_sent, longest_line, recipients
from fairviz.proofs.combined_search import CombinedSearch
from fairviz.proofs.dominance import DominanceIndex
from fairviz.proofs.game import Game, word
from fairviz.proofs.losses import Losses
from tests.endless import Bundles, can_last, strategy_lasts, stream_of, tree_wins

VALUES = ["1", "5/4", "3/2", "2", "7/3", "5"]
PAIRS = list(combinations_with_replacement(VALUES, 2))
CLOSE = [("3/2", "3/2"), ("101/100", "199/100"), ("7/4", "4/3"), ("1.000000001", "1.000000002")]


def game_of(high, foresight):
    return Game.of([(Fraction(1), Fraction(each)) for each in high], foresight)


def perfect(agents, high, goods, foresight):
    return solve(agents=agents, high=high, goods=goods, foresight=foresight, measure="ef1")


@pytest.mark.parametrize("high", ["5/4", "3/2", 2, "7/3", 5, 20])
def test_without_foresight_the_tree_is_as_short_as_solve_allows(high):
    length = longest_line(prove([high, high]).certificate)
    assert perfect(2, high, length, 0) < 1 == perfect(2, high, length - 1, 0)


@pytest.mark.parametrize(
    ("agents", "high", "foresight"),
    [
        *product([2], [1, "3/2", 2, "7/3", 20], [1, 2]),
        (3, 1, 0),
        pytest.param(3, "3/2", 0, marks=pytest.mark.slow),
        pytest.param(3, 5, 0, marks=pytest.mark.slow),
        pytest.param(3, 5, 1, marks=pytest.mark.slow),
    ],
)
def test_verdicts_agree_with_solve(agents, high, foresight):
    proof = prove([high] * agents, foresight=foresight)
    if proof.verdict == "kept":
        assert perfect(agents, high, 10 - agents, foresight) == 1
    else:
        # In `solve` the allocator sees the end coming, so the preview must stay full.
        assert perfect(agents, high, longest_line(proof.certificate) + foresight, foresight) < 1


@pytest.mark.parametrize("foresight", [0, 1])
@pytest.mark.parametrize("high", PAIRS, ids=",".join)
def test_verdicts_agree_with_brute_force(high, foresight):
    proof = prove(high, foresight=foresight)
    if proof.verdict == "kept":
        assert can_last(high, foresight, 7)
        return
    length = longest_line(proof.certificate)
    assert not can_last(high, foresight, length)
    assert foresight or can_last(high, foresight, length - 1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("high", "foresight"),
    [(("2", "3", "5"), 0), (("3/2", "5", "5"), 0), (("1", "2", "2"), 0), (("3/2", "7/4"), 2)],
)
def test_deepening_claims_to_last_no_longer_than_brute_force_can(high, foresight):
    game, budget = game_of(high, foresight), Budget(100_000)
    adversary_search = AdversarySearch(game, Losses(game, budget), budget)
    depth = next(d for d in range(1, 20) if adversary_search.lost_opening(d) is not None)
    assert can_last(high, foresight, depth - 1)


@pytest.mark.parametrize("foresight", [0, 1])
@pytest.mark.parametrize("high", PAIRS, ids=",".join)
def test_the_general_search_agrees_with_the_method_for_two(high, foresight):
    opening = CombinedSearch(game_of(high, foresight), Budget(500_000)).lost_opening()
    assert prove(high, foresight=foresight).verdict == ("kept" if opening is None else "lost")


@pytest.mark.parametrize(
    ("high", "foresight"),
    [
        ((5, 5), 1),
        ((20, "1001/1000"), 1),
        (("3/2", 2), 4),
        ((1, "3/2"), 0),
        ((1, 1, 5), 0),
        ((5, 1, 5), 1),
        ((1, 3, 1, 1), 0),
    ],
)
def test_a_strategy_keeps_ef1_on_long_streams(high, foresight):
    certificate = prove(high, foresight=foresight).certificate
    assert strategy_lasts(certificate, 7 - len(high))
    for seed in range(6):
        draws = random.Random(seed)
        shares = [draws.random() for _ in high]
        goods = [tuple(draws.random() < share for share in shares) for _ in range(500)]
        run = fairviz.replay(stream_of(high, goods), recipients(certificate, goods, True))
        assert run.worst("ef1").ratio == 1


def test_a_strategy_decides_only_what_it_has_seen_enough_for():
    certificate = prove([5, 5], foresight=1).certificate
    goods = [(True, True), (True, False), (False, False)]
    lengths = [len(recipients(certificate, goods[:t], False)) for t in range(4)]
    assert lengths == [0, 0, 1, 2]


@pytest.mark.parametrize(
    ("high", "foresight"), [((5, "3/2"), 0), (("3/2", "7/4"), 3), ((2, 3, 5), 0), ((2, 2, 2), 1)]
)
def test_a_tree_breaks_ef1_against_every_line_of_play(high, foresight):
    certificate = prove(high, foresight=foresight).certificate
    lines, ended = [()], 0
    while lines:
        choices = lines.pop()
        goods = goods_sent(certificate, choices)
        if len(goods) > len(choices) + foresight:
            lines += [(*choices, agent) for agent in range(len(high))]
            continue
        run = fairviz.replay(stream_of(high, goods[: len(choices)]), choices)
        assert run.worst("ef1").ratio < 1
        ended = max(ended, len(choices))
    assert ended == longest_line(certificate)


@pytest.mark.slow
@pytest.mark.parametrize(("high", "foresight"), [(2, 2), (5, 2), ("3/2", 3)])
def test_two_goods_ahead_are_too_few_for_three_agents(high, foresight):
    proof = prove([high] * 3, foresight=foresight, moves=DASHBOARD.search_moves)
    assert (proof.verdict, proof.is_general) == ("lost", False)
    assert tree_wins(proof.certificate)


@pytest.mark.parametrize("foresight", [*range(8), 25, 100])
@pytest.mark.parametrize("high", CLOSE, ids=",".join)
def test_close_values_lose_with_any_foresight(high, foresight):
    proof = prove(high, foresight=foresight)
    assert (proof.verdict, proof.is_general) == ("lost", True)
    assert tree_wins(proof.certificate)


@pytest.mark.parametrize("foresight", range(12))
@pytest.mark.parametrize("high", CLOSE, ids=",".join)
def test_every_move_in_the_close_values_proof_is_forced(high, foresight):
    streams = [close_values.stream_against(foresight, first) for first in (0, 1)]
    assert streams[0][: foresight + 1] == streams[1][: foresight + 1]
    game, length = Bundles(high), sum(map(len, close_values.parts(foresight)))
    for first, stream in enumerate(streams):
        states, ways = [game.give(game.empty, word(stream[0]), first)], []
        for good in stream[1:length]:
            afters = (game.give(states[0], word(good), agent) for agent in (0, 1))
            states = list(filter(game.is_ef1, afters))
            ways.append(len(states))
        assert ways == [1] * (length - 2) + [0]


@pytest.mark.parametrize("high", [(1, "3/2"), ("3/2", 2), (2, 2), ("1.999", "2.001")])
def test_the_ends_of_the_range_are_not_close(high):
    proof = prove(high, foresight=1)
    assert (proof.verdict, proof.is_general) == ("kept", False)


@pytest.mark.parametrize(
    ("high", "foresight"), [((5, 5), 0), ((5, "3/2"), 1), ((5, 5, 5), 0), ((1, 1, 5), 1)]
)
def test_too_few_moves_give_unknown_and_enough_give_the_verdict(high, foresight):
    full = prove(high, foresight=foresight)
    for moves in [*range(0, full.moves, full.moves // 20), full.moves - 1]:
        proof = prove(high, foresight=foresight, moves=moves)
        assert (proof.verdict, proof.certificate) == ("unknown", None)
    assert prove(high, foresight=foresight, moves=full.moves) == full


def test_unknown_says_how_far_it_got():
    parts = []
    proof = prove([5] * 3, foresight=100, moves=30_000, progress=parts.append)
    assert "foresight 1 is too little" in proof.explanation
    assert parts == sorted(parts)
    assert 0.5 < parts[-1] <= 1


def test_floors_find_the_earliest_entry_below():
    draws, floors, present = random.Random(0), DominanceIndex(3), {}
    for _ in range(300):
        point = [draws.randint(-5, 5) for _ in range(3)]
        below = (k for k, each in present.items() if all(map(int.__le__, each, point)))
        earliest = next(below, None)
        assert floors.below(point) == present.get(earliest)
        if earliest is None:
            present[floors.add(point, point)] = point
        elif draws.random() < 0.4:
            floors.remove(earliest)
            del present[earliest]


@pytest.mark.parametrize(
    ("high", "options", "error", "message"),
    [
        (5, {}, InputError, "give a list"),
        ("55", {}, InputError, "give a list"),
        ([5], {}, InputError, "at least two"),
        ([5, True], {}, InputError, "high value 2: .* not a number"),
        ([5, "1/2"], {}, InputError, "high value 2: 1/2 is below"),
        ([5, "1e99"], {}, LimitError, "30 digits"),
        ([5] * 6, {}, LimitError, "limit of 5"),
        ([5, 5], {"measure": "mms"}, InputError, "only ef1"),
        ([5, 5], {"foresight": -1}, InputError, "negative"),
        ([5, 5], {"foresight": True}, InputError, "whole number"),
        ([5, 5], {"foresight": 1.5}, InputError, "whole number"),
        ([5, 5], {"foresight": 101}, LimitError, "limit of 100"),
        ([5, 5], {"moves": None}, InputError, "whole number"),
    ],
)
def test_mistakes_are_named(high, options, error, message):
    with pytest.raises(error, match=message):
        prove(high, **options)
