"""Keeps the running totals of an allocation, from which every measure and guarantee follows.

Arrays are indexed [agent][step], with steps 0..m, and hold values times that agent's scale.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from fairviz.base.exact import Bounds
from fairviz.base.integers import Integers, integers
from fairviz.fairness.shares import Shares, maximin_shares
from fairviz.streams.stream import Stream, Valuation


def from_step_zero(columns: Integers) -> Integers:
    return np.concatenate([np.zeros((len(columns), 1), dtype=columns.dtype), columns], axis=1)


# Shares depend on the stream alone, so runs of several algorithms work them out once.
_known_shares: WeakKeyDictionary[Valuation, Shares] = WeakKeyDictionary()


class Tallies:
    """Adds up an allocation at every step. Goods that have no recipient yet do not count."""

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
    def scales(self) -> Integers:
        """Gives what each agent's values were multiplied by, at every step."""
        return np.broadcast_to(integers([[each.scale] for each in self.valuations]), self.own.shape)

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
    def best_not_held(self) -> Integers:
        return from_step_zero(np.maximum.accumulate(np.where(self.got, 0, self.values), axis=1))

    @cached_property
    def grown_bundle(self) -> dict[str, Integers]:
        """Gives the worth of the bundle that each good joined, less its 0, 1 or 2 best goods.

        The arrays are indexed [agent][good].
        """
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
        """Gives the worth of the best other bundle, less its 0, 1 or 2 best goods."""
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
    def share_bounds(self) -> tuple[Integers, Integers]:
        """Gives the maximin share's lower and upper bounds: one array twice if it is exact."""
        lower = np.stack([each.lower for each in self.shares])
        upper = np.stack([each.upper for each in self.shares])
        return lower, lower if np.array_equal(lower, upper) else upper

    def value(self, agent: int, t: int) -> Fraction:
        return Fraction(int(self.own[agent, t]), self.valuations[agent].scale)

    def share(self, agent: int, t: int) -> Fraction | Bounds:
        lower, upper = (int(bound[agent, t]) for bound in self.share_bounds)
        scale = self.valuations[agent].scale
        if lower == upper:
            return Fraction(lower, scale)
        return Bounds(Fraction(lower, scale), Fraction(upper, scale))

    def worth_of_bundles(self, t: int, measure: str = "ef") -> Integers:
        """Returns [agent][bundle] worths after `t` goods, less those the measure forgives."""
        worths = np.zeros((self.n, self.n), dtype=self.values.dtype)
        for bundle, got in enumerate(self.got[:, :t]):
            if got.any():
                worths[:, bundle] = self.grown_bundle[measure][:, np.flatnonzero(got)[-1]]
        return worths
