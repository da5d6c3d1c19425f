"""Declares the tables of a lesson file, for msgspec to check. docs/lessons.md explains the keys.

Each type carries the words that finish "KEY should be …", since msgspec's own messages are
written for programmers.
"""

import re
from collections.abc import Collection, Iterator
from typing import Annotated, Any, Literal, TypeVar, get_args

import msgspec
from msgspec import Meta, Struct, field

from fairviz.base.errors import InputError, quoted
from fairviz.lessons.pictures.catalogue import ON_THE_STAGE, PICTURES
from fairviz.lessons.quota import MOST_AGENTS_IN_A_GAME
from fairviz.player.assets import VIEWS
from fairviz.runs.run import DEFAULT_ALGORITHM
from fairviz.search.adversaries.paper import ADVERSARIES

VERSION = 3
ACTIVITIES = ("split", "blocks", "by-hand", "for-ever", "map", "foresight", "results", *ADVERSARIES)
_RESPONSES = ("pile", "block", "split", "number", "envy", "cells")
_HIDEABLE = ("future", "reasons", "steps", "marks", "H", "L")
_MOST_VARIANTS, _LONGEST_LABEL = 6, 60

AnyTable = TypeVar("AnyTable", bound=Struct)


def _one_of(noun: str, choices: Collection[str], *, or_empty: bool = False) -> Meta:
    pattern = rf"\A({'|'.join(map(re.escape, choices))}){'?' * or_empty}\Z"
    return Meta(pattern=pattern, title=noun, examples=list(choices), description="text")


Text = Annotated[str, Meta(description="text")]
Whole = Annotated[int, Meta(description="a whole number")]
Switch = Annotated[bool, Meta(description="true or false")]
_TEXTS = Meta(description="a list of texts")
Texts = Annotated[list[str], _TEXTS]
Panels = Annotated[list[Annotated[str, _one_of("panel", VIEWS)]], _TEXTS]
Hidden = Annotated[list[Annotated[str, _one_of("part to hide called", _HIDEABLE)]], _TEXTS]
GoodNames = Annotated[list[str] | Literal["food"], Meta(description='a list of names, or "food"')]
Table = dict[str, Any]
StreamTables = Annotated[Table, Meta(description="tables, each headed [streams.NAME]")]


class Versioned(Struct):
    """Reads the version alone, since a later one may lay out all the rest differently."""

    version: Annotated[int, Meta(ge=1, description="a whole number, such as 2")] = 1


class LessonFile(Versioned, kw_only=True):
    """Holds the top of a file. Other keys are ignored, and any title or summary is read as text."""

    screens: Annotated[list[Any], Meta(min_length=1, description="one or more [[screens]] tables")]
    streams: StreamTables = field(default_factory=dict)
    goods: GoodNames = field(default_factory=list)
    title: Any = None
    summary: Any = ""


class AgentTable(Struct, forbid_unknown_fields=True):
    """Declares an agent of a stream. `Agent` checks the name and the numbers."""

    name: Any
    high: Any = 5
    low: Any = 1


class PatternStream(Struct):
    """Declares a stream by who finds each good high."""

    pattern: Annotated[str, Meta(description='text such as "HL LL", unless the stream has values')]
    high: Any = 5
    low: Any = 1
    agents: Annotated[
        list[AgentTable] | None, Meta(description='like [{name = "Ada", high = 3, low = 2}]')
    ] = None


class ValuesStream(Struct):
    """Declares a stream by each agent's values. Saved files may have a text or table as a row."""

    values: Annotated[
        dict[str, list[Any] | str | Table], Meta(description="like {Ada = [7, 2], Bo = [3, 8]}")
    ]


