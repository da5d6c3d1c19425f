"""Works out every position of a small game, so that a browser can play it with no server."""

from functools import lru_cache
from typing import Any, Protocol

from fairviz.player.games.position import Moves, Position

MOST_POSITIONS = 64


class Game(Protocol):
    """Is a game in which the visitor gives each good away. Equal games have equal positions."""

    def __hash__(self) -> int: ...

    def position(self, moves: Moves) -> Position:
        """Plays these moves, or raises `ImpossibleMoves`."""


@lru_cache(maxsize=32)
def whole_tree(game: Game) -> list[dict[str, Any]] | None:
    """Returns the data of every position, from the first, or None if there are too many."""
    lines: list[Moves] = [()]
    positions = []
    for line in lines:
        positions.append(position := game.position(line))
        if not position.is_over:
            lines += [(*line, agent) for agent in range(len(position.run.stream.agents))]
        if len(lines) > MOST_POSITIONS:
            return None
    return list(map(Position.data, positions, lines))
