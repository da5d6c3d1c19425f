"""Draws the activity in which a student tries Naive-Matching on pairs of goods."""

import streamlit as st

from fairviz.lessons.blocks import BLOCKS, block_moment, is_contested
from fairviz.ui import controls
from fairviz.ui.components import show_moment
from fairviz.ui.workspace import workspace


def blocks() -> None:
    """Draws Naive-Matching's table, and plays the block that is clicked."""
    clicked = workspace().scene.learn.blocks
    found = {block: is_contested(block) for block in set(clicked)}
    icons = {True: ":material/swords:", False: ":material/check:", None: None}
    table, stage = st.columns([1, 1.9])
    for start in range(0, len(BLOCKS), 4):
        with table.container(horizontal=True, wrap=False, gap="xsmall"):
            for block in BLOCKS[start : start + 4]:
                first, second = block[:2], block[2:]
                controls.button(
                    f"{' '.join(first)}  \n{' '.join(second)}",
                    f"block-{first}-{second}",
                    {"learn.blocks": (*(each for each in clicked if each != block), block)},
                    type="primary" if clicked[-1:] == (block,) else "secondary",
                    icon=icons[found.get(block)],
                    width="stretch",
                    wrap=True,
                )
    table.markdown(
        f"Contested blocks found: {sum(found.values())}. A tick marks one that splits with no envy."
    )
    with stage:
        if clicked:
            show_moment(block_moment(clicked[-1]), key="board", panels=["state"], compact=True)
        else:
            st.info("Click a block to see how it is split.")
