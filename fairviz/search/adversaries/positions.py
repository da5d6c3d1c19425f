"""Defines game positions: just enough about an allocation to score it and all that can follow.

Every agent has the same two values. A *pattern* says who finds a good high. A *score* is a ratio,
capped at 1, turned into a whole number that keeps the order of ratios exactly.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import Any

from fairviz.allocators.base import Arrival
from fairviz.base.errors import InputError, LimitError
from fairviz.base.exact import Number, exact, value_text
from fairviz.fairness.measures import check_measure
from fairviz.fairness.two_value_share import shares_by_highs
from fairviz.proofs.game import Pattern as Pattern
from fairviz.runs.run import Run
from fairviz.streams.stream import Agent, Stream, alike_agents, two_value_goods

Position = tuple[tuple[int, ...], ...]

GAME_MEASURES = ("mms", "ef1")
MOST_SEARCH_GOODS = 200


class Rules:
    """Scores a game of up to `goods` arrivals, among agents with the values `high` and 1."""

    start: Position

    def __init__(self, agents: int, high: Fraction, goods: int) -> None:
        self.n, self.goods = agents, goods
        self.agents: Sequence[Agent] = alike_agents(agents, high)
        self.worth = (high.denominator, high.numerator)
        # Two fractions with denominators up to D differ by at least 1/D².
        self._largest_denominator = max(1, goods) * high.numerator
        self.best = 2 * self._largest_denominator**2

    @cached_property
    def patterns(self) -> list[Pattern]:
        return list(product((False, True), repeat=self.n))

    def ratio(self, score: int) -> Fraction:
        return Fraction(score, self.best).limit_denominator(self._largest_denominator)

    def _least(self, terms: Iterable[tuple[int, int]]) -> int:
        best = self.best
        return min([own * best // owed for own, owed in terms if own < owed], default=best)

    def stream(self, patterns: Iterable[Pattern]) -> Stream:
        return Stream(self.agents, two_value_goods(self.agents, patterns))

    def give(self, position: Position, pattern: Pattern, recipient: int) -> Position:
        raise NotImplementedError

    def score(self, position: Position, t: int, more: int = 0) -> int:
        """Returns the score after `t` goods or, with `more`, a lower bound that far ahead."""
        raise NotImplementedError

    def canonical(self, position: Position, queue: tuple[Pattern, ...]) -> Any:
        """Returns a key that positions share only if they are the same up to renaming agents."""
        raise NotImplementedError


class ShareRules(Rules):
    """Scores by MMS. An agent's part of the position is (high goods seen, value held)."""

    def __init__(self, agents: int, high: Fraction, goods: int) -> None:
        super().__init__(agents, high, goods)
        self.start = ((0, 0),) * agents
        self._shares: dict[int, list[int]] = {}

    def give(self, position: Position, pattern: Pattern, recipient: int) -> Position:
        after = [
            (part[0] + 1, part[1]) if high else part
            for part, high in zip(position, pattern, strict=True)
        ]
        seen, own = after[recipient]
        after[recipient] = (seen, own + self.worth[pattern[recipient]])
        return tuple(after)

    def score(self, position: Position, t: int, more: int = 0) -> int:
        t += more
        if t not in self._shares:
            low, high = self.worth
            self._shares[t] = shares_by_highs(self.n, high, low, t)
        shares = self._shares[t]
        return self._least([(own, shares[seen + more]) for seen, own in position])

    def canonical(self, position: Position, queue: tuple[Pattern, ...]) -> Any:
        return tuple(sorted(zip(position, *queue, strict=True)))


class EnvyRules(Rules):
    """Scores by EF1. An agent's part is its worth of each bundle, then of each one's best good."""

    def __init__(self, agents: int, high: Fraction, goods: int) -> None:
        super().__init__(agents, high, goods)
        self.start = ((0,) * 2 * agents,) * agents

    def give(self, position: Position, pattern: Pattern, recipient: int) -> Position:
        after = []
        for agent, part in enumerate(position):
            value, row = self.worth[pattern[agent]], list(part)
            row[recipient] += value
            if agent != recipient and value > row[self.n + recipient]:
                row[self.n + recipient] = value
            after.append(tuple(row))
        return tuple(after)

    def score(self, position: Position, t: int, more: int = 0) -> int:
        n, gain = self.n, more * self.worth[1]
        return self._least(
            [
                (row[i], row[j] - row[n + j] + gain)
                for i, row in enumerate(position)
                for j in range(n)
                if i != j
            ]
        )

    def canonical(self, position: Position, queue: tuple[Pattern, ...]) -> Any:
        n = self.n
        previews = [tuple(pattern[i] for pattern in queue) for i in range(n)]
        order = sorted(range(n), key=lambda i: (position[i][i], sorted(position[i]), previews[i]))
        columns = [*order, *(n + j for j in order)]
        return (*(position[i][j] for i in order for j in columns), *(previews[i] for i in order))


def rules_for(measure: str, agents: int, high: Number, goods: int) -> Rules:
    check_measure(measure, GAME_MEASURES)
    alpha = exact(high)
    if alpha < 1:
        raise InputError(
            f"the high value is {value_text(alpha)}, but the low value is 1; make it at least 1"
        )
    if agents < 1 or goods < 0:
        raise InputError("a game needs at least 1 agent, and no negative number of goods")
    return (ShareRules if measure == "mms" else EnvyRules)(agents, alpha, goods)


def check_search_size(agents: int, goods: int, most_agents: int) -> None:
    if agents > most_agents:
        raise LimitError(
            f"{agents:,} agents is past the limit of {most_agents} agents in this search"
        )
    if goods > MOST_SEARCH_GOODS:
        raise LimitError(
            f"{goods:,} goods is past the limit of {MOST_SEARCH_GOODS} goods in a search"
        )


def arrival(agents: Sequence[Agent], t: int, pattern: Pattern) -> Arrival:
    high, low = agents[0].high, agents[0].low
    seen = (True,) * len(agents) if high == low else pattern
    return Arrival(t, seen, tuple(high if is_high else low for is_high in pattern))


def exact_worst(result: Run, measure: str) -> Fraction:
    ratio = result.worst(measure).ratio
    assert isinstance(ratio, Fraction), "shares of two values are always exact"
    return ratio
