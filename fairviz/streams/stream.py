"""What arrives: agents with their declared high and low values, and goods in order."""

import math
import operator
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Self

from fairviz.base.errors import InputError, LimitError, located, quoted
from fairviz.base.exact import Number, exact, value_text
from fairviz.base.limits import LIBRARY, MAX_DENOMINATOR_DIGITS, MAX_NAME_LENGTH
from fairviz.base.markup import MOST_ROWS, cell, cut_short, paragraph, table
from fairviz.base.wording import counted

_FIRST_NAMES = ("Ada", "Bo", "Cleo", "Dev", "Eli", "Fay", "Gus", "Hana", "Ivo", "Jun", "Kai", "Lea")
_INVISIBLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u200b\ufeff\ufffe\uffff\ud800-\udfff]+")
_DENOMINATOR_CAP = 10**MAX_DENOMINATOR_DIGITS
_MOST_GOODS_SHOWN = 24
_HIGH_LOOK = "font-weight: bold; background-color: rgba(74, 111, 224, 0.25)"


def default_agent_name(index: int) -> str:
    return _FIRST_NAMES[index] if index < len(_FIRST_NAMES) else f"Agent {index + 1}"


def default_good_name(index: int) -> str:
    return f"g{index + 1}"


def tidy(text: str) -> str:
    """Makes text one line with single spaces, so that it survives every file format."""
    if text.isascii() and text.isalnum():
        return text
    return unicodedata.normalize("NFC", _INVISIBLE.sub(" ", text).strip())


def _checked_name(name: object, kind: str) -> str:
    text = tidy(str(name))
    if not text:
        raise InputError(f"{kind} needs a name")
    if len(text) > MAX_NAME_LENGTH:
        raise LimitError(
            f"the name {quoted(text)} is past the limit of {MAX_NAME_LENGTH} characters"
        )
    return text


def _exact_at(number: Number, place: str) -> Fraction:
    with located(place):
        return exact(number)


@dataclass(frozen=True, init=False)
class Agent:
    """An agent, with the highest (α) and lowest (β) value it can have for a good.

    Args:
        name: What the agent is called.
        high: α, read exactly as written: 0.1 is 1/10, and "7/3" is allowed.
        low: β, from 0 up to `high`.

    Example:
        >>> import fairviz
        >>> fairviz.Agent("Ada", high="7/3", low=0.1)
        Agent(name='Ada', high=Fraction(7, 3), low=Fraction(1, 10))
    """

    name: str
    high: Fraction
    low: Fraction

    def __init__(self, name: str, high: Number = 5, low: Number = 1) -> None:
        object.__setattr__(self, "name", _checked_name(name, "an agent"))
        who = f"agent {quoted(self.name)}"
        object.__setattr__(self, "high", _exact_at(high, f"{who}, high value"))
        object.__setattr__(self, "low", _exact_at(low, f"{who}, low value"))
        if self.low < 0:
            raise InputError(f"{who}: the low value {value_text(self.low)} is negative")
        if self.high < self.low:
            raise InputError(
                f"{who}: the high value {value_text(self.high)} is below "
                f"the low value {value_text(self.low)}"
            )

    @property
    def type(self) -> int:
        """The paper's type: 1 (α > β > 0), 2 (α = β > 0), 3 (α > β = 0) or 0 (both zero).

        Example:
            >>> import fairviz
            >>> fairviz.Agent("Ada", high=1, low=0).type
            3
        """
        if self.low == 0:
            return 3 if self.high else 0
        return 1 if self.high > self.low else 2

    @cached_property
    def threshold_squared(self) -> Fraction:
        """The square of the value above which a good counts as high.

        The threshold is √(αβ). That is useless for β = 0, where no theorem applies; we take α/2.

        Example:
            >>> import fairviz
            >>> fairviz.Agent("Ada", high=9, low=1).threshold_squared
            Fraction(9, 1)
        """
        return self.high * self.low if self.low else self.high**2 / 4

    def finds_high(self, value: Fraction) -> bool:
        """Tells whether a good counts as high. To an agent of type 2, every good does.

        Args:
            value: What the good is worth to this agent.

        Example:
            >>> import fairviz
            >>> ada = fairviz.Agent("Ada", high=9, low=1)
            >>> ada.finds_high(3), ada.finds_high(4)
            (False, True)
        """
        return self.type == 2 or value * value > self.threshold_squared


