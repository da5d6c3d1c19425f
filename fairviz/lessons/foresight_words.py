"""Puts the picture of foresight and the map of two agents' values into words."""

from fractions import Fraction
from typing import Any

from fairviz.lessons.foresight import MEASURES, Ceiling, Point, Promise, rows_for

SOURCES = {
    "paper": "proved in the paper",
    "ours": "proved for fairviz",
    "computed": "found by search, for values 5 and 1",
}
REGIONS: dict[int | None, tuple[str, str]] = {
    0: ("None is needed", "One agent's two values are equal, or its low value is 0."),
    1: ("One good", "Otherwise, one agent's high value is at least twice its low one."),
    None: ("No fixed number is enough", "Both agents' values are close: the ratio is under 2."),
}
"""These are the map's regions, by the least foresight that keeps EF1."""
MAP_TITLE = "How far must two agents see, to keep EF1 for ever?"


def picture_name(agents: int) -> str:
    return f"What foresight buys, for {agents} agents"


def _keeps(promise: Promise) -> str:
    return ", ".join(filter(None, (f"keeps {promise.ratio}", promise.unless)))


def _forbids(ceiling: Ceiling) -> str:
    return "can push it below 1" if ceiling.ratio == 1 else f"allows no more than {ceiling.ratio}"


def _drawn(point: Point, above: Point | None, place: str) -> dict[str, Any]:
    """Describes a point for web/games/foresight.tsx. Floats are only drawn."""
    promise, ceiling = point.promise, point.ceiling
    marks = []
    if promise:
        marks.append(("promise", promise.title, _keeps(promise), promise.source))
    if ceiling:
        marks.append(("ceiling", ceiling.title, _forbids(ceiling), ceiling.source))
    return {
        "kept": float(point.kept),
        "text": str(point.kept) if point.kept else "",
        "ceiling": float(ceiling.ratio if ceiling else 1),
        "isBelowOne": bool(ceiling and ceiling.ratio == 1),
        "gap": "depends on the values" if promise and promise.ratio > point.kept else "open",
        "isOpen": point.is_open,
        "marks": [
            {"id": f"{place} {kind}", "kind": kind, "title": title, "says": says, "source": source}
            for kind, title, says, source in marks
            if point != above
        ],
    }


def picture_data(agents: int) -> dict[str, Any]:
    rows = rows_for(agents)
    return {
        "title": picture_name(agents),
        "columns": list(MEASURES.values()),
        "rows": [
            {
                "title": row.title,
                "points": [
                    _drawn(point, rows[k - 1].points[measure] if k else None, f"{k} {measure}")
                    for measure, point in row.points.items()
                ],
            }
            for k, row in enumerate(rows)
        ],
        "sources": SOURCES,
        "note": "Open: we know of no answer. Our own results are unrefereed, and may not be new.",
    }


def place_on_map(ratio: Fraction) -> float:
    """Places a ratio on an axis from 0 to 1, with 2 in the middle and infinity at the end."""
    return float(1 - 1 / ratio)
