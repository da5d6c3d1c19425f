"""Finds one agent's maximin share at every step, by whichever method its values allow."""

from dataclasses import dataclass
from itertools import islice

import numpy as np

from fairviz.base.integers import Integers, integers
from fairviz.fairness.many_value_share import ShareBands, many_value_shares
from fairviz.fairness.two_value_share import BestDeals

# Small runs are taught from, so they get the work that exact shares need; others get a band soon.
CLASSROOM_CELLS = 400
CLASSROOM_WORK = 12_000_000
LARGE_RUN_WORK = 2_500_000


class TwoValueShares:
    """Finds the shares of an agent with at most two values besides zero, which changes no share."""

    def __init__(self, n: int, values: Integers, high: int, low: int) -> None:
        self.values, self.high, self.low = values, high, low
        is_high = values == high
        is_low = (values != 0) & ~is_high
        highs, lows = (np.append(0, flags.cumsum()) for flags in (is_high, is_low))
        self.deals = BestDeals(n, high, low, highs, lows)
        self.lower = self.upper = self.deals.shares()

    def split_at(self, t: int) -> list[int]:
        kinds, counts = self.deals.bundles()
        bundles = np.repeat(kinds[:, :, t], counts[:, t], axis=0)
        split = [0] * t
        for column, value in enumerate((self.high, self.low)):
            goods = iter(np.flatnonzero(self.values[:t] == value).tolist())
            for home, count in enumerate(bundles[:, column].tolist()):
                for good in islice(goods, count):
                    split[good] = home
        return split


@dataclass(frozen=True)
class ManyValueShares:
    bands: ShareBands
    lower: Integers
    upper: Integers

    def split_at(self, t: int) -> list[int]:
        return self.bands.split_at(t)


Shares = TwoValueShares | ManyValueShares


def maximin_shares(n: int, values: Integers) -> Shares:
    """Finds the shares of one of `n` agents, who has an equal part of the run's work to use."""
    row = values.tolist()
    levels = sorted(set(row) - {0}, reverse=True)
    if len(levels) <= 2:
        return TwoValueShares(n, values, *[*levels, 0, 0][:2])
    work = CLASSROOM_WORK if n * len(row) <= CLASSROOM_CELLS else LARGE_RUN_WORK
    bands = many_value_shares(n, row, work // n)
    return ManyValueShares(bands, integers(bands.lower), integers(bands.upper))
