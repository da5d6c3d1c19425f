"""Limits how much work a lesson may ask for when a visitor, and not the host, supplies it."""

import time

from fairviz.base.errors import LimitError
from fairviz.base.limits import DASHBOARD
from fairviz.streams.stream import Stream

MOST_SCREENS = 100
MOST_LETTERS = 5_000
"""This is the limit for any one text of a screen."""
MOST_LESSON_BYTES = 200_000
"""This does not limit a lecture, which holds whole streams and may be as large as any upload."""
MOST_MARKS = 2 * MOST_LESSON_BYTES // 3
"""This limits TOML's punctuation. A lesson has at most two marks in three bytes, as in "1.5,"."""
MOST_AGENTS_IN_A_GAME = 6
_MOST_FACTS = 1_000
_MOST_SEARCHES = 6
_MOST_CELLS = 10 * DASHBOARD.cells
_MOST_SECONDS = 20


class Quota:
    """Counts a visitor's lesson's work against its limits. Call each method before that work."""

    search_moves = DASHBOARD.search_moves // _MOST_SEARCHES

    def __init__(self) -> None:
        self._facts = self._searches = self._cells = 0
        self._deadline = time.thread_time() + _MOST_SECONDS

    def _check(self, used: int, most: int, what: str) -> None:
        if used > most:
            raise LimitError(f"an uploaded lesson is limited to {most:,} {what}")
        if time.thread_time() > self._deadline:
            raise LimitError(f"working this out is past the limit of {_MOST_SECONDS} seconds")

    def fact(self) -> None:
        self._facts += 1
        self._check(self._facts, _MOST_FACTS, "facts")

    def search(self) -> None:
        self._searches += 1
        self._check(self._searches, _MOST_SEARCHES, "facts about perfect play or proofs")

    def pattern(self, text: str) -> None:
        self._check(len(text), MOST_LESSON_BYTES, "characters in a pattern")

    def stream(self, stream: Stream) -> None:
        self._cells += len(stream.agents) * len(stream.goods)
        self._check(self._cells, _MOST_CELLS, "agents × goods over all its screens")
