"""Finds the best worst-step ratio that any deterministic allocator can secure: perfect play.

The adversary picks each good, committing `foresight` goods ahead; the allocator knows the length.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from fairviz.base.budget import Budget, Progress
from fairviz.base.errors import InputError
from fairviz.base.exact import Number
from fairviz.base.limits import LIBRARY
from fairviz.search.adversaries.positions import (
    Pattern,
    Position,
    Rules,
    check_search_size,
    rules_for,
)

MOST_AGENTS = 8
Queue = tuple[Pattern, ...]


class Solver:
    """Solves a game by null-window minimax, and remembers bounds up to renaming agents."""

    def __init__(self, rules: Rules, foresight: int, budget: Budget) -> None:
        if foresight < 0:
            raise InputError("foresight cannot be negative")
        check_search_size(rules.n, rules.goods, MOST_AGENTS)
        self.rules, self.foresight, self.budget = rules, foresight, budget
        self._bounds: list[dict[Any, tuple[int, int]]] = [{} for _ in range(rules.goods + 1)]

    def value(self, position: Position, t: int, queue: Queue) -> int:
        """Returns the worst score of the steps after `t`, when both sides play perfectly."""
        target = self.rules.best
        while (found := self._test(position, t, queue, target)) < target:
            target = found
        return target

    def _test(self, position: Position, t: int, queue: Queue, target: int) -> int:
        """Returns `target` if the allocator can secure it, or else a smaller bound on the value."""
        rules = self.rules
        if t == rules.goods:
            return target
        key, known = rules.canonical(position, queue), self._bounds[t]
        lower, upper = known.get(key) or (rules.score(position, t, rules.goods - t), rules.best)
        if lower >= target:
            return target
        if upper < target:
            return upper

        if len(queue) <= self.foresight and t + len(queue) < rules.goods:
            for pattern in rules.patterns:
                self.budget.spend(1)
                found = self._test(position, t, (*queue, pattern), target)
                if found < target:
                    break
        else:
            found = 0
            self.budget.spend(rules.n)
            for score, _, after in self._gifts(position, t, queue[0]):
                found = max(
                    found, score if score < target else self._test(after, t + 1, queue[1:], target)
                )
                if found >= target:
                    break
        known[key] = (target, upper) if found >= target else (lower, found)
        return found

    def _gifts(
        self, position: Position, t: int, pattern: Pattern
    ) -> list[tuple[int, int, Position]]:
        """Lists (score, recipient, position) for each choice, those that look safest first."""
        rules = self.rules
        afters = [rules.give(position, pattern, recipient) for recipient in range(rules.n)]
        gifts = [(rules.score(after, t + 1), j, after) for j, after in enumerate(afters)]
        ahead = min(2, rules.goods - t - 1)
        return sorted(
            gifts, key=lambda gift: (not pattern[gift[1]], -rules.score(gift[2], t + 1, ahead))
        )

    def _replayed(
        self, patterns: Sequence[Pattern], choices: Sequence[int]
    ) -> tuple[Position, int, Queue]:
        position = self.rules.start
        for pattern, recipient in zip(patterns, choices, strict=False):
            position = self.rules.give(position, pattern, recipient)
        return position, len(choices), tuple(patterns[len(choices) :])

    def outlook(self, patterns: Sequence[Pattern], choices: Sequence[int]) -> Fraction:
        """Returns the value of the rest of a game, after these goods and these choices."""
        return self.rules.ratio(self.value(*self._replayed(patterns, choices)))

    def best_recipient(self, patterns: Sequence[Pattern], choices: Sequence[int]) -> int:
        position, t, queue = self._replayed(patterns, choices)
        value = self.value(position, t, queue)
        return next(
            recipient
            for score, recipient, after in self._gifts(position, t, queue[0])
            if score >= value and self._test(after, t + 1, queue[1:], value) >= value
        )

    def worst_pattern(self, patterns: Sequence[Pattern], choices: Sequence[int]) -> Pattern:
        position, t, queue = self._replayed(patterns, choices)
        above = self.value(position, t, queue) + 1
        if above > self.rules.best:
            # Nothing can be forced, so offer the goods that everyone wants, and now and then none.
            return self.rules.patterns[-1 if len(patterns) % 2 else 0]
        return next(
            p for p in self.rules.patterns if self._test(position, t, (*queue, p), above) < above
        )


def solve(
    *,
    agents: int,
    high: Number,
    goods: int,
    foresight: int = 0,
    measure: str = "mms",
    moves: int = LIBRARY.search_moves,
    progress: Progress | None = None,
) -> Fraction:
    """Finds the best ratio that a deterministic allocator can be sure of keeping at every step.

    It is exact for these numbers, and a ceiling for longer streams. The paper's ceilings need a
    large high value, so with a small one perfect play may keep more than they allow.

    Args:
        agents: The number of agents.
        high: Every agent's high value, at least 1. The low value is 1.
        goods: The length of the stream, which the allocator knows.
        foresight: How many goods ahead the allocator sees.
        measure: "mms" or "ef1".
        moves: The cap on the work.
        progress: Called now and then with the part of the cap that is used.

    Raises:
        LimitError: It takes more than `moves` moves.

    Example:
        >>> import fairviz
        >>> fairviz.solve(agents=2, high=5, goods=5, measure="ef1")
        Fraction(1, 2)
    """
    check_search_size(agents, goods, MOST_AGENTS)
    return Solver(
        rules_for(measure, agents, high, goods), foresight, Budget(moves, progress)
    ).outlook([], [])
