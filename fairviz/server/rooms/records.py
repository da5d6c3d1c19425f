"""What a room remembers: its members, its questions with their votes, and the latest marks."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Annotated

from msgspec import Meta, Struct
from msgspec.structs import replace

from fairviz.server.rooms import limits
from fairviz.server.rooms.limits import RateLimit, Refusal
from fairviz.server.rooms.listeners import Listeners
from fairviz.server.rooms.messages import Id, Index, Marking, Marks, MemberId, Name, Text, write


class Poll(Struct):
    """The votes so far on the question that is open."""

    id: Id
    options: Annotated[int, Meta(ge=1, le=limits.OPTIONS)]
    votes: Annotated[dict[MemberId, Index], Meta(max_length=limits.MEMBERS)]

    def __post_init__(self) -> None:
        if any(choice >= self.options for choice in self.votes.values()):
            raise ValueError("a vote is not one of the options")

    def counts(self) -> tuple[int, ...]:
        counts = Counter(self.votes.values())
        return tuple(counts[option] for option in range(self.options))


class Closed(Struct, frozen=True):
    id: Id
    prompt: Text
    labels: Annotated[tuple[Name, ...], Meta(min_length=1, max_length=limits.OPTIONS)]
    counts: tuple[Annotated[int, Meta(ge=0, le=limits.MEMBERS)], ...]
    answer: Index | None
    reason: Text

    def __post_init__(self) -> None:
        if len(self.counts) != len(self.labels) or (self.answer or 0) >= len(self.labels):
            raise ValueError("the counts or the answer do not fit the options")


class History:
    """The closed questions, numbered from 0 in the order of their closing."""

    def __init__(self) -> None:
        self.questions: list[Closed] = []
        self.numbers: dict[str, int] = {}
        self._bytes = 0

    def add(self, closed: Closed) -> int:
        self._grow(len(self.questions) + 1, len(write(closed)))
        self.numbers[closed.id] = len(self.questions)
        self.questions.append(closed)
        return self.numbers[closed.id]

    def recount(self, number: int, earlier: int | None, choice: int) -> None:
        """Count a vote that arrived after the close, in place of its member's earlier one."""
        closed = self.questions[number]
        counts = [count + (k == choice) - (k == earlier) for k, count in enumerate(closed.counts)]
        if sum(counts) > limits.MEMBERS:
            raise Refusal(409, f"That question is at its limit of {limits.MEMBERS} votes.")
        self._grow(len(self.questions), len(write(counts)) - len(write(closed.counts)))
        self.questions[number] = replace(closed, counts=tuple(counts))

    def _grow(self, questions: int, more_bytes: int) -> None:
        if questions > limits.QUESTIONS or self._bytes + more_bytes > limits.CLOSED_TEXT_BYTES:
            raise Refusal(
                409,
                f"This room is at its limit of {limits.QUESTIONS} closed questions or "
                f"{limits.CLOSED_TEXT_BYTES // limits.KILOBYTE:,} KB of their text; "
                "download the results and start a new class.",
            )
        self._bytes += more_bytes


@dataclass
class Member:
    id: str
    rate_limit: RateLimit
    nickname: str = ""
    # A byte for each closed question: the option from 1, or 0 for no vote.
    votes: bytearray = field(default_factory=bytearray)
    score: int = 0
    answered: int = 0
    # When its phone was last in touch; None if it has not been since the room was restored.
    seen: float | None = None
    listeners: Listeners = field(
        default_factory=lambda: Listeners(limits.STREAMS_A_MEMBER, "displaced")
    )

    def choice(self, number: int) -> int | None:
        vote = self.votes[number] if number < len(self.votes) else 0
        return vote - 1 if vote else None

    def record(self, number: int, closed: Closed, choice: int) -> None:
        earlier = self.choice(number)
        self.votes += bytes(max(0, number + 1 - len(self.votes)))
        self.votes[number] = choice + 1
        if closed.answer is not None:
            self.answered += earlier is None
            self.score += (choice == closed.answer) - (earlier == closed.answer)

    def is_away(self, now: float) -> bool:
        return not self.listeners and (
            self.seen is None or now - self.seen > 60 * limits.AWAY_MINUTES
        )


class MarkSheet:
    """Everyone's marks for one list of goods."""

    def __init__(self, marking: Marking) -> None:
        self.marking = marking
        self.entries: dict[str, Marks] = {}
        self._teams: dict[str, int] = {}

    def fits(self, marking: Marking) -> bool:
        mine = self.marking
        return (mine.id, len(mine.goods), mine.teams) == (
            marking.id,
            len(marking.goods),
            marking.teams,
        )

    def team_for(self, member: str) -> int:
        """Suggests a member's team, or else the smallest. Suggestions count, as all ask at once."""
        if self.marking.teams and member not in self._teams:
            sizes = Counter(self._teams.values())
            self._teams[member] = min(range(1, self.marking.teams + 1), key=sizes.__getitem__)
        return self._teams.get(member, 0)

    def enter(self, member: str, marks: Marks) -> None:
        goods, teams = len(self.marking.goods), self.marking.teams
        if len(marks.high) != goods:
            raise Refusal(422, f"Mark each of the {goods} goods high or low.")
        if not min(1, teams) <= marks.team <= teams:
            raise Refusal(
                422, f"Pick a team from 1 to {teams}." if teams else "There are no teams."
            )
        self.entries[member] = marks
        self._teams[member] = marks.team

    def remove(self, member: str) -> None:
        self.entries.pop(member, None)
        self._teams.pop(member, None)
