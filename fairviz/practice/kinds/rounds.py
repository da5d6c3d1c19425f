"""Asks who gets the first good of a round of Priority-Matching, when envy has changed the line."""

from collections.abc import Sequence
from functools import cache
from itertools import permutations

from fairviz.base.wording import listed
from fairviz.practice.day import NAMES, Day, names_of, recipients, rolled_scale
from fairviz.practice.dice import Dice
from fairviz.practice.exercise import Exercise

_N = 3
_ORDERS = list(permutations(range(_N)))


@cache
def _first_owners(goods: tuple[tuple[bool, ...], ...], line: tuple[int, ...]) -> set[int]:
    """Finds everyone who gets the round's first good in some matching that is best for the line."""

    def merit(owners: Sequence[int]) -> tuple[int, list[bool]]:
        served = [goods[owners.index(agent)][agent] for agent in line]
        return sum(served), served

    best = max(map(merit, _ORDERS))
    return {owners[0] for owners in _ORDERS if merit(owners) == best}


def reordered(dice: Dice) -> Exercise | None:
    step = _N * dice.between(1, 2)
    day = Day.rolled(dice, [rolled_scale(dice) for _ in range(_N)], step + _N)
    goods = day.highs[step:]
    as_listed = _first_owners(goods, _ORDERS[0])
    if len(as_listed) > 1 or as_listed == _first_owners(goods, _ORDERS[-1]):
        return None
    decisions = day.decisions("priority-matching")
    given, (winner, *later) = recipients(decisions[:step]), recipients(decisions[step:])
    worths = [[sum(pile) for pile in day.piles(i, given)] for i in range(_N)]
    arrows = [(i, j) for i, j in permutations(range(_N), 2) if worths[i][j] > worths[i][i]]
    lines = [line for line in _ORDERS if all(line.index(i) < line.index(j) for i, j in arrows)]
    # The answer must not hang on how ties are broken, in the line or in the matching.
    if winner in as_listed or any(_first_owners(goods, line) != {winner} for line in lines):
        return None
    (tempting,), owners, t = as_listed, (winner, *later), step + 1
    envies = (
        f"{NAMES[i]} holds {worths[i][i]} and sees {worths[i][j]} on {NAMES[j]}'s pile, so stands "
        f"ahead of {NAMES[j]}."
        for i, j in arrows
    )
    served = sum(good[owner] for good, owner in zip(goods, owners, strict=True))
    plan = listed([f"good {t + k} to {NAMES[owner]}" for k, owner in enumerate(owners)])
    return Exercise(
        day=day,
        given=given,
        setting=f"Priority-Matching is running for {_N} agents. Goods {t} to {step + _N} are the "
        "next round, and it sees them all.",
        question=f"Who gets good {t}?",
        answer=NAMES[winner],
        working=f"{' '.join(envies)} The line is {listed(names_of(decisions[step].facts['order']))}"
        f". Only {served} of the {_N} can get a high good, and the front of the line wins a clash. "
        f"That gives {plan}.",
        slip=f"leave the line as listed, which would give it to {NAMES[tempting]}",
        tempting=NAMES[tempting],
        algorithm="priority-matching",
        screen={
            "respond": "pile",
            "pending": True,
            "panels": ["bundles", "stream"],
            "point": [f"{t}-{step + _N}: the next round"],
            "reveal_step": step + _N,
        },
    )
