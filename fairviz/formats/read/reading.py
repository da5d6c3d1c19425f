"""Reading any supported file as a stream."""

import os
import warnings
from typing import Any

from fairviz.base.errors import located
from fairviz.base.files import contents_of
from fairviz.base.limits import LIBRARY, Limits
from fairviz.formats.read.doubts import UNKNOWN, DoubtError, all_answers
from fairviz.formats.read.interpreting import interpret
from fairviz.formats.read.loading import open_source
from fairviz.formats.read.options import ImportOptions, Note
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


def read_bytes(data: bytes, options: ImportOptions, limits: Limits) -> tuple[Stream, list[Note]]:
    source = open_source(data, limits, encoding=options.encoding, sheet=options.sheet)
    reading = interpret(source, options, limits)
    if reading.problem:
        raise reading.problem
    if reading.doubts or reading.stream is None:
        raise DoubtError(reading.doubts)
    return reading.stream, reading.notes


def read_file(path: str | os.PathLike[str], options: ImportOptions) -> tuple[Stream, list[Note]]:
    with located(os.fspath(path)):
        return read_bytes(contents_of(path), options, LIBRARY)


def read(path: str | os.PathLike[str], **options: Any) -> Stream:
    """Read a stream file, a table, a workbook, or PrefLib or Pabulib data.

    Whatever had to be assumed is reported as an `AssumptionWarning`. If something is in
    real doubt, one `InputError` names every doubt, and the options that settle them.

    Args:
        path: The file. Its content decides the format, not its name.
        **options: How to read it: `pick`, `transpose`, `high`, `low`, `words`, `drop`, `keep`,
            `drop_rows`, `keep_rows`, `names`, `headings`, `long`, `values`, `shuffle`, `blank`,
            `negative`, `repeats`, `layout`, `header`, `decimal`, `encoding` and `sheet`.
            docs/importing.md explains each.

    Example:
        >>> import fairviz
        >>> fairviz.write(fairviz.example("tight"), "stream.json")
        >>> fairviz.read("stream.json", pick="2-3").names
        ('Bo', 'Cleo')
    """
    try:
        stream, notes = read_file(path, ImportOptions(**options))
    except DoubtError as error:
        answers = ", ".join(f"{key}={value!r}" for key, value in all_answers(error.doubts).items())
        filling = f", with a number for each {UNKNOWN}" if repr(UNKNOWN) in answers else ""
        error.args = (f"{error}. To settle it as seems likeliest{filling}, pass {answers}",)
        raise
    for note in notes:
        warnings.warn(note.text, AssumptionWarning, stacklevel=2)
    return stream
