"""Columns of a matrix that are not goods. docs/importing.md lists these rules."""

from collections import Counter
from collections.abc import Sequence

from fairviz.importing import headers
from fairviz.importing.headers import is_only, mentions, stem, words_of
from fairviz.importing.layout.contents import Column, Kind
from fairviz.importing.layout.forms import other_questions
from fairviz.importing.layout.frame import counts_up, is_corner
from fairviz.importing.layout.outliers import LEAST_PHONE_NUMBER, outliers
from fairviz.importing.layout.roles import Line, Lines, Plan, left_out, suspected
from fairviz.importing.layout.sums import as_summary, is_headed_as_one
from fairviz.importing.values.cells import UNSAVED, is_value

_NO_VALUES = {Kind.DATE: "dates or times", Kind.ADDRESS: "e-mail addresses", Kind.TEXT: "text"}
_OF_A_FORM = headers.NAME | {"time", "date", "email", "address", "department", "institution"}
_IDENTIFIER = left_out("an identifying number")


def by_kind(column: Column, goods: Sequence[Column], has_gaps: bool) -> Line | None:
    """Leaves out a column with no answers, unless `has_gaps` makes its blanks answers."""
    is_remarks = mentions(column.heading, headers.REMARKS)
    if column.kind is Kind.BLANK:
        is_about = is_remarks or _by_heading(column) or mentions(column.heading, _OF_A_FORM)
        is_after = bool(goods) and column.index >= goods[0].index - 1
        is_good = has_gaps and is_after and column.heading and not is_about
        return None if is_good else left_out("empty")
    is_among = bool(goods) and goods[0].index < column.index < goods[-1].index
    if column.kind is Kind.TEXT and is_among and not is_remarks:
        is_prose = any(" " in text for text in column.distinct) or not column.is_full
        return left_out("text among the goods", is_sure=is_prose)
    return left_out(_NO_VALUES[column.kind])


def _by_heading(column: Column, odd: Line | None = None) -> Line | None:
    """Judges a column by its heading. One that a good could have needs its cells' support."""
    heading = column.heading
    is_tally = heading[:2] in ("n-", "n_") and is_only(heading, frozenset("n"))
    if is_tally or any(is_only(each, headers.BOOKKEEPING) for each in column.headings):
        return left_out("the form's own bookkeeping")
    if column.kind is not Kind.WORD and headers.identifies(heading):
        if len(words_of(heading)) > 1 or column.is_unique:
            return _IDENTIFIER
    elif is_only(heading, headers.SUMMARY) and column.distinct == {UNSAVED}:
        return left_out("a summary that was never calculated")
    elif is_only(heading, headers.REMARKS) and not column.amounts:
        return left_out("remarks") if odd or not all(map(is_value, column.texts)) else None
    if not any(map(headers.is_about_agent, column.headings)):
        return None
    is_outlier = odd and odd.is_suspicion and not odd.is_doubt
    if column.holds_identifiers and (is_outlier or column.amounts[0] >= LEAST_PHONE_NUMBER):
        return _IDENTIFIER
    return suspected("its heading may be about the agents")


def _summaries(columns: Sequence[Column]) -> Lines:
    """Finds sums and means among the columns headed as one, and those at the ends."""
    headed = [each for each in columns if is_headed_as_one(each)]
    plain, lines = [each for each in columns if each not in headed], Lines()
    for column in dict.fromkeys([*headed, *plain[-3:], *plain[:1]]):
        others = [each for each in plain if each is not column and each.index not in lines]
        before = [each for each in others if each.index < column.index]
        if line := as_summary(column, others) or as_summary(column, before):
            lines[column.index] = line
        elif is_only(column.heading, headers.SUMMARY):
            lines[column.index] = suspected("its heading may be that of a summary")
    return lines


def _before_names(column: Column, is_outlier: bool) -> Line:
    is_label = is_corner(column.heading) or any(map(headers.is_about_agent, column.headings))
    is_sure = is_label or is_outlier or column.heading == "#" or counts_up(column.filled)
    return (left_out if is_sure else suspected)("it comes before the names")


def among_answers(plan: Plan, columns: Sequence[Column], chosen: Sequence[Column]) -> Lines:
    """Judges the columns that hold answers. Each test sees only what the earlier ones left."""
    series = Counter(stem(each.heading) for each in columns if each.heading[-1:].isdigit())
    if len(columns) in series.values():
        return {}
    unlike, names_at = outliers(columns), min(plan.name_order, default=-1)
    lines = {c.index: line for c in columns if (line := _by_heading(c, unlike.get(c.index)))}
    if len(lines) == len(columns) and all(line.is_suspicion for line in lines.values()):
        return {}
    if any(each.index > names_at and each.index not in lines for each in columns):
        early = [each for each in columns if each.index < names_at]
        lines |= {each.index: _before_names(each, each.index in unlike) for each in early}
    # A good counts towards a total even if it is suspected, or the user has dropped it.
    whole = [c for c in columns if c.index not in lines or lines[c.index].is_suspicion]
    for parts in (whole, [*whole, *chosen]) if chosen else (whole,):
        lines |= {k: line for k, line in _summaries(parts).items() if not line.is_suspicion}
    lines = {k: odd for k, odd in unlike.items() if odd.is_suspicion and not odd.is_doubt} | lines
    for test in (_summaries, *[other_questions] * plan.is_form, outliers):
        lines |= test([each for each in columns if each.index not in lines])
    return lines
