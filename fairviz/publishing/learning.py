"""Makes the site's lessons, its stock of practice sets, the lists of both, and the glossary."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote

from fairviz.base.errors import located
from fairviz.lessons.exporting import lesson_data
from fairviz.lessons.loading import FOLDER, Lesson, glossary, lesson_files, load_lesson
from fairviz.lessons.practice_sets import practice_lesson
from fairviz.practice.sets import PracticeSet
from fairviz.publishing.foresight import with_own_pages
from fairviz.publishing.pages import LEARN, Page

PRACTICE = "practice/index.html"
PRACTICE_SETS = 12
_LEARN = "Lessons on the live player. They assume nothing, and you can stop at any screen."
_PRACTICE = (
    "Each set has ten exercises on lessons 1 to 5. A wrong answer gets a worked solution, and "
    "another of that kind."
)


def _lesson_path(name: str) -> str:
    # The list of lessons has this name, and some file systems ignore case.
    return f"learn/{name}.toml.html" if name.lower() == "index" else f"learn/{name}.html"


def _lesson_pages(
    path: str, name: str, lesson: Lesson, home: tuple[str, str], sequel: tuple[str, str]
) -> Iterator[Page]:
    """Makes a lesson's page, and those of its pictures' games. A link is a label and a path."""
    with located(f"lesson {name}"):
        worked_out = lesson_data(lesson)
    stages = (each["stage"] for s in worked_out["screens"] for each in (s, *s["variants"]))
    paths, games = with_own_pages(
        [scene for stage in stages for scene in stage.get("openings", {}).values()]
    )
    data = {
        "name": name,
        "lesson": worked_out,
        "pages": paths,
        "home": home,
        "sequel": (sequel[0], quote(sequel[1])),
    }
    yield Page(path, lesson.title, " ".join(lesson.summary.split()), LEARN, "lesson", data)
    yield from games


def _card(name: str, lesson: Lesson, path: str, title: str, start: str) -> dict[str, Any]:
    outline = {"lesson": name, "title": lesson.title, "screens": lesson.outline}
    return {"title": title, "start": start, "path": quote(path), "outline": outline}


def _list(path: str, title: str, description: str, cards: list[dict[str, Any]]) -> Page:
    data = {"cards": [{"path": each["path"], **each["outline"]} for each in cards]}
    return Page(path, title, description, LEARN, "lessons", data, {"cards": cards})


def _course(lessons: Mapping[str, Lesson]) -> Iterator[Page]:
    sequels = [*(("Next lesson", _lesson_path(name)) for name in lessons), ("Finish", LEARN)]
    cards = []
    for number, (name, lesson) in enumerate(lessons.items(), 1):
        path = _lesson_path(name)
        yield from _lesson_pages(path, name, lesson, ("All lessons", LEARN), sequels[number])
        card = _card(name, lesson, path, f"{number}. {lesson.title}", f"Start lesson {number}")
        cards.append(card | {"summary": lesson.summary})
    yield _list(LEARN, "Learn", _LEARN, cards)


def _practice() -> Iterator[Page]:
    cards = []
    for seed in range(1, PRACTICE_SETS + 1):
        practice, path = PracticeSet(seed), f"practice/{seed}.html"
        lesson, home = practice_lesson(practice), ("Practice", PRACTICE)
        yield from _lesson_pages(path, practice.name, lesson, home, ("Finish", PRACTICE))
        card = _card(practice.name, lesson, path, f"Set {seed}", f"Start set {seed}")
        cards.append(card | {"summary": ""})
    yield _list(PRACTICE, "Practice", _PRACTICE, cards)


def learning_pages(own_lessons: Path | None) -> Iterator[Page]:
    yield from _course(
        {name: load_lesson(path) for name, path in lesson_files(own_lessons).items()}
    )
    yield from _practice()
    departures = load_lesson(FOLDER / "departures.toml")
    home = ("All lessons", LEARN)
    yield from _lesson_pages("departures.html", "departures", departures, home, ("Finish", LEARN))
    description = "The words of online fair division, each in a sentence."
    yield Page(
        "glossary.html", "Glossary", description, LEARN, "glossary", {}, {"terms": glossary()}
    )
