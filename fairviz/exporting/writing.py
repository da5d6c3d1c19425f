"""Writes a stream or a run in the format that a file's ending names."""

import os
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

from fairviz.base.errors import InputError
from fairviz.base.files import save
from fairviz.base.wording import listed
from fairviz.exporting.csv_writer import run_csv, stream_csv
from fairviz.exporting.json_writer import dump, run_json, stream_document
from fairviz.exporting.latex import run_latex
from fairviz.player.offline import offline_page
from fairviz.runs.run import Run
from fairviz.streams.stream import Stream

STREAM_WRITERS: dict[str, Callable[[Stream], bytes]] = {
    ".json": lambda stream: dump(stream_document(stream)).encode(),
    ".csv": stream_csv,
}
RUN_CHUNKS: dict[str, Callable[[Run], Iterable[str]]] = {
    ".html": lambda run: [offline_page(run)],
    ".csv": run_csv,
    ".json": run_json,
    ".tex": lambda run: [run_latex(run)],
}
"""For each ending, what writes a run a chunk at a time, so that the whole need not be held."""


def _run_bytes(suffix: str, run: Run) -> bytes:
    return "".join(RUN_CHUNKS[suffix](run)).encode()


RUN_WRITERS: dict[str, Callable[[Run], bytes]] = {
    suffix: partial(_run_bytes, suffix) for suffix in RUN_CHUNKS
}


def write(subject: Stream | Run, path: str | os.PathLike[str]) -> None:
    """Writes a stream (.json, .csv) or a run (.html, .csv, .json, .tex).

    Args:
        subject: The stream or the run.
        path: The file to write, or to replace. Its ending chooses the format.

    Example:
        >>> import fairviz
        >>> stream = fairviz.example("tight")
        >>> fairviz.write(stream, "stream.json")
        >>> fairviz.read("stream.json") == stream
        True
    """
    target = Path(path)
    writers: dict[str, Callable[[Any], bytes]] = (
        STREAM_WRITERS if isinstance(subject, Stream) else RUN_WRITERS
    )
    if target.suffix.lower() not in writers:
        raise InputError(
            f"cannot write {target}: the endings that work are {listed(list(writers))}"
        )
    save(target, writers[target.suffix.lower()](subject))
