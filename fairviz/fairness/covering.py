"""Decides whether goods can fill n bundles to a target each, by bounds and by two searches.

Everything is in whole numbers. `goods` are positive values, largest first.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import accumulate

from fairviz.fairness.covering_table import cover_by_table, table_work

Bundles = list[list[int]]
DeadEnds = set[tuple[int, tuple[int, ...]]]
Search = Callable[[tuple[int, ...], int, int, "Work", DeadEnds], Bundles | None]

# Subset sums are kept as the bits of one integer, while that stays this small.
_MOST_BITS = 1 << 20
_BITS_PER_UNIT_OF_WORK = 1 << 13
_FIRST_TURN_WORK = 2000
_SMALL_PRIMES = (2, 3, 5, 7)


class OutOfWorkError(Exception):
    pass


class Work:
    """Keeps a budget in steps, not seconds, so that results repeat on every machine."""

    def __init__(self, units: int) -> None:
        self.left = units

    def spend(self, units: int) -> None:
        self.left -= units
        if self.left < 0:
            raise OutOfWorkError

    @contextmanager
    def part(self, units: int) -> Iterator["Work"]:
        """Lends up to `units`, and is charged for what is used."""
        lent = min(units, self.left)
        part = Work(lent)
        try:
            yield part
        finally:
            self.left -= lent - max(part.left, 0)


def upper_bound(goods: Sequence[int], n: int, work: Work) -> int:
    """Returns a value that the poorest of `n` bundles cannot exceed in any split."""
    work.spend(len(goods) + n)
    if len(goods) < n:
        return 0
    sums = [0, *accumulate(goods)]
    bound = sums[-1] // n
    for largest in range(n):
        # Some n − k bundles avoid the k largest goods; the smallest of those hold few goods.
        bundles = n - largest
        each, spare = divmod(len(goods) - largest, bundles)
        in_smallest = sums[largest + each * (bundles - spare)] - sums[largest]
        bound = min(bound, (sums[-1] - sums[largest]) // bundles, in_smallest // (bundles - spare))
    for prime in _SMALL_PRIMES:
        # A bundle made only of multiples of the prime must overshoot to the next multiple.
        pure = n - sum(1 for value in goods if value % prime)
        while pure > 0 and n * bound + pure * (-bound % prime) > sums[-1]:
            bound -= 1
    return bound


def _subset_sums(goods: Sequence[int], most: int, work: Work) -> list[int]:
    """Returns, for each k, the sums up to `most` that goods[k:] can make, as bits."""
    work.spend(len(goods) * (1 + most // _BITS_PER_UNIT_OF_WORK))
    mask = (2 << most) - 1
    sums = [1]
    for value in reversed(goods):
        sums.append(sums[-1] if value > most else (sums[-1] | sums[-1] << value) & mask)
    return sums[::-1]


def _halve(goods: Sequence[int], work: Work) -> Bundles:
    """Splits goods in two, the poorer first: evenly, or greedily if values are huge."""
    halves: Bundles = [[], []]
    half = sum(goods) // 2
    if half > _MOST_BITS:
        work.spend(len(goods))
        lead = 0
        for value in goods:
            halves[lead > 0].append(value)
            lead += -value if lead > 0 else value
        return sorted(halves, key=sum)
    sums = _subset_sums(goods, half, work)
    need = sums[0].bit_length() - 1
    for position, value in enumerate(goods):
        taken = value <= need and bool(sums[position + 1] >> (need - value) & 1)
        halves[not taken].append(value)
        need -= value * taken
    return halves


def even_out(bundles: Bundles, work: Work) -> bool:
    """Makes the poorest bundle richer by splitting it afresh with another, and says if it could."""
    bundles.sort(key=sum)
    least = sum(bundles[0])
    for other in range(len(bundles) - 1, 0, -1):
        if sum(bundles[other]) <= least + 1:
            break
        halves = _halve(sorted(bundles[0] + bundles[other], reverse=True), work)
        if sum(halves[0]) > least:
            bundles[0], bundles[other] = halves
            return True
    return False


def cover(goods: tuple[int, ...], n: int, target: int, work: Work) -> Bundles | None:
    """Finds a split with every bundle worth at least `target`; None proves that there is none.

    Filling bundle by bundle is quick when goods are alike in size, and placing good by good is
    quick when a few large ones decide the matter. The two take turns, with more work each time,
    until it is cheaper to tabulate every selection of the goods.
    """
    searches: list[tuple[Search, DeadEnds]] = [(_by_bundle, set()), (_by_good, set())]
    turn_work = _FIRST_TURN_WORK
    table_cost = table_work(goods, n * target)
    while work.left > 0:
        if table_cost is not None and table_cost <= min(8 * turn_work, work.left):
            work.spend(table_cost)
            return cover_by_table(goods, n, target)
        for search, failed in searches:
            with suppress(OutOfWorkError), work.part(turn_work) as turn:
                return search(goods, n, target, turn, failed)
        turn_work *= 2
    raise OutOfWorkError


def _by_good(
    goods: tuple[int, ...], n: int, target: int, work: Work, failed: DeadEnds
) -> Bundles | None:
    from_here = [*accumulate(reversed(goods), initial=0)][::-1]
    bundles: Bundles = [[] for _ in range(n)]
    needs = [target] * n

    def place(position: int) -> bool:
        work.spend(2 * n)
        unmet = tuple(sorted(need for need in needs if need > 0))
        if not unmet:
            bundles[0].extend(goods[position:])
            return True
        if sum(unmet) > from_here[position] or (position, unmet) in failed:
            return False
        value = goods[position]
        if sum(-(-need // value) for need in unmet) <= len(goods) - position:
            for need in sorted(set(unmet), reverse=True):
                home = needs.index(need)
                needs[home] -= value
                bundles[home].append(value)
                if place(position + 1):
                    return True
                needs[home] += value
                bundles[home].pop()
        failed.add((position, unmet))
        return False

    return bundles if place(0) else None


def _by_bundle(
    goods: tuple[int, ...], n: int, target: int, work: Work, failed: DeadEnds
) -> Bundles | None:
    def fill(rest: tuple[int, ...], bundles: int) -> Bundles | None:
        if (bundles, rest) in failed or upper_bound(rest, bundles, work) < target:
            return None
        if bundles == 1:
            return [list(rest)]
        if bundles == 2 and sum(rest) // 2 <= _MOST_BITS:
            halves = _halve(rest, work)
            return halves if sum(halves[0]) >= target else None
        for chosen in _bundles_with_largest(rest, target, sum(rest) - bundles * target, work):
            others = fill(tuple(v for k, v in enumerate(rest) if k not in chosen), bundles - 1)
            if others is not None:
                return [[rest[k] for k in chosen], *others]
        failed.add((bundles, rest))
        return None

    return fill(goods, n)


def _bundles_with_largest(
    goods: tuple[int, ...], target: int, slack: int, work: Work
) -> Iterator[tuple[int, ...]]:
    """Yields the places of each bundle to try that has the largest good and wastes ≤ `slack`."""
    if goods[0] >= target:
        yield (0,)
        return
    sums = _subset_sums(goods, target + slack, work) if target + slack <= _MOST_BITS else None
    window = (2 << slack) - 1 if sums else 0
    from_here = [*accumulate(reversed(goods))][::-1]
    rising = [-value for value in goods]
    cost = 2 + (target // _BITS_PER_UNIT_OF_WORK if sums else 0)

    def extend(chosen: tuple[int, ...], need: int) -> Iterator[tuple[int, ...]]:
        start = chosen[-1] + 1
        too_small = bisect_left(rising, 1 - need, start)
        # Of the goods that would finish the bundle, a swap shows that the smallest is best.
        if too_small > start and goods[too_small - 1] - need <= slack:
            yield (*chosen, too_small - 1)
            if goods[too_small - 1] == need:
                return
        position = too_small
        while position < len(goods) and from_here[position] >= need:
            work.spend(cost)
            left = need - goods[position]
            if sums is None or sums[position + 1] >> left & window:
                yield from extend((*chosen, position), left)
            position = bisect_left(rising, rising[position] + 1, position)

    yield from extend((0,), target - goods[0])
