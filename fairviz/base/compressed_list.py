"""Holds a long list in little memory."""

import pickle
import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

Item = TypeVar("Item")


class CompressedList(Sequence[Item]):
    """Compresses its items a block at a time. It is quick to read in order, and slow otherwise."""

    def __init__(self, items: Iterable[Item] = (), block_length: int = 4096) -> None:
        self._block_length = block_length
        self._full: list[bytes] = []
        self._rest: list[Item] = []
        self._last_read: tuple[int, list[Item]] = -1, []
        for item in items:
            self.append(item)

    def append(self, item: Item) -> None:
        self._rest.append(item)
        if len(self._rest) == self._block_length:
            self._full.append(zlib.compress(pickle.dumps(self._rest), 1))
            self._rest = []

    def _block(self, number: int) -> list[Item]:
        if number == len(self._full):
            return self._rest
        read = self._last_read
        if read[0] != number:
            read = self._last_read = number, pickle.loads(zlib.decompress(self._full[number]))
        return read[1]

    def blocks(self) -> Iterator[list[Item]]:
        """Yields the items in order, as lists that are not empty."""
        return filter(None, map(self._block, range(len(self._full) + 1)))

    def __iter__(self) -> Iterator[Item]:
        return (item for block in self.blocks() for item in block)

    def __len__(self) -> int:
        return len(self._full) * self._block_length + len(self._rest)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[k] for k in range(len(self))[index]]
        number, place = divmod(range(len(self))[index], self._block_length)
        return self._block(number)[place]
