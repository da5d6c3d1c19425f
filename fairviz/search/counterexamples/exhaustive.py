"""Trying an algorithm on streams: on one that is given, or on all of them, shortest first."""

import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache
from itertools import product

from fairviz.allocators.base import Allocator, Arrival
from fairviz.base.budget import Budget
from fairviz.runs.trace import decide
from fairviz.search.adversaries.positions import Pattern
from fairviz.search.branching import Snapshots
from fairviz.search.counterexamples.step_checks import StepChecker, Tally
from fairviz.streams.stream import Agent

Patterns = tuple[Pattern, ...]
State = tuple[Hashable, Tally, Patterns]
"""The allocator's snapshot, the tally, and the goods that it has only previewed."""


class StreamTester:
    def __init__(
        self, kind: type[Allocator], agents: Sequence[Agent], keys: Iterable[str], budget: Budget
    ) -> None:
        self.kind, self.agents, self.budget = kind, agents, budget
        self.n, self.foresight = len(agents), kind.foresight(len(agents))
        self.checker = StepChecker(kind, agents, keys, budget)
        self.possible_highs = [
            sorted({agent.finds_high(agent.low), agent.finds_high(agent.high)}) for agent in agents
        ]
        """What a good can be to each agent: one whose two values are equal has no choice."""
        self._values = cache(
            lambda good: tuple(a.high if h else a.low for a, h in zip(agents, good, strict=True))
        )
        # In rough proportion to the time that giving one good away takes.
        self.cost = 3 + self.n // 3 if self.checker.start.envy is None else max(10, 4 + 2 * self.n)

    def arrivals(self, line: Patterns, first: int = 1) -> list[Arrival]:
        return [Arrival(t, good, self._values(good)) for t, good in enumerate(line, first)]

    def breaking_part(self, line: Patterns) -> Patterns | None:
        """As much of the stream as it takes to break a guarantee; None if it breaks none."""
        self.budget.spend(self.cost + len(line) * self.n // 8)
        allocator, tally, goods = self.kind(self.agents), self.checker.start, self.arrivals(line)
        for good in goods:
            self.budget.spend(self.cost)
            seen = good.t + self.foresight
            recipient = decide(allocator, good, goods[good.t : seen]).recipient
            tally = self.checker.give(tally, good.high, recipient)
            if self.checker.broken(tally):
                is_last = good.t == len(line) or not self.foresight
                return (None if is_last else self.breaking_part(line[: good.t])) or line[:seen]
        return None


class ExhaustiveSearch:
    """Every stream, breadth first. Those that leave the same state are followed as one."""

    def __init__(self, tester: StreamTester, snapshots: Snapshots) -> None:
        self._tester, self._snapshots = tester, snapshots
        self._cost = tester.cost + 2 + tester.n // 2
        self.complete_to = 0
        """No stream of up to this many goods breaks a guarantee."""
        self.found: Patterns | None = None

    def _give_next(self, state: State) -> State | None:
        """None if that breaks a guarantee."""
        (snapshot, tally, queue), tester = state, self._tester
        tester.budget.spend(self._cost)
        recipient, snapshot = self._snapshots.advance(snapshot, tester.arrivals(queue, tally.t + 1))
        tally = tester.checker.give(tally, queue[0], recipient)
        return None if tester.checker.broken(tally) else (snapshot, tally, queue[1:])

    def _breaks_if_it_ends(self, state: State | None) -> bool:
        while state and state[2]:
            state = self._give_next(state)
        return state is None

    def steps(self, longest: int) -> Iterator[None]:
        """Pauses after each stream. Ends at a find, or at a length that it cannot afford."""
        tester, budget = self._tester, self._tester.budget
        frontier: dict[State, Patterns] = {(self._snapshots.start, tester.checker.start, ()): ()}
        for length in range(1, longest + 1):
            streams = len(frontier) * math.prod(map(len, tester.possible_highs))
            if streams * self._cost * min(length, 1 + tester.foresight) > budget.cap - budget.used:
                return
            grown: dict[State, Patterns] = {}
            for (snapshot, tally, queue), line in frontier.items():
                for good in product(*tester.possible_highs):
                    state: State | None = (snapshot, tally, (*queue, good))
                    if state and len(queue) == tester.foresight:
                        state = self._give_next(state)
                    if state is None or (state not in grown and self._breaks_if_it_ends(state)):
                        self.found = (*line, good)
                        return
                    grown.setdefault(state, (*line, good))
                    yield
            frontier, self.complete_to = grown, length
