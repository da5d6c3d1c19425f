"""Implements Claim-Balancing, for two agents with no foresight. docs/foresight.md has the proof."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from fairviz.allocators.base import Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.allocators.two_agents import refusal_unless_two

_RULES = ("second", "claim", "first-high", "fewer", "smaller")
"""These are in the order of `merits`."""


@register("claim-balancing")
class ClaimBalancing(Allocator):
    """Two agents, no foresight. Keeps EF2 and 1/2 of EF1 by making up for missed high goods."""

    title = "Claim-Balancing"
    guarantees = ("claim-ef2", "claim-ef1", "claim-mms")
    counters: ClassVar[Mapping[str, str]] = {
        "claim": "High goods owed: up 1 for each that the agent misses, and down 1, but not below "
        "0, for each that it gets.",
        "goods": "Number held.",
    }
    pseudocode = (
        Line("The second good goes to whoever missed the first.", "second"),
        Line("For any other, prefer the larger claim, as 0 if the good is low;", "claim"),
        Line("then an agent for whom it would be the first high good;", "first-high", 1),
        Line("then fewer goods;", "fewer", 1),
        Line("then the smaller claim;", "smaller", 1),
        Line("then the first agent.", "tie", 1),
        Line("If it is high for the recipient, that claim falls by 1, not below 0."),
        Line("If it is high for the other, that claim rises by 1."),
    )

    @classmethod
    def refusal(cls, n: int) -> str | None:
        return refusal_unless_two(cls.title, n)

    def start(self) -> None:
        self.claims, self.held, self.has_high = [0, 0], [0, 0], [False, False]

    def merits(self, good: Arrival, i: int) -> tuple[int, ...]:
        return (
            good.t == 2 and not self.held[i],
            self.claims[i] if good.high[i] else 0,
            good.high[i] and not self.has_high[i],
            -self.held[i],
            -self.claims[i],
        )

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        first, second = self.merits(good, 0), self.merits(good, 1)
        rule = next((r for r, a, b in zip(_RULES, first, second, strict=True) if a != b), "tie")
        facts = {"claims": tuple(self.claims), "held": tuple(self.held)}
        self.give(good, to := int(second > first))
        return Decision(to, rule, facts)

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.give(good, recipient)

    def give(self, good: Arrival, to: int) -> None:
        self.held[to] += 1
        if good.high[to]:
            self.claims[to], self.has_high[to] = max(0, self.claims[to] - 1), True
        if good.high[1 - to]:
            self.claims[1 - to] += 1

    def state(self) -> Mapping[str, Sequence[int]]:
        return {"claim": self.claims, "goods": self.held}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        to, claims, held = decision.recipient, decision.facts["claims"], decision.facts["held"]
        name, other = names[to], names[1 - to]
        match decision.rule:
            case "second":
                return f"{name} missed the first good, and so gets the second."
            case "claim" if good.high[1 - to]:
                return f"{name} has the larger claim, {claims[to]} to {claims[1 - to]}, so gets it."
            case "claim":
                return (
                    f"It goes to {name}, who alone finds it high and has a claim of {claims[to]}."
                )
            case "first-high":
                why = f"{name} finds it high and has no high good yet, so gets it"
            case "fewer":
                why = f"{name} has fewer goods, {held[to]} to {held[1 - to]}, and gets it"
            case "smaller":
                why = f"It goes to {name}, since {other} has a claim to save for a high good"
            case _:
                why = f"Nothing else sets them apart, so it goes to {name}, who is listed first"
        return f"Neither has the better claim to it. {why}."

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return "The claims follow who really got it."

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        return Panel("Missing a high good raises a claim, and getting one lowers it.")
