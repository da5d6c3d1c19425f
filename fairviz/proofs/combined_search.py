"""Settles a game of any number of agents: searches for an adversary and a strategy take turns.

They share what is known to be lost. Nothing is capped or rounded, so either ending is a proof.
"""

from fairviz.base.budget import Budget
from fairviz.proofs.adversary_search import AdversarySearch
from fairviz.proofs.game import Game, Pattern, Position, Preview
from fairviz.proofs.losses import Losses
from fairviz.proofs.strategy_search import StrategySearch

_EVEN_DEPTH, _GREATEST_DEPTH = 32, 100


class CombinedSearch:
    def __init__(self, game: Game, budget: Budget) -> None:
        budget.spend(len(game.goods) ** (game.foresight + 1))
        self.game, self._budget, self._losses = game, budget, Losses(game, budget)
        self._strategy_search = StrategySearch(game, self._losses, budget)
        self.safe_below = self._strategy_search.safe_below
        self.lasts = 0
        """EF1 is known to be keepable for this many goods."""

    def lost_opening(self) -> Preview | None:
        """Returns the first goods of an adversary that wins, or None if the allocator does."""
        budget, adversary_search = (
            self._budget,
            AdversarySearch(self.game, self._losses, self._budget),
        )
        while not self._strategy_search.all_hold:
            turn = budget.cap
            if self.lasts < _GREATEST_DEPTH:
                before = budget.used
                if (opening := adversary_search.lost_opening(self.lasts + 1)) is not None:
                    return opening
                self.lasts += 1
                # The longer the allocator has lasted, the likelier a strategy is.
                turn = (budget.used - before) * self.lasts // _EVEN_DEPTH
            if (opening := self._strategy_search.lost_opening(turn)) is not None:
                return opening
        return None

    def attack(self, position: Position, preview: Preview, given: int) -> tuple[Position, Pattern]:
        """Returns a lost position at least as good as this one, and the good that beats it.

        `given` goods have been given away so far.
        """
        known = self._losses.above(position, preview)
        assert known, "every reply to a winning good was found to be lost"
        most = [given * self.game.worth[i][1] for i, _ in self.game.pairs] * 2
        return tuple(int(min(pair)) for pair in zip(known[0], most, strict=True)), known[1]
