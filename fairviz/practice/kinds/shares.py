"""Asks for a maximin share, and for an MMS or EF1 ratio."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement

from fairviz.base.wording import counted, listed
from fairviz.practice.day import NAMES, Day, added, rolled_scale
from fairviz.practice.dice import Dice
from fairviz.practice.exercise import Exercise

_CLOSE_SCALES = ((3, 2), (4, 3), (5, 2), (5, 3), (5, 4), (7, 2), (7, 3), (7, 4), (7, 5), (8, 3))


def _largest_first(values: Sequence[int], n: int) -> int:
    piles = [0] * n
    for value in sorted(values, reverse=True):
        piles[piles.index(min(piles))] += value
    return min(piles)


def _filled(day: Day, agent: int, level: int) -> Iterator[list[tuple[int, int]]]:
    """Yields each way to place the high goods, with the low goods that lift a pile to `level`."""
    (high, low), highs = day.scales[agent], sum(good[agent] for good in day.highs)
    for counts in combinations_with_replacement(range(highs, -1, -1), day.n):
        if sum(counts) == highs:
            yield [(k, max(0, -((k * high - level) // low))) for k in counts]


def _lows_in(piles: Sequence[tuple[int, int]]) -> int:
    return sum(lows for _, lows in piles)


def share_working(day: Day, agent: int) -> str:
    """Gives a best split, and the reason why none is better."""
    (high, low), share = day.scales[agent], day.share(agent)
    values = day.values(agent)
    best, lows = min(_filled(day, agent, share), key=_lows_in), values.count(low)
    piles = [[high] * highs + [low] * needed for highs, needed in best]
    for _ in range(lows - _lows_in(best)):
        min(piles, key=sum).append(low)
    needed = min(map(_lows_in, _filled(day, agent, share + 1)))
    why = (
        f"would take {day.n * (share + 1)} in all, and the goods are worth {sum(values)}"
        if day.n * (share + 1) > sum(values)
        else f"would take at least {counted(needed, 'low good')}, wherever the high ones go, and "
        f"{NAMES[agent]} sees {lows}"
    )
    return (
        f"One best split is {listed([added(pile) for pile in piles])}, so the share is {share}. "
        f"To bring every pile to {share + 1} {why}."
    )


def _rolled_owners(dice: Dice, day: Day) -> tuple[int, ...]:
    return tuple(dice.between(0, day.n - 1) for _ in day.highs)


def share(dice: Dice) -> Exercise | None:
    n = dice.between(2, 3)
    day = Day.rolled(dice, [dice.pick(_CLOSE_SCALES) for _ in range(n)], dice.between(n + 3, n + 6))
    agent = dice.between(0, n - 1)
    name, values, best = NAMES[agent], day.values(agent), day.share(agent)
    greedy = _largest_first(values, n)
    in_turn = min(sum(values[pile::n]) for pile in range(n))  # The stage starts with this split.
    if best in (greedy, in_turn, Fraction(sum(values), n)):
        return None
    return Exercise(
        day=day,
        agent=agent,
        setting=f"These goods were dealt out in turn to {n} agents. Let {name} split them afresh "
        f"into {n} piles, and be left with the smallest.",
        question=f"Make {name}'s best split. What is the maximin share?",
        answer=str(best),
        working=share_working(day, agent),
        slip=f"put each good, largest first, on the smallest pile, but that reaches only {greedy}",
        tempting=str(greedy),
        decoys=(str(Fraction(sum(values), n)), str(best + 1)),
        screen={
            "respond": "split",
            "given": [NAMES[good % n] for good in range(len(values))],
            "reveal_panels": ["share"],
        },
    )


def _mms_ratio(day: Day, given: tuple[int, ...], agent: int) -> Exercise | None:
    name, own, best = NAMES[agent], day.piles(agent, given)[agent], day.share(agent)
    held, part = sum(own), Fraction(sum(day.values(agent)), day.n)
    if not held < best <= part - 1:
        return None
    return Exercise(
        day=day,
        given=given,
        agent=agent,
        setting=f"All these goods have been given, among {day.n} agents.",
        question=f"What is {name}'s MMS ratio?",
        answer=str(Fraction(held, best)),
        working=f"{share_working(day, agent)} {name} holds {added(own)}, so the ratio is "
        f"{held} ÷ {best}.",
        slip=f"divide by an equal part, {part}, but no split gives every pile that much",
        tempting=str(held / part),
        decoys=("1", str(held / (part * day.n))),
        screen={
            "respond": "number",
            "panels": ["bundles", "stream"],
            "reveal_panels": ["share", "stream"],
        },
    )


def _ef1_ratio(day: Day, given: tuple[int, ...], agent: int) -> Exercise | None:
    name, piles = NAMES[agent], day.piles(agent, given)
    others = {NAMES[i]: pile for i, pile in enumerate(piles) if i != agent}
    held, rest = sum(piles[agent]), max(sum(pile[1:]) for pile in others.values())
    without_least = max(sum(pile[:-1]) for pile in others.values())
    if not held < rest < without_least:
        return None
    lifted = (
        f"Lifting {pile[0]} off {owner}'s {sum(pile)} leaves {sum(pile[1:])}."
        for owner, pile in others.items()
    )
    return Exercise(
        day=day,
        given=given,
        agent=agent,
        setting=f"All these goods have been given, among {day.n} agents.",
        question=f"What is {name}'s EF1 ratio?",
        answer=str(Fraction(held, rest)),
        working=f"Use only {name}'s values. {name} holds {added(piles[agent])}. {' '.join(lifted)} "
        f"So the {'worst ' * (day.n > 2)}ratio is {held} ÷ {rest}.",
        slip=f"lift just any good, but it must be the best in {name}'s eyes",
        tempting=str(Fraction(held, without_least)),
        decoys=("1", str(Fraction(held, max(map(sum, others.values()))))),
        screen={
            "respond": "number",
            "panels": ["bundles", "stream"],
            "measure": "ef1",
            "picture": "set-aside",
            "reveal_panels": ["picture", "stream"],
        },
    )


def ratio(dice: Dice) -> Exercise | None:
    n = dice.between(2, 3)
    day = Day.rolled(dice, [rolled_scale(dice) for _ in range(n)], dice.between(n + 3, n + 5))
    given, agent = _rolled_owners(dice, day), dice.between(0, n - 1)
    if len(set(given)) < n:
        return None
    return dice.pick((_mms_ratio, _ef1_ratio))(day, given, agent)
