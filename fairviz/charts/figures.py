"""Plotly figures of one run, for notebooks."""

import plotly.graph_objects as go

from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import value_text
from fairviz.charts import style
from fairviz.charts.series import States, counter_chart, measure_chart
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.measures import MEASURES, name_beside
from fairviz.fairness.promises import Promises


def run_figure(
    measures: Measures, promises: Promises, states: States, title: str, chart: str
) -> go.Figure:
    counters = states[0]
    measure_names = {name_beside(counters, name): name for name in MEASURES}
    if chart in measure_names:
        figure = go.Figure(measure_chart(measures, promises, measure_names[chart]))
        if MEASURES[measure_names[chart]].is_ratio:
            figure.add_hline(
                1,
                line={"color": style.GUARANTEE, "width": 1},
                layer="below",
                annotation_text="fair",
                annotation_position="top left",
            )
    elif chart in counters:
        figure = go.Figure(counter_chart(measures.stream.names, states, chart))
    elif chart == "stream":
        figure = _stream_figure(measures)
    else:
        choices = ", ".join([*measure_names, *counters, "stream"])
        raise InputError(f"there is no chart {quoted(chart)}; choose from {choices}")
    return figure.update_layout(template="plotly_white", title=style.label(title))


def _stream_figure(measures: Measures) -> go.Figure:
    stream = measures.stream
    cells = go.Heatmap(
        z=measures.is_high.astype(int),
        x0=1,
        text=[[value_text(good.values[i]) for good in stream.goods] for i in range(measures.n)],
        texttemplate="%{text}" if measures.m <= 60 else None,
        hovertemplate="good %{x}: %{text}<extra></extra>",
        colorscale=[style.GRID, style.translucent(0, 0.55)],
        zmin=0,
        zmax=1,
        xgap=2,
        ygap=2,
        showscale=False,
    )
    rings = go.Scatter(
        x0=1,
        y=measures.recipients,
        mode="markers",
        marker={"symbol": "circle-open", "size": 22, "color": "#222", "line": {"width": 2}},
        hoverinfo="skip",
    )
    names = {"tickvals": list(range(measures.n)), "ticktext": [*map(style.label, stream.names)]}
    return go.Figure([cells, rings]).update_layout(
        xaxis={"title": "good (a ring marks its recipient)", "showgrid": False},
        yaxis={**names, "autorange": "reversed", "showgrid": False, "zeroline": False},
        height=180 + 34 * measures.n,
    )
