"""Implements Algorithm 1 of the paper, with the two corrections in docs/algorithms.md."""

from collections.abc import Mapping, Sequence
from itertools import compress
from typing import Any, ClassVar

from fairviz.allocators.base import OVERRIDE, Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.allocators.settings import Setting
from fairviz.base.wording import listed


def _pseudocode(jump: object = "3n − 2", sit_out: bool = True) -> tuple[Line, ...]:
    agent = "active agent" if sit_out else "agent"
    sits_out = ", and it sits out the phase" if sit_out else ""
    opening = [Line("in phase 0 it also sits out the phase.", "opening-low", 1)] if sit_out else []
    return (
        Line("Each agent takes 1 off H if the good is high for it, else 1 off L.", "count"),
        Line(f"If some {agent} finds it high:", "high"),
        Line("of those, the one with the smallest H gets it;", "high", 1),
        Line(f"its H grows by {jump}{sits_out}.", "got-high", 1),
        Line("Otherwise:", "low"),
        Line(f"the {agent} with the smallest L gets it;", "low", 1),
        Line("its L becomes 2n + the good's number: last in the queue;", "got-low", 1),
        *opening,
        Line("After n goods (phase 0), or n high or n low gifts (later):", "new-phase"),
        Line("a new phase starts; all are active, every L is 2n − 1.", "new-phase", 1),
    )


def _sitting_out(facts: Mapping[str, Any], n: int) -> list[int]:
    active = facts["active"]
    return [] if len(active) == n else sorted(set(range(n)).difference(active))


