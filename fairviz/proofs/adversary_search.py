"""Looks for an adversary that wins within a given number of goods."""

from collections import defaultdict
from math import inf

from fairviz.base.budget import Budget
from fairviz.proofs.dominance import DominanceIndex
from fairviz.proofs.game import Game, Pattern, Position, Preview, Thresholds
from fairviz.proofs.losses import Losses


class AdversarySearch:
    """Searches to a given depth, and remembers each defence as a *floor*.

    A floor has the worst numbers with which the same defence still lasts as long.
    """

    def __init__(self, game: Game, losses: Losses, budget: Budget) -> None:
        self._game, self._losses, self._budget = game, losses, budget
        self._fair: Thresholds = (-inf,) * len(game.pairs) + (0,) * len(game.pairs)
        self._floors: dict[tuple[Preview, int], DominanceIndex[Thresholds]] = defaultdict(
            lambda: DominanceIndex(len(game.start))
        )
        self._threats: dict[Preview, list[Pattern]] = defaultdict(lambda: game.goods[::-1])
        """These are the goods to send, with those that won most recently first."""

    def lost_opening(self, depth: int) -> Preview | None:
        """Returns the first goods of an adversary that wins within `depth` goods, if one does."""
        game = self._game
        self._budget.spend(len(game.goods) ** game.foresight)
        openings = reversed(list(game.previews))
        return next((each for each in openings if not self._floor(game.start, each, depth)), None)

    def _floor(self, position: Position, preview: Preview, depth: int) -> Thresholds | None:
        """Returns a floor that lasts `depth` goods, or else records a loss and returns None."""
        if self._losses.above(position, preview):
            return None
        if not depth:
            return self._fair
        if known := self._floors[preview, depth].below(position):
            return known
        game, floor, threats = self._game, list(self._fair), self._threats[preview]
        gifts: dict[Pattern, list[tuple[Position, int]]] = {}
        for sent in threats.copy():
            self._budget.spend(len(game.pairs) // 2)
            queue = (*preview, sent)
            if queue[0] not in gifts:
                gifts[queue[0]] = game.gifts(position, queue[0])
            defence = self._defence(gifts[queue[0]], queue[1:], depth - 1)
            if defence is None:
                threats.sort(key=sent.__ne__)
                self._losses.add(position, queue)
                return None
            self._lift(floor, position, queue[0], *defence)
        for image, seen in game.images(tuple(floor), preview):
            filed = self._floors[seen, depth]
            self._budget.spend(filed.cost)
            filed.add(image, image)
        return tuple(floor)

    def _defence(
        self, gifts: list[tuple[Position, int]], preview: Preview, depth: int
    ) -> tuple[int, Thresholds] | None:
        """Finds a recipient that lasts, and the floor that it leads to.

        Known floors are tried first.
        """
        known = self._floors[preview, depth]
        for after, recipient in gifts:
            if floor := known.below(after):
                return recipient, floor
        for after, recipient in gifts:
            if floor := self._floor(after, preview, depth):
                return recipient, floor
        return None

    def _lift(
        self,
        floor: list[float],
        position: Position,
        good: Pattern,
        recipient: int,
        onward: Thresholds,
    ) -> None:
        """Raises the floor, not past the position, until this gift reaches `onward` from it."""
        game, half = self._game, len(self._game.pairs)
        for k, (i, j) in enumerate(game.pairs):
            lead, margin = onward[k], onward[half + k]
            if i == recipient:
                value = game.worth[i][good[i]]
                lead, margin = lead - value, margin - value
            elif j == recipient:
                # The margin can come from the old lead or the old margin: take what asks less.
                value = game.worth[i][good[i]]
                lead += value
                is_free = max(lead, floor[k]) >= margin
                if is_free or position[half + k] < margin + value:
                    lead, margin = max(lead, margin), 0
                else:
                    margin += value
            if lead > floor[k]:
                floor[k] = lead
            if margin > floor[half + k]:
                floor[half + k] = margin
