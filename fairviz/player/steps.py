"""What an allocator says and shows about each step, as the player is sent it."""

from array import array
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from fairviz.allocators.base import Arrival, Decision, Panel
from fairviz.runs.run import Run
from fairviz.runs.trace import State

_STEPS_BETWEEN_REPORTS = 4096
_PARTS = ("reasons", "outlooks", "rules", "captions", "periods", "compared", "sittingOut", "blocks")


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
    """Each part as its distinct items, and the place among them of each step's."""
    allocator, names = run.allocator, run.stream.names
    weights: Sequence[tuple[str, str]] | None = None
    # Most sentences repeat, so each is dropped at once unless it is new.
    places: list[dict[Hashable, int]] = [{} for _ in _PARTS]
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
        at.extend(
            [seen.setdefault(part, len(seen)) for seen, part in zip(places, parts, strict=True)]
        )
    shown: dict[str, Any] = {"weights": weights or ()}
    columns = np.frombuffer(at, dtype=np.int64).reshape(-1, len(_PARTS)).T
    for name, seen, column in zip(_PARTS, places, columns, strict=True):
        shown[name] = {"items": list(seen), "at": column}
    return shown


def counter_levels(states: Sequence[State], counter: str) -> Any:
    """[agent][step]. A plug-in's counters need not be whole, and then they go as they are."""
    table = np.array([level for state in states for level in state[counter]])
    if table.dtype.kind == "i":
        return table.reshape(len(states), -1).T
    return list(zip(*(state[counter] for state in states), strict=True))
