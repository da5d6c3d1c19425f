"""Defines the endless game: an adversary sends goods, and an allocator tries to keep EF1.

For each ordered pair of agents, a position holds the first one's *lead*, which is its value for
its own bundle less its value for the other's, and its *margin*, which is the lead once the best
good of the other bundle is set aside. EF1 says that no margin is negative. More of either never
hurts the allocator.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import permutations, product
from operator import itemgetter, mul
from typing import Any, Self, TypeVar

Pattern = tuple[bool, ...]
"""A pattern stands for a good, and says whether each agent finds it high."""
Preview = tuple[Pattern, ...]
Position = tuple[int, ...]
"""A position has the leads, then the margins, both in the order of `Game.pairs`."""
Thresholds = tuple[float, ...]
"""These limit each number of a position, by a whole number or else by an infinity."""
Coordinate = TypeVar("Coordinate", int, float)
_Renaming = Callable[[Any], Any]


def word(good: Pattern) -> str:
    return "".join("LH"[is_high] for is_high in good)


def pattern(letters: str) -> Pattern:
    return tuple(letter == "H" for letter in letters)


@dataclass(frozen=True)
class Game:
    worth: tuple[tuple[int, int], ...]
    """This has each agent's low and high value, times its scale."""
    scales: tuple[int, ...]
    foresight: int

    @classmethod
    def of(cls, values: Iterable[tuple[Fraction, Fraction]], foresight: int) -> Self:
        """Makes the game for `values`, which holds each agent's low and high value."""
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

    def after(
        self, position: Sequence[int], good: Pattern, recipient: int, allows_breach: bool = False
    ) -> Position | None:
        """Returns the position after a gift. A breach of EF1 gives None, unless it is allowed."""
        result, first_margin = list(position), len(self.pairs)
        for k, (i, j) in enumerate(self.pairs):
            value = self.worth[i][good[i]]
            if i == recipient:
                result[k] += value
                result[first_margin + k] += value
            elif j == recipient:
                margin = max(result[first_margin + k] - value, result[k])
                if margin < 0 and not allows_breach:
                    return None
                result[first_margin + k] = margin
                result[k] -= value
        return tuple(result)

    def gifts(self, position: Position, good: Pattern) -> list[tuple[Position, int]]:
        """Lists each position and recipient that keeps EF1, with the highest least lead first."""
        afters = ((self.after(position, good, agent), agent) for agent in range(self.n))
        return sorted(
            ((after, agent) for after, agent in afters if after),
            key=lambda gift: sorted(map(mul, gift[0], self._weights)),
            reverse=True,
        )

    def images(
        self, numbers: tuple[Coordinate, ...], goods: Preview
    ) -> list[tuple[tuple[Coordinate, ...], Preview]]:
        """Lists the same situation, with agents of equal values exchanged in every way."""
        images = ((move(numbers), tuple(map(turn, goods))) for turn, move in self._renamings)
        return list(dict.fromkeys(images))

    @cached_property
    def _weights(self) -> list[int]:
        """Gives the factors that put all leads in one unit, the high good."""
        common = math.lcm(*(high or 1 for _, high in self.worth))
        return [common // (self.worth[i][1] or 1) for i, _ in self.pairs]

    @cached_property
    def _renamings(self) -> list[tuple[_Renaming, _Renaming]]:
        """Lists the exchanges of agents of equal values, as functions of goods and positions."""
        renamings: list[tuple[_Renaming, _Renaming]] = []
        for order in permutations(range(self.n)):
            if all(self.worth[old] == self.worth[new] for new, old in enumerate(order)):
                leads = [self.pairs.index((order[i], order[j])) for i, j in self.pairs]
                margins = [len(leads) + each for each in leads]
                renamings.append((itemgetter(*order), itemgetter(*leads, *margins)))
        return renamings
