"""Collects what an allocator says and shows about each step, for the player."""

import math
from array import array
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from fairviz.allocators.base import Arrival, Decision, Panel
from fairviz.base.compressed_list import CompressedList
from fairviz.base.errors import InputError, quoted
from fairviz.runs.run import Run
from fairviz.runs.trace import State

_STEPS_BETWEEN_REPORTS = 4096
_MOST_REMEMBERED = 4096
_PARTS = ("reasons", "outlooks", "rules", "captions", "periods", "compared", "sittingOut", "blocks")


class _Items:
    """Lists one part of every step. Most sentences repeat, so a recent one is listed only once."""

    def __init__(self) -> None:
        self.listed = CompressedList[Hashable]()
        self._places: dict[Hashable, int] = {}

    def place_of(self, item: Hashable) -> int:
        place = self._places.get(item)
        if place is None:
            if len(self._places) == _MOST_REMEMBERED:
                self._places.clear()
            place = self._places[item] = len(self.listed)
            self.listed.append(item)
        return place


def _panel_parts(panel: Panel) -> tuple[Hashable, ...]:
    block = panel.block
    return (
        panel.caption,
        panel.period,
        tuple([(name, *levels) for name, levels in panel.compared.items()]),
        tuple(panel.sitting_out),
        block and (block.first, tuple(block.owners), tuple(block.order)),
    )


def narrated(
    run: Run, steps: Iterable[tuple[Decision, Arrival]], progress: Callable[[float], None]
) -> dict[str, Any]:
    """Returns each part as a list of items, and the place among them of each step's."""
    allocator, names = run.allocator, run.stream.names
    weights: Sequence[tuple[str, str]] | None = None
    items = [_Items() for _ in _PARTS]
    at = array("q")
    for index, (decision, good) in enumerate(steps):
        if index % _STEPS_BETWEEN_REPORTS == 0:
            progress(index / run.measures.m)
        panel = allocator.panel(decision, good, names)
        if weights is None and panel.block:
            weights = panel.block.weights
        parts = (
            allocator.explain(decision, good, names),
            allocator.foretell(decision, good, names),
            tuple(allocator.rules_used(decision)),
            *_panel_parts(panel),
        )
        at.extend(map(_Items.place_of, items, parts))
    shown: dict[str, Any] = {"weights": weights or ()}
    columns = np.frombuffer(at, dtype=np.int64).reshape(-1, len(_PARTS)).T
    for name, each, column in zip(_PARTS, items, columns, strict=True):
        shown[name] = {"items": each.listed, "at": column}
    return shown


def counter_levels(states: Sequence[State], counter: str) -> Any:
    """Returns the levels as [agent][step]. A plug-in's that are not whole go as they are."""
    table = np.array([level for state in states for level in state[counter]])
    if table.dtype.kind == "i":
        return table.reshape(len(states), -1).T
    if any(isinstance(level, float) and not math.isfinite(level) for level in table.tolist()):
        raise InputError(f"the counter {quoted(counter)} is not always a finite number")
    return list(zip(*(state[counter] for state in states), strict=True))
