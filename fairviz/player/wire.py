"""A payload as text to send: JSON, followed by its arrays as bytes.

web/player/data/wire.ts reads it.
The whole is gzipped and in base64, so it is small, and safe inside a script element.
"""

import base64
import gzip
import io
import json
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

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


def to_wire(parts: Iterable[tuple[str, Any]], *, is_long: bool) -> str:
    """Writes a payload, given as its keys and values, and holds on to no part once it is written.

    Arrays have one or two dimensions. Those of floats are for drawing, and lose precision.
    A long payload is written in small pieces, which is slower but takes far less memory.
    """
    arrays, packed = _Encoder(), io.BytesIO()
    encoder = json.JSONEncoder(default=arrays, separators=(",", ":"), check_circular=False)
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=1, mtime=0) as file:
        head, opening = io.TextIOWrapper(file, "ascii", newline=""), "{"
        for key, value in parts:
            head.write(f'{opening}"{key}":')
            head.writelines(encoder.iterencode(value) if is_long else [encoder.encode(value)])
            opening = ","
            del value
        head.write("}")
        head.detach()
        # Spaces before the line break align the arrays, so that they can be read where they lie.
        file.write(b" " * (-(file.tell() + 1) % _ALIGNMENT) + b"\n")
        file.writelines(arrays.offsets)
    return base64.b64encode(packed.getvalue()).decode()
