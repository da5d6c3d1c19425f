"""Records what was decided, and why. This is the only place where an allocator is shown goods."""

import copy
import numbers
from array import array
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from fairviz.allocators.base import OVERRIDE, WHOLE_STREAM, Allocator, Arrival, Decision, Override
from fairviz.base.errors import InputError, quoted
from fairviz.streams.stream import Stream

State = Mapping[str, tuple[int, ...]]


@dataclass(frozen=True)
class Trace:
    arrivals: Sequence[Arrival]
    decisions: Sequence[Decision]
    states: Sequence[State]
    """The allocator's counters at steps 0, 1, …, m."""

    def drained(self) -> Iterator[tuple[Decision, Arrival]]:
        """Yields each step and lets go of it, which frees it if nothing else holds the trace."""
        decisions, arrivals = list(reversed(self.decisions)), list(reversed(self.arrivals))
        del self
        while decisions:
            yield decisions.pop(), arrivals.pop()

    def outline(self) -> "Trace":
        """Keeps who got each good, the overrides and the first counters, in far less memory."""
        plain = cache(Decision)
        decisions = [
            each if isinstance(each, Override) else plain(each.recipient) for each in self.decisions
        ]
        return Trace((), decisions, self.states[:1])


def arrivals_of(stream: Stream) -> list[Arrival]:
    patterns = zip(*(valuation.is_high for valuation in stream.valuations), strict=True)
    highs = map(cache(tuple), patterns)  # Equal patterns share one tuple.
    values = [good.values for good in stream.goods]
    return list(map(Arrival, range(1, len(values) + 1), highs, values))


class Rest(Sequence[Arrival]):
    """Shows the goods from some place on. To copy them at each step would take quadratic time."""

    def __init__(self, arrivals: Sequence[Arrival], start: int) -> None:
        self._arrivals, self._places = arrivals, range(start, len(arrivals))

    def __len__(self) -> int:
        return len(self._places)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return tuple(self._arrivals[place] for place in self._places[index])
        return self._arrivals[self._places[index]]


def after(good: Arrival, arrivals: Sequence[Arrival], foresight: int) -> Sequence[Arrival]:
    """Returns the preview that goes with a good, out of all the arrivals."""
    if foresight >= WHOLE_STREAM:
        return Rest(arrivals, good.t)
    return arrivals[good.t : good.t + foresight]


def _shown(allocator: Allocator, later: Sequence[Arrival]) -> Sequence[Arrival]:
    foresight = allocator.foresight(allocator.n)
    return later if foresight >= WHOLE_STREAM else tuple(later[:foresight])


def decide(allocator: Allocator, good: Arrival, later: Sequence[Arrival]) -> Decision:
    """Asks for one decision, showing no more of `later` than the allocator's foresight."""
    answer = allocator.choose(good, _shown(allocator, later))
    decision = answer if isinstance(answer, Decision) else Decision(answer)
    recipient = decision.recipient
    if type(recipient) is int and 0 <= recipient < allocator.n:
        return decision
    if isinstance(recipient, numbers.Integral) and 0 <= recipient < allocator.n:
        return Decision(int(recipient), decision.rule, decision.facts)
    raise InputError(
        f"{allocator.title} gave good {good.t} to {quoted(recipient)}; "
        f"choose() must return a position from 0 to {allocator.n - 1}"
    )


def impose(
    allocator: Allocator, good: Arrival, later: Sequence[Arrival], recipient: int
) -> Decision:
    """Gives the good to `recipient`. A copy of the allocator says whom it would have chosen."""
    try:
        twin = copy.deepcopy(allocator, {id(allocator.agents): allocator.agents})
    except (TypeError, copy.Error):
        raise InputError(
            f"{allocator.title} cannot be overridden: what it remembers cannot be copied"
        ) from None
    own_choice = decide(twin, good, later).recipient
    if own_choice == recipient:
        return decide(allocator, good, later)
    facts = allocator.override(good, _shown(allocator, later), recipient)
    return Override(recipient, OVERRIDE, facts or {}, instead_of=own_choice)


def state_of(allocator: Allocator) -> State:
    return {counter: tuple(levels) for counter, levels in allocator.state().items()}


class States(Sequence[State]):
    """Keeps the counters of all steps in one flat list, which is far smaller than dictionaries."""

    def __init__(self) -> None:
        self._levels: list[Any] = []
        self._starts = array("q")
        self._layouts: list[tuple[tuple[str, int], ...]] = []
        """At each step, the counters' names and lengths. A plug-in may change them."""

    def note(self, allocator: Allocator) -> None:
        state = state_of(allocator)
        layout = tuple(zip(state, map(len, state.values()), strict=True))
        is_same = self._layouts and self._layouts[-1] == layout
        self._layouts.append(self._layouts[-1] if is_same else layout)
        self._starts.append(len(self._levels))
        for levels in state.values():
            self._levels += levels

    def __len__(self) -> int:
        return len(self._starts)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[t] for t in range(len(self))[index]]
        at, state = self._starts[index], {}
        for name, length in self._layouts[index]:
            state[name] = tuple(self._levels[at : at + length])
            at += length
        return state

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)


def record(
    allocator: Allocator,
    arrivals: Sequence[Arrival],
    steps: int,
    give: Mapping[int, int] | None = None,
) -> Trace:
    """Runs the allocator over the first `steps` arrivals; any others serve only as preview.

    `give` has the recipient of each good, from 1, that is not left to the allocator.
    """
    foresight = allocator.foresight(allocator.n)
    decided = arrivals[:steps]
    decisions, states = [], States()
    states.note(allocator)
    for good in decided:
        later = after(good, arrivals, foresight)
        if give and good.t in give:
            decisions.append(impose(allocator, good, later, give[good.t]))
        else:
            decisions.append(decide(allocator, good, later))
        states.note(allocator)
    return Trace(decided, decisions, states)
