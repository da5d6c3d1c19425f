"""An uploaded lesson travels in the scene, as `learn.file`, so that the server stores nothing."""

import base64
import zlib
from functools import lru_cache

from fairviz.base.errors import InputError, quoted
from fairviz.formats.packing import DAMAGED
from fairviz.lessons.allowance import MOST_LESSON_BYTES, Allowance
from fairviz.lessons.loading import Lesson, lesson_files, load_lesson, parse_lesson
from fairviz.runs.scene_parts import Learn

UPLOADED = "~"
"""The `learn.lesson` that stands for `learn.file`."""


def packed_lesson(text: str) -> str:
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


@lru_cache(maxsize=4)
def _unpacked(packed: str) -> Lesson:
    inflater = zlib.decompressobj()
    try:
        text = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), MOST_LESSON_BYTES + 1)
        if not inflater.eof:
            raise ValueError
        source = text.decode()
    except (ValueError, zlib.error):
        raise InputError(DAMAGED) from None
    return parse_lesson(source, "Uploaded lesson", Allowance())


def lesson_at(place: Learn) -> Lesson:
    if place.lesson == UPLOADED:
        if not place.file:
            raise InputError("this lesson was uploaded in another browser; ask for its file")
        return _unpacked(place.file)
    files = lesson_files()
    if place.lesson not in files:
        raise InputError(f"there is no lesson {quoted(place.lesson)} on this server")
    return load_lesson(files[place.lesson])
