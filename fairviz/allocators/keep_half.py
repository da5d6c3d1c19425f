"""Implements a heuristic for two agents that aims for 1/2 of EF1 at each good, and can miss it."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from fairviz.allocators.base import Allocator, Arrival, Decision, Line
from fairviz.allocators.registry import register
from fairviz.allocators.two_agents import Exact, int_if_whole, refusal_unless_two
from fairviz.base.exact import ratio_text

_RULES = ("half", "valued", "high", "larger")
"""These are in the order of the merits in `choose`."""


class _View(NamedTuple):
    """Sums up the two bundles by one agent's values."""

    own: Exact = 0
    other: Exact = 0
    best_of_other: Exact = 0

    def after(self, value: Exact, is_own: bool) -> "_View":
        if is_own:
            return _View(self.own + value, self.other, self.best_of_other)
        return _View(self.own, self.other + value, max(self.best_of_other, value))

    def ef1(self) -> Exact:
        owed = self.other - self.best_of_other
        return 1 if self.own >= owed else Fraction(self.own, owed)


@register("keep-half")
class KeepHalf(Allocator):
    """Two agents, no foresight. Aims for 1/2 of EF1, then favours whoever wants the good.

    Despite its name it promises nothing: it can be led to where both choices fall below 1/2.
    """

    title = "Keep-Half"
    pseudocode = (
        Line("For each choice, find the lower of the two EF1 ratios that it leaves."),
        Line("Prefer a choice that leaves at least 1/2;", "half"),
        Line("then a recipient who values the good above 0;", "valued", 1),
        Line("then one who finds it high;", "high", 1),
        Line("then the larger ratio;", "larger", 1),
        Line("then the first agent.", "tie", 1),
    )

    @classmethod
    def refusal(cls, n: int) -> str | None:
        return refusal_unless_two(cls.title, n)

    def start(self) -> None:
        self.views = _View(), _View()

    def after(self, good: Arrival, recipient: int) -> tuple[_View, _View]:
        first, second = map(int_if_whole, good.values)
        return self.views[0].after(first, recipient == 0), self.views[1].after(
            second, recipient == 1
        )

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        ways = self.after(good, 0), self.after(good, 1)
        left = tuple(min(first.ef1(), second.ef1()) for first, second in ways)
        merits = [(2 * left[i] >= 1, bool(good.values[i]), good.high[i], left[i]) for i in (0, 1)]
        to = int(merits[1] > merits[0])
        rule = next((rule for rule, a, b in zip(_RULES, *merits, strict=True) if a != b), "tie")
        self.views = ways[to]
        return Decision(to, rule, {"ef1_left": left})

    def override(self, good: Arrival, preview: Sequence[Arrival], recipient: int) -> None:
        self.views = self.after(good, recipient)

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        to, left = decision.recipient, decision.facts["ef1_left"]
        name, other = names[to], names[1 - to]
        kept, forgone = (ratio_text(Fraction(left[i])) for i in (to, 1 - to))
        if decision.rule == "half":
            return (
                f"If {other} got it, the lower EF1 ratio would be {forgone}, below 1/2. "
                f"So it goes to {name}, which leaves {kept}."
            )
        why = {
            "valued": f"Only {name} values it above 0, and gets it",
            "high": f"Only {name} finds it high, and gets it",
            "larger": f"It goes to {name}, which leaves {kept} rather than {forgone}",
            "tie": f"Both leave {kept}, so it goes to {name}, who is listed first",
        }[decision.rule]
        either = "Either" if 2 * left[to] >= 1 else "Neither"
        return f"{either} choice leaves 1/2 of EF1 or more. {why}."

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return "It carries on from the bundles that this leaves."
