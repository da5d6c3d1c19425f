"""Defines the measures of fairness, each as one function. All else reads them from `MEASURES`."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from fairviz.allocators.registry import algorithms, find
from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Bounds, ratio_text, value_text
from fairviz.base.integers import Integers
from fairviz.fairness.tallies import Tallies

Amount = Fraction | Bounds | None
"""This is a measure for one agent at one step. None means that nothing is owed yet."""


class Terms(NamedTuple):
    """Holds a measure as top/bottom, by [agent][step]. Nothing is owed where bottom is 0."""

    top: Integers
    bottom: Integers
    upper: Integers | None = None
    """This is set if the denominator is only bounded.

    The measure is then top/upper to top/bottom.
    """

    @property
    def largest_bottom(self) -> Integers:
        return self.bottom if self.upper is None else self.upper


@dataclass(frozen=True)
class Measure:
    label: str
    help: str
    terms: Callable[[Tallies], Terms]
    column: str
    """This is its name on a `Step`, in a frame and in a run's JSON."""
    is_ratio: bool
    """A ratio is fair from 1 up. Any other measure is a value: fair at 0, worse as it grows."""
    is_capped: bool
    title: str = ""
    """This is its name in plain words, for a menu."""

    @property
    def axis_title(self) -> str:
        return f"{self.label} ratio" if self.is_ratio else f"{self.label} in value"

    def text(self, value: Amount) -> str:
        """Writes out the value for people to read."""
        if self.is_ratio or value is None:
            return ratio_text(value)
        if isinstance(value, Bounds):
            return f"between {value_text(value.lower)} and {value_text(value.upper)}"
        return value_text(value)

    def worse_end(self, value: Fraction | Bounds) -> Fraction:
        """Returns the value, or the less fair of its bounds."""
        if isinstance(value, Bounds):
            return value.lower if self.is_ratio else value.upper
        return value


@dataclass(frozen=True)
class Worst:
    """Records the least fair moment of a run, by one measure.

    Attributes:
        ratio: The least ratio, capped at 1; for a measure in value, such as envy, the largest.
        t: The first step at which it occurs, or None if the run is fair throughout.
        agent: Whose it is, or None likewise.
    """

    ratio: Fraction | Bounds
    t: int | None = None
    agent: str | None = None


MEASURES: dict[str, Measure] = {}
Definition = Callable[[Tallies], Terms]

# In version 0.1 these took a column or a chart from a counter of the same name, and still do.
_RESERVED_NAMES = ("mms", "ef1", "ef2", "ef", "prop")

_OTHER_COLUMNS = (
    "t", "good", "agent", "recipient", "rule", "facts", "state", "violations", "good_value",
    "is_high", "value", "high", "low", "held", "mms_lower", "mms_upper", "stream",
)  # fmt: skip
"""This is what steps, frames, CSV files and `Run.figure` already call something else."""


def _check_free(name: str, label: str, column: str) -> None:
    """Refuses a measure whose name, column or label already means something else."""
    owners = dict.fromkeys(_OTHER_COLUMNS, "a column or a chart of every run")
    for algorithm in map(find, algorithms()):
        owners |= dict.fromkeys(algorithm.counters, f"a counter of {algorithm.title}")
    for key, each in MEASURES.items():
        owners |= dict.fromkeys((key, each.column, each.label), f"the measure {key}")
    for word in (name, column, label):
        if word in owners:
            raise InputError(
                f"a new measure cannot be called {quoted(word)}: that name is taken by "
                f"{owners[word]}; choose another"
            )


def define(
    name: str,
    label: str,
    *,
    column: str = "",
    is_ratio: bool = True,
    is_capped: bool = False,
    title: str = "",
) -> Callable[[Definition], Definition]:
    """Registers a measure. The function's docstring is the help that people see."""

    def add(terms: Definition) -> Definition:
        _check_free(name, label, column or name)
        help_text = " ".join((terms.__doc__ or "").split())
        MEASURES[name] = Measure(
            label, help_text, terms, column or name, is_ratio, is_capped, title
        )
        return terms

    return add


def check_measure(measure: str, choices: Collection[str] = MEASURES) -> None:
    if measure not in choices:
        raise InputError(
            f"there is no measure {quoted(measure)} here; choose from {', '.join(choices)}"
        )


def name_beside(counters: Collection[str], name: str) -> str:
    """Names a measure's column or chart, so that a plug-in's counter keeps its own name."""
    return f"measure_{name}" if name in counters and name not in _RESERVED_NAMES else name


@define("mms", "MMS", column="mms_ratio", title="Maximin share (MMS)")
def _maximin_share(tallies: Tallies) -> Terms:
    """Value held, divided by the maximin share: the most an agent could be sure of by splitting
    the goods so far into one bundle each and taking the worst."""
    lower, upper = tallies.share_bounds
    return Terms(tallies.own, lower, None if upper is lower else upper)


@define("ef1", "EF1", is_capped=True, title="Envy up to one good (EF1)")
def _envy_free_up_to_one(tallies: Tallies) -> Terms:
    """Value held, divided by the best other bundle less its best good; at most 1."""
    return Terms(tallies.own, tallies.rival["ef1"])


@define("ef2", "EF2", is_capped=True, title="Envy up to two goods (EF2)")
def _envy_free_up_to_two(tallies: Tallies) -> Terms:
    """Value held, divided by the best other bundle less its two best goods; at most 1."""
    return Terms(tallies.own, tallies.rival["ef2"])


@define("ef", "EF", is_capped=True, title="No envy at all (EF)")
def _envy_free(tallies: Tallies) -> Terms:
    """Value held, divided by the best other bundle; at most 1, which means no envy."""
    return Terms(tallies.own, tallies.rival["ef"])


@define("prop", "PROP", title="An equal part (PROP)")
def _proportional(tallies: Tallies) -> Terms:
    """Value held, divided by an equal part of the value of all goods so far."""
    return Terms(tallies.n * tallies.own, tallies.total)


@define("prop1", "PROP1", title="Equal up to one good (PROP1)")
def _proportional_up_to_one(tallies: Tallies) -> Terms:
    """Value held plus the best good not held, divided by an equal part of the value of all goods
    so far."""
    return Terms(tallies.n * (tallies.own + tallies.best_not_held), tallies.total)


@define("envy", "Envy", is_ratio=False, title="Envy, in value")
def _envy(tallies: Tallies) -> Terms:
    """How much more the best other bundle is worth than the agent's own, by its own values;
    0 means no envy."""
    return Terms(np.maximum(tallies.rival["ef"] - tallies.own, 0), tallies.scales)
