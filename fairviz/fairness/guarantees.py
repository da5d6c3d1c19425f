"""Defines the guarantees, each computed from an allocation alone."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import TypeVar

import numpy as np

from fairviz.allocators.pair_splitting import PLAIN, roles
from fairviz.base.integers import Integers, integers
from fairviz.base.texts import Choice, Counts, Template, Text, counted_each, either
from fairviz.base.wording import counted
from fairviz.fairness import round_envy
from fairviz.fairness.checks import Check, Floor, count_check, statuses
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.round_envy import round_ends

Steps = TypeVar("Steps", int, Integers)


class Timing(Enum):
    EVERY_STEP = "at every step"
    EACH_ROUND = "after each round"
    ONCE_EARNED = "once a condition is met"


@dataclass(frozen=True)
class Guarantee:
    title: str
    statement: str
    source: str
    check: Callable[..., Check]
    timing: Timing = Timing.EVERY_STEP
    when: str = ""
    """This is shown at steps where it is not due."""
    rounded_title: str = ""
    """This replaces a title that rounding makes untrue. {level} is the ratio then promised."""
    rounded_when: str = ""
    inapplicable: str = "Applies to no agent here"


def _steps(measures: Measures) -> Integers:
    return np.arange(measures.m + 1)


def _types(measures: Measures) -> Integers:
    return np.array([[agent.type] for agent in measures.stream.agents])


def _mms_by_type(measures: Measures) -> Check:
    worst_case, types = 2 * measures.n - 1, _types(measures)
    type_one = np.where(measures.highs_seen >= measures.n, min(4, worst_case), worst_case)
    return Floor(measures, "mms", 1, np.where(types > 1, types, type_one)).check()


def _prop_quarter(measures: Measures) -> Check:
    floor = Floor(measures, "prop", 1, 4, only_for=_types(measures).ravel() == 1)
    return floor.check(measures.highs_seen >= measures.n)


def _first_goods(measures: Measures) -> Check:
    first = measures.held[:, np.minimum(_steps(measures), measures.n)]
    most = first.max(axis=0)

    def readings() -> Text:
        served = Counts(np.minimum(_steps(measures), measures.n))
        name = Choice(measures.stream.names, first.argmax(axis=0))
        return either(
            most > 1,
            Template("{name} got {most} of them.", name=name, most=Counts(most)),
            Template(f"{{served}} of {measures.n} served, and nobody twice.", served=served),
        )

    return Check(statuses(_steps(measures) > 0, most <= 1), readings)


def goods_owed(n: int, t: Steps) -> Steps:
    """Returns how many goods Theorem 4.1 promises each agent by step t."""
    return (t - n) // (2 * n - 1) + 1


def _goods(measures: Measures) -> Check:
    n, steps = measures.n, _steps(measures)
    return count_check(measures, "good", measures.held, goods_owed(n, steps), steps >= n)


def _high_goods(measures: Measures) -> Check:
    n, seen = measures.n, measures.highs_seen
    needed = np.maximum(seen // (3 * n - 2), seen >= n)
    return count_check(measures, "high good", measures.highs_held, needed, needed.any(axis=0))


def staircase_settings(
    n: int, start: int | None = None, jump: int | None = None
) -> tuple[int, int]:
    """Returns where H starts and how far it jumps: as given, or else as in the paper."""
    return n if start is None else start, 3 * n - 2 if jump is None else jump


def _staircase(measures: Measures, start: int | None = None, jump: int | None = None) -> Check:
    n = measures.n
    start, jump = staircase_settings(n, start, jump)
    H = start - measures.highs_seen + jump * measures.highs_held
    # At most k counters are ≤ k, for every k, exactly when the k-th smallest is at least k.
    room = np.sort(H, axis=0) - np.arange(1, n + 1)[:, None]
    holds = np.asarray((room >= 0).all(axis=0))

    def readings() -> Text:
        rank, steps = room.argmin(axis=0), _steps(measures)
        agent = np.argsort(H, axis=0, kind="stable")[rank, steps]
        return Template(
            "{name} has a patience of {H}, {and_} needs {stair} to {wait}.",
            name=Choice(measures.stream.names, agent),
            H=Counts(H[agent, steps]),
            and_=either(holds, "and", "but"),
            stair=Counts(rank + 1),
            wait=Choice(
                ["go next", *(f"wait for {counted(k, 'other')}" for k in range(1, n))], rank
            ),
        )

    return Check(statuses(_steps(measures) >= 0, holds), readings)


def _round_sizes(measures: Measures) -> Check:
    fewest, most = measures.held.min(axis=0), measures.held.max(axis=0)

    def readings() -> Text:
        goods = counted_each(most, "good")
        return either(
            fewest == most,
            Template("Everyone holds {goods}.", goods=goods),
            Template("Bundles have from {fewest} to {goods}.", fewest=Counts(fewest), goods=goods),
        )

    return Check(statuses(round_ends(measures), fewest == most), readings)


def _half_ef1(measures: Measures) -> Check:
    floor, n = Floor(measures, "ef1", 1, 2), measures.n
    missed = floor.is_missed(measures.terms("ef1").bottom)
    round_end = -(-missed.argmax(axis=1, keepdims=True) // n) * n
    return floor.check(missed.any(axis=1, keepdims=True) & (_steps(measures) >= round_end))


def _rich(measure: str, extra: int, source: str) -> Guarantee:
    def check(measures: Measures) -> Check:
        wealth = measures.own // integers([[each.high or 1] for each in measures.valuations])
        return Floor(measures, measure, wealth, wealth + extra).check(wealth > 0)

    label = measure.upper()
    return Guarantee(
        f"{label} improves with wealth",
        f"An agent that holds λ times its high value has λ/(λ+{extra}) of {label}.",
        source,
        check,
        Timing.ONCE_EARNED,
        "Once an agent holds its high value",
    )


def _spread(measure: str) -> Guarantee:
    def check(measures: Measures) -> Check:
        low, high = integers([(each.low, each.high or 1) for each in measures.valuations]).T[
            ..., None
        ]
        floor = Floor(
            measures, measure, low, high, only_for=low.ravel() > 0, loses_by_rounding=False
        )
        return floor.check()

    label = measure.upper()
    statement = f"An agent's {label} ratio is at least its low value divided by its high value."
    return Guarantee(f"{label} of low/high", statement, "Remark 2.6, corrected", check)


def _nth_of_the_share(source: str) -> Guarantee:
    return Guarantee(
        "1/n of MMS at every step",
        "Each agent has 1/n of its maximin share.",
        source,
        lambda measures: Floor(measures, "mms", 1, measures.n).check(),
        rounded_title="{level} of MMS at every step",
    )


def _on_true_values(measures: Measures, measure: str, bottom: int = 1, where: bool = True) -> Check:
    """Checks for 1/bottom for everyone, from an algorithm that does not rely on rounding."""
    return Floor(measures, measure, 1, bottom, only_for=where, loses_by_rounding=False).check()


def _has_two_values(measures: Measures) -> bool:
    return not any(each.is_rounded for each in measures.valuations)


def _like(measure: str, title: str, statement: str, source: str) -> Guarantee:
    def check(measures: Measures) -> Check:
        are_zero = not any(each.low for each in measures.valuations)
        return _on_true_values(measures, measure, where=are_zero and _has_two_values(measures))

    condition = "every agent has two values and the low one is 0"
    return Guarantee(
        title, f"If {condition}, {statement}.", source, check, inapplicable=f"Only if {condition}"
    )


def _splitting(measures: Measures, measure: str, bottom: int) -> Check:
    """Checks a ratio of Pair-Splitting's, whose picker needs a high value of twice its low one.

    Rounding lifts the low value to √(αβ), so a picker with values in between needs α ≥ 4β.
    """
    is_covered = np.full(measures.n, measures.n == 2)
    if measures.n == 2:
        picker, mode = roles(measures.stream.agents)
        view = measures.valuations[picker]
        is_covered[picker] = mode == PLAIN or view.high >= (4 if view.is_rounded else 2) * view.low
    return Floor(measures, measure, 1, bottom, only_for=is_covered).check()


def _unpromised_half(measures: Measures) -> Check:
    where = _has_two_values(measures)
    return Floor(measures, "ef1", 1, 2, only_for=where, is_proved=False).check()


UNPROMISED_HALF = "tested-half"
"""This is the key of a check that promises nothing. Only a plug-in or a script lists it."""
_EF1 = "nobody envies a bundle once its best good is set aside"
_OURS = "Ours: unrefereed, and it may not be new"
_ROUND_END = "At the end of each round"
_BOTH = "Theorems 5.2 and 5.4"

GUARANTEES = {
    "mms-by-type": Guarantee(
        "Part of the maximin share",
        "At least 1/(2n−1) of the maximin share, and 1/4 once the agent has seen n high goods. "
        "1/2 if all goods are alike to it; 1/3 if its low value is 0.",
        "Corollaries 4.4 and 4.5",
        _mms_by_type,
    ),
    "prop-quarter": Guarantee(
        "A quarter of the average bundle",
        "An agent with two positive values, once it has seen n high goods, holds 1/4 of what the "
        "average bundle is worth to it: 1/4 of PROP.",
        "Corollary 4.5",
        _prop_quarter,
        Timing.ONCE_EARNED,
        "Once an agent has seen n high goods",
        rounded_title="{level} of the average bundle",
    ),
    "first-goods": Guarantee(
        "One each of the first n goods",
        "No agent gets two of the first n goods.",
        "Theorem 4.1",
        _first_goods,
        Timing.ONCE_EARNED,
        "From the first good",
    ),
    "goods": Guarantee(
        "Enough goods",
        "After t goods, from t = n on, every agent holds at least 1 + (t−n)/(2n−1) of them, "
        "rounded down. This counts from the start: it is no promise about each stretch of 2n−1 "
        "goods.",
        "Theorem 4.1",
        _goods,
        Timing.ONCE_EARNED,
        "Once n goods have arrived",
    ),
    "high-goods": Guarantee(
        "Enough high goods",
        "An agent that has seen h high goods holds at least h/(3n−2) of them, rounded down, and at "
        "least one once h reaches n. This counts from the start: it is no promise about each "
        "stretch of 3n−2 high goods.",
        "Theorem 4.1",
        _high_goods,
        Timing.ONCE_EARNED,
        "Once an agent has seen n high goods",
    ),
    "staircase": Guarantee(
        "Enough patience to take turns",
        "Served in order of patience, nobody would run out: for each k up to n, the k-th smallest "
        "H is at least k. This is the staircase.",
        "Lemma 4.2",
        _staircase,
    ),
    "ef2": Guarantee(
        "EF2 at every step",
        "Nobody envies a bundle once its two best goods are set aside.",
        _BOTH,
        lambda measures: Floor(measures, "ef2", 1, 1).check(),
        rounded_title="{level} of EF2 at every step",
    ),
    "round-ef1": Guarantee(
        "EF1 after each round",
        "After every n goods, nobody envies a bundle once its best good is set aside.",
        _BOTH,
        lambda measures: Floor(measures, "ef1", 1, 1).check(round_ends(measures)),
        Timing.EACH_ROUND,
        _ROUND_END,
        rounded_title="{level} of EF1 after each round",
    ),
    "round-mms": Guarantee(
        "1/n of MMS after each round",
        "After every n goods, each agent has 1/n of its maximin share.",
        "Theorem 5.4",
        lambda measures: Floor(measures, "mms", 1, measures.n).check(round_ends(measures)),
        Timing.EACH_ROUND,
        _ROUND_END,
        rounded_title="{level} of MMS after each round",
    ),
    "round-sizes": Guarantee(
        "Equal numbers of goods",
        "After every n goods, all bundles are the same size.",
        _BOTH,
        _round_sizes,
        Timing.EACH_ROUND,
        _ROUND_END,
    ),
    "round-acyclic": Guarantee(
        "No cycle of envy",
        "After every n goods the envy graph, on rounded values, has no cycle.",
        "Theorem 5.4",
        round_envy.acyclic,
        Timing.EACH_ROUND,
        _ROUND_END,
        rounded_title="No cycle of envy, on rounded values",
    ),
    "round-envy": Guarantee(
        "Envy of at most high − low",
        "After every n goods, on rounded values, no envy exceeds the agent's high less its low.",
        "Theorem 5.4",
        round_envy.within_one_swap,
        Timing.EACH_ROUND,
        _ROUND_END,
        rounded_title="Envy of at most high − low, on rounded values",
    ),
    "ctr-envy": Guarantee(
        "Only the next winner may envy",
        "After each pair, on rounded values, only the agent due the next contested pair may envy.",
        "Theorem 5.2",
        round_envy.only_ctr_envies,
        Timing.EACH_ROUND,
        "After each pair of goods, with exactly two agents",
        rounded_title="Only the next winner may envy, on rounded values",
    ),
    "half-ef1": Guarantee(
        "One bad round at most",
        "An agent that falls below 1/2 of EF1 has 1/2 from the end of that round on.",
        "Theorem 5.4, for each agent",
        _half_ef1,
        Timing.ONCE_EARNED,
        "Once an agent has been below 1/2 of EF1",
        rounded_title="Below {level} of EF1 in one round at most",
        rounded_when="Once an agent has been below 1/2 of EF1, less what rounding loses",
    ),
    "rich-ef": _rich("ef", 2, "Corollaries 5.3 and 5.7"),
    "rich-ef1": _rich("ef1", 1, "Corollaries 5.3 and 5.7"),
    "rich-prop": _rich("prop", 2, "Corollary 5.7"),
    "rich-prop-pair": _rich("prop", 1, "Corollary 5.3"),
    "spread-mms": _spread("mms"),
    "spread-ef1": _spread("ef1"),
    "needy-mms": _nth_of_the_share(_OURS),
    "backward-ef1": Guarantee(
        "EF1 at every step",
        f"After every good, {_EF1}.",
        _OURS,
        lambda measures: Floor(measures, "ef1", 1, 1).check(),
        rounded_title="{level} of EF1 at every step",
    ),
    "backward-mms": _nth_of_the_share("It follows from EF1"),
    "table-ef1": Guarantee(
        "EF1 at every step",
        f"By the table, which is a proof for these values and any length, {_EF1}.",
        _OURS,
        lambda measures: _on_true_values(measures, "ef1"),
    ),
    "splitting-ef1": Guarantee(
        "EF1 at every step",
        f"After every good, {_EF1}. A picker with values in between is covered only if its high "
        "value is at least 4 times its low one.",
        _OURS,
        lambda measures: _splitting(measures, "ef1", 1),
        rounded_title="{level} of EF1 at every step",
    ),
    "splitting-mms": Guarantee(
        "1/2 of MMS at every step",
        "Each agent has half of its maximin share.",
        "It follows from EF1",
        lambda measures: _splitting(measures, "mms", 2),
        rounded_title="{level} of MMS at every step",
    ),
    "claim-ef2": Guarantee(
        "EF2 at every step",
        "Nobody envies a bundle once its two best goods are set aside.",
        _OURS,
        lambda measures: Floor(measures, "ef2", 1, 1).check(),
        rounded_title="{level} of EF2 at every step",
    ),
    "claim-ef1": Guarantee(
        "1/2 of EF1 at every step",
        "Each agent holds at least half of what the other's bundle is worth to it, once that "
        "bundle's best good is set aside.",
        _OURS,
        lambda measures: Floor(measures, "ef1", 1, 2).check(),
        rounded_title="{level} of EF1 at every step",
    ),
    "claim-mms": Guarantee(
        "1/3 of MMS at every step",
        "Each agent has a third of its maximin share.",
        "It follows from 1/2 of EF1",
        lambda measures: Floor(measures, "mms", 1, 3).check(),
        rounded_title="{level} of MMS at every step",
    ),
    "balancing-ef1": Guarantee(
        "EF1 at every step",
        f"Whatever the values, {_EF1}.",
        "He, Procaccia, Psomas and Zeng, IJCAI 2019",
        lambda measures: _on_true_values(measures, "ef1"),
    ),
    "ef1-mms": Guarantee(
        "1/n of MMS at every step",
        "Each agent has 1/n of its maximin share.",
        "It follows from EF1",
        lambda measures: _on_true_values(measures, "mms", measures.n),
    ),
    "like-ef1": _like(
        "ef1", "EF1 at every step", _EF1, "Aleksandrov, Aziz, Gaspers and Walsh, arXiv:1502.07571"
    ),
    "like-mms": _like(
        "mms",
        "The whole maximin share",
        "each has all of its maximin share",
        "With such values it follows from EF1",
    ),
    UNPROMISED_HALF: Guarantee(
        "1/2 of EF1 (checked, not promised)",
        "Whether each agent has 1/2 of EF1 at this step. Another stream may leave less.",
        "No proof stands behind it",
        _unpromised_half,
        inapplicable="Only if every agent has two values",
    ),
}
