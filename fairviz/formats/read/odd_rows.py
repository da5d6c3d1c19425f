"""Rows of a matrix that are not agents."""

import re
from collections.abc import Sequence

from fairviz.base.errors import quoted
from fairviz.formats.read import headers
from fairviz.formats.read.cells import is_blank
from fairviz.formats.read.contents import (
    MOST_OF_A_RATING,
    SAMPLE_SIZE,
    Kind,
    amount_in,
    is_answer,
    kind_of,
)
from fairviz.formats.read.frame import counts_up
from fairviz.formats.read.grid import Grid
from fairviz.formats.read.headers import is_only, mentions
from fairviz.formats.read.roles import Line, Lines, Role, left_out
from fairviz.formats.read.sums import Summary, subtotals, summary_of

ABOUT_THE_GOODS = "it is about the goods, by its name"
_MOST_HEADINGS, _AT_EACH_END = 4, 4
_LIMITS = frozenset({"max", "min"})
"""Alone, each is somebody's name."""
_OF_GOODS = headers.SUMMARY | headers.ABOUT_GOODS | _LIMITS
_EXAMPLE = re.compile(
    r"\W?(e\.g\.|z\. ?b\.|(example|beispiel|exemple|ejemplo|esempio|exemplo|пример)\b|(記入)?例)",
    re.IGNORECASE,
)
_UNITS = frozenset(
    [
        "pt",
        "pts",
        "points",
        "eur",
        "usd",
        "gbp",
        "kg",
        "g",
        "l",
        "ml",
        "pcs",
        "h",
        "min",
        "€",
        "$",
        "£",
        "%",
    ]
)


def _is_units(cells: Sequence[str]) -> bool:
    return len(set(cells)) == 1 < len(cells) or all(
        cell.casefold() in _UNITS or cell[0] + cell[-1] in ("()", "[]") for cell in cells
    )


def _has_names(grid: Grid, rows: Sequence[int]) -> bool:
    return all(Kind.TEXT in map(kind_of, grid.rows[row][:3]) for row in rows)


def further_headings(grid: Grid, header: int, body: Sequence[int]) -> Lines:
    """The rows right under the first heading that hold no answers where the later rows do."""
    lines: Lines = {}
    later = body[_MOST_HEADINGS:][:20] or body[-1:]
    answered = [c for c in range(1, grid.width) if any(is_answer(grid.rows[r][c]) for r in later)]
    for row in body[:-1][: _MOST_HEADINGS - 1]:
        cells, above = grid.rows[row], grid.rows[header]
        filled = [cells[c] for c in answered if not is_blank(cells[c])]
        if len(cells) > 3 and cells[0] == "1" and counts_up(cells) and _has_names(grid, later):
            lines[row] = left_out("it numbers the columns")
            continue
        is_merged = 2 * sum(not above[c] for c in answered) > len(answered) > 2
        is_under_corner = above[0] and cells[0] in ("", above[0])
        if is_merged and is_under_corner and len(set(filled)) == len(answered):
            lines[row] = Line(Role.HEADING)  # Even of numbers, such as samples' codes.
            break
        is_spanned = any(cell and not top for cell, top in zip(cells, above, strict=True))
        if not cells[0] and (is_spanned or not above[0]):
            filled = [cell for cell in cells if not is_blank(cell)]
        if 3 * sum(map(is_answer, filled)) >= len(filled):
            break
        if filled[0].startswith("{"):
            lines[row] = left_out("the form's own bookkeeping")
        elif (
            _is_units(filled)
            and all(above[c] for c in answered)
            and kind_of(filled[0]) is not Kind.DATE
            and len(filled) > 1
            and not (cells[0] and not is_only(cells[0], headers.ABOUT_GOODS))
        ):
            lines[row] = left_out("units")
        elif (
            not cells[0]
            or headers.words_of(cells[0]) == headers.words_of(above[0])
            or (len(set(filled)) == len(answered) > 2)
        ):
            lines[row] = Line(Role.HEADING)
        else:
            break
    return lines


def at_the_ends(body: Sequence[int]) -> list[int]:
    return sorted({*body[:_AT_EACH_END], *body[-_AT_EACH_END:]})


def _by_label(cells: Sequence[str], is_last: bool) -> Line | None:
    label = next((cell for cell in cells[:12] if kind_of(cell) in (Kind.TEXT, Kind.WORD)), "")
    words = headers.words_of(label)
    if is_only(label, headers.SUMMARY):
        return left_out("named as a summary", is_sure=False)
    if is_only(label, headers.ABOUT_GOODS) or (len(words) > 1 and is_only(label, _LIMITS)):
        return left_out(ABOUT_THE_GOODS)
    # Unlike Ann Price, or Max.
    if len(words) > 1 and not label.istitle() and mentions(label, _OF_GOODS):
        return left_out(ABOUT_THE_GOODS, is_sure=False)
    if _EXAMPLE.match(label):
        return left_out("an example, by its name", is_sure=False)
    if is_last and not cells[0] and all(kind_of(c) in (Kind.NUMBER, Kind.BLANK) for c in cells):
        return left_out("only numbers, with no name", is_sure=False)
    return None


