"""What surrounds a table: titles, comments and a line of sizes above it, and remarks below."""

import re
from collections import Counter
from collections.abc import Sequence

from fairviz.importing.grid import Grid
from fairviz.importing.headers import role
from fairviz.importing.layout.roles import Lines, left_out
from fairviz.importing.values.cells import is_value

_SIZE = re.compile(r"^\w{1,12} ?= ?")


def _is_comment(row: Sequence[str], is_spaced: bool) -> bool:
    is_alone = row[0].startswith("# ") and not any(row[1:])
    return row[0].startswith("```") or (row[0] in ("#", "//", "%") if is_spaced else is_alone)


def margins(grid: Grid, is_spaced: bool) -> Lines:
    """Finds the rows outside the table. With `is_spaced`, a comment is split into many cells."""
    comments = {k for k, row in enumerate(grid.rows) if _is_comment(row, is_spaced)}
    kept = [k for k in range(len(grid.rows)) if k not in comments]
    rows = [grid.rows[k] for k in kept]
    filled = [len(row) - row.count("") for row in rows]
    counts = Counter(count for count in filled if count > 1)
    if not counts:
        return {}
    usual = max(counts, key=lambda count: (counts[count], count))

    def is_sizes(index: int) -> bool:
        """Tells whether a row gives the size, as "3 4" or "n=3 m=4" does above 3 rows of 4."""
        sizes, below = sorted(_SIZE.sub("", c) for c in rows[index] if c), len(rows) - index - 1
        return usual > 2 and sizes == sorted([str(below), str(usual)])

    def is_title(index: int) -> bool:
        row = rows[index]
        if index + 1 == len(filled):
            return False
        # It is a title only if what follows can still be a header, or another title.
        above_words = filled[index + 1] == 1 or not any(map(is_value, rows[index + 1][1:]))
        if filled[index] == 1:
            return max(filled) > 2 or above_words or not rows[index + 1][0]
        is_comment = row[0].startswith("#") and len(row[0]) > 1
        corner = rows[index + 1][0]
        full = usual if corner else max(usual, filled[index + 1])
        is_sparse = filled[index] < full - 1 or (filled[index] < full and not row[-1])
        # Headings that span several columns, as a poll's days or a form's questions do.
        if not corner and (not row[0] or filled[index] > 2):
            return False
        return is_sparse and (is_comment or above_words or not corner or role(corner) is not None)

    def is_remark(index: int) -> bool:
        # A lone name directly under the table is an agent with blank cells, not a remark.
        is_apart = grid.row_numbers[kept[index]] > grid.row_numbers[kept[index - 1]] + 1
        text = rows[index][0]
        return filled[index] == 1 and (text[:1] == "#" or ":" in text or (is_apart and " " in text))

    lines = dict.fromkeys(comments, left_out("a comment"))
    first, last = 0, len(filled) - 1
    while is_sizes(first) or is_title(first):
        lines[kept[first]] = left_out("the table's size" if is_sizes(first) else "a title")
        first += 1
    while last > first and is_remark(last):
        lines[kept[last]] = left_out("a remark below the table")
        last -= 1
    return lines
