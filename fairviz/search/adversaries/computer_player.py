"""Plays the computer's side of a game: it makes a perfect reply, or gives a hint."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from fairviz.base.budget import Budget, Progress
from fairviz.base.limits import DASHBOARD
from fairviz.search.adversaries.perfect import Solver
from fairviz.search.adversaries.positions import Pattern, Rules, rules_for
from fairviz.search.adversaries.worst import search

Move = int | Pattern


@dataclass(frozen=True)
class Game:
    measure: str
    agents: int
    high: Fraction
    goods: int
    foresight: int

    def rules(self) -> Rules:
        return rules_for(self.measure, self.agents, self.high, self.goods)


@dataclass(frozen=True)
class GameState:
    """Holds both sides' moves, and the value of perfect play from here and from the start."""

    patterns: tuple[Pattern, ...]
    choices: tuple[int, ...]
    outlook: Fraction
    value: Fraction


def _answer(solver: Solver, side: str, before: GameState | None, move: Move | None) -> GameState:
    """Makes the visitor's move, then the computer's until it is the visitor's turn again."""
    patterns, choices = (list(before.patterns), list(before.choices)) if before else ([], [])
    if isinstance(move, tuple):
        patterns.append(move)
    elif move is not None:
        choices.append(move)
    goods = solver.rules.goods
    while len(choices) < goods:
        needs_good = len(patterns) < min(goods, len(choices) + solver.foresight + 1)
        if needs_good == (side == "attack"):
            break
        if needs_good:
            patterns.append(solver.worst_pattern(patterns, choices))
        else:
            choices.append(solver.best_recipient(patterns, choices))
    outlook = solver.outlook(patterns, choices)
    return GameState(tuple(patterns), tuple(choices), outlook, before.value if before else outlook)


def position_after(
    game: Game, side: str, moves: Sequence[Move], before: GameState | None, progress: Progress
) -> GameState:
    """Answers the last move, from the state `before` it. Without that, it replays every move."""
    to_answer: Sequence[Move | None] = moves[-1:] if before else [None, *moves]
    for move in to_answer:
        solver = Solver(game.rules(), game.foresight, Budget(DASHBOARD.search_moves, progress))
        before = _answer(solver, side, before, move)
    assert before
    return before


def hint(
    algorithm: str,
    measure: str,
    high: Fraction,
    agents: int,
    patterns: tuple[Pattern, ...],
    horizon: int,
    progress: Progress,
) -> tuple[tuple[Pattern, ...], Fraction, int, int]:
    """Returns the worst way found to go on, its ratio, the lengths covered, and the foresight."""
    rules = rules_for(measure, agents, high, len(patterns) + horizon)
    done = search(algorithm, rules, Budget(DASHBOARD.search_moves // 4, progress), patterns)
    return done.line, rules.ratio(done.score), len(done.by_length), done.foresight
