"""The [[screens]] tables of a lesson file, checked but not yet worked out."""

import re
from dataclasses import dataclass, field, fields
from typing import Any

from fairviz.analysis.adversaries.paper import ADVERSARIES
from fairviz.base.errors import InputError, located, quoted
from fairviz.fairness.measures import check_measure
from fairviz.player.assets import VIEWS
from fairviz.runs.run import DEFAULT_ALGORITHM

ACTIVITIES = ("split", "blocks", *ADVERSARIES)
_SINCE_VERSION_2 = {"scene", "plain", "right", "options"}
_NAME = re.compile(r"(?!\d+\Z)[A-Za-z0-9-]+")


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


def _entry(table: Any, version: int) -> Entry:
    if not isinstance(table, dict):
        raise InputError("it should be a [[screens]] table")
    defaults, known = Entry(), [each.name for each in fields(Entry)]
    for key, value in table.items():
        if key not in known:
            raise InputError(f"there is no key {quoted(key)}; choose from {', '.join(known)}")
        if key in _SINCE_VERSION_2 and version < 2:
            raise InputError(f"{key} needs the line version = 2 at the top of the file")
        expected = type(getattr(defaults, key))
        if type(value) is not expected or (
            isinstance(value, list) and not all(isinstance(v, str) for v in value)
        ):
            kinds = {
                str: "text",
                int: "a whole number",
                bool: "true or false",
                list: "a list of texts",
            }
            raise InputError(f"{key} should be {kinds[expected]}")
    entry = Entry(**table)
    if "name" in table and not _NAME.fullmatch(entry.name):
        raise InputError("a name is made of letters, digits and hyphens, and not of digits alone")
    if "number" in table and not 0 < entry.number < 10_000:
        raise InputError("number should be from 1 to 9999")
    for panel in {*entry.panels, *entry.reveal_panels} - set(VIEWS):
        raise InputError(f"there is no panel {quoted(panel)}; choose from {', '.join(VIEWS)}")
    if entry.activity not in ("", *ACTIVITIES):
        raise InputError(
            f"there is no activity {quoted(entry.activity)}; choose from {', '.join(ACTIVITIES)}"
        )
    if entry.activity == "split" and not entry.stream:
        raise InputError("the split activity needs a stream")
    if entry.scene and (entry.stream or entry.activity):
        raise InputError("a screen with a scene cannot have a stream or an activity too")
    if (entry.answer and entry.right) or (entry.options and entry.wrong):
        raise InputError("give either answer or right, and either options or wrong")
    if bool(entry.question) != bool(entry.answer or entry.right):
        raise InputError("a question and an answer go together")
    check_measure(entry.measure)
    return entry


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
