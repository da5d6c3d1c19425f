"""Lets a search branch from an allocator in mid-stream, and merge streams with equal states.

The search for a worst stream and the search for a counterexample both grow streams a good at a
time. Each keeps one stream for each `State`, since all that reach it have the same future.
"""

import pickle
from collections.abc import Callable, Hashable, Sequence
from functools import cache
from typing import Any, Generic, TypeVar

from fairviz.allocators.base import Allocator, Arrival
from fairviz.base.budget import Budget
from fairviz.base.errors import InputError
from fairviz.proofs.game import Pattern
from fairviz.runs.trace import decide
from fairviz.streams.stream import Agent

Totals = TypeVar("Totals", bound=Hashable)
Result = TypeVar("Result")
Patterns = tuple[Pattern, ...]
State = tuple[Hashable, Totals, Patterns]
"""A state has the allocator's snapshot, the search's totals, and the goods still to give away."""


class PickledSnapshots:
    """Saves an allocator by pickling its attributes. These bytes never leave the process."""

    def __init__(self, kind: type[Allocator], agents: Sequence[Agent]) -> None:
        self._kind, self._agents = kind, tuple(agents)
        self.start = self._freeze(kind(agents))

    def _freeze(self, allocator: Allocator) -> bytes:
        attributes = dict(vars(allocator))
        del attributes["agents"]
        return pickle.dumps(attributes)

    def advance(self, snapshot: Any, goods: Sequence[Arrival]) -> tuple[int, Hashable]:
        """Gives the first of `goods` away, and returns its recipient and the next snapshot."""
        allocator = object.__new__(self._kind)
        vars(allocator).update(pickle.loads(snapshot), agents=self._agents)
        return decide(allocator, goods[0], goods[1:]).recipient, self._freeze(allocator)


class ReplayedSnapshots:
    """Saves an allocator that cannot be pickled as all that it was shown, to show it again."""

    start = ()

    def __init__(self, kind: type[Allocator], agents: Sequence[Agent]) -> None:
        self._kind, self._agents = kind, agents

    def advance(self, snapshot: Any, goods: Sequence[Arrival]) -> tuple[int, Hashable]:
        allocator = self._kind(self._agents)
        history = (*snapshot, tuple(goods))
        recipients = [decide(allocator, shown[0], shown[1:]).recipient for shown in history]
        return recipients[-1], history


Snapshots = PickledSnapshots | ReplayedSnapshots


def with_snapshots(
    kind: type[Allocator], agents: Sequence[Agent], search: Callable[[Snapshots], Result]
) -> Result:
    """Runs a search on pickled snapshots, and again on replayed ones if pickling fails."""
    try:
        return search(PickledSnapshots(kind, agents))
    except (pickle.PicklingError, AttributeError, TypeError):
        return search(ReplayedSnapshots(kind, agents))


class Stepper(Generic[Totals]):
    """Takes a state one good further, for `cost` moves. `give` adds a gift to the totals."""

    def __init__(
        self,
        snapshots: Snapshots,
        arrival: Callable[[int, Pattern], Arrival],
        give: Callable[[Totals, Pattern, int], Totals],
        budget: Budget,
        cost: int,
    ) -> None:
        self._snapshots, self._arrival, self._give = snapshots, cache(arrival), give
        self._budget, self.cost = budget, cost

    def start(self, totals: Totals) -> State[Totals]:
        return self._snapshots.start, totals, ()

    def give_next(self, state: State[Totals], t: int) -> State[Totals]:
        """Gives away good t + 1, which is first in the state's queue. The rest are its preview."""
        self._budget.spend(self.cost)
        snapshot, totals, queue = state
        goods = [self._arrival(k, pattern) for k, pattern in enumerate(queue, t + 1)]
        recipient, snapshot = self._snapshots.advance(snapshot, goods)
        return snapshot, self._give(totals, queue[0], recipient), queue[1:]


def unrepeatable(algorithm: str) -> InputError:
    """Makes the error for an algorithm whose ordinary run differs from what a search saw."""
    return InputError(
        f"{algorithm} did not repeat its choices on the stream found; it must be "
        "deterministic, and keep all that it remembers in its own attributes"
    )
