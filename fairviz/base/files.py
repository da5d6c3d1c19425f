"""Reading and writing a file that a user names, with a plain message if that fails."""

import os
from pathlib import Path

from fairviz.base.errors import InputError
from fairviz.base.limits import LIBRARY


def contents_of(path: str | os.PathLike[str]) -> bytes:
    """Reads a file's bytes. The caller puts the file's name in front of any error."""
    try:
        with open(path, "rb") as file:
            LIBRARY.check_file(os.fstat(file.fileno()).st_size)
            data = file.read(LIBRARY.file_bytes + 1)
    except OSError as error:
        raise InputError((error.strerror or "cannot read it").lower()) from None
    LIBRARY.check_file(len(data))  # A pipe has no size beforehand.
    return data


def save(target: Path, data: bytes) -> None:
    try:
        target.write_bytes(data)
    except OSError as error:
        reason = (error.strerror or "it failed").lower()
        raise InputError(f"cannot write {target}: {reason}") from None
