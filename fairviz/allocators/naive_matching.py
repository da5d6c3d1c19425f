"""Algorithm 2 of the paper: two agents, one good of foresight."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from fairviz.allocators.base import Allocator, Arrival, Block, Decision, Line, Panel
from fairviz.allocators.registry import register

# Who takes the first good of a pair. The key is how agent 0, then agent 1, sees the two goods.
# None marks a contested pair: both want the same good, and only that one.
FIRST_GOES_TO = {
    ("LL", "LL"): 0, ("LH", "LL"): 1,    ("HL", "LL"): 0,    ("HH", "LL"): 0,
    ("LL", "LH"): 0, ("LH", "LH"): None, ("HL", "LH"): 0,    ("HH", "LH"): 0,
    ("LL", "HL"): 1, ("LH", "HL"): 1,    ("HL", "HL"): None, ("HH", "HL"): 1,
    ("LL", "HH"): 1, ("LH", "HH"): 1,    ("HL", "HH"): 0,    ("HH", "HH"): 0,
}  # fmt: skip


@register("naive-matching")
class NaiveMatching(Allocator):
    """Two agents, one good of foresight. Splits each pair, taking turns at contested pairs."""

    title = "Naive-Matching"
    guarantees = (
        "ef2", "round-ef1", "round-sizes", "ctr-envy", "rich-ef", "rich-ef1", "rich-prop-pair",
    )  # fmt: skip
    counters: ClassVar[Mapping[str, str]] = {
        "won": "Contested pairs won. ctr is 1 while the first agent is one ahead, else 0."
    }
    pseudocode = (
        Line("If the good opens a pair, look at it and the next (low, if none follows):", "opens"),
        Line("if both agents want the same one and only that:", "contested", 1),
        Line("the agent that ctr names takes it; ctr flips;", "contested", 2),
        Line("otherwise:", "table", 1),
        Line("split them so that nobody takes a low one and misses a high one;", "table", 2),
        Line("give this good away and promise the next, if any.", "opens", 1),
        Line("If it closes a pair, keep the promise.", "promised"),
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

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        if good.t % 2 == 0:
            return Decision(self.owners[1], "promised", {"owners": self.owners, "ctr": self.ctr})

        following = preview[0].high if preview else (False, False)
        seen = ["LH"[good.high[i]] + "LH"[following[i]] for i in range(2)]
        rule, first = "table", FIRST_GOES_TO[seen[0], seen[1]]
        if first is None:
            winner, self.ctr = self.ctr, 1 - self.ctr
            self.won[winner] += 1
            rule, first = "contested", winner if good.high[0] else 1 - winner
        self.owners = (first, 1 - first) if preview else (first,)
        return Decision(first, rule, {"owners": self.owners, "ctr": self.ctr, "block": tuple(seen)})

    def state(self) -> Mapping[str, Sequence[int]]:
        return {"won": self.won}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        name, other = names[decision.recipient], names[1 - decision.recipient]
        if decision.rule == "promised":
            return f"It goes to {name}, as promised when {other} took good {good.t - 1}."
        has_next = len(decision.facts["owners"]) == 2
        split = f"{name} gets this one" + f" and {other} is promised good {good.t + 1}" * has_next
        opening = "" if has_next else "No good follows, so the missing one counts as low. "
        if decision.rule == "table" and not has_next:
            return f"{opening}This good is not contested, and {name} gets it."
        if decision.rule == "table":
            # Not "no envy": between rounded values, two goods of one kind can still differ.
            return f"Nobody need take a low good and miss a high one in this pair: {split}."
        ctr = 1 - decision.facts["ctr"]
        wanted = good.t if good.high[0] else good.t + 1
        return (
            f"{opening}Both want only good {wanted}, and it is {names[ctr]}'s turn to win (ctr = "
            f"{ctr}): {split}."
        )

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        return ("promised",) if decision.rule == "promised" else ("opens", decision.rule)

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        ctr, pair = decision.facts["ctr"], (good.t + 1) // 2
        change = f"{1 - ctr} → {ctr}" if decision.rule == "contested" else str(ctr)
        return Panel(
            f"ctr = {change}: {names[ctr]} wins the next contested pair.",
            block=Block(2 * pair - 1, decision.facts["owners"], order=(0, 1)),
            period=f"pair {pair}",
        )
