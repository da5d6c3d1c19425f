"""Implements Algorithm 2 of the paper, for two agents with one good of foresight."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from fairviz.allocators.base import OVERRIDE, Allocator, Arrival, Block, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.allocators.settings import Setting

# Who takes the first good of a pair. The key is how agent 0, then agent 1, sees the two goods.
# None marks a contested pair: both want the same good, and only that one.
FIRST_GOES_TO = {
    ("LL", "LL"): 0, ("LH", "LL"): 1,    ("HL", "LL"): 0,    ("HH", "LL"): 0,
    ("LL", "LH"): 0, ("LH", "LH"): None, ("HL", "LH"): 0,    ("HH", "LH"): 0,
    ("LL", "HL"): 1, ("LH", "HL"): 1,    ("HL", "HL"): None, ("HH", "HL"): 1,
    ("LL", "HH"): 1, ("LH", "HH"): 1,    ("HL", "HH"): 0,    ("HH", "HH"): 0,
}  # fmt: skip


def _pseudocode(contested: str) -> tuple[Line, ...]:
    return (
        Line("If the good opens a pair, look at it and the next (low, if none follows):", "opens"),
        Line("if both agents want the same one and only that:", "contested", 1),
        Line(contested, "contested", 2),
        Line("otherwise:", "table", 1),
        Line("split them so that nobody takes a low one and misses a high one;", "table", 2),
        Line("give this good away and promise the next, if any.", "gives", 1),
        Line("If it closes a pair, keep the promise.", "promised"),
    )


@register("naive-matching")
class NaiveMatching(Allocator):
    """Two agents, one good of foresight. Splits each pair, taking turns at contested pairs."""

    title = "Naive-Matching"
    guarantees = (
        "ef2", "round-ef1", "round-sizes", "ctr-envy", "rich-ef", "rich-ef1", "rich-prop-pair",
    )  # fmt: skip
    counters: ClassVar[Mapping[str, str]] = {
        "won": "Contested pairs won: those in which both agents want the same good, and only that."
    }
    pseudocode = _pseudocode("the agent whose turn it is takes it; the turn passes;")

    alternate = Setting(
        "alternate",
        "Turns alternate",
        "Whoever loses a contested pair wins the next; otherwise the first agent wins them all.",
        True,
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return 1

    @classmethod
    def refusal(cls, n: int) -> str | None:
        if n == 2:
            return None
        return (
            f"Naive-Matching splits pairs of goods between exactly 2 agents, and here there "
            f"{'is 1' if n == 1 else f'are {n}'}; Priority-Matching does that for any number"
        )

    def start(self) -> None:
        self.ctr = 0
        self.won = [0, 0]
        self.owners: tuple[int, ...] = ()
        self.is_contested = False

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        if good.t % 2 == 0:
            return Decision(self.owners[1], "promised", self.close_pair())

        seen = _pair_as_seen(good, preview)
        rule, first = "table", FIRST_GOES_TO[seen]
        if first is None:
            rule, first = "contested", self.ctr if good.high[0] else 1 - self.ctr
        return Decision(first, rule, self.open_pair(good, preview, seen, first))

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any]:
        if good.t % 2:
            facts = self.open_pair(good, preview, _pair_as_seen(good, preview), recipient)
            return {**facts, "contested": self.is_contested}
        if changes_winner := self.is_contested and good.high[0]:
            self.won[1 - recipient] -= 1
            self.win(recipient)
        self.owners = (self.owners[0], recipient)
        return {**self.close_pair(), "contested": changes_winner}

    def open_pair(
        self, good: Arrival, preview: Sequence[Arrival], seen: tuple[str, str], first: int
    ) -> Mapping[str, Any]:
        self.is_contested = FIRST_GOES_TO[seen] is None
        if self.is_contested:
            self.win(first if good.high[0] else 1 - first)
        self.owners = (first, 1 - first) if preview else (first,)
        return {"owners": self.owners, "ctr": self.ctr, "block": seen}

    def close_pair(self) -> Mapping[str, Any]:
        self.is_contested = False
        return {"owners": self.owners, "ctr": self.ctr}

    def win(self, winner: int) -> None:
        self.won[winner] += 1
        if self.alternate:
            self.ctr = 1 - winner

    def state(self) -> Mapping[str, Sequence[int]]:
        return {"won": self.won}

    @classmethod
    def turns_alternate(cls) -> bool:
        return bool(cls.chosen_settings.get("alternate", True))

    @classmethod
    def reworded(cls) -> Mapping[str, object]:
        if cls.turns_alternate():
            return {}
        return {
            "summary": (
                "Two agents, one good of foresight. Splits each pair; the first agent wins the "
                "contested ones."
            ),
            "pseudocode": _pseudocode("the first agent takes it;"),
        }

    @classmethod
    def check_arguments(
        cls, n: int, decisions: Sequence[Decision]
    ) -> Mapping[str, Mapping[str, Any]]:
        return {"ctr-envy": {"turns": [0, *(each.facts["ctr"] for each in decisions[1::2])]}}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        name = names[decision.recipient]
        if decision.rule == "promised":
            other = names[decision.facts["owners"][0]]
            return f"It goes to {name}, as promised when {other} took good {good.t - 1}."
        has_next = len(decision.facts["owners"]) == 2
        opening = "" if has_next else "No good follows, so the missing one counts as low. "
        if decision.rule == "table" and not has_next:
            return f"{opening}This good is not contested, and {name} gets it."
        if decision.rule == "table":
            # Not "no envy": between rounded values, two goods of one kind can still differ.
            return (
                "Nobody need take a low good and miss a high one in this pair: "
                f"{name} gets this one."
            )
        wanted = good.t if good.high[0] else good.t + 1
        if not cls.turns_alternate():
            why = f"turns do not alternate, so {name} always {'wins' if good.high[0] else 'loses'}"
        elif good.high[0]:
            why = f"it is {name}'s turn to win"
        else:
            why = f"it is {name}'s turn to give way"
        return f"{opening}Both want only good {wanted}, and {why}: {name} gets this one."

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        name = names[decision.recipient]
        if good.t % 2 == 0:
            text = f"The promise is broken, and {name} has both goods of the pair."
        else:
            text = "The pair is split the other way." if len(decision.facts["owners"]) == 2 else ""
        if decision.facts["contested"]:
            outcome = "won" if good.high[0] else "lost"
            text += f" It counts as a contested pair that {name} {outcome}."
        return text.strip()

    @classmethod
    def foretell(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, sentences = decision.facts, []
        if good.t % 2 and len(facts["owners"]) == 2:
            sentences.append(f"{names[facts['owners'][1]]} is promised good {good.t + 1}.")
        if good.t % 2 == 0 or decision.rule == "contested" or facts.get("contested"):
            sentences.append(f"{names[facts['ctr']]} is due to win the next contested pair.")
        return " ".join(sentences)

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        if decision.rule == OVERRIDE:
            return ("opens",) if "block" in decision.facts else ()
        return ("promised",) if decision.rule == "promised" else ("opens", decision.rule, "gives")

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        pair = (good.t + 1) // 2
        wins = "they take turns to win" if cls.turns_alternate() else "the first-listed wins"
        return Panel(
            f"When both want the same good of a pair, and only that, {wins}.",
            block=Block(2 * pair - 1, decision.facts["owners"], order=(0, 1)),
            period=f"pair {pair}",
        )


def _pair_as_seen(good: Arrival, preview: Sequence[Arrival]) -> tuple[str, str]:
    now, then = good.high, preview[0].high if preview else (False, False)
    return "LH"[now[0]] + "LH"[then[0]], "LH"[now[1]] + "LH"[then[1]]
