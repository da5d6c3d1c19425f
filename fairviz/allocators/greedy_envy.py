"""Implements a baseline that does what looks fairest now."""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from fairviz.allocators.base import Allocator, Arrival, Decision, Line
from fairviz.allocators.registry import register
from fairviz.base.exact import value_text
from fairviz.base.integers import Integers, times, type_for

_NONE = Fraction(0)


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
        self.dearest = math.ceil(max(agent.high for agent in self.agents))
        self.held = [0] * self.n

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        if self.n == 1:
            return Decision(0, "least-envy", {"envy": _NONE, "next_best": _NONE})
        values = self.in_scale(good)
        left = self.envy_left(values)
        least, next_best = sorted(left)[:2]
        winner = min((j for j in range(self.n) if left[j] == least), key=self.held.__getitem__)
        self.give(values, winner)
        facts = {"envy": Fraction(least, self.scale), "next_best": Fraction(next_best, self.scale)}
        return Decision(winner, "tie" if next_best == least else "least-envy", facts)

    def envy_left(self, values: Integers) -> list[int]:
        """Returns, for each agent, the largest envy that anyone would have if it got the good."""
        towards = self.envy + values[:, None]
        towards.flat[:: self.n + 1] = 0  # Nobody envies itself.
        largest = self.envy.max(axis=1).tolist()
        second, first = sorted(largest)[-2:]
        # The envy towards the recipient, its own, and that of the others as it was.
        return [
            max(envied, own - value, second if own == first else first)
            for envied, own, value in zip(
                towards.max(axis=0).tolist(), largest, values.tolist(), strict=True
            )
        ]

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.give(self.in_scale(good), recipient)

    def in_scale(self, good: Arrival) -> Integers:
        """Returns the good's values as whole numbers, and brings `envy` to the same scale."""
        ratios = [value.as_integer_ratio() for value in good.values]
        scale = math.lcm(self.scale, *[bottom for _, bottom in ratios])
        values = [top * (scale // bottom) for top, bottom in ratios]
        if scale != self.scale:
            self.envy, self.scale = times(self.envy, scale // self.scale), scale
        largest_possible = good.t * self.dearest * scale
        self.envy = self.envy.astype(type_for(largest_possible), copy=False)
        return np.array(values, dtype=self.envy.dtype)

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
            f"Giving it to {name} keeps the largest envy lowest: {envy}, "
            f"against {value_text(facts['next_best'])} for the next best choice."
        )
