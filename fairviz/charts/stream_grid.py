"""Lays out a stream, or who got its goods, for web/stream_grid/."""

from collections.abc import Mapping, Sequence
from typing import Any

from fairviz.base.exact import value_text
from fairviz.base.integers import Integers
from fairviz.charts import style
from fairviz.streams.stream import Stream, default_good_name


def _grid(stream: Stream, goods: Sequence[int], rows: list[dict[str, Any]]) -> dict[str, Any]:
    """Adds the headings and the agents to these rows. Goods count from 0."""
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


def values_grid(stream: Stream, most_agents: int, most_goods: int) -> dict[str, Any]:
    """Lays out the values of a stream's first agents and goods."""
    agents, goods = stream.agents[:most_agents], range(min(len(stream.goods), most_goods))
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
    return _grid(stream, goods, rows) | {"label": "The stream"}


def recipients_grid(
    stream: Stream, recipients: Mapping[str, Integers], goods: range, marked: int | None
) -> dict[str, Any]:
    """Lays out who got each good, with a row for each title. `goods` and `marked` count from 1."""
    tags, shown = style.tags(stream.names), [t - 1 for t in goods]

    def cell(good: int, agent: int) -> tuple[str, int, bool]:
        return tags[agent], agent, stream.valuations[agent].is_high[good]

    rows = [
        {"title": title, "cells": [cell(k, int(owners[k])) for k in shown]}
        for title, owners in recipients.items()
    ]
    more = {"label": "Who got each good", "marked": marked, "showsRecipients": True}
    return _grid(stream, shown, rows) | more
