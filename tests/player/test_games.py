"""The positions that a browser gets are the library's, on every branch."""

import re
from fractions import Fraction

import pytest

import fairviz
from fairviz.player.games.duel import DuelGame
from fairviz.player.games.endless import EndlessGame
from fairviz.player.games.opening import OpeningGame
from fairviz.player.games.position import Position, Result
from fairviz.player.games.tree import whole_tree
from fairviz.player.payload import packed_payload
from fairviz.runs.run import replay_so_far
from fairviz.search.adversaries.goals import attack_goal
from fairviz.search.endless import ImpossibleMoves
from tests.support import brute_least

SMALL = {
    "opening": OpeningGame(),
    "theorem 3.1": DuelGame("theorem-3.1", 2, ("tea", "jam"), names_case=False),
    "theorem 3.2": DuelGame("theorem-3.2", 2),
    "proposition 5.1": DuelGame("proposition-5.1", 2),
    "for ever": EndlessGame(fairviz.prove(["3/2", "7/4"], foresight=0)),
}


def lines_of(game):
    tree = whole_tree(game)
    return {tuple(int(move) for move in each["moves"].split("_") if move): each for each in tree}


@pytest.mark.parametrize("game", SMALL.values(), ids=SMALL)
def test_a_small_game_has_the_librarys_results_on_every_branch(game):
    lines = lines_of(game)
    assert next(iter(lines)) == ()
    for line, sent in lines.items():
        stream, options = game.position(line).run.stream, sent["options"]
        assert sent["run"] == packed_payload(replay_so_far(stream, line))
        assert [(*line, agent) in lines for agent in (0, 1)] == [not sent["isOver"]] * 2
        if not sent["isOver"]:
            assert (sent["result"], options["step"]) == (None, len(line))
            continue
        least = [brute_least(stream, line[:t], options["measure"]) for t in range(1, len(line) + 1)]
        assert Fraction(sent["result"]["ratio"]) == min(least) < 1
        assert options["step"] == least.index(min(least)) + 1
        worst = fairviz.replay(stream, line).worst(options["measure"])
        assert stream.names[options["focus"]] == worst.agent
        assert worst.agent in sent["result"]["headline"]
        with pytest.raises(ImpossibleMoves):
            game.position((*line, 0))


@pytest.mark.parametrize("name", list(SMALL)[:4])
def test_the_best_possible_is_the_best_of_the_branches(name):
    results = [each["result"] for each in whole_tree(SMALL[name]) if each["isOver"]]
    best = max(Fraction(each["ratio"]) for each in results)
    assert {tuple(each["scores"][1].values()) for each in results} == {("Best possible", str(best))}


def test_the_opening_is_lost_within_five_goods_and_told_with_no_terms():
    for line, sent in lines_of(OpeningGame()).items():
        result = sent["result"] or {"headline": "", "story": "", "scores": []}
        words = [sent["task"], sent["prompt"], result["headline"], result["story"]]
        words += [score["name"] for score in result["scores"]]
        assert not re.search("EF|MMS|adversar|ratio|agent|bundle|maximin", " ".join(words))
        if sent["isOver"]:
            stream = OpeningGame().position(line).run.stream
            assert len(line) <= 5
            assert all(brute_least(stream, line[:t], "ef1") >= 1 for t in range(1, len(line)))
            assert f"fair for {len(line) - 1} good" in result["headline"]
            own, rest = map(int, re.search(r"(\d+) out of (\d+)", words[3]).groups())
            assert Fraction(own, rest) == Fraction(result["ratio"])
            assert ("could have done better" in result["story"]) == (result["ratio"] == "1/2")


def test_a_large_game_is_not_sent_whole():
    assert whole_tree(DuelGame("theorem-3.2", 3)) is None


def test_a_ratio_too_long_to_read_is_still_exact_in_the_data():
    stream = fairviz.Stream.from_values({"Ada": [1, 1234567, 1234567], "Bo": [1, 1, 1]})
    run = fairviz.replay(stream, ["Ada", "Bo", "Bo"])
    result = Position(run, "ef1", is_over=True, result=Result("Lost.")).data(())["result"]
    assert (result["ratio"], result["scores"][0]["text"][0]) == ("1/1234567", "≈")


def test_only_a_guarantee_makes_an_attacks_goal_the_lowest_possible():
    proved, found = (attack_goal("deferred-priority", "mms", n, Fraction(5)) for n in (2, 4))
    assert proved.record == ("Lowest possible", Fraction(1, 3))
    assert found.record == ("Lowest we found", Fraction(1, 5))
