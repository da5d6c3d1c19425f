"""What a room may take, and how it says no. docs/rooms.md states each of these."""

from collections.abc import Callable
from dataclasses import dataclass

from fairviz.base.errors import InputError

Clock = Callable[[], float]

KILOBYTE = 1024
ROOMS = 50
MEMBERS = 600
REMOVALS = 2000
QUESTIONS = 500
OPTIONS = 64
GOODS = 200
TEAMS = 50
CARDS = 50
PILES = 4
NICKNAME_LENGTH = 24
URL_LENGTH = 300
STREAMS_A_MEMBER = 3
STREAMS_A_LECTURER = 8

PHONE_BODY_BYTES = 4 * KILOBYTE
SHOW_BODY_BYTES = 256 * KILOBYTE
# With the limits above, this keeps the fullest room's `saved` within an opening request.
CLOSED_TEXT_BYTES = 1024 * KILOBYTE
OPENING_BODY_BYTES = 2048 * KILOBYTE
ADDRESS_BYTES = 4 * KILOBYTE
JSON_DEPTH = 16
# Brackets, commas and quotation marks. The fullest room's `saved` must fit.
JSON_MARKS = 200_000

BODY_SECONDS = 20
IDLE_SECONDS = 2 * 60 * 60
UNUSED_SECONDS = 60
AWAY_MINUTES = 30


class Refusal(InputError):
    """Carries one sentence for whoever asked, and the HTTP status to send it with."""

    def __init__(self, status: int, problem: str) -> None:
        super().__init__(problem)
        self.status = status


@dataclass(frozen=True)
class Rate:
    who: str
    at_once: int
    a_second: int


PHONE_RATE = Rate("This phone", 30, 5)
CLASS_RATE = Rate("This class", 3000, 1000)
LECTURER_RATE = Rate("The lecturer's browser", 200, 50)
OPENING_RATE = Rate("Opening rooms on this server", 60, 2)


class RateLimit:
    """Limits the rate of requests: a burst at once, and then so many a second."""

    def __init__(self, rate: Rate, clock: Clock) -> None:
        self._rate = rate
        self._clock = clock
        self._left = float(rate.at_once)
        self._when = clock()

    def spend(self) -> None:
        rate, now = self._rate, self._clock()
        self._left = min(rate.at_once, self._left + (now - self._when) * rate.a_second)
        self._when = now
        if self._left < 1:
            raise Refusal(
                429,
                f"{rate.who} is past the limit of {rate.at_once:,} requests at once and "
                f"{rate.a_second:,} a second; try again in a moment.",
            )
        self._left -= 1
