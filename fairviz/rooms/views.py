"""Who is told what: all that leaves a room is put together here."""

from collections.abc import Iterator

from fairviz.formats.write.csv_writer import csv_bytes
from fairviz.rooms.messages import Marking, Question, Standing
from fairviz.rooms.records import Member
from fairviz.rooms.room import Room


def phone_view(room: Room, member: Member) -> dict[str, object]:
    """`View` of phone/types.d.ts. Of other members it has only a closed question's counts."""
    view: dict[str, object] = {
        "show": room.public,
        "nickname": member.nickname,
        "score": member.score,
        "answered": member.answered,
    }
    match room.shown:
        case Question(reveal=None):
            view["choice"] = room.open_votes.get(member.id)
        case Question() as question:
            view["choice"] = member.choice(room.history.numbers[question.id])
            view["counts"] = room.counts(question)
        case Marking() if room.sheet:
            marks = room.sheet.entries.get(member.id)
            view["high"] = marks.high if marks else None
            view["team"] = room.sheet.team_for(member.id)
        case Standing(cards=cards):
            if card := next((card for card in cards if member.id in card.members), None):
                view["card"] = {"title": card.title, "lines": card.lines, "goods": card.goods}
    return view


def report(room: Room) -> dict[str, object]:
    """`Report` of ui/static/room/types.d.ts, without `saved`."""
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
        "away": [m.id for m in room.members.values() if m.is_away(now) and m.id not in voters],
        "question": question,
        "poll": room.poll,
        "marking": marking,
    }


def results(room: Room) -> Iterator[bytes]:
    """The CSV file, a member at a time, because the whole can be far larger than the room."""
    questions, members = list(room.history.questions), list(room.members.values())
    scores = [member.score for member in members]
    mark = csv_bytes([])
    yield csv_bytes(
        [["member", "nickname", "number", "question", "choice", "answer", "right", "score"]]
    )
    for member, score in zip(members, scores, strict=True):
        rows = []
        for number, closed in enumerate(questions):
            choice, answer = member.choice(number), closed.answer
            rows.append(
                [
                    f"m{member.id}",  # Or a spreadsheet would take some for numbers.
                    member.nickname,
                    number + 1,
                    closed.prompt,
                    "" if choice is None else closed.labels[choice],
                    "" if answer is None else closed.labels[answer],
                    "" if answer is None else int(choice == answer),
                    score,
                ]
            )
        yield csv_bytes(rows).removeprefix(mark)
