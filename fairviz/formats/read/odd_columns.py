"""Columns of a matrix that are not goods."""

from collections import Counter
from collections.abc import Sequence
from statistics import median_low

from fairviz.formats.read import headers
from fairviz.formats.read.cells import UNSAVED
from fairviz.formats.read.contents import MOST_OF_A_RATING, Amount, Column, Kind, amount_in
from fairviz.formats.read.frame import counts_up, is_corner
from fairviz.formats.read.headers import is_only, mentions, stem, words_of
from fairviz.formats.read.naming import question_of
from fairviz.formats.read.roles import Line, Lines, left_out
from fairviz.formats.read.side_columns import (
    before_a_sum,
    constants_beside,
    own_scale,
    repeated_constants,
)
from fairviz.formats.read.sums import Summary, summary_of

DATES = "dates or times"
_NO_VALUES = {Kind.DATE: DATES, Kind.ADDRESS: "e-mail addresses", Kind.TEXT: "text"}
_OF_A_FORM = headers.NAME | {"time", "date", "email", "address", "department", "institution"}
_SECONDS_SINCE_1970 = 10**9
_ID_FACTOR, _ODD_FACTOR = 1000, 3


def by_kind(column: Column, goods: Sequence[Column], has_gaps: bool) -> Line | None:
    """For one that holds no answers. `has_gaps` says that a blank is an answer in this table."""
    is_remarks = mentions(column.heading, headers.REMARKS)
    is_among = bool(goods) and goods[0].index < column.index < goods[-1].index
    if column.kind is Kind.BLANK:
        is_about = is_remarks or _by_heading(column) or mentions(column.heading, _OF_A_FORM)
        is_after = bool(goods) and column.index >= goods[0].index - 1
        return (
            None if has_gaps and is_after and column.heading and not is_about else left_out("empty")
        )
    if column.kind is Kind.TEXT and is_among and not is_remarks:
        is_prose = any(" " in text for text in column.distinct) or not column.is_full
        return left_out("text among the goods", is_sure=is_prose)
    return left_out(_NO_VALUES[column.kind])


def _by_heading(column: Column) -> Line | None:
    heading = column.heading
    if headers.identifies(heading):
        is_sure = len(words_of(heading)) > 1 or column.is_unique
        return left_out("an identifying number", is_sure=is_sure)
    if any(is_only(each, headers.BOOKKEEPING) for each in column.headings) or (
        words_of(heading)[:1] == ("n",) and heading[1:2] in ("-", "_")
    ):
        return left_out("the form's own bookkeeping")
    if is_only(heading, headers.SUMMARY) and column.distinct == {UNSAVED}:
        return left_out("a summary that was never calculated")
    if is_only(heading, headers.REMARKS) and not column.amounts:
        return left_out("remarks")
    if is_only(heading, headers.PERSONAL):
        return left_out("about the agent, by its heading", is_sure=False)
    return None


def _is_two_valued(columns: Sequence[Column]) -> bool:
    rows = zip(*(each.texts for each in columns), strict=True)
    return all(len(set(row)) <= 2 for row in rows)


def _against_scale(column: Column, top: Amount) -> Line | None:
    """`top` is the largest number in the ordinary columns."""
    least, most, rows = column.amounts[0], column.amounts[-1], len(column.filled)
    is_rating = top <= MOST_OF_A_RATING
    if rows >= 5 and counts_up(column.filled):
        return left_out("it numbers the rows", is_sure=rows > max(top, 7))
    if rows < 2 or most <= max(top, MOST_OF_A_RATING):
        return None
    # Unlike prices, identifying numbers are not round, and lie close together.
    is_odd = any(each % 10 for each in column.amounts) and most < 2 * least
    if is_odd and column.is_unique and least > MOST_OF_A_RATING * top:
        is_sure = least >= _ID_FACTOR * top
        return left_out("far out of scale, and all different", is_sure=is_sure)
    if least >= _ID_FACTOR * top or (is_rating and median_low(column.amounts) > top):
        is_clock = is_rating and least > _SECONDS_SINCE_1970
        return left_out("far out of scale with the rest", is_sure=is_clock)
    return None


def _out_of_scale(columns: Sequence[Column]) -> Lines:
    numeric = [each for each in columns if each.amounts]
    if len(numeric) < 3:
        return {}
    tops = [each.amounts[-1] for each in numeric]
    typical = max(median_low(tops), 1)
    top = max(1, *(each for each in tops if each <= _ODD_FACTOR * typical))
    lines = {each.index: line for each in numeric if (line := _against_scale(each, top))}
    return {} if lines and _is_two_valued(numeric) else lines


