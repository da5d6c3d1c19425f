"""Checks the guarantees about the envy graph at the end of each round of n goods.

They concern the values that the algorithms run on: where an agent's values are rounded, a high
good is worth α and a low one is worth the threshold, which may be irrational.
"""

import numpy as np

from fairviz.base.integers import Flags, Integers, integers, times
from fairviz.base.texts import Choice, Template, Text, by_group, counted_each, either
from fairviz.base.wording import listed
from fairviz.fairness.checks import Check, statuses
from fairviz.fairness.evaluation import Measures


def round_ends(measures: Measures) -> Flags:
    steps = np.arange(measures.m + 1)
    return np.asarray((steps > 0) & (steps % measures.n == 0))


def _is_positive(measures: Measures, highs: Integers, lows: Integers) -> Flags:
    """Says whether highs·α + lows·β > 0 for i, as [round][i][j]. Signed squares avoid a root."""
    weights = []
    for person, view in zip(measures.stream.agents, measures.valuations, strict=True):
        high, low = person.high**2, person.threshold_squared if view.is_rounded else person.low**2
        weights.append((high.numerator * low.denominator, low.numerator * high.denominator))
    of_high, of_low = integers(weights).T[..., None]
    return np.asarray(times(highs * abs(highs), of_high) + times(lows * abs(lows), of_low) > 0)


def _envy_beyond(measures: Measures, swaps: int) -> Flags:
    """Says whether i envies j by more than `swaps` × (α − β), as [round][i][j] from round 0."""
    n, rounds = measures.n, measures.m // measures.n
    agent, good = measures.is_high[:, : rounds * n].nonzero()
    gained = np.zeros((rounds + 1, n, n), dtype=np.int64)
    np.add.at(gained, (good // n + 1, agent, measures.recipients[good]), 1)
    highs = gained.cumsum(axis=0)
    lows = measures.held.T[::n, None] - highs
    more_highs, more_lows = (
        counts - counts.diagonal(axis1=1, axis2=2)[..., None] for counts in (highs, lows)
    )
    return _is_positive(measures, more_highs - swaps, more_lows + swaps)


def _by_step(measures: Measures, by_round: Integers) -> Integers:
    """Returns, for each step, the entry of the latest round to have ended."""
    return by_round[np.arange(measures.m + 1) // measures.n]


def _by_round(measures: Measures, holds: Flags) -> Integers:
    return statuses(round_ends(measures), _by_step(measures, holds))


def _who_envies(measures: Measures, envy: Flags, ending: str) -> Text:
    def words(is_envious: Flags) -> str:
        names = [measures.stream.names[i] for i in np.flatnonzero(is_envious)]
        if not names:
            return "Nobody envies anyone."
        return f"{listed(names)} {'envies' if len(names) == 1 else 'envy'} someone{ending}."

    return by_group(_by_step(measures, np.asarray(envy.any(axis=2))).T, words)


def _has_cycle(envy: Flags) -> Flags:
    """Says for each round whether envy has a cycle.

    It drops each agent who envies none that are left, and only a cycle stops that.
    """
    left = np.asarray(envy.any(axis=2))
    while not np.array_equal(fewer := np.asarray((envy & left[:, None]).any(axis=2)), left):
        left = fewer
    return np.asarray(left.any(axis=1))


def acyclic(measures: Measures) -> Check:
    envy = _envy_beyond(measures, 0)
    holds = ~_has_cycle(envy)

    def readings() -> Text:
        arrows = _by_step(measures, envy.sum(axis=(1, 2)))
        graph = Template(
            "The envy graph has {arrows}, and {path} leads back to where it began.",
            arrows=counted_each(arrows, "arrow"),
            path=either(_by_step(measures, holds), "no path", "a path"),
        )
        return either(arrows > 0, graph, "Nobody envies anyone.")

    return Check(_by_round(measures, holds), readings)


def within_one_swap(measures: Measures) -> Check:
    too_much = _envy_beyond(measures, 1)
    holds = np.asarray(~too_much.any(axis=(1, 2)))

    def readings() -> Text:
        swap = "than swapping a low good for a high one adds"
        return either(
            _by_step(measures, holds),
            _who_envies(measures, _envy_beyond(measures, 0), f", but by no more {swap}"),
            _who_envies(measures, too_much, f" by more {swap}"),
        )

    return Check(_by_round(measures, holds), readings)


def only_ctr_envies(measures: Measures, turns: list[int] | None = None) -> Check:
    """Checks that only the agent due the next contested pair, the paper's ctr, envies.

    `turns` has ctr after each pair, from 0, where it does not simply alternate.
    """
    if measures.n != 2:
        return Check(statuses(np.zeros(measures.m + 1, dtype=bool), True), lambda: "")
    envy, rounds = _envy_beyond(measures, 0), measures.m // 2
    first, second = measures.is_high[:, : 2 * rounds : 2], measures.is_high[:, 1 : 2 * rounds : 2]
    contested = (first[0] == first[1]) & (first != second).all(axis=0)
    ctr = np.append(0, contested.cumsum() % 2) if turns is None else np.array(turns)

    def readings() -> Text:
        return Template(
            "{name} wins next time both want the same good. {envious}",
            name=Choice(measures.stream.names, _by_step(measures, ctr)),
            envious=_who_envies(measures, envy, ""),
        )

    return Check(_by_round(measures, ~envy[np.arange(rounds + 1), 1 - ctr, ctr]), readings)
