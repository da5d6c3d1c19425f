"""What goes down a stream, and when. A feed sends the latest state, never a backlog."""

import asyncio
from collections.abc import AsyncIterator, Callable

from fairviz.server.rooms.listeners import Listener
from fairviz.server.rooms.messages import write
from fairviz.server.rooms.records import Member
from fairviz.server.rooms.room import Room
from fairviz.server.rooms.saving import save
from fairviz.server.rooms.views import phone_view, report

HEARTBEAT = b": still here\n\n"
HEARTBEAT_SECONDS = 10.0
REPORT_SECONDS = 0.1
SAVE_SECONDS = 1.0


def _event(value: object) -> bytes:
    return b"data: " + write(value) + b"\n\n"


async def _is_stirred(listener: Listener, seconds: float) -> bool:
    try:
        async with asyncio.timeout(seconds):
            await listener.stirred.wait()
    except TimeoutError:
        return False
    return True


async def phone_feed(
    room: Room, member: Member, listener: Listener, on_quiet: Callable[[], None]
) -> AsyncIterator[bytes]:
    sent = None
    while not listener.is_dismissed:
        listener.stirred.clear()
        member.seen = room.clock()
        event = _event(phone_view(room, member))
        # A repeat still says that the connection is alive.
        yield HEARTBEAT if hash(event) == sent else event
        sent = hash(event)
        while not await _is_stirred(listener, HEARTBEAT_SECONDS):
            member.seen = room.clock()
            on_quiet()
            yield HEARTBEAT
    if listener.last_word:
        yield _event({"over": listener.last_word})


async def lecturer_feed(room: Room, listener: Listener) -> AsyncIterator[bytes]:
    edition, closed, next_save = -1, -1, 0.0
    while not listener.is_dismissed:
        listener.stirred.clear()
        news = report(room)
        is_due = room.clock() >= next_save or closed != len(room.history.questions)
        if edition != room.edition and is_due:
            news["saved"] = save(room)
            edition, closed = room.edition, len(room.history.questions)
            next_save = room.clock() + SAVE_SECONDS
        yield _event(news)
        await asyncio.sleep(REPORT_SECONDS)
        if edition != room.edition:
            await _is_stirred(listener, next_save - room.clock())
            continue
        while not await _is_stirred(listener, HEARTBEAT_SECONDS):
            yield HEARTBEAT
