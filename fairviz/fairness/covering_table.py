"""Decides whether goods can fill n bundles to a target each, by dynamic programming.

Bundles are filled one after another. A selection's *progress* is the most that it can achieve:
the target for each finished bundle, plus what lies in the open one.
"""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

_MOST_SELECTIONS = 1 << 21
_ENTRIES_PER_UNIT_OF_WORK = 60


def table_work(goods: Sequence[int], goal: int) -> int | None:
    """Returns the work that the table takes, or None if it would not fit in memory or in int64."""
    counts = Counter(goods)
    selections = math.prod(count + 1 for count in counts.values())
    if selections > _MOST_SELECTIONS or goal + sum(goods) >= 2**62:
        return None
    return len(counts) * (selections // _ENTRIES_PER_UNIT_OF_WORK + 20 * len(goods))


def cover_by_table(goods: Sequence[int], n: int, target: int) -> list[list[int]] | None:
    kinds, selections = [], 1
    for value, count in Counter(goods).items():
        kinds.append((value, count + 1, selections))
        selections *= count + 1
    progress = np.full(selections, -1, dtype=np.int64)
    used = np.zeros(selections, dtype=np.int64)
    last_added = np.zeros(selections, dtype=np.int8)
    progress[0], slack = 0, sum(goods) - n * target

    layer = np.zeros(1, dtype=np.int32)
    for _ in goods:
        before, spent = progress[layer], used[layer]
        ceiling = (before // target + 1) * target
        reached = []
        for kind, (value, radix, stride) in enumerate(kinds):
            after = np.minimum(before + value, ceiling)
            viable = np.flatnonzero(
                (layer // stride % radix < radix - 1) & (spent + value - after <= slack)
            )
            grown = layer[viable] + stride
            known = progress[grown]
            reached.append(grown[known < 0])
            better = after[viable] > known
            grown, viable = grown[better], viable[better]
            progress[grown], used[grown], last_added[grown] = (
                after[viable],
                spent[viable] + value,
                kind,
            )
        layer = np.concatenate(reached)
    if progress[-1] < n * target:
        return None

    bundles: list[list[int]] = [[] for _ in range(n)]
    selection = selections - 1
    while selection:
        value, _, stride = kinds[last_added[selection]]
        selection -= stride
        bundles[min(int(progress[selection]) // target, n - 1)].append(value)
    return bundles
