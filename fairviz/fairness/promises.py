"""Works out what an algorithm promises on this stream, to each agent at each step.

Every tick, title, line, headline, goal and lesson reads it here. A guarantee that the run breaks
shows as broken, and promises nothing anywhere else. A run with overrides or changed settings is
checked like any other, but is promised nothing. Nor is a check with no proof behind it a promise.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fairviz.fairness.alteration import Alteration, Cause
from fairviz.fairness.audience import Audience, audience
from fairviz.fairness.checks import Floor, Status
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.guarantees import GUARANTEES, Timing
from fairviz.fairness.level import Level


@dataclass(frozen=True)
class Promise:
    """Says that each agent of the audience has at least this ratio."""

    level: Level
    audience: Audience


@dataclass(frozen=True)
class PromisedLine:
    heights: NDArray[np.float64]
    """These draw what all of its audience are promised at each step; NaN where one is not."""
    legend: str


class Promises:
    def __init__(
        self,
        measures: Measures,
        guarantees: Iterable[str],
        alteration: "Alteration[Promises] | None" = None,
        arguments: Mapping[str, Mapping[str, Any]] | None = None,
    ) -> None:
        """Runs each check. `arguments` go to those that need more than the allocation, by key."""
        self.measures, self.alteration = measures, alteration
        self.checks = {
            key: GUARANTEES[key].check(measures, **(arguments or {}).get(key, {}))
            for key in guarantees
        }

    @cached_property
    def broken(self) -> dict[str, int]:
        """Gives the first step at which each broken guarantee fails."""
        failures = {key: check.status == Status.BROKEN for key, check in self.checks.items()}
        return {key: int(fails.argmax()) for key, fails in failures.items() if fails.any()}

    def cause(self, key: str, t: int) -> Cause | None:
        """Returns the change that has broken a guarantee at this step, if one has."""
        if self.alteration is None or self.checks[key].status[t] != Status.BROKEN:
            return None
        return self.alteration.cause(key, t)

    @property
    def unproved(self) -> list[str]:
        """Lists the keys of the checks that no proof stands behind."""
        checks = self.checks.items()
        return [key for key, check in checks if check.floor and not check.floor.is_proved]

    def _floors(self, measure: str, timing: Timing | None = None) -> list[Floor]:
        if self.alteration:
            return []
        return [
            check.floor
            for key, check in self.checks.items()
            if check.floor
            and check.floor.measure == measure
            and check.floor.is_proved
            and key not in self.broken
            and timing in (None, GUARANTEES[key].timing)
        ]

    def to_agent(self, measure: str, agent: int, t: int) -> Level | None:
        """Returns the most that this agent is promised at this step."""
        due = (floor for floor in self._floors(measure) if floor.due[agent, t])
        return max((floor.level(agent, t) for floor in due), default=None)

    def at_step(self, measure: str, t: int) -> Promise | None:
        return self._to_all([self.to_agent(measure, i, t) for i in range(self.measures.n)])

    def standing(self, measure: str, timing: Timing = Timing.EVERY_STEP) -> Promise | None:
        """Returns what is promised at every step, or after every round, from first to last."""
        floors = self._floors(measure, timing)
        return self._to_all(
            [
                max((floor.weakest(i) for floor in floors if floor.applies[i]), default=None)
                for i in range(self.measures.n)
            ]
        )

    def _to_all(self, levels: list[Level | None]) -> Promise | None:
        is_covered = np.array([level is not None for level in levels])
        if not is_covered.any():
            return None
        return Promise(min(filter(None, levels)), audience(self.measures.stream, is_covered))

    def line(self, measure: str) -> PromisedLine | None:
        if self.alteration:
            return self.alteration.unaltered().own_line(measure, " without your change")
        return self.own_line(measure)

    def own_line(self, measure: str, ending: str = "") -> PromisedLine | None:
        floors, legend = self._floors(measure), f"guaranteed{ending}"
        is_covered = np.asarray(np.any([floor.applies for floor in floors], axis=0))
        if not is_covered.any():
            return None
        heights = np.fmax.reduce([floor.heights()[is_covered] for floor in floors]).min(axis=0)
        if np.isnan(heights).all():
            return None
        caveat = audience(self.measures.stream, is_covered).caveat
        return PromisedLine(heights, f"{legend}, {caveat}" if caveat else legend)
