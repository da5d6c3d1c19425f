"""Looks for a strategy, by growing it from the opening and mending it where it fails.

A *candidate* is a position that is taken to be safe until some good leaves it no recipient. One as
good as a candidate needs no search of its own. When none is left to test, all are safe.
"""

from collections import defaultdict, deque
from dataclasses import dataclass, field

from fairviz.base.budget import Budget
from fairviz.proofs.dominance import DominanceIndex
from fairviz.proofs.game import Game, Pattern, Position, Preview
from fairviz.proofs.losses import Losses


@dataclass(eq=False, slots=True)
class _Candidate:
    is_opening: bool
    position: Position
    preview: Preview
    entries: list[tuple[Preview, int]] = field(default_factory=list)
    """These say where it and its images are indexed. There are none once it is given up."""
    relied_on: list[tuple["_Candidate", Pattern]] = field(default_factory=list)


class StrategySearch:
    def __init__(self, game: Game, losses: Losses, budget: Budget) -> None:
        self._game, self._losses, self._budget = game, losses, budget
        self._candidates: dict[Preview, DominanceIndex[tuple[Position, _Candidate]]] = defaultdict(
            lambda: DominanceIndex(len(game.start))
        )
        self._waiting: deque[tuple[_Candidate, Pattern]] = deque()
        for preview in game.previews:
            if not self._candidates[preview].below(game.start):
                self._add_candidate(game.start, preview, is_opening=True)

    @property
    def all_hold(self) -> bool:
        return not self._waiting

    def lost_opening(self, moves: int) -> Preview | None:
        """Searches for about so many moves more. Returns an opening if one turns out to be lost."""
        until = self._budget.used + moves
        while self._waiting and self._budget.used < until:
            candidate, good = self._waiting.popleft()
            if not candidate.entries:
                continue
            if not candidate.is_opening and not any(
                each.entries for each, _ in candidate.relied_on
            ):
                self._give_up(candidate)
            elif not self._answer(candidate, good):
                if not self._losses.above(candidate.position, candidate.preview):
                    self._losses.add(candidate.position, (*candidate.preview, good))
                if candidate.is_opening:
                    return candidate.preview
                self._give_up(candidate)
        return None

    def safe_below(self, position: Position, preview: Preview) -> Position | None:
        found = self._candidates[preview].below(position)
        return found[0] if found else None

    def _add_candidate(
        self, position: Position, preview: Preview, is_opening: bool = False
    ) -> _Candidate:
        candidate = _Candidate(is_opening, position, preview)
        for image, seen in self._game.images(position, preview):
            filed = self._candidates[seen]
            self._budget.spend(filed.cost)
            candidate.entries.append((seen, filed.add(image, (image, candidate))))
        self._waiting.extend((candidate, good) for good in self._game.goods)
        return candidate

    def _give_up(self, candidate: _Candidate) -> None:
        while candidate.entries:
            seen, number = candidate.entries.pop()
            self._candidates[seen].remove(number)
        self._waiting.extendleft(candidate.relied_on)
        candidate.relied_on = []

    def _answer(self, candidate: _Candidate, sent: Pattern) -> bool:
        """Relies on a position that some recipient leads to. Returns False if all are lost."""
        queue = (*candidate.preview, sent)
        self._budget.spend(len(self._game.pairs) // 2 + 1)
        afters = [after for after, _ in self._game.gifts(candidate.position, queue[0])]
        if known := next(filter(None, map(self._candidates[queue[1:]].below, afters)), None):
            known[1].relied_on.append((candidate, sent))
            return True
        for after in afters:
            if not self._losses.above(after, queue[1:]):
                self._add_candidate(after, queue[1:]).relied_on.append((candidate, sent))
                return True
        return False
