"""Draws the one chart of a presented slide, in place of the page that has it."""

from fairviz.lessons.slide_charts import Chart, compared_chart, foresight_chart
from fairviz.ui.compare import many
from fairviz.ui.compare.entries import compared
from fairviz.ui.components import mount
from fairviz.ui.play import perfect
from fairviz.ui.workspace import workspace


def _chart(name: str) -> Chart | None:
    work = workspace()
    scene = work.scene
    if scene.page == "play":
        return perfect.slide_chart(name) if scene.play.view == "perfect" else foresight_chart(scene)
    if scene.compare.view == "many":
        return many.slide_chart(name)
    entries = compared(scene.moment, work.packed, scene.compare.lined_up or ())
    return compared_chart(scene, [entry.score for entry in entries], name)


def show() -> None:
    if chart := _chart(workspace().scene.own.chart):
        mount("slideChart", key="slide-chart", data=chart)
