"""Turns a practice set into a lesson, so that links, progress, rooms and export come with it."""

from functools import lru_cache

from fairviz.lessons.loading import Lesson, lesson_from
from fairviz.practice.documents import lesson_document
from fairviz.practice.sets import PracticeSet


@lru_cache(maxsize=128)
def practice_lesson(practice: PracticeSet) -> Lesson:
    return lesson_from(lesson_document(practice), practice.name, None)
