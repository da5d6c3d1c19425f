"""Algorithm 3 of the paper: any number of agents, n − 1 goods of foresight."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import ClassVar

import networkx as nx

from fairviz.allocators.base import Allocator, Arrival, Block, Decision, Line, Panel
from fairviz.allocators.matching import priority_matching
from fairviz.allocators.registry import register
from fairviz.base.wording import listed


@register("priority-matching")
class PriorityMatching(Allocator):
    """Sees n − 1 goods ahead. Matches each round of n goods, favouring the envious."""

    title = "Priority-Matching"
    guarantees = (
        "ef2", "round-ef1", "round-mms", "round-acyclic", "round-envy", "half-ef1",
        "rich-ef", "rich-ef1", "rich-prop",
    )  # fmt: skip
    counters: ClassVar[Mapping[str, str]] = {
        "place": "Place in this round's order. An agent comes before everyone it envies."
    }
    pseudocode = (
        Line("If the good opens a round of n goods:", "matched"),
        Line("line the agents up, each before all whom it envies;", "matched", 1),
        Line("weigh the k-th in line (1 + 1/(2n))^(n − k), twice for a high good;", "matched", 1),
        Line("match agents to the round's goods for the most weight;", "matched", 1),
        Line("give this good away and promise the rest.", "matched", 1),
        Line("Otherwise keep the promise.", "promised"),
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return n - 1

    def start(self) -> None:
        self.highs_in = [[0] * self.n for _ in range(self.n)]  # [bundle][as seen by]
        self.order = tuple(range(self.n))
        self.owners: tuple[int, ...] = ()

    def envy_graph(self) -> "nx.DiGraph[int]":
        # Between rounds all bundles are the same size, so the one with more high goods is better.
        graph: nx.DiGraph[int] = nx.DiGraph()
        graph.add_nodes_from(range(self.n))
        graph.add_edges_from(
            (i, j)
            for j, bundle in enumerate(self.highs_in)
            for i, highs in enumerate(bundle)
            if highs > self.highs_in[i][i]
        )
        return graph

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        position = (good.t - 1) % self.n
        if position == 0:
            self.order = tuple(nx.lexicographical_topological_sort(self.envy_graph()))
            self.owners = priority_matching(self.order, [each.high for each in (good, *preview)])

        owner = self.owners[position]
        for i, high in enumerate(good.high):
            self.highs_in[owner][i] += high
        rule = "promised" if position else "matched"
        return Decision(owner, rule, {"order": self.order, "owners": self.owners})

    def state(self) -> Mapping[str, Sequence[int]]:
        places = [0] * self.n
        for place, agent in enumerate(self.order, 1):
            places[agent] = place
        return {"place": places}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        agent, order, owners = decision.recipient, decision.facts["order"], decision.facts["owners"]
        first = good.t - (good.t - 1) % len(names)
        weight = _weights(len(names))[order.index(agent)][good.high[agent]]
        gift = f"{names[agent]} ({'high' if good.high[agent] else 'low'}, weight {weight})"
        if decision.rule == "promised":
            return f"It goes to {gift}, as promised by the matching made at good {first}."
        goods = (
            f"goods {first} to {first + len(owners) - 1}" if len(owners) > 1 else "this one good"
        )
        return (
            f"A round opens with the order {listed([names[i] for i in order])} (the envious "
            f"before the envied), and the heaviest matching of {goods} gives it to {gift}."
        )

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        rounds_done, position = divmod(good.t - 1, len(names))
        facts = decision.facts
        return Panel(
            "Agents in priority order. Cells are weights; rings are the matching.",
            block=Block(good.t - position, facts["owners"], facts["order"], _weights(len(names))),
            period=f"round {rounds_done + 1}",
        )


@lru_cache(maxsize=8)
def _weights(n: int) -> tuple[tuple[str, str], ...]:
    """The paper's low and high weight for each place in the order, for display."""

    def text(weight: Fraction) -> str:
        return f"{float(weight):g}" if 100 % weight.denominator == 0 else f"≈{float(weight):.2f}"

    lows = [(1 + Fraction(1, 2 * n)) ** (n - place) for place in range(1, n + 1)]
    return tuple((text(low), text(2 * low)) for low in lows)
