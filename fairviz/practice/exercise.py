"""Defines an exercise, with all that a screen, a worksheet and a script need of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from fairviz.practice.day import NAMES, Day


@dataclass(frozen=True, kw_only=True)
class Exercise:
    day: Day
    """This is the stream as the question shows it."""
    given: tuple[int, ...] = ()
    """These are the recipients that the question shows."""
    agent: int | None = None
    """This is whom the question is about."""
    state: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """This has a text for each agent under each heading, where the question shows counters."""
    algorithm: str = ""
    """This allocates the goods. Without one, they are given at random."""
    setting: str
    question: str
    answer: str
    also_right: tuple[str, ...] = ()
    working: str
    slip: str
    """This is the wrong method, in words that finish "It is tempting to …"."""
    tempting: str
    """This is the answer that the wrong method gives."""
    decoys: tuple[str, ...] = ()
    """These are more wrong answers, for a class to vote among."""
    example: Day | None = None
    """This is the stream of the solution, if that is not `day`."""
    screen: Mapping[str, Any]
    """These keys of a lesson's screen say how it is staged."""

    @property
    def solution(self) -> str:
        return f"{self.working} It is tempting to {self.slip}."

    def table(self) -> list[list[str]]:
        """Lays out what the stage shows, as headings and then rows, for paper and the terminal."""
        day, goods = self.day, range(len(self.day.highs))
        rows = [["Good", *(str(good + 1) for good in goods), *self.state]]
        for i, (high, low) in enumerate(day.scales):
            cells = ["" if self.example else str(value) for value in day.values(i)]
            state = (column[i] for column in self.state.values())
            rows.append([f"{NAMES[i]} ({high} or {low})", *cells, *state])
        if self.given:
            owners = (NAMES[self.given[g]] if g < len(self.given) else "" for g in goods)
            rows.append(["Given to", *owners, *[""] * len(self.state)])
        return rows
