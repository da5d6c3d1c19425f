"""Shows a stream, or who got its goods, in the same cells as the player's stream."""

from collections.abc import Mapping

import streamlit as st

from fairviz.base.integers import Integers
from fairviz.charts.stream_grid import recipients_grid, values_grid
from fairviz.streams.stream import Stream, size_of
from fairviz.ui.components import mount

_PREVIEW_AGENTS, _PREVIEW_GOODS = 12, 40


def preview(stream: Stream, most_agents: int | None = None) -> None:
    """Shows the values of a stream's first agents and goods."""
    grid = values_grid(stream, most_agents or _PREVIEW_AGENTS, _PREVIEW_GOODS)
    mount("streamGrid", key="preview", data=grid)
    agents, goods = len(grid["rows"]), len(grid["goods"])
    is_cut = agents < len(stream.agents) or goods < len(stream.goods)
    shown = f" The first {agents} × {goods} are shown." * is_cut
    st.caption(f"{size_of(stream)}. Coloured: high for that agent.{shown}")


def show_recipients(
    stream: Stream, recipients: Mapping[str, Integers], goods: range, marked: int | None
) -> None:
    mount("streamGrid", key="recipients", data=recipients_grid(stream, recipients, goods, marked))
