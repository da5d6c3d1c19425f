"""Draws the section of Build that generates a random stream."""

from dataclasses import asdict
from functools import partial

import streamlit as st

from fairviz.base.heavy import heavy
from fairviz.base.limits import DASHBOARD
from fairviz.scene.parts import Recipe
from fairviz.server.caches import MOST_QUICK_CELLS
from fairviz.streams.generators import KINDS, generate, recipe_label
from fairviz.streams.stream import Stream
from fairviz.ui import controls
from fairviz.ui.building.adopt import offer
from fairviz.ui.workspace import workspace


def drawn(recipe: Recipe) -> Stream:
    """Draws the recipe's stream. A long one waits in the queue, which then keeps it."""
    draw = partial(generate, **asdict(recipe))
    if recipe.agents * recipe.goods <= MOST_QUICK_CELLS:
        return draw()
    return heavy("Drawing the stream", draw, recipe)


def show() -> None:
    with controls.row():
        controls.choice("Tastes", "recipe.kind", {name: kind.title for name, kind in KINDS.items()})
        controls.number("Agents", "recipe.agents")
        controls.number("Goods", "recipe.goods")
        controls.text("High value", "recipe.high", width=110)
        controls.text("Low value", "recipe.low", width=110)
        controls.number("Seed", "recipe.seed", help="The same seed gives the same stream.")
        controls.bound(
            "recipe.high_share",
            lambda share: st.slider(
                "Share of high goods", 0.0, 1.0, share, 0.05, width=220, key="recipe.high_share"
            ),
        )
    with controls.row():
        controls.toggle(
            "Mix agent types",
            "recipe.mixed_types",
            help=(
                "In turn: two positive values; all goods alike; a low value of 0; no value "
                "for anything."
            ),
        )
        controls.toggle(
            "Values in between",
            "recipe.interval",
            help="Draw values from low to high, not only those two.",
        )
    recipe = workspace().scene.recipe
    st.caption(KINDS[recipe.kind].description)
    DASHBOARD.check_run(recipe.agents, recipe.goods)
    offer(drawn(recipe), recipe_label(recipe.kind, recipe.seed))
