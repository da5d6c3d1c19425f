"""Any number of agents: grow a strategy from the opening, and mend it where it fails.

A position is *hoped* to be safe until some good leaves it no recipient, and is then *lost*. One
as good as a hoped position needs no search of its own, and one no better than a lost position is
lost. Both also hold with agents of equal values exchanged. Nothing is capped or rounded, so
either ending is a proof.
"""

from collections import defaultdict, deque
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import permutations

from fairviz.base.budget import Budget
from fairviz.proofs.dominance import Floors
from fairviz.proofs.game import Game, Pattern, Position, Preview

_BITS_A_MOVE = 400_000


@dataclass(eq=False)
class _Hope:
    is_opening: bool
    position: Position
    preview: Preview
    entries: list[tuple[Preview, int]] = field(default_factory=list)
    """Where it and its mirror images are filed. Empty once it is given up."""
    relied_on: list[tuple["_Hope", Pattern]] = field(default_factory=list)


def _negated(position: Position) -> list[int]:
    return [-each for each in position]


class Search:
    def __init__(self, game: Game, budget: Budget) -> None:
        self.game, self._budget = game, budget
        size = len(game.start)
        self._hoped: dict[Preview, Floors[tuple[Position, _Hope]]] = defaultdict(
            lambda: Floors(size)
        )
        self._lost: dict[Preview, Floors[tuple[Position, Pattern]]] = defaultdict(
            lambda: Floors(size)
        )
        self._waiting: deque[tuple[_Hope, Pattern]] = deque()
        self._renamings = [
            (order, [game.pairs.index((order[i], order[j])) for i, j in game.pairs])
            for order in permutations(range(game.n))
            if all(game.worth[old] == game.worth[new] for new, old in enumerate(order))
        ]

    def lost_opening(self) -> Preview | None:
        """The first goods of an adversary that wins; None if the allocator does."""
        game = self.game
        self._budget.spend(len(game.goods) ** (game.foresight + 1))
        for preview in game.previews:
            if not self._hoped[preview].below(game.start):
                self._hope(game.start, preview, is_opening=True)
        while self._waiting:
            hope, good = self._waiting.popleft()
            if not hope.entries:
                continue
            if not hope.is_opening and not any(each.entries for each, _ in hope.relied_on):
                self._forget(hope)
            elif not self._answer(hope, good):
                self._lose(hope, good)
                if hope.is_opening:
                    return hope.preview
        return None

    def safe_below(self, position: Position, preview: Preview) -> Position | None:
        found = self._hoped[preview].below(position)
        return found[0] if found else None

    def lost_above(self, position: Position, preview: Preview) -> tuple[Position, Pattern] | None:
        """With the good that beats it. What follows was lost earlier, so play cannot circle."""
        return self._lost[preview].below(_negated(position))

    def _images(self, position: Position, goods: Preview) -> list[tuple[Position, Preview]]:
        half = len(self.game.pairs)
        images = (
            (
                tuple(position[start + k] for start in (0, half) for k in places),
                tuple(tuple(good[i] for i in order) for good in goods),
            )
            for order, places in self._renamings
        )
        return list(dict.fromkeys(images))

    def _hope(self, position: Position, preview: Preview, is_opening: bool = False) -> _Hope:
        hope = _Hope(is_opening, position, preview)
        for image, seen in self._images(position, preview):
            self._budget.spend(1 + self._hoped[seen].bits // _BITS_A_MOVE)
            hope.entries.append((seen, self._hoped[seen].add(image, (image, hope))))
        self._waiting.extend((hope, good) for good in self.game.goods)
        return hope

    def _forget(self, hope: _Hope) -> None:
        while hope.entries:
            seen, number = hope.entries.pop()
            self._hoped[seen].remove(number)

    def _lose(self, hope: _Hope, good: Pattern) -> None:
        self._forget(hope)
        for image, goods in self._images(hope.position, (*hope.preview, good)):
            self._lost[goods[:-1]].add(_negated(image), (image, goods[-1]))
        self._waiting.extendleft(hope.relied_on)
        hope.relied_on = []

    def _answer(self, hope: _Hope, sent: Pattern) -> bool:
        """Rely on a position that some recipient leads to. False if all are lost."""
        game, queue = self.game, (*hope.preview, sent)
        self._budget.spend(game.n)
        afters = (game.after(hope.position, queue[0], agent) for agent in range(game.n))
        choices = [each for each in afters if each is not None]
        known = next(filter(None, map(self._hoped[queue[1:]].below, choices)), None)
        if known:
            known[1].relied_on.append((hope, sent))
            return True
        choices = [each for each in choices if not self.lost_above(each, queue[1:])]
        if choices:
            self._hope(max(choices, key=self._comfort), queue[1:]).relied_on.append((hope, sent))
        return bool(choices)

    def _comfort(self, position: Position) -> list[Fraction]:
        """The leads in high goods, worst first."""
        worth, pairs = self.game.worth, self.game.pairs
        return sorted(Fraction(position[k], worth[i][1]) for k, (i, _) in enumerate(pairs))
