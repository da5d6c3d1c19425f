"""Looking for a strategy: grow it from the opening, and mend it where it fails.

A position is *hoped* to be safe until some good leaves it no recipient. One as good as a hoped
position needs no search of its own. When no hope is left to test, they all hold.
"""

from collections import defaultdict, deque
from dataclasses import dataclass, field

from fairviz.base.budget import Budget
from fairviz.proofs.dominance import Floors
from fairviz.proofs.game import Game, Pattern, Position, Preview
from fairviz.proofs.losses import Losses


@dataclass(eq=False, slots=True)
class _Hope:
    is_opening: bool
    position: Position
    preview: Preview
    entries: list[tuple[Preview, int]] = field(default_factory=list)
    """Where it and its images are filed. Empty once it is given up."""
    relied_on: list[tuple["_Hope", Pattern]] = field(default_factory=list)


class Hopes:
    def __init__(self, game: Game, losses: Losses, budget: Budget) -> None:
        self._game, self._losses, self._budget = game, losses, budget
        self._hoped: dict[Preview, Floors[tuple[Position, _Hope]]] = defaultdict(
            lambda: Floors(len(game.start))
        )
        self._waiting: deque[tuple[_Hope, Pattern]] = deque()
        for preview in game.previews:
            if not self._hoped[preview].below(game.start):
                self._hope(game.start, preview, is_opening=True)

    @property
    def all_hold(self) -> bool:
        return not self._waiting

    def lost_opening(self, moves: int) -> Preview | None:
        """Go on for about so many moves, or until it is settled."""
        until = self._budget.used + moves
        while self._waiting and self._budget.used < until:
            hope, good = self._waiting.popleft()
            if not hope.entries:
                continue
            if not hope.is_opening and not any(each.entries for each, _ in hope.relied_on):
                self._give_up(hope)
            elif not self._answer(hope, good):
                if not self._losses.above(hope.position, hope.preview):
                    self._losses.add(hope.position, (*hope.preview, good))
                if hope.is_opening:
                    return hope.preview
                self._give_up(hope)
        return None

    def safe_below(self, position: Position, preview: Preview) -> Position | None:
        found = self._hoped[preview].below(position)
        return found[0] if found else None

    def _hope(self, position: Position, preview: Preview, is_opening: bool = False) -> _Hope:
        hope = _Hope(is_opening, position, preview)
        for image, seen in self._game.images(position, preview):
            filed = self._hoped[seen]
            self._budget.spend(filed.cost)
            hope.entries.append((seen, filed.add(image, (image, hope))))
        self._waiting.extend((hope, good) for good in self._game.goods)
        return hope

    def _give_up(self, hope: _Hope) -> None:
        while hope.entries:
            seen, number = hope.entries.pop()
            self._hoped[seen].remove(number)
        self._waiting.extendleft(hope.relied_on)
        hope.relied_on = []

    def _answer(self, hope: _Hope, sent: Pattern) -> bool:
        """Rely on a position that some recipient leads to. False if all are lost."""
        queue = (*hope.preview, sent)
        self._budget.spend(len(self._game.pairs) // 2 + 1)
        afters = [after for after, _ in self._game.gifts(hope.position, queue[0])]
        if known := next(filter(None, map(self._hoped[queue[1:]].below, afters)), None):
            known[1].relied_on.append((hope, sent))
            return True
        for after in afters:
            if not self._losses.above(after, queue[1:]):
                self._hope(after, queue[1:]).relied_on.append((hope, sent))
                return True
        return False
