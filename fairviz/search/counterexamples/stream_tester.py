"""Runs an algorithm on one stream, checking its guarantees after every good."""

from collections.abc import Iterable
from functools import cache
from itertools import count

from fairviz.allocators.base import Allocator, Arrival
from fairviz.base.budget import Budget
from fairviz.fairness.promises import Promises
from fairviz.runs.trace import decide
from fairviz.search.adversaries.positions import Pattern
from fairviz.search.branching import Patterns
from fairviz.search.counterexamples.step_checks import StepChecker


class StreamTester:
    def __init__(
        self, kind: type[Allocator], promises: Promises, keys: Iterable[str], budget: Budget
    ) -> None:
        agents = promises.measures.stream.agents
        self.kind, self.agents, self.budget = kind, agents, budget
        self.n, self.foresight = len(agents), kind.foresight(len(agents))
        self.checker = StepChecker(kind, promises, keys, budget)
        self.possible_highs = [
            sorted({agent.finds_high(agent.low), agent.finds_high(agent.high)}) for agent in agents
        ]
        """This says what a good can be to each agent.

        One whose two values are equal has no choice.
        """
        self._values = cache(
            lambda good: tuple(a.high if h else a.low for a, h in zip(agents, good, strict=True))
        )
        # In rough proportion to the time that giving one good away takes.
        self.cost = 3 + self.n // 3 if self.checker.start.envy is None else max(10, 4 + 2 * self.n)

    def arrival(self, t: int, good: Pattern) -> Arrival:
        return Arrival(t, good, self._values(good))

    def breaking_part(self, line: Patterns) -> Patterns | None:
        """Returns as much of the stream as it takes to break a guarantee, or else None."""
        self.budget.spend(self.cost + len(line) * self.n // 8)
        allocator, tally = self.kind(self.agents), self.checker.start
        goods = [*map(self.arrival, count(1), line)]
        for good in goods:
            self.budget.spend(self.cost)
            seen = good.t + self.foresight
            recipient = decide(allocator, good, goods[good.t : seen]).recipient
            tally = self.checker.give(tally, good.high, recipient)
            if self.checker.broken(tally):
                is_last = good.t == len(line) or not self.foresight
                return (None if is_last else self.breaking_part(line[: good.t])) or line[:seen]
        return None
