"""Finds the exact maximin share of goods that have two values, for many prefixes at once.

A bundle is a lattice point (high goods, low goods). Take two *packets* that generate the lattice,
at first one high good and one low good, write all the goods as x of one packet and y of the other,
and deal each kind round the bundles. Then subtract the cheaper packet from the dearer, as in
Euclid's algorithm, and deal again: packets may now hold a negative count, and the poorest bundle
never gets poorer. A deal is optimal when it leaves no bundle with a negative count and the next
one would (docs/algorithms.md has the proof), so a bisection over the deals finds the share.
"""

import numpy as np

from fairviz.base.integers import Integers, times


def _packets(high: int, low: int, most_goods: int) -> Integers:
    """Returns (highs in a, lows in a, highs in b, lows in b) for each step of Euclid."""
    a, b = (1, 0), (0, 1)
    rows = [a + b]
    # A packet larger than the whole stream cannot be part of any deal.
    while high and low and max(map(abs, a + b)) <= most_goods:
        if high >= low:
            high, a = high - low, (a[0] - b[0], a[1] - b[1])
        else:
            low, b = low - high, (b[0] - a[0], b[1] - a[1])
        rows.append(a + b)
    return np.array(rows, dtype=np.int64)


def _deal(packets: Integers, n: int, highs: Integers, lows: Integers) -> tuple[Integers, Integers]:
    """Returns the poorest, middle and richest bundle as [kind][highs, lows][prefix], and counts."""
    a, b = packets[:2], packets[2:]
    each_a, spare_a = np.divmod(highs * b[1] - lows * b[0], n)
    each_b, spare_b = np.divmod(lows * a[0] - highs * a[1], n)
    poorest = each_a * a + each_b * b
    middle = poorest + (spare_a > spare_b) * a + (spare_b > spare_a) * b
    richest = poorest + (spare_a > 0) * a + (spare_b > 0) * b
    fewer, more = np.minimum(spare_a, spare_b), np.maximum(spare_a, spare_b)
    return np.array([poorest, middle, richest]), np.array([n - more, more - fewer, fewer])


class BestDeals:
    """Finds an optimal split into `n` bundles for each pair of counts of high and low goods."""

    def __init__(self, n: int, high: int, low: int, highs: Integers, lows: Integers) -> None:
        self.n, self.high, self.low, self.highs, self.lows = n, high, low, highs, lows
        self.packets = _packets(high, low, int((highs + lows).max(initial=0)))
        possible = np.zeros(len(highs), dtype=np.int64)
        impossible = np.full(len(highs), len(self.packets))
        while (impossible - possible > 1).any():
            middle = (possible + impossible) // 2
            fits = self._dealt(middle)[0].min(axis=(0, 1)) >= 0
            possible, impossible = (
                np.where(fits, middle, possible),
                np.where(fits, impossible, middle),
            )
        self.best = possible

    def _dealt(self, choice: Integers) -> tuple[Integers, Integers]:
        return _deal(self.packets.T.take(choice, axis=1), self.n, self.highs, self.lows)

    def bundles(self) -> tuple[Integers, Integers]:
        """Returns the best split's three kinds of bundle and their counts, as `_deal` does."""
        return self._dealt(self.best)

    def shares(self) -> Integers:
        poorest = self.bundles()[0][0]
        return np.asarray(times(poorest[0], self.high) + times(poorest[1], self.low))


def two_value_shares(n: int, high: int, low: int, highs: Integers, lows: Integers) -> Integers:
    """Returns the share among `n` agents of `highs` goods worth `high` and `lows` worth `low`."""
    return BestDeals(n, high, low, highs, lows).shares()


def shares_by_highs(n: int, high: int, low: int, goods: int) -> list[int]:
    """Returns the maximin share of so many goods when 0, 1, 2, … of them are high."""
    highs = np.arange(goods + 1)
    shares: list[int] = two_value_shares(n, high, low, highs, goods - highs).tolist()
    return shares
