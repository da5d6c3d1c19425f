"""Gives web/importing/file_grid.ts a file's cells, and the role of each row and column."""

from collections.abc import Mapping
from typing import Any

from fairviz.base.wording import counted
from fairviz.importing.doubts import all_answers
from fairviz.importing.grid import Grid
from fairviz.importing.interpreting import Reading
from fairviz.importing.layout.roles import Line, Role
from fairviz.scene.parts import Upload
from fairviz.ui.building.importing.roles import Side, span_of

_FIRST = {"row": 50, "column": 30}
_LAST = 10
_MOST_UNUSUAL = 100
_LONGEST_CELL = 160
_USUAL = (Role.AGENT, Role.GOOD, Role.ENTRY)


def _shown(side: Side, lines: Mapping[int, Line]) -> tuple[list[int], str]:
    """Picks the positions to show, and says so in a sentence if they are not all."""
    numbers, first = side.numbers, _FIRST[side.noun]
    positions = range(len(numbers))
    middle = positions[first:-_LAST]
    unusual = [k for k in middle if numbers[k] in lines and lines[numbers[k]].role not in _USUAL]
    shown = sorted({*positions[:first], *unusual[:_MOST_UNUSUAL], *positions[-_LAST:]})
    if len(shown) == len(numbers):
        return shown, ""
    which = "any that is" if len(unusual) <= _MOST_UNUSUAL else f"{_MOST_UNUSUAL} more that are"
    total = counted(len(numbers), side.noun)
    return shown, f"Of {total}, the first {first}, the last {_LAST} and {which} left out are shown."


def _places_in_run(side: Side, reading: Reading) -> set[str] | None:
    """Names the rows or columns of the agents that are picked; None if all of them are."""
    if not reading.reader or side.is_long or not side.holds_agents:
        return None
    table, picked = reading.reader.table, reading.reader.selection.agents
    return set(map(table.agent_place, picked)) if len(picked) < len(table.agents) else None


def _side_data(side: Side, reading: Reading) -> dict[str, Any]:
    lines, numbers = side.lines(), side.numbers
    shown, cut = _shown(side, lines)
    answers, in_run = all_answers(reading.doubts), _places_in_run(side, reading)
    asked = (each for name in ("drop", "keep") for each in answers.get(side.option(name), ()))
    doubted = [span_of(each, side.noun) for each in (*asked, *answers.get("long", ()))]
    is_lists = reading.plan and reading.plan.layout == "lists"

    def mark(index: int) -> dict[str, Any]:
        number = numbers[index]
        line = lines.get(number)
        role = line.role.value if line else ""
        is_idle = role == "agent" and in_run is not None and f"{side.noun} {number}" not in in_run
        return {
            "index": index,
            "number": number,
            "role": role,
            "word": "list" if is_lists and role == "value" else role or "no role",
            "reason": "not in this run" if is_idle else line.reason if line else "",
            "isIdle": is_idle,
            "isDoubt": any(number in span for span in doubted),
            "switch": side.switch(line),
        }

    return {
        "marks": [mark(index) for index in shown],
        "choices": list(side.choices().items()),
        "cut": cut,
        "last": numbers[-1],
    }


def _cut(text: str) -> str:
    """Shortens a long cell in its middle, since a survey's questions differ at their ends."""
    half = _LONGEST_CELL // 2
    return text if len(text) <= _LONGEST_CELL else f"{text[:half]}…{text[-half:]}"


def grid_data(grid: Grid, reading: Reading, upload: Upload) -> dict[str, Any]:
    rows, columns = (
        _side_data(Side(noun, grid, reading.plan, upload), reading) for noun in ("row", "column")
    )
    cells = [
        [_cut(grid.rows[row["index"]][column["index"]]) for column in columns["marks"]]
        for row in rows["marks"]
    ]
    size = f"{counted(len(grid.rows), 'row')}, {counted(grid.width, 'column')}"
    return {"name": upload.name, "size": size, "row": rows, "column": columns, "cells": cells}
