"""Converts a lecture, as the browser keeps it (web/lecture/types.ts), to and from a lesson file."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import tomli_w

from fairviz.base.errors import InputError, located
from fairviz.lessons.describing import describe
from fairviz.lessons.loading import Lesson
from fairviz.lessons.scenes import canonical_address, parameters_at
from fairviz.lessons.schema import VERSION
from fairviz.lessons.screens import Screen

_NEXT_GOOD = "Who gets the next good?"
_TEXT_KEYS = {"title", "plain", "text", "question", "options", "right", "reveal"}
_HEADING = "# A fairviz lecture. Open it under Learn, My lecture.\n"


@dataclass(frozen=True)
class Slide:
    scene: str
    """This is "" on a slide of text alone."""
    about: str = ""
    has_next: bool = False
    """This says whether it is a run with a good still to come."""
    text: str = ""
    body: str = ""
    """These are the lines under the heading, on a slide of text alone."""
    shows: tuple[str, ...] = ()
    until: int | None = None
    asks: Literal["", "own", "next"] = ""
    question: str = ""
    options: tuple[str, ...] = ()
    right: int = 0
    reveal: str = ""


@dataclass(frozen=True)
class Lecture:
    title: str
    slides: tuple[Slide, ...]
    summary: str = ""


def _question(slide: Slide) -> dict[str, Any]:
    if slide.asks == "next":
        step = parameters_at(slide.scene).get("step", "0")
        if not step.isdecimal():
            raise InputError("its step is not a number")
        return {
            "question": _NEXT_GOOD,
            "answer": f"recipient {max(int(step[:9]), slide.until or 0) + 1}",
        }
    if not slide.asks:
        return {}
    options = [each.strip() for each in slide.options]
    if not slide.question.strip():
        raise InputError("write its question, or choose No question")
    if not (0 <= slide.right < len(options) and options[slide.right]):
        raise InputError("mark the right option, and give it a text")
    return {
        "question": slide.question,
        "options": list(filter(None, options)),
        "right": options[slide.right],
        "reveal": slide.reveal,
    }


def _table(slide: Slide) -> dict[str, Any]:
    table = {"title": slide.about, "plain": True, "text": slide.text, **_question(slide)}
    if slide.scene:
        table |= {"shows": list(slide.shows), "scene": canonical_address(slide.scene)}
    else:
        table |= {"title": slide.text, "text": slide.body}
    filled = {key: value for key, value in table.items() if value}
    return filled if slide.until is None else filled | {"until": slide.until}


def lesson_text(lecture: Lecture) -> str:
    """Writes a lecture as TOML. Each screen is a table of its own, which is easy to edit."""
    head = {"version": VERSION, "title": lecture.title.strip() or "My lecture"}
    if lecture.summary:
        head["summary"] = lecture.summary
    parts = [_HEADING + tomli_w.dumps(head)]
    for position, slide in enumerate(lecture.slides, 1):
        with located(f"screen {position}"):
            parts.append(f"[[screens]]\n{tomli_w.dumps(_table(slide))}")
    # Half of an emoji, cut by a field's length limit, cannot be written as UTF-8.
    return "\n".join(parts).encode(errors="replace").decode()


def is_lecture(document: dict[str, Any]) -> bool:
    """Says whether a file's screens hold nothing that My lecture would lose."""

    def is_slide(table: dict[str, Any]) -> bool:
        if not table.get("scene"):
            # Before version 3, plain text alone could only be a lesson's screen.
            return document.get("version", 1) >= 3 and table.keys() <= _TEXT_KEYS
        more = {"answer"} if table.get("question") == _NEXT_GOOD else set()
        return table.keys() <= _TEXT_KEYS | {"scene", "shows", "until"} | more

    tables = document["screens"]
    return all(isinstance(each, dict) and each.get("plain") and is_slide(each) for each in tables)


def _slide(screen: Screen) -> Slide:
    entry, scene = screen.entry, screen.scene
    asking = Slide(
        scene="",
        asks="own" if entry.right else "next" if entry.answer else "",
        question=entry.question if entry.right else "",
        options=screen.options if entry.right else (),
        right=screen.options.index(screen.answer) if entry.right else 0,
        reveal=entry.reveal,
    )
    if scene is None:
        return replace(asking, text=entry.title, body=entry.text)
    goods = len(scene.changed_stream.goods)
    return replace(
        asking,
        scene=canonical_address(entry.scene),
        about=entry.title or describe(scene),
        has_next=scene.page == "explore" and (scene.watch.step or 0) < goods,
        text=entry.text,
        shows=tuple(entry.shows),
        until=entry.until if entry.until >= 0 else None,
    )


def lecture_of(lesson: Lesson) -> Lecture:
    return Lecture(lesson.title, tuple(map(_slide, lesson.screens)), lesson.summary)
