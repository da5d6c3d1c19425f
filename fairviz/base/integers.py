"""Arrays of whole numbers that never overflow: int64 while it is safe, Python's own beyond."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[Any]
Flags = NDArray[np.bool_]

# Leaves room to add a few such numbers before int64 ends.
_SAFE = 2**60


def largest_size(values: Integers) -> int:
    """Returns the largest absolute value."""
    return int(np.maximum.reduce(np.abs(values.ravel("K")), initial=0))


def type_for(size: int) -> type:
    return np.int64 if size < _SAFE else object


def integers(values: Sequence[Any] | Integers | int, growth: int = 1) -> Integers:
    """Makes an array wide enough for the values to grow by a factor of `growth`."""
    array = values if isinstance(values, np.ndarray) else np.array(values, dtype=object)
    return array.astype(type_for(largest_size(array) * growth), copy=False)


def times(first: Integers | int, second: Integers | int) -> Integers:
    """Returns the exact product, element by element."""
    a, b = (x if isinstance(x, np.ndarray) else integers(x) for x in (first, second))
    if a.dtype != object and b.dtype != object and largest_size(a) * largest_size(b) < _SAFE:
        return np.asarray(a * b)
    return np.asarray(a.astype(object) * b.astype(object))


def smallest_fraction(numerators: Integers, denominators: Integers) -> Integers:
    """Finds the first smallest fraction along axis 0. A zero denominator counts as infinite."""
    top = np.where(denominators == 0, 1, numerators)
    bottom = denominators
    index = np.indices(top.shape)[0]
    while len(index) > 1:
        # Neighbours play off, so the earlier one survives a tie; an odd one out goes through.
        left, right = slice(0, len(index) - 1, 2), slice(1, None, 2)
        right_wins = times(top[right], bottom[left]) < times(top[left], bottom[right])
        unpaired = slice(len(index) - len(index) % 2, None)
        top, bottom, index = (
            np.concatenate([np.where(right_wins, each[right], each[left]), each[unpaired]])
            for each in (top, bottom, index)
        )
    return np.asarray(index[0])


def to_floats(numerators: Integers, denominators: Integers) -> NDArray[np.float64]:
    """Turns fractions into floats, for drawing only. A zero denominator gives NaN."""
    defined = denominators != 0
    return np.where(
        defined, (numerators / np.where(defined, denominators, 1)).astype(float), np.nan
    )
