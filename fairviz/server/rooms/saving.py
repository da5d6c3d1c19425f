"""What the lecturer's browser keeps for the server, which writes nothing to disk."""

from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from fairviz.server.rooms import limits
from fairviz.server.rooms.identity import tidy_nickname
from fairviz.server.rooms.limits import Refusal
from fairviz.server.rooms.messages import Id, Marking, Marks, MemberId, Team, read
from fairviz.server.rooms.records import Closed, MarkSheet, Poll
from fairviz.server.rooms.room import Room

VERSION = 1


class _Versioned(Struct):
    version: int


class _SavedMember(Struct, omit_defaults=True):
    id: MemberId
    nickname: str = ""
    votes: bytes = b""
    marks: Annotated[str, Meta(pattern=r"^[01]*\Z", max_length=limits.GOODS)] = ""
    team: Team = 0


class _SavedMarking(Struct):
    id: Id
    goods: Annotated[int, Meta(ge=1, le=limits.GOODS)]
    teams: Team


class Saved(_Versioned, omit_defaults=True):
    members: Annotated[list[_SavedMember], Meta(max_length=limits.MEMBERS)]
    removed: Annotated[list[MemberId], Meta(max_length=limits.REMOVALS)]
    closed: Annotated[list[Closed], Meta(max_length=limits.QUESTIONS)]
    marking: _SavedMarking | None
    poll: Poll | None = None


_VERSIONED: msgspec.json.Decoder[_Versioned | None] = msgspec.json.Decoder(_Versioned | None)
_SAVED = msgspec.json.Decoder(Saved)
_WHAT = "The saved class"


def save(room: Room) -> Saved:
    members = {m.id: _SavedMember(m.id, m.nickname, bytes(m.votes)) for m in room.members.values()}
    marking = None
    if sheet := room.sheet:
        marking = _SavedMarking(sheet.marking.id, len(sheet.marking.goods), sheet.marking.teams)
        for member_id, marks in sheet.entries.items():
            members[member_id].marks = "".join("01"[high] for high in marks.high)
            members[member_id].team = marks.team
    closed = list(room.history.questions)
    return Saved(VERSION, list(members.values()), sorted(room.removed), closed, marking, room.poll)


def restore(room: Room, data: bytes) -> None:
    """Fill a new room from JSON, which is null if nothing was saved."""
    versioned = read(_VERSIONED, data, _WHAT)
    if versioned is None:
        return
    if versioned.version != VERSION:
        raise Refusal(422, f"{_WHAT} is not of version {VERSION}, which this server reads.")
    saved = read(_SAVED, data, _WHAT)
    ids = [*(member.id for member in saved.members), *saved.removed]
    if len(set(ids)) < len(ids) or len({closed.id for closed in saved.closed}) < len(saved.closed):
        raise Refusal(422, f"{_WHAT} lists a member or a question twice.")
    room.removed.update(saved.removed)
    for closed in saved.closed:
        room.history.add(closed)
    if marking := saved.marking:
        # The goods' names come back when the lecturer shows them again.
        room.sheet = MarkSheet(Marking(marking.id, ("",) * marking.goods, marking.teams))
    for member in saved.members:
        _restore_member(room, member)
    if saved.poll:
        _restore_poll(room, saved.poll)


def _restore_poll(room: Room, poll: Poll) -> None:
    if poll.id in room.history.numbers or not room.removed.isdisjoint(poll.votes):
        raise Refusal(422, f"{_WHAT} has open votes on a closed question, or of a removed member.")
    # The votes may be a second newer than the list of members.
    for member_id in poll.votes:
        if member_id not in room.members and len(room.members) < limits.MEMBERS:
            room.enrol(member_id)
    poll.votes = {member: choice for member, choice in poll.votes.items() if member in room.members}
    room.resume(poll)


def _restore_member(room: Room, saved: _SavedMember) -> None:
    member = room.enrol(saved.id)
    member.nickname = tidy_nickname(saved.nickname)
    questions = room.history.questions
    for number, vote in enumerate(saved.votes):
        if number >= len(questions) or vote > len(questions[number].labels):
            raise Refusal(422, f"{_WHAT} has a vote that fits no question.")
        if vote:
            member.record(number, questions[number], vote - 1)
    if saved.marks and room.sheet:
        high = tuple(mark == "1" for mark in saved.marks)
        room.sheet.enter(member.id, Marks(room.sheet.marking.id, high, saved.team))