def _unlike_names(grid: Grid, body: Sequence[int]) -> Lines:
    """A phrase at either end of a list of people, in whatever language."""
    labels = [grid.rows[row][0] for row in at_the_ends(body)]
    if len(body) < 6 or not all(" " in each and each.istitle() for each in labels[1:-1]):
        return {}
    ends = {body[0]: labels[0], body[-1]: labels[-1]}
    return {
        row: left_out("its name is not like the others", is_sure=False)
        for row, label in ends.items()
        if label[:1].isupper() and (label.split()[-1].islower() or label.isalpha())
    }


def by_label(grid: Grid, body: Sequence[int]) -> Lines:
    """Found before the columns are, so that a total's cells do not mislead."""
    has_names = bool(body) and kind_of(grid.rows[body[0]][0]) is Kind.TEXT
    found = {
        row: _by_label(grid.rows[row], has_names and row == body[-1]) for row in at_the_ends(body)
    }
    lines = _unlike_names(grid, body) | {row: line for row, line in found.items() if line}
    return lines if len(lines) < len(body) else {}


def _is_off_scale(own: Sequence[str], others: Sequence[Sequence[str]]) -> bool:
    """Numbers beside rows of words or of just two values, or far above rows of ratings."""
    numbers = sorted({each for each in map(amount_in, own) if each is not None})
    if len(others) < 2 or len(own) < 2 or None in map(amount_in, own):
        return False
    theirs = {amount_in(text) for row in others for text in row if not is_blank(text)}
    top = max((each for each in theirs if each is not None), default=None)
    if top is None:
        return bool(theirs)
    is_varied = len(numbers) > 2 and len(others) > 2
    if is_varied and len(theirs) == 2 and 2 * len(set(numbers) - theirs) > len(numbers):
        return True
    return is_varied and top <= MOST_OF_A_RATING and top < numbers[0] and 2 * top < numbers[-1]


def _has_digits(rows: Sequence[Sequence[str]]) -> bool:
    return any(text[:1].isdigit() for row in rows for text in row)


def by_contents(cells: dict[int, list[str]], labelled: Lines, nameless: set[int]) -> Lines:
    """`cells` has the goods' cells of each row that may be an agent, the labelled ones too."""
    lines = dict.fromkeys(subtotals(cells), left_out("the sum of the rows above it"))
    plain = [row for row in cells if row not in labelled and row not in lines]
    for row in dict.fromkeys([*labelled, *plain[-1:], *plain[:1]]):
        if row in lines:
            continue
        others = [cells[other] for other in plain if other != row and other not in lines]
        found = summary_of(cells[row], others, is_named=row in labelled or row in nameless)
        if found is not Summary.NONE:
            lines[row] = left_out(f"the {found.word} of the others", is_sure=found.is_sure)
        elif row in labelled:
            is_tally = _has_digits([cells[row]]) and not _has_digits(others)
            lines[row] = left_out(labelled[row].reason) if is_tally else labelled[row]
        elif _is_off_scale(cells[row], others[:SAMPLE_SIZE]):
            lines[row] = left_out("off the scale of the others", is_sure=False)
    last = list(cells)[-_AT_EACH_END:] if len(cells) > _AT_EACH_END else []
    later = [row for row in last if any(each in lines and each < row for each in last)]
    if 2 * len(later) < len(cells) - 1:
        lines = dict.fromkeys(later, left_out("it follows a summary", is_sure=False)) | lines
    return lines


def _is_remark(filled: Sequence[str], width: int) -> bool:
    """One text in place of answers, such as "absent". Other text may be answers in new words."""
    is_placed_so = 2 * len(filled) < width or len(filled) == width > 2
    return len(set(filled)) == 1 and is_placed_so and not is_answer(filled[0])


def unanswered(
    cells: dict[int, list[str]], nameless: set[int], *, may_hold_remarks: bool, may_doubt: bool
) -> Lines:
    """`cells` has the cells for answers, of each row that is still taken for an agent."""
    filled = {row: [text for text in own if not is_blank(text)] for row, own in cells.items()}
    silent = {row: "no answers" for row, own in cells.items() if own and not filled[row]}
    lines = {row: left_out("no name, and no answers") for row in silent if row in nameless}
    if may_hold_remarks:
        remarks = {row: own[0] for row, own in filled.items() if _is_remark(own, len(cells[row]))}
        in_use = {text for row, own in filled.items() if row not in remarks for text in own}
        silent |= {
            row: f"only {quoted(text)} in place of answers"
            for row, text in remarks.items()
            if text not in in_use
        }
    others = [row for row in cells if row not in silent]
    # Where the others left nothing blank, a row with only a name may head a section.
    if may_doubt and others and all(len(filled[row]) == len(cells[row]) for row in others):
        return {row: left_out(why, is_sure=False) for row, why in silent.items()} | lines
    return lines
