"""Works out every position of a small game, so that a browser can play it with no server."""

import base64
import gzip
import json
from functools import lru_cache
from typing import Any, Protocol

from fairviz.player.games.position import Moves, Position

MOST_POSITIONS = 64
"""The dashboard sends a game whole up to this size, and otherwise one position at a time."""
MOST_PACKED_POSITIONS = 1000
"""A page with no server holds a game up to this size."""


class Game(Protocol):
    """Is a game in which the visitor gives each good away. Equal games have equal positions."""

    def __hash__(self) -> int: ...

    def position(self, moves: Moves) -> Position:
        """Plays these moves, or raises `ImpossibleMoves`."""


def _positions(game: Game, most: int) -> list[dict[str, Any]] | None:
    lines: list[Moves] = [()]
    positions = []
    for line in lines:
        positions.append(position := game.position(line))
        if not position.is_over:
            lines += [(*line, agent) for agent in range(len(position.run.stream.agents))]
        if len(lines) > most:
            return None
    return list(map(Position.data, positions, lines))


@lru_cache(maxsize=32)
def whole_tree(game: Game) -> list[dict[str, Any]] | None:
    """Returns the data of every position, from the first, or None if there are too many."""
    return _positions(game, MOST_POSITIONS)


@lru_cache(maxsize=16)
def packed_tree(game: Game) -> str | None:
    """Writes every position for web/games/packed_game.ts, or returns None if there are too many.

    The text holds a line of JSON and then all the runs, each of which a position names by its first
    byte and its end. They are compressed together, since each is much like the one before.
    """
    positions = _positions(game, MOST_PACKED_POSITIONS)
    if positions is None:
        return None
    runs = bytearray()
    for position in positions:
        start = len(runs)
        runs += gzip.decompress(base64.b64decode(position["run"]))
        position["run"] = f"{start} {len(runs)}"
    whole = json.dumps(positions, separators=(",", ":")).encode() + b"\n" + runs
    return base64.b64encode(gzip.compress(whole, mtime=0)).decode()
