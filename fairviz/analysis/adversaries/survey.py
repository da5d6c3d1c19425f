"""Perfect play across lengths and foresights, beside the paper's bounds and algorithms."""

from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from fairviz.analysis.adversaries.paper import ADVERSARIES
from fairviz.analysis.adversaries.perfect import MOST_AGENTS, Solver
from fairviz.analysis.adversaries.positions import (
    Budget,
    Progress,
    Rules,
    check_search_size,
    rules_for,
)
from fairviz.analysis.adversaries.worst import search
from fairviz.base.errors import LimitError
from fairviz.runs.run import run


@dataclass(frozen=True)
class Survey:
    """Each list has the exact value for 1, 2, … goods, as far as the moves reached."""

    perfect: dict[int, list[Fraction]]
    achieved: dict[str, list[Fraction]]
    bounds: dict[str, Fraction]


def steady_guarantee(algorithm: str, rules: Rules, measure: str) -> Fraction | None:
    """The ratio that the algorithm guarantees at every step, whatever arrives."""
    probe = run(rules.stream([(False,) * rules.n] * (rules.n + 1)), algorithm)
    floors = [check.floor for check in probe.checks.values() if check.floor]
    return max(
        (
            Fraction(int(floor.top[0, 0]), int(floor.bottom[0, 0]))
            for floor in floors
            if floor.measure == measure and floor.due.all()
        ),
        default=None,
    )


def _paper_bounds(measure: str, n: int, high: int) -> dict[str, Fraction]:
    """Only what is proved for this very n and α; Corollary 3.4, about large n, is never drawn."""
    if measure == "ef1":
        applies = (n, high) == (2, ADVERSARIES["theorem-3.1"].high(2))
        return (
            {"Theorem 3.1: the ceiling without foresight, from 5 goods": Fraction(1, 2)}
            if applies
            else {}
        )
    is_tight = high >= ADVERSARIES["theorem-3.2"].high(n)
    title = (
        "Corollary 4.5: always possible" + "; Theorem 3.2: the ceiling without foresight" * is_tight
    )
    bounds = {title: Fraction(1, 2 * n - 1)}
    if high >= n:
        bounds[f"Proposition 5.1: the ceiling with any foresight, from {2 * n - 1} goods"] = (
            Fraction(1, n)
        )
    return bounds


def survey(
    measure: str, agents: int, high: int, goods: int, foresight: int, moves: int, progress: Progress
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
    return Survey(perfect, achieved, _paper_bounds(measure, agents, high))
