"""Remembers the positions from which an adversary is known to win."""

from collections import defaultdict
from math import inf

from fairviz.base.budget import Budget
from fairviz.proofs.dominance import DominanceIndex
from fairviz.proofs.game import Game, Pattern, Position, Preview, Thresholds


class Losses:
    """Keeps each loss as a *ceiling*, the best numbers that the same attack still beats.

    An attack needs only a few of the numbers to be low, so one ceiling covers many positions.
    """

    def __init__(self, game: Game, budget: Budget) -> None:
        self._game, self._budget = game, budget
        self._ceilings: dict[Preview, DominanceIndex[tuple[Thresholds, Pattern]]] = defaultdict(
            lambda: DominanceIndex(len(game.start))
        )

    def above(self, position: Position, preview: Preview) -> tuple[Thresholds, Pattern] | None:
        """Returns a known ceiling above the position, with the good that beats it, or else None.

        What follows that good was found to be lost earlier, so play cannot go round in a circle.
        """
        return self._ceilings[preview].below([-each for each in position])

    def add(self, position: Position, queue: Preview) -> None:
        """Records a loss.

        Every recipient of the queue's first good must break EF1 or be known to lose.
        """
        ways = (self._ceiling(position, queue, agent) for agent in range(self._game.n))
        for image, goods in self._game.images(tuple(map(min, *ways)), queue):
            filed = self._ceilings[goods[:-1]]
            self._budget.spend(filed.cost)
            filed.add([-each for each in image], (image, goods[-1]))

    def _ceiling(self, position: Position, queue: Preview, recipient: int) -> list[float]:
        """Returns the numbers up to which this recipient fails for the reason that it does here."""
        game, half = self._game, len(self._game.pairs)
        values = [game.worth[i][queue[0][i]] for i, _ in game.pairs]
        envious = [k for k, (_, j) in enumerate(game.pairs) if j == recipient]
        after = game.after(position, queue[0], recipient)
        if after is None:
            behind = (k for k in envious if position[k] < 0)
            ceiling = [inf] * 2 * half
            worst = min(behind, key=lambda k: position[half + k] - values[k])
            ceiling[worst], ceiling[half + worst] = -1, values[worst] - 1
            return ceiling
        known = self.above(after, queue[1:])
        assert known, "a loss is added only after all that follow it"
        ceiling = list(known[0])
        for k, (i, j) in enumerate(game.pairs):
            lead, margin, value = ceiling[k], ceiling[half + k], values[k]
            if i == recipient:
                ceiling[k], ceiling[half + k] = lead - value, margin - value
            elif j == recipient:
                ceiling[k], ceiling[half + k] = min(lead + value, margin), margin + value
        return ceiling
