"""Implements a baseline that cares for the total and not at all for fairness."""

from collections.abc import Sequence

from fairviz.allocators.base import Allocator, Arrival, Decision, Line
from fairviz.allocators.registry import register
from fairviz.base.exact import value_text
from fairviz.base.wording import listed


@register("greedy-welfare")
class GreedyWelfare(Allocator):
    """Each good goes to the agent with the largest true value for it; ties go to the first."""

    pseudocode = (
        Line("Find the largest value that anyone has for the good."),
        Line("Give it to the first agent with that value."),
    )

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        most = max(good.values)
        return Decision(good.values.index(most), "largest-value", {"value": most})

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        """Does nothing: this algorithm remembers nothing, so no later decision changes."""

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        name, most = names[decision.recipient], decision.facts["value"]
        tied = [names[i] for i, value in enumerate(good.values) if value == most]
        if len(tied) == 1:
            return f"{name} values it most, at {value_text(most)}, and gets it."
        return (
            f"{listed(tied)} value it most, at {value_text(most)}; {name} is listed first "
            "and gets it."
        )
