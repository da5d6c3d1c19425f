"""Reading any supported file as a stream."""

import os
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from fairviz.base.errors import InputError, located
from fairviz.base.files import contents_of
from fairviz.base.limits import LIBRARY, Limits
from fairviz.importing.doubts import UNKNOWN, DoubtError, all_answers
from fairviz.importing.files.loading import open_source
from fairviz.importing.interpreting import Reading, interpret
from fairviz.importing.options import ImportOptions, Note
from fairviz.streams.stream import Stream


class AssumptionWarning(UserWarning):
    """Something that `read` had to assume about a file.

    Example:
        >>> import fairviz, pathlib, warnings
        >>> _ = pathlib.Path("bare.csv").write_text("agent,tea,jam\\nAda,5,1")
        >>> with warnings.catch_warnings(record=True, action="always") as notes:
        ...     stream = fairviz.read("bare.csv")
        >>> {note.category.__name__ for note in notes}
        {'AssumptionWarning'}
    """


def _checked(reading: Reading) -> Stream:
    if reading.problem:
        raise reading.problem
    if reading.doubts or reading.stream is None:
        raise DoubtError(reading.doubts)
    return reading.stream


def _interpreted(data: bytes, options: ImportOptions, limits: Limits) -> Reading:
    source = open_source(data, limits, encoding=options.encoding, sheet=options.sheet)
    return interpret(source, options, limits)


def read_bytes(data: bytes, options: ImportOptions, limits: Limits) -> tuple[Stream, list[Note]]:
    reading = _interpreted(data, options, limits)
    return _checked(reading), reading.notes


@contextmanager
def showing(reading: Reading) -> Iterator[None]:
    """Put what was read in front of any `InputError` raised inside."""
    try:
        yield
    except InputError as error:
        if reading.table:
            verb = "as suggested below, it would read" if reading.doubts else "read"
            parts = [f"{verb} {reading.headline}"]
            parts += [note.text for note in reading.notes if note.is_omission or note.suspicion]
            error.args = (f"{'; '.join(parts)}. {error}",)
        raise


def read_file(path: str | os.PathLike[str], options: ImportOptions) -> tuple[Stream, Reading]:
    with located(os.fspath(path)):
        reading = _interpreted(contents_of(path), options, LIBRARY)
    with showing(reading), located(os.fspath(path)):
        return _checked(reading), reading


def _keywords(options: Mapping[str, Any]) -> str:
    return ", ".join(f"{key}={value!r}" for key, value in options.items())


def read(path: str | os.PathLike[str], **options: Any) -> Stream:
    """Reads a stream file, a table, a workbook, or PrefLib or Pabulib data.

    Whatever had to be assumed is reported as an `AssumptionWarning`. If something is in
    real doubt, one `InputError` names every doubt, and the options that settle them.

    Args:
        path: The file. Its content decides the format, not its name.
        **options: How to read it: `literal`, `pick`, `transpose`, `high`, `low`, `words`, `drop`,
            `keep`, `drop_rows`, `keep_rows`, `names`, `headings`, `long`, `indent`, `form`,
            `values`, `shuffle`, `blank`, `negative`, `repeats`, `layout`, `header`, `decimal`,
            `encoding` and `sheet`. The manual's page on importing explains each.

    Example:
        >>> import fairviz
        >>> fairviz.write(fairviz.example("tight"), "stream.json")
        >>> fairviz.read("stream.json", pick="2-3").names
        ('Bo', 'Cleo')
    """
    try:
        stream, reading = read_file(path, ImportOptions(**options))
    except DoubtError as error:
        answers = _keywords(all_answers(error.doubts))
        filling = f", with a number for each {UNKNOWN}" if repr(UNKNOWN) in answers else ""
        error.args = (f"{error}. To settle it as seems likeliest{filling}, pass {answers}",)
        raise
    for note in reading.notes:
        advice = f"; to change that, pass {_keywords(note.suspicion)}" if note.suspicion else ""
        warnings.warn(note.text + advice, AssumptionWarning, stacklevel=2)
    return stream
