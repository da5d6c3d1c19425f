"""Each point of the picture of foresight is held against its algorithm or adversary."""

from fractions import Fraction
from itertools import product

import pytest

import fairviz
from fairviz.allocators.registry import find
from fairviz.lessons.endless_scene import proof_of
from fairviz.lessons.foresight import rows_for
from fairviz.lessons.foresight_words import picture_data
from fairviz.player.games.duel import DuelGame
from fairviz.scene.scene import DEFAULT


def points(agents):
    return [(row, *each) for row in rows_for(agents) for each in row.points.items()]


@pytest.mark.parametrize("agents", range(2, 7))
def test_each_algorithm_sees_no_further_than_its_row_and_promises_its_ratio(agents):
    stream = fairviz.generate(agents=agents, goods=6 * agents, seed=1, high=2 * agents**2)
    for row, measure, point in points(agents):
        if promise := point.promise:
            assert find(promise.algorithm).foresight(agents) <= row.foresight
            promises = fairviz.run(stream, promise.algorithm).promises
            promised = [
                promises.to_agent(measure, agent, t)
                for agent, t in product(range(agents), range(agents, len(stream.goods) + 1))
            ]
            assert min(Fraction(str(each)) for each in promised) == promise.ratio


def best_against(game, measure, moves=()):
    """Plays every line, and returns the most that the allocator can keep."""
    position = game.position(moves)
    if position.is_over:
        return position.run.worst(measure).ratio
    agents = range(len(position.run.stream.agents))
    return max(best_against(game, measure, (*moves, agent)) for agent in agents)


@pytest.mark.slow
@pytest.mark.parametrize("agents", [2, 3, 4])
def test_each_adversary_beats_its_rows_foresight(agents):
    for row, measure, point in points(agents):
        if not (ceiling := point.ceiling):
            continue
        assert point.kept <= ceiling.ratio
        scene = DEFAULT.changed({**ceiling.game, "endless.agents": agents})
        if scene.play.view == "endless":
            proof = proof_of(scene.endless)
            assert (proof.verdict, proof.foresight) == ("lost", row.foresight)
            assert len(proof.high) == agents
        elif agents < 4:
            assert row.foresight == 0 or scene.duel.opponent == "proposition-5.1"
            assert best_against(DuelGame(scene.duel.opponent, agents), measure) <= ceiling.ratio


def test_round_robin_keeps_half_of_the_share_when_values_are_close():
    for goods in product(("HH", "HL", "LH", "LL"), repeat=4):
        stream = fairviz.Stream.from_pattern(" ".join(goods), high="199/100")
        assert fairviz.run(stream, "round-robin").worst("mms").ratio > Fraction(1, 2)


def test_only_what_is_unsettled_is_called_open():
    def gaps(agents):
        rows = picture_data(agents)["rows"]
        return [[each["gap"] if each["isOpen"] else "" for each in row["points"]] for row in rows]

    assert [row[1] for row in gaps(2)] == ["", *["depends on the values"] * 2, ""]
    assert gaps(3) == [["", "open", "open"], ["", "open", "open"], ["", "open", ""], ["", "", ""]]
    assert gaps(5)[1][1] == "open"
