"""Implements Pair-Splitting, which keeps EF1 for two agents whenever any fixed foresight can.

The *picker* has first pick of a pair, and the other agent is its *partner*. docs/foresight.md has
the proof, and the least leads that each mode stands for.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from fairviz.allocators.base import Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.allocators.two_agents import Exact, int_if_whole, leads_text, refusal_unless_two
from fairviz.proofs.regions import least_foresight
from fairviz.streams.stream import Agent, Stream

EVEN, OWED, TIPPED = "even", "owed", "tipped"
PLAIN = "plain"
"""This is the only mode if the partner's low value is 0, or equals its high one."""

Highs = Sequence[bool]


def _ratio(agent: Agent) -> Fraction | None:
    return agent.high / agent.low if agent.low else None


def roles(agents: Sequence[Agent]) -> tuple[int, str]:
    """Returns the picker, and the mode to start in."""
    first, second = map(_ratio, agents)
    if first is None or first == 1:
        return 1, PLAIN
    if second is None or second == 1:
        return 0, PLAIN
    return int(second >= first), EVEN


@register("pair-splitting")
class PairSplitting(Allocator):
    """Two agents, one good of foresight. Keeps EF1 by splitting pairs and repaying the loser."""

    title = "Pair-Splitting"
    guarantees = ("splitting-ef1", "splitting-mms")
    pseudocode = (
        Line("The picker has the larger high ÷ low. The other is its partner.", "roles"),
        Line("A promised good goes as promised.", "promised"),
        Line("Even: split this good and the next, the picker first;", "split"),
        Line("→ owed, if both wanted only the same one.", "split", 1),
        Line("Owed: a good high for the partner goes to the partner;", "repay"),
        Line("→ tipped if it is high for both, or else even.", "repay", 1),
        Line("Split any other with the next, the partner first;", "wait", 1),
        Line("→ even, if the partner gets a high one.", "wait", 1),
        Line("Tipped: a good high only for the partner goes to the partner,", "lend"),
        Line("and the next is promised to the picker.", "lend", 1),
        Line("Any other goes to the picker;", "return", 1),
        Line("→ owed if it is high for both, or else even.", "return", 1),
        Line("But an agent with low = 0 or low = high is the partner, and then:", PLAIN),
        Line("a low good of the partner's goes to the picker;", "worthless", 1),
        Line("the rest go in pairs: the picker takes the first if it is high.", "opens", 1),
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return 1

    @classmethod
    def refusal(cls, n: int) -> str | None:
        return refusal_unless_two(cls.title, n)

    @classmethod
    def refusal_of_values(cls, stream: Stream) -> str | None:
        if least_foresight(*map(_ratio, stream.agents)) is not None:
            return None
        return (
            "Pair-Splitting does not apply when both agents' high values are above their low ones "
            "but less than twice them. There, no fixed foresight keeps EF1 (our result: "
            "unrefereed, and it may not be new)"
        )

    def start(self) -> None:
        self.picker, self.mode = roles(self.agents)
        self.partner = 1 - self.picker
        self.promised: int | None = None
        self.leads: tuple[Exact, Exact] = (0, 0)
        """These are shown, and decide nothing unless a choice is overridden."""

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        mode = self.mode
        rule, to = self.decide(good.high, preview[0].high if preview else (False, False))
        return Decision(to, rule, self.record(good, preview, to, mode))

    def decide(self, now: Highs, then: Highs) -> tuple[str, int]:
        """Returns the rule and the recipient, and moves to the next mode."""
        picker, partner = self.picker, self.partner
        if self.mode == PLAIN and not now[partner]:
            return "worthless", picker
        if self.promised is not None:
            to, self.promised = self.promised, None
            return "promised", to
        if self.mode == PLAIN:
            return "opens", self.open_pair(picker if now[picker] else partner)

        if self.mode == EVEN:
            is_contested = now[0] == now[1] != then[0] == then[1]
            self.mode = OWED if is_contested else EVEN
            return "split", self.split(now, then, picker)
        if self.mode == OWED and now[partner]:
            self.mode = TIPPED if now[picker] else EVEN
            return "repay", partner
        if self.mode == OWED:
            self.mode = EVEN if then[partner] else OWED
            return "wait", self.split(now, then, partner)
        if now[partner] and not now[picker]:
            return "lend", self.open_pair(partner)
        self.mode = OWED if now[partner] else EVEN
        return "return", picker

    def split(self, now: Highs, then: Highs, first: int) -> int:
        """Lets `first` take the good it prefers. If it has no preference, the other chooses."""
        for agent in (first, 1 - first):
            if now[agent] != then[agent]:
                return self.open_pair(agent if now[agent] else 1 - agent)
        return self.open_pair(self.partner)

    def open_pair(self, to: int) -> int:
        self.promised = 1 - to
        return to

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any]:
        facts = self.record(good, preview, recipient, self.mode)
        if self.mode != PLAIN:
            behind = self.leads[self.partner] < 0, self.leads[self.picker] < 0
            self.mode = {(True, False): OWED, (False, True): TIPPED}.get(behind, EVEN)
            self.promised = None
        elif good.high[self.partner]:
            self.promised = 1 - recipient if self.promised is None else None
        return {**facts, "next_mode": self.mode, "promised": self.promised}

    def record(
        self, good: Arrival, preview: Sequence[Arrival], to: int, mode: str
    ) -> Mapping[str, Any]:
        """Counts the good in the leads, and returns the facts of the step."""
        (a, b), (to_a, to_b) = self.leads, map(int_if_whole, good.values)
        self.leads = (a - to_a, b + to_b) if to else (a + to_a, b - to_b)
        return {
            "picker": self.picker,
            "mode": mode,
            "next_mode": self.mode,
            "next_good": preview[0].high if preview else None,
            "promised": self.promised,
            "leads": self.leads,
        }

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, name = decision.facts, names[decision.recipient]
        picker, partner = names[facts["picker"]], names[1 - facts["picker"]]
        match decision.rule:
            case "promised":
                return f"It closes a pair, and goes to {name} as promised."
            case "worthless":
                return f"It is low for {partner}, whose low value is 0, so it goes to {picker}."
            case "opens":
                kind = "high" if good.high[facts["picker"]] else "low"
                return f"It opens a pair and is {kind} for {picker}, so {name} gets it."
            case "split":
                return _split_text(decision, good, names, facts["picker"])
            case "wait":
                split = _split_text(decision, good, names, 1 - facts["picker"])
                return f"{partner} is owed a high good, and this is not one. {split}"
            case "repay":
                return f"{partner} is owed a high good, and gets this one."
            case "lend":
                return f"It is {picker}'s turn, but only {partner} finds it high, and gets it."
        return f"Things have tipped towards {partner}, so it is {picker}'s turn."

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        if decision.facts["mode"] == PLAIN:
            return "The same goods are paired as before."
        return f"It starts afresh, in the mode that fits the leads: {decision.facts['next_mode']}."

    @classmethod
    def foretell(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts = decision.facts
        if facts["promised"] is None or facts["next_good"] is None:
            return ""
        which = f"good {good.t + 1}"
        if facts["mode"] == PLAIN:
            which = f"the next good that {names[1 - facts['picker']]} finds high"
        return f"{names[facts['promised']]} is promised {which}."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        return (PLAIN, decision.rule) if decision.facts["mode"] == PLAIN else (decision.rule,)

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        facts = decision.facts
        modes = " → ".join(dict.fromkeys((facts["mode"], facts["next_mode"])))
        leads = leads_text(facts["leads"], names, "is")
        return Panel(f"Mode: {modes}. {leads}. The picker is {names[facts['picker']]}.")


def _split_text(decision: Decision, good: Arrival, names: Sequence[str], first: int) -> str:
    """Says who got the first good of a pair that was split with `first` picking, and why."""
    name, then = names[decision.recipient], decision.facts["next_good"]
    pair = f"this good and good {good.t + 1}" if then else "this good and a missing low one"
    keen = [i for i in (first, 1 - first) if good.high[i] != bool(then and then[i])]
    if not keen:
        return f"Each finds {pair} alike, and {name} gets this one."
    chooser = names[keen[0]]
    why = "picks first" if keen[0] == first else "alone has a preference"
    choice = "takes this one" if chooser == name else f"leaves this one to {name}"
    return f"Of {pair}, {chooser} {why}, and {choice}."
