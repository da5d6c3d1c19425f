"""Reads what a screen points at in its stream."""

import re
from dataclasses import dataclass

from fairviz.base.errors import InputError, quoted
from fairviz.lessons.facts import agent_called
from fairviz.streams.stream import Stream

_PLACE = re.compile(r"(?:(?P<agent>.+) )?(?P<first>[0-9]{1,6})(?:-(?P<last>[0-9]{1,6}))?")


@dataclass(frozen=True)
class Pointer:
    first: int
    last: int
    """Goods count from 1."""
    agent: int | None
    label: str


def pointer_at(text: str, stream: Stream) -> Pointer:
    place, _, label = text.partition(":")
    match = _PLACE.fullmatch(place.strip())
    if match is None:
        raise InputError(f'{quoted(text)} should be like "2-3: a label" or "Ada 2: a label"')
    first, last = int(match["first"]), int(match["last"] or match["first"])
    if not 1 <= first <= last <= len(stream.goods):
        raise InputError(f"{quoted(text)} points outside goods 1 to {len(stream.goods)}")
    agent = agent_called(stream, match["agent"]) if match["agent"] else None
    return Pointer(first, last, agent, label.strip())
