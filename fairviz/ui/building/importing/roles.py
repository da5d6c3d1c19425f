"""Lists the roles that a row or a column can be given, and finds the options that give them."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from fairviz.importing.grid import Grid
from fairviz.importing.layout.roles import DROPPED, Line, Plan, Role
from fairviz.scene.parts import Upload

USED, OUT = "used", "left out"
"""What one click switches between. A line that is used again gets back the role that it had."""
_PARTS = (Role.AGENT, Role.GOOD, Role.VALUE)
_TITLES = {
    "agent": "An agent",
    "good": "A good",
    "value": "A list of goods",
    "name": "The agents' names",
    "more name": "A part of the agents' names",
    "heading": "The goods' names",
    "more heading": "A part of the goods' names",
}
_LONG_TITLES = {"agent": "The agent", "good": "The good", "value": "The value"}
_SPAN = re.compile(r"(row|column) ([0-9]{1,9})(?:-([0-9]{1,9}))?")


def span_of(selector: str, noun: str) -> range:
    """Returns the numbers that a selector covers; none if it is a name, or of the other axis."""
    match = _SPAN.fullmatch(selector)
    if not match or match[1] != noun:
        return range(0)
    return range(int(match[2]), int(match[3] or match[2]) + 1)


def is_by_number(selector: str) -> bool:
    return bool(_SPAN.fullmatch(selector))


@dataclass(frozen=True)
class Side:
    """Stands for the file's own rows, or for its columns. `noun` is "row" or "column"."""

    noun: str
    grid: Grid
    plan: Plan | None
    upload: Upload

    @property
    def numbers(self) -> list[int]:
        return list(self.grid.row_numbers if self.noun == "row" else self.grid.column_numbers)

    @property
    def is_long(self) -> bool:
        return bool(self.plan and self.plan.layout == "long")

    @property
    def holds_agents(self) -> bool:
        is_turned = self.plan.grid.is_transposed if self.plan else bool(self.upload.transpose)
        return (self.noun == "row") != is_turned

    def option(self, verb: str) -> str:
        return f"{verb}_rows" if self.noun == "row" else verb

    def lines(self) -> dict[int, Line]:
        """Returns each line's role by its number; without a plan, only the lines left out."""
        if self.plan is None:
            spans = [span_of(each, self.noun) for each in getattr(self.upload, self.option("drop"))]
            dropped = (n for n in self.numbers if any(n in span for span in spans))
            return dict.fromkeys(dropped, DROPPED)
        found = self.plan.rows if self.plan.noun(is_row=True) == self.noun else self.plan.columns
        numbers = self.numbers
        lines = {numbers[k]: line for k, line in found.items()}
        if self.is_long and self.upload.transpose:
            swap = {Role.AGENT: Role.GOOD, Role.GOOD: Role.AGENT}
            return {n: replace(x, role=swap.get(x.role, x.role)) for n, x in lines.items()}
        return lines

    def having(self, role: Role) -> list[int]:
        return sorted(number for number, line in self.lines().items() if line.role is role)

    def choices(self) -> dict[str, str]:
        """Lists the roles on offer beside "left out", with their titles."""
        if self.is_long:
            return _LONG_TITLES if self.noun == "column" else {}
        if self.holds_agents:
            roles = ["agent", "heading", "more heading"]
        else:
            is_lists = self.plan and self.plan.layout == "lists"
            roles = ["value" if is_lists else "good", "name", "more name"]
        return {role: _TITLES[role] for role in roles}

    def switch(self, line: Line | None) -> str | None:
        """Returns what one click makes of a line; None for a fixed column of the long form."""
        is_out = line is not None and line.role is Role.OUT
        if self.is_long and self.noun == "column" and line is not None:
            is_fixed = not line.is_chosen if is_out else line.role in _PARTS
            if is_fixed:
                return None
        return USED if is_out else OUT

    def allows(self, number: int, role: str) -> bool:
        return role in self.choices() or role == self.switch(self.lines().get(number))

    def selector(self, number: int) -> str:
        """Writes a line's selector, as a range if a heading such as "column 3" could match it."""
        text = f"{self.noun} {number}"
        return f"{text}-{number}" if any(text in row for row in self.grid.rows) else text

    def without(self, selectors: Iterable[str], number: int) -> tuple[str, ...]:
        """Takes a line out of the selectors, which in older scenes list columns by heading."""
        index = self.numbers.index(number)
        cells = self.grid.rows[index] if self.noun == "row" else self.grid.column(index)
        rest = []
        for selector in selectors:
            if number in (span := span_of(selector, self.noun)):
                parts = (range(span.start, number), range(number + 1, span.stop))
                rest += [f"{self.noun} {part[0]}-{part[-1]}" for part in parts if part]
            elif span or selector not in cells:
                rest.append(selector)
        return tuple(rest)


def _freed(side: Side, number: int) -> dict[str, Any]:
    """Returns the side's lists of selectors, with the line in none of them."""
    options = (side.option("drop"), side.option("keep"), _labels_option(side))
    return {name: side.without(getattr(side.upload, name), number) for name in options}


def _labels_option(side: Side) -> str:
    return "headings" if side.holds_agents else "names"


def _long_columns(side: Side, number: int, role: Role) -> tuple[str, ...]:
    """Gives a column of the long form its role. The column that had the role takes its place."""
    columns = {part: side.having(part)[0] for part in _PARTS}
    columns |= {part: columns[role] for part, at in columns.items() if at == number}
    agent, good, value = (columns | {role: number}).values()
    order = (good, agent, value) if side.upload.transpose else (agent, good, value)
    return tuple(map(side.selector, order))


def with_role(
    side: Side, number: int, role: str, plan_of: Callable[[Upload], Plan | None]
) -> Upload:
    """Returns the answers that give a line this role: USED, OUT or one of the side's choices."""
    lists, own = _freed(side, number), side.selector(number)
    if role == USED:
        freed = replace(side.upload, **lists)
        line = replace(side, plan=plan_of(freed), upload=freed).lines().get(number)
        if line is None or line.role is not Role.OUT or side.switch(line) is None:
            return freed
    if role == OUT:
        lists[side.option("drop")] += (own,)
    elif side.is_long and side.noun == "column":
        lists["long"] = _long_columns(side, number, Role(role))
    elif (label := role.removeprefix("more ")) in (Role.NAME, Role.HEADING):
        others = [n for n in side.having(Role(label)) if n != number and role != label]
        lists[_labels_option(side)] = tuple(map(side.selector, sorted([*others, number])))
    else:
        # Kept lists replace those that were found, so these are kept too.
        found = [side.selector(n) for n in side.having(Role.VALUE)]
        keep = side.option("keep")
        lists[keep] = tuple(dict.fromkeys([*lists[keep], *found, own]))
    return replace(side.upload, **lists)
