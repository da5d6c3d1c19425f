"""Draws the lessons' hands-on activities."""

from fractions import Fraction
from functools import partial
from itertools import product

import streamlit as st

from fairviz.base.exact import Bounds, value_text
from fairviz.charts.splits import split_figure
from fairviz.runs.moment import Moment
from fairviz.server.caches import final_share
from fairviz.streams.stream import Stream, default_good_name
from fairviz.ui import controls
from fairviz.ui.components import show_moment
from fairviz.ui.text import plain
from fairviz.ui.widgets import show_chart
from fairviz.ui.workspace import workspace

_MOST_GOODS_TO_SPLIT = 20


def split(moment: Moment, agent: int, shows_share: bool) -> None:
    """Lets the learner split the goods as one agent sees them, to reach the maximin share."""
    stream = Stream(moment.stream.agents, moment.stream.goods[:_MOST_GOODS_TO_SPLIT])
    titles = {index: f"Bundle {index + 1}" for index in range(len(stream.agents))}
    bundles: list[list[Fraction]] = [[] for _ in titles]
    before = (workspace().scene.learn.split + (0,) * len(stream.goods))[: len(stream.goods)]
    homes = []
    with controls.row():
        for t, (good, home) in enumerate(zip(stream.goods, before, strict=True), 1):
            name = "" if good.name == default_good_name(t - 1) else f" ({good.name})"
            label = plain(f"Good {t}{name}, worth {value_text(good.values[agent])}")
            draw = partial(controls.segments, label, f"split-{t}", titles)
            homes.append(controls.following(f"split-{t}", home, draw))
            bundles[homes[-1]].append(good.values[agent])
    if tuple(homes) != before:
        workspace().change({"learn.split": tuple(homes)})
    poorest = min(sum(bundle, Fraction(0)) for bundle in bundles)
    share = final_share(stream, agent)
    target = share if shows_share and not isinstance(share, Bounds) else None
    verdict = ""
    if target is not None:
        verdict = (
            " **You have reached the maximin share.**"
            if poorest == target
            else f" The share is {value_text(target)}: keep trying."
        )
    st.markdown(f"Your poorest bundle is worth **{value_text(poorest)}**.{verdict}")
    show_chart(
        split_figure(bundles, agent, target), "your-split", "The value of each of your bundles"
    )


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
