"""Things for a learner to do with their hands."""

from fractions import Fraction
from itertools import product

import streamlit as st

from fairviz.base.exact import Bounds, value_text
from fairviz.charts.splits import split_figure
from fairviz.formats.links import Moment
from fairviz.streams.stream import Stream
from fairviz.ui.components import show_moment
from fairviz.ui.text import plain
from fairviz.ui.widgets import row, show_chart, switch

_MOST_GOODS_TO_SPLIT = 20


def split(moment: Moment, agent: int, key: str, shows_share: bool) -> None:
    """The learner splits the goods as one agent sees them, trying to reach the maximin share."""
    stream = Stream(moment.stream.agents, moment.stream.goods[:_MOST_GOODS_TO_SPLIT])
    titles = {str(index): f"Bundle {index + 1}" for index in range(len(stream.agents))}
    bundles: list[list[Fraction]] = [[] for _ in titles]
    with row():
        for t, good in enumerate(stream.goods, 1):
            value = good.values[agent]
            label = plain(f"Good {t}, worth {value_text(value)}")
            bundles[int(switch(label, f"split-{key}-{t}", titles))].append(value)
    poorest = min(sum(bundle, Fraction(0)) for bundle in bundles)
    share = Moment(stream, "round-robin").run().measures.share(agent, len(stream.goods))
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


def blocks() -> None:
    """Naive-Matching's table: each block, once clicked, is run on the player."""
    views = ["".join(pair) for pair in product("LH", repeat=2)]
    seen: dict[tuple[str, str], bool] = st.session_state.setdefault("blocks-seen", {})
    chosen = st.session_state.get("block")
    moment = None
    if chosen:
        moment = Moment(
            Stream.from_pattern(" ".join(map("".join, zip(*chosen, strict=True)))),
            "naive-matching",
            1,
        )
        seen[chosen] = moment.run().step(1).rule == "contested"

    table, stage = st.columns([1, 2.2])
    for second in views:
        with table.container(horizontal=True, wrap=False, gap="xsmall"):
            for first in views:
                block = (first, second)
                st.button(
                    f"{' '.join(first)}  \n{' '.join(second)}",
                    key=f"block-{first}-{second}",
                    on_click=st.session_state.__setitem__,
                    args=("block", block),
                    type="primary" if block == chosen else "secondary",
                    icon={True: ":material/swords:", False: ":material/check:", None: None}[
                        seen.get(block)
                    ],
                    width="stretch",
                    wrap=True,
                )
    table.caption(
        f"Contested blocks found: {sum(seen.values())}. A tick marks one that splits with no envy."
    )
    with stage:
        if moment:
            show_moment(moment, key="block", panels=["state"], compact=True, link=None)
        else:
            st.info("Click a block to see how it is split.")
