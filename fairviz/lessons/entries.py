"""The [[screens]] tables of a lesson file, checked but not yet worked out."""

import re
from dataclasses import dataclass, field, fields, replace
from typing import Any

from fairviz.base.errors import InputError, LimitError, located, quoted
from fairviz.fairness.measures import check_measure
from fairviz.lessons.allowance import MOST_AGENTS_IN_A_GAME
from fairviz.lessons.facts import whole_for
from fairviz.lessons.pictures.catalogue import PICTURES
from fairviz.player.assets import VIEWS
from fairviz.runs.run import DEFAULT_ALGORITHM
from fairviz.search.adversaries.paper import ADVERSARIES

ACTIVITIES = ("split", "blocks", "by-hand", "for-ever", "map", *ADVERSARIES)
_HIDEABLE = ("future", "reasons", "steps", "marks", "H", "L")
_SINCE_VERSION_2 = {
    "scene", "plain", "right", "options", "settings", "picture", "point", "hide", "sizes", "vary",
    "variants", "foresight",
}  # fmt: skip
_VARIABLE = (
    "label", "reveal", "stream", "algorithm", "given", "settings", "step", "focus", "measure",
    "point",
)  # fmt: skip
_MOST_VARIANTS = 6
_NAME = re.compile(r"(?!\d+\Z)[A-Za-z0-9-]+")
_KINDS = {
    str: "text",
    int: "a whole number",
    bool: "true or false",
    list: "a list of texts",
    dict: "a table",
}


@dataclass(frozen=True)
class Entry:
    """A [[screens]] table as written. The defaults also say what type each key takes."""

    name: str = ""
    number: int = 0
    title: str = ""
    text: str = ""
    stream: str = ""
    algorithm: str = DEFAULT_ALGORITHM
    given: list[str] = field(default_factory=list)
    step: int = 0
    pending: bool = False
    panels: list[str] = field(default_factory=lambda: ["stream"])
    measure: str = "mms"
    focus: str = ""
    activity: str = ""
    agents: int = 2
    question: str = ""
    answer: str = ""
    wrong: list[str] = field(default_factory=list)
    reveal: str = ""
    reveal_step: int = -1
    reveal_panels: list[str] = field(default_factory=list)
    scene: str = ""
    plain: bool = False
    right: str = ""
    options: list[str] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    picture: str = ""
    point: list[str] = field(default_factory=list)
    hide: list[str] = field(default_factory=list)
    foresight: int = 1
    vary: str = ""
    variants: dict[str, "Entry"] = field(default_factory=dict)
    """By label, from `variants` or `sizes`."""
    first_variant: str = ""


def _check_types(table: dict[str, Any]) -> None:
    defaults, known = Entry(), [*(each.name for each in fields(Entry)[:-1]), "sizes"]
    for key, value in table.items():
        if key not in known:
            raise InputError(f"there is no key {quoted(key)}; choose from {', '.join(known)}")
        expected = type(getattr(defaults, key))
        if type(value) is not expected or (
            isinstance(value, list) and not all(isinstance(v, str) for v in value)
        ):
            raise InputError(f"{key} should be {_KINDS[expected]}")


def _check_among(kind: str, chosen: list[str], known: tuple[str, ...]) -> None:
    for each in chosen:
        if each not in known:
            raise InputError(f"there is no {kind} {quoted(each)}; choose from {', '.join(known)}")


