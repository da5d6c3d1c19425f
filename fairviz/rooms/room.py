"""One room's rules. All of it runs on the server's event loop, so nothing needs a lock."""

from collections import Counter

from msgspec import Raw
from msgspec.structs import replace

from fairviz.rooms import limits
from fairviz.rooms.identity import tidy_nickname
from fairviz.rooms.limits import Allowance, Clock, Refusal
from fairviz.rooms.listeners import Listeners
from fairviz.rooms.messages import (
    Idle,
    Marking,
    Marks,
    Option,
    Question,
    Reveal,
    Show,
    Standing,
    Vote,
    write,
)
from fairviz.rooms.records import Closed, History, MarkSheet, Member


def _tally(question: Question, votes: dict[str, int]) -> tuple[int, ...]:
    counts = Counter(votes.values())
    return tuple(counts[option] for option in range(len(question.options)))


class Room:
    def __init__(self, code: str, key: bytes, clock: Clock) -> None:
        self.code = code
        self.key = key
        self.clock = clock
        self.members: dict[str, Member] = {}
        self.removed: set[str] = set()
        self.history = History()
        self.sheet: MarkSheet | None = None
        self.shown: Show = Idle()
        # Encoded once for all phones. Cards are private, so they are not in it.
        self.public = Raw(write(self.shown))
        self.open_votes: dict[str, int] = {}
        # Goes up whenever what is saved changes.
        self.edition = 0
        self.watchers = Listeners(limits.STREAMS_A_LECTURER)
        self.attended = clock()
        self.lecturer_allowance = Allowance(limits.LECTURER_RATE, clock)
        self._class_allowance = Allowance(limits.CLASS_RATE, clock)

    @property
    def unattended_seconds(self) -> float:
        return 0 if self.watchers else self.clock() - self.attended

    def counts(self, question: Question) -> tuple[int, ...]:
        if question.reveal:
            return self.history.questions[self.history.numbers[question.id]].counts
        return _tally(question, self.open_votes)

    def show(self, show: Show) -> None:
        votes = self.open_votes if self._is_open(show) else {}
        if isinstance(show, Question):
            if show.reveal and show.id not in self.history.numbers:
                self._close(show, show.reveal, votes)
            if show.id in self.history.numbers:
                show, votes = self._as_closed(show), {}
        elif isinstance(show, Marking):
            if not (self.sheet and self.sheet.fits(show)):
                self.sheet = MarkSheet(show)
            self.sheet.marking = show
            self.edition += 1
        self.shown, self.open_votes = show, votes
        self.public = Raw(write({"kind": "standing"} if isinstance(show, Standing) else show))
        self.watchers.stir()
        for member in self.members.values():
            member.listeners.stir()

    def admit(self, member_id: str) -> Member:
        """The member behind a phone's request, who joins with the first."""
        if member_id in self.removed:
            raise Refusal(403, "The lecturer has removed this phone from the class.")
        if member := self.members.get(member_id):
            # Its own allowance goes first, so that one phone cannot use up the class's.
            member.allowance.spend()
        elif len(self.members) >= limits.MEMBERS:
            raise Refusal(409, f"This class is full: a room takes {limits.MEMBERS} phones.")
        self._class_allowance.spend()
        return member or self.enrol(member_id)

    def enrol(self, member_id: str) -> Member:
        member = Member(member_id, Allowance(limits.PHONE_RATE, self.clock))
        self.members[member_id] = member
        self._changed(member)
        return member

    def rename(self, member: Member, nickname: str) -> None:
        member.nickname = tidy_nickname(nickname)
        self._changed(member)

    def vote(self, member: Member, vote: Vote) -> None:
        question = self.shown
        if not isinstance(question, Question) or question.id != vote.id or question.reveal:
            raise Refusal(409, "Voting on that question has closed.")
        if vote.choice >= len(question.options):
            raise Refusal(422, "That is not one of the options.")
        self.open_votes[member.id] = vote.choice
        member.listeners.stir()
        self.watchers.stir()

    def mark(self, member: Member, marks: Marks) -> None:
        if not (self.sheet and isinstance(self.shown, Marking) and self.shown.id == marks.id):
            raise Refusal(409, "Marking those goods has closed.")
        self.sheet.enter(member.id, marks)
        self._changed(member)

    def remove(self, member_id: str) -> None:
        if member_id in self.removed:
            return
        if member_id not in self.members:
            raise Refusal(404, "That member is not in this room.")
        if len(self.removed) >= limits.REMOVALS:
            raise Refusal(409, f"This room is at its limit of {limits.REMOVALS:,} removals.")
        member = self.members.pop(member_id)
        self.removed.add(member_id)
        self.open_votes.pop(member_id, None)
        if self.sheet:
            self.sheet.remove(member_id)
        member.listeners.dismiss("removed")
        self._changed(member)

    def dismiss(self, last_word: str | None = None) -> None:
        self.watchers.dismiss()
        for member in self.members.values():
            member.listeners.dismiss(last_word)

    def _changed(self, member: Member) -> None:
        self.edition += 1
        member.listeners.stir()
        self.watchers.stir()

    def _is_open(self, show: Show) -> bool:
        """Whether the votes so far are votes on this."""
        now = self.shown
        return (
            isinstance(show, Question)
            and isinstance(now, Question)
            and (show.id, len(show.options)) == (now.id, len(now.options))
        )

    def _close(self, question: Question, reveal: Reveal, votes: dict[str, int]) -> None:
        counts = _tally(question, votes)
        closed = Closed(
            question.id, question.prompt, question.labels, counts, reveal.answer, reveal.reason
        )
        number = self.history.add(closed)
        for member_id, choice in votes.items():
            self.members[member_id].record(number, closed, choice)
        self.edition += 1

    def _as_closed(self, question: Question) -> Question:
        """The question with the answer, and the options, that its votes were scored by."""
        closed = self.history.questions[self.history.numbers[question.id]]
        if question.labels != closed.labels:
            question = replace(question, options=tuple(map(Option, closed.labels)))
        return replace(question, reveal=Reveal(closed.answer, closed.reason))
