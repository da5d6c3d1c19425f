"""Holds a small made-up stream in whole numbers. Most are thrown away, so it must be cheap."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Self

from fairviz.allocators.base import Arrival, Decision
from fairviz.allocators.registry import find
from fairviz.fairness.two_value_share import shares_by_highs
from fairviz.practice.dice import Dice
from fairviz.runs.trace import decide
from fairviz.streams.stream import Agent, Stream, two_value_goods

NAMES = ("Ada", "Bo", "Cleo")
Scale = tuple[int, int]
"""This is an agent's high and low value."""

_shares = cache(shares_by_highs)


@cache
def _agent(index: int, scale: Scale) -> Agent:
    return Agent(NAMES[index], *scale)


def rolled_scale(dice: Dice) -> Scale:
    low = dice.between(1, 3)
    return dice.between(low + 2, 9), low


@dataclass(frozen=True)
class Day:
    scales: tuple[Scale, ...]
    highs: tuple[tuple[bool, ...], ...]
    """This says for each good who finds it high. Here goods and agents count from 0."""

    @classmethod
    def rolled(cls, dice: Dice, scales: Sequence[Scale], goods: int) -> Self:
        words = (dice.between(0, 2 ** len(scales) - 1) for _ in range(goods))
        highs = (tuple(bool(word >> i & 1) for i in range(len(scales))) for word in words)
        return cls(tuple(scales), tuple(highs))

    @property
    def n(self) -> int:
        return len(self.scales)

    @property
    def agents(self) -> list[Agent]:
        return [_agent(i, scale) for i, scale in enumerate(self.scales)]

    @property
    def pattern(self) -> str:
        return " ".join("".join("LH"[is_high] for is_high in good) for good in self.highs)

    def stream(self) -> Stream:
        return Stream(self.agents, two_value_goods(self.agents, self.highs))

    def values(self, agent: int) -> list[int]:
        high, low = self.scales[agent]
        return [high if good[agent] else low for good in self.highs]

    def piles(self, eyes: int, given: Sequence[int]) -> list[list[int]]:
        """Lists the values in each agent's pile as one agent sees them, the best first."""
        goods = sorted(zip(self.values(eyes), given, strict=False), reverse=True)
        return [[value for value, to in goods if to == owner] for owner in range(self.n)]

    def share(self, agent: int) -> int:
        highs = sum(good[agent] for good in self.highs)
        return _shares(self.n, *self.scales[agent], len(self.highs))[highs]

    def decisions(self, algorithm: str) -> list[Decision]:
        agents = self.agents
        allocator = find(algorithm)(agents)

        def values(good: Sequence[bool]) -> tuple[Fraction, ...]:
            return tuple(a.high if high else a.low for a, high in zip(agents, good, strict=True))

        goods = [Arrival(t, good, values(good)) for t, good in enumerate(self.highs, 1)]
        return [decide(allocator, good, goods[good.t :]) for good in goods]


def recipients(decisions: Iterable[Decision]) -> tuple[int, ...]:
    return tuple(each.recipient for each in decisions)


def names_of(agents: Iterable[int]) -> list[str]:
    return [NAMES[i] for i in agents]


def added(values: Sequence[int]) -> str:
    """Writes a sum with its terms, such as "5 + 1 = 6"."""
    terms = " + ".join(map(str, values))
    return f"{terms} = {sum(values)}" if len(values) > 1 else str(sum(values))
