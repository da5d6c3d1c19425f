"""Share links, version 1. A link holds the stream itself, so the server stores nothing."""

import base64
import json
import re
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit, urlunsplit

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.exact import exact, value_text
from fairviz.base.limits import LIBRARY, MAX_LINK_LENGTH, Limits
from fairviz.formats.read.json_text import Members, is_array, parse_json
from fairviz.runs.run import OwnChoices, Run, replay, run
from fairviz.streams.stream import Agent, Good, Stream, default_good_name

VERSION = "1"
PARAMETERS = ("v", "algorithm", "seed", "step", "s")
_DAMAGED = "this link is cut short or damaged; ask for it again, and copy all of it"


@dataclass(frozen=True)
class Moment:
    """All that a link restores, but for the page."""

    stream: Stream
    algorithm: str
    step: int = 0
    seed: int = 0
    choices: tuple[int, ...] | None = None
    """Recipients chosen by hand, if there are any."""

    def run(self) -> Run:
        if self.algorithm == OwnChoices.name and self.choices is not None:
            return replay(self.stream, self.choices)
        return run(self.stream, self.algorithm, seed=self.seed)


def moment_of(result: Run, step: int = 0) -> Moment:
    is_by_hand = result.algorithm == OwnChoices.name
    choices = tuple(result.measures.recipients.tolist()) if is_by_hand else None
    return Moment(result.stream, result.algorithm, result.checked_step(step), result.seed, choices)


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


def unpack(packed: str, limits: Limits) -> tuple[Stream, tuple[int, ...] | None]:
    limits.check_file(len(packed))
    if not re.fullmatch(r"[A-Za-z0-9_-]+=*", packed):
        raise InputError(_DAMAGED)
    try:
        inflater = zlib.decompressobj()
        raw = inflater.decompress(
            base64.urlsafe_b64decode(packed + "=="), limits.unpacked_bytes + 1
        )
        limits.check_unpacked(len(raw), "link")
        if not inflater.eof or inflater.unused_data:
            raise InputError(_DAMAGED)
        return _contents(parse_json(raw.decode(), limits), limits)
    except LimitError:
        raise
    except (ValueError, zlib.error):
        raise InputError(_DAMAGED) from None


def _array(value: Any, of: type) -> list[Any]:
    if not is_array(value) or not all(type(each) is of for each in value):
        raise InputError(_DAMAGED)
    return list(value)


def _positions(value: Any, length: int, bound: int) -> list[int]:
    positions = [int(each[:12]) for each in _array(value, str)]
    if len(positions) != length or not all(0 <= each < bound for each in positions):
        raise InputError(_DAMAGED)
    return positions


def _contents(document: Any, limits: Limits) -> tuple[Stream, tuple[int, ...] | None]:
    if not isinstance(document, Members):
        raise InputError(_DAMAGED)
    entries, names = _array(document.get("agents"), list), _array(document.get("goods"), str)
    limits.check_run(len(entries), len(names))
    agents, rows = [], []
    for entry, row in zip(entries, _array(document.get("rows"), list), strict=True):
        name, low, high, *others = _array(entry, str)
        if len(others) > len(names):
            raise InputError(_DAMAGED)
        levels = [exact(level) for level in (low, high, *others)]
        agents.append(Agent(name, levels[1], levels[0]))
        rows.append([levels[position] for position in _positions(row, len(names), len(levels))])
    named = (name or default_good_name(index) for index, name in enumerate(names))
    stream = Stream(agents, map(Good, named, zip(*rows, strict=True)))
    choices = document.get("choices")
    return stream, None if choices is None else tuple(_positions(choices, len(names), len(agents)))


def query_of(moment: Moment, packed: str) -> dict[str, str]:
    # The stream comes last and has a checksum, so a link cut anywhere is noticed.
    seed = {"seed": str(moment.seed)} if moment.seed else {}
    return {
        "v": VERSION,
        "algorithm": moment.algorithm,
        **seed,
        "step": str(moment.step),
        "s": packed,
    }


def check_query(query: Mapping[str, str]) -> None:
    if query.get("v") and query["v"] != VERSION:
        raise InputError(
            f"this link has version {quoted(query['v'])}; this fairviz reads version {VERSION}"
        )
    if not all(query.get(key) for key in ("v", "algorithm", "s")):
        raise InputError(_DAMAGED)


def moment_from(
    query: Mapping[str, str], stream: Stream, choices: tuple[int, ...] | None
) -> Moment:
    step, seed = query.get("step", "0"), query.get("seed", "0")
    if not re.fullmatch(r"[0-9]{1,12}", step) or int(step) > len(stream.goods):
        raise InputError(
            f"this link asks for step {quoted(step)}, but its stream has steps 0 to "
            f"{len(stream.goods)}"
        )
    if not re.fullmatch(r"[0-9]{1,30}", seed):
        raise InputError(f"this link's seed, {quoted(seed)}, is not a whole number")
    return Moment(stream, query["algorithm"], int(step), int(seed), choices)


def link(result: Run, *, step: int = 0, base: str = "http://localhost:8501") -> str:
    """A URL that opens this run at `step` on the dashboard at `base`."""
    moment = moment_of(result, step)
    try:
        parts = urlsplit(base if "//" in base else f"http://{base}")
    except ValueError:
        raise InputError(f"{quoted(base)} is not a web address") from None
    kept = [(key, value) for key, value in parse_qsl(parts.query) if key not in PARAMETERS]
    query = urlencode([*kept, *query_of(moment, pack(moment.stream, moment.choices)).items()])
    url = urlunsplit((parts.scheme, parts.netloc, parts.path.rstrip("/") + "/", query, ""))
    if len(url) > MAX_LINK_LENGTH:
        raise LimitError(
            f"the link would have {len(url):,} characters, past the limit of {MAX_LINK_LENGTH:,}; "
            "share the stream as a file instead"
        )
    return url


def open_link(url: str) -> tuple[Run, int]:
    """The run that a share link holds, and its step."""
    query = dict(parse_qsl(url.partition("?")[2].partition("#")[0]))
    check_query(query)
    moment = moment_from(query, *unpack(query["s"], LIBRARY))
    return moment.run(), moment.step
