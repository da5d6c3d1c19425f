"""Draws the one chart of a presented slide, in place of the page that has it."""

from collections.abc import Sequence

import plotly.graph_objects as go

from fairviz.allocators.own_results import caveat_on
from fairviz.allocators.registry import find
from fairviz.base.errors import InputError
from fairviz.charts.games import game_tree_figure
from fairviz.fairness.measures import check_measure
from fairviz.lessons.slide_charts import (
    GAME_TREE,
    OVER_TIME,
    Chart,
    compared_chart,
    figure_chart,
    foresight_chart,
)
from fairviz.player.games.opening import OPENING
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.search.adversaries.tree import game_tree
from fairviz.ui.compare import many
from fairviz.ui.compare.entries import Entry, compared
from fairviz.ui.components import mount
from fairviz.ui.play import perfect
from fairviz.ui.workspace import workspace


def _over_time(entries: Sequence[Entry], algorithm: str, measure: str) -> Chart:
    check_measure(measure)
    title = find(algorithm).title
    for entry in entries:
        if entry.score.algorithm == algorithm:
            # On Compare's page the guaranteed line has a legend of its own.
            figure = go.Figure(entry.charts[measure]).update_traces(legend="legend")
            figure.update_layout(margin={"l": 50, "r": 10, "t": 10, "b": 40})
            return figure_chart(figure, f"{title}. {caveat_on([algorithm])}")
    raise InputError(f"{title} is not made for this stream")


def _chart(name: str) -> Chart | None:
    work = workspace()
    scene = work.scene
    if name == GAME_TREE:
        tree = game_tree(ADVERSARIES[OPENING], 2)
        return figure_chart(game_tree_figure(tree, scene.duel.moves), "The game of Theorem 3.1.")
    if scene.page == "play":
        is_perfect = scene.play.view == "perfect"
        return perfect.slide_chart(name) if is_perfect else foresight_chart(scene, name)
    if scene.compare.view == "many":
        return many.slide_chart(name)
    entries = compared(scene.moment, work.packed, scene.compare.lined_up or ())
    if name.startswith(OVER_TIME):
        return _over_time(entries, name.removeprefix(OVER_TIME), scene.compare.measure)
    return compared_chart(scene, [entry.score for entry in entries], name)


def show() -> None:
    if chart := _chart(workspace().scene.own.chart):
        mount("slideChart", key="slide-chart", data=chart)
