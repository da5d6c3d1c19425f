"""Guarantees about the envy graph at the end of each round of n goods.

They concern the values that the algorithms run on: where an agent's values are rounded, a high
good is worth α and a low one is worth the threshold, which may be irrational.
"""

import networkx as nx
import numpy as np

from fairviz.base.integers import Flags, Integers, times
from fairviz.base.wording import counted, listed
from fairviz.fairness.checks import Check, verdicts
from fairviz.fairness.evaluation import Measures


def round_ends(measures: Measures) -> Flags:
    steps = np.arange(measures.m + 1)
    return np.asarray((steps > 0) & (steps % measures.n == 0))


def _is_positive(measures: Measures, agent: int, highs: Integers, lows: Integers) -> Flags:
    """Whether highs·α + lows·β > 0, decided on signed squares so that no root is taken."""
    person = measures.stream.agents[agent]
    is_rounded = measures.valuations[agent].is_rounded
    high, low = person.high**2, person.threshold_squared if is_rounded else person.low**2
    return np.asarray(
        times(highs * abs(highs), high.numerator * low.denominator)
        + times(lows * abs(lows), low.numerator * high.denominator)
        > 0
    )


def _envy_beyond(measures: Measures, swaps: int) -> Flags:
    """[round][i][j]: whether i envies j by more than `swaps` times α − β. Round 0 is the start."""
    n, rounds = measures.n, measures.m // measures.n
    slots = (np.arange(rounds * n) // n + 1) * n + measures.recipients[: rounds * n]
    sizes = measures.held.T[::n]
    envy = np.zeros((rounds + 1, n, n), dtype=bool)
    for i, is_high in enumerate(measures.is_high[:, : rounds * n]):
        highs = (
            np.bincount(slots[is_high], minlength=(rounds + 1) * n).reshape(-1, n).cumsum(axis=0)
        )
        lows = sizes - highs
        envy[:, i] = _is_positive(
            measures, i, highs - highs[:, [i]] - swaps, lows - lows[:, [i]] + swaps
        )
    return envy


def _by_round(measures: Measures, holds: Flags) -> Integers:
    return verdicts(round_ends(measures), holds[np.arange(measures.m + 1) // measures.n])


def _enviers(measures: Measures, envy: Flags) -> str:
    return listed([measures.stream.names[i] for i in np.flatnonzero(envy.any(axis=1))])


def acyclic(measures: Measures) -> Check:
    envy = _envy_beyond(measures, 0)
    # Only an agent that both envies and is envied can be on a cycle, and two are needed.
    holds = np.asarray((envy.any(axis=1) & envy.any(axis=2)).sum(axis=1) < 2)
    for suspect in np.flatnonzero(~holds):
        graph: nx.DiGraph[int] = nx.DiGraph((i, j) for i, j in np.argwhere(envy[suspect]).tolist())
        holds[suspect] = nx.is_directed_acyclic_graph(graph)

    def reading(t: int) -> str:
        arrows = counted(int(envy[t // measures.n].sum()), "arrow")
        return f"{arrows}, {'no cycle' if holds[t // measures.n] else 'with a cycle'}"

    return Check(_by_round(measures, holds), reading)


def within_one_swap(measures: Measures) -> Check:
    envy, too_much = _envy_beyond(measures, 0), _envy_beyond(measures, 1)

    def reading(t: int) -> str:
        this = t // measures.n
        if too_much[this].any():
            return f"Beyond that: {_enviers(measures, too_much[this])}"
        if envy[this].any():
            return f"Envious, within that: {_enviers(measures, envy[this])}"
        return "Nobody envies"

    return Check(_by_round(measures, np.asarray(~too_much.any(axis=(1, 2)))), reading)


def only_ctr_envies(measures: Measures) -> Check:
    if measures.n != 2:
        return Check(verdicts(np.zeros(measures.m + 1, dtype=bool), True), lambda _: "")
    envy, rounds = _envy_beyond(measures, 0), measures.m // 2
    first, second = measures.is_high[:, : 2 * rounds : 2], measures.is_high[:, 1 : 2 * rounds : 2]
    contested = (first[0] == first[1]) & (first != second).all(axis=0)
    ctr = np.append(0, contested.cumsum() % 2)

    def reading(t: int) -> str:
        named = measures.stream.names[ctr[t // 2]]
        return f"ctr names {named}; envious: {_enviers(measures, envy[t // 2])}"

    return Check(_by_round(measures, ~envy[np.arange(rounds + 1), 1 - ctr, ctr]), reading)
