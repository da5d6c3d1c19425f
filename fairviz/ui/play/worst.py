"""Play: search for an algorithm's worst stream."""

import streamlit as st

from fairviz.allocators.registry import algorithms, find
from fairviz.analysis.adversaries.positions import MOST_SEARCH_GOODS
from fairviz.analysis.adversaries.worst import coverage, worst
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted
from fairviz.fairness.measures import MEASURES
from fairviz.formats.links import Moment
from fairviz.runs.run import run
from fairviz.ui.components import show_moment
from fairviz.ui.play import board
from fairviz.ui.widgets import algorithm_choice, long_task, open_in_explore, row, whole_number


def show() -> None:
    with row():
        algorithm = algorithm_choice(
            "worst-algorithm", [name for name in algorithms() if find(name).deterministic]
        )
        agents = whole_number("Agents", "worst-agents", 2, 8, 3)
        high = whole_number("High value", "worst-high", 2, 1000, 5, help="The low value is 1.")
        goods = whole_number("Most goods", "worst-goods", 1, MOST_SEARCH_GOODS, 8)
        seed = whole_number(
            "Seed", "worst-seed", 0, 10**9, 0, help="Used where not every stream can be covered."
        )
        measure = board.measure_choice("worst-measure")
        is_asked = st.button("Search", type="primary", icon=":material/search:")
    settings = (algorithm, agents, high, goods, seed, measure)
    st.caption(
        f"Covers every stream where that fits in {DASHBOARD.search_moves:,} moves, and samples "
        "beyond. The command line allows more."
    )
    if is_asked:
        found = long_task(
            "Searching; the bar shows how much of the cap is used",
            lambda progress: worst(
                algorithm,
                agents=agents,
                high=high,
                goods=goods,
                measure=measure,
                seed=seed,
                moves=DASHBOARD.search_moves,
                progress=progress,
            ),
        )
        st.session_state["worst-found"] = {settings: found}
    found = st.session_state.get("worst-found", {}).get(settings)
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
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(f"**{find(algorithm).title} {fate}.** {coverage(found)}")
        open_in_explore(moment, "Worst stream found", "worst-in-explore")
    show_moment(moment, key="worst", **board.player_options(measure, with_state=True))
