"""Charts for Play: the game tree, and the value of perfect play."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import cycle
from typing import Protocol

import networkx as nx
import plotly.graph_objects as go

from fairviz.allocators.registry import find
from fairviz.charts import style

Line = tuple[int, ...]


class Survey(Protocol):
    """What the charts of perfect play read. A list has the value for 1, 2, … goods."""

    @property
    def perfect(self) -> Mapping[int, Sequence[Fraction]]: ...

    @property
    def achieved(self) -> Mapping[str, Sequence[Fraction]]: ...

    @property
    def bounds(self) -> Mapping[str, Fraction]: ...


def game_tree_figure(tree: "nx.DiGraph[Line]", played: Sequence[int]) -> go.Figure:
    """Draws a game tree whose nodes and edges have a `label`, and whose leaves have a `ratio`."""
    height: dict[Line, float] = {}
    leaves = 0
    for line in nx.dfs_postorder_nodes(tree, ()):
        below = [height[child] for child in tree[line]]
        leaves += not below
        height[line] = sum(below) / len(below) if below else leaves

    figure = go.Figure()
    for parent, child in tree.edges:
        name = tree.edges[parent, child]["label"]
        is_played = child == tuple(played[: len(child)])
        x = len(parent)
        stroke = {"color": style.colour(child[-1]), "width": 6 if is_played else 1.5}
        figure.add_scatter(
            x=[x, x + 0.3, x + 1],
            y=[height[parent], height[child], height[child]],
            mode="lines",
            line=stroke,
            hoverinfo="skip",
        )
        figure.add_annotation(
            x=x + 0.55,
            y=height[child],
            text=f"to {name}",
            showarrow=False,
            yshift=11,
            font={"size": 12},
        )
    for line in tree:
        node = tree.nodes[line]
        label = node["label"] if tree[line] else f"<b>{node['ratio']}</b>: {node['label']}"
        box = (
            {"bgcolor": "#e9ecf3", "font": {"color": "#1c2230"}, "borderpad": 3}
            if tree[line]
            else {"xanchor": "left", "xshift": 4}
        )
        figure.add_annotation(x=len(line), y=height[line], text=label, showarrow=False, **box)
    depth = max(map(len, tree))
    figure.update_layout(
        xaxis={
            "tickvals": list(range(depth)),
            "ticktext": [f"good {t}" for t in range(1, depth + 1)],
            "range": [-0.25, depth + 0.8],
            "side": "top",
            "showgrid": False,
            "zeroline": False,
        },
        yaxis={"visible": False, "range": [leaves + 0.5, 0.2]},
    )
    return style.compact(figure, 40 * leaves + 40).update_layout(showlegend=False, margin={"t": 30})


def _exact_series(
    figure: go.Figure, xs: Sequence[int], ratios: Sequence[Fraction], name: str, **look: object
) -> None:
    figure.add_scatter(
        x=list(xs),
        y=[*map(float, ratios)],
        name=name,
        hovertext=[*map(str, ratios)],
        hoverinfo="text+name",
        **look,
    )


def _with_bounds(
    figure: go.Figure, survey: Survey, label: str, axis: str, span: tuple[float, float]
) -> go.Figure:
    dashes = cycle(("dash", "dashdot", "longdash"))
    for dash, (name, bound) in zip(dashes, survey.bounds.items(), strict=False):
        figure.add_scatter(
            x=span,
            y=[float(bound)] * 2,
            name=name,
            mode="lines",
            line={"color": style.GUARANTEE, "dash": dash, "width": 1.5},
            hoverinfo="skip",
        )
    figure.update_layout(
        xaxis={"title": axis, "dtick": 1, "range": span, "zeroline": False},
        yaxis=style.ratio_axis(1) | {"title": f"worst {label} ratio"},
    )
    return style.compact(figure, 440)


def by_length_figure(survey: Survey, label: str) -> go.Figure:
    figure = go.Figure()
    for ahead, ratios in survey.perfect.items():
        # Later series are thinner, so that all show where they coincide.
        look = {
            "line": {"color": style.colour(ahead), "width": max(2, 6 - 2 * ahead)},
            "marker": {"symbol": style.symbol(ahead), "size": max(6, 13 - 3 * ahead)},
        }
        _exact_series(
            figure,
            range(1, len(ratios) + 1),
            ratios,
            f"Perfect, foresight {ahead}",
            mode="lines+markers",
            **look,
        )
    for index, (name, ratios) in enumerate(survey.achieved.items()):
        look = {
            "line": {"color": style.colour(5 + index), "width": 1.5, "dash": "dot"},
            "marker": {"symbol": style.symbol(3 + index), "size": 7},
        }
        _exact_series(
            figure,
            range(1, len(ratios) + 1),
            ratios,
            find(name).title,
            mode="lines+markers",
            **look,
        )
    longest = max(map(len, [*survey.perfect.values(), *survey.achieved.values()]))
    return _with_bounds(figure, survey, label, "goods", (0.7, longest + 0.3))


def by_foresight_figure(survey: Survey, label: str, agents: int, goods: int) -> go.Figure:
    figure = go.Figure()
    ratios = [each[goods - 1] for each in survey.perfect.values()]
    _exact_series(
        figure,
        list(survey.perfect),
        ratios,
        "Perfect",
        mode="lines+markers",
        line={"color": style.colour(0), "width": 3},
        marker={"size": 11},
    )
    furthest = max(survey.perfect)
    for index, (name, achieved) in enumerate(survey.achieved.items()):
        if len(achieved) >= goods:
            ahead = find(name).foresight(agents)
            furthest = max(furthest, ahead)
            marker = {
                "color": style.colour(5 + index),
                "symbol": style.symbol(3 + index),
                "size": 11,
            }
            _exact_series(
                figure,
                [ahead],
                [achieved[goods - 1]],
                find(name).title,
                mode="markers",
                marker=marker,
            )
    return _with_bounds(
        figure, survey, label, f"foresight, over {goods} goods", (-0.3, furthest + 0.3)
    )
