"""Writes a figure as the data that web/player/charts/plot.ts draws."""

import json
from typing import TYPE_CHECKING

from fairviz.charts.style import Spec

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

TRACE_TYPES = frozenset({"scatter", "box"})
"""Lists what our pages may draw. Their Plotly is a partial one, and a test finds these in it."""


def figure_data(figure: "Figure | Spec") -> Spec:
    """Returns the figure as plain JSON with no template, since the page has its own colours."""
    from plotly.io.json import to_json_plotly

    written: Spec = json.loads(to_json_plotly(figure))
    written["layout"].pop("template", None)
    # Plotly would draw a type that it lacks as a scatter plot, without a word.
    if others := {trace.get("type", "scatter") for trace in written["data"]} - TRACE_TYPES:
        raise ValueError(f"TRACE_TYPES lacks {', '.join(sorted(others))}")
    return written