def _plain_entry(table: dict[str, Any]) -> Entry:
    _check_types(table)
    entry = Entry(**table)
    if "name" in table and not _NAME.fullmatch(entry.name):
        raise InputError("a name is made of letters, digits and hyphens, and not of digits alone")
    if "number" in table and not 0 < entry.number < 10_000:
        raise InputError("number should be from 1 to 9999")
    panels = [*entry.panels, *entry.reveal_panels]
    _check_among("panel", panels, VIEWS)
    _check_among("activity", [entry.activity] if entry.activity else [], ACTIVITIES)
    _check_among("picture", [entry.picture] if entry.picture else [], tuple(PICTURES))
    _check_among("part to hide called", entry.hide, _HIDEABLE)
    if ("picture" in panels) != bool(entry.picture):
        raise InputError('a picture and the panel "picture" go together')
    if not entry.stream and entry.activity in ("split", "by-hand", "for-ever"):
        raise InputError(f"the {entry.activity} activity needs a stream")
    if not entry.stream and (entry.picture or entry.point or entry.settings):
        raise InputError("picture, point and settings need a stream")
    if entry.scene and (entry.stream or entry.activity):
        raise InputError("a screen with a scene cannot have a stream or an activity too")
    if (entry.answer and entry.right) or (entry.options and entry.wrong):
        raise InputError("give either answer or right, and either options or wrong")
    if bool(entry.question) != bool(entry.answer or entry.right):
        raise InputError("a question and an answer go together")
    check_measure(entry.measure)
    return entry


def _showing(first: str, variants: dict[str, Entry], vary: str) -> Entry:
    entry = variants[first]
    return replace(entry, vary=entry.vary or vary, variants=variants, first_variant=first)


def _sized(table: dict[str, Any], sizes: Any) -> Entry:
    allowed = range(2, MOST_AGENTS_IN_A_GAME + 1)
    if not isinstance(sizes, list) or not all(type(n) is int and n in allowed for n in sizes):
        raise InputError(f"sizes should be a list of numbers from 2 to {allowed[-1]}")
    if str(table.get("agents", 2)) not in map(str, sizes):
        raise InputError("agents should be one of the sizes")
    step = str(table.get("step", 0))
    variants = {
        str(n): _plain_entry(table | {"agents": n, "step": whole_for(step, n)})
        for n in dict.fromkeys(sizes)
    }
    return _showing(str(table.get("agents", 2)), variants, "Agents, n")


def _varied(table: dict[str, Any], changes: Any) -> Entry:
    if not isinstance(changes, list) or not all(isinstance(each, dict) for each in changes):
        raise InputError("variants should be [[screens.variants]] tables")
    if not 2 <= len(changes) <= _MOST_VARIANTS:
        raise LimitError(f"a screen can have from 2 to {_MOST_VARIANTS} variants")
    variants: dict[str, Entry] = {}
    for position, change in enumerate(changes, 1):
        with located(f"variant {position}"):
            _check_among("key", list(change), _VARIABLE)
            label = change.get("label")
            if not isinstance(label, str) or not 0 < len(label) <= 60 or label in variants:
                raise InputError("it needs a label of its own, of at most 60 characters")
            own = {key: value for key, value in change.items() if key != "label"}
            variants[label] = _plain_entry(table | own)
    return _showing(next(iter(variants)), variants, "Show")


def _entry(table: Any, version: int) -> Entry:
    if not isinstance(table, dict):
        raise InputError("it should be a [[screens]] table")
    for key in table:
        if key in _SINCE_VERSION_2 and version < 2:
            raise InputError(f"{key} needs the line version = 2 at the top of the file")
    common = {key: value for key, value in table.items() if key not in ("sizes", "variants")}
    if len(common) == len(table):
        return _plain_entry(table)
    if len(table) - len(common) > 1 or table.keys() & {"question", "activity", "scene"}:
        raise InputError(
            "sizes or variants cannot go together, or with a question, activity or scene"
        )
    return (
        _sized(common, table["sizes"]) if "sizes" in table else _varied(common, table["variants"])
    )


def entries_in(tables: list[Any], version: int) -> list[Entry]:
    entries: list[Entry] = []
    for position, table in enumerate(tables, 1):
        with located(f"screen {position}"):
            entry = _entry(table, version)
            if entry.name and entry.name in (each.name for each in entries):
                raise InputError(f"an earlier screen has the name {quoted(entry.name)} too")
            if entry.number and entry.number in (each.number for each in entries):
                raise InputError(f"an earlier screen has the number {entry.number} too")
        entries.append(entry)
    return entries
