"""Computes everything that the player shows of a run.

Values are whole numbers, times the agent's scale. The player only draws them and reduces
fractions; it decides nothing. Arrays over time are indexed by step (0..m) or by good (0..m − 1).
"""

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from fairviz.allocators.own_results import caveat_of
from fairviz.base.exact import ratio_text, root_text, value_text
from fairviz.base.integers import integers
from fairviz.charts import style
from fairviz.fairness import statements
from fairviz.fairness.measures import MEASURES, Worst
from fairviz.fairness.shares import Shares, TwoValueShares
from fairviz.player.steps import counter_levels, narrated
from fairviz.player.wire import to_wire
from fairviz.runs.narration import announcements, rounding_notes
from fairviz.runs.run import Run
from fairviz.streams.stream import Agent, Valuation

Progress = Callable[[float], None]
"""Is told the part of the work that is done, from 0 to 1."""

# Roughly how much of the work is done after each stage, in a long run.
_NARRATED, _MEASURED, _JUDGED = 0.5, 0.65, 0.8


def _unwatched(done: float) -> None:
    pass


def _agent(index: int, agent: Agent, view: Valuation) -> dict[str, Any]:
    high, low = value_text(agent.high), value_text(agent.low)
    details: dict[str, Any] = {
        "range": f"high {high}, low {low}" if high != low else f"always {high}"
    }
    if view.is_rounded:
        threshold = root_text(agent.threshold_squared)
        size = f" ≈ {math.sqrt(agent.threshold_squared):.3g}" if threshold.startswith("√") else ""
        details = {
            "range": f"{low} to {high}, high above {threshold}{size}",
            "roundsTo": [threshold, high],
        }
    colour, ink = style.PALETTE[index % len(style.PALETTE)]
    look = {"name": agent.name, "colour": colour, "ink": ink}
    wholes = {"scale": str(view.scale), "wholeHigh": str(view.high)}
    return {**look, "high": high, "low": low, **wholes, **details}


def _split(shares: Shares) -> dict[str, Any]:
    if isinstance(shares, TwoValueShares):
        kinds, counts = shares.deals.bundles()
        levels = [str(shares.high), str(shares.low)]
        return {"levels": levels, "kinds": list(kinds), "counts": counts}
    resplits = {t: np.array(homes) for t, homes in shares.bands.resplits.items()}
    return {"joins": np.array(shares.bands.joins), "resplits": resplits}


def _measure(run: Run, name: str) -> dict[str, Any]:
    measure, line = MEASURES[name], run.promises.line(name)
    top, bottom, upper = run.measures.capped_terms(name)
    return {
        "label": measure.label,
        "title": measure.title or measure.label,
        "help": measure.help,
        "isRatio": measure.is_ratio,
        "axis": measure.axis_title,
        "line": line.heights if line else None,
        "top": top,
        "bottom": bottom,
        "upper": upper,
        "promised": line.legend if line else "",
    }


def _marks(run: Run, worst: Worst) -> list[dict[str, Any]]:
    marks = []
    if worst.t is not None:
        text = (
            f"Worst moment: good {worst.t}, where {worst.agent} has {ratio_text(worst.ratio)} of "
            "the maximin share"
        )
        marks.append({"t": worst.t, "sign": "▼", "text": text})
    if broken := run.promises.broken:
        t, key = min((t, key) for key, t in broken.items())
        text = f"First broken at good {t}: {statements.title(run.promises, key)}"
        marks.append({"t": t, "sign": "!", "text": text})
    return marks


def _parts(run: Run, progress: Progress, uses_up: bool) -> Iterator[tuple[str, Any]]:
    """Yields first what needs the whole trace, so that its memory can serve the measures."""
    yield "counters", {name: counter_levels(run.trace.states, name) for name in run.trace.states[0]}
    steps = run.trace.drained()
    if uses_up:
        if run.settings or run.overrides:
            _ = run.promises  # Those of an altered run are read from its decisions.
        run.trace = run.trace.outline()
    yield "steps", narrated(run, steps, lambda done: progress(done * _NARRATED))
    progress(_NARRATED)
    yield from _measured(run, progress).items()


def _measured(run: Run, progress: Progress) -> dict[str, Any]:
    stream = run.stream
    measures, trace, allocator, names = run.measures, run.trace, run.allocator, stream.names
    views = stream.valuations
    share_lower, share_upper = measures.share_bounds
    worst = run.worst("mms")
    shown = {name: _measure(run, name) for name in MEASURES}
    progress(_MEASURED)
    ticks = [statements.tick(run.promises, key) for key in run.promises.checks]
    progress(_JUDGED)
    return {
        "algorithm": {
            "name": allocator.name,
            "title": allocator.title,
            "summary": allocator.summary,
            "caveat": caveat_of(allocator.name),
            "foresight": min(allocator.foresight(measures.n), len(stream.goods)),
            "counters": {name: allocator.counters.get(name, "") for name in trace.states[0]},
            "code": [vars(line) for line in allocator.pseudocode],
            "hasStaircase": "staircase" in run.promises.checks and "H" in trace.states[0],
        },
        "agents": [
            _agent(i, *pair) for i, pair in enumerate(zip(stream.agents, views, strict=True))
        ],
        "tags": style.tags(names),
        "briefNames": style.brief_names(names),
        "focus": names.index(worst.agent or names[0]),
        "goods": [good.name for good in stream.goods],
        "values": integers([view.values for view in views]),
        "high": np.array([view.is_high for view in views], dtype=bool),
        "notes": rounding_notes(stream),
        "announcements": announcements(stream),
        "recipients": measures.recipients,
        "own": measures.own,
        "grown": [measures.grown_bundle[measure] for measure in ("ef", "ef1", "ef2")],
        "shareLower": share_lower,
        "shareUpper": None if share_upper is share_lower else share_upper,
        "splits": [_split(shares) for shares in measures.shares],
        "guarantees": [vars(tick) for tick in ticks],
        "marks": _marks(run, worst),
        "measures": shown,
    }


def payload(run: Run, progress: Progress = _unwatched) -> dict[str, Any]:
    return dict(_parts(run, progress, uses_up=False))


def packed_payload(run: Run, progress: Progress | None = None, *, uses_up: bool = False) -> str:
    """Writes the payload as text that is small to send, and safe inside a script element.

    With `uses_up`, the run is left with only an outline of its trace, which saves memory.
    """
    progress = progress or _unwatched
    packed = to_wire(_parts(run, progress, uses_up))
    progress(1)
    return packed
