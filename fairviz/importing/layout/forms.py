"""What marks a form's export, and what a form adds to the answers."""

import re
from collections import Counter
from collections.abc import Sequence
from os.path import commonprefix

from fairviz.importing import headers
from fairviz.importing.headers import is_only, mentions, words_of
from fairviz.importing.layout.contents import Column, Kind
from fairviz.importing.layout.roles import Lines, Plan, left_out, suspected

_BRACKETED = re.compile(r"(.{3,}?)\s*\[([^\[\]]+)\]")
_CODE = re.compile(r"(Q[0-9]+_)[0-9]+")
_DASH = re.compile(" [–—] ")
_SEPARATOR = re.compile(r" - |->|[:?]\s*|\.\s*(?=\D)|\s/\s")
_SHORTEST_QUESTION = 7
_FEWEST_WORDS = 4
_ECHOES = (
    re.compile(r"(?P<question>.+) \[(?P<tag>[^\[\]]{1,30})\]"),
    re.compile(r"(?P<tag>.{1,30}?) - (?P<question>.+)"),
)
TRIALS = frozenset({"preview", "survey preview", "survey test", "spam"})


def _asks(heading: str) -> bool:
    """Tells whether a heading is worded as a form's question, and not as a good's name."""
    question = _question_of(heading)
    is_grid = heading.endswith("]") and " " in question
    return "?" in heading or is_grid or headers.speaks_of_ranks(question)


def _is_a_forms_own(column: Column) -> bool:
    is_kept_by_it = (
        is_only(each, headers.BOOKKEEPING) or words_of(each) == ("response", "id")
        for each in column.headings
    )
    return column.kind in (Kind.DATE, Kind.ADDRESS) or any(is_kept_by_it)


def recognise(plan: Plan, columns: Sequence[Column]) -> None:
    """Recognises a form by times, addresses, bookkeeping, or headings that share a question."""
    marks = [c for c in columns if c.index not in plan.name_order or c.kind is Kind.TEXT]
    rest = (c for c in columns if c.index not in plan.name_order)
    extras = [c.kind for c in rest if _is_a_forms_own(c) or not c.holds_answers]
    asked = [c.heading for c in columns if _asks(c.heading) or (extras and c.heading[-1:] == "]")]
    has_grid = any(text and count > 1 for text, count in Counter(map(_question_of, asked)).items())
    plan.is_form = has_grid or any(map(_is_a_forms_own, marks))
    plan.is_plain = not plan.is_form or (not has_grid and extras == [Kind.DATE])


def quiz_columns(columns: Sequence[Column]) -> Lines:
    """Finds a quiz's columns of marks, such as "Points - Question" or "Question [Score]"."""
    questions = {each.heading for each in columns}
    idle = [c for c in columns if len(c.distinct) <= 1 < len(c.texts) and not any(c.amounts)]
    echoes = [(c, m) for c in idle for each in _ECHOES if (m := each.fullmatch(c.heading[:1000]))]
    tags = Counter(match["tag"] for _, match in echoes if match["question"] in questions)
    found = [column for column, match in echoes if tags[match["tag"]] > 1]
    totals = [each for each in idle if found and mentions(each.heading, headers.SUMMARY)]
    return {each.index: left_out("a quiz's scores or feedback") for each in (*found, *totals)}


def other_questions(columns: Sequence[Column]) -> Lines:
    """Finds what a form asks beside its grid of goods."""
    questions = Counter(_question_of(each.heading) for each in columns)
    lone = questions.pop("", 0)
    grid, size = questions.most_common(1)[0] if questions else ("", 0)
    is_main = 2 * size >= len(columns) or grid.endswith("?")
    if size > 1 and is_main and (lone or not _CODE.match(f"{grid}1")):
        odd = [each for each in columns if _question_of(each.heading) != grid]
    else:
        odd = [each for each in columns if each.heading.rstrip(" *").endswith(("?", "？"))]
        odd = odd if 2 * len(odd) < len(columns) else []
    return {c.index: suspected("it is another question", is_sure=c.holds_identifiers) for c in odd}


def _question_of(heading: str) -> str:
    """Returns the part of a form's heading that a whole grid of goods shares, or ""."""
    heading = _DASH.sub(" - ", heading)
    if match := _BRACKETED.fullmatch(heading[:1000]) or _CODE.fullmatch(heading):
        return match[1]
    ends = [match.end() for match in _SEPARATOR.finditer(heading) if match.end() < len(heading)]
    if ends and ends[0] >= _SHORTEST_QUESTION:
        return heading[: ends[0]]
    words = heading.split()
    return " ".join(words[:_FEWEST_WORDS]) if words[_FEWEST_WORDS:] and heading[-1] == "?" else ""


def shortened(names: Sequence[str]) -> list[str]:
    """Cuts each name to the part that differs, if the rest is a question that all share."""
    if len(names) < 2 or not any(len(name) > _SHORTEST_QUESTION for name in names):
        return list(names)
    matches = [_BRACKETED.fullmatch(name[:1000]) for name in names]
    if all(matches) and len({match[1] for match in matches if match}) < len(names):
        short = [match[2].strip() for match in matches if match]
    else:
        start = commonprefix([_DASH.sub(" - ", name) for name in names])  # noqa: RUF071
        cut = max((match.end() for match in _SEPARATOR.finditer(start)), default=0)
        ending = ""
        if start.count(" ") >= _FEWEST_WORDS and len(start) - cut > 2 * _SHORTEST_QUESTION:
            cut = start.rindex(" ") + 1
            common = commonprefix([name[::-1] for name in names])[::-1]  # noqa: RUF071
            ending = match[0] if (match := re.search(r"[ ?].*", common)) else ""
        if cut < _SHORTEST_QUESTION or not re.search(r"[^\W\d]{2}", start[:cut]):
            return list(names)
        short = [name[cut:].removesuffix(ending).strip() for name in names]
    return short if all(short) and len(set(short)) == len(set(names)) else list(names)
