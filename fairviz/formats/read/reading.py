"""Reading any supported file as a stream."""

import os
import warnings
from typing import Any

from fairviz.base.errors import InputError, located
from fairviz.base.limits import LIBRARY, Limits
from fairviz.formats.read.loading import load_table
from fairviz.formats.read.options import ImportOptions, Note
from fairviz.formats.read.selection import select
from fairviz.formats.read.values import ValueReader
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
    table = load_table(data, options, limits)
    reader = ValueReader(table, select(table, options, limits), options)
    return reader.stream(), [*table.notes, *reader.notes]


def read_file(path: str | os.PathLike[str], options: ImportOptions) -> tuple[Stream, list[Note]]:
    try:
        with located(os.fspath(path)), open(path, "rb") as file:
            LIBRARY.check_file(os.fstat(file.fileno()).st_size)
            return read_bytes(file.read(LIBRARY.file_bytes + 1), options, LIBRARY)
    except OSError as error:
        raise InputError(
            f"{os.fspath(path)}: {(error.strerror or 'cannot read it').lower()}"
        ) from None


def read(path: str | os.PathLike[str], **options: Any) -> Stream:
    """Read a stream file, a table or PrefLib data.

    Whatever had to be assumed is reported as an `AssumptionWarning`.

    Args:
        path: The file. Its content decides the format, not its name.
        **options: How to read it: `pick`, `transpose`, `high`, `low`, `words`, `drop`, `shuffle`,
            `blank`, `negative`, `repeats`, `layout`, `header`, `decimal`, `encoding` and `sheet`.
            docs/formats.md explains each.

    Example:
        >>> import fairviz
        >>> fairviz.write(fairviz.example("tight"), "stream.json")
        >>> fairviz.read("stream.json", pick="2-3").names
        ('Bo', 'Cleo')
    """
    stream, notes = read_file(path, ImportOptions(**options))
    for note in notes:
        warnings.warn(note.text, AssumptionWarning, stacklevel=2)
    return stream
