"""The endless game: an adversary sends goods, and an allocator tries to keep EF1 after each.

For each ordered pair of agents, a position holds the first one's *lead*, which is its value for
its own bundle less its value for the other's, and its *margin*, which is the lead once the best
good of the other bundle is set aside. EF1 says that no margin is negative. More of either never
hurts the allocator.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import permutations, product
from typing import Self

Pattern = tuple[bool, ...]
"""A good: whether each agent finds it high."""
Preview = tuple[Pattern, ...]
Position = tuple[int, ...]
"""The leads, then the margins, both in the order of `Game.pairs`."""


def word(good: Pattern) -> str:
    return "".join("LH"[is_high] for is_high in good)


def pattern(letters: str) -> Pattern:
    return tuple(letter == "H" for letter in letters)


@dataclass(frozen=True)
class Game:
    worth: tuple[tuple[int, int], ...]
    """Each agent's low and high value, times its scale."""
    scales: tuple[int, ...]
    foresight: int

    @classmethod
    def of(cls, values: Iterable[tuple[Fraction, Fraction]], foresight: int) -> Self:
        """`values` holds each agent's low and high value."""
        worth, scales = [], []
        for low, high in values:
            scales.append(math.lcm(low.denominator, high.denominator))
            worth.append((int(low * scales[-1]), int(high * scales[-1])))
        return cls(tuple(worth), tuple(scales), foresight)

    @property
    def n(self) -> int:
        return len(self.worth)

    @cached_property
    def pairs(self) -> list[tuple[int, int]]:
        return list(permutations(range(self.n), 2))

    @cached_property
    def goods(self) -> list[Pattern]:
        return list(product((False, True), repeat=self.n))

    @property
    def previews(self) -> Iterable[Preview]:
        return product(self.goods, repeat=self.foresight)

    @property
    def start(self) -> Position:
        return (0,) * 2 * len(self.pairs)

    def after(self, position: Sequence[int], good: Pattern, recipient: int) -> Position | None:
        """None if the gift breaks EF1."""
        result, first_margin = list(position), len(self.pairs)
        for k, (i, j) in enumerate(self.pairs):
            value = self.worth[i][good[i]]
            if i == recipient:
                result[k] += value
                result[first_margin + k] += value
            elif j == recipient:
                margin = max(result[first_margin + k] - value, result[k])
                if margin < 0:
                    return None
                result[first_margin + k] = margin
                result[k] -= value
        return tuple(result)