class ScreenTable(Struct, frozen=True, forbid_unknown_fields=True):
    """Holds the keys of one screen, or of one of its variants with those that it inherits."""

    name: Annotated[
        str,
        Meta(
            pattern=r"\A(?!\d+\Z)[A-Za-z0-9-]+\Z",
            description="made of letters, digits and hyphens, and not of digits alone",
        ),
    ] = ""
    number: Annotated[int, Meta(ge=1, le=9999, description="a whole number from 1 to 9999")] = 0
    aside_of: Text = ""
    spare: Switch = False
    formerly: Texts = field(default_factory=list)
    title: Text = ""
    text: Text = ""
    stream: Text = ""
    algorithm: Text = DEFAULT_ALGORITHM
    given: Texts = field(default_factory=list)
    step: Whole = 0
    pending: Switch = False
    panels: Panels = field(default_factory=lambda: ["stream"])
    measure: Text = "mms"
    focus: Text = ""
    activity: Annotated[str, _one_of("activity", ACTIVITIES, or_empty=True)] = ""
    agents: Whole = 2
    question: Text = ""
    answer: Text = ""
    respond: Annotated[str, _one_of("way to respond", _RESPONSES, or_empty=True)] = ""
    wrong: Texts = field(default_factory=list)
    reveal: Text = ""
    reveal_step: Whole = -1
    reveal_panels: Panels = field(default_factory=list)
    scene: Text = ""
    shows: Annotated[list[str], Meta(max_length=2, description="a list of one or two texts")] = (
        field(default_factory=list)
    )
    until: Annotated[int, Meta(ge=-1, description="a step, from 0")] = -1
    plain: Switch = False
    right: Text = ""
    also_right: Texts = field(default_factory=list)
    options: Texts = field(default_factory=list)
    settings: Annotated[Table, Meta(description="a table")] = field(default_factory=dict)
    picture: Annotated[str, _one_of("picture", [*ON_THE_STAGE, *PICTURES], or_empty=True)] = ""
    point: Texts = field(default_factory=list)
    hide: Hidden = field(default_factory=list)
    foresight: Whole = 1
    vary: Text = ""


_SINCE_VERSION_2 = (
    "scene", "plain", "right", "options", "settings", "picture", "point", "hide", "sizes", "vary",
    "variants", "foresight",
)  # fmt: skip
FIRST_VERSION_OF = dict.fromkeys(_SINCE_VERSION_2, 2) | dict.fromkeys(
    ("respond", "aside_of", "spare", "also_right", "formerly", "shows", "until"), 3
)
"""This has the version of the file that each later key needs."""


class Variations(Struct):
    """Holds the two keys that give a screen variants."""

    variants: Annotated[
        list[Table],
        Meta(
            min_length=2,
            max_length=_MOST_VARIANTS,
            description=f"from 2 to {_MOST_VARIANTS} variants, each a [[screens.variants]] table",
        ),
    ] = field(default_factory=list)
    sizes: Annotated[
        list[Annotated[int, Meta(ge=2, le=MOST_AGENTS_IN_A_GAME)]],
        Meta(description=f"a list of numbers from 2 to {MOST_AGENTS_IN_A_GAME}"),
    ] = field(default_factory=list)


class VariantTable(Struct, forbid_unknown_fields=True):
    """Lists the keys that a variant may change. They are checked as a part of its screen."""

    label: Annotated[
        str,
        Meta(
            min_length=1,
            max_length=_LONGEST_LABEL,
            description=f"text of 1 to {_LONGEST_LABEL} characters",
        ),
    ]
    reveal: Any = None
    stream: Any = None
    algorithm: Any = None
    given: Any = None
    settings: Any = None
    step: Any = None
    focus: Any = None
    measure: Any = None
    point: Any = None


def checked(table: object, kind: type[AnyTable], other_keys: Collection[str] = ()) -> AnyTable:
    """Converts a TOML table, or says in plain words which key is wrong and why.

    `other_keys` are read elsewhere, and are only offered as choices in place of an unknown key.
    """
    try:
        return msgspec.convert(table, kind)
    except msgspec.ValidationError as error:
        raise InputError(next(_faults(table, kind, other_keys), str(error))) from None


def _faults(table: object, kind: type[Struct], other_keys: Collection[str]) -> Iterator[str]:
    """Yields what is wrong with a table that msgspec refused, by trying its keys one by one."""
    if not isinstance(table, dict):
        yield "it should be a table"
        return
    fields = {each.name: each for each in msgspec.structs.fields(kind)}
    for key, value in table.items():
        if key in fields:
            try:
                msgspec.convert(value, fields[key].type)
            except msgspec.ValidationError:
                yield _wrong_value(key, value, fields[key].type)
        elif kind.__struct_config__.forbid_unknown_fields:
            yield _no_such("key", key, [*fields, *other_keys])
    for key, each in fields.items():
        if each.required and key not in table:
            yield f"{key} is missing; it should be {_metas(each.type)[-1].description}"


def _wrong_value(key: str, value: object, kind: object) -> str:
    metas = _metas(kind)
    if choices := metas[0].examples:
        for each in value if isinstance(value, list) else [value]:
            if isinstance(each, str) and each not in choices:
                return _no_such(str(metas[0].title), each, choices)
    return f"{key} should be {metas[-1].description}"


def _metas(kind: object) -> list[Meta]:
    """Lists the constraints in a type: those of a list's items first, and then its own."""
    parts = get_args(kind)
    return [meta for part in parts for meta in ([part] if isinstance(part, Meta) else _metas(part))]


def _no_such(noun: str, given: str, choices: Collection[str]) -> str:
    return f"there is no {noun} {quoted(given)}; choose from {', '.join(choices)}"
