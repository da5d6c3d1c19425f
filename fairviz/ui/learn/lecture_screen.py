"""Draws a lesson's screen that holds a scene: as much as fits, and a way to the rest."""

from functools import partial

import pandas as pd
import streamlit as st

from fairviz.base.heavy import heavy
from fairviz.lessons.screens import Screen
from fairviz.lessons.static_screens import StaticScreen, quoted_screen, static_screen
from fairviz.scene.parameters import PATHS
from fairviz.scene.scene import RUN, Scene
from fairviz.server.caches import fingerprint, is_light_scene, prepared
from fairviz.ui.components import mount, show_runs
from fairviz.ui.text import plain
from fairviz.ui.workspace import go_to, workspace


def markdown(screen: Screen, text: str) -> str:
    return plain(text) if screen.entry.plain else text


def _open(scene: Scene) -> None:
    paths = [path for path in PATHS if path.rpartition(".")[0] in scene.shown and path != "page"]
    if RUN in scene.shown:
        paths += ["stream", "choices"]
    workspace().change({path: scene.get(path) for path in paths})
    if scene.page == "learn":
        st.rerun()
    go_to(scene.page)


def _static(screen: Screen, scene: Scene, is_revealed: bool) -> StaticScreen:
    task = partial(static_screen, screen, is_revealed, prepared)
    if is_light_scene(scene) and not scene.learn.file:
        return task()
    return heavy("Preparing the screen", task, (fingerprint(repr(screen.entry)), is_revealed))


def show_scene(screen: Screen, scene: Scene, is_revealed: bool) -> None:
    if inner := quoted_screen(screen):
        st.markdown(markdown(inner, inner.text))
    label = f"Open it in {scene.page.capitalize()}"
    if is_revealed and st.button(label, key="open-scene", icon=":material/open_in_full:"):
        _open(scene)
    shown = _static(screen, scene, is_revealed)
    if shown.chart:
        mount("slideChart", key="slide-chart", data=shown.chart)
    if shown.table:
        headings, *rows = ([plain(cell) for cell in row] for row in shown.table)
        st.table(pd.DataFrame(rows, columns=headings).set_index(headings[0]), border="horizontal")
    if shown.note and scene.page == "play" and scene.play.view == "endless":
        st.caption(plain(shown.note))
    if shown.runs:
        show_runs(shown.runs, key="board", **shown.options)
