"""Tells the game of Theorem 3.1 in plain words, for somebody who knows none of the terms."""

from dataclasses import dataclass, replace

from fairviz.base.exact import ratio_text, value_text
from fairviz.base.wording import counted
from fairviz.player.games.duel import DuelGame
from fairviz.player.games.position import Moves, Position, Result
from fairviz.runs.run import Run
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.search.adversaries.positions import exact_worst
from fairviz.search.endless import first_shortfall

OPENING = "theorem-3.1"
_TASK = (
    "Goods arrive one at a time. Can you share them out so that nobody falls more than one good "
    "behind?"
)
_STAGE_ALONE = {"panels": ["stage"], "hides": ["steps", "terms"]}


def _prompt(run: Run) -> str:
    stream, t = run.stream, run.measures.m
    (first, second), (to_first, to_second) = stream.names, map(value_text, stream.goods[t].values)
    worth = f"{to_first} to {first} and {to_second} to {second}"
    if to_first == to_second:
        worth = f"{to_first} to both"
    ask = "Who gets it?" if t else "Click a pile."
    return f"Good {t + 1} is worth {worth}. {ask}"


def _result(run: Run) -> Result:
    fall, adversary = first_shortfall(run.measures), ADVERSARIES[OPENING]
    assert fall, "every line of this game ends with EF1 broken"
    best = adversary.bound(2)
    own, rest = value_text(fall.own), value_text(fall.other - fall.best)
    beaten = (
        "Nobody could have done better"
        if exact_worst(run, "ef1") == best
        else f"Nobody can score more than {ratio_text(best)}"
    )
    return Result(
        f"You kept it fair for {counted(fall.t - 1, 'good')}. Then {fall.behind} fell more than "
        "one good behind.",
        f"Your score is {own} out of {rest}: {fall.behind}'s pile against {fall.ahead}'s without "
        f"its best good. A score of 1 is fair. {beaten}, because each good is picked after seeing "
        f"your last choice ({adversary.source}).",
        ("Best possible", best),
    )


@dataclass(frozen=True)
class OpeningGame:
    def position(self, moves: Moves) -> Position:
        position = DuelGame(OPENING, 2).position(moves)
        run, is_over = position.run, position.is_over
        return replace(
            position,
            options={**position.options, **_STAGE_ALONE},
            result=_result(run) if is_over else None,
            task=_TASK,
            prompt="" if is_over else _prompt(run),
            score_name="Your score",
        )
