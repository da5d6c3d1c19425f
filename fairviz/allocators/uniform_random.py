"""Implements a baseline that leaves it to chance."""

import random
from collections.abc import Sequence

from fairviz.allocators.base import Allocator, Arrival, Decision, Line
from fairviz.allocators.registry import register


@register("uniform-random")
class UniformRandom(Allocator):
    """Each good goes to an agent drawn uniformly at random. A seed fixes the draws."""

    deterministic = False
    pseudocode = (
        Line("Draw one of the n agents, each as likely as the next, and give it the good."),
    )

    def start(self) -> None:
        # Python's own seed 0 happens to pass over the first of four agents 24 times running.
        self.draws = random.Random(f"fairviz {self.seed}")

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        # random() is the one method whose sequence Python promises to keep, so links replay.
        return Decision(int(self.draws.random() * self.n), "draw", {"seed": self.seed})

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.draws.random()  # Spent all the same, so that later goods keep their draws.

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return f"The draw (seed {decision.facts['seed']}) falls on {names[decision.recipient]}."
