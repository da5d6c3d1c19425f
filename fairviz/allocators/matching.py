"""Finds Priority-Matching's order, and a matching that is the same with every version of scipy."""

import heapq
from collections.abc import Sequence

import numpy as np


def envious_first(envied: Sequence[Sequence[int]]) -> tuple[tuple[int, ...], bool]:
    """Returns the agents in order, and whether envy has a cycle. Agent i envies `envied[i]`.

    Next comes the first-listed agent that no remaining one envies or, failing that, the
    first-listed of all that remain.
    """
    enviers = [0] * len(envied)
    for targets in envied:
        for j in targets:
            enviers[j] += 1
    ready = [i for i, count in enumerate(enviers) if not count]
    remaining, order, has_cycle = set(range(len(envied))), [], False
    while remaining:
        has_cycle |= not ready
        agent = heapq.heappop(ready) if ready else min(remaining)
        remaining.remove(agent)
        order.append(agent)
        for j in envied[agent]:
            enviers[j] -= 1
            if not enviers[j] and j in remaining:
                heapq.heappush(ready, j)
    return tuple(order), has_cycle


def priority_matching(order: Sequence[int], high: Sequence[Sequence[bool]]) -> tuple[int, ...]:
    """Returns the agent for each good, where `high[good][agent]` says who finds it high.

    Of all matchings of maximum weight, this is the one that gives the first good to the
    lowest-numbered agent possible, then the second good, and so on.
    """
    from scipy.optimize import linear_sum_assignment  # Slow to import, and most runs need none.

    # Any weights that fall along the order, the largest less than twice the smallest, have the
    # same best matchings as the paper's. With small whole numbers, scipy's floats are exact.
    n = len(order)
    base = np.empty(n, dtype=np.int64)
    base[list(order)] = np.arange(2 * n, n, -1)
    _, matched = linear_sum_assignment((1 + np.array(high)) * base, maximize=True)
    owners: list[int] = matched.tolist()

    # Every best matching serves the same agents, and the same ones with a high good.
    may_take = {
        agent: sum(1 << good for good, row in enumerate(high) if row[agent] == high[held][agent])
        for held, agent in enumerate(owners)
    }
    for good in range(len(owners)):
        _give_to_lowest(good, owners, may_take)
    return tuple(owners)


def _give_to_lowest(good: int, owners: list[int], may_take: dict[int, int]) -> None:
    """Passes goods along a chain of agents so that `good` gets the lowest owner it can have."""
    freed_by = {good: good}
    reached = [good]
    unreached = (1 << len(owners)) - (2 << good)
    for source in reached:
        fresh = may_take[owners[source]] & unreached
        unreached ^= fresh
        while fresh:
            target = fresh.bit_length() - 1
            fresh ^= 1 << target
            freed_by[target] = source
            reached.append(target)

    end = min((g for g in reached if may_take[owners[g]] >> good & 1), key=owners.__getitem__)
    lowest = owners[end]
    while end != good:
        owners[end] = owners[freed_by[end]]
        end = freed_by[end]
    owners[good] = lowest
