"""Charts over time, as plain dictionaries: building them needs no import of Plotly."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fairviz.base.integers import to_floats
from fairviz.charts import style
from fairviz.charts.style import Spec
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.promises import Promises

Floats = NDArray[np.float64]
States = Sequence[Mapping[str, Sequence[int]]]
"""An allocator's counters at each step."""

_MOST_POINTS_WITH_MARKERS = 300


def measure_range(measures: Measures, measure: str) -> tuple[Floats, Floats]:
    """Returns a measure's lower and upper bounds, [agent][step]. They agree where it is exact."""
    top, bottom, upper = measures.capped_terms(measure)
    most = to_floats(top, bottom)
    return most if upper is None else to_floats(top, upper), most


def guarantee_trace(heights: Floats, legend: str) -> Spec:
    has_gaps = bool(np.isnan(heights[np.isfinite(heights).argmax() :]).any())
    return {
        "type": "scatter",
        "name": style.label(legend),
        "y": heights,
        "mode": "markers" if has_gaps else "lines",
        "line": {"color": style.GUARANTEE, "width": 2, "dash": "dash", "shape": "hv"},
        "marker": {"symbol": "line-ew", "size": 12, "line": {"color": style.GUARANTEE, "width": 3}},
    }


def agent_trace(names: Sequence[str], agent: int, heights: Floats) -> Spec:
    n, m = len(names), len(heights) - 1
    return {
        "type": "scatter",
        "name": style.label(names[agent]),
        "y": heights,
        "mode": "lines+markers" if n * m <= _MOST_POINTS_WITH_MARKERS else "lines",
        "line": {"color": style.colour(agent), "width": 2 if n * m <= 1000 else 1},
        "marker": {"symbol": style.symbol(agent), "size": 5},
        "meta": agent,
    }


def band_trace(least: Floats, most: Floats, colour: int, name: str) -> Spec:
    """Draws a band over the steps where a ratio is only bounded, joined to its neighbours."""
    is_bounded = least < most
    shown = np.convolve(is_bounded, [1, 1, 1])[1:-1].astype(bool) & np.isfinite(least)
    steps = np.flatnonzero(shown)
    xs: list[Any] = []
    ys: list[Any] = []
    for stretch in np.split(steps, np.flatnonzero(np.diff(steps) > 1) + 1):
        xs += [stretch, stretch[::-1], [np.nan]]
        ys += [least[stretch], most[stretch[::-1]], [np.nan]]
    return {
        "type": "scatter",
        "name": f"{style.label(name)} (proven range)",
        "x": np.concatenate(xs),
        "y": np.concatenate(ys),
        "mode": "lines",
        "fill": "toself",
        "fillcolor": style.translucent(colour, 0.35),
        "line": {"color": style.translucent(colour, 0.6), "width": 1},
    }


def measure_chart(measures: Measures, promises: Promises, measure: str) -> Spec:
    least, most = measure_range(measures, measure)
    names, definition = measures.stream.names, MEASURES[measure]
    traces = []
    for agent, (lows, highs) in enumerate(zip(least, most, strict=True)):
        traces.append(agent_trace(names, agent, np.where(lows < highs, np.nan, lows)))
        if (lows < highs).any():
            traces.append(band_trace(lows, highs, agent, names[agent]))
    if line := promises.line(measure):
        traces.append(guarantee_trace(line.heights, line.legend))
    if definition.is_ratio:
        axis = style.ratio_axis(float(np.nanmax(most, initial=1)))
    else:
        axis = style.value_axis(float(np.nanmax(most, initial=0)))
    layout = {
        "xaxis": style.step_axis(measures.m),
        "yaxis": axis | {"title": {"text": definition.axis_title, "standoff": 4}},
    }
    return {"data": traces, "layout": layout}


def counter_chart(names: Sequence[str], states: States, counter: str) -> Spec:
    levels = np.array([state[counter] for state in states], dtype=float).T
    bottom, top = min(0.0, float(levels.min())), max(1.0, float(levels.max()))
    axis = {
        "title": {"text": style.label(counter), "standoff": 4},
        "range": [bottom - 0.04 * top, top * 1.08],
        "gridcolor": style.GRID,
        "zeroline": False,
    }
    return {
        "data": [agent_trace(names, agent, row) for agent, row in enumerate(levels)],
        "layout": {
            "xaxis": style.step_axis(len(states) - 1),
            "yaxis": axis | ({"dtick": 1} if top <= 5 else {}),
        },
    }
