"""The choices that a person can make when a file is read, and notes on what was assumed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Number

CHOICES = {
    "layout": ("wide", "long"),
    "negative": ("zero", "shift"),
    "repeats": ("rename", "first", "last"),
    "decimal": ("point", "comma"),
}


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    """None leaves a matter to the reader, which then says what it assumed, or asks."""

    pick: str | Sequence[int] | None = None
    transpose: bool | None = None
    high: Number | None = None
    low: Number | None = None
    words: Mapping[str, Number] = field(default_factory=dict)
    drop: Sequence[str] = ()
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


@dataclass(frozen=True)
class Note:
    """Something that was assumed, and the option that changes it."""

    text: str
    option: str = ""


def picked_agents(pick: str | Sequence[int] | None, available: int) -> Sequence[int]:
    """Positions from 0, in file order, for a choice such as "3-6" or "1,4,9" counted from 1."""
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
