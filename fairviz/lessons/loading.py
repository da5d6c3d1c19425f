"""Reading and checking lesson files. docs/teaching.md describes the format."""

import os
import re
import tomllib
from dataclasses import dataclass, field, fields
from fractions import Fraction
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import Any

from fairviz.analysis.adversaries.paper import ADVERSARIES
from fairviz.base.errors import InputError, located, quoted
from fairviz.base.exact import looks_like_number
from fairviz.base.limits import DASHBOARD
from fairviz.fairness.measures import check_measure
from fairviz.lessons.facts import evaluate, fill
from fairviz.player.assets import VIEWS
from fairviz.runs.moment import Moment
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices, Run
from fairviz.streams.gallery import example
from fairviz.streams.stream import Agent, Stream, agent_index

LESSONS_VARIABLE = "FAIRVIZ_LESSONS"
FOLDER = Path(__file__).parent
ACTIVITIES = ("split", "blocks", *ADVERSARIES)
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


@dataclass(frozen=True)
class Screen:
    """An entry with its facts worked out. Links know it by `name`, and older ones by `number`."""

    entry: Entry
    number: int
    moment: Moment | None
    focus: int
    text: str
    question: str
    options: tuple[str, ...]
    answer: str
    reveal: str

    @property
    def name(self) -> str:
        return self.entry.name or str(self.number)


@dataclass(frozen=True)
class Lesson:
    title: str
    summary: str
    screens: tuple[Screen, ...]

    def index_of(self, screen: str) -> int:
        """The position, from 0, of the screen with this name or number. "" is the first."""
        if not screen:
            return 0
        number = int(screen) if screen.isdecimal() and len(screen) < 10 else None
        for index, each in enumerate(self.screens):
            if each.name == screen or each.number == number:
                return index
        raise InputError(f"this lesson has no screen {quoted(screen)}")


def _entry(table: Any) -> Entry:
    if not isinstance(table, dict):
        raise InputError("it should be a [[screens]] table")
    defaults, known = Entry(), [each.name for each in fields(Entry)]
    for key, value in table.items():
        if key not in known:
            raise InputError(f"there is no key {quoted(key)}; choose from {', '.join(known)}")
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
    if bool(entry.question) != bool(entry.answer):
        raise InputError("a question and an answer go together")
    check_measure(entry.measure)
    return entry


def _entries(tables: list[Any]) -> list[Entry]:
    entries: list[Entry] = []
    for position, table in enumerate(tables, 1):
        with located(f"screen {position}"):
            entry = _entry(table)
            if entry.name and entry.name in (each.name for each in entries):
                raise InputError(f"an earlier screen has the name {quoted(entry.name)} too")
            if entry.number and entry.number in (each.number for each in entries):
                raise InputError(f"an earlier screen has the number {entry.number} too")
        entries.append(entry)
    return entries


def _numbers(entries: list[Entry]) -> list[int]:
    """A stated number stays with its screen. The other screens take the free ones in order."""
    stated = {entry.number for entry in entries}
    free = (number for number in count(1) if number not in stated)
    return [entry.number or next(free) for entry in entries]


def _stream(table: Any) -> Stream:
    try:
        if "values" in table:
            return Stream.from_values(table["values"])
        agents = [Agent(**each) for each in table["agents"]] if "agents" in table else None
        return Stream.from_pattern(
            table["pattern"], high=table.get("high", 5), low=table.get("low", 1), agents=agents
        )
    except (AttributeError, KeyError, TypeError):
        raise InputError("it needs a pattern (with high and low, or agents) or values") from None


def _options(entry: Entry, answer: str, result: Run | None) -> tuple[str, ...]:
    """The right answer among wrong ones, in an order that does not give it away."""
    if not entry.wrong:
        if answer in ("Yes", "No"):
            return ("Yes", "No")
        if result and answer in result.stream.names:
            return result.stream.names
        raise InputError("this question needs a list of wrong answers")
    options = {answer, *(fill(text, result) for text in entry.wrong)}
    return tuple(
        sorted(options, key=lambda text: (Fraction(text) if looks_like_number(text) else 0, text))
    )


def _screen(entry: Entry, number: int, streams: dict[str, Stream]) -> Screen:
    moment, result, focus = None, None, 0
    if entry.stream:
        stream = streams.get(entry.stream) or example(entry.stream)
        DASHBOARD.check_run(len(stream.agents), len(stream.goods))
        choices = tuple(agent_index(stream, name) for name in entry.given) or None
        moment = Moment(
            stream, OwnChoices.name if choices else entry.algorithm, entry.step, choices=choices
        )
        result = moment.run()
        result.checked_step(entry.step)
        focus = agent_index(stream, entry.focus or 0)
    answer = evaluate(entry.answer, result) if entry.question else ""
    options = _options(entry, answer, result) if entry.question else ()
    text, question, reveal = (
        fill(each, result) for each in (entry.text, entry.question, entry.reveal)
    )
    return Screen(entry, number, moment, focus, text, question, options, answer, reveal)


def load_lesson(path: Path) -> Lesson:
    """A file is read again when it changes, so that a teacher sees an edit on the next click."""
    return _load(path, path.stat().st_mtime_ns)


@lru_cache(maxsize=64)
def _load(path: Path, version: int) -> Lesson:
    with located(f"lesson {path.name}"):
        try:
            document = tomllib.loads(path.read_text(encoding="utf-8-sig"))
        except (OSError, UnicodeDecodeError, tomllib.TOMLDecodeError) as error:
            raise InputError(f"it is not readable as TOML in UTF-8: {error}") from None
        tables, named = document.get("screens"), document.get("streams", {})
        if not tables or not isinstance(tables, list) or not isinstance(named, dict):
            raise InputError(
                "it needs at least one [[screens]] table, and streams as [streams.NAME]"
            )
        streams, screens = {}, []
        for name, table in named.items():
            with located(f"stream {quoted(name)}"):
                streams[name] = _stream(table)
        entries = _entries(tables)
        for position, (entry, number) in enumerate(zip(entries, _numbers(entries), strict=True), 1):
            with located(f"screen {position}"):
                screens.append(_screen(entry, number, streams))
    return Lesson(
        str(document.get("title", path.stem)), str(document.get("summary", "")), tuple(screens)
    )


def lesson_files() -> dict[str, Path]:
    """Ours, then the host's. One of the host's replaces ours of the same name."""
    folders = [FOLDER / "course", *map(Path, filter(None, [os.environ.get(LESSONS_VARIABLE)]))]
    paths = (path for folder in folders for path in sorted(folder.glob("*.toml")))
    # Editors and macOS leave hidden files, such as .#x.toml and ._x.toml, beside the real one.
    return {path.stem: path for path in paths if not path.name.startswith(".") and path.is_file()}


def glossary() -> dict[str, str]:
    return tomllib.loads((FOLDER / "glossary.toml").read_text(encoding="utf-8"))
