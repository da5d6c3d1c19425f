"""Algorithm 1 of the paper, with the two corrections in docs/algorithms.md."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from fairviz.allocators.base import Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.base.wording import listed


@register("deferred-priority")
class DeferredPriority(Allocator):
    """Sees no future. Each good goes to the agent that can least afford to miss it."""

    title = "Deferred-Priority"
    guarantees = ("mms-by-type", "prop-quarter", "first-goods", "goods", "high-goods", "staircase")
    counters: ClassVar[Mapping[str, str]] = {
        "H": (
            "Patience for high goods: the agent must get one before this runs out. "
            "Smallest goes first."
        ),
        "L": "Queue for low goods: the smallest goes first.",
    }
    pseudocode = (
        Line("Each agent takes 1 off H if the good is high for it, else 1 off L."),
        Line("If some active agent finds it high:", "high"),
        Line("of those, the one with the smallest H gets it;", "high", 1),
        Line("its H grows by 3n − 2, and it sits out the phase.", "high", 1),
        Line("Otherwise:", "low"),
        Line("the active agent with the smallest L gets it;", "low", 1),
        Line("its L becomes 2n + the good's number: last in the queue;", "low", 1),
        Line("in phase 0 it also sits out the phase.", "opening-low", 1),
        Line("After n goods (phase 0), or n high or n low gifts (later):", "new-phase"),
        Line("a new phase starts; all are active, every L is 2n − 1.", "new-phase", 1),
    )

    def start(self) -> None:
        self.H = [self.n] * self.n
        self.start_phase(0)

    def start_phase(self, phase: int) -> None:
        self.phase = phase
        self.L = [2 * self.n - 1] * self.n
        self.active = [True] * self.n
        self.given = {"high": 0, "low": 0}

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        n, H, L = self.n, self.H, self.L
        for i in range(n):
            if good.high[i]:
                H[i] -= 1
            else:
                L[i] -= 1
        active = tuple(i for i in range(n) if self.active[i])
        keen = tuple(i for i in active if good.high[i])
        facts = {"phase": self.phase, "active": active, "H": tuple(H), "L": tuple(L)}

        if keen:
            rule, winner = "high", min(keen, key=H.__getitem__)
            H[winner] += 3 * n - 2
            self.active[winner] = False
        else:
            rule, winner = "low", min(active, key=L.__getitem__)
            L[winner] = 2 * n + good.t
            self.active[winner] = self.phase > 0

        self.given[rule] += 1
        progress = sum(self.given.values()) if self.phase == 0 else max(self.given.values())
        if progress == n:
            self.start_phase(self.phase + 1)
        return Decision(winner, rule, {**facts, "ends_phase": progress == n})

    def state(self) -> Mapping[str, Sequence[int]]:
        return {"H": self.H, "L": self.L}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, winner, name = decision.facts, decision.recipient, names[decision.recipient]
        is_high = decision.rule == "high"
        counter = "H" if is_high else "L"
        level = facts[counter]
        rivals = [i for i in facts["active"] if i != winner and (good.high[i] or not is_high)]
        tied = [names[i] for i in rivals if level[i] == level[winner]]
        own = f"{counter} down to {level[winner]}"
        if not rivals:
            who = "active agent that finds it high" if is_high else "active agent"
            why = f"{name} is the only {who} and gets it"
        elif tied:
            why = (
                f"{listed([name, *tied])} tie, with {own}, so it goes to {name}, who is "
                "listed first"
            )
        else:
            others = [f"{level[i]} for {names[i]}" for i in sorted(rivals, key=level.__getitem__)]
            claim = "can least afford to miss it" if is_high else "is first in line for a low good"
            why = f"{name} {claim} ({own}, against {listed(others, 3)}) and gets it"

        active = set(facts["active"])
        out = [names[i] for i, high in enumerate(good.high) if high and i not in active]
        if out:
            why = f"{listed(out)} must sit out the rest of this phase; {why}"
        return why + (f", which ends phase {facts['phase']}." if facts["ends_phase"] else ".")

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        rules = [decision.rule]
        if decision.rule == "low" and decision.facts["phase"] == 0:
            rules.append("opening-low")
        if decision.facts["ends_phase"]:
            rules.append("new-phase")
        return rules

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        facts = decision.facts
        counter = "H" if decision.rule == "high" else "L"
        out = set(range(len(names))) - set(facts["active"])
        if decision.rule == "high" or facts["phase"] == 0:
            out.add(decision.recipient)
        caption = "Greyed agents sit out until the phase ends." if out else "Everyone is active."
        if facts["ends_phase"]:
            out.clear()
            caption = f"Phase {facts['phase']} ends: everyone is active again and every L is reset."
        return Panel(
            caption, {counter: facts[counter]}, sorted(out), period=f"phase {facts['phase']}"
        )
