"""Indexes positions, so as to find quickly one that a given position is at least as good as."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import Generic, TypeVar

Item = TypeVar("Item")
_BITS_A_MASK, _BITS_A_MOVE = 3000, 400_000


class DominanceIndex(Generic[Item]):
    """Stores points, and finds one that is nowhere above a given point.

    For each coordinate and each level, a bit mask has the entries that are at most that high.
    """

    def __init__(self, coordinates: int) -> None:
        self._levels: list[list[float]] = [[] for _ in range(coordinates)]
        self._masks = [[0] for _ in range(coordinates)]
        self._items: list[Item] = []
        self._present = 0

    @property
    def cost(self) -> int:
        """Says what adding to it costs, in moves."""
        work = sum(map(len, self._masks)) * (len(self._items) + _BITS_A_MASK)
        return 1 + work // _BITS_A_MOVE

    def add(self, point: Sequence[float], item: Item) -> int:
        """Adds an item at a point, and returns its number, for `remove`."""
        bit = 1 << len(self._items)
        for level, levels, masks in zip(point, self._levels, self._masks, strict=True):
            place = bisect_right(levels, level)
            if not place or levels[place - 1] != level:
                levels.insert(place, level)
                masks.insert(place + 1, masks[place])
                place += 1
            masks[place:] = [mask | bit for mask in masks[place:]]
        self._present |= bit
        self._items.append(item)
        return len(self._items) - 1

    def remove(self, number: int) -> None:
        self._present &= ~(1 << number)

    def below(self, point: Sequence[float]) -> Item | None:
        """Returns the earliest entry that is nowhere above the point."""
        found = self._present
        for level, levels, masks in zip(point, self._levels, self._masks, strict=True):
            found &= masks[bisect_right(levels, level)]
            if not found:
                return None
        return self._items[(found & -found).bit_length() - 1] if found else None
