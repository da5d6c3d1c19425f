"""Asks for a stream on which a rule is unfair. The grid is so small that every stream is tried."""

from functools import lru_cache
from itertools import product

from fairviz.allocators.registry import find
from fairviz.base.wording import listed
from fairviz.practice.day import NAMES, Day, Scale, added, names_of, recipients, rolled_scale
from fairviz.practice.dice import Dice
from fairviz.practice.exercise import Exercise
from fairviz.runs.trace import arrivals_of

_RULES = {
    "round-robin": (
        "Round-robin gives the goods out in turn, starting with Ada.",
        "Round-robin never looks inside, so put {victim}'s high goods on {other}'s turns.",
    ),
    "greedy-welfare": (
        "The greedy rule gives each good to whoever values it most, and to Ada in a tie.",
        "The greedy rule passes {victim} over whenever {other} values a good more.",
    ),
    "deferred-priority": (
        "Deferred-Priority starts in phase 0, with each H at 2 and equal Ls. Ties go to Ada.",
        "Phase 0 gives one good each, so let {other} get more, or better, in {victim}'s eyes.",
    ),
}
_ANY_SCALES = ((2, 1), (2, 1))
Highs = tuple[tuple[bool, ...], ...]


def cells_answer(day: Day) -> str:
    """Writes a stream as web/player/answers/cells.ts does."""
    return "; ".join(f"{NAMES[i]} {', '.join(map(str, day.values(i)))}" for i in range(day.n))


@lru_cache(maxsize=4096)
def _remembered(rule: str, scales: tuple[Scale, ...], highs: Highs) -> tuple[int, ...]:
    return recipients(Day(scales, highs).decisions(rule))


def _given(rule: str, day: Day) -> tuple[int, ...]:
    """Runs the rule. Only the greedy one looks at the values, and it forgets each good at once."""
    if rule == "greedy-welfare":
        return tuple(_remembered(rule, day.scales, (good,))[0] for good in day.highs)
    return _remembered(rule, _ANY_SCALES, day.highs)


def _working(rule: str, day: Day, victim: int, is_about_envy: bool) -> str:
    name, other, given = NAMES[victim], NAMES[1 - victim], _given(rule, day)
    piles = day.piles(victim, given)
    lifted, *rest = piles[1 - victim]
    harm = (
        f"lifting {lifted} off {other}'s pile still leaves {added(rest)}"
        if is_about_envy
        else f"the maximin share is {day.share(victim)}"
    )
    steps = f"The goods go to {listed(names_of(given))}."
    if rule == "deferred-priority":
        steps = " ".join(
            f"Good {good.t}: {find(rule).explain(decision, good, NAMES[:2])}"
            for decision, good in zip(day.decisions(rule), arrivals_of(day.stream()), strict=True)
        )
    return (
        f"{_RULES[rule][1].format(victim=name, other=other)} One stream that does it is "
        f"{cells_answer(day)}. {steps} {name} holds {added(piles[victim])}, and {harm}."
    )


def breaking(dice: Dice) -> Exercise | None:
    rule, victim, goods = dice.pick([*_RULES]), dice.between(0, 1), dice.between(3, 4)
    scales, is_about_envy = (rolled_scale(dice), rolled_scale(dice)), dice.pick((True, False))

    def breaks(day: Day) -> bool:
        piles = day.piles(victim, _given(rule, day))
        held = sum(piles[victim])
        return held < sum(piles[1 - victim][1:]) if is_about_envy else 2 * held < day.share(victim)

    blank, full, keen = (
        Day(scales, (good,) * goods)
        for good in ((False, False), (True, True), (victim == 0, victim == 1))
    )
    if any(map(breaks, (blank, full, keen))):
        return None
    days = [Day(scales, each) for each in product(product((False, True), repeat=2), repeat=goods)]
    right = [day for day in days if breaks(day)]
    if not 0 < len(right) <= len(days) // 4:
        return None
    example, name = min(right, key=lambda day: day.pattern.count("H")), NAMES[victim]
    taken = {keen, *right}
    wrong = [day for day in days if day not in taken]
    aim = "EF1 ratio below 1" if is_about_envy else "MMS ratio below 1/2"
    return Exercise(
        day=blank,
        agent=victim,
        setting=f"You are the adversary. {_RULES[rule][0]} Make each of {goods} goods high or low "
        "for each agent.",
        question=f"Build a stream that ends with {name}'s {aim}.",
        answer=cells_answer(example),
        also_right=tuple(cells_answer(day) for day in right if day != example),
        working=_working(rule, example, victim, is_about_envy),
        slip=f"make every good high for {name} alone, but then {name} gets enough of them",
        tempting=cells_answer(keen),
        decoys=tuple(cells_answer(dice.pick(wrong)) for _ in range(2)),
        example=example,
        algorithm=rule,
        screen={
            "respond": "cells",
            "measure": "ef1" if is_about_envy else "mms",
            "panels": ["stage", "stream"],
        },
    )
