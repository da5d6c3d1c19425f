"""Editing a stream: any number of edits, and then one new `Stream`."""

import math
import numbers
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.exact import Number, exact, value_text
from fairviz.base.limits import LIBRARY, MAX_DENOMINATOR_DIGITS, Limits
from fairviz.base.wording import counted
from fairviz.streams.stream import Agent, Good, Stream, agent_index, default_good_name

_DENOMINATOR_CAP = 10**MAX_DENOMINATOR_DIGITS


def good_number(t: object, goods: int) -> int:
    """Returns `t` if it numbers one of this many goods, and refuses it otherwise."""
    if isinstance(t, numbers.Integral) and 1 <= int(t) <= goods:
        return int(t)
    there_are = f"the goods are numbered 1 to {goods}" if goods else "the stream has none"
    raise InputError(f"there is no good {quoted(t)}: {there_are}")


@dataclass
class _Row:
    """An agent's cells, by the goods' identities. Any that is not listed is low."""

    agent: Agent
    highs: set[int]
    between: dict[int, Fraction]
    scale: int

    def value(self, good: int) -> Fraction:
        return self.agent.high if good in self.highs else self.between.get(good, self.agent.low)

    def put(self, good: int, value: Fraction | bool) -> None:
        """Sets one cell.

        True and False are high and low, which stay apart even while the two values are equal.
        """
        self.highs.discard(good)
        self.between.pop(good, None)
        if value is True or (value is not False and value == self.agent.high > 0):
            self.highs.add(good)
        elif isinstance(value, Fraction) and value != self.agent.low:
            self.between[good] = value

    def make_room_for(self, *values: Fraction) -> None:
        scale = math.lcm(self.scale, *(value.denominator for value in values))
        if scale > _DENOMINATOR_CAP:
            raise LimitError(
                f"{self.agent.name}'s values would have a common denominator past the limit of "
                f"{MAX_DENOMINATOR_DIGITS} digits; round them"
            )
        self.scale = scale