@dataclass(frozen=True, init=False, slots=True)
class Good:
    """A good, with its value to each agent in order.

    Args:
        name: What the good is called.
        values: One number for each agent, read exactly as written.

    Example:
        >>> import fairviz
        >>> fairviz.Good("tea", [5, 0.5]).values
        (Fraction(5, 1), Fraction(1, 2))
    """

    name: str
    values: tuple[Fraction, ...]

    def __init__(self, name: str, values: Iterable[Number]) -> None:
        object.__setattr__(self, "name", _checked_name(name, "a good"))
        try:
            checked = tuple(map(exact, values))
        except InputError:
            # Entered only now: it would cost more than all the rest of making a good.
            with located(f"good {quoted(self.name)}"):
                raise
        # A tuple that is exact already is kept, so that the goods of a long stream can share it.
        is_exact = type(values) is tuple and all(map(operator.is_, values, checked))
        object.__setattr__(self, "values", values if is_exact else checked)


@dataclass(frozen=True, eq=False)
class Valuation:
    """One agent's view of a stream, in whole numbers: every value times `scale`."""

    scale: int
    high: int
    low: int
    values: tuple[int, ...]
    is_high: tuple[bool, ...]
    is_rounded: bool
    """Whether some value lies strictly between low and high."""

    @property
    def has_theorem(self) -> bool:
        return self.low > 0 or not self.is_rounded


