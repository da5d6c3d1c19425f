"""Compare's small charts of one measure over time, one for each algorithm."""

from collections.abc import Sequence

import numpy as np

from fairviz.charts import style
from fairviz.charts.series import Floats, agent_trace, band_trace, guarantee_trace, measure_range
from fairviz.charts.style import Spec
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.promises import Promises

_MOST_AGENTS_DRAWN = 5
_MOST_POINTS = 400
_ROOM_ABOVE_ONE = 0.4
_LETTERS_IN_HALF_A_LEGEND = 17
_LEGEND_ROW = 19


def _height(ratios: Floats) -> Floats:
    """Gives a ratio its height in the chart.

    Early ratios can be huge, and the theorems are about 0 to 1, so all above 1 is squeezed.
    """
    return np.where(ratios > 1, 1 + _ROOM_ABOVE_ONE * (1 - 1 / np.maximum(ratios, 1)), ratios)


def _squeezed_layout() -> Spec:
    ticks = style.RATIO_TICKS | {2: "2", 10: "10"}
    places = _height(np.array(list(ticks), dtype=float)).tolist()
    axis = style.value_axis(1 + _ROOM_ABOVE_ONE)
    tint = {
        "type": "rect",
        "xref": "paper",
        "x0": 0,
        "x1": 1,
        "y0": 1,
        "y1": axis["range"][1],
        "fillcolor": "rgba(128,134,146,0.1)",
        "line": {"width": 0},
        "layer": "below",
    }
    return {
        "yaxis": axis | {"tickvals": places, "ticktext": list(ticks.values())},
        "shapes": [tint],
    }


def _proven_range(least: Floats, most: Floats, colour: int, is_first: bool) -> Spec:
    return band_trace(least, most, colour, "") | {"name": "proven range", "showlegend": is_first}


def _each_agent(names: Sequence[str], least: Floats, most: Floats) -> list[Spec]:
    lines: list[Spec] = []
    ranges: list[Spec] = []
    for agent, name in enumerate(style.short_names(names, _LETTERS_IN_HALF_A_LEGEND)):
        lows, highs = least[agent], most[agent]
        line = agent_trace(names, agent, np.where(lows < highs, np.nan, lows))
        lines.append(line | {"name": style.label(name)})
        if (lows < highs).any():
            ranges.append(_proven_range(lows, highs, agent, not ranges))
    return lines + ranges


def _worst_over_band(least: Floats, most: Floats, starts: range, is_ratio: bool) -> list[Spec]:
    """Draws the worst-off agent's line over a band of all agents.

    A point stands for the steps from one of `starts` to the next.
    """

    def across(pick: np.ufunc, values: Floats) -> Floats:
        picked: Floats = pick.reduceat(pick.reduce(values), starts)
        return picked

    worse = np.fmin if is_ratio else np.fmax
    lows, highs = across(worse, least), across(worse, most)
    bottom, top = across(np.fmin, least), across(np.fmax, most)
    owed = np.flatnonzero(np.isfinite(bottom))
    band = {
        "x": np.concatenate([owed, owed[::-1]]) * starts.step,
        "y": np.concatenate([bottom[owed], top[owed[::-1]]]),
        "name": "all agents",
        "mode": "none",
        "fill": "toself",
        "fillcolor": style.translucent(4, 0.25),
    }
    line = {
        "y": np.where(lows < highs, np.nan, lows),
        "dx": starts.step,
        "name": "the worst off",
        "mode": "lines",
        "line": {"color": style.colour(0), "width": 2.5},
    }
    if not (lows < highs).any():
        return [band, line]
    proven = _proven_range(lows, highs, 0, True)
    return [band, line, proven | {"x": proven["x"] * starts.step}]


def _placed(trace: Spec, is_ratio: bool) -> Spec:
    """Puts a line at its height in the chart, while pointing at it still tells its true value."""
    hover: Spec = {"hoverinfo": "skip"}
    if "fill" not in trace:
        hover = {"customdata": trace["y"], "hovertemplate": "%{customdata:.4~r} at good %{x}"}
    return trace | hover | {"y": _height(trace["y"]) if is_ratio else trace["y"]}


def small_ratio_chart(measures: Measures, promises: Promises, measure: str) -> Spec:
    """Draws every agent's ratio if that stays readable, or else the worst off over a band."""
    definition = MEASURES[measure]
    least, most = measure_range(measures, measure)
    starts = range(0, measures.m + 1, max(0, measures.m - 1) // _MOST_POINTS + 1)
    if measures.n <= _MOST_AGENTS_DRAWN and starts.step == 1:
        traces = _each_agent(measures.stream.names, least, most)
    else:
        traces = _worst_over_band(least, most, starts, definition.is_ratio)
    if line := promises.line(measure):
        # A stretch is promised nothing if one of its steps is not, as within a round.
        floor = np.minimum.reduceat(line.heights, starts)
        if np.isfinite(floor).any():
            legend = style.shortened(line.legend, 2 * _LETTERS_IN_HALF_A_LEGEND + 6)
            traces.append(guarantee_trace(floor, legend) | {"dx": starts.step, "legend": "legend2"})
    if not definition.is_ratio:
        layout = {"yaxis": style.value_axis(float(np.nanmax(most, initial=0)))}
    elif definition.is_capped:
        layout = {"yaxis": style.ratio_axis(1)}
    else:
        layout = _squeezed_layout()
    layout["yaxis"]["title"] = {"text": definition.axis_title, "standoff": 10}
    return {
        "data": [_placed(trace, definition.is_ratio) for trace in traces],
        "layout": layout | {"xaxis": style.step_axis(measures.m)},
    }


def side_by_side(charts: Sequence[Spec]) -> list[Spec]:
    """Puts the charts on the axes of the tallest one.

    They stay plain dictionaries, since Plotly's checks of them would take most of the page's time.
    """
    tallest = max(
        (chart["layout"] for chart in charts), key=lambda layout: layout["yaxis"]["range"][1]
    )
    entries = max(
        sum(trace.get("showlegend", True) and "legend" not in trace for trace in chart["data"])
        for chart in charts
    )
    # Fixed margins, with room for the longest legend, keep the plots the same height too.
    below = 52 + _LEGEND_ROW * ((entries + 1) // 2 + 1)
    height = 220 + below
    legend = {
        "orientation": "h",
        "xref": "container",
        "yref": "container",
        "x": 0,
        "y": 0,
        "yanchor": "bottom",
        "font": {"size": 11},
        "bgcolor": "rgba(0,0,0,0)",
    }
    in_two_columns = {"entrywidth": 0.5, "entrywidthmode": "fraction", "traceorder": "normal"}
    fixed = {
        "height": height,
        "showlegend": True,
        "dragmode": False,
        "margin": {"l": 52, "r": 4, "t": 8, "b": below, "autoexpand": False},
        "legend": legend | in_two_columns | {"y": _LEGEND_ROW / height},
        # The guarantee's label can be long, so it has a row to itself.
        "legend2": legend,
    }
    return [{"data": chart["data"], "layout": tallest | fixed} for chart in charts]
