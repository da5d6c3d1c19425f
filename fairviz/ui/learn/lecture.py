"""Writes and reads the files of My lecture. The lecture itself is kept in the browser."""

from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

import streamlit as st

from fairviz.allocators.registry import algorithms, find, on_offer
from fairviz.base.errors import InputError, located, quoted
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import sentence
from fairviz.lessons.lectures import Lecture
from fairviz.lessons.uploads import UPLOADED, lesson_at
from fairviz.scene.parts import Learn
from fairviz.server.files import lecture_file, lesson_file, opened_lesson
from fairviz.ui.components import mount
from fairviz.ui.downloads import asked_once, hand_over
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
    write = partial(lecture_file, lecture, ".html" if request.kind == "export" else ".toml")
    hand_over(asked_once("Making the file", write, request.id), id=request.id)


def _open(request: Request) -> dict[str, Any]:
    DASHBOARD.check_file(len(request.file))
    read = partial(opened_lesson, request.name, request.file)
    content, notes = asked_once("Reading the file", read, request.id)
    if not isinstance(content, str):
        return {"lecture": content, "notes": list(map(sentence, notes))}
    lesson_at(Learn(lesson=UPLOADED, file=content))
    work = workspace()
    work.change(
        {"learn.view": "lessons", "learn.lesson": UPLOADED, "learn.file": content}
        | {"learn.screen": ""}
        | {"own.answers": tuple(a for a in work.scene.own.answers if not a.startswith(UPLOADED))}
    )
    work.notices += map(sentence, notes)
    return {}


def _export_lesson(request: Request) -> None:
    work = workspace()
    write = partial(lesson_file, Learn(lesson=request.name, file=work.scene.learn.file))
    try:
        hand_over(asked_once("Making the file", write, request.id), id=request.id)
    except InputError as error:
        work.notices.append(f"There is nothing to save: {error}.")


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
    titles = {name: find(name).title for name in on_offer(algorithms())}
    data = {"answer": st.session_state.get(_ANSWER), "algorithms": titles}
    mount("lecture", key="lecture", data=data)


def offer_export(titles: dict[str, str]) -> None:
    """Draws the menu that exports a lesson. `titles` holds the lessons on offer, by name."""
    mount("lessonExport", key="lesson-export", data=list(titles.items()), width="content")
