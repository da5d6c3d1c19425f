"""Reading and checking lesson files. docs/teaching.md describes the format."""

import os
import re
import tomllib
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from fractions import Fraction
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import Any

from fairviz.analysis.adversaries.paper import ADVERSARIES
from fairviz.base.errors import ChoiceError, InputError, LimitError, located, quoted
from fairviz.base.exact import exact, looks_like_number
from fairviz.base.limits import DASHBOARD, MAX_NAME_LENGTH
from fairviz.fairness.measures import check_measure
from fairviz.formats.read.text import decode
from fairviz.lessons.allowance import MOST_AGENTS_IN_A_GAME, MOST_LETTERS, MOST_SCREENS, Allowance
from fairviz.lessons.facts import evaluate, fill
from fairviz.lessons.scenes import scene_at
from fairviz.player.assets import VIEWS
from fairviz.runs.moment import Moment
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices, Run
from fairviz.runs.scene import RUN, Scene
from fairviz.streams.gallery import example
from fairviz.streams.stream import Agent, Stream, agent_index

VERSION = 2
LESSONS_VARIABLE = "FAIRVIZ_LESSONS"
FOLDER = Path(__file__).parent
ACTIVITIES = ("split", "blocks", *ADVERSARIES)
_SINCE_VERSION_2 = {"scene", "plain", "right", "options"}
_MOST_LISTED = 20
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
    scene: Scene | None = None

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


def _entries(tables: list[Any], version: int) -> list[Entry]:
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


def _size(text: str) -> Fraction:
    try:
        return exact(text) if looks_like_number(text) else Fraction(0)
    except InputError:
        return Fraction(0)


def _options(
    entry: Entry, answer: str, result: Run | None, written: Callable[[str], str]
) -> tuple[str, ...]:
    """The right answer among wrong ones, in an order that does not give it away."""
    if entry.options:
        listed = tuple(map(written, entry.options))
        if len(set(listed)) < max(2, len(listed)):
            raise InputError("a question needs at least two options, all different")
        if answer not in listed:
            raise InputError(f"the right answer {quoted(answer)} is not one of the options")
        return listed
    if not entry.wrong:
        if answer in ("Yes", "No"):
            return ("Yes", "No")
        if result and answer in result.stream.names:
            return result.stream.names
        raise InputError("this question needs a list of wrong answers")
    options = {answer, *map(written, entry.wrong)}
    return tuple(sorted(options, key=lambda text: (_size(text), text)))


def _moment(entry: Entry, streams: dict[str, Stream]) -> Moment:
    stream = streams.get(entry.stream) or example(entry.stream)
    DASHBOARD.check_run(len(stream.agents), len(stream.goods))
    choices = tuple(agent_index(stream, name) for name in entry.given) or None
    algorithm = OwnChoices.name if choices else entry.algorithm
    return Moment(stream, algorithm, entry.step, choices=choices)


def _check_size(entry: Entry) -> None:
    texts = (entry.title, entry.text, entry.question, entry.reveal, *entry.wrong, *entry.options)
    if max(map(len, (*texts, entry.answer, entry.right))) > MOST_LETTERS:
        raise LimitError(f"a text is past the limit of {MOST_LETTERS:,} characters")
    if (
        max(map(len, (entry.wrong, entry.options, entry.panels, entry.reveal_panels)))
        > _MOST_LISTED
    ):
        raise LimitError(f"a list of answers or panels is past the limit of {_MOST_LISTED}")
    if not 2 <= entry.agents <= MOST_AGENTS_IN_A_GAME:
        raise LimitError(f"agents should be from 2 to {MOST_AGENTS_IN_A_GAME}")


def _screen(
    entry: Entry, number: int, streams: dict[str, Stream], allowance: Allowance | None
) -> Screen:
    if allowance:
        _check_size(entry)
    scene = scene_at(entry.scene) if entry.scene else None
    moment = _moment(entry, streams) if entry.stream else None
    if allowance and (subject := moment or scene):
        allowance.stream(subject.stream)
    result, focus = None, 0
    if moment:
        result = moment.run()
        result.checked_step(entry.step)
        focus = agent_index(moment.stream, entry.focus or 0)
    elif scene and RUN in scene.shown and (entry.answer or not entry.plain):
        result = scene.moment.run()

    def written(text: str) -> str:
        return text if entry.plain else fill(text, result, allowance)

    def prose(text: str) -> str:
        # A visitor's picture would be fetched from another host. The joiner leaves it a link.
        is_visitors = allowance and not entry.plain
        return written(text).replace("![", "!\u2060[") if is_visitors else written(text)

    answer = evaluate(entry.answer, result, allowance) if entry.answer else written(entry.right)
    options = _options(entry, answer, result, written) if entry.question else ()
    text, question, reveal = map(prose, (entry.text, entry.question, entry.reveal))
    return Screen(entry, number, moment, focus, text, question, options, answer, reveal, scene)