def _summaries(columns: Sequence[Column]) -> Lines:
    """Those headed as one, and those at the ends. What follows a summary is seldom a good."""
    headed = [each for each in columns if is_only(each.heading, headers.SUMMARY)]
    plain, lines = [each for each in columns if each not in headed], {}
    for column in [*headed, *plain[-3:], *plain[:1]]:
        if column.index in lines:
            continue
        others = [each for each in plain if each is not column and each.index not in lines]
        before = [each for each in others if each.index < column.index]
        for parts in (others, before) if before != others else (others,):
            found = summary_of(column.texts, [c.texts for c in parts], is_named=column in headed)
            if found is not Summary.NONE and (found.is_sure or parts is others):
                lines[column.index] = left_out(
                    f"the {found.word} of the others", is_sure=found.is_sure
                )
                break
        else:
            top = max((each.amounts[-1] for each in others if each.amounts), default=None)
            if column in headed and column.amounts and top is not None and column.amounts[-1] > top:
                lines[column.index] = left_out("headed as a summary", is_sure=False)
    later = [each.index for each in columns if lines and each.index > min(lines)]
    if 2 * len(later) < len(columns) - 1:
        lines = dict.fromkeys(later, left_out("it follows a summary", is_sure=False)) | lines
    return lines


def _other_questions(columns: Sequence[Column]) -> Lines:
    """A form asks other things beside its grid of goods."""
    questions = Counter(filter(None, (question_of(each.heading) for each in columns)))
    grid, size = questions.most_common(1)[0] if questions else ("", 0)
    if size > 1:
        odd = [each for each in columns if question_of(each.heading) != grid]
        if 2 * size >= len(columns) or grid.endswith("?"):
            return {each.index: left_out("another question", is_sure=False) for each in odd}
    asking = [each for each in columns if each.heading.rstrip(" *").endswith(("?", "？"))]
    if 2 * len(asking) < len(columns):
        return {each.index: left_out("another question", is_sure=False) for each in asking}
    return {}


def _other_kind(columns: Sequence[Column]) -> Lines:
    """A yes or no beside ratings, or numbers beside words."""

    def is_worded(column: Column) -> bool:
        are_words = (amount_in(text) is None and not text[0].isdigit() for text in column.sample)
        return all(are_words) and UNSAVED not in column.distinct

    worded = [each for each in columns if each.filled and is_worded(each)]
    numeric = [each for each in columns if len(each.amounts) == len(set(each.sample)) > 0]
    fewer, more = sorted((worded, numeric), key=len)
    if len(more) < 2 or len(fewer) + len(more) < len(columns) or len(fewer) == len(more):
        return {}
    is_high_low = all(
        text.casefold() in ("h", "l", "high", "low") for c in worded for text in c.distinct
    )
    reason = "words among numbers" if fewer is worded else "numbers among words"
    return {} if is_high_low else {each.index: left_out(reason, is_sure=False) for each in fewer}


def _other_unit(columns: Sequence[Column]) -> Lines:
    shares = [each for each in columns if all(text.endswith("%") for text in each.sample)]
    odd = left_out("percentages among plain numbers", is_sure=False)
    return {each.index: odd for each in shares if 2 * len(shares) < len(columns)}


def _constant(columns: Sequence[Column]) -> Lines:
    """One number all the way down, which the other columns, of few values, never hold."""
    varied = [each for each in columns if len(each.distinct) > 1]
    used = {text for each in varied for text in each.sample}
    if len(varied) < 2 or len(used) > 2 or len(varied[0].texts) < 3:
        return {}
    if all(counts_up(sorted(row)) for row in zip(*(each.texts for each in columns), strict=True)):
        return {}  # Everyone gave it the same rank.
    odd = left_out("the same number for all, and never among the values", is_sure=False)
    return {each.index: odd for each in columns if each.amounts and not each.distinct & used}


def _before_names(early: Sequence[Column], found: Lines, columns: Sequence[Column]) -> Lines:
    """With any second reason, that is sure."""
    found = _out_of_scale(columns) | found
    return {
        each.index: left_out(found[each.index].reason)
        if each.index in found
        else left_out(
            "it comes before the names",
            is_sure=is_corner(each.heading)
            or each.heading == "#"
            or counts_up(each.filled)
            or any(map(headers.is_about_agent, each.headings)),
        )
        for each in early
    }


_TESTS = (
    _summaries,
    before_a_sum,
    _out_of_scale,
    _other_questions,
    _other_kind,
    _other_unit,
    _constant,
    repeated_constants,
    own_scale,
)


def among_answers(columns: Sequence[Column], names_at: int) -> Lines:
    """For those that hold answers. Each test sees only what the earlier ones have left."""
    series = Counter(stem(each.heading) for each in columns if each.heading[-1:].isdigit())
    if any(count == len(columns) for count in series.values()):
        return {}
    lines = {each.index: line for each in columns if (line := _by_heading(each))}
    if len(lines) == len(columns) and all(line.is_doubt for line in lines.values()):
        return {}
    if any(each.index > names_at and each.index not in lines for each in columns):
        lines |= _before_names([each for each in columns if each.index < names_at], lines, columns)
    far_out = _out_of_scale([each for each in columns if each.index not in lines])
    lines |= {index: line for index, line in far_out.items() if not line.is_doubt}
    for test in _TESTS:
        lines |= test([each for each in columns if each.index not in lines])
    return lines | constants_beside(columns, lines)
