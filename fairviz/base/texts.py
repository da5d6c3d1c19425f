"""A text for every step of a run, kept as a few templates and columns of numbers.

`text[t]` writes one out, and web/player/data/texts.ts does the same in the browser. So every word
and digit is settled here, and a long run does not pay for sentences that nobody reads.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Self, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from fairviz.base.integers import Flags, Integers, integers, times, to_floats

Text: TypeAlias = "str | Choice | Template | Counts | Figures"
"""A plain string is the same at every step, and its braces mean nothing."""
Item = TypeVar("Item", bound=Hashable)

_SIGNIFICANT_DIGITS = 4
# Outside these powers of ten, a figure is written with an exponent.
_PLAIN_POWERS = range(-4, 9)


def written(text: Text, t: int) -> str:
    return text if isinstance(text, str) else text[t]


@dataclass(frozen=True)
class Choice:
    """Holds several texts, and which of them stands at each step."""

    options: Sequence[Text]
    at: Integers

    def __getitem__(self, t: int) -> str:
        return written(self.options[int(self.at[t])], t)


class Template:
    """Holds wording with a {slot} for each text named. What fills a slot is left as it is."""

    def __init__(self, wording: str, /, **slots: Text) -> None:
        self.wording, self.slots = wording, slots

    def __getitem__(self, t: int) -> str:
        filled = {name: written(text, t) for name, text in self.slots.items()}
        return self.wording.format_map(filled)


@dataclass(frozen=True)
class Counts:
    counts: Integers

    def __getitem__(self, t: int) -> str:
        return str(self.counts[t])


@dataclass(frozen=True)
class Figures:
    """Holds amounts rounded for reading, as digits × 10^power, marked ≈ unless they are exact."""

    digits: Integers
    power: Integers
    exact: Flags

    @classmethod
    def about(cls, sizes: NDArray[np.float64]) -> Self:
        leading = np.floor(np.log10(np.where(sizes > 0, sizes, 1))).astype(np.int64)
        power = leading + 1 - _SIGNIFICANT_DIGITS
        power = np.where(leading < _PLAIN_POWERS.stop, np.minimum(power, 0), power)
        digits = np.rint(sizes / 10.0**power).astype(np.int64)
        return cls(digits, power, np.zeros(len(sizes), dtype=bool))

    @classmethod
    def of(cls, top: Integers, bottom: Integers) -> Self:
        """Rounds these fractions, none of which may be negative."""
        near = cls.about(to_floats(top, bottom))
        tens = integers([10**k for k in range(abs(near.power).max() + 1)])
        up, down = tens[np.maximum(near.power, 0)], tens[np.maximum(-near.power, 0)]
        exact = times(times(near.digits, up), bottom) == times(top, down)
        return cls(near.digits, near.power, exact)

    def __getitem__(self, t: int) -> str:
        amount = Decimal(int(self.digits[t])).scaleb(int(self.power[t])).normalize()
        text = format(amount, "f" if amount.adjusted() in _PLAIN_POWERS else "e")
        return text if self.exact[t] else f"≈{text}"


def either(condition: Flags, then: Text, otherwise: Text) -> Text:
    if condition.all():
        return then
    return Choice((otherwise, then), condition) if condition.any() else otherwise


def counted_each(counts: Integers, noun: str) -> Text:
    return Template("{n} {noun}", n=Counts(counts), noun=either(counts == 1, noun, f"{noun}s"))


def distinct(items: Sequence[Item]) -> tuple[list[Item], Integers]:
    """Returns each different item once, and where among those each of `items` is."""
    places = {item: place for place, item in enumerate(dict.fromkeys(items))}
    return list(places), np.fromiter(map(places.__getitem__, items), np.int64, len(items))


def by_group(is_member: Flags, words: Callable[[Flags], str]) -> Choice:
    """Words each step's group of agents, given as [agent][step], once for each distinct group."""
    columns = np.ascontiguousarray(is_member.T).view(f"V{len(is_member)}").ravel().tolist()
    groups, at = distinct(columns)
    return Choice([words(np.frombuffer(group, dtype=bool)) for group in groups], at)