@register("deferred-priority")
class DeferredPriority(Allocator):
    """Sees no future. Getting a good can make an agent sit out for a while. Of the others, the
    least patient one who finds a good high gets it; if none does, a queue decides.
    """

    title = "Deferred-Priority"
    guarantees = ("mms-by-type", "prop-quarter", "first-goods", "goods", "high-goods", "staircase")
    counters: ClassVar[Mapping[str, str]] = {
        "H": (
            "Patience for high goods: the agent must get one before this runs out. "
            "Of the active agents, the smallest goes first."
        ),
        "L": "Queue for low goods: of the active agents, the smallest goes first.",
    }
    pseudocode = _pseudocode()

    first_H = Setting(
        "start",
        "H starts at",
        "Every agent's patience for high goods before the first good; the paper's is n.",
        lambda n: n,
        most=lambda n: max(100, 10 * n),
    )
    jump = Setting(
        "jump",
        "H jumps by",
        "How much patience an agent gains when it gets a high good; the paper's is 3n − 2.",
        lambda n: 3 * n - 2,
        most=lambda n: max(100, 10 * n),
    )
    sit_out = Setting(
        "sit-out",
        "Winners sit out",
        "Whoever gets a high good, or any good in phase 0, gets no more until the phase ends.",
        True,
    )

    def start(self) -> None:
        self.H = [self.first_H] * self.n
        self.start_phase(0)

    def start_phase(self, phase: int) -> None:
        self.phase = phase
        self.L = [2 * self.n - 1] * self.n
        self.active = [True] * self.n
        self.given = {"high": 0, "low": 0}

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        active = self.count_down(good)
        if keen := [i for i in active if good.high[i]]:
            rule, winner = "high", min(keen, key=self.H.__getitem__)
        else:
            rule, winner = "low", min(active, key=self.L.__getitem__)
        return Decision(winner, rule, self.give(good, winner, active))

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any]:
        facts = self.give(good, recipient, self.count_down(good))
        return {**facts, "as_rule": "high" if good.high[recipient] else "low"}

    def count_down(self, good: Arrival) -> tuple[int, ...]:
        """Takes 1 off each agent's H or L, and returns the active agents."""
        H, L = self.H, self.L
        for i, is_high in enumerate(good.high):
            if is_high:
                H[i] -= 1
            else:
                L[i] -= 1
        return tuple(compress(range(self.n), self.active))

    def give(self, good: Arrival, winner: int, active: tuple[int, ...]) -> Mapping[str, Any]:
        """Updates the counters, and returns the facts as they stood when the winner was picked."""
        facts = {"phase": self.phase, "active": active, "H": tuple(self.H), "L": tuple(self.L)}
        if is_high := good.high[winner]:
            self.H[winner] += self.jump
        else:
            self.L[winner] = 2 * self.n + good.t
        if (is_high or self.phase == 0) and self.sit_out:
            self.active[winner] = False

        self.given["high" if is_high else "low"] += 1
        progress = sum(self.given.values()) if self.phase == 0 else max(self.given.values())
        facts["ends_phase"] = progress == self.n
        if facts["ends_phase"]:
            self.start_phase(self.phase + 1)
        return facts

    def state(self) -> Mapping[str, Sequence[int]]:
        return {"H": self.H, "L": self.L}

    @classmethod
    def winners_sit_out(cls) -> bool:
        return bool(cls.chosen_settings.get("sit-out", True))

    @classmethod
    def reworded(cls) -> Mapping[str, object]:
        patience = (
            "Patience for high goods: each that arrives takes 1 off. "
            "Of the active agents, the smallest goes first."
        )
        summary = cls.summary
        if not cls.winners_sit_out():
            summary = (
                "Sees no future. Nobody sits out. The least patient agent who finds a good high "
                "gets it; if none does, a queue decides."
            )
        jump = cls.chosen_settings.get("jump", "3n − 2")
        return {
            "summary": summary,
            "counters": {**cls.counters, "H": patience},
            "pseudocode": _pseudocode(jump, cls.winners_sit_out()),
        }

    @classmethod
    def check_arguments(
        cls, n: int, decisions: Sequence[Decision]
    ) -> Mapping[str, Mapping[str, Any]]:
        chosen = cls.chosen_settings
        return {"staircase": {"start": chosen.get("start"), "jump": chosen.get("jump")}}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, winner, name = decision.facts, decision.recipient, names[decision.recipient]
        is_high = decision.rule == "high"
        level = facts["H" if is_high else "L"]
        rivals = [i for i in facts["active"] if i != winner and (good.high[i] or not is_high)]
        out = [names[i] for i in _sitting_out(facts, len(names)) if good.high[i]]
        if tied := [names[i] for i in rivals if level[i] == level[winner]]:
            why = f"{listed([name, *tied])} tie, so it goes to {name}, who is listed first."
        elif rivals:
            claim = "can least afford to miss it" if is_high else "is first in line for a low good"
            why = f"{name} {claim}, and gets it."
        elif is_high:
            why = f"{'only' if out else 'Only'} {name} finds it high, and gets it."
        else:
            why = f"Only {name} may take it, and does."
        if not out:
            return why
        others = "Of the others, " if rivals or is_high else ""
        return f"{listed(out)} must sit out for now. {others}{why}"

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        agent, n = decision.recipient, len(names)
        if good.high[agent]:
            jump = cls.chosen_settings.get("jump", 3 * n - 2)
            return f"It counts as a high good for {names[agent]}, whose patience grows by {jump}."
        return f"It counts as a low good for {names[agent]}, who goes to the back of the queue."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        facts = decision.facts
        rule = facts.get("as_rule", decision.rule)
        rules = [decision.rule, "count", f"got-{rule}"]
        if rule == "low" and facts["phase"] == 0 and cls.winners_sit_out():
            rules.append("opening-low")
        if facts["ends_phase"]:
            rules.append("new-phase")
        return rules

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        facts, is_high = decision.facts, good.high[decision.recipient]
        counter, period = "H" if is_high else "L", f"phase {facts['phase']}"
        compared = {} if decision.rule == OVERRIDE else {counter: facts[counter]}
        if facts["ends_phase"]:
            active = "everyone is active again and " if cls.winners_sit_out() else ""
            caption = f"Phase {facts['phase']} ends: {active}every L is reset."
            return Panel(caption, compared, [], period=period)
        out = _sitting_out(facts, len(names))
        if (is_high or facts["phase"] == 0) and cls.winners_sit_out():
            out = sorted({*out, decision.recipient})
        caption = "Greyed agents sit out until the phase ends." if out else "Everyone is active."
        return Panel(caption, compared, out, period=period)
