"""Freezing an allocator mid-stream, so that a search can branch from it and spot equal states."""

import pickle
from collections.abc import Hashable, Sequence
from typing import Any

from fairviz.allocators.base import Allocator, Arrival
from fairviz.runs.trace import decide
from fairviz.streams.stream import Agent


class PickledSnapshots:
    """The allocator's attributes, pickled. These bytes never leave the process."""

    def __init__(self, kind: type[Allocator], agents: Sequence[Agent]) -> None:
        self._kind, self._agents = kind, tuple(agents)
        self.start = self._freeze(kind(agents))

    def _freeze(self, allocator: Allocator) -> bytes:
        attributes = dict(vars(allocator))
        del attributes["agents"]
        return pickle.dumps(attributes)

    def advance(self, snapshot: Any, goods: Sequence[Arrival]) -> tuple[int, Hashable]:
        """Who gets the first of `goods`, with the rest as preview, and the snapshot after that."""
        allocator = object.__new__(self._kind)
        vars(allocator).update(pickle.loads(snapshot), agents=self._agents)
        return decide(allocator, goods[0], goods[1:]).recipient, self._freeze(allocator)


class ReplayedSnapshots:
    """For an allocator that cannot be pickled: all that it was shown, to show it again."""

    start = ()

    def __init__(self, kind: type[Allocator], agents: Sequence[Agent]) -> None:
        self._kind, self._agents = kind, agents

    def advance(self, snapshot: Any, goods: Sequence[Arrival]) -> tuple[int, Hashable]:
        allocator = self._kind(self._agents)
        history = (*snapshot, tuple(goods))
        recipients = [decide(allocator, shown[0], shown[1:]).recipient for shown in history]
        return recipients[-1], history


Snapshots = PickledSnapshots | ReplayedSnapshots
UNPICKLABLE = (pickle.PicklingError, AttributeError, TypeError)
