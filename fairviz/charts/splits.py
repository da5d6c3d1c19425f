"""A learner's own split of the goods."""

from collections.abc import Sequence
from fractions import Fraction

import plotly.graph_objects as go

from fairviz.base.exact import value_text
from fairviz.charts import style


def split_figure(
    bundles: Sequence[Sequence[Fraction]], agent: int, share: Fraction | None
) -> go.Figure:
    names = [f"Bundle {number}" for number in range(1, len(bundles) + 1)]
    pieces = [
        (name, value) for name, bundle in zip(names, bundles, strict=True) for value in bundle
    ]
    colour, ink = style.PALETTE[agent % len(style.PALETTE)]
    figure = go.Figure(
        go.Bar(
            x=[float(value) for _, value in pieces],
            y=[name for name, _ in pieces],
            text=[value_text(value) for _, value in pieces],
            orientation="h",
            marker={"color": colour, "line": {"color": "#ffffff", "width": 2}},
            textfont={"color": ink, "size": 18},
            insidetextanchor="middle",
            hoverinfo="skip",
        )
    )
    if share is not None:
        line = {"color": style.GUARANTEE, "dash": "dash"}
        figure.add_vline(
            float(share), line=line, annotation={"text": "maximin share"}, annotation_position="top"
        )
    figure.update_layout(
        barmode="stack",
        xaxis={"range": [0, float(sum(value for _, value in pieces)) or 1], "title": "value"},
        yaxis={"type": "category", "categoryarray": names, "range": [len(names) - 0.5, -0.5]},
    )
    figure.update_yaxes(tickfont={"size": 16})
    return style.compact(figure, 90 + 60 * len(bundles)).update_layout(
        showlegend=False, margin={"t": 24}
    )
