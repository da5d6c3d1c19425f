"""The server's part in My lecture, which the browser keeps: writing and reading its files."""

from dataclasses import asdict, dataclass
from pathlib import PurePath
from typing import Any, Literal

import streamlit as st

from fairviz.base.errors import InputError, LimitError, located, quoted
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import sentence
from fairviz.lessons.allowance import MOST_LESSON_BYTES, Allowance
from fairviz.lessons.exporting import exported
from fairviz.lessons.lectures import Lecture, is_lecture, lecture_of, lesson_text
from fairviz.lessons.loading import decoded, document_in, lesson_from, parse_lesson
from fairviz.lessons.uploads import UPLOADED, lesson_at, packed_lesson
from fairviz.runs.scene_parts import Learn
from fairviz.ui.caches import prepared
from fairviz.ui.components import mount
from fairviz.ui.downloads import file_name, hand_over
from fairviz.ui.workspace import workspace

_ANSWER = "lecture-answer"


@dataclass(frozen=True)
class Request:
    id: str
    kind: Literal["save", "export", "open", "lesson"]
    lecture: Lecture | None = None
    name: str = ""
    """That of the file to open, or of the lesson to export."""
    file: bytes = b""


def _write(lecture: Lecture, request: Request) -> None:
    text = lesson_text(lecture)
    DASHBOARD.check_file(len(text.encode()))
    lesson = parse_lesson(text, "", Allowance())  # So that what is saved is sure to open.
    if request.kind == "export":
        text = exported(lesson, prepared, Allowance())
    suffix = ".html" if request.kind == "export" else ".toml"
    hand_over(file_name(lesson.title) + suffix, text.encode(), id=request.id)


def _open(request: Request) -> dict[str, Any]:
    DASHBOARD.check_file(len(request.file))
    text, notes = decoded(request.file)
    document = document_in(text)
    if is_lecture(document["screens"]):
        lesson = lesson_from(document, PurePath(request.name).stem, Allowance())
        return {"lecture": asdict(lecture_of(lesson)), "notes": list(map(sentence, notes))}
    if len(text.encode()) > MOST_LESSON_BYTES:
        raise LimitError(f"a lesson is limited to {MOST_LESSON_BYTES // 1000} KB")
    place = Learn(lesson=UPLOADED, file=packed_lesson(text))
    lesson_at(place)
    work = workspace()
    work.change(
        {"learn.view": "lessons", "learn.lesson": UPLOADED, "learn.file": place.file}
        | {"learn.screen": ""}
        | {"own.answers": tuple(a for a in work.scene.own.answers if not a.startswith(UPLOADED))}
    )
    work.notices += map(sentence, notes)
    return {}


def _export_lesson(request: Request) -> None:
    work = workspace()
    try:
        lesson = lesson_at(Learn(lesson=request.name, file=work.scene.learn.file))
        page = exported(lesson, prepared, Allowance() if request.name == UPLOADED else None)
    except InputError as error:
        work.notices.append(f"There is nothing to save: {error}.")
        return
    hand_over(f"{file_name(lesson.title)}.html", page.encode(), id=request.id)


def answer(request: Request) -> None:
    reply: dict[str, Any] = {}
    try:
        if request.kind == "lesson":
            _export_lesson(request)
        elif request.kind == "open":
            with located(f"{quoted(request.name)} was not opened"):
                reply = _open(request)
        elif request.lecture:
            with located("nothing was saved"):
                _write(request.lecture, request)
    except InputError as error:
        reply = {"problem": sentence(error)}
    st.session_state[_ANSWER] = {"id": request.id, **reply}


def show() -> None:
    mount("lecture", key="lecture", data=st.session_state.get(_ANSWER))


def offer_export(titles: dict[str, str]) -> None:
    """`titles` holds the lessons on offer, by name."""
    mount("lessonExport", key="lesson-export", data=list(titles.items()), width="content")
