"""A stream as one short word for a link: JSON, compressed with zlib, in URL-safe base64."""

import base64
import json
import re
import zlib
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Annotated, Any

import msgspec

from fairviz.base.errors import InputError, LimitError, ServerError
from fairviz.base.exact import exact, value_text
from fairviz.base.limits import LIBRARY, MAX_NAME_LENGTH, Limits
from fairviz.importing.files.json_text import check_shape
from fairviz.streams.stream import Agent, Good, Stream, default_good_name

DAMAGED = "this link is cut short or damaged; ask for it again, and copy all of it"
Unpacked = tuple[Stream, tuple[int, ...] | None]
"""A stream, and its recipients if they were chosen by hand."""

# With room to spare, so that a name that is a little too long is refused as such.
_Text = Annotated[str, msgspec.Meta(max_length=10 * MAX_NAME_LENGTH)]


class _Document(msgspec.Struct):
    agents: list[list[_Text | int]]
    goods: list[_Text]
    rows: list[list[int]]
    choices: list[int] | None = None


def deflated(text: str) -> str:
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def inflated(packed: str, most_bytes: int) -> bytes | None:
    """Undoes `deflated`, but stops and returns None as soon as that gives too many bytes."""
    if not re.fullmatch(r"[A-Za-z0-9_-]++=*+", packed):
        raise InputError(DAMAGED)
    inflater = zlib.decompressobj()
    try:
        raw = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), most_bytes + 1)
    except (ValueError, zlib.error):
        raise InputError(DAMAGED) from None
    if len(raw) > most_bytes:
        return None
    if not inflater.eof or inflater.unused_data:
        raise InputError(DAMAGED)
    return raw


def pack(stream: Stream, choices: tuple[int, ...] | None = None) -> str:
    agents, rows = [], []
    for agent, view in zip(stream.agents, stream.valuations, strict=True):
        levels = [view.low, view.high, *sorted(set(view.values) - {view.low, view.high})]
        position = {level: index for index, level in enumerate(levels)}
        agents.append([agent.name, *(value_text(Fraction(level, view.scale)) for level in levels)])
        rows.append([position[value] for value in view.values])
    names = [
        "" if good.name == default_good_name(k) else good.name
        for k, good in enumerate(stream.goods)
    ]
    document: dict[str, Any] = {"agents": agents, "goods": names, "rows": rows}
    if choices is not None:
        document["choices"] = choices
    return deflated(json.dumps(document, ensure_ascii=False, separators=(",", ":")))


def unpack(
    packed: str, limits: Limits, check_size: Callable[[int, int], None] | None = None
) -> Unpacked:
    """Reads strict JSON only, since a link is written by a program.

    `check_size` is told the numbers of agents and goods before the stream is built.
    """
    limits.check_file(len(packed))
    raw = inflated(packed, limits.unpacked_bytes)
    if raw is None:
        raise limits.too_much_unpacked("link")
    # A cell can bring a name, a value, a position and a choice. Agents are counted after parsing.
    most_agents = max(limits.agents, LIBRARY.agents)
    check_shape(
        raw, "the link", containers=2 * most_agents + 5, commas=4 * (limits.cells + most_agents)
    )
    try:
        document = msgspec.json.decode(raw, type=_Document)
        for check in filter(None, (limits.check_run, check_size)):
            check(len(document.agents), len(document.goods))
        return _contents(document)
    except (LimitError, ServerError):
        raise
    except (ValueError, msgspec.DecodeError):
        raise InputError(DAMAGED) from None


def _positions(positions: list[int], length: int, bound: int) -> list[int]:
    if len(positions) != length or not all(0 <= each < bound for each in set(positions)):
        raise InputError(DAMAGED)
    return positions


def _contents(document: _Document) -> Unpacked:
    names = document.goods
    agents, levels = [], []
    for entry, row in zip(document.agents, document.rows, strict=True):
        name, low, high, *others = map(str, entry)
        if len(others) > len(names):
            raise InputError(DAMAGED)
        levels.append([exact(level) for level in (low, high, *others)])
        agents.append(Agent(name, high, low))
        _positions(row, len(names), len(levels[-1]))
    values_at = cache(lambda positions: tuple(map(list.__getitem__, levels, positions)))
    named = (name or default_good_name(index) for index, name in enumerate(names))
    stream = Stream(agents, map(Good, named, map(values_at, zip(*document.rows, strict=True))))
    if document.choices is None:
        return stream, None
    return stream, tuple(_positions(document.choices, len(names), len(agents)))
