"""Rows of a matrix that are not agents. docs/importing.md lists these rules."""

from collections import Counter
from collections.abc import Sequence

from fairviz.base.errors import quoted
from fairviz.importing import headers
from fairviz.importing.grid import Grid
from fairviz.importing.headers import is_only, mentions, words_of
from fairviz.importing.layout.contents import SAMPLE_SIZE, Column, Kind, is_answer, kind_of
from fairviz.importing.layout.outliers import has_digits, outliers
from fairviz.importing.layout.roles import Line, Lines, left_out, suspected
from fairviz.importing.layout.sums import as_summary, is_headed_as_one, subtotals
from fairviz.importing.options import ImportOptions

ABOUT_THE_GOODS = left_out("it is about the goods, by its name")
_MAYBE_ABOUT_THE_GOODS = suspected("its name may be about the goods")
_MAYBE_A_SUMMARY = suspected("its name may be that of a summary")
_AT_EACH_END = 4
_ALSO_NAMES = frozenset({"max", "min", "price", "stock", "preis"})


def _label(cells: Sequence[str]) -> str:
    return next((cell for cell in cells[:12] if kind_of(cell) in (Kind.TEXT, Kind.WORD)), "")


def _by_label(label: str) -> Line | None:
    words = words_of(label)
    if is_only(label, headers.SUMMARY):
        return _MAYBE_A_SUMMARY
    is_phrase = len(words) > 1 and label.split()[-1].islower()
    if is_only(label, headers.ABOUT_GOODS):
        could_be_a_name = not is_phrase and all(w in _ALSO_NAMES or len(w) < 3 for w in words)
        return _MAYBE_ABOUT_THE_GOODS if could_be_a_name else ABOUT_THE_GOODS
    is_telling = is_phrase and mentions(label, headers.SUMMARY | headers.ABOUT_GOODS)
    return _MAYBE_ABOUT_THE_GOODS if is_telling else None


def by_label(grid: Grid, body: Sequence[int]) -> Lines:
    """Judges the rows at each end by their names, before a total's cells can mislead."""
    labels = {row: _label(grid.rows[row]) for row in (*body[:_AT_EACH_END], *body[-_AT_EACH_END:])}
    starts = Counter(words_of(label)[:1] for label in labels.values())
    lines = {
        row: line
        for row, label in labels.items()
        if (line := _by_label(label)) and 2 * starts[words_of(label)[:1]] <= len(labels)
    }
    others = [grid.rows[row] for row in labels if row not in lines]
    asked = [c for c, cells in enumerate(zip(*others, strict=True)) if all(cells)]
    asked = [c for c in asked if not is_answer(others[0][c])]
    for row, line in lines.items():  # A person would have a time or an address, as others do.
        if line is _MAYBE_ABOUT_THE_GOODS and not all(grid.rows[row][c] for c in asked):
            lines[row] = ABOUT_THE_GOODS
    if body and _label(grid.rows[body[0]][:1]) and not (grid.rows[body[-1]][0] or labels[body[-1]]):
        lines[body[-1]] = _MAYBE_A_SUMMARY
    return lines if len(lines) < len(body) else {}


def _without_answers(rows: dict[int, Column], options: ImportOptions) -> Lines:
    """Finds rows that only head a section, or hold a remark such as "absent"."""
    silent = [row for row in rows.values() if not any(map(is_answer, row.filled))]
    empty = [row.index for row in silent if row.headings == [""] and not row.filled]
    lines = dict.fromkeys(empty, left_out("no name, and no answers"))
    others = [row for row in rows.values() if row.holds_answers] if silent else []
    if len(others) < len(silent) or options.words or options.pick:
        return lines
    in_use = {text for row in others for text in row.distinct}
    are_full = options.blank is None and all(row.is_full for row in others)
    for row in silent:
        is_remark = len(row.distinct) == 1 and len(row.filled) in (1, len(row.texts))
        is_odd = (is_remark or has_digits(row)) and in_use.isdisjoint(row.distinct)
        if is_odd or (are_full and not row.filled):
            why = f"{quoted(row.filled[0])} is no answer" if row.filled else "no answers"
            lines.setdefault(row.index, left_out(why, is_sure=False))
    return lines


def by_contents(
    rows: dict[int, Column], chosen: list[Column], labelled: Lines, options: ImportOptions
) -> Lines:
    """Judges by their cells the `rows` that may be agents.

    Those that the user has `chosen` to keep or drop may still count towards a total.
    """
    sections = subtotals({k: row.texts for k, row in rows.items()})
    is_one_name = len({rows[k].heading for k in sections}) == 1
    sections = [k for k in sections if is_one_name or is_headed_as_one(rows[k])]
    lines = dict.fromkeys(sections, left_out("the sum of the rows above it"))
    apart = {k for k, line in labelled.items() if line is not _MAYBE_ABOUT_THE_GOODS} | {*sections}
    plain = [row for k, row in rows.items() if k not in apart]
    for row in dict.fromkeys([*(rows[k] for k in labelled), *plain[-1:], *plain[:1]]):
        gone = {k for k, line in lines.items() if line is not _MAYBE_ABOUT_THE_GOODS}
        others = [each for each in plain if each is not row and each.index not in gone]
        sample, label = others[:SAMPLE_SIZE], labelled.get(row.index)
        unlike = outliers([row, *sample]).get(row.index) if len(row.distinct) > 2 else None
        is_tally = bool(sample) and has_digits(row) and not any(map(has_digits, sample))
        if line := as_summary(row, others) or as_summary(row, [*others, *chosen] if chosen else []):
            line = (
                left_out(line.reason.removeprefix("it is ")) if label is _MAYBE_A_SUMMARY else line
            )
        elif label and (is_tally or unlike):
            line = left_out("by its name and its numbers, it is about the goods")
        elif row.headings == [""] and (label or all(c.kind is not row.kind for c in sample)):
            line = left_out("it has no name", is_sure=False) if row.filled and sample else None
        else:
            line = label or unlike
        lines = {row.index: line} | lines if line else lines
    return _without_answers({k: rows[k] for k in rows if k not in lines}, options) | lines
