"""Reading and checking lesson files. docs/teaching.md describes the format."""

import os
import tomllib
from dataclasses import dataclass, field, fields
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

from fairviz.analysis.adversaries.paper import ADVERSARIES
from fairviz.base.errors import InputError, located, quoted
from fairviz.base.exact import looks_like_number
from fairviz.base.limits import DASHBOARD
from fairviz.fairness.measures import check_measure
from fairviz.formats.links import Moment
from fairviz.lessons.facts import evaluate, fill
from fairviz.player.assets import VIEWS
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices, Run
from fairviz.streams.gallery import example
from fairviz.streams.stream import Agent, Stream, agent_index

LESSONS_VARIABLE = "FAIRVIZ_LESSONS"
FOLDER = Path(__file__).parent
ACTIVITIES = ("split", "blocks", *ADVERSARIES)


@dataclass(frozen=True)
class Entry:
    """A [[screens]] table as written. The defaults also say what type each key takes."""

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
    """An entry with its facts worked out."""

    entry: Entry
    moment: Moment | None
    focus: int
    text: str
    question: str
    options: tuple[str, ...]
    answer: str
    reveal: str


@dataclass(frozen=True)
class Lesson:
    title: str
    summary: str
    screens: tuple[Screen, ...]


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


def _screen(entry: Entry, streams: dict[str, Stream]) -> Screen:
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
    return Screen(entry, moment, focus, text, question, options, answer, reveal)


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
        for number, table in enumerate(tables, 1):
            with located(f"screen {number}"):
                screens.append(_screen(_entry(table), streams))
    return Lesson(
        str(document.get("title", path.stem)), str(document.get("summary", "")), tuple(screens)
    )


def lesson_files() -> dict[str, Path]:
    """Ours, then the host's. One of the host's replaces ours of the same name."""
    folders = [FOLDER / "course", *map(Path, filter(None, [os.environ.get(LESSONS_VARIABLE)]))]
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.toml"))}


def glossary() -> dict[str, str]:
    return tomllib.loads((FOLDER / "glossary.toml").read_text(encoding="utf-8"))
