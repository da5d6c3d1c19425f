"""Tabulates perfect play by length and foresight, beside the paper's bounds and algorithms."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from fairviz.allocators.registry import find
from fairviz.base.budget import Budget, Progress
from fairviz.base.errors import LimitError
from fairviz.base.exact import Number, exact
from fairviz.search.adversaries.goals import steady_guarantee
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.search.adversaries.perfect import MOST_AGENTS, Solver
from fairviz.search.adversaries.positions import check_search_size, rules_for
from fairviz.search.adversaries.worst import search


@dataclass(frozen=True)
class Survey:
    """Lists exact values for 1, 2, … goods, as far as the moves reached."""

    perfect: dict[int, list[Fraction]]
    achieved: dict[str, list[Fraction]]
    bounds: dict[str, Fraction]


def _best_floor(
    algorithms: Sequence[str], measure: str, n: int, high: Fraction
) -> dict[str, Fraction]:
    rules = rules_for(measure, n, high, 0)
    floors = [
        (floor, name) for name in algorithms if (floor := steady_guarantee(name, rules, measure))
    ]
    if not floors:
        return {}
    floor, name = max(floors, key=lambda each: each[0])
    return {f"Always possible: {find(name).title} guarantees {floor}": floor}


def _ceilings(measure: str, n: int, high: Fraction) -> dict[str, Fraction]:
    """Returns the ceilings that are proved for this very n and α.

    Corollary 3.4 is about large n, so it is never drawn.
    """
    # For each adversary: whether its proof covers these numbers, and what the proof needs.
    large = ADVERSARIES["theorem-3.2"].high(n)
    only = ADVERSARIES["theorem-3.1"].high(n)
    proofs = {
        "theorem-3.1": (n == 2 and high == only, f"no foresight, high value {only}"),
        "theorem-3.2": (high >= large, f"no foresight, high value {large} or more"),
        "proposition-5.1": (high >= n, f"any foresight, high value {n} or more"),
    }
    ceilings = {}
    for name, (applies, needs) in proofs.items():
        adversary = ADVERSARIES[name]
        if applies and adversary.measure == measure:
            goods = adversary.most_goods(n)
            label = f"{adversary.source}: the ceiling with {needs}, from {goods} goods"
            ceilings[label] = adversary.bound(n)
    return ceilings


def survey(
    measure: str,
    agents: int,
    high: Number,
    goods: int,
    foresight: int,
    moves: int,
    progress: Progress,
) -> Survey:
    check_search_size(agents, goods, MOST_AGENTS)
    algorithms = (
        "deferred-priority",
        "naive-matching" if agents == 2 else "priority-matching",
        "round-robin",
    )
    budget = Budget(moves, progress)
    perfect: dict[int, list[Fraction]] = {ahead: [] for ahead in range(foresight + 1)}
    achieved = {}
    for name in algorithms:
        rules, part = (
            rules_for(measure, agents, high, goods),
            Budget(moves // 6, lambda _: progress(budget.used / moves)),
        )
        achieved[name] = [*map(rules.ratio, search(name, rules, part, seed=None).by_length)]
        budget.spend(min(part.used, part.cap))

    with suppress(LimitError):
        for length in range(1, goods + 1):
            rules, value = rules_for(measure, agents, high, length), Fraction(0)
            for ahead, values in perfect.items():
                # More foresight never hurts, so once the value is 1 it stays there.
                value = value if value == 1 else Solver(rules, ahead, budget).outlook([], [])
                values.append(value)
    alpha = exact(high)
    bounds = _best_floor(algorithms, measure, agents, alpha) | _ceilings(measure, agents, alpha)
    return Survey(perfect, achieved, bounds)
