"""Which rows at the top of a matrix are headings, when there is more than one."""

from collections.abc import Sequence

from fairviz.importing.grid import Grid
from fairviz.importing.headers import ABOUT_GOODS, is_only, words_of
from fairviz.importing.layout.contents import Kind, is_answer, kind_of
from fairviz.importing.layout.frame import counts_up
from fairviz.importing.layout.roles import Line, Lines, Role, left_out
from fairviz.importing.values.cells import is_blank, is_number

_MOST_HEADINGS = 4
_HEADING = Line(Role.HEADING)
_UNITS = frozenset("pt pts points eur usd gbp kg g l ml pcs h min € $ £ %".split())  # noqa: SIM905


def _is_units(cells: Sequence[str]) -> bool:
    are_marked = (c.casefold() in _UNITS or c[0] + c[-1] in ("()", "[]") for c in cells)
    is_like_units = len(set(cells)) == 1 or all(are_marked)
    return is_like_units and len(cells) > 1 and kind_of(cells[0]) is not Kind.DATE


def _repeat(grid: Grid, lines: Lines) -> bool:
    """Tells whether the headings so far leave two columns with the same name."""
    tops = [grid.rows[row][1:] for row, line in lines.items() if line is _HEADING]
    names = [each for each in zip(*tops, strict=True) if any(each)]
    return len(set(names)) < len(names)


def heading_rows(grid: Grid, header: int, body: Sequence[int]) -> Lines:
    """Finds the rows of headings: the first, and those under it that hold no answers."""
    lines, above = {header: _HEADING}, grid.rows[header]
    later = [grid.rows[row] for row in body[_MOST_HEADINGS:][:20] or body[-1:]]
    answered = [c for c in range(1, grid.width) if any(is_answer(row[c]) for row in later)]
    has_names = all(Kind.TEXT in map(kind_of, row[:3]) for row in later)
    is_merged = 2 * sum(not above[c] for c in answered) > len(answered) > 2
    for row in body[:-1][: _MOST_HEADINGS - 1]:
        cells = grid.rows[row]
        filled = [cells[c] for c in answered if not is_blank(cells[c])]
        are_distinct = len(set(filled)) == len(answered)
        if len(cells) > 3 and cells[0] == "1" and counts_up(cells) and has_names:
            lines[row] = left_out("it numbers the columns")
            continue
        if is_merged and above[0] and cells[0] in ("", above[0]) and are_distinct:
            return lines | {row: _HEADING}  # Even of numbers, such as samples' codes.
        is_spanned = any(cell and not top for cell, top in zip(cells, above, strict=True))
        if not cells[0] and (is_spanned or not above[0]):
            filled = [cell for cell in cells if not is_blank(cell)]
        is_about_goods = not cells[0] or is_only(cells[0], ABOUT_GOODS)
        if 3 * sum(map(is_answer, filled)) >= len(filled):
            is_nameless = not (cells[0] or above[0]) and all(each[0] for each in later)
            if not is_nameless or not (len(lines) > 1 or _repeat(grid, lines)):
                break
            lines[row] = _HEADING if _repeat(grid, lines) else left_out("it has no name")
        elif filled[0].startswith("{"):
            lines[row] = left_out("the form's own bookkeeping")
        elif _is_units(filled) and all(above[c] for c in answered) and is_about_goods:
            lines[row] = left_out("units")
        elif words_of(cells[0]) in ((), words_of(above[0])) or (are_distinct and len(answered) > 2):
            lines[row] = _HEADING
        else:
            break
    below = [grid.rows[row][1:] for row, line in lines.items() if line is _HEADING][1:]
    if len(below) > 1 and all(map(is_number, above[1:])) and not all(below[0]):
        lines[header] = left_out("numbers above the headings")
    return lines
