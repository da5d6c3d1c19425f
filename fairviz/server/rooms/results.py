"""A class's results as a CSV file, in which a spreadsheet leaves every text as it was written."""

import re
from collections.abc import Iterator

from fairviz.exporting.csv_writer import csv_bytes
from fairviz.server.rooms.room import Room

_HEADINGS = ["member", "nickname", "number", "question", "choice", "answer", "right", "score"]
_WHOLE_NUMBER = re.compile(r"0|[1-9][0-9]{0,10}")
_MONTH = (
    "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|"
    "sep(?:tember|t)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?"
)
# The pieces of dates, times, percentages, sums of money and numbers with an exponent.
_NUMERIC = re.compile(
    rf"(?=.*\d)(?:[\d\s/.,:%$€£()+-]|{_MONTH}|(?<=[\d\s])(?:[ap]m?|[etz]))++", re.IGNORECASE
)


def _as_text(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would turn into a date or another number."""
    is_altered = _NUMERIC.fullmatch(text) and not _WHOLE_NUMBER.fullmatch(text)
    # csv_bytes puts its own apostrophe before a sign.
    return f"'{text}" if is_altered and text[0] not in "+-" else text


def results(room: Room) -> Iterator[bytes]:
    """Write the file a member at a time, because the whole can be far larger than the room."""
    questions = [
        (_as_text(closed.prompt), [_as_text(label) for label in closed.labels], closed.answer)
        for closed in list(room.history.questions)
    ]
    members = list(room.members.values())
    scores = [member.score for member in members]
    mark = csv_bytes([])
    yield csv_bytes([_HEADINGS])
    for member, score in zip(members, scores, strict=True):
        rows, nickname = [], _as_text(member.nickname)
        for number, (prompt, labels, answer) in enumerate(questions):
            choice = member.choice(number)
            rows.append(
                [
                    f"m{member.id}",  # Or a spreadsheet would take some for numbers.
                    nickname,
                    number + 1,
                    prompt,
                    "" if choice is None else labels[choice],
                    "" if answer is None else labels[answer],
                    "" if answer is None else int(choice == answer),
                    score,
                ]
            )
        yield csv_bytes(rows).removeprefix(mark)
