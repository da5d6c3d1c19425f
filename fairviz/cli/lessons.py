"""`fairviz lesson`: a lesson or a saved lecture as one HTML file."""

import sys
from argparse import Namespace
from pathlib import Path

from fairviz.base.errors import InputError, quoted


def page_path(name: str) -> Path:
    if Path(name).suffix.lower() not in (".html", ".htm"):
        raise InputError(f"a page is written to a file that ends in .html, not {quoted(name)}")
    return Path(name)


def lessons_folder(name: str) -> Path:
    if not Path(name).is_dir():
        raise InputError(f"--lessons {name} is not a folder")
    return Path(name)


def write_page(target: Path, page: str) -> None:
    try:
        target.write_text(page, encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot write {quoted(target)}: {error.strerror}") from None


def report_losses(path: Path) -> None:
    from fairviz.lessons.exported_prose import losses
    from fairviz.lessons.loading import load_lesson

    for loss in losses(load_lesson(path)):
        print(f"fairviz: lesson {path.name}: {loss}", file=sys.stderr)


def export_lesson(arguments: Namespace) -> None:
    from fairviz.lessons.exporting import exported
    from fairviz.lessons.loading import lesson_files, load_lesson

    source, target, known = Path(arguments.lesson), page_path(arguments.to), lesson_files()
    if not source.is_file() and arguments.lesson not in known:
        raise InputError(
            f"there is no file or lesson {quoted(arguments.lesson)}; the lessons are "
            + ", ".join(known)
        )
    path = source if source.is_file() else known[arguments.lesson]
    write_page(target, exported(load_lesson(path)))
    report_losses(path)
