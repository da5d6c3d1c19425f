"""Defines what a picture is made of. web/player/views/picture.ts draws it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Look = Literal["high", "low", "empty", "aside", "bad"]


@dataclass(frozen=True)
class Tile:
    text: str = ""
    look: Look = "low"
    agent: int = 0
    """A high tile has this agent's colour."""
    size: float = 1
    name: str = ""
    """This is a second line, shown if there is room."""
    is_ringed: bool = False


@dataclass(frozen=True)
class Group:
    tiles: Sequence[Tile]
    caption: str = ""


@dataclass(frozen=True)
class Row:
    label: str
    groups: Sequence[Group]
    total: str = ""
    limit: float | None = None
    """A line crosses the row at this size."""


@dataclass(frozen=True)
class Frame:
    title: str
    rows: Sequence[Row]
    note: str = ""


def slots(tiles: Sequence[Tile], count: int) -> list[Tile]:
    """Returns the tiles, then empty places up to the count."""
    return [*tiles, *[Tile(look="empty")] * (count - len(tiles))]
