"""What an allocator says and shows about each step, as the player is sent it."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from fairviz.allocators.base import Panel
from fairviz.base.texts import distinct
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


def narrated(run: Run, progress: Callable[[float], None]) -> dict[str, Any]:
    """Each part as its distinct items, and the place among them of each step's."""
    allocator, names, decisions = run.allocator, run.stream.names, run.trace.decisions
    weights: Sequence[tuple[str, str]] | None = None
    parts: list[Hashable] = []
    for index, (decision, good) in enumerate(zip(decisions, run.trace.arrivals, strict=True)):
        if index % _STEPS_BETWEEN_REPORTS == 0:
            progress(index / len(decisions))
        panel = allocator.panel(decision, good, names)
        if weights is None and panel.block:
            weights = panel.block.weights
        parts += (
            allocator.explain(decision, good, names),
            allocator.foretell(decision, good, names),
            tuple(allocator.rules_used(decision)),
            *_panel_parts(panel),
        )
    shown: dict[str, Any] = {"weights": weights or ()}
    for place, name in enumerate(_PARTS):
        items, at = distinct(parts[place :: len(_PARTS)])
        shown[name] = {"items": items, "at": at}
    return shown


def counter_levels(states: Sequence[State], counter: str) -> Any:
    """[agent][step]. A plug-in's counters need not be whole, and then they go as they are."""
    levels = [state[counter] for state in states]
    array = np.array(levels)
    return array.T if array.dtype.kind == "i" else list(zip(*levels, strict=True))
