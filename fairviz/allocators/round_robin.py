"""Implements a baseline that never looks at the goods."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from fairviz.allocators.base import Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register


@register("round-robin")
class RoundRobin(Allocator):
    """Agents take turns in a fixed order, whatever the goods are worth."""

    title = "Round-robin"
    guarantees = ("spread-mms", "spread-ef1")
    counters: ClassVar[Mapping[str, str]] = {"goods": "Goods held."}
    pseudocode = (
        Line("Give the good to the agent whose turn it is."),
        Line("Pass the turn down the list, and from the last agent to the first."),
    )

    def start(self) -> None:
        self.held = [0] * self.n

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        turn = (good.t - 1) % self.n
        self.held[turn] += 1
        return Decision(turn, "turn")

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.held[recipient] += 1

    def state(self) -> Mapping[str, Sequence[int]]:
        return {"goods": self.held}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return f"Values play no part: it is {names[decision.recipient]}'s turn."

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return f"{names[(good.t - 1) % len(names)]} loses this turn."

    @classmethod
    def foretell(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return f"Next in turn: {names[good.t % len(names)]}."

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        return Panel(period=f"round {(good.t - 1) // len(names) + 1}")
