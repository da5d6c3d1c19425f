"""Makes the files that a visitor saves, and opens lesson files. A worker can do all of this."""

import base64
import gzip
import io
import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import PurePath
from typing import Any, Self

from fairviz.base.limits import DASHBOARD
from fairviz.exporting.writing import RUN_CHUNKS, STREAM_WRITERS
from fairviz.lessons.exporting import exported
from fairviz.lessons.lectures import Lecture, is_lecture, lecture_of, lesson_text
from fairviz.lessons.loading import decoded, document_in, lesson_from, parse_lesson
from fairviz.lessons.quota import Quota
from fairviz.lessons.uploads import UPLOADED, lesson_at, packed_lesson
from fairviz.player.offline import page_showing
from fairviz.player.showing import showing
from fairviz.practice.sets import KINDS, PracticeSet
from fairviz.practice.worksheet import worksheet_page
from fairviz.scene.parts import Learn, Practice
from fairviz.scene.scene import Scene
from fairviz.server.caches import prepared
from fairviz.streams.stream import Stream

_LONGEST_FILE_NAME = 80


@dataclass(frozen=True)
class File:
    name: str
    packed: str
    """Its bytes, gzipped and in base64."""

    @classmethod
    def of(cls, name: str, data: bytes) -> Self:
        return cls.of_chunks(name, [data])

    @classmethod
    def of_chunks(cls, name: str, chunks: Iterable[bytes]) -> Self:
        """Compresses each chunk as it comes, so the whole file is never in memory."""
        packed = io.BytesIO()
        with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=1) as file:
            file.writelines(chunks)
        return cls(name, base64.b64encode(packed.getbuffer()).decode())


def file_name(name: str) -> str:
    """Removes from a name what a file system would refuse."""
    allowed = " ".join(re.sub(r'[<>:"/\\|?*\x00-\x1f]', " ", name).split())
    return allowed[:_LONGEST_FILE_NAME].strip(". ") or "stream"


def stream_file(name: str, suffix: str, stream: Stream) -> File:
    return File.of(name + suffix, STREAM_WRITERS[suffix](stream))


def run_file(name: str, suffix: str, scene: Scene) -> File:
    return File.of_chunks(name + suffix, map(str.encode, RUN_CHUNKS[suffix](scene.moment.run())))


def player_file(name: str, scene: Scene, title: str, view: dict[str, str]) -> File:
    return File.of(f"{name}.html", page_showing(showing(scene, prepared), title, view).encode())


def lecture_file(lecture: Lecture, suffix: str) -> File:
    text = lesson_text(lecture)
    DASHBOARD.check_file(len(text.encode()))
    lesson = parse_lesson(text, "", Quota())  # So that what is saved is sure to open.
    if suffix == ".html":
        text = exported(lesson, prepared, Quota())
    return File.of(file_name(lesson.title) + suffix, text.encode())


def lesson_file(place: Learn) -> File:
    lesson = lesson_at(place)
    page = exported(lesson, prepared, Quota() if place.lesson == UPLOADED else None)
    return File.of(f"{file_name(lesson.title)}.html", page.encode())


def practice_file(chosen: Practice, is_worksheet: bool) -> File:
    kinds = tuple(KINDS) if chosen.kinds is None else chosen.kinds
    practice = PracticeSet(chosen.seed, chosen.count, kinds)
    if is_worksheet:
        return File.of(f"{practice.title} worksheet.html", worksheet_page(practice).encode())
    return lesson_file(Learn(lesson=practice.name))


def opened_lesson(name: str, data: bytes) -> tuple[dict[str, Any] | str, list[str]]:
    """Reads a lecture as the browser keeps it, or any other lesson as `learn.file`, with notes."""
    text, notes = decoded(data)
    document = document_in(text, Quota())
    if not is_lecture(document):
        return packed_lesson(text), notes
    return asdict(lecture_of(lesson_from(document, PurePath(name).stem, Quota()))), notes
