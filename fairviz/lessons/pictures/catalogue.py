"""Lists the pictures that a lesson can name."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from fairviz.base.errors import LimitError, located
from fairviz.lessons.pictures import bundles, counters, rounds, shares
from fairviz.lessons.pictures.tiles import Frame
from fairviz.runs.run import Run

_MOST_AGENTS, _MOST_GOODS = 8, 40

PICTURES: dict[str, Callable[[Run, int, int], Frame]] = {
    "wealth": bundles.wealth,
    "forced": bundles.forced,
    "stretch": bundles.stretch,
    "rounded": bundles.rounded,
    "trap": shares.trap,
    "quarter": shares.quarter,
    "phase": counters.phase,
    "queue": counters.queue,
    "jump": counters.jump,
    "line": rounds.line,
    "weights": rounds.weights,
}
ON_THE_STAGE = {"envy": "envy-piles", "set-aside": "set-aside-piles"}
"""The stage draws these pictures. Each has the player's name for the stage that shows it."""


def frames(picture: str, run: Run, agent: int) -> list[dict[str, Any]]:
    """Returns a frame of the picture for each step from 0, as the player takes them."""
    with located(f"the picture {picture}"):
        if run.measures.n > _MOST_AGENTS or run.measures.m > _MOST_GOODS:
            raise LimitError(f"it is limited to {_MOST_AGENTS} agents and {_MOST_GOODS} goods")
        return [asdict(PICTURES[picture](run, agent, t)) for t in range(run.measures.m + 1)]
