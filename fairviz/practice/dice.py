"""Rolls numbers from a text. Unlike `random`, it gives the same in every version of Python."""

import hashlib
from collections.abc import Sequence
from typing import TypeVar

Item = TypeVar("Item")


class Dice:
    def __init__(self, seed: str) -> None:
        self._seed, self._rolls = seed, 0

    def between(self, least: int, most: int) -> int:
        self._rolls += 1
        digest = hashlib.sha256(f"{self._seed} {self._rolls}".encode()).digest()
        return least + int.from_bytes(digest[:8], "big") % (most - least + 1)

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]
