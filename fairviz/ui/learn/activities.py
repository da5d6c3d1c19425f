"""Draws the activity in which a student tries Naive-Matching on pairs of goods."""

from itertools import product

import streamlit as st

from fairviz.runs.moment import Moment
from fairviz.streams.stream import Stream
from fairviz.ui import controls
from fairviz.ui.components import show_moment
from fairviz.ui.workspace import workspace


def _block_moment(block: str) -> Moment:
    """Makes a block's run. Its letters say how Ada sees the two goods, then how Bo does."""
    pattern = f"{block[0]}{block[2]} {block[1]}{block[3]}"
    return Moment(Stream.from_pattern(pattern), "naive-matching", 1)


def blocks() -> None:
    """Draws Naive-Matching's table, and plays the block that is clicked."""
    views = ["".join(pair) for pair in product("LH", repeat=2)]
    clicked = workspace().scene.learn.blocks
    is_contested = {
        block: _block_moment(block).run().step(1).rule == "contested" for block in set(clicked)
    }
    icons = {True: ":material/swords:", False: ":material/check:", None: None}
    table, stage = st.columns([1, 1.9])
    for second in views:
        with table.container(horizontal=True, wrap=False, gap="xsmall"):
            for first in views:
                block = first + second
                controls.button(
                    f"{' '.join(first)}  \n{' '.join(second)}",
                    f"block-{first}-{second}",
                    {"learn.blocks": (*(each for each in clicked if each != block), block)},
                    type="primary" if clicked[-1:] == (block,) else "secondary",
                    icon=icons[is_contested.get(block)],
                    width="stretch",
                    wrap=True,
                )
    table.markdown(
        f"Contested blocks found: {sum(is_contested.values())}. A tick marks one that splits with "
        "no envy."
    )
    with stage:
        if clicked:
            show_moment(_block_moment(clicked[-1]), key="board", panels=["state"], compact=True)
        else:
            st.info("Click a block to see how it is split.")
