"""Limits the long streams that the server has open. A short link can hold a very long one."""

import gc
import hashlib
from collections.abc import Callable
from threading import Lock
from weakref import WeakValueDictionary

from fairviz.base.errors import ServerError
from fairviz.base.limits import DASHBOARD, MEGABYTE
from fairviz.scene.packing import Unpacked, unpack
from fairviz.streams.stream import Stream

TOO_MANY = "the server has too many very long streams open; reload the page in a few minutes"
_BYTES_FOR_A_GOOD, _BYTES_FOR_A_CELL = 160, 32
LONG_BYTES = 3 * MEGABYTE


def _least_bytes(agents: int, goods: int) -> int:
    return goods * (_BYTES_FOR_A_GOOD + _BYTES_FOR_A_CELL * agents)


def stream_bytes(stream: Stream) -> int:
    """Estimates the memory that a stream takes in a visitor's session."""
    names = sum(len(good.name) * (1 if good.name.isascii() else 4) for good in stream.goods)
    return names + _least_bytes(len(stream.agents), len(stream.goods))


class LongStreams:
    """Shares each among all who open it, and counts it until the last of them has let it go."""

    def __init__(self, most_bytes: int, make_room: Callable[[], None]) -> None:
        self._most_bytes, self._make_room = most_bytes, make_room
        self._lock = Lock()
        self._open = WeakValueDictionary[bytes, Stream]()
        self._details: dict[bytes, tuple[int, tuple[int, ...] | None]] = {}
        """Each one's bytes, and its recipients if they were chosen by hand."""

    def known(self, packed: str) -> Unpacked | None:
        key = _key(packed)
        with self._lock:
            stream = self._open.get(key)
            return None if stream is None else (stream, self._details[key][1])

    def _has_room_for(self, size: int) -> bool:
        with self._lock:
            self._details = {key: each for key, each in self._details.items() if key in self._open}
            used = sum(each[0] for each in self._details.values())
        return not used or used + size <= self._most_bytes

    def _check_room_for(self, size: int) -> None:
        if not self._has_room_for(size):
            self._make_room()
            gc.collect()  # A session that has ended may be waiting for this.
            if not self._has_room_for(size):
                raise ServerError(TOO_MANY)

    def opened(self, packed: str) -> Unpacked:
        """Unpacks a link's stream, unless it is long and there is no room for it."""
        if found := self.known(packed):
            return found
        stream, choices = unpack(packed, DASHBOARD, self._expect)
        if (size := stream_bytes(stream)) >= LONG_BYTES:
            self._check_room_for(size)
            with self._lock:
                self._details[_key(packed)] = size, choices
                self._open[_key(packed)] = stream
        return stream, choices

    def _expect(self, agents: int, goods: int) -> None:
        """Refuses before the stream is built, since Python seldom gives memory back."""
        if (size := _least_bytes(agents, goods)) >= LONG_BYTES:
            self._check_room_for(size)


def _key(packed: str) -> bytes:
    return hashlib.sha256(packed.encode(errors="replace")).digest()
