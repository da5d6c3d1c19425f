"""Shows a stream, or who got its goods, in the same cells as the player's stream."""

from collections.abc import Mapping, Sequence
from typing import Any

import streamlit as st

from fairviz.base.exact import value_text
from fairviz.base.integers import Integers
from fairviz.charts import style
from fairviz.streams.stream import Stream, default_good_name, size_of
from fairviz.ui.components import mount

_PREVIEW_AGENTS, _PREVIEW_GOODS = 12, 40


def _grid(stream: Stream, goods: Sequence[int], rows: list[dict[str, Any]]) -> dict[str, Any]:
    """Adds the headings and the agents to these rows, for web/stream_grid/. Goods count from 0."""
    names = {k: stream.goods[k].name for k in goods}
    agents = [
        {"name": name, "tag": tag, "colours": style.PALETTE[i % len(style.PALETTE)]}
        for i, (name, tag) in enumerate(zip(stream.names, style.tags(stream.names), strict=True))
    ]
    headings = [
        {"number": k + 1, "name": "" if name == default_good_name(k) else name}
        for k, name in names.items()
    ]
    return {"agents": agents, "goods": headings, "rows": rows}


def preview(stream: Stream, most_agents: int | None = None) -> None:
    """Shows the values of a stream's first agents and goods."""
    agents = stream.agents[: most_agents or _PREVIEW_AGENTS]
    goods = range(min(len(stream.goods), _PREVIEW_GOODS))
    rows = [
        {
            "title": agent.name,
            "agent": i,
            "note": f"high {value_text(agent.high)}, low {value_text(agent.low)}",
            "cells": [
                (value_text(stream.goods[k].values[i]), i, stream.valuations[i].is_high[k])
                for k in goods
            ],
        }
        for i, agent in enumerate(agents)
    ]
    mount("streamGrid", key="preview", data=_grid(stream, goods, rows) | {"label": "The stream"})
    is_cut = len(agents) < len(stream.agents) or len(goods) < len(stream.goods)
    shown = f" The first {len(agents)} × {len(goods)} are shown." * is_cut
    st.caption(f"{size_of(stream)}. Coloured: high for that agent.{shown}")


def show_recipients(
    stream: Stream, recipients: Mapping[str, Integers], goods: range, marked: int | None
) -> None:
    """Shows who got each good, with a row for each title. `goods` and `marked` count from 1."""
    tags, shown = style.tags(stream.names), [t - 1 for t in goods]

    def cell(good: int, agent: int) -> tuple[str, int, bool]:
        return tags[agent], agent, stream.valuations[agent].is_high[good]

    rows = [
        {"title": title, "cells": [cell(k, int(owners[k])) for k in shown]}
        for title, owners in recipients.items()
    ]
    more = {"label": "Who got each good", "marked": marked, "showsRecipients": True}
    mount("streamGrid", key="recipients", data=_grid(stream, shown, rows) | more)
