"""Implements Envy-Balancing, the rule of He, Procaccia, Psomas and Zeng (IJCAI 2019)."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any

from fairviz.allocators.base import (
    OVERRIDE,
    WHOLE_STREAM,
    Allocator,
    Arrival,
    Decision,
    Line,
    Panel,
)
from fairviz.allocators.registry import register
from fairviz.allocators.two_agents import (
    Exact,
    int_if_whole,
    lead_text,
    leads_text,
    refusal_unless_two,
)

Leads = tuple[Exact, Exact]


def _drafted(leads: Leads, good: Arrival) -> tuple[int, Leads]:
    """Returns whom the draft gives the good to, and the leads that it leaves."""
    first, second = map(int_if_whole, good.values)
    if leads[1] < 0:
        return 1, (leads[0] - first, leads[1] + second)
    return 0, (leads[0] + first, leads[1] - second)


def _block(goods: Iterable[Arrival]) -> tuple[int, bool]:
    """Returns the last good of the block that these open, and whether its bundles are exchanged."""
    leads: Leads = (0, 0)
    for good in goods:
        _, leads = _drafted(leads, good)
        if (leads[0] < 0) == (leads[1] < 0):
            return good.t, leads[0] < 0
    return good.t, False


@register("envy-balancing")
class EnvyBalancing(Allocator):
    """Two agents, any values, the whole stream known. Keeps EF1 by planning envy-free blocks.

    From He, Procaccia, Psomas and Zeng (2019).
    """

    title = "Envy-Balancing"
    guarantees = ("balancing-ef1", "ef1-mms")
    pseudocode = (
        Line("Draft a block ahead, counting only its own goods:"),
        Line("a good is for the second agent if that one is behind,", "second", 1),
        Line("and otherwise for the first;", "first", 1),
        Line("once both are behind, exchange the block's bundles;", "exchanged", 1),
        Line("once neither is, the block ends.", "ends", 1),
        Line("Give each good as planned."),
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return WHOLE_STREAM

    @classmethod
    def refusal(cls, n: int) -> str | None:
        return refusal_unless_two(cls.title, n)

    def start(self) -> None:
        self.block, self.last, self.is_exchanged = 0, 0, False
        self.leads: Leads = (0, 0)

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        # Looking ahead only to the block's end, and only once, keeps the time linear.
        if opens := good.t > self.last:
            self.block, self.leads = self.block + 1, (0, 0)
            self.last, self.is_exchanged = _block(chain([good], preview))
        before = self.leads
        drafted, self.leads = _drafted(before, good)
        facts = {
            "block": self.block,
            "opens": opens,
            "last": self.last,
            "exchanged": self.is_exchanged,
            "ends": (self.leads[0] < 0) == (self.leads[1] < 0),
            "leads_before": before,
            "leads": self.leads,
        }
        return Decision(drafted ^ self.is_exchanged, ("first", "second")[drafted], facts)

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any]:
        return self.choose(good, preview).facts

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, name = decision.facts, names[decision.recipient]
        drafted = decision.recipient ^ facts["exchanged"]
        if facts["opens"]:
            why = f"It opens a block of goods, so it is pencilled in for {names[0]}, listed first"
        else:
            behind = lead_text(facts["leads_before"][drafted])
            why = f"It is pencilled in for {names[drafted]}, who is {behind} in this block"
        if not facts["exchanged"]:
            return f"{why}. That stands, and {name} gets it."
        return (
            f"{why}. But after good {facts['last']} both would be behind, so the block's bundles "
            f"are exchanged, and {name} gets it."
        )

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return "The plan for the other goods stands."

    @classmethod
    def foretell(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts = decision.facts
        if not facts["ends"]:
            return ""
        leads = [-lead if facts["exchanged"] else lead for lead in facts["leads"]]
        return f"The block ends: as planned, {leads_text(leads, names, 'is')} on its goods."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        if decision.rule == OVERRIDE:
            return ()
        return (decision.rule, *(rule for rule in ("exchanged", "ends") if decision.facts[rule]))

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        return Panel(
            "Behind: valuing the other's part of the block above one's own.",
            period=f"block {decision.facts['block']}",
        )
