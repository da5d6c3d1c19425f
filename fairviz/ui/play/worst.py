"""Searches for an algorithm's worst stream, and shows it."""

from functools import partial

import streamlit as st

from fairviz.allocators.registry import algorithms, find
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted
from fairviz.fairness.measures import MEASURES
from fairviz.runs.moment import Moment
from fairviz.runs.run import run
from fairviz.search.adversaries.worst import coverage, worst
from fairviz.ui import controls
from fairviz.ui.components import show_moment
from fairviz.ui.play import board
from fairviz.ui.tasks import long_task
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
        asks = {"search.asked": True}
        controls.button("Search", "search", asks, type="primary", icon=":material/search:")
        board.show_goal(f"The worst stream for {find(algorithm).title}")
    st.caption(
        f"Covers every stream where that fits in {DASHBOARD.search_moves:,} moves, and samples "
        "beyond. The command line allows more."
    )
    settings = workspace().scene.search
    if not settings.asked:
        return
    found = long_task(
        settings,
        "Searching; the bar shows how much of the cap is used",
        partial(
            worst,
            algorithm,
            agents=agents,
            high=high,
            goods=goods,
            measure=measure,
            seed=seed,
            moves=DASHBOARD.search_moves,
        ),
        asked="search.asked",
    )
    if found is None:
        return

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
    show_moment(moment, key="board", **board.player_options(measure, with_state=True))