def _valuation(agent: Agent, index: int, goods: Sequence[Good]) -> Valuation:
    pairs = [good.values[index].as_integer_ratio() for good in goods]
    distinct = dict.fromkeys(pairs)
    scale = math.lcm(agent.high.denominator, agent.low.denominator)
    for _, denominator in distinct:
        scale = math.lcm(scale, denominator)
        if scale > _DENOMINATOR_CAP:
            raise LimitError(
                f"agent {quoted(agent.name)}: the values' common denominator is past "
                f"the limit of {MAX_DENOMINATOR_DIGITS} digits; round them"
            )
    high, low = int(agent.high * scale), int(agent.low * scale)
    whole = {pair: pair[0] * (scale // pair[1]) for pair in distinct}
    for pair, value in whole.items():
        if not low <= value <= high:
            raise InputError(
                f"good {quoted(goods[pairs.index(pair)].name)}: the value "
                f"{value_text(Fraction(*pair))} for {quoted(agent.name)} is outside that agent's "
                f"range, {value_text(agent.low)} to {value_text(agent.high)}"
            )
    is_high = {pair: agent.finds_high(Fraction(*pair)) for pair in distinct}
    return Valuation(
        scale,
        high,
        low,
        tuple(map(whole.__getitem__, pairs)),
        tuple(map(is_high.__getitem__, pairs)),
        is_rounded=any(low < value < high for value in whole.values()),
    )


def _check_distinct(names: Sequence[str], kind: str) -> None:
    if len(set(names)) == len(names):
        return
    first: dict[str, int] = {}
    for number, name in enumerate(names, 1):
        if first.setdefault(name, number) != number:
            raise InputError(f"{kind} {first[name]} and {number} are both named {quoted(name)}")


@dataclass(frozen=True, init=False, repr=False)
class Stream:
    """Agents, and the goods that arrive for them in order. Immutable and always valid.

    Args:
        agents: At least one, with distinct names.
        goods: With distinct names, and each value from its agent's low to its high.

    Example:
        >>> import fairviz
        >>> fairviz.Stream([fairviz.Agent("Ada")], [fairviz.Good("tea", [5])])
        <Stream: 1 agent, 1 good>
    """

    agents: tuple[Agent, ...]
    goods: tuple[Good, ...]

    def __init__(self, agents: Iterable[Agent], goods: Iterable[Good] = ()) -> None:
        object.__setattr__(self, "agents", tuple(agents))
        object.__setattr__(self, "goods", tuple(goods))
        if not self.agents:
            raise InputError("a stream needs at least one agent")
        LIBRARY.check_run(len(self.agents), len(self.goods))
        _check_distinct(self.names, "agents")
        _check_distinct([good.name for good in self.goods], "goods")
        for good in self.goods:
            if len(good.values) != len(self.agents):
                raise InputError(
                    f"good {quoted(good.name)} has {len(good.values)} values "
                    f"for {len(self.agents)} agents"
                )
        _ = self.valuations  # Building them checks every value against its agent's range.

    @cached_property
    def valuations(self) -> tuple[Valuation, ...]:
        """Each agent's view in whole numbers, for the other packages; not public API."""
        return tuple(_valuation(agent, i, self.goods) for i, agent in enumerate(self.agents))

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The agents' names.

        Example:
            >>> import fairviz
            >>> fairviz.Stream.from_pattern("HL").names
            ('Ada', 'Bo')
        """
        return tuple(agent.name for agent in self.agents)

    def __repr__(self) -> str:
        return f"<Stream: {size_of(self)}>"

    def _repr_html_(self) -> str:
        return stream_html(self)

    @classmethod
    def from_pattern(
        cls,
        pattern: str,
        *,
        high: Number = 5,
        low: Number = 1,
        agents: Sequence[Agent | str] | None = None,
    ) -> Self:
        """Reads a stream written one word a good and one letter an agent, such as "HL LL HH".

        Args:
            pattern: Words of H (high) and L (low), with spaces between them.
            high: The high value of every agent that is not given as an `Agent`.
            low: Their low value.
            agents: An `Agent` or a name for each letter of a word; by default Ada, Bo and so on.

        Example:
            >>> import fairviz
            >>> fairviz.Stream.from_pattern("HL LL HH", high=9).goods[0].values
            (Fraction(9, 1), Fraction(1, 1))
        """
        words = pattern.upper().split()
        if agents is None:
            agents = [default_agent_name(i) for i in range(len(words[0]) if words else 0)]
        people = [each if isinstance(each, Agent) else Agent(each, high, low) for each in agents]
        for number, word in enumerate(words, 1):
            if len(word) != len(people) or word.strip("HL"):
                raise InputError(
                    f"good {number}: {quoted(word)} should be {len(people)} letters, each H or L"
                )
        highs = ([letter == "H" for letter in word] for word in words)
        return cls(people, two_value_goods(people, highs))

    @classmethod
    def from_values(cls, values: Mapping[str, Iterable[Number]]) -> Self:
        """Makes a stream from each agent's values in arrival order.

        An agent's high and low are taken to be its largest and smallest value.

        Args:
            values: For each agent's name, its values. All must have the same length.

        Example:
            >>> import fairviz
            >>> fairviz.Stream.from_values({"Ada": [7, 2], "Bo": [3, 8]}).agents[1]
            Agent(name='Bo', high=Fraction(8, 1), low=Fraction(3, 1))
        """
        rows = {
            name: [_exact_at(value, f"agent {quoted(name)}") for value in row]
            for name, row in values.items()
        }
        if len({len(row) for row in rows.values()}) > 1:
            lengths = ", ".join(f"{quoted(name)} has {len(row)}" for name, row in rows.items())
            raise InputError(f"every agent needs the same number of values: {lengths}")
        return cls(
            [Agent(name, max(row, default=0), min(row, default=0)) for name, row in rows.items()],
            numbered_goods(zip(*rows.values(), strict=True)),
        )


def size_of(stream: Stream) -> str:
    return f"{counted(len(stream.agents), 'agent')}, {counted(len(stream.goods), 'good')}"


def stream_html(stream: Stream) -> str:
    """Shows the start of a stream in a notebook, as a table with a row for each agent."""
    goods = stream.goods[:_MOST_GOODS_SHOWN]

    def cells(agent: int) -> Iterable[str]:
        for good, is_high in zip(goods, stream.valuations[agent].is_high, strict=False):
            yield cell(value_text(good.values[agent]), _HIGH_LOOK if is_high else "")

    rows = ((name, cells(agent)) for agent, name in enumerate(stream.names[:MOST_ROWS]))
    return table(["", *(good.name for good in goods)], rows) + paragraph(
        f"{size_of(stream)}. High values are bold."
        + cut_short(len(stream.agents), MOST_ROWS, "agents")
        + cut_short(len(stream.goods), _MOST_GOODS_SHOWN, "goods")
    )


def numbered_goods(columns: Iterable[Iterable[Number]]) -> list[Good]:
    return [Good(default_good_name(index), column) for index, column in enumerate(columns)]


def with_good_names(stream: Stream, names: Sequence[str]) -> Stream:
    """Renames the goods. Those past the end of `names` keep their own."""
    named = [Good(name, good.values) for name, good in zip(names, stream.goods, strict=False)]
    return Stream(stream.agents, [*named, *stream.goods[len(named) :]]) if named else stream


def two_value_goods(agents: Sequence[Agent], highs: Iterable[Sequence[bool]]) -> list[Good]:
    """Makes goods from who finds each one high."""
    return numbered_goods(
        [agent.high if high else agent.low for agent, high in zip(agents, row, strict=True)]
        for row in highs
    )


def alike_agents(count: int, high: Number, low: Number = 1) -> tuple[Agent, ...]:
    return tuple(Agent(default_agent_name(index), high, low) for index in range(count))


def agent_index(stream: Stream, agent: int | str) -> int:
    """Returns the position of an agent given by name, or by position from 0."""
    if isinstance(agent, str):
        if agent in stream.names:
            return stream.names.index(agent)
    elif 0 <= agent < len(stream.agents):
        return int(agent)
    raise InputError(f"the stream has no agent {quoted(agent)}")
