"""Tries an algorithm on every two-value stream, shortest first."""

import math
from collections.abc import Iterator
from itertools import product

from fairviz.search.branching import Patterns, Snapshots, State, Stepper
from fairviz.search.counterexamples.stream_tester import StreamTester
from fairviz.search.counterexamples.tally import Tally


class ExhaustiveSearch:
    """Grows every stream breadth first. Those that leave the same state are followed as one."""

    def __init__(self, tester: StreamTester, snapshots: Snapshots) -> None:
        self._tester, cost = tester, tester.cost + 2 + tester.n // 2
        self._stepper = Stepper(snapshots, tester.arrival, tester.checker.give, tester.budget, cost)
        self.complete_to = 0
        """No stream of up to this many goods breaks a guarantee."""
        self.found: Patterns | None = None

    def _give_next(self, state: State[Tally]) -> State[Tally] | None:
        """Gives the next good away. Returns None if that breaks a guarantee."""
        state = self._stepper.give_next(state, state[1].t)
        return None if self._tester.checker.broken(state[1]) else state

    def _breaks_if_it_ends(self, state: State[Tally] | None) -> bool:
        while state and state[2]:
            state = self._give_next(state)
        return state is None

    def steps(self, longest: int) -> Iterator[None]:
        """Searches, and yields after each stream. It ends at a find, or at a length too costly."""
        tester, budget = self._tester, self._tester.budget
        frontier: dict[State[Tally], Patterns] = {self._stepper.start(tester.checker.start): ()}
        for length in range(1, longest + 1):
            streams = len(frontier) * math.prod(map(len, tester.possible_highs))
            gifts = streams * min(length, 1 + tester.foresight)
            if gifts * self._stepper.cost > budget.cap - budget.used:
                return
            grown: dict[State[Tally], Patterns] = {}
            for (snapshot, tally, queue), line in frontier.items():
                for good in product(*tester.possible_highs):
                    state: State[Tally] | None = (snapshot, tally, (*queue, good))
                    if state and len(queue) == tester.foresight:
                        state = self._give_next(state)
                    if state is None or (state not in grown and self._breaks_if_it_ends(state)):
                        self.found = (*line, good)
                        return
                    grown.setdefault(state, (*line, good))
                    yield
            frontier, self.complete_to = grown, length
