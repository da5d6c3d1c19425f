"""Cells that name goods: a list of ticked or ranked ones, or a column for each choice."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from fairviz.importing.doubts import Doubt
from fairviz.importing.headers import CHOOSING, REMARKS, is_about_agent, mentions, place_in
from fairviz.importing.layout.contents import Column, Kind
from fairviz.importing.layout.roles import Lines, Plan, Role, left_out
from fairviz.importing.options import ImportOptions
from fairviz.importing.values.cells import is_blank

_SEPARATORS = (";", "|", ",")
_MOST_WORDS_OF_A_GOOD = 12
_ONE_WORD = re.compile(r"[^\W_]+(?<!wahl)(?<!wunsch)")
NO_ANSWER = re.compile(
    "not answered( yet)?|no (answer|response)|noch nicht (abgestimmt|beantwortet)|"
    "pas encore répondu|sin contestar( aún)?|keine antwort|sans réponse",
    re.IGNORECASE,
)


def separator_in(texts: Sequence[str]) -> str | None:
    return next((each for each in _SEPARATORS if any(each in text for text in texts)), None)


def items_in(text: str, separator: str | None) -> list[str]:
    """Splits a cell into goods. A separator inside brackets belongs to the item."""
    if is_blank(text) or NO_ANSWER.fullmatch(text):
        return []
    items = [text]
    if separator:
        items = re.findall(rf"(?:\([^()]*\)|[^{re.escape(separator)}])+", text)
    return [item.strip() for item in items if item.strip()]


def _repeats(column: Column) -> int:
    """Counts how often a column's lists name an item again, which prose does not."""
    separator = separator_in(column.filled)
    counts = Counter(item for text in column.filled for item in items_in(text, separator))
    is_prose = any(item.count(" ") >= _MOST_WORDS_OF_A_GOOD for item in counts)
    return 0 if is_prose or mentions(column.heading, REMARKS) else counts.total() - len(counts)


def _differ_in_each_row(columns: Sequence[Column], one_slip_in: int = 5) -> bool:
    cells = zip(*(each.texts for each in columns), strict=True)
    rows = ([text for text in row if not is_blank(text)] for row in cells)
    repeats = sum(len(set(row)) < len(row) for row in rows)
    return one_slip_in * repeats <= len(columns[0].texts) - 1


def _choices(columns: Sequence[Column]) -> list[Column]:
    """Finds columns of first, second and later choices. Unlike ratings, a row's all differ."""
    placed = [each for each in columns if place_in(each.heading, is_heading=True) and each.filled]
    # With numbers under it, "First" or "pref1" may be a good's name.
    placed = [c for c in placed if not (c.amounts and _ONE_WORD.fullmatch(c.heading))]
    are_texts = all(each.kind is Kind.TEXT for each in placed)
    if len(placed) < 2 or not _differ_in_each_row(placed, 2 if are_texts else 5):
        return []
    are_ranks = all(each.amounts and each.amounts[-1] <= len(placed) for each in placed)
    return [] if are_ranks or all(each.kind is Kind.WORD for each in placed) else placed


def _drawing_on_one_list(texts: Sequence[Column]) -> list[Column]:
    """Finds columns that share their words, while no row has a word twice."""
    users = Counter(text for each in texts for text in each.distinct)
    sharing = [each for each in texts if any(users[text] > 1 for text in each.distinct)]
    is_evident = len(sharing) > 1 and len(sharing[0].texts) > 2
    return sharing if is_evident and _differ_in_each_row(sharing) else []


def _listing(plan: Plan, columns: Sequence[Column]) -> list[Column]:
    if choices := _choices(columns):
        return choices
    texts = [each for each in columns if each.kind is Kind.TEXT]
    if len(ticked := [each for each in texts if each.distinct == {each.heading}]) > 1:
        return ticked
    others = [c for c in columns if not is_about_agent(c.heading)]
    answers = [each for each in others if each.holds_answers and not each.holds_identifiers]
    lists = [each for each in texts if separator_in(each.filled) and _repeats(each)]
    if lists and len(answers) < 3:
        best = max(lists, key=_repeats)
        if len(lists) > 1 or len(answers) > 1:
            place = plan.grid.column_place(best.index)
            text = f"{place} lists goods in its cells, but other columns may hold answers too"
            plan.doubts.append(Doubt(text, {"layout": "lists", "keep": [place]}))
        return [best]
    texts = [c for c in texts if c in others and not mentions(c.heading, REMARKS)]
    if len(chosen := _drawing_on_one_list(texts)) > max(1, len(answers)):
        text = "the cells may be goods, chosen in the order of the columns, or words for values"
        plan.doubts.append(Doubt(text, {"layout": "lists", "values": "ranks"}))
        return chosen
    if answers or not texts:
        return []
    # Each column of a checkbox grid holds its own good's name, or nothing.
    if all(len(each.distinct) == 1 for each in texts) and not all(each.is_full for each in texts):
        return texts if _differ_in_each_row(texts) else []
    is_list = _repeats(texts[0]) or separator_in(texts[0].filled)
    return texts if len(texts) == 1 and (is_list or mentions(texts[0].heading, CHOOSING)) else []


def roles_among(
    plan: Plan, columns: Sequence[Column], kept: Sequence[Column], options: ImportOptions
) -> Lines | None:
    """Returns the columns to leave out, if the cells list goods. The user chose the `kept`."""
    if options.layout == "wide" or (options.words and not options.layout):
        return None
    doubts = len(plan.doubts)
    is_chosen = options.layout == "lists"
    if is_chosen and kept and not any(place_in(each.heading, is_heading=True) for each in kept):
        listing = list(kept)
    else:
        listing = _listing(plan, sorted([*columns, *kept], key=lambda each: each.index))
    if is_chosen:
        del plan.doubts[doubts:]
        texts, dates = ([c for c in columns if c.kind is kind] for kind in (Kind.TEXT, Kind.DATE))
        listing = listing or texts or (dates if len(dates) > 1 else list(columns))
    if not listing:
        return None
    plan.layout = "lists"
    return {each.index: left_out("not a list of goods") for each in columns if each not in listing}


def list_goods(plan: Plan) -> None:
    """Make every column that would be a good one that lists goods."""
    for column in plan.columns_that_are(Role.GOOD):
        plan.columns[column] = replace(plan.columns[column], role=Role.VALUE)
