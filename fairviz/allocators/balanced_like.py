"""Implements Balanced-Like, the rule of Aleksandrov, Aziz, Gaspers and Walsh (arXiv:1502.07571).

They draw lots among tied agents; here the first-listed wins.
"""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from fairviz.allocators.base import Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.base.wording import counted, listed


@register("balanced-like")
class BalancedLike(Allocator):
    """Of those who value a good at all, the one with the fewest liked goods gets it.

    From Aleksandrov, Aziz, Gaspers and Walsh (2015), for agents whose low value is 0.
    """

    title = "Balanced-Like"
    guarantees = ("like-ef1", "like-mms")
    counters: ClassVar[Mapping[str, str]] = {
        "liked": "Liked goods held: those that the agent values above 0."
    }
    pseudocode = (
        Line("Find who likes the good: who values it above 0."),
        Line("Give it to the one of them with the fewest liked goods;", "fewest"),
        Line("in a tie, to the first listed.", "tie", 1),
        Line("If nobody likes it, give it to the first agent.", "unliked"),
    )

    def start(self) -> None:
        self.liked = [0] * self.n

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        keen = [i for i, value in enumerate(good.values) if value]
        if not keen:
            return Decision(0, "unliked")
        fewest = min(self.liked[i] for i in keen)
        tied = tuple(i for i in keen if self.liked[i] == fewest)
        self.liked[tied[0]] += 1
        facts = {"likers": len(keen), "fewest": fewest, "tied": tied}
        return Decision(tied[0], "tie" if len(tied) > 1 else "fewest", facts)

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.liked[recipient] += good.values[recipient] > 0

    def state(self) -> Mapping[str, Sequence[int]]:
        return {"liked": self.liked}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        name, facts = names[decision.recipient], decision.facts
        if decision.rule == "unliked":
            return f"It is worth 0 to everyone, so it goes to {name}, who is listed first."
        if facts["likers"] == 1:
            return f"Only {name} values it above 0, and gets it."
        among, held = "Of those who value it above 0", counted(facts["fewest"], "liked good")
        if decision.rule == "fewest":
            return f"{among}, {name} holds the fewest, {held}, and gets it."
        return (
            f"{among}, {listed([names[i] for i in facts['tied']])} hold the fewest, {held} each, "
            f"so it goes to {name}, who is listed first."
        )

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        counts = "counts" if good.values[decision.recipient] else "does not count"
        return f"It {counts} as a liked good for {names[decision.recipient]}."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        return ("fewest", "tie") if decision.rule == "tie" else (decision.rule,)

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        return Panel("Of those who value the good above 0, the smallest count gets it.")
