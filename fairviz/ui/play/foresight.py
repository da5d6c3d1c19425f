"""Draws the picture of what foresight buys and the map of values, and opens what is clicked."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from fairviz.lessons.foresight_scenes import map_data, map_openings, picture_openings
from fairviz.lessons.foresight_words import picture_data
from fairviz.proofs.verdicts import Proof
from fairviz.runs.moment import Moment
from fairviz.ui.components import choice_from
from fairviz.ui.workspace import go_to, workspace


def _open(changes: Mapping[str, Any] | None) -> None:
    if changes is None:
        return
    work, page = workspace(), changes["page"]
    if page == "explore":
        moment = Moment(changes["stream"], changes["algorithm"], 0)
        work.open(moment, changes["name"], changes["measure"])
    else:
        work.change({path: value for path, value in changes.items() if path != "page"})
    if work.scene.page == page:
        st.rerun()
    go_to(page)


def show_picture(agents: int) -> None:
    if clicked := choice_from("foresight", key="foresight", data=picture_data(agents)):
        _open(picture_openings(agents).get(str(clicked)))


def show_map(marked: Proof | None = None) -> None:
    if clicked := choice_from("valueMap", key="value-map", data=map_data(marked)):
        _open(map_openings().get(str(clicked)))
