"""Charts that set algorithms beside each other."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
import plotly.graph_objects as go

from fairviz.base.integers import Integers
from fairviz.charts import style
from fairviz.fairness.measures import MEASURES
from fairviz.streams.stream import Stream


def recipients_figure(
    stream: Stream, rows: Mapping[str, Integers], goods: range, parting: int | None
) -> go.Figure:
    """Draws who got each good under each algorithm. `recipients_key` stands in for a legend."""
    figure = go.Figure()
    shown = np.array([recipients[goods.start - 1 : goods.stop - 1] for recipients in rows.values()])
    for agent, (name, tag) in enumerate(zip(stream.names, style.tags(stream.names), strict=True)):
        algorithm, good = np.nonzero(shown == agent)
        colour, ink = style.PALETTE[agent % len(style.PALETTE)]
        figure.add_scatter(
            x=good + goods.start,
            y=algorithm,
            name=style.label(name),
            mode="markers+text",
            text=style.label(tag),
            textfont={"color": ink, "size": 12},
            marker={"symbol": "square", "size": 20, "color": colour},
            hovertemplate=f"good %{{x}} goes to {style.label(name)}<extra></extra>",
        )
    if parting in goods and parting:
        figure.add_vrect(
            parting - 0.5,
            parting + 0.5,
            line={"color": style.GUARANTEE, "width": 2},
            fillcolor=style.GRID,
            layer="below",
        )
        figure.add_annotation(
            x=parting - 0.5,
            y=1,
            yref="paper",
            text="▼ first disagreement",
            showarrow=False,
            xanchor="left",
            yanchor="bottom",
        )
    figure.update_layout(
        xaxis={
            "title": "good",
            "range": [goods.start - 0.6, goods.stop - 0.4],
            "showgrid": False,
            "zeroline": False,
            "tickformat": "d",
            "dtick": 1 + len(goods) // 25,
        },
        yaxis={
            "tickvals": list(range(len(rows))),
            "ticktext": [style.label(style.shortened(title, 26)) for title in rows],
            "range": [len(rows) - 0.5, -0.5],
            "showgrid": False,
            "zeroline": False,
        },
    )
    return style.compact(figure, 80 + 28 * len(rows)).update_layout(
        showlegend=False, margin={"t": 24}
    )


def recipients_key(stream: Stream) -> str:
    """Lists the agent that each mark in `recipients_figure` stands for."""
    pairs = zip(style.tags(stream.names), stream.names, strict=True)
    return " · ".join(f"{tag}:\N{NO-BREAK SPACE}{name}" for tag, name in pairs)


def distribution_figure(
    rows: pd.DataFrame, levels: Sequence[float], parameter: str, title: str
) -> go.Figure:
    """Draws one algorithm's results from its `rows` of `experiments.summary`."""
    places = np.array([levels.index(level) for level in rows["level"]])
    sample = np.concatenate(list(rows["sample"]))
    is_ratio = MEASURES[rows["measure"].iloc[0]].is_ratio
    axis = style.ratio_axis(1) if is_ratio else style.value_axis(float(sample.max()))
    caveat = " (worse bound where not exact)" if rows["bounded"].any() else ""
    figure = go.Figure()
    figure.add_box(
        x=np.repeat(places, [len(each) for each in rows["sample"]]) - 0.12,
        y=sample,
        name=f"streams{caveat}",
        boxpoints="all",
        pointpos=0,
        jitter=0.7,
        width=0.36,
        marker={"color": style.translucent(4, 0.7), "size": 4},
        line={"color": style.colour(0), "width": 1},
        fillcolor=style.translucent(0, 0.12),
        hoverinfo="skip",
    )
    figure.add_scatter(
        x=places + 0.22,
        y=rows["mean"],
        name=f"mean{caveat}",
        mode="markers",
        marker={"color": style.colour(5), "symbol": "diamond", "size": 7},
        error_y={
            "array": rows["high"] - rows["mean"],
            "arrayminus": rows["mean"] - rows["low"],
            "thickness": 1.5,
        },
        customdata=rows[["low", "high"]],
        hovertemplate=(
            "mean ≈%{y:.3f} (%{customdata[0]:.3f} to %{customdata[1]:.3f})<extra></extra>"
        ),
    )
    if rows["guaranteed"].notna().any():
        figure.add_scatter(
            x=(places[:, None] + [-0.45, 0.45, np.nan]).ravel(),
            y=np.repeat(rows["guaranteed"].to_numpy(), 3),
            name="guaranteed",
            mode="lines",
            line={"color": style.GUARANTEE, "width": 2, "dash": "5px,3px"},
            hoverinfo="skip",
        )
    figure.update_layout(
        xaxis={
            "title": parameter,
            "tickvals": list(range(len(levels))),
            "ticktext": [f"{level:g}" for level in levels],
            "range": [-0.5, len(levels) - 0.5],
            "zeroline": False,
        },
        yaxis=axis | {"title": title},
    )
    return style.compact(figure, 280)
