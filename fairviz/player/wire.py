"""Writes a payload as text to send: JSON, followed by its arrays as bytes.

web/player/data/wire.ts reads it.
The whole is gzipped and in base64, so it is small, and safe inside a script element.
"""

import base64
import gzip
import io
import json
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fairviz.base.compressed_list import CompressedList
from fairviz.base.integers import largest_size
from fairviz.base.texts import Choice, Counts, Figures, Template

# Below this, JavaScript's numbers hold both a value and the difference of two exactly.
_SAFE_IN_JAVASCRIPT = 2**52
_WIDTHS = (("i1", 2**7), ("i2", 2**15), ("i4", 2**31), ("f8", 2 * _SAFE_IN_JAVASCRIPT))
_ALIGNMENT = 8


class _Encoder:
    """Turns what JSON lacks into what it has. An array becomes a reference to its bytes."""

    def __init__(self) -> None:
        self.offsets: dict[bytes, int] = {}
        self.length = 0

    def __call__(self, value: object) -> Any:
        if isinstance(value, np.ndarray):
            return self._array(value)
        if isinstance(value, Choice | Template | Counts | Figures):
            return vars(value)
        if isinstance(value, np.generic):
            return value.item()
        if isinstance(value, Fraction):
            return float(value)
        raise TypeError(f"the player cannot show a {type(value).__name__}")

    def _array(self, array: NDArray[Any]) -> Any:
        rows = array if array.ndim == 2 else array[None]
        if rows.dtype.kind == "f":
            return self._stored(rows, "f4")
        if largest_size(rows) >= _SAFE_IN_JAVASCRIPT:
            return [list(map(str, row)) for row in rows.tolist()]
        # Most arrays are running totals, whose rises are narrow and compress well.
        rises = rows.astype(np.int64, order="C")
        rises[:, 1:] -= rises[:, :-1]
        largest = largest_size(rises)
        return self._stored(rises, next(kind for kind, limit in _WIDTHS if largest < limit))

    def _stored(self, rows: NDArray[Any], kind: str) -> dict[str, Any]:
        data = rows.astype(f"<{kind}").tobytes()
        data += bytes(-len(data) % _ALIGNMENT)
        if data not in self.offsets:
            self.offsets[data] = self.length
            self.length += len(data)
        return {"kind": kind, "offset": self.offsets[data], "shape": rows.shape}


def _object_chunks(
    entries: Iterable[tuple[Any, Any]], encode: Callable[[Any], str]
) -> Iterator[str]:
    """Writes a JSON object one entry at a time, and a compressed list one block at a time."""
    yield "{"
    comma = ""
    for key, value in entries:
        yield f"{comma}{encode(str(key))}:"
        if isinstance(value, dict):
            yield from _object_chunks(value.items(), encode)
        elif isinstance(value, CompressedList):
            yield "["
            for number, block in enumerate(value.blocks()):
                yield "," * bool(number) + encode(block)[1:-1]
            yield "]"
        else:
            yield encode(value)
        comma = ","
        del value
    yield "}"


def to_wire(parts: Iterable[tuple[str, Any]]) -> str:
    """Writes a payload, given as its keys and values, and holds on to no part once it is written.

    Arrays have one or two dimensions. Those of floats are for drawing, and lose precision.
    """
    arrays, packed = _Encoder(), io.BytesIO()
    encoder = json.JSONEncoder(default=arrays, separators=(",", ":"), check_circular=False)
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=1, mtime=0) as file:
        head = io.TextIOWrapper(file, "ascii", newline="")
        head.writelines(_object_chunks(parts, encoder.encode))
        head.detach()
        # Spaces before the line break align the arrays, so that they can be read where they lie.
        file.write(b" " * (-(file.tell() + 1) % _ALIGNMENT) + b"\n")
        file.writelines(arrays.offsets)
    return base64.b64encode(packed.getbuffer()).decode()
