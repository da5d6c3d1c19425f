"""A stream as one short word for a link: JSON, compressed with zlib, in URL-safe base64."""

import base64
import json
import re
import zlib
from fractions import Fraction
from typing import Any

from fairviz.base.errors import InputError, LimitError
from fairviz.base.exact import exact, value_text
from fairviz.base.limits import Limits
from fairviz.formats.read.json_text import Members, is_array, parse_json
from fairviz.streams.stream import Agent, Good, Stream, default_good_name

DAMAGED = "this link is cut short or damaged; ask for it again, and copy all of it"
Unpacked = tuple[Stream, tuple[int, ...] | None]
"""A stream, and its recipients if they were chosen by hand."""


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
    text = json.dumps(document, ensure_ascii=False, separators=(",", ":"))
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def unpack(packed: str, limits: Limits) -> Unpacked:
    limits.check_file(len(packed))
    if not re.fullmatch(r"[A-Za-z0-9_-]+=*", packed):
        raise InputError(DAMAGED)
    try:
        inflater = zlib.decompressobj()
        raw = inflater.decompress(
            base64.urlsafe_b64decode(packed + "=="), limits.unpacked_bytes + 1
        )
        limits.check_unpacked(len(raw), "link")
        if not inflater.eof or inflater.unused_data:
            raise InputError(DAMAGED)
        return _contents(parse_json(raw.decode(), limits), limits)
    except LimitError:
        raise
    except (ValueError, zlib.error):
        raise InputError(DAMAGED) from None


def _array(value: Any, of: type) -> list[Any]:
    if not is_array(value) or set(map(type, value)) - {of}:
        raise InputError(DAMAGED)
    return list(value)


def _positions(value: Any, length: int, bound: int) -> list[int]:
    texts = _array(value, str)
    positions = {text: int(text[:12]) for text in set(texts)}
    if len(texts) != length or not all(0 <= each < bound for each in positions.values()):
        raise InputError(DAMAGED)
    return [positions[text] for text in texts]


def _contents(document: Any, limits: Limits) -> Unpacked:
    if not isinstance(document, Members):
        raise InputError(DAMAGED)
    entries, names = _array(document.get("agents"), list), _array(document.get("goods"), str)
    limits.check_run(len(entries), len(names))
    agents, rows = [], []
    for entry, row in zip(entries, _array(document.get("rows"), list), strict=True):
        name, low, high, *others = _array(entry, str)
        if len(others) > len(names):
            raise InputError(DAMAGED)
        levels = [exact(level) for level in (low, high, *others)]
        agents.append(Agent(name, levels[1], levels[0]))
        rows.append([levels[position] for position in _positions(row, len(names), len(levels))])
    named = (name or default_good_name(index) for index, name in enumerate(names))
    stream = Stream(agents, map(Good, named, zip(*rows, strict=True)))
    choices = document.get("choices")
    return stream, None if choices is None else tuple(_positions(choices, len(names), len(agents)))
