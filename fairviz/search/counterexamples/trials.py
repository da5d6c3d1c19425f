"""Trying an algorithm on streams: on one that is given, or on all of them, shortest first."""

import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache
from itertools import product

from fairviz.allocators.base import Allocator, Arrival
from fairviz.base.budget import Budget
from fairviz.runs.trace import decide
from fairviz.search.adversaries.positions import Pattern
from fairviz.search.adversaries.snapshots import Snapshots
from fairviz.search.counterexamples.judge import Judge, Tally
from fairviz.streams.stream import Agent

Line = tuple[Pattern, ...]
State = tuple[Hashable, Tally, Line]
"""The allocator's snapshot, the tally, and the goods that it has only previewed."""


class Trials:
    def __init__(
        self, kind: type[Allocator], agents: Sequence[Agent], keys: Iterable[str], budget: Budget
    ) -> None:
        self.kind, self.agents, self.budget = kind, agents, budget
        self.n, self.foresight = len(agents), kind.foresight(len(agents))
        self.judge = Judge(kind, agents, keys, budget)
        self.letters = [
            sorted({agent.finds_high(agent.low), agent.finds_high(agent.high)}) for agent in agents
        ]
        """What a good can be to each agent: one whose two values are equal has no choice."""
        self._values = cache(
            lambda good: tuple(a.high if h else a.low for a, h in zip(agents, good, strict=True))
        )
        # In rough proportion to the time that giving one good away takes.
        self.cost = 3 + self.n // 3 if self.judge.start.envy is None else max(10, 4 + 2 * self.n)

    def arrivals(self, line: Line, first: int = 1) -> list[Arrival]:
        return [Arrival(t, good, self._values(good)) for t, good in enumerate(line, first)]

    def breaking_part(self, line: Line) -> Line | None:
        """As much of the stream as it takes to break a guarantee; None if it breaks none."""
        self.budget.spend(self.cost + len(line) * self.n // 8)
        allocator, tally, goods = self.kind(self.agents), self.judge.start, self.arrivals(line)
        for good in goods:
            self.budget.spend(self.cost)
            seen = good.t + self.foresight
            recipient = decide(allocator, good, goods[good.t : seen]).recipient
            tally = self.judge.give(tally, good.high, recipient)
            if self.judge.broken(tally):
                is_last = good.t == len(line) or not self.foresight
                return (None if is_last else self.breaking_part(line[: good.t])) or line[:seen]
        return None


class Sweep:
    """Every stream, breadth first. Those that leave the same state are followed as one."""

    def __init__(self, trials: Trials, snapshots: Snapshots) -> None:
        self._trials, self._snapshots = trials, snapshots
        self._cost = trials.cost + 2 + trials.n // 2
        self.complete_to = 0
        """No stream of up to this many goods breaks a guarantee."""
        self.found: Line | None = None

    def _give_next(self, state: State) -> State | None:
        """None if that breaks a guarantee."""
        (snapshot, tally, queue), trials = state, self._trials
        trials.budget.spend(self._cost)
        recipient, snapshot = self._snapshots.advance(snapshot, trials.arrivals(queue, tally.t + 1))
        tally = trials.judge.give(tally, queue[0], recipient)
        return None if trials.judge.broken(tally) else (snapshot, tally, queue[1:])

    def _breaks_if_it_ends(self, state: State | None) -> bool:
        while state and state[2]:
            state = self._give_next(state)
        return state is None

    def steps(self, longest: int) -> Iterator[None]:
        """Pauses after each stream. Ends at a find, or at a length that it cannot afford."""
        trials, budget = self._trials, self._trials.budget
        frontier: dict[State, Line] = {(self._snapshots.start, trials.judge.start, ()): ()}
        for length in range(1, longest + 1):
            streams = len(frontier) * math.prod(map(len, trials.letters))
            if streams * self._cost * min(length, 1 + trials.foresight) > budget.cap - budget.used:
                return
            grown: dict[State, Line] = {}
            for (snapshot, tally, queue), line in frontier.items():
                for good in product(*trials.letters):
                    state: State | None = (snapshot, tally, (*queue, good))
                    if state and len(queue) == trials.foresight:
                        state = self._give_next(state)
                    if state is None or (state not in grown and self._breaks_if_it_ends(state)):
                        self.found = (*line, good)
                        return
                    grown.setdefault(state, (*line, good))
                    yield
            frontier, self.complete_to = grown, length
