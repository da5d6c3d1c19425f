"""A baseline that does what looks fairest now."""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from fairviz.allocators.base import Allocator, Arrival, Decision, Line
from fairviz.allocators.registry import register
from fairviz.base.exact import value_text
from fairviz.base.integers import Integers, integers, times


@register("greedy-least-envy")
class GreedyLeastEnvy(Allocator):
    """Each good goes where it leaves the largest envy (in true value) smallest.

    Ties go to the agent with the fewest goods, then to the first.
    """

    pseudocode = (
        Line("For each agent, imagine giving it the good, and find the largest envy left."),
        Line("Give the good where that envy is smallest."),
        Line("In a tie, prefer fewer goods held, then the first agent.", "tie"),
    )

    def start(self) -> None:
        self.scale = 1
        self.envy = np.zeros((self.n, self.n), dtype=np.int64)  # [of i][towards j], times scale
        self.held = [0] * self.n

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        values = self.in_scale(good)
        envy, scale = self.envy, self.scale
        towards_recipient = envy + values[:, None]
        np.fill_diagonal(towards_recipient, 0)
        largest = envy.max(axis=1)
        of_others = np.full(self.n, largest.max(), dtype=envy.dtype)
        of_others[largest.argmax()] = np.delete(largest, largest.argmax()).max(initial=0)
        left = np.maximum.reduce(
            [towards_recipient.max(axis=0), largest - values, of_others]
        ).tolist()

        winner = min(range(self.n), key=lambda j: (left[j], self.held[j]))
        self.give(values, winner)
        facts = {
            "envy": Fraction(left[winner], scale),
            "next_best": Fraction(sorted(left)[min(1, self.n - 1)], scale),
        }
        return Decision(winner, "tie" if left.count(left[winner]) > 1 else "least-envy", facts)

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.give(self.in_scale(good), recipient)

    def in_scale(self, good: Arrival) -> Integers:
        """The good's values as whole numbers, with `envy` brought to the same scale."""
        scale = math.lcm(self.scale, *(value.denominator for value in good.values))
        values = integers([value.numerator * (scale // value.denominator) for value in good.values])
        # Adding to zeros of the values' type widens the matrix when the values need it.
        self.envy = times(self.envy, scale // self.scale) + np.zeros_like(values)
        self.scale = scale
        return values

    def give(self, values: Integers, winner: int) -> None:
        self.envy[:, winner] += values
        self.envy[winner] -= values[winner]
        self.held[winner] += 1

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        name, facts = names[decision.recipient], decision.facts
        envy = value_text(facts["envy"])
        if len(names) == 1:
            return f"{name} is the only agent and gets it."
        if decision.rule == "tie":
            return (
                f"Several choices leave the largest envy at {envy}; "
                f"of those, {name} is the first with the fewest goods and gets it."
            )
        return (
            f"It goes to {name}: the largest envy is then {envy}, "
            f"and any other choice would leave at least {value_text(facts['next_best'])}."
        )
