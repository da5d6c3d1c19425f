"""A matrix's frame: whether its first row and column hold names, and which way round it is."""

import re
from collections.abc import Sequence
from itertools import pairwise
from math import nan

from fairviz.importing.grid import Grid
from fairviz.importing.headers import NAME, declared_columns, mentions, role, stem
from fairviz.importing.layout.contents import is_answer
from fairviz.importing.values.cells import is_blank, is_number, is_value

_WHOLE = re.compile(r"[0-9]{1,12}(\.0)?")
# On the quarter hour, unlike the moment at which a form was sent.
_TIME_SLOT = re.compile(r"(?<![0-9:])[0-9]{1,2}:(00|15|30|45)(?![0-9:])")


def lacks_corner(grid: Grid) -> bool:
    """Tells whether the header is one cell short at the left, as R writes it."""
    header, body = grid.rows[0], grid.rows[1:]
    if not (body and header[0] and not header[-1] and all(row[-1] for row in body)):
        return False
    is_named = is_corner(header[0]) or mentions(header[0], NAME) or is_value(header[0])
    is_cut = grid.row_numbers[0] in grid.short_rows and not all_values(header)
    return not is_named and (is_cut or stem(header[0]) == stem(header[1]))


def counts_up(labels: Sequence[str]) -> bool:
    """Tells whether labels run like 1, 2, 3, which makes them likelier names than values."""
    numbers = (float(each) if _WHOLE.fullmatch(each) else nan for each in labels)
    return len(labels) > 2 and all(b == a + 1 for a, b in pairwise(numbers))


def all_values(cells: Sequence[str]) -> bool:
    return all(is_value(cell) or is_blank(cell) for cell in set(cells))


def is_corner(text: str) -> bool:
    has_slash = not is_value(text) and ("/" in text or "\\" in text)
    return not text or role(text) is not None or has_slash


def has_header(grid: Grid) -> bool:
    corner, *headings = grid.rows[0]
    if not headings or is_corner(corner) or not all_values(headings) or counts_up(headings):
        return True
    # A word above a column of numbers is a heading.
    return not is_value(corner) and len(grid.rows) > 1 and all_values(grid.column(0)[1:])


def has_labels(grid: Grid, has_header: bool) -> bool:
    corner, labels = grid.rows[0][0], grid.column(0)[has_header:]
    values = {cell for row in grid.rows[1:] for cell in row[1:]}
    if not all_values(labels):
        is_scale = all(map(is_answer, set(labels))) and values & set(labels)
        return is_corner(corner) or not is_scale
    if not has_header:
        return False
    if is_corner(corner) or counts_up(labels):
        return True
    if grid.width == 1 or stem(corner) == stem(grid.rows[0][1]) or len(set(labels)) < len(labels):
        return False
    # Numbers that identify agents rarely turn up again as values.
    return not (values & set(labels)) and all(map(is_number, labels))


def _role_of_series(names: Sequence[str]) -> str | None:
    """Finds the role that a series of names shows, such as "Consumer 1" and "Consumer 2"."""
    stems = {stem(name) for name in names}
    return role(stems.pop()) if len(stems) == 1 and len(names) > 1 else None


def agents_are_columns(grid: Grid, has_corner: bool) -> tuple[bool, bool]:
    """Returns the likelier orientation, and whether the table settles it."""
    if not has_corner:
        return False, False
    (corner, *headings), labels = grid.rows[0], grid.column(0)[1:]
    if declared_columns(headings):
        return False, True
    if len(declared_columns(labels)) == 2:
        return True, True
    if role(corner) in ("agent", "good"):
        return role(corner) == "good", True
    slots = {label for label in labels if _TIME_SLOT.search(label)}
    if len(slots) >= max(3, len(labels) - 1):
        return True, False
    across, down = _role_of_series(headings), _role_of_series(labels)
    return across != "good" and down != "agent" and (across == "agent" or down == "good"), False