class Editor:
    """Makes edits to a stream, one after another.

    An edit that raises `InputError` leaves everything as it was. Goods count from 1.
    """

    def __init__(self, stream: Stream, limits: Limits) -> None:
        self._base, self._limits = stream, limits
        self.order = list(range(1, len(stream.goods) + 1))
        """Each good's identity: its number in the base stream, or below 0 if it was added."""
        self._rows: dict[int, _Row] = {}
        self._added = self._refitted = 0

    def identity(self, t: int) -> int:
        return self.order[good_number(t, len(self.order)) - 1]

    def _row(self, agent: int | str) -> _Row:
        i = agent_index(self._base, agent)
        if i not in self._rows:
            view, highs, between = self._base.valuations[i], set(), {}
            for good in self.order:
                if good > 0 and view.values[good - 1] == view.high > 0:
                    highs.add(good)
                elif good > 0 and view.values[good - 1] != view.low:
                    between[good] = self._base.goods[good - 1].values[i]
            self._rows[i] = _Row(self._base.agents[i], highs, between, view.scale)
        return self._rows[i]

    def set_cell(self, agent: int | str, t: int, value: Number) -> None:
        row, good = self._row(agent), self.identity(t)
        if isinstance(value, str) and value.upper() in ("H", "L"):
            row.put(good, value.upper() == "H")
            return
        number, who = exact(value), row.agent
        if not who.low <= number <= who.high:
            raise InputError(
                f"{value_text(number)} is outside {who.name}'s range, {value_text(who.low)} to "
                f"{value_text(who.high)}"
            )
        row.make_room_for(number)
        row.put(good, number)

    def set_values(self, agent: int | str, high: Number, low: Number) -> None:
        row = self._row(agent)
        who = Agent(row.agent.name, high, low)
        self._refitted += len(row.between)
        if self._refitted > 2 * self._limits.cells:
            raise LimitError("that is too many changes of high and low for a stream this large")
        at_an_end = {
            good: value for good, value in row.between.items() if not who.low < value < who.high
        }
        for good, value in at_an_end.items():
            if value not in (who.low, who.high):
                raise InputError(
                    f"good {self.order.index(good) + 1} is worth {value_text(value)} to "
                    f"{who.name}, which is outside {value_text(who.low)} to {value_text(who.high)}"
                )
        row.make_room_for(who.high, who.low)
        row.agent = who
        for good, value in at_an_end.items():
            row.put(good, value)

    def add(self, t: int) -> None:
        goods = len(self.order) + 1
        if not (isinstance(t, numbers.Integral) and 1 <= t <= goods):
            raise InputError(f"a new good can be number 1 to {goods}, not {quoted(t)}")
        self._limits.check_run(len(self._base.agents), goods)
        self._added += 1
        self.order.insert(t - 1, -self._added)

    def replace_goods(self, patterns: Sequence[str]) -> None:
        """Puts new goods in place of all the old ones. Each has an H or an L for each agent."""
        n = len(self._base.agents)
        if any(len(pattern) != n for pattern in patterns):
            raise InputError(f"each new good needs one letter for each of {counted(n, 'agent')}")
        self._limits.check_run(n, len(patterns))
        self.order = [-self._added - t for t in range(1, len(patterns) + 1)]
        self._added += len(patterns)
        for agent, letters in enumerate(zip(*patterns, strict=True)):
            row, cells = self._row(agent), zip(self.order, letters, strict=True)
            row.highs, row.between = {good for good, letter in cells if letter == "H"}, {}

    def remove(self, t: int) -> None:
        good = self.order.pop(good_number(t, len(self.order)) - 1)
        for row in self._rows.values():
            row.put(good, False)

    def move(self, t: int, to: int) -> None:
        t, to = good_number(t, len(self.order)), good_number(to, len(self.order))
        self.order.insert(to - 1, self.order.pop(t - 1))

    def _names(self) -> list[str]:
        """Names the goods. Default names are renumbered, and give way to any that was typed."""
        given = {
            good: name
            for good in self.order
            if good > 0 and (name := self._base.goods[good - 1].name) != default_good_name(good - 1)
        }
        taken, names = set(given.values()), []
        for index, good in enumerate(self.order):
            name, copy = given.get(good) or default_good_name(index), 1
            while good not in given and name in taken:
                copy += 1
                name = f"{default_good_name(index)} ({copy})"
            names.append(name)
        return names

    def stream(self) -> Stream:
        """Returns the edited stream, or the base stream itself if nothing differs."""
        base, rows = self._base, self._rows
        if not rows and self.order == list(range(1, len(base.goods) + 1)):
            return base
        agents = tuple(rows[i].agent if i in rows else each for i, each in enumerate(base.agents))
        lows, goods = [agent.low for agent in agents], []
        for good, name in zip(self.order, self._names(), strict=True):
            old = base.goods[good - 1] if good > 0 else None
            values = list(old.values if old else lows)
            for i, row in rows.items():
                values[i] = row.value(good)
            is_same = old and (old.name, old.values) == (name, tuple(values))
            goods.append(old if old and is_same else Good(name, values))
        return (
            base if (agents, tuple(goods)) == (base.agents, base.goods) else Stream(agents, goods)
        )


def edit(
    stream: Stream,
    *,
    values: Mapping[int | str, tuple[Number, Number]] | None = None,
    cells: Mapping[tuple[int | str, int], Number] | None = None,
    move: tuple[int, int] | None = None,
    remove: int | None = None,
    add: int | None = None,
) -> Stream:
    """Copies a stream with some edits, which are made in the order of these parameters.

    An agent is a name, or a position from 0. Goods count from 1.

    Args:
        stream: The stream to start from.
        values: A new (high, low) for an agent. Its cells at either end follow; those in between
            keep their value, and must still fit.
        cells: For (agent, good): "H", "L" or a value from that agent's low to its high.
        move: A good's number, and the number that it is to have.
        remove: The good to take out.
        add: The number of a new good, which is low for everyone.

    Example:
        >>> import fairviz
        >>> stream = fairviz.Stream.from_pattern("HL LL")
        >>> edited = fairviz.edit(stream, cells={("Bo", 2): "H"}, add=1)
        >>> edited == fairviz.Stream.from_pattern("LL HL LH")
        True
    """
    editor = Editor(stream, LIBRARY)
    for agent, (high, low) in (values or {}).items():
        editor.set_values(agent, high, low)
    for (agent, t), value in (cells or {}).items():
        editor.set_cell(agent, t, value)
    if move is not None:
        editor.move(*move)
    if remove is not None:
        editor.remove(remove)
    if add is not None:
        editor.add(add)
    return editor.stream()
