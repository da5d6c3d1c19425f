"""Says which chart a slide shows, and lays it out for web/lecture/chart.ts."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from fairviz.allocators.own_results import caveat_on
from fairviz.analysis.advice import Criterion
from fairviz.analysis.comparison import Score
from fairviz.analysis.ranking import results_of
from fairviz.analysis.scoreboard import scoreboard_data
from fairviz.analysis.tradeoff import tradeoff_data
from fairviz.charts.for_browser import figure_data
from fairviz.fairness.measures import MEASURES, check_measure
from fairviz.lessons.foresight_scenes import map_data
from fairviz.lessons.foresight_words import MAP_TITLE, picture_data
from fairviz.proofs.verdicts import UNREFEREED
from fairviz.scene.scene import Scene

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

Chart = dict[str, Any]

GAME_TREE = "game-tree"
CHARTS = (
    "tradeoff",
    "scoreboard",
    "by-length",
    "by-foresight",
    "foresight",
    "value-map",
    GAME_TREE,
)
SPREAD, OVER_TIME = "spread-", "over-time-"
"""An algorithm's name follows these, for its chart in an experiment or on one stream."""


def is_chart(scene: Scene) -> bool:
    """Says whether the scene's page shows charts, and no run or game."""
    if scene.page != "play":
        return scene.page == "compare"
    if scene.own.chart == GAME_TREE:
        return True
    if scene.play.view == "perfect":
        return scene.perfect.side == "chart"
    return scene.play.view == "endless" and not scene.endless.playing


def chart(kind: str, data: object, note: str = "") -> Chart:
    return {"kind": kind, "data": data, "note": note}


def figure_chart(figure: "Figure", note: str = "") -> Chart:
    return chart("figure", figure_data(figure), note)


def foresight_chart(scene: Scene, name: str) -> Chart:
    if name == "value-map":
        return chart("valueMap", map_data(), f"{MAP_TITLE} {UNREFEREED}")
    return chart("foresight", picture_data(scene.endless.agents))


def compared_chart(scene: Scene, scores: Sequence[Score], name: str) -> Chart:
    """Lays out Compare's table if `name` asks for it or there is no good, and else its picture."""
    measure, when = scene.compare.measure, scene.compare.when
    check_measure(measure)
    note = caveat_on(each.algorithm for each in scores)
    if name == "scoreboard" or not scene.changed_stream.goods:
        return chart("scoreboard", scoreboard_data(scores, when, measure), note)
    results = results_of(scores, measure, when, max(each.welfare for each in scores))
    return chart("tradeoff", tradeoff_data(results, Criterion(MEASURES[measure], when)), note)
