"""Searches for an algorithm's worst stream, and shows it."""

from dataclasses import replace
from functools import partial

import streamlit as st

from fairviz.allocators.registry import algorithms, find
from fairviz.base.wording import counted
from fairviz.fairness.measures import MEASURES
from fairviz.player.games.position import board_options
from fairviz.runs.moment import Moment
from fairviz.runs.run import run
from fairviz.search.adversaries.worst import coverage, worst
from fairviz.ui import controls
from fairviz.ui.components import show_moment
from fairviz.ui.play import board
from fairviz.ui.play.first_look import further_button, searched
from fairviz.ui.text import plain
from fairviz.ui.widgets import open_in_explore
from fairviz.ui.workspace import workspace


def show() -> None:
    with board.settings_row():
        algorithm = controls.algorithm_choice(
            "search.algorithm", [name for name in algorithms() if find(name).deterministic]
        )
        agents = controls.number("Agents", "search.agents")
        goods = controls.number("Most goods", "search.goods")
        seed = controls.number(
            "Seed", "search.seed", help="Used where not every stream can be covered."
        )
        measure = board.measure_choice("search.measure")
        high = controls.high_value("search.high")
        further = st.container(width="content")
        board.show_goal(f"The worst stream for {find(algorithm).title}")
    search = partial(
        worst, algorithm, agents=agents, high=high, goods=goods, measure=measure, seed=seed
    )
    settings = replace(workspace().scene.search, asked=False)
    found = searched(settings, "Searching", search, "search.asked")
    if not found.exhaustive:
        with further:
            further_button("Search further", "search", "search.asked")
    lowest = run(found.stream, algorithm).worst(measure)
    moment = Moment(found.stream, algorithm, lowest.t or 0)
    fate = (
        f"falls to an {MEASURES[measure].label} ratio of {found.ratio} on this stream of "
        f"{counted(len(found.stream.goods), 'good')}"
    )
    if found.ratio == 1:
        fate = f"kept an {MEASURES[measure].label} ratio of 1 on every stream tried"
    with st.container(horizontal=True, vertical_alignment="center", key="game-verdict"):
        st.markdown(f"**{plain(find(algorithm).title)} {fate}.** {coverage(found)}")
        open_in_explore(moment, "Worst stream found", "worst-in-explore", measure=measure)
    show_moment(moment, key="board", **board_options(measure, with_state=True))
