"""Gives a search's result before it is asked for, by starting with a small cap on its work."""

from collections.abc import Callable, Hashable
from functools import partial
from typing import TypeVar

from fairviz.base.heavy import heavy
from fairviz.base.limits import DASHBOARD
from fairviz.ui import controls
from fairviz.ui.tasks import long_task
from fairviz.ui.workspace import workspace

Result = TypeVar("Result")

FIRST_MOVES = 200_000
"""This is enough to settle the settings that each search opens with."""


def further_button(label: str, key: str, asked: str) -> None:
    """Draws the button that switches on the field `asked`, and so lifts the cap."""
    caps = (
        f"The first result takes at most {FIRST_MOVES:,} moves, and this allows "
        f"{DASHBOARD.search_moves:,}. The command line allows more."
    )
    controls.button(label, key, {asked: True}, icon=":material/search:", help=caps)


def searched(key: Hashable, label: str, search: Callable[..., Result], asked: str) -> Result:
    """Runs `search(moves=…)` in the queue: in full if asked and not stopped, and else briefly."""
    if workspace().scene.get(asked):
        in_full = partial(search, moves=DASHBOARD.search_moves)
        bar = f"{label}; the bar shows how much of the cap is used"
        if (result := long_task(key, bar, in_full, asked=asked)) is not None:
            return result
    return heavy(label, partial(search, moves=FIRST_MOVES), ("first look", key))
