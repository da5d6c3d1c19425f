"""What a room's streams tell a phone, and what they tell the lecturer."""

from msgspec.structs import asdict

from fairviz.server.rooms.messages import Card, Marking, Question, Standing
from fairviz.server.rooms.records import Member
from fairviz.server.rooms.room import Room


def phone_view(room: Room, member: Member) -> dict[str, object]:
    """Builds what one phone is told.

    `View` of web/phone/types.ts. Of other members it has only a closed question's counts.
    """
    view: dict[str, object] = {
        "show": room.public,
        "nickname": member.nickname,
        "score": member.score,
        "answered": member.answered,
    }
    match room.shown:
        case Question(reveal=None):
            view["choice"] = room.open_votes.get(member.id)
            if room.deadline is not None:
                view["left"] = max(0, round(1000 * (room.deadline - room.clock())))
        case Question() as question:
            view["choice"] = member.choice(room.history.numbers[question.id])
            view["counts"] = room.counts(question)
        case Marking() if room.sheet:
            marks = room.sheet.entries.get(member.id)
            view["high"] = marks.high if marks else None
            view["team"] = room.sheet.team_for(member.id)
        case Standing(cards=cards):
            if card := next((card for card in cards if member.id in card.members), None):
                view["card"] = _own_part(card)
    return view


def _own_part(card: Card) -> dict[str, object]:
    """Leaves out who else is on the card, and the parts that it does not have."""
    parts = asdict(card).items()
    return {name: part for name, part in parts if name != "members" and part is not None}


def report(room: Room) -> dict[str, object]:
    """Builds what the lecturer is told: `Report` of web/room/types.ts, without `saved`."""
    question = marking = None
    if isinstance(shown := room.shown, Question):
        question = {"id": shown.id, "counts": room.counts(shown), "closed": bool(shown.reveal)}
    if sheet := room.sheet:
        entries = [
            {"member": m.id, "nickname": m.nickname, "team": marks.team, "high": marks.high}
            for m in room.members.values()
            if (marks := sheet.entries.get(m.id))
        ]
        marking = {"id": sheet.marking.id, "entries": entries}
    members = [{"id": m.id, "nickname": m.nickname} for m in room.members.values()]
    now, voters = room.clock(), room.open_votes
    return {
        "members": members,
        "scores": [m.score for m in room.members.values()],
        "away": [m.id for m in room.members.values() if m.is_away(now) and m.id not in voters],
        "question": question,
        "poll": room.poll,
        "marking": marking,
    }
