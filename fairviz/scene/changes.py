"""What a visitor has done to a stream and its run, as a list of short texts that a link can hold.

Agents count from 0 and goods from 1, as they stand when the change is made.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from fairviz.allocators.base import Allocator
from fairviz.allocators.registry import algorithms, find
from fairviz.allocators.settings import setting_name
from fairviz.allocators.variants import choices_for, declared, why_no_override
from fairviz.base.errors import InputError, quoted
from fairviz.base.limits import Limits
from fairviz.runs.edits import Editor
from fairviz.runs.run import OwnChoices
from fairviz.streams.stream import Stream, agent_index

MAX_CHANGES = 1000

_COUNT, _VALUE = r"([0-9]{1,9})", r"([0-9./]{1,70})"
_SHAPES = {
    "cell": (f"{_COUNT}-{_COUNT}-([HL]|[0-9./]{{1,70}})", (int, int, str)),
    "values": (f"{_COUNT}-{_VALUE}-{_VALUE}", (int, str, str)),
    "add": (_COUNT, (int,)),
    "remove": (_COUNT, (int,)),
    "move": (f"{_COUNT}-{_COUNT}", (int, int)),
    "goods": ("([HL][HL-]*)", (partial(str.split, sep="-"),)),
    "give": (f"{_COUNT}-{_COUNT}", (int, int)),
    "free": (_COUNT, (int,)),
    "set": (r"([\w-]{1,70}?)-(-?\w{1,70})", (setting_name, str)),
}
_PATTERNS = {verb: re.compile(pattern) for verb, (pattern, _) in _SHAPES.items()}
_TOO_MANY = f"that is past the limit of {MAX_CHANGES:,} changes; save the stream and go on from it"


@dataclass(frozen=True)
class Changed:
    stream: Stream
    give: dict[int, int]
    """The recipient of each overridden good, in the goods' order."""
    settings: dict[str, Any]
    """The algorithm's, where they differ from its defaults. With no algorithm, all, as written."""
    identities: Sequence[int]
    """For each good, a number that stays with it through later changes."""
    refusals: dict[int, str]
    """Why a change was skipped, by its index."""

    @property
    def origins(self) -> tuple[int | None, ...]:
        """Gives each good's number in the base stream, or None if it was added."""
        return tuple(good if good > 0 else None for good in self.identities)

    def follow(self, choices: tuple[int, ...] | None) -> tuple[int, ...] | None:
        """Puts the base stream's recipients in the new order, or gives None if a good has none."""
        if choices is None or not all(0 < good <= len(choices) for good in self.identities):
            return None
        return tuple(choices[good - 1] for good in self.identities)


def parsed(change: str) -> tuple[Any, ...]:
    """Splits a change into its verb and its arguments."""
    verb, _, rest = change.partition("-")
    match = _PATTERNS[verb].fullmatch(rest) if verb in _PATTERNS else None
    if match is None:
        raise InputError(f"{quoted(change)} is not a change that fairviz knows")
    readers: Sequence[Any] = _SHAPES[verb][1]
    return verb, *(read(text) for read, text in zip(readers, match.groups(), strict=True))


def changes_for(
    settings: Iterable[tuple[str, int]], give: Iterable[tuple[int, int]] = ()
) -> tuple[str, ...]:
    return (
        *(f"set-{name}-{int(value)}" for name, value in settings),
        *(f"give-{t}-{agent}" for t, agent in give),
    )


def with_goods_of(found: Stream, changes: tuple[str, ...]) -> tuple[str, ...]:
    """Adds the change that puts a two-value stream's goods in place, unless it is the last one."""
    rows = (view.is_high for view in found.valuations)
    patterns = ("".join("LH"[is_high] for is_high in good) for good in zip(*rows, strict=True))
    change = "-".join(("goods", *patterns))
    return changes if changes[-1:] == (change,) else (*changes, change)


def settings_among(changes: Iterable[str]) -> tuple[str, ...]:
    return tuple(change for change in changes if change.startswith("set-"))


def _kind(algorithm: str) -> type[Allocator]:
    """Finds the class of the algorithm that a link names, if there is one.

    A link may name any algorithm. One that does not exist is refused when it is run.
    """
    return find(algorithm) if algorithm in algorithms() else OwnChoices


def applied(
    stream: Stream, changes: Sequence[str], limits: Limits, algorithm: str | None = None
) -> Changed:
    """Make the changes in order. Any settings or overrides that `algorithm` lacks are left out."""
    if not changes:
        return Changed(stream, {}, {}, range(1, len(stream.goods) + 1), {})
    editor, n = Editor(stream, limits), len(stream.agents)
    known = declared(_kind(algorithm)) if algorithm else {}
    give: dict[int, int] = {}
    settings: dict[str, Any] = {}

    def make(change: str) -> None:
        match parsed(change):
            case "cell", agent, t, value:
                editor.set_cell(agent, t, value)
            case "values", agent, high, low:
                editor.set_values(agent, high, low)
            case "add" | "remove" | "goods", _ if algorithm == OwnChoices.name:
                raise InputError(
                    "goods cannot be added or removed while their recipients are chosen by hand; "
                    "pick an algorithm first"
                )
            case "add", t:
                editor.add(t)
            case "remove", t:
                editor.remove(t)
            case "move", t, to:
                editor.move(t, to)
            case "goods", patterns:
                editor.replace_goods(patterns)
            case "give", t, agent:
                give[editor.identity(t)] = agent_index(stream, agent)
            case "free", t:
                give.pop(editor.identity(t), None)
            case "set", name, value if not algorithm:
                settings[name] = value
            case "set", name, value if name in known:
                settings[name] = known[name].read(value, n)

    refusals = {}
    for index, change in enumerate(changes[:MAX_CHANGES]):
        try:
            make(change)
        except InputError as error:
            refusals[index] = str(error)
    refusals |= dict.fromkeys(range(MAX_CHANGES, len(changes)), _TOO_MANY)
    if algorithm:
        settings = dict(choices_for(_kind(algorithm), n, settings))
        give = {} if override_refusal(algorithm) else give
    by_number = {t: give[good] for t, good in enumerate(editor.order, 1) if good in give}
    return Changed(editor.stream(), by_number, settings, tuple(editor.order), refusals)


def override_refusal(algorithm: str) -> str | None:
    """Says why this algorithm's decisions cannot be overridden, or gives None if they can."""
    if algorithm == OwnChoices.name:
        return None
    try:
        return why_no_override(find(algorithm))
    except InputError as error:
        return str(error)


@dataclass(frozen=True)
class Control:
    """A setting as a page shows it."""

    name: str
    label: str
    help: str
    is_switch: bool
    default: int
    value: int
    least: int
    most: int


def settings_of(
    algorithm: str, n: int, chosen: Mapping[str, int] | Iterable[tuple[str, int]] = ()
) -> list[Control]:
    """Returns the algorithm's settings for n agents. `chosen` is as in a `Moment` or a `Run`."""
    values = dict(chosen)
    return [
        Control(
            name,
            each.label,
            each.help,
            each.is_switch,
            each.default(n),
            each.read(values[name], n) if name in values else each.default(n),
            *each.limits(n),
        )
        for name, each in declared(_kind(algorithm)).items()
    ]
