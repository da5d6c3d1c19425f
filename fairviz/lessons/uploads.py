"""Packs an uploaded lesson into the scene, as `learn.file`, so that the server stores nothing."""

import hashlib
from functools import partial

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.heavy import heavy
from fairviz.lessons.loading import Lesson, lesson_files, load_lesson, parse_lesson
from fairviz.lessons.practice_sets import practice_lesson
from fairviz.lessons.quota import MOST_LESSON_BYTES, Quota
from fairviz.practice.sets import is_set_name, set_named
from fairviz.scene.packing import DAMAGED, deflated, inflated
from fairviz.scene.parts import Learn

UPLOADED = "~"
"""This is the `learn.lesson` that stands for `learn.file`."""
_TOO_LARGE = f"a lesson is limited to {MOST_LESSON_BYTES // 1000} KB"


def packed_lesson(text: str) -> str:
    if len(text.encode()) > MOST_LESSON_BYTES:
        raise LimitError(_TOO_LARGE)
    return deflated(text)


def _parsed(text: str) -> Lesson:
    return parse_lesson(text, "Uploaded lesson", Quota())


def _unpacked(packed: str) -> Lesson:
    """Works out an uploaded lesson. Its facts may search, so the queue runs it and keeps it."""
    raw = inflated(packed, MOST_LESSON_BYTES)
    if raw is None:
        raise LimitError(_TOO_LARGE)
    try:
        text = raw.decode()
    except UnicodeDecodeError:
        raise InputError(DAMAGED) from None
    key = ("lesson", hashlib.sha256(raw).digest())
    return heavy("Working out the lesson", partial(_parsed, text), key)


def lesson_at(place: Learn) -> Lesson:
    if place.lesson == UPLOADED:
        if not place.file:
            raise InputError("this lesson was uploaded in another browser; ask for its file")
        return _unpacked(place.file)
    files = lesson_files()
    if place.lesson not in files and is_set_name(place.lesson):
        return practice_lesson(set_named(place.lesson))
    if place.lesson not in files:
        raise InputError(f"there is no lesson {quoted(place.lesson)} on this server")
    return load_lesson(files[place.lesson])
