"""Finds the positions from which two agents can be kept EF1, by striking out the others.

More lead never hurts, so for each preview and each pair of best goods the safe leads lie above a
staircase, and only its corners are stored. There are a few, however large or fine the values are.
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import product

from fairviz.base.budget import Budget
from fairviz.proofs.game import Game, Pattern, Position, Preview

Corners = list[tuple[int, int]]
"""These are the least pairs of leads that are safe, with the first agent's rising."""
Best = tuple[int, ...]
"""This is what the best good in the other's bundle is worth to each agent."""
Table = dict[tuple[Best, Preview], Corners]

_REACH = 3
"""Safe-Table plays by the set that this defines, so changing it would change saved links."""


def _union(corners: Corners) -> Corners:
    least: Corners = []
    for x, y in sorted(corners):
        if not least or y < least[-1][1]:
            least.append((x, y))
    return least


def _intersection(first: Corners, second: Corners) -> Corners:
    return _union([(max(a, x), max(b, y)) for a, b in first for x, y in second])


def _fair(game: Game, budget: Budget) -> Table:
    """Returns the table of all positions that are EF1.

    A bundle's best good only gets better, so no entry depends on one that comes later.
    """
    budget.spend(9 * len(game.goods) ** game.foresight)
    bests = product(*(sorted({0, *worth}, reverse=True) for worth in game.worth))
    return {(best, seen): [(-best[0], -best[1])] for best in bests for seen in game.previews}


def _narrowed(game: Game, table: Table, best: Best, preview: Preview, budget: Budget) -> Corners:
    """Returns an entry's leads from which every next good can be given within the table."""
    corners = table[best, preview]
    for sent in game.goods:
        good, seen = (*preview, sent)[0], (*preview, sent)[1:]
        a, b = game.worth[0][good[0]], game.worth[1][good[1]]
        to_first = [(x - a, y + b) for x, y in table[(best[0], max(best[1], b)), seen]]
        to_second = [(x + a, y - b) for x, y in table[(max(best[0], a), best[1]), seen]]
        ways = _union(to_first + to_second)
        budget.spend(1 + len(corners) * len(ways) // 16)
        corners = _intersection(corners, ways)
    return corners


def corner_below(table: Table, position: Position, preview: Preview) -> Position | None:
    """Returns a corner of the table that the position is as good as, if there is one."""
    first, second, first_margin, second_margin = position
    best = (first_margin - first, second_margin - second)
    for x, y in table[best, preview]:
        if x <= first and y <= second:
            return (x, y, x + best[0], y + best[1])
    return None


def _levels(low: int, high: int) -> list[int]:
    counts = range(-_REACH, _REACH + 1)
    return sorted({highs * high + lows * low for highs in counts for lows in counts})


def _rounded_up(corners: Corners, xs: list[int], ys: list[int]) -> Corners:
    within = ((x, y) for x, y in corners if x <= xs[-1] and y <= ys[-1])
    return _union([(xs[bisect_left(xs, x)], ys[bisect_left(ys, y)]) for x, y in within])


def safe_set(game: Game, budget: Budget) -> Table | None:
    """Returns the largest table that play need never leave, if it holds the opening.

    A corner may only lie a few high and low goods from 0, or one could recede for ever. That
    forgets some of a lead, which can only cost the allocator: None proves nothing.
    """
    table, levels = _fair(game, budget), [_levels(*worth) for worth in game.worth]
    for best in dict.fromkeys(best for best, _ in table):
        is_settled = False
        while not is_settled:
            is_settled = True
            for preview in game.previews:
                corners = _rounded_up(_narrowed(game, table, best, preview, budget), *levels)
                is_settled &= corners == table[best, preview]
                table[best, preview] = corners
    return table if all(corner_below(table, game.start, seen) for seen in game.previews) else None


class FastestAdversary:
    """Finds an adversary that wins as soon as any can. No lead is rounded, so this is exact."""

    def __init__(self, game: Game, budget: Budget) -> None:
        """Searches for the adversary. If there is none, the budget ends the search."""
        self.game = game
        self._lasting = [table := _fair(game, budget)]
        """Entry k has the positions from which EF1 can be kept for k more goods."""
        while (opening := next(self._lost_openings(table), None)) is None:
            table = {key: _narrowed(game, table, *key, budget) for key in table}
            self._lasting.append(table)
        self.opening: Preview = opening

    def _lost_openings(self, table: Table) -> Iterator[Preview]:
        start = self.game.start
        return (seen for seen in self.game.previews if not corner_below(table, start, seen))

    def next_good(self, position: Position, preview: Preview) -> Pattern:
        def beats(table: Table, queue: Preview) -> bool:
            afters = (self.game.after(position, queue[0], agent) for agent in (0, 1))
            return not any(after and corner_below(table, after, queue[1:]) for after in afters)

        return next(
            good
            for table in self._lasting
            for good in self.game.goods
            if beats(table, (*preview, good))
        )
