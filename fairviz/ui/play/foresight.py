"""Draws the picture of what foresight buys and the map of values, and opens what is clicked."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from fairviz.lessons.endless_scene import NAMES
from fairviz.lessons.foresight import Promise, endless_game, rows_for
from fairviz.lessons.foresight_words import REGIONS, picture_data, place_on_map
from fairviz.proofs.regions import least_foresight
from fairviz.proofs.verdicts import Proof
from fairviz.runs.moment import Moment
from fairviz.streams.generators import generate
from fairviz.ui.components import choice_from
from fairviz.ui.workspace import go_to, workspace

_GOODS_FOR_EACH_AGENT = 6
_GAMES: dict[int | None, dict[str, dict[str, Any]]] = {
    0: {"Attack it": endless_game("1", "5", 0)},
    1: {
        "Attack it": endless_game("5", "3/2", 1),
        "Try with no foresight": endless_game("5", "3/2", 0),
    },
    None: {"Try to keep EF1": endless_game("3/2", "3/2", 1)},
}


def _play(game: Mapping[str, Any], agents: int) -> None:
    work = workspace()
    work.change({**game, "endless.agents": agents})
    if work.scene.page == "play":
        st.rerun()
    go_to("play")


def _watch(promise: Promise, measure: str, agents: int) -> None:
    stream = generate(agents=agents, goods=_GOODS_FOR_EACH_AGENT * agents, seed=1)
    workspace().open(Moment(stream, promise.algorithm, 0), "A made-up stream", measure)
    go_to("explore")


def show_picture(agents: int) -> None:
    clicked = choice_from("foresight", key="foresight", data=picture_data(agents))
    for k, row in enumerate(rows_for(agents)):
        for measure, point in row.points.items():
            if point.promise and clicked == f"{k} {measure} promise":
                _watch(point.promise, measure, agents)
            if point.ceiling and clicked == f"{k} {measure} ceiling":
                _play(point.ceiling.game, agents)


def _marked(proof: Proof) -> dict[str, Any]:
    first, second = proof.high
    title, _ = REGIONS[least_foresight(first, second)]
    text = f"{NAMES[0]} {first}, {NAMES[1]} {second}: {title.lower()}."
    return {"x": place_on_map(first), "y": place_on_map(second), "text": text}


def show_map(marked: Proof | None = None) -> None:
    regions = [
        {
            "title": title,
            "meaning": meaning,
            "games": [(f"{needs} {label}", label) for label in _GAMES[needs]],
        }
        for needs, (title, meaning) in REGIONS.items()
    ]
    data = {"names": NAMES, "regions": regions, "marked": marked and _marked(marked)}
    clicked = choice_from("valueMap", key="value-map", data=data)
    for needs, games in _GAMES.items():
        for label, game in games.items():
            if clicked == f"{needs} {label}":
                _play(game, 2)
