"""Asks who envies whom, and whether the bundles are EF1."""

from collections.abc import Sequence
from itertools import permutations

from fairviz.base.wording import listed
from fairviz.practice.day import NAMES, Day, names_of, rolled_scale
from fairviz.practice.dice import Dice
from fairviz.practice.exercise import Exercise

_AGENTS = range(3)


def envy_answer(names: Sequence[str], arrows: Sequence[tuple[int, int]], is_ef1: bool) -> str:
    """Writes an answer as web/player/answers/envy.ts does."""
    envies = [f"{names[i]} envies {names[j]}" for i, j in sorted(arrows)]
    return f"{', '.join(envies) or 'Nobody is envious'}; EF1 {'holds' if is_ef1 else 'fails'}"


def _seen_by(agent: int, piles: list[list[int]]) -> str:
    name, held = NAMES[agent], sum(piles[agent])
    others = [j for j in _AGENTS if j != agent]
    sees = listed([f"{sum(piles[j])} on {NAMES[j]}'s pile" for j in others])
    envied = [j for j in others if sum(piles[j]) > held]
    if not envied:
        return f"{name} holds {held}, and sees {sees}: no envy."
    rests = listed([str(sum(piles[j][1:])) for j in envied])
    is_mended = all(sum(piles[j][1:]) <= held for j in envied)
    return (
        f"{name} holds {held}, and sees {sees}, so envies {listed(names_of(envied))}; lifting the "
        f"best good leaves {rests}, so {'the envy ends' if is_mended else 'envy remains'}."
    )


def envy(dice: Dice) -> Exercise | None:
    day = Day.rolled(dice, [rolled_scale(dice) for _ in _AGENTS], dice.between(6, 7))
    given = tuple(dice.pick(_AGENTS) for _ in day.highs)
    if not all(1 <= given.count(i) <= 3 for i in _AGENTS):
        return None
    piles = [day.piles(i, given) for i in _AGENTS]
    held, pairs = [sum(piles[i][i]) for i in _AGENTS], list(permutations(_AGENTS, 2))
    arrows = [(i, j) for i, j in pairs if sum(piles[i][j]) > held[i]]
    by_owners = [(i, j) for i, j in pairs if held[j] > held[i]]
    if not 1 <= len(arrows) <= 3 or arrows == by_owners:
        return None
    is_ef1 = all(sum(piles[i][j][1:]) <= held[i] for i, j in arrows)
    return Exercise(
        day=day,
        given=given,
        setting="All these goods have been given. Each agent judges by its own values.",
        question="Who envies whom, and are the bundles EF1?",
        answer=envy_answer(NAMES, arrows, is_ef1),
        working=" ".join(_seen_by(i, piles[i]) for i in _AGENTS),
        slip="compare what each pile is worth to its owner, but envy uses one pair of eyes",
        tempting=envy_answer(NAMES, by_owners, is_ef1),
        decoys=tuple(envy_answer(NAMES, each, not is_ef1) for each in (arrows, by_owners)),
        screen={
            "respond": "envy",
            "panels": ["bundles", "stream"],
            "measure": "ef1",
            "picture": "set-aside",
            "reveal_panels": ["picture", "envy"],
        },
    )
