"""Implements Backward-Matching, which keeps EF1 throughout. docs/foresight.md has the proof."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, ClassVar

from fairviz.allocators.base import (
    WHOLE_STREAM,
    Allocator,
    Arrival,
    Block,
    Decision,
    Line,
    Panel,
)
from fairviz.allocators.matching import envious_first, priority_matching
from fairviz.allocators.registry import register

Agents = tuple[int, ...]
Round = tuple[tuple[bool, ...], ...]
"""This says, for each of n goods in turn, whether each agent finds it high."""

_FEW_AGENTS = 3


def matching(goods: Round, after: Agents) -> Agents:
    """Returns each good's owner: high goods go to the top of the ranking first, then late ones.

    No two matchings weigh the same in the proof, so there is no tie to break.
    """
    latest_first = [[high[agent] for agent in after] for high in reversed(goods)]
    places = priority_matching(range(len(after)), latest_first)
    return tuple(after[place] for place in reversed(places))


def ranking_before(goods: Round, owners: Agents, after: Agents) -> Agents:
    """Ranks each agent above all whom it guards against, and otherwise as they are listed."""
    place = {agent: k for k, agent in enumerate(after)}
    guarded: list[list[int]] = [[] for _ in after]
    for own, j in enumerate(owners):
        has_high = goods[own][j]
        for other, i in enumerate(owners):
            wants, is_above = goods[other][j], place[j] < place[i]
            loses, must_not_envy = wants and not has_high, is_above and wants >= has_high
            if loses or must_not_envy or (wants and other < own):
                guarded[j].append(i)
    return envious_first(guarded)[0]


def step_back(goods: Round, after: Agents) -> tuple[Agents, Agents]:
    """Returns a round's owners, and the ranking that it needs before it. The top comes first."""
    owners = matching(goods, after)
    return owners, ranking_before(goods, owners, after)


# A few agents have many rounds, but few kinds of round.
_remembered_step_back = lru_cache(maxsize=4096)(step_back)


def planned(highs: Sequence[tuple[bool, ...]], n: int) -> tuple[tuple[Agents, Agents], ...]:
    """Returns each round's owners, and the ranking for its end."""
    padded = (*highs, *[(False,) * n] * (-len(highs) % n))
    back = _remembered_step_back if n <= _FEW_AGENTS else step_back
    plan, after = [], tuple(range(n))
    for first in reversed(range(0, len(highs), n)):
        owners, before = back(padded[first : first + n], after)
        plan.append((owners[: len(highs) - first], after))
        after = before
    return tuple(reversed(plan))


@register("backward-matching")
class BackwardMatching(Allocator):
    """Sees the whole stream. Keeps EF1 by matching rounds of n goods, from the last one back."""

    title = "Backward-Matching"
    guarantees = ("backward-ef1", "backward-mms")
    counters: ClassVar[Mapping[str, str]] = {
        "rank": "For the end of this round. The plan is that nobody then envies a lower rank."
    }
    pseudocode = (
        Line("At the first good, rank the agents for the end, as listed.", "plans"),
        Line("For each round of n goods, from the last one back:", "plans"),
        Line("match high goods to the top ranks first, then late goods;", "plans", 1),
        Line("j guards against i if j finds i's good high, and its own low or later,", "plans", 1),
        Line("or if j ranks above i and does not prefer its own good;", "plans", 2),
        Line("for the round before, rank each above all it guards against.", "plans", 1),
        Line("Give each good as planned."),
    )

    @classmethod
    def foresight(cls, n: int) -> int:
        return WHOLE_STREAM

    def start(self) -> None:
        self.plan: tuple[tuple[Agents, Agents], ...] = ()
        self.owners: Agents = ()
        self.ranking = tuple(range(self.n))

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> Decision:
        if good.t == 1:
            self.plan = planned([each.high for each in (good, *preview)], self.n)
        rounds_done, position = divmod(good.t - 1, self.n)
        if position == 0:
            self.owners, self.ranking = self.plan[rounds_done]
        facts = {"owners": self.owners, "ranking": self.ranking, "plans": good.t == 1}
        return Decision(self.owners[position], "planned", facts)

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any]:
        facts, position = self.choose(good, preview).facts, (good.t - 1) % self.n
        self.owners = (*self.owners[:position], recipient, *self.owners[position + 1 :])
        return {**facts, "owners": self.owners}

    def state(self) -> Mapping[str, Sequence[int]]:
        ranks = [0] * self.n
        for rank, agent in enumerate(self.ranking, 1):
            ranks[agent] = rank
        return {"rank": ranks}

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        facts, name = decision.facts, names[decision.recipient]
        if len(names) == 1:
            return f"{name} is the only agent and gets it."
        who = f"{name}, ranked {facts['ranking'].index(decision.recipient) + 1} of {len(names)}"
        if (good.t - 1) % len(names):
            return f"It goes to {who}, as this round's matching planned."
        count = len(facts["owners"])
        goods = f"Goods {good.t} to {good.t + count - 1} were" if count > 1 else "This good was"
        if count < len(names):
            goods = f"The last round is filled up with low goods. {goods}"
        return (
            f"{goods} matched in advance: high goods to the top ranks first, then late goods. "
            f"{who}, gets this one."
        )

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return "The plan for the other goods stands."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        return ("plans",) if decision.facts["plans"] else ()

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        rounds_done, position = divmod(good.t - 1, len(names))
        return Panel(
            "Agents as ranked for the end of this round. Rings show who gets each good.",
            block=Block(good.t - position, decision.facts["owners"], decision.facts["ranking"]),
            period=f"round {rounds_done + 1}",
        )
