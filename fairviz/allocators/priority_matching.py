"""Implements Algorithm 3 of the paper, for any number of agents with n − 1 goods of foresight."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, ClassVar

from fairviz.allocators.base import OVERRIDE, Allocator, Arrival, Block, Decision, Line, Panel
from fairviz.allocators.matching import envious_first, priority_matching
from fairviz.allocators.registry import register
from fairviz.allocators.settings import Setting

_FEW_AGENTS = 3


def _pseudocode(
    order: str = ", each before all whom it envies", high: str = "twice for a high good"
) -> tuple[Line, ...]:
    return (
        Line("If the good opens a round of n goods:", "opens"),
        Line(f"line the agents up{order};", "opens", 1),
        Line(f"weigh the k-th in line (1 + 1/(2n))^(n − k), {high};", "opens", 1),
        Line("match agents to the round's goods for the most weight;", "matched", 1),
        Line("give this good away and promise the rest.", "matched", 1),
        Line("Otherwise keep the promise.", "promised"),
    )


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
    pseudocode = _pseudocode()

    envy_order = Setting(
        "envy-order",
        "Envy sets the order",
        "Each round, an agent lines up before those it envies; otherwise all stay as listed.",
        True,
    )
    double_high = Setting(
        "double-high",
        "High goods weigh double",
        "The matching counts a good twice for an agent that finds it high; otherwise once.",
        True,
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return n - 1

    def start(self) -> None:
        self.highs_in = [[0] * self.n for _ in range(self.n)]  # [bundle][as seen by]
        self.sizes = [0] * self.n
        self.order = tuple(range(self.n))
        self.has_cycle = False
        self.owners: tuple[int, ...] = ()
        self.matched_at = 0

    def envied_by(self, i: int) -> list[int]:
        agent, highs = self.agents[i], [bundle[i] for bundle in self.highs_in]
        # Bundles differ in size only after an override. Until then, more high goods is better.
        worth: Sequence[int | Fraction] = highs
        if min(self.sizes) < max(self.sizes):
            worth = [
                high * agent.high + (size - high) * agent.low
                for high, size in zip(highs, self.sizes, strict=True)
            ]
        return [j for j in range(self.n) if worth[j] > worth[i]]

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        position = (good.t - 1) % self.n
        if position == 0:
            self.line_up()
            self.owners, self.matched_at = self.match(self.order, (good, *preview)), good.t
        owner = self.owners[position]
        return Decision(owner, "promised" if position else "matched", self.give(good, owner))

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any]:
        position = (good.t - 1) % self.n
        if position == 0:
            self.line_up()
        served = (*self.owners[:position], recipient)
        waiting = [agent for agent in self.order if agent not in served]
        rest = preview[: self.n - len(served)]
        self.owners, self.matched_at = served + self.match(waiting, rest), good.t
        return {**self.give(good, recipient), "opens": position == 0}

    def line_up(self) -> None:
        if self.n > 1 and self.envy_order:
            self.order, self.has_cycle = envious_first([*map(self.envied_by, range(self.n))])

    def match(self, order: Sequence[int], goods: Sequence[Arrival]) -> tuple[int, ...]:
        """Picks an owner for each good, among the agents in `order`."""
        if not goods:
            return ()
        highs = tuple([good.high for good in goods])
        # A few agents have many rounds, but few kinds of round.
        solve = _remembered_owners if self.n <= _FEW_AGENTS else _owners
        return solve(tuple(order), highs, bool(self.double_high))

    def give(self, good: Arrival, owner: int) -> Mapping[str, Any]:
        self.sizes[owner] += 1
        for i, high in enumerate(good.high):
            self.highs_in[owner][i] += high
        return {
            "order": self.order,
            "owners": self.owners,
            "matched_at": self.matched_at,
            "has_cycle": self.has_cycle,
        }

    def state(self) -> Mapping[str, Sequence[int]]:
        places = [0] * self.n
        for place, agent in enumerate(self.order, 1):
            places[agent] = place
        return {"place": places}

    @classmethod
    def is_on(cls, switch: str) -> bool:
        return bool(cls.chosen_settings.get(switch, True))

    @classmethod
    def reworded(cls) -> Mapping[str, object]:
        high = "twice for a high good" if cls.is_on("double-high") else "whatever the good"
        if cls.is_on("envy-order"):
            order = ", each before all whom it envies (in a cycle, the first-listed goes next)"
            place = "An agent comes before everyone it envies, unless envy forms a cycle."
            aim = "favouring the envious"
        else:
            order, place, aim = " as they are listed", "It never changes.", "ignoring envy"
        if not cls.is_on("double-high"):
            aim = "ignoring which are high"
        return {
            "summary": f"Sees n − 1 goods ahead. Matches each round of n goods, {aim}.",
            "counters": {"place": f"Place in this round's order. {place}"},
            "pseudocode": _pseudocode(order, high),
        }

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, name = decision.facts, names[decision.recipient]
        first, count = facts["matched_at"], len(facts["owners"])
        if decision.rule == "promised":
            return f"It goes to {name}, as promised at good {first}."
        goods = f"Goods {first} to {first + count - 1} are shared out together"
        if count == 1:
            goods = "It is a round by itself"
        favour = (
            "favouring the envious" if cls.is_on("envy-order") else "favouring the first listed"
        )
        if facts["has_cycle"]:
            favour = "favouring the envious where possible, as envy forms a cycle"
        if not cls.is_on("double-high") and count == len(names) > 1:
            favour = "in the order that the agents are listed, as values play no part"
        if len(names) == 1:
            return f"{name} is the only agent and gets it."
        return f"{goods}, {favour}. {name} gets this one."

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        if len(decision.facts["owners"]) == (good.t - 1) % len(names) + 1:
            return ""
        return "The rest of the round is matched again, among those with no good from it yet."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        opens = decision.rule == "matched" or decision.facts.get("opens")
        return (decision.rule, "opens") if opens else (decision.rule,)

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        rounds_done, position = divmod(good.t - 1, len(names))
        facts, weights = decision.facts, _weights(len(names), cls.is_on("double-high"))
        is_as_matched = facts["matched_at"] == good.t - position and decision.rule != OVERRIDE
        rings = "are the matching" if is_as_matched else "show who gets each good"
        return Panel(
            f"Agents in priority order. Cells are weights; rings {rings}.",
            block=Block(good.t - position, facts["owners"], facts["order"], weights),
            period=f"round {rounds_done + 1}",
        )


def _owners(
    order: tuple[int, ...], highs: tuple[tuple[bool, ...], ...], double_high: bool
) -> tuple[int, ...]:
    agents = sorted(order)
    index = {agent: k for k, agent in enumerate(agents)}
    doubled = [[double_high and high[i] for i in agents] for high in highs]
    return tuple(agents[k] for k in priority_matching([index[i] for i in order], doubled))


_remembered_owners = lru_cache(maxsize=4096)(_owners)


def weight_text(weight: Fraction) -> str:
    return f"{float(weight):g}" if 100 % weight.denominator == 0 else f"≈{float(weight):.2f}"


@lru_cache(maxsize=8)
def _weights(n: int, double_high: bool = True) -> tuple[tuple[str, str], ...]:
    """Returns the paper's low and high weight for each place in the order, for display."""
    lows = [(1 + Fraction(1, 2 * n)) ** (n - place) for place in range(1, n + 1)]
    return tuple((weight_text(low), weight_text(2 * low if double_high else low)) for low in lows)
