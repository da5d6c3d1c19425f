"""Columns of a matrix that are not goods."""

from collections import Counter
from collections.abc import Sequence
from statistics import median_low

from fairviz.formats.read import headers
from fairviz.formats.read.contents import Column, Kind, amount_in
from fairviz.formats.read.frame import counts_up, is_corner
from fairviz.formats.read.headers import is_only, mentions, stem, words_of
from fairviz.formats.read.naming import question_of
from fairviz.formats.read.roles import Line, Lines, left_out
from fairviz.formats.read.sums import Summary, summary_of

_NO_VALUES = {Kind.DATE: "dates or times", Kind.ADDRESS: "e-mail addresses", Kind.TEXT: "free text"}
_OF_A_FORM = headers.NAME | {"time", "date", "email", "address", "department", "institution"}
_MOST_OF_A_RATING = 10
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
    if is_only(heading, headers.IDENTIFYING):
        is_sure = len(words_of(heading)) > 1 or column.is_unique
        return left_out("an identifying number", is_sure=is_sure)
    if is_only(heading, headers.BOOKKEEPING) or (
        words_of(heading)[:1] == ("n",) and heading[1:2] in ("-", "_")
    ):
        return left_out("the form's own bookkeeping")
    if is_only(heading, headers.PERSONAL):
        return left_out("about the agent, by its heading", is_sure=False)
    return None


def _is_two_valued(columns: Sequence[Column]) -> bool:
    rows = zip(*(each.texts for each in columns), strict=True)
    return all(len(set(row)) <= 2 for row in rows)


def _out_of_scale(columns: Sequence[Column]) -> Lines:
    numeric = [each for each in columns if each.amounts]
    if len(numeric) < 3:
        return {}
    typical = max(median_low(each.amounts[-1] for each in numeric), 1)
    rest = [each for each in numeric if each.amounts[-1] <= _ODD_FACTOR * typical]
    top, lines = max(1, *(each.amounts[-1] for each in rest)), {}
    is_rating = top <= _MOST_OF_A_RATING
    for column in numeric:
        least, rows = column.amounts[0], len(column.filled)
        if column.amounts[-1] <= _MOST_OF_A_RATING and not counts_up(column.filled):
            continue
        is_whole = all(each.denominator == 1 for each in column.amounts)
        if least >= _ID_FACTOR * top and is_whole and column.is_unique and rows > 1:
            is_alike = len(str(least)) == len(str(column.amounts[-1])) and any(
                n % 10 for n in column.amounts
            )
            lines[column.index] = left_out("far out of scale, and all different", is_sure=is_alike)
        elif rows > 1 and least > _ODD_FACTOR * top and (is_rating or least >= _ID_FACTOR * top):
            lines[column.index] = left_out("far out of scale with the rest", is_sure=False)
        elif is_rating and least > _MOST_OF_A_RATING and rows > 2:
            lines[column.index] = left_out("always above the others' scale", is_sure=False)
        elif rows >= 5 and counts_up(column.filled):
            lines[column.index] = left_out("it numbers the rows", is_sure=rows > max(top, 7))
        elif is_rating and column.amounts[-1] > _ODD_FACTOR * top and rows > 7 and column.is_unique:
            lines[column.index] = left_out(
                "all different, and off the others' scale", is_sure=False
            )
    return {} if lines and _is_two_valued(numeric) else lines


def _summaries(columns: Sequence[Column]) -> Lines:
    """Those headed as one, and the two ends."""
    headed = [each for each in columns if is_only(each.heading, headers.SUMMARY)]
    plain, lines = [each for each in columns if each not in headed], {}
    for column in [*headed, *plain[-1:], *plain[:1]]:
        others = [each for each in plain if each is not column and each.index not in lines]
        texts, is_named = [each.texts for each in others], column in headed
        found = summary_of(column.texts, texts, is_named=is_named)
        if found is Summary.NONE and is_named:  # The last may be a summary too.
            found = summary_of(column.texts, texts[:-1], is_named=True)
        if found is not Summary.NONE:
            lines[column.index] = left_out(f"the {found.word} of the others", is_sure=found.is_sure)
        elif is_named and column.amounts and others:
            top = max((each.amounts[-1] for each in others if each.amounts), default=0)
            if column.amounts[-1] > top:
                lines[column.index] = left_out("headed as a summary", is_sure=False)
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
        return all(amount_in(text) is None and not text[0].isdigit() for text in column.sample)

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


def among_answers(columns: Sequence[Column], names_at: int) -> Lines:
    """For those that hold answers. Each test sees only what the earlier ones have left."""
    series = Counter(stem(each.heading) for each in columns if each.heading[-1:].isdigit())
    if any(count == len(columns) for count in series.values()):
        return {}
    lines = {each.index: line for each in columns if (line := _by_heading(each))}
    if len(lines) == len(columns):
        return {}
    far_out = _out_of_scale([each for each in columns if each.index not in lines])
    lines |= {index: line for index, line in far_out.items() if not line.is_doubt}
    for test in (_summaries, _out_of_scale, _other_questions, _other_kind):
        lines |= test([each for each in columns if each.index not in lines])
    rest = [each for each in columns if each.index not in lines]
    if rest and rest[-1].index > names_at:
        for each in columns:
            if each.index < names_at:
                earlier = lines.get(each.index)
                is_sure = bool(earlier) or is_corner(each.heading) or each.heading == "#"
                reason = earlier.reason if earlier else "it comes before the names"
                lines[each.index] = left_out(reason, is_sure=is_sure)
    return lines