def decoded(data: bytes) -> tuple[str, list[str]]:
    """A file's text, and a note if its encoding had to be guessed."""
    try:
        text, notes = decode(data, None)
    except ChoiceError as error:
        raise InputError(f"{error}; save it as UTF-8") from None
    except InputError:
        raise InputError("it is not a lesson file, which is text in TOML") from None
    return text, ["the file is not UTF-8, so check its accented letters"] if notes else []


def document_in(text: str) -> dict[str, Any]:
    try:
        document = tomllib.loads(text)
    except ValueError as error:
        raise InputError(f"it is not readable as TOML: {str(error)[:200]}") from None
    except RecursionError:
        raise InputError("it is not readable as TOML: it nests too deeply") from None
    version = document.setdefault("version", 1)
    if type(version) is not int or version < 1:
        raise InputError(f"version should be a whole number, such as {VERSION}")
    if version > VERSION:
        raise InputError(
            f"it has version {quoted(version)}, and this fairviz reads versions 1 to {VERSION}; "
            "open it in a later fairviz"
        )
    tables, named = document.get("screens"), document.setdefault("streams", {})
    if not tables or not isinstance(tables, list) or not isinstance(named, dict):
        raise InputError("it needs at least one [[screens]] table, and streams as [streams.NAME]")
    return document


def lesson_from(document: dict[str, Any], name: str, allowance: Allowance | None) -> Lesson:
    """`name` serves if it has no title. `allowance` is given for a visitor's file."""
    if allowance and len(document["screens"]) > MOST_SCREENS:
        raise LimitError(f"it is past the limit of {MOST_SCREENS} screens")
    streams, screens = {}, []
    for key, table in document["streams"].items():
        with located(f"stream {quoted(key)}"):
            streams[key] = _stream(table)
            if allowance:
                allowance.stream(streams[key])
    entries = _entries(document["screens"], document["version"])
    for position, (entry, number) in enumerate(zip(entries, _numbers(entries), strict=True), 1):
        with located(f"screen {position}"):
            screens.append(_screen(entry, number, streams, allowance))
    title, summary = str(document.get("title", name)), str(document.get("summary", ""))
    return Lesson(title[:MAX_NAME_LENGTH], summary, tuple(screens))


def parse_lesson(text: str, name: str, allowance: Allowance | None = None) -> Lesson:
    return lesson_from(document_in(text), name, allowance)


def load_lesson(path: Path) -> Lesson:
    """A file is read again when it changes, so that a teacher sees an edit on the next click."""
    return _load(path, path.stat().st_mtime_ns)


@lru_cache(maxsize=64)
def _load(path: Path, version: int) -> Lesson:
    with located(f"lesson {path.name}"):
        try:
            text, is_guessed = decoded(path.read_bytes())
        except OSError as error:
            raise InputError(f"it is not readable: {error.strerror}") from None
        if is_guessed:  # There is nowhere to say so, and a class would see the wrong letters.
            raise InputError("it is not readable as TOML in UTF-8; save it as UTF-8")
        return parse_lesson(text, path.stem)


def lesson_files() -> dict[str, Path]:
    """Ours, then the host's. One of the host's replaces ours of the same name."""
    folders = [FOLDER / "course", *map(Path, filter(None, [os.environ.get(LESSONS_VARIABLE)]))]
    paths = (path for folder in folders for path in sorted(folder.glob("*.toml")))
    # Editors and macOS leave hidden files, such as .#x.toml and ._x.toml, beside the real one.
    return {path.stem: path for path in paths if not path.name.startswith(".") and path.is_file()}


def glossary() -> dict[str, str]:
    return tomllib.loads((FOLDER / "glossary.toml").read_text(encoding="utf-8"))
