"""What a column holds, judged from its cells alone."""

import re
from collections.abc import Sequence
from contextlib import suppress
from enum import Enum, auto
from fractions import Fraction
from functools import cached_property, lru_cache

from fairviz.base.errors import InputError
from fairviz.importing.headers import place_in
from fairviz.importing.values import cells, scales

Amount = int | Fraction
SAMPLE_SIZE = 400
_DIGITS_OF_AN_ID = 5
_MONTHS = "jan|feb|f[eé]v|m[aä]r|a[pv]r|ma[iy]|jun|jul|jui|aug|ao[uû]|sep|o[ck]t|nov|d[eé][cz]"
_WHEN = re.compile(
    r"[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4}\b.*|.{0,40}\b[0-9]{1,2}:[0-9]{2}\b.{0,30}"
    r"|[0-9]{1,2} ?(uhr|uur|h[0-9]{2}|[ap]\.?m\.?|時)"
    rf"|(\w+,? )?([0-9]{{1,2}}\.?[ -])?({_MONTHS})\w*\.?[ -]([0-9]{{1,2}},? )?[0-9]{{2,4}}",
    re.IGNORECASE,
)
_ADDRESS = re.compile(r"[^@\s]+@[^@\s]+")


class Kind(Enum):
    BLANK = auto()
    NUMBER = auto()
    WORD = auto()
    """One that we know a value for."""
    DATE = auto()
    ADDRESS = auto()
    TEXT = auto()


@lru_cache(maxsize=65_536)
def kind_of(text: str) -> Kind:
    if cells.is_blank(text):
        return Kind.BLANK
    if cells.is_number(text) or text == cells.UNSAVED:
        return Kind.NUMBER
    if len(text) > 100:
        return Kind.TEXT
    if _WHEN.fullmatch(text):
        return Kind.DATE
    if _ADDRESS.fullmatch(text):
        return Kind.ADDRESS
    is_word = cells.is_value(text) or scales.is_on_a_scale(text) or scales.labelled_number(text)
    return Kind.WORD if is_word or place_in(text) else Kind.TEXT


def is_answer(text: str) -> bool:
    return kind_of(text) in (Kind.NUMBER, Kind.WORD)


@lru_cache(maxsize=65_536)
def amount_in(text: str) -> Amount | None:
    """Reads a number, only to compare columns. value_reader.py reads the values themselves."""
    if text.isascii() and text.isdigit() and len(text) < 19:
        return int(text)
    with suppress(InputError):
        if cells.is_number(text):
            return cells.number_in(text, "point")
    return None


class Column:
    """A column's cells and the `headings` above them. A row and its name serve as one too."""

    def __init__(self, index: int, headings: Sequence[str], texts: Sequence[str]) -> None:
        self.index, self.headings, self.texts = index, headings, texts
        # Where rows of headings say the same twice, as codes and in words, the last is fullest.
        self.heading = next(filter(None, reversed(headings)), "")

    @cached_property
    def filled(self) -> list[str]:
        return [text for text in self.texts if not cells.is_blank(text)]

    @cached_property
    def distinct(self) -> set[str]:
        return set(self.filled)

    @cached_property
    def sample(self) -> list[str]:
        """Takes evenly spread cells, since reading a whole long column would be slow."""
        return self.filled[:: 1 + len(self.filled) // SAMPLE_SIZE]

    @cached_property
    def kind(self) -> Kind:
        """Gives the kind of at least half of its cells, so that one slip does not change it."""
        if not self.filled:
            return Kind.BLANK
        kinds = list(map(kind_of, self.sample))
        numbers, words = kinds.count(Kind.NUMBER), kinds.count(Kind.WORD)
        if 2 * (numbers + words) >= len(kinds):
            return Kind.NUMBER if numbers >= words else Kind.WORD
        plain = (kind for kind in (Kind.DATE, Kind.ADDRESS) if 2 * kinds.count(kind) > len(kinds))
        return next(plain, Kind.TEXT)

    @property
    def holds_answers(self) -> bool:
        return self.kind in (Kind.NUMBER, Kind.WORD)

    @property
    def is_full(self) -> bool:
        return len(self.filled) == len(self.texts)

    @property
    def is_unique(self) -> bool:
        return len(self.distinct) == len(self.filled)

    @property
    def holds_identifiers(self) -> bool:
        """Whether its numbers are long, all different and, unlike prices, not all round."""
        are_long = all(text.isdigit() and len(text) >= _DIGITS_OF_AN_ID for text in self.sample)
        return are_long and self.is_unique and any(each % 10 for each in self.amounts)

    @cached_property
    def amounts(self) -> list[Amount]:
        """The distinct numbers of its sample, rising."""
        return sorted({each for each in map(amount_in, set(self.sample)) if each is not None})
