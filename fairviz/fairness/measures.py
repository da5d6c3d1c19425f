"""Every measure of an allocation, for every agent at every step.

Arrays are indexed [agent][step], with steps 0..m, and hold values times that agent's scale.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Bounds, between
from fairviz.base.integers import Integers, integers, smallest_fraction
from fairviz.fairness.shares import Shares, maximin_shares
from fairviz.streams.stream import Stream, Valuation


@dataclass(frozen=True)
class Measure:
    label: str
    help: str
    is_capped: bool


MEASURES = {
    "mms": Measure(
        "MMS",
        "Value held, divided by the maximin share: the most an agent could be sure of by "
        "splitting the goods so far into one bundle each and taking the worst.",
        is_capped=False,
    ),
    "ef1": Measure(
        "EF1",
        "Value held, divided by the best other bundle less its best good; at most 1.",
        is_capped=True,
    ),
    "ef2": Measure(
        "EF2",
        "Value held, divided by the best other bundle less its two best goods; at most 1.",
        is_capped=True,
    ),
    "ef": Measure(
        "EF",
        "Value held, divided by the best other bundle; at most 1, which means no envy.",
        is_capped=True,
    ),
    "prop": Measure(
        "PROP",
        "Value held, divided by an equal part of the value of all goods so far.",
        is_capped=False,
    ),
}


def check_measure(measure: str, choices: Sequence[str] = tuple(MEASURES)) -> None:
    if measure not in choices:
        raise InputError(
            f"there is no measure {quoted(measure)} here; choose from {', '.join(choices)}"
        )


@dataclass(frozen=True)
class Worst:
    """The least ratio of a run, capped at 1, and where it first occurs (None if it is 1)."""

    ratio: Fraction | Bounds
    t: int | None = None
    agent: str | None = None


def from_step_zero(columns: Integers) -> Integers:
    return np.concatenate([np.zeros((len(columns), 1), dtype=columns.dtype), columns], axis=1)


# Shares depend on the stream alone, so runs of several algorithms work them out once.
_known_shares: WeakKeyDictionary[Valuation, Shares] = WeakKeyDictionary()


class Measures:
    """A game in progress has fewer recipients than goods; the other goods do not count yet."""

    def __init__(self, stream: Stream, recipients: Sequence[int]) -> None:
        self.stream = stream
        self.valuations = stream.valuations
        self.n, self.m = len(stream.agents), len(recipients)
        self.recipients = np.array(recipients, dtype=np.int64)
        self.values = integers(
            [each.values[: self.m] for each in self.valuations], self.n * (self.m + 1)
        )
        self.is_high = np.array([each.is_high[: self.m] for each in self.valuations], dtype=bool)
        self.got = self.recipients == np.arange(self.n)[:, None]
        self.own = from_step_zero(np.where(self.got, self.values, 0).cumsum(axis=1))

    @cached_property
    def held(self) -> Integers:
        return from_step_zero(self.got.cumsum(axis=1))

    @cached_property
    def highs_held(self) -> Integers:
        return from_step_zero((self.got & self.is_high).cumsum(axis=1))

    @cached_property
    def highs_seen(self) -> Integers:
        return from_step_zero(self.is_high.cumsum(axis=1))

    @cached_property
    def total(self) -> Integers:
        return from_step_zero(self.values.cumsum(axis=1))

    @cached_property
    def grown_bundle(self) -> dict[str, Integers]:
        """[agent][good]: the worth of the bundle that the good joined, less its 0, 1 or 2 best."""
        whole, less_one, less_two = (np.zeros_like(self.values) for _ in range(3))
        for got in self.got:
            goods = self.values[:, got]
            best = np.maximum.accumulate(goods, axis=1)
            second = np.maximum.accumulate(np.minimum(goods, from_step_zero(best)[:, :-1]), axis=1)
            worth = goods.cumsum(axis=1)
            whole[:, got], less_one[:, got] = worth, worth - best
            less_two[:, got] = worth - best - second
        return {"ef": whole, "ef1": less_one, "ef2": less_two}

    @cached_property
    def rival(self) -> dict[str, Integers]:
        # A bundle's worth less its k best goods never falls, so a running maximum is enough.
        return {
            measure: from_step_zero(np.maximum.accumulate(np.where(self.got, 0, worth), axis=1))
            for measure, worth in self.grown_bundle.items()
        }

    @cached_property
    def shares(self) -> list[Shares]:
        known = _known_shares if self.m == len(self.stream.goods) else {}
        for valuation, row in zip(self.valuations, self.values, strict=True):
            if valuation not in known:
                known[valuation] = maximin_shares(self.n, row)
        return [known[valuation] for valuation in self.valuations]

    @cached_property
    def _share_bounds(self) -> tuple[Integers, Integers]:
        lower = np.stack([each.lower for each in self.shares])
        upper = np.stack([each.upper for each in self.shares])
        return lower, lower if np.array_equal(lower, upper) else upper

    @cached_property
    def _own_times_n(self) -> Integers:
        return self.own * self.n

    def terms(self, measure: str) -> tuple[Integers, Integers, Integers]:
        """A ratio's numerator and the bounds on its denominator: one array twice if exact."""
        check_measure(measure)
        if measure == "mms":
            return self.own, *self._share_bounds
        if measure == "prop":
            return self._own_times_n, self.total, self.total
        return self.own, self.rival[measure], self.rival[measure]

    def value(self, agent: int, t: int) -> Fraction:
        return Fraction(int(self.own[agent, t]), self.valuations[agent].scale)

    def share(self, agent: int, t: int) -> Fraction | Bounds:
        lower, upper = (int(bound[agent, t]) for bound in self._share_bounds)
        scale = self.valuations[agent].scale
        if lower == upper:
            return Fraction(lower, scale)
        return Bounds(Fraction(lower, scale), Fraction(upper, scale))

    def ratio(self, measure: str, agent: int, t: int) -> Fraction | Bounds | None:
        """None means that nothing is owed yet."""
        own, lower, upper = (int(term[agent, t]) for term in self.terms(measure))
        if MEASURES[measure].is_capped and own >= upper:
            return _ONE
        if lower == upper:
            return Fraction(own, upper) if upper else None
        return between(Fraction(own, upper), Fraction(own, lower))

    def worst(self, measure: str, steps: slice = slice(None)) -> Worst:
        own, lower, upper = (term.T[steps].ravel() for term in self.terms(measure))

        def least(owed: Integers) -> tuple[Fraction, int]:
            at = int(smallest_fraction(own, owed))
            return (Fraction(int(own[at]), int(owed[at])) if own[at] < owed[at] else _ONE), at

        at_least, where = least(upper)
        if at_least == 1:
            return Worst(_ONE)
        t, agent = divmod(where, self.n)
        ratio = between(at_least, least(lower)[0])
        return Worst(ratio, range(self.m + 1)[steps][t], self.stream.names[agent])

    def worth_of_bundles(self, t: int, measure: str = "ef") -> Integers:
        """[agent][bundle] after `t` goods, less as many best goods as the measure forgives."""
        worths = np.zeros((self.n, self.n), dtype=self.values.dtype)
        for bundle, got in enumerate(self.got[:, :t]):
            if got.any():
                worths[:, bundle] = self.grown_bundle[measure][:, np.flatnonzero(got)[-1]]
        return worths


_ONE = Fraction(1)
