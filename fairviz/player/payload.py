"""Everything that the player shows of a run, computed once.

Values are whole numbers, times the agent's scale. The player only draws them and reduces
fractions; it decides nothing. Lists over time are indexed by step (0..m) or by good (0..m − 1).
"""

import base64
import gzip
import json
import math
from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import Any

import numpy as np

from fairviz.allocators.base import Panel
from fairviz.base.exact import ratio_text, root_text, value_text
from fairviz.base.integers import Integers, integers
from fairviz.charts import style
from fairviz.fairness import statements
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.shares import Shares, TwoValueShares
from fairviz.runs.narration import announce, rounding_notes
from fairviz.runs.run import Run
from fairviz.runs.trace import arrivals_of
from fairviz.streams.stream import Agent, Valuation

_LARGEST_SAFE_IN_JAVASCRIPT = 2**53


def _whole(numbers: Integers) -> Any:
    if numbers.size and numbers.max() >= _LARGEST_SAFE_IN_JAVASCRIPT:
        return numbers.astype(str).tolist()
    return numbers.tolist()


def _interned(items: Iterable[Hashable]) -> dict[str, Any]:
    """Each distinct item once, and its position for each step."""
    positions: dict[Hashable, int] = {}
    at = [positions.setdefault(item, len(positions)) for item in items]
    return {"items": list(positions), "at": at}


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
    return {**look, "high": high, "low": low, "scale": str(view.scale), **details}


def _split(shares: Shares) -> dict[str, Any]:
    if isinstance(shares, TwoValueShares):
        kinds, counts = shares.deals()
        levels = [str(shares.high), str(shares.low)]
        return {"levels": levels, "kinds": kinds.tolist(), "counts": counts.tolist()}
    return {"joins": shares.bands.joins, "resplits": shares.bands.resplits}


def _guarantee(run: Run, key: str) -> dict[str, Any]:
    tick = statements.tick(run.promises, key)
    return {
        "title": tick.title,
        "help": tick.help,
        "status": tick.status,
        "readings": _interned(tick.readings),
        "covers": _interned(tick.covers),
    }


def _measure(run: Run, name: str) -> dict[str, Any]:
    measure, line = MEASURES[name], run.promises.line(name)
    top, bottom, upper = run.measures.capped_terms(name)
    return {
        "label": measure.label,
        "help": measure.help,
        "isRatio": measure.is_ratio,
        "axis": measure.axis_title,
        "worstOff": run.stream.names.index(run.worst(name).agent or run.stream.names[0]),
        "line": line.heights if line else None,
        "top": _whole(top),
        "bottom": _whole(bottom),
        "upper": None if upper is None else _whole(upper),
        "promised": line.legend if line else "",
    }


def _panels(panels: list[Panel]) -> dict[str, Any]:
    return {
        "captions": _interned(panel.caption for panel in panels),
        "periods": _interned(panel.period for panel in panels),
        "compared": [panel.compared for panel in panels],
        "sittingOut": [panel.sitting_out for panel in panels],
        "blocks": _interned(
            panel.block and (panel.block.first, tuple(panel.block.owners), tuple(panel.block.order))
            for panel in panels
        ),
        "weights": next((panel.block.weights for panel in panels if panel.block), ()),
    }


def _marks(run: Run) -> list[dict[str, Any]]:
    marks = []
    worst = run.worst("mms")
    if worst.t is not None:
        text = (
            f"Worst moment: good {worst.t}, where {worst.agent} has {ratio_text(worst.ratio)} of "
            "the maximin share"
        )
        marks.append({"t": worst.t, "sign": "▼", "text": text})
    if violations := run.violations:
        t, key = violations[0]
        text = f"First broken at good {t}: {statements.title(run.promises, key)}"
        marks.append({"t": t, "sign": "!", "text": text})
    return marks


def payload(run: Run) -> dict[str, Any]:
    stream = run.stream
    measures, trace, allocator, names = run.measures, run.trace, run.allocator, stream.names
    views = stream.valuations
    steps = list(zip(trace.decisions, trace.arrivals, strict=True))
    share_lower, share_upper = measures.share_bounds
    worst_agent = run.worst("mms").agent
    return {
        "algorithm": {
            "name": allocator.name,
            "title": allocator.title,
            "summary": allocator.summary,
            "foresight": allocator.foresight(measures.n),
            "counters": {name: allocator.counters.get(name, "") for name in trace.states[0]},
            "code": [vars(line) for line in allocator.pseudocode],
            "hasStaircase": "staircase" in run.promises.checks and "H" in trace.states[0],
        },
        "agents": [
            _agent(i, *pair) for i, pair in enumerate(zip(stream.agents, views, strict=True))
        ],
        "tags": style.tags(names),
        "focus": names.index(worst_agent) if worst_agent else 0,
        "goods": [good.name for good in stream.goods],
        "values": _whole(integers([view.values for view in views])),
        "high": ["".join("01"[high] for high in view.is_high) for view in views],
        "notes": rounding_notes(stream),
        "announcements": [
            announce(stream.goods[good.t - 1].name, good, names) for good in arrivals_of(stream)
        ],
        "recipients": measures.recipients.tolist(),
        "reasons": _interned(allocator.explain(*step, names) for step in steps),
        "outlooks": _interned(allocator.foretell(*step, names) for step in steps),
        "rules": _interned(tuple(allocator.rules_used(decision)) for decision, _ in steps),
        "states": trace.states,
        "panels": _panels([allocator.panel(*step, names) for step in steps]),
        "own": _whole(measures.own),
        "grown": {measure: _whole(measures.grown_bundle[measure]) for measure in ("ef", "ef1")},
        "shareLower": _whole(share_lower),
        "shareUpper": None if share_upper is share_lower else _whole(share_upper),
        "splits": [_split(shares) for shares in measures.shares],
        "guarantees": [_guarantee(run, key) for key in run.promises.checks],
        "marks": _marks(run),
        "measures": {name: _measure(run, name) for name in MEASURES},
    }


def _plain(value: object) -> Any:
    if isinstance(value, np.ndarray):
        return {"floats": base64.b64encode(value.astype("<f4").tobytes()).decode()}
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, Fraction):
        return float(value)
    raise TypeError(f"the player cannot show a {type(value).__name__}")


def packed_payload(run: Run) -> str:
    """Gzipped JSON in base64: small to send, and safe inside a script element."""
    text = json.dumps(payload(run), default=_plain, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=1, mtime=0)).decode()
