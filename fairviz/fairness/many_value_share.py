"""Finds the maximin share of every prefix of goods with many values: exact, or a proven band."""

import heapq
import math
from bisect import insort
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from fairviz.fairness.covering import Bundles, OutOfWorkError, Work, cover, even_out, upper_bound

# The exact search recurses once a good; past this many it would not finish in any case.
_MOST_GOODS_TO_SEARCH = 300


@dataclass(frozen=True)
class ShareBands:
    """Holds bounds at steps 0..m, and the splits that attain the lower ones."""

    lower: list[int]
    upper: list[int]
    joins: list[int]
    """This has the bundle that each good joined on arrival."""
    resplits: dict[int, list[int]]
    """This gives the bundle of each good, for the steps at which all were split afresh."""

    def split_at(self, t: int) -> list[int]:
        latest = max((step for step in self.resplits if step <= t), default=0)
        return self.resplits.get(latest, []) + self.joins[latest:t]


def many_value_shares(n: int, values: Sequence[int], budget: int) -> ShareBands:
    """Bounds the share after each good, within a `budget` of work.

    Each good joins the poorest bundle, and a search then closes the gap while the budget lasts.
    """
    bands = ShareBands([0], [0], [], {})
    poorest = [(0, bundle) for bundle in range(n)]
    split: list[int] = []
    largest: list[int] = []
    total = unit = 0
    # Separate funds, so that a few hard proofs leave later steps with good lower bounds still.
    tidying, proving = Work(budget // 3), Work(budget - budget // 3)
    for t, value in enumerate(values, 1):
        worth, bundle = poorest[0]
        heapq.heapreplace(poorest, (worth + value, bundle))
        split.append(bundle)
        bands.joins.append(bundle)
        total, unit = total + value, math.gcd(unit, value)
        insort(largest, value)
        del largest[:-n]

        upper = min(bands.upper[-1] + value, _quick_bound(total, largest, n))
        upper -= upper % unit if unit else 0
        if poorest[0][0] < upper and tidying.left > 4 * t:
            tidying.spend(2 * t)
            bundles: Bundles = [[] for _ in range(n)]
            for each, home in zip(values, split, strict=False):
                if each:
                    bundles[home].append(each // unit)
            upper = unit * _improve(bundles, upper // unit, tidying, proving)
            if unit * min(map(sum, bundles)) > poorest[0][0]:
                split = _homes(bundles, [each // unit for each in values[:t]])
                bands.resplits[t] = list(split)
                poorest = _worths(values, split, n)
        bands.lower.append(poorest[0][0])
        bands.upper.append(upper)
    return bands


def _quick_bound(total: int, largest: Sequence[int], n: int) -> int:
    """Returns the average, after setting aside each good that fills a bundle by itself."""
    for value in reversed(largest):
        if value * n <= total:
            break
        total, n = total - value, n - 1
    return total // n


def _improve(bundles: Bundles, upper: int, tidying: Work, proving: Work) -> int:
    """Improves `bundles` in place, and returns the best upper bound proven."""
    n = len(bundles)
    goods = tuple(sorted((value for bundle in bundles for value in bundle), reverse=True))
    with suppress(OutOfWorkError), proving.part(proving.left // 2) as search:
        upper = min(upper, upper_bound(goods, n, tidying))
        while (lower := min(map(sum, bundles))) < upper:
            if even_out(bundles, tidying):
                continue
            if len(goods) > _MOST_GOODS_TO_SEARCH:
                break
            # The split in hand is usually optimal or nearly so, and then one proof settles it.
            if better := cover(goods, n, lower + 1, search):
                bundles[:] = better
            else:
                upper = lower
    return upper


def _homes(bundles: Bundles, values: Sequence[int]) -> list[int]:
    """Turns bundles of values back into a bundle for each good."""
    homes = defaultdict(list)
    for home, bundle in enumerate(bundles):
        for value in bundle:
            homes[value].append(home)
    return [homes[value].pop() if value else 0 for value in values]


def _worths(values: Sequence[int], split: Sequence[int], n: int) -> list[tuple[int, int]]:
    """Returns a heap of (worth, bundle), summed afresh so that a bound rests on the split alone."""
    worths = [0] * n
    for value, home in zip(values, split, strict=False):
        worths[home] += value
    return sorted(zip(worths, range(n), strict=True))
