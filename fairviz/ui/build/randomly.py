"""Build, at random."""

from typing import Any

import streamlit as st

from fairviz.base.limits import DASHBOARD
from fairviz.streams.generators import KINDS, generate, recipe_label
from fairviz.ui.build.adopt import offer
from fairviz.ui.widgets import choice, kept, row, whole_number


def show() -> None:
    with row():
        recipe: dict[str, Any] = {
            "kind": choice(
                "Tastes", "random-kind", {name: kind.title for name, kind in KINDS.items()}
            ),
            "agents": whole_number("Agents", "random-agents", 1, DASHBOARD.agents, 4),
            "goods": whole_number("Goods", "random-goods", 0, DASHBOARD.cells, 24),
            "high": st.text_input(
                "High value", "5", max_chars=70, width=110, **kept("random-high")
            ),
            "low": st.text_input("Low value", "1", max_chars=70, width=110, **kept("random-low")),
            "seed": whole_number(
                "Seed", "random-seed", 0, 10**9, 1, help="The same seed gives the same stream."
            ),
            "high_share": st.slider(
                "Share of high goods", 0.0, 1.0, 0.4, 0.05, width=220, **kept("random-share")
            ),
        }
    with row():
        recipe["mixed_types"] = st.toggle(
            "Mix agent types",
            help=(
                "In turn: two positive values; all goods alike; a low value of 0; no value "
                "for anything."
            ),
            **kept("random-mixed"),
        )
        recipe["interval"] = st.toggle(
            "Values in between",
            help="Draw values from low to high, not only those two.",
            **kept("random-interval"),
        )
    st.caption(KINDS[recipe["kind"]].description)
    DASHBOARD.check_run(recipe["agents"], recipe["goods"])
    offer(generate(**recipe), recipe_label(recipe["kind"], recipe["seed"]), recipe)
