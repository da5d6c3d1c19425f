"""A stream as the editor holds it. A draft may be invalid; a stream never is."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from typing import Any

from fairviz.base.errors import InputError, located, quoted
from fairviz.base.exact import value_text
from fairviz.base.limits import DASHBOARD
from fairviz.importing.values.cells import number_in
from fairviz.streams.stream import Agent, Good, Stream, tidy


class DraftError(InputError):
    """Reports a mistake in a draft. `fields` has its places, by their ids in the editor's grid."""

    def __init__(self, message: str, *fields: str) -> None:
        super().__init__(message)
        self.fields = fields


def draft_of(stream: Stream) -> dict[str, Any]:
    """Turns a stream into the editor's draft.

    Cells at either end are "H" and "L", so they follow a change of high or low value.
    """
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


@contextmanager
def _blaming(*fields: str) -> Iterator[None]:
    try:
        yield
    except DraftError:
        raise
    except InputError as error:
        raise DraftError(str(error), *fields) from None


def _typed(text: str, place: str, field: str) -> Fraction:
    if not text:
        raise DraftError(f"{place} is blank", field)
    with _blaming(field), located(place):
        return number_in(text, "point")


def _row(entry: dict[str, Any], row: int, goods: list[str]) -> tuple[Agent, list[Fraction]]:
    name = entry["name"]
    if not tidy(name):
        raise DraftError(f"agent {row + 1} needs a name", f"name-{row}")
    high, low = (
        _typed(entry[end], f"the {end} value of {quoted(name)}", f"{end}-{row}")
        for end in ("high", "low")
    )
    meanings = {"H": high, "L": low}
    for column, (good, cell) in enumerate(zip(goods, entry["cells"], strict=True)):
        if cell not in meanings:
            place = f"the value of {quoted(good)} to {quoted(name)}"
            meanings[cell] = _typed(cell, place, f"cell-{row}-{column}")
    levels = [f"low-{row}"] if low < 0 else [f"high-{row}", f"low-{row}"]
    with _blaming(*levels):
        return Agent(name, high, low), [meanings[cell] for cell in entry["cells"]]


def _clashing(agents: Sequence[Agent], goods: Sequence[Good]) -> tuple[str, ...]:
    """The fields that do not go together, looked for in the order that `Stream` checks them."""
    for kind, entries in (("name", agents), ("good", goods)):
        first: dict[str, int] = {}
        for index, name in enumerate(entry.name for entry in entries):
            if first.setdefault(name, index) != index:
                return f"{kind}-{first[name]}", f"{kind}-{index}"
    for row, agent in enumerate(agents):
        for column, good in enumerate(goods):
            if not agent.low <= good.values[row] <= agent.high:
                end = "low" if good.values[row] < agent.low else "high"
                return f"cell-{row}-{column}", f"{end}-{row}"
    return ()


def stream_of(draft: Any) -> Stream:
    try:
        with _blaming():
            names = draft["goods"]
            DASHBOARD.check_run(len(draft["agents"]), len(names))
            for column, name in enumerate(names):
                if not tidy(name):
                    raise DraftError(f"good {column + 1} needs a name", f"good-{column}")
            agents, rows = zip(
                *(_row(entry, row, names) for row, entry in enumerate(draft["agents"])), strict=True
            )
            goods = list(map(Good, names, zip(*rows, strict=True)))
    except DraftError:
        raise
    except (AttributeError, KeyError, TypeError, ValueError):
        raise DraftError("the editor sent something unreadable; reload the page") from None
    try:
        return Stream(agents, goods)
    except InputError as error:
        raise DraftError(str(error), *_clashing(agents, goods)) from None
