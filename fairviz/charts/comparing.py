"""Draws how one algorithm did over the many streams of an experiment."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import plotly.graph_objects as go

from fairviz.charts import style


def distribution_figure(
    rows: pd.DataFrame, levels: Sequence[float], parameter: str, title: str
) -> go.Figure:
    """Draws one algorithm's results from its `rows` of `experiments.summary`."""
    places = np.array([levels.index(level) for level in rows["level"]])
    sample = np.concatenate(list(rows["sample"]))
    is_ratio = rows["is_ratio"].all()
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
