"""Charts over time, as plain dictionaries: building them needs no import of Plotly."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fairviz.base.integers import to_floats
from fairviz.charts import style
from fairviz.charts.style import Spec
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import Run

Floats = NDArray[np.float64]

# Early ratios can be huge. What matters happens below 1, so higher lines run off the top.
_HIGHEST_RATIO_SHOWN = 2.5
_MOST_POINTS_WITH_MARKERS = 300


def ratio_range(run: Run, measure: str) -> tuple[Floats, Floats]:
    """The lower and upper ends of each ratio, [agent][step]. They agree where it is exact."""
    own, lower, upper = run.measures.terms(measure)
    least, most = to_floats(own, upper), to_floats(own, lower)
    if MEASURES[measure].is_capped:
        return np.fmin(least, 1), np.fmin(most, 1)
    return least, most


def guaranteed(run: Run, measure: str) -> Floats:
    """What is promised at each step to every agent that a theorem covers; NaN if nothing is."""
    covered = [each.has_theorem and each.high > 0 for each in run.measures.valuations]
    floors = [
        check.floor.heights()[covered]
        for check in run.checks.values()
        if check.floor and check.floor.measure == measure and any(covered)
    ]
    if not floors:
        return np.full(run.measures.m + 1, np.nan)
    return np.asarray(np.fmax.reduce(floors).min(axis=0))


def guarantee_trace(heights: Floats) -> Spec:
    has_gaps = bool(np.isnan(heights[np.isfinite(heights).argmax() :]).any())
    return {
        "type": "scatter",
        "name": "guaranteed",
        "y": heights,
        "mode": "markers" if has_gaps else "lines",
        "line": {"color": style.GUARANTEE, "width": 2, "dash": "dash", "shape": "hv"},
        "marker": {"symbol": "line-ew", "size": 12, "line": {"color": style.GUARANTEE, "width": 3}},
    }


def _agent_trace(run: Run, agent: int, heights: Floats) -> Spec:
    n, m = run.measures.n, run.measures.m
    return {
        "type": "scatter",
        "name": style.label(run.stream.names[agent]),
        "y": heights,
        "mode": "lines+markers" if n * m <= _MOST_POINTS_WITH_MARKERS else "lines",
        "line": {"color": style.colour(agent), "width": 2 if n * m <= 1000 else 1},
        "marker": {"symbol": style.symbol(agent), "size": 5},
        "meta": agent,
    }


def band_trace(least: Floats, most: Floats, colour: int, name: str) -> Spec:
    """A filled band over the steps where a ratio is only bounded, joined to its neighbours."""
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


def ratio_chart(run: Run, measure: str) -> Spec:
    least, most = ratio_range(run, measure)
    traces = []
    for agent, (lows, highs) in enumerate(zip(least, most, strict=True)):
        traces.append(_agent_trace(run, agent, np.where(lows < highs, np.nan, lows)))
        if (lows < highs).any():
            traces.append(band_trace(lows, highs, agent, run.stream.names[agent]))
    floor = guaranteed(run, measure)
    if np.isfinite(floor).any():
        traces.append(guarantee_trace(floor))
    top = min(_HIGHEST_RATIO_SHOWN, float(np.nanmax(most, initial=1)))
    title = {"text": f"{MEASURES[measure].label} ratio", "standoff": 4}
    layout = {
        "xaxis": style.step_axis(run.measures.m),
        "yaxis": style.ratio_axis(top) | {"title": title},
    }
    return {"data": traces, "layout": layout}


def counter_chart(run: Run, counter: str) -> Spec:
    levels = np.array([state[counter] for state in run.trace.states], dtype=float).T
    bottom, top = min(0.0, float(levels.min())), max(1.0, float(levels.max()))
    axis = {
        "title": {"text": style.label(counter), "standoff": 4},
        "range": [bottom - 0.04 * top, top * 1.08],
        "gridcolor": style.GRID,
        "zeroline": False,
    }
    return {
        "data": [_agent_trace(run, agent, row) for agent, row in enumerate(levels)],
        "layout": {
            "xaxis": style.step_axis(run.measures.m),
            "yaxis": axis | ({"dtick": 1} if top <= 5 else {}),
        },
    }
