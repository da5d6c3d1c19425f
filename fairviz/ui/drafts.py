"""A stream as the editor holds it. A draft may be invalid; a stream never is."""

from fractions import Fraction
from typing import Any

from fairviz.base.errors import InputError, located, quoted
from fairviz.base.exact import value_text
from fairviz.base.limits import DASHBOARD
from fairviz.formats.read.cells import number_in
from fairviz.streams.stream import Agent, Good, Stream


def draft_of(stream: Stream) -> dict[str, Any]:
    """Cells at either end are "H" and "L", so they follow a change of high or low value."""
    agents = []
    for agent, view in zip(stream.agents, stream.valuations, strict=True):
        texts = {value: value_text(Fraction(value, view.scale)) for value in set(view.values)}
        texts |= {view.low: "L", view.high: "H" if view.high else "L"}
        cells = [texts[value] for value in view.values]
        agents.append(
            {
                "name": agent.name,
                "high": value_text(agent.high),
                "low": value_text(agent.low),
                "cells": cells,
            }
        )
    return {"agents": agents, "goods": [good.name for good in stream.goods]}


def _typed(text: str, place: str) -> Fraction:
    if not text:
        raise InputError(f"{place} is blank")
    with located(place):
        return number_in(text, "point")


def _row(entry: dict[str, Any], number: int, goods: list[str]) -> tuple[Agent, list[Fraction]]:
    name = entry["name"]
    if not name.strip():
        raise InputError(f"agent {number} needs a name")
    high, low = (
        _typed(entry[end], f"the {end} value of {quoted(name)}") for end in ("high", "low")
    )
    meanings = {"H": high, "L": low}
    for good, cell in zip(goods, entry["cells"], strict=True):
        if cell not in meanings:
            meanings[cell] = _typed(cell, f"the value of {quoted(good)} to {quoted(name)}")
    return Agent(name, high, low), [meanings[cell] for cell in entry["cells"]]


def stream_of(draft: Any) -> Stream:
    try:
        goods = draft["goods"]
        DASHBOARD.check_run(len(draft["agents"]), len(goods))
        for number, name in enumerate(goods, 1):
            if not name.strip():
                raise InputError(f"good {number} needs a name")
        agents, rows = zip(
            *(_row(entry, k, goods) for k, entry in enumerate(draft["agents"], 1)), strict=True
        )
    except InputError:
        raise
    except (AttributeError, KeyError, TypeError, ValueError):
        raise InputError("the editor sent something unreadable; reload the page") from None
    return Stream(agents, map(Good, goods, zip(*rows, strict=True)))
