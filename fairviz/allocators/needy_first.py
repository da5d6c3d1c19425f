"""Implements Needy-First, which keeps 1/n of the maximin share. docs/foresight.md has the proof."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from fairviz.allocators.base import OVERRIDE, Allocator, Arrival, Decision, Line, Panel
from fairviz.allocators.registry import register
from fairviz.allocators.settings import Setting
from fairviz.base.wording import listed

_LOOK_AHEAD = Line("else who finds the next good low;", "next-low", 1)
_REASONS = {
    "opening-high": "{name} has nothing yet and finds it high, and so gets it.",
    "next-low": "Nobody empty-handed finds it high. {name} finds the next good low, so has "
    "less reason to wait, and takes this one.",
    "opening-any": "Nobody empty-handed finds it high{nor}. {name} is the first with nothing "
    "yet, and gets it.",
    "needy": "{name} has no high good yet, and is first in line among the needy who find it high.",
    "served": "Nobody needy finds it high. Of those who do and score at most {limit}, {name} has "
    "gone longest without a high good.",
    "watched": "{passed} {name} has the least score, {least}, and is watched, so goes first.",
    "least": "{passed} It goes to {name}, who has the least score, {least}.",
}


@register("needy-first")
class NeedyFirst(Allocator):
    """Three agents or more, one good of foresight. Serves first those with no high good yet."""

    title = "Needy-First"
    guarantees = ("needy-mms",)
    counters: ClassVar[Mapping[str, str]] = {
        "score": "Goods held, plus 2 if the first was high, or plus 1 if only a later one was.",
        "needy": "Place in the line of those with no high good yet; 0 once it has one.",
        "watched": "1 for a needy agent that could see n − 1 high goods and get none; else 0.",
    }
    pseudocode = (
        Line("The first n goods go one each, to an empty-handed agent", "opening"),
        Line("who finds the good high;", "opening-high", 1),
        _LOOK_AHEAD,
        Line("else to the first of them.", "opening-any", 1),
        Line("Then watch the r-th needy agent if it has seen n − r high goods.", "watch"),
        Line("Each later good goes", "later"),
        Line("to the first needy agent in line who finds it high;", "needy", 1),
        Line("else to the longest waiting who finds it high and scores ≤ least + 1;", "served", 1),
        Line("else to a watched agent with the least score;", "watched", 1),
        Line("else to any agent with the least score.", "least", 1),
    )

    looks_ahead = Setting(
        "preview",
        "See the next good",
        "The next good decides who takes an unwanted one of the first n. Without it, the promise "
        "can break once the agents' high values are more than n times their low ones.",
        True,
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return int(cls.chosen_settings.get("preview", True))

    @classmethod
    def refusal(cls, n: int) -> str | None:
        if n >= 3:
            return None
        here = "is 1" if n == 1 else "are 2; the rule for two is Pair-Splitting"
        return f"{cls.title} needs at least 3 agents, and here there {here}"

    def start(self) -> None:
        self.scores = [0] * self.n
        self.needy = list(range(self.n))  # In the order of their first goods, then the rest.
        self.served: list[int] = []  # The one whose last high good is oldest comes first.
        self.watched: list[int] = []
        self.early_highs = [0] * self.n  # How many of the first n goods each finds high.

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        agent, rule = self.opening(good, preview) if good.t <= self.n else self.later(good)
        return Decision(agent, rule, self.give(good, preview, agent))

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any]:
        return self.give(good, preview, recipient)

    def opening(self, good: Arrival, preview: Sequence[Arrival]) -> tuple[int, str]:
        empty_handed = [i for i in range(self.n) if not self.scores[i]]
        for i in empty_handed:
            if good.high[i]:
                return i, "opening-high"
        if preview and good.t < self.n:
            for i in empty_handed:
                if not preview[0].high[i]:
                    return i, "next-low"
        return empty_handed[0], "opening-any"

    def later(self, good: Arrival) -> tuple[int, str]:
        least = min(self.scores)
        for i in self.needy:
            if good.high[i]:
                return i, "needy"
        for i in self.served:
            if good.high[i] and self.scores[i] <= least + 1:
                return i, "served"
        for i in self.watched:
            if self.scores[i] == least:
                return i, "watched"
        return self.scores.index(least), "least"

    def give(self, good: Arrival, preview: Sequence[Arrival], agent: int) -> Mapping[str, Any]:
        facts: dict[str, Any] = {"scores": tuple(self.scores)}
        if good.high[agent]:
            self.serve(agent)
        elif not self.scores[agent] and good.t <= self.n:
            self.needy.remove(agent)
            self.needy.insert(sum(self.scores[i] > 0 for i in self.needy), agent)
        self.scores[agent] += 1
        if good.t <= self.n:
            self.early_highs = [h + new for h, new in zip(self.early_highs, good.high, strict=True)]
            facts["looked"] = bool(preview) and good.t < self.n
        if good.t == self.n:
            line = enumerate(self.needy, 1)
            self.watched = sorted(i for r, i in line if self.early_highs[i] >= self.n - r)
            self.early_highs = []
            facts["watched"] = tuple(self.watched)
        return facts

    def serve(self, agent: int) -> None:
        if agent in self.needy:
            self.needy.remove(agent)
            self.scores[agent] += 1 if self.scores[agent] else 2
            self.watched = [i for i in self.watched if i != agent]
        else:
            self.served.remove(agent)
        self.served.append(agent)

    def state(self) -> Mapping[str, Sequence[int]]:
        places, watched = [0] * self.n, [0] * self.n
        for place, i in enumerate(self.needy, 1):
            places[i] = place
        for i in self.watched:
            watched[i] = 1
        return {"score": self.scores, "needy": places, "watched": watched}

    @classmethod
    def reworded(cls) -> Mapping[str, object]:
        if cls.chosen_settings.get("preview", True):
            return {}
        return {
            "summary": cls.summary.replace("one good of foresight", "with its preview off"),
            "pseudocode": tuple(line for line in cls.pseudocode if line != _LOOK_AHEAD),
        }

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        least = min(decision.facts["scores"])
        passed = "Whoever finds it high has a high good already, and scores too much for another."
        return (
            _REASONS[decision.rule]
            .format(
                name=names[decision.recipient],
                least=least,
                limit=least + 1,
                nor=", and all find the next good high" if decision.facts.get("looked") else "",
                passed=passed if any(good.high) else "",
            )
            .lstrip()
        )

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return f"It counts towards {names[decision.recipient]}'s score like any other good."

    @classmethod
    def foretell(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        watched = [names[i] for i in decision.facts.get("watched", ())]
        if not watched:
            return ""
        return f"From now on it watches {listed(watched)}, who could miss the most high goods."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        watch = ("watch",) if "watched" in decision.facts else ()
        if decision.rule == OVERRIDE:
            return watch
        return ("opening" if "looked" in decision.facts else "later", decision.rule, *watch)

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        by_score = decision.rule in ("served", "watched", "least")
        return Panel(
            "Needy: place in line for a first high good. Watched: wins ties on score.",
            compared={"score": decision.facts["scores"]} if by_score else {},
        )
