"""What was decided, and why. The only place where an allocator is shown goods."""

import copy
import numbers
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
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


def arrivals_of(stream: Stream) -> list[Arrival]:
    highs = zip(*(valuation.is_high for valuation in stream.valuations), strict=True)
    values = [good.values for good in stream.goods]
    return list(map(Arrival, range(1, len(values) + 1), highs, values))


class Rest(Sequence[Arrival]):
    """The goods from some place on. To copy them at each step would take quadratic time."""

    def __init__(self, arrivals: Sequence[Arrival], start: int) -> None:
        self._arrivals, self._places = arrivals, range(start, len(arrivals))

    def __len__(self) -> int:
        return len(self._places)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return tuple(self._arrivals[place] for place in self._places[index])
        return self._arrivals[self._places[index]]


def after(good: Arrival, arrivals: Sequence[Arrival], foresight: int) -> Sequence[Arrival]:
    """The preview that goes with a good, out of all the arrivals."""
    if foresight >= WHOLE_STREAM:
        return Rest(arrivals, good.t)
    return arrivals[good.t : good.t + foresight]


def _shown(allocator: Allocator, later: Sequence[Arrival]) -> Sequence[Arrival]:
    foresight = allocator.foresight(allocator.n)
    return later if foresight >= WHOLE_STREAM else tuple(later[:foresight])


def decide(allocator: Allocator, good: Arrival, later: Sequence[Arrival]) -> Decision:
    """Ask for one decision, showing no more of `later` than the allocator's foresight."""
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
    """Give the good to `recipient`. A copy of the allocator says whom it would have chosen."""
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


def record(
    allocator: Allocator,
    arrivals: Sequence[Arrival],
    steps: int,
    give: Mapping[int, int] | None = None,
) -> Trace:
    """Run the allocator over the first `steps` arrivals; any others serve only as preview.

    `give` has the recipient of each good, from 1, that is not left to the allocator.
    """
    foresight = allocator.foresight(allocator.n)
    decided = arrivals[:steps]
    decisions, states = [], [state_of(allocator)]
    for good in decided:
        later = after(good, arrivals, foresight)
        if give and good.t in give:
            decisions.append(impose(allocator, good, later, give[good.t]))
        else:
            decisions.append(decide(allocator, good, later))
        states.append(state_of(allocator))
    return Trace(decided, decisions, states)
