"""Draws the map of two agents' ratios, marked with where EF1 can be kept for ever."""

from functools import partial
from typing import Any

import streamlit as st

from fairviz.lessons.endless_scene import CONJECTURE, MEANINGS, NAMES, map_name
from fairviz.proofs.verdicts import UNREFEREED, Proof
from fairviz.search.endless import RATIOS, outcome_of, verdict_map
from fairviz.ui.components import choice_from
from fairviz.ui.tasks import long_task
from fairviz.ui.workspace import go_to, workspace

_LESSON_FORESIGHT = 1


def _clicked(foresight: int, marked: Proof | None) -> dict[str, Any] | None:
    """Draws the map. If a point was just clicked, returns the changes that play it."""
    with st.container():
        task = partial(verdict_map, foresight)
        outcomes = long_task(("verdict map", foresight), "Deciding each point of the map", task)
        if outcomes is None:
            st.button("Draw the map", icon=":material/replay:")
            return None
        ratios = [str(each) for each in RATIOS]
        data = {
            "title": map_name(foresight),
            "names": NAMES,
            "ratios": ratios,
            "outcomes": outcomes,
            "meanings": MEANINGS,
            "conjecture": CONJECTURE,
            "note": UNREFEREED,
            "marked": marked and [*map(str, marked.high), outcome_of(marked)],
        }
        match choice_from("verdictMap", key="verdict-map", data=data):
            case [first, second] if first in ratios and second in ratios:
                point = {"first": first, "second": second, "foresight": foresight, "playing": True}
                return {f"endless.{name}": value for name, value in point.items()}
    return None


def show_map(foresight: int, marked: Proof | None) -> None:
    if changes := _clicked(foresight, marked):
        workspace().change(changes)
        st.rerun()


def show_lesson_map() -> None:
    """Draws the map for one good of foresight. A click goes to that point in Play."""
    if changes := _clicked(_LESSON_FORESIGHT, None):
        workspace().change({"play.view": "endless", **changes})
        go_to("play")
