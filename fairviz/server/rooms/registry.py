"""The rooms that are live on this server."""

import asyncio
import hmac
import time

from cachetools import TTLCache

from fairviz.server.rooms import limits
from fairviz.server.rooms.identity import code_of, fingerprint
from fairviz.server.rooms.limits import Clock, RateLimit, Refusal
from fairviz.server.rooms.room import Room
from fairviz.server.rooms.saving import restore

_ENDINGS_REMEMBERED = 1000
_NOT_OPEN = "No class is open under that code."


class Registry:
    def __init__(self, clock: Clock = time.monotonic) -> None:
        self.clock = clock
        self._rooms: dict[str, Room] = {}
        self._openings = RateLimit(limits.OPENING_RATE, clock)
        # For phones that were asleep when their class ended.
        self._ended = TTLCache[str, bool](_ENDINGS_REMEMBERED, limits.IDLE_SECONDS, clock)

    async def open(self, secret: str, saved: bytes) -> Room:
        key = fingerprint(secret)
        self.expire()
        code = next((r.code for r in self._rooms.values() if hmac.compare_digest(r.key, key)), None)
        if code is None:
            self._openings.spend()
            code = await asyncio.to_thread(code_of, key)
        if code in self._rooms:
            if not hmac.compare_digest(self._rooms[code].key, key):
                raise Refusal(409, "Another class has that code; start a new class.")
            return self.for_lecturer(code, secret)
        room = Room(code, key, self.clock)
        restore(room, saved)
        self._make_space()
        self._rooms[code] = room
        self._ended.pop(code, None)
        return room

    def find(self, code: str) -> Room:
        self.expire()
        if room := self._rooms.get(code.upper()):
            return room
        raise Refusal(404, _NOT_OPEN)

    def for_lecturer(self, code: str, secret: str) -> Room:
        room = self.find(code)
        if not hmac.compare_digest(room.key, fingerprint(secret)):
            raise Refusal(403, "Only the browser that started this class can do that.")
        room.lecturer_rate.spend()
        room.attended = self.clock()
        return room

    def for_phone(self, code: str) -> Room:
        if code.upper() in self._ended:
            raise Refusal(410, "The class has ended.")
        return self.find(code)

    async def end(self, code: str, secret: str) -> None:
        """End a class, even one that a restart has wiped out, since its phones still wait."""
        code = code.upper()
        self.expire()
        if code not in self._rooms:
            key = fingerprint(secret)
            self._openings.spend()
            if await asyncio.to_thread(code_of, key) != code:
                raise Refusal(404, _NOT_OPEN)
        if code in self._rooms:
            self.for_lecturer(code, secret)
            self._rooms.pop(code).dismiss("ended")
        self._ended[code] = True

    def expire(self) -> None:
        for room in list(self._rooms.values()):
            if room.unattended_seconds > limits.IDLE_SECONDS:
                self._rooms.pop(room.code).dismiss()

    def _make_space(self) -> None:
        """Frees a place on a full server.

        Only a room that its lecturer has left, and no phone is connected to, gives way.
        """
        if len(self._rooms) < limits.ROOMS:
            return
        unused = [
            room
            for room in self._rooms.values()
            if room.unattended_seconds > limits.UNUSED_SECONDS
            and not any(member.listeners for member in room.members.values())
        ]
        if not unused:
            raise Refusal(
                429, f"This server is at its limit of {limits.ROOMS} classes; try again later."
            )
        # An empty room goes before one whose class may only be on a break.
        room = min(unused, key=lambda room: (bool(room.members), room.attended))
        self._rooms.pop(room.code).dismiss()
