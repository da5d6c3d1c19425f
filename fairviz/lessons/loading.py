"""Reads and checks lesson files. docs/lessons.md describes the format."""

import os
import tomllib
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import Any

from fairviz.base.errors import ChoiceError, InputError, LimitError, located, quoted
from fairviz.base.limits import MAX_NAME_LENGTH
from fairviz.importing.files.text import decode
from fairviz.lessons.entries import Entry, entries_in
from fairviz.lessons.families import FOOD
from fairviz.lessons.quota import MOST_MARKS, MOST_SCREENS, Quota
from fairviz.lessons.schema import (
    VERSION,
    LessonFile,
    PatternStream,
    ValuesStream,
    Versioned,
    checked,
)
from fairviz.lessons.screens import LessonContext, Screen, screen_of
from fairviz.lessons.toml_shape import check_toml
from fairviz.streams.stream import Agent, Stream

LESSONS_VARIABLE = "FAIRVIZ_LESSONS"
FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Lesson:
    title: str
    summary: str
    screens: tuple[Screen, ...]

    @property
    def path(self) -> tuple[Screen, ...]:
        """These are the screens that Continue leads through. The others are asides."""
        return tuple(each for each in self.screens if not each.entry.aside_of)

    @property
    def outline(self) -> list[dict[str, Any]]:
        """This describes the path as far as progress needs it; see web/progress/."""
        return [
            {"name": each.name, "asks": bool(each.question), "formerly": each.entry.formerly}
            for each in self.path
        ]

    def asides_of(self, screen: Screen) -> tuple[Screen, ...]:
        beside = (each for each in self.screens if each.entry.aside_of == screen.name)
        return tuple(each for each in beside if not each.entry.spare)

    def spares_of(self, screen: Screen) -> tuple[Screen, ...]:
        """Returns the questions that are left to offer after a wrong answer on this screen."""
        first = screen.entry.aside_of if screen.entry.spare else screen.name
        later = self.screens[[each.name for each in self.screens].index(screen.name) + 1 :]
        return tuple(each for each in later if each.entry.spare and each.entry.aside_of == first)

    def place_of(self, screen: Screen) -> int:
        """Returns the screen's place on the path, from 0. An aside has that of its screen."""
        return [each.name for each in self.path].index(screen.entry.aside_of or screen.name)

    def neighbours(self, screen: Screen) -> tuple[Screen | None, Screen | None]:
        """Returns where Previous and Continue lead. An aside's last screen rejoins the path."""
        path, place = self.path, self.place_of(screen)
        line: list[Screen | None] = [path[place - 1] if place else None, path[place]]
        if screen.entry.spare:
            line.append(screen)
        elif screen.entry.aside_of:
            line += self.asides_of(path[place])
        line.append(path[place + 1] if place + 1 < len(path) else None)
        here = next(k for k, each in enumerate(line) if each and each.name == screen.name)
        return line[here - 1], line[here + 1]

    def index_of(self, screen: str) -> int:
        """Returns the position, from 0, of the screen with this name or number. "" is the first."""
        if not screen:
            return 0
        number = int(screen) if screen.isdecimal() and len(screen) < 10 else None
        # The number of a screen that was merged into another may since have gone to a new one.
        for index, each in enumerate(self.screens):
            if screen in each.entry.formerly:
                return index
        for index, each in enumerate(self.screens):
            if each.name == screen or each.number == number:
                return index
        raise InputError(f"this lesson has no screen {quoted(screen)}")


def _numbers(entries: list[Entry]) -> list[int]:
    """Numbers the screens.

    Each keeps a stated number, and the others take the free ones in order.
    """
    stated = {entry.number for entry in entries}
    free = (number for number in count(1) if number not in stated)
    return [entry.number or next(free) for entry in entries]


def _stream(table: object, quota: Quota | None) -> Stream:
    if isinstance(table, dict) and "values" in table:
        return Stream.from_values(checked(table, ValuesStream).values)
    declared = checked(table, PatternStream)
    if quota:
        quota.pattern(declared.pattern)
    listed = declared.agents
    agents = None if listed is None else [Agent(each.name, each.high, each.low) for each in listed]
    return Stream.from_pattern(
        declared.pattern, high=declared.high, low=declared.low, agents=agents
    )


def decoded(data: bytes) -> tuple[str, list[str]]:
    """Returns a file's text, and a note if its encoding had to be guessed."""
    try:
        text, notes = decode(data, None)
    except ChoiceError as error:
        raise InputError(f"{error}; save it as UTF-8") from None
    except InputError:
        raise InputError("it is not a lesson file, which is text in TOML") from None
    return text, ["the file is not UTF-8, so check its accented letters"] if notes else []


def document_in(text: str, quota: Quota | None = None) -> dict[str, Any]:
    check_toml(text, MOST_MARKS if quota else None)
    try:
        document = tomllib.loads(text)
    except ValueError as error:
        raise InputError(f"it is not readable as TOML: {str(error)[:200]}") from None
    version = checked(document, Versioned).version
    if version > VERSION:
        raise InputError(
            f"it has version {quoted(version)}, and this fairviz reads versions 1 to {VERSION}; "
            "open it in a later fairviz"
        )
    if version == 1:
        document.pop("goods", None)  # Version 1 ignores a key that it does not know.
    checked(document, LessonFile)
    return document


def lesson_from(document: dict[str, Any], name: str, quota: Quota | None) -> Lesson:
    """Works out a lesson. `name` serves if it has no title, and a visitor's has a `quota`."""
    file = checked(document, LessonFile)
    if quota and len(file.screens) > MOST_SCREENS:
        raise LimitError(f"it is past the limit of {MOST_SCREENS} screens")
    streams, screens = {}, []
    for key, table in file.streams.items():
        with located(f"stream {quoted(key)}"):
            streams[key] = _stream(table, quota)
            if quota:
                quota.stream(streams[key])
    context = LessonContext(streams, FOOD if file.goods == "food" else tuple(file.goods), quota)
    entries = entries_in(file.screens, file.version)
    for position, (entry, number) in enumerate(zip(entries, _numbers(entries), strict=True), 1):
        with located(f"screen {position}"):
            screens.append(screen_of(entry, number, context))
    title = name if file.title is None else str(file.title)
    return Lesson(title[:MAX_NAME_LENGTH], str(file.summary), tuple(screens))


def parse_lesson(text: str, name: str, quota: Quota | None = None) -> Lesson:
    return lesson_from(document_in(text, quota), name, quota)


def load_lesson(path: Path) -> Lesson:
    """Loads a lesson, again whenever its file changes, so that a teacher sees an edit at once."""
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


def lesson_files(own: Path | None = None) -> dict[str, Path]:
    """Lists the built-in lessons, then the host's, which replace any of the same name.

    The host's are in `own`, or else in the folder that the environment names.
    """
    named = own or os.environ.get(LESSONS_VARIABLE)
    folders = [FOLDER / "course", *([Path(named)] if named else [])]
    paths = (path for folder in folders for path in sorted(folder.glob("*.toml")))
    # Editors and macOS leave hidden files, such as .#x.toml and ._x.toml, beside the real one.
    return {path.stem: path for path in paths if not path.name.startswith(".") and path.is_file()}


def glossary() -> dict[str, str]:
    return tomllib.loads((FOLDER / "glossary.toml").read_text(encoding="utf-8"))
