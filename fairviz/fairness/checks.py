"""Checks the two common kinds of guarantee at every step: a least count, and a least ratio."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fairviz.base.integers import Flags, Integers, integers, smallest_fraction, times, to_floats
from fairviz.base.texts import Choice, Counts, Template, Text, counted_each, either
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.floor_readings import ClosestCase, floor_readings, holding
from fairviz.fairness.level import Level


class Status(IntEnum):
    NOT_DUE = 0
    HOLDS = 1
    UNDECIDED = 2
    """The share is only bounded, and its bounds fall on both sides."""
    BROKEN = 3


@dataclass(frozen=True)
class Check:
    status: Integers
    """This has a `Status` for each step."""
    readings: Callable[[], Text]
    """This puts in words the closest case at each step where the guarantee is due."""
    floor: "Floor | None" = None


def statuses(due: ArrayLike, holds: ArrayLike) -> Integers:
    return np.where(due, np.where(holds, Status.HOLDS, Status.BROKEN), Status.NOT_DUE)


def count_check(
    measures: Measures, noun: str, held: Integers, needed: Integers, due: Flags
) -> Check:
    """Checks that every agent holds at least `needed` of something."""
    needed = np.broadcast_to(needed, held.shape)

    def readings() -> Text:
        closest = (held - needed).argmin(axis=0)
        have, need = (counts[closest, np.arange(measures.m + 1)] for counts in (held, needed))
        name = Choice(measures.stream.names, closest)
        opening = holding(name, counted_each(have, noun), have < need)
        return Template("{opening} at least {need}.", opening=opening, need=Counts(need))

    return Check(statuses(due, (held >= needed).all(axis=0)), readings)


class Floor:
    """Checks for a ratio of at least top/bottom, divided by r = √(α/β) where values are rounded.

    top/bottom must never fall as the stream goes on. `applies` says whom the floor can ever
    cover, and `due` whom it covers at each step. One that is not proved is checked like any other,
    but is no promise.
    """

    def __init__(
        self,
        measures: Measures,
        measure: str,
        top: Integers | int,
        bottom: Integers | int,
        *,
        only_for: Flags | bool = True,
        loses_by_rounding: bool = True,
        is_proved: bool = True,
    ) -> None:
        self.measures, self.measure, self.is_proved = measures, measure, is_proved
        shape = measures.own.shape
        self.top, self.bottom = (np.broadcast_to(integers(x), shape) for x in (top, bottom))
        self.r_squared = [
            Fraction(each.high, each.low)
            if loses_by_rounding and each.is_rounded and each.low
            else Fraction(1)
            for each in measures.valuations
        ]
        has_theorem = np.array(
            [
                (each.has_theorem or not loses_by_rounding) and each.high > 0
                for each in measures.valuations
            ]
        )
        self.applies: Flags = has_theorem & only_for
        self.due = np.broadcast_to(self.applies[:, None], shape)

    def level(self, agent: int, t: int) -> Level:
        floor = Fraction(int(self.top[agent, t]), int(self.bottom[agent, t]))
        return Level(floor * floor / self.r_squared[agent])

    def weakest(self, agent: int) -> Level:
        return self.level(agent, 0)

    def _sides(self, owed: Integers) -> tuple[Integers, Integers]:
        """Returns what is held and what is needed, both squared if r is involved."""
        have, need = (
            times(self.measures.terms(self.measure).top, self.bottom),
            times(owed, self.top),
        )
        if all(square == 1 for square in self.r_squared):
            return have, need
        up, down = integers([square.as_integer_ratio() for square in self.r_squared]).T[..., None]
        return times(times(have, have), up), times(times(need, need), down)

    def is_missed(self, owed: Integers) -> Flags:
        have, need = self._sides(owed)
        return np.asarray(self.due & (have < need))

    def check(self, due: Flags | bool = True) -> Check:
        self.due = self.due & due
        terms = self.measures.terms(self.measure)
        have, need = self._sides(terms.largest_bottom)
        need = np.where(self.due, need, 0)
        status = statuses(self.due.any(axis=0), (have >= need).all(axis=0))
        if terms.upper is not None:
            status[(status == Status.BROKEN) & ~self.is_missed(terms.bottom).any(axis=0)] = (
                Status.UNDECIDED
            )
        return Check(status, lambda: self._readings(status), self)

    def _readings(self, status: Integers) -> Text:
        terms = self.measures.terms(self.measure)
        # Of a share's bounds, the lower shows that a promise is broken and the upper that it holds.
        is_broken = status == Status.BROKEN
        have, need = self._sides(np.where(is_broken, terms.bottom, terms.largest_bottom))
        need = np.where(self.due, need, 0)
        closest = smallest_fraction(have, need)
        at = closest, np.arange(len(status))
        case = ClosestCase(closest, self.top[at], self.bottom[at], is_broken)
        readings = floor_readings(self.measures, self.measure, case, self.r_squared, self.is_proved)
        return either(need[at] != 0, readings, "Nothing is owed yet.")

    def heights(self) -> NDArray[np.float64]:
        """Returns the ratios to draw, as [agent][step], with NaN where nothing is promised."""
        r = np.sqrt([[float(square)] for square in self.r_squared])
        return np.where(self.due, to_floats(self.top, self.bottom) / r, np.nan)
