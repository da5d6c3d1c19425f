"""One room's rules. All of it runs on the server's event loop, so nothing needs a lock."""

import math

from msgspec import Raw
from msgspec.structs import replace

from fairviz.server.rooms import limits
from fairviz.server.rooms.identity import tidy_nickname
from fairviz.server.rooms.limits import Clock, RateLimit, Refusal
from fairviz.server.rooms.listeners import Listeners
from fairviz.server.rooms.messages import (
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
from fairviz.server.rooms.records import Closed, History, MarkSheet, Member, Poll


def _check_choice(vote: Vote, options: int) -> None:
    if vote.choice >= options:
        raise Refusal(422, "That is not one of the options.")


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
        self.poll: Poll | None = None
        # When the countdown ends. Phones only show it, and it is the reveal that closes a vote.
        self.deadline: float | None = None
        # The question that was open when the server stopped, and when its answer was shown.
        self._interrupted: str | None = None
        self._interrupted_until = -math.inf
        self._awaits_lecturer = False
        # Goes up whenever what is saved changes.
        self.edition = 0
        self.watchers = Listeners(limits.STREAMS_A_LECTURER)
        self.attended = clock()
        self.lecturer_rate = RateLimit(limits.LECTURER_RATE, clock)
        self._class_rate = RateLimit(limits.CLASS_RATE, clock)

    @property
    def unattended_seconds(self) -> float:
        return 0 if self.watchers else self.clock() - self.attended

    @property
    def open_votes(self) -> dict[str, int]:
        return self.poll.votes if self.poll else {}

    def counts(self, question: Question) -> tuple[int, ...]:
        if question.reveal:
            return self.history.questions[self.history.numbers[question.id]].counts
        return self._poll_for(question).counts()

    def resume(self, poll: Poll) -> None:
        """Take back the votes on the question that was open when the server stopped."""
        self.poll, self._interrupted, self._awaits_lecturer = poll, poll.id, True

    def show(self, show: Show, age: int = 0, left: int | None = None) -> None:
        """Put on the phones what the lecturer showed `age` milliseconds ago.

        `left` is the milliseconds that remain of an open question's countdown.
        """
        if isinstance(show, Question):
            if show.id not in self.history.numbers:
                self._ask(show, age)
            if show.id in self.history.numbers:
                show = self._as_closed(show)
        elif isinstance(show, Marking):
            if not (self.sheet and self.sheet.fits(show)):
                self.sheet = MarkSheet(show)
            self.sheet.marking = show
            self.edition += 1
        self.shown, self._awaits_lecturer = show, False
        self.deadline = None if left is None else self.clock() + left / 1000
        self.public = Raw(write({"kind": "standing"} if isinstance(show, Standing) else show))
        self._tell_everyone()

    def admit(self, member_id: str) -> Member:
        """Finds the member behind a phone's request. A phone joins with its first request."""
        if member_id in self.removed:
            raise Refusal(403, "The lecturer has removed this phone from the class.")
        if member := self.members.get(member_id):
            # Its own rate_limit goes first, so that one phone cannot use up the class's.
            member.rate_limit.spend()
        elif len(self.members) >= limits.MEMBERS:
            raise Refusal(409, f"This class is full: a room takes {limits.MEMBERS} phones.")
        self._class_rate.spend()
        member = member or self.enrol(member_id)
        if member.is_away(self.clock()):
            self.watchers.stir()
        member.seen = self.clock()
        return member

    def enrol(self, member_id: str) -> Member:
        member = Member(member_id, RateLimit(limits.PHONE_RATE, self.clock))
        self.members[member_id] = member
        self._changed(member)
        return member

    def rename(self, member: Member, nickname: str) -> None:
        member.nickname = tidy_nickname(nickname)
        self._changed(member)

    def vote(self, member: Member, vote: Vote) -> None:
        if not self.poll or self.poll.id != vote.id:
            self._vote_late(member, vote)
            return
        if self._awaits_lecturer:
            # The answer may be on the wall already, which the lecturer's first show will tell.
            raise Refusal(429, "The class is reopening; try again in a moment.")
        _check_choice(vote, self.poll.options)
        self.poll.votes[member.id] = vote.choice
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

    def _tell_everyone(self) -> None:
        self.watchers.stir()
        for member in self.members.values():
            member.listeners.stir()

    def _poll_for(self, question: Question) -> Poll:
        """Returns the votes so far if they are votes on this question, and otherwise none."""
        poll, options = self.poll, len(question.options)
        if poll and (poll.id, poll.options) == (question.id, options):
            return poll
        return Poll(question.id, options, {})

    def _ask(self, question: Question, age: int) -> None:
        poll = self._poll_for(question)
        if question.reveal:
            self._close(question, question.reveal, poll)
            if question.id == self._interrupted:
                self._interrupted_until = self.clock() - age / 1000
        self.poll = None if question.reveal else poll

    def _close(self, question: Question, reveal: Reveal, poll: Poll) -> None:
        counts = poll.counts()
        closed = Closed(
            question.id, question.prompt, question.labels, counts, reveal.answer, reveal.reason
        )
        number = self.history.add(closed)
        for member_id, choice in poll.votes.items():
            self.members[member_id].record(number, closed, choice)
        self.edition += 1

    def _vote_late(self, member: Member, vote: Vote) -> None:
        """Count a vote that a restart held up, if it was cast before the answer was shown."""
        cast = math.inf if vote.age is None else self.clock() - vote.age / 1000
        if vote.id != self._interrupted or cast >= self._interrupted_until:
            raise Refusal(409, "Voting on that question has closed.")
        number = self.history.numbers[vote.id]
        closed, earlier = self.history.questions[number], member.choice(number)
        _check_choice(vote, len(closed.labels))
        if vote.choice != earlier:
            self.history.recount(number, earlier, vote.choice)
            member.record(number, closed, vote.choice)
            self.edition += 1
            self._tell_everyone()

    def _as_closed(self, question: Question) -> Question:
        """Returns the question with the answer, and the options, that its votes were scored by."""
        closed = self.history.questions[self.history.numbers[question.id]]
        if question.labels != closed.labels:
            question = replace(question, options=tuple(map(Option, closed.labels)))
        return replace(question, reveal=Reveal(closed.answer, closed.reason))
