"""Writes the site into a folder, and leaves alone whatever else is there."""

from contextlib import suppress
from pathlib import Path

import msgspec

from fairviz.base.errors import InputError
from fairviz.publishing.foresight import foresight_pages
from fairviz.publishing.gallery import gallery_pages
from fairviz.publishing.games import home_page
from fairviz.publishing.learning import learning_pages
from fairviz.publishing.links import Links
from fairviz.publishing.pages import assets, html_of

RECORD = "fairviz-site.json"
_FORMAT, _VERSION = "fairviz-site", 1


class Record(msgspec.Struct):
    """Lists what was written, so that the next time may replace or remove only that."""

    format: str
    version: int
    files: list[str] = []


def site_files(links: Links, lessons: Path | None = None) -> dict[str, bytes]:
    pages = [home_page(), *learning_pages(lessons), *gallery_pages(), *foresight_pages()]
    return {page.path: html_of(page, links).encode() for page in pages} | assets()


def _written_before(folder: Path) -> set[str]:
    path = folder / RECORD
    if not path.is_file():
        return set()
    try:
        record = msgspec.json.decode(path.read_bytes().removeprefix(b"\xef\xbb\xbf"), type=Record)
    except (msgspec.DecodeError, UnicodeDecodeError):
        record = None
    if record is None or record.format != _FORMAT or "\0" in "".join(record.files):
        raise InputError(f"{path} is damaged; write the site into an empty folder")
    if record.version > _VERSION:
        raise InputError(f"a later fairviz wrote {folder}; choose an empty folder")
    top = folder.resolve()
    return {name for name in record.files if top in (folder / name).resolve().parents}


def _record(folder: Path, names: set[str]) -> None:
    record = msgspec.json.encode(Record(_FORMAT, _VERSION, sorted(names)))
    (folder / RECORD).write_bytes(msgspec.json.format(record) + b"\n")


def _write(folder: Path, files: dict[str, bytes]) -> None:
    earlier = _written_before(folder)
    for name in files:
        if name not in earlier and (folder / name).exists():
            raise InputError(
                f"the site would replace {folder / name}, which fairviz did not write; "
                "move that, or choose another folder"
            )
    folder.mkdir(parents=True, exist_ok=True)
    # The record comes first, so that a run that is cut short can be made again.
    _record(folder, earlier | files.keys())
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    for name in earlier - files.keys():
        (folder / name).unlink(missing_ok=True)
        with suppress(OSError):
            (folder / name).parent.rmdir()
    _record(folder, set(files))


def write_site(folder: Path, links: Links, lessons: Path | None = None) -> int:
    """Writes the site, with the lessons in the folder `lessons` too. Returns the number of pages.

    Everything is worked out first, so a faulty lesson leaves an earlier site as it was.
    """
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, and a site needs a folder")
    files = site_files(links, lessons)
    try:
        _write(folder, files)
    except OSError as error:
        place = error.filename or folder
        raise InputError(f"cannot write {place}: {error.strerror}") from None
    return sum(name.endswith(".html") for name in files)
