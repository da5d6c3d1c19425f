"""The choices that a person can make when a file is read, and notes on what was assumed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Number

CHOICES = {
    "layout": ("wide", "long", "lists"),
    "values": ("numbers", "ranks", "words", "ticks"),
    "negative": ("zero", "shift"),
    "repeats": ("rename", "first", "last"),
    "decimal": ("point", "comma"),
}
SELECTING = ("drop", "keep", "drop_rows", "keep_rows", "names", "headings", "long", "indent")
"""The options that list rows or columns; see selectors.py."""
LEFT_OUT = "left out "
"""How every note starts that tells of a part of the file that is not in the stream."""


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    """Says how to read a file. None leaves a matter to the reader, which then tells or asks."""

    literal: bool = False
    pick: str | Sequence[int] | None = None
    transpose: bool | None = None
    high: Number | None = None
    low: Number | None = None
    words: Mapping[str, Number] = field(default_factory=dict)
    drop: Sequence[str | int] = ()
    keep: Sequence[str | int] = ()
    drop_rows: Sequence[str | int] = ()
    keep_rows: Sequence[str | int] = ()
    names: Sequence[str | int] = ()
    headings: Sequence[str | int] = ()
    long: Sequence[str | int] = ()
    indent: Sequence[str | int] = ()
    form: bool | None = None
    values: str | None = None
    shuffle: int | None = None
    blank: Number | None = None
    negative: str | None = None
    repeats: str | None = None
    layout: str | None = None
    header: bool | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None

    def __post_init__(self) -> None:
        for option, choices in CHOICES.items():
            if getattr(self, option) not in (None, *choices):
                raise InputError(f"{option} must be one of {', '.join(choices)}")
        for option in SELECTING:
            given = getattr(self, option) or ()
            several = [given] if isinstance(given, str | int) else given
            object.__setattr__(self, option, tuple(map(str, several)))

    def with_answers(self, answers: Mapping[str, Any]) -> Self:
        """Applies answers to doubts. Rows, columns and words are added to those already given."""
        merged = dict(answers)
        for option in answers.keys() & {"drop", "keep", "drop_rows", "keep_rows"}:
            merged[option] = (*getattr(self, option), *answers[option])
        return replace(self, **merged | {"words": {**self.words, **answers.get("words", {})}})


@dataclass(frozen=True)
class Note:
    """Something that was assumed, and the option that changes it."""

    text: str
    option: str = ""
    suspicion: Mapping[str, Any] | None = field(default=None, compare=False)
    """In a warning, the options to give if what it suspects is true."""
    chosen: str | None = None
    """The value that was assumed for the option, where that is an encoding or a sheet."""

    @property
    def is_omission(self) -> bool:
        return self.text.startswith(LEFT_OUT)


def picked_agents(pick: str | Sequence[int] | None, available: int) -> Sequence[int]:
    """Turns a pick such as "3-6" or "1,4,9" into positions from 0, in file order."""
    if pick is None:
        return range(available)
    chosen: set[int] = set()
    for part in set(pick.split(",") if isinstance(pick, str) else map(str, pick)):
        match = re.fullmatch(r"\s*([0-9]{1,12})\s*(?:[-–]\s*([0-9]{1,12})\s*)?", part)
        if match is None:
            raise InputError(f"cannot pick {quoted(part)}: write agent numbers like 3-6 or 1,4,9")
        first, last = int(match[1]), int(match[2] or match[1])
        if first > last:
            raise InputError(f"cannot pick {quoted(part)}: the range runs backwards")
        if first < 1 or last > available:
            raise InputError(f"cannot pick {quoted(part)}: the file has agents 1 to {available}")
        chosen.update(range(first - 1, last))
    return sorted(chosen)
