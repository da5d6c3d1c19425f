"""PrefLib's categories (.cat) and rankings (.soc, .soi, .toc, .toi); see preflib.org/format.

preflibtools would do the parsing, but it neither bounds counts nor says where a file is wrong.
"""

import re
import sys
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, islice

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.limits import Limits
from fairviz.importing.options import Note
from fairviz.importing.table import Table
from fairviz.streams.stream import tidy

_SLOT = re.compile(r"\s*(?:\{([0-9,\s]*)\}|([0-9]+))\s*(?:,|$)")
_MOST_CATEGORIES = 1000
_RANKINGS = ("soc", "soi", "toc", "toi")
# Names that show which way the categories run, worst first.
_SCALE = (
    "conflict",
    "very bad|very poor|strongly (disagree|disapproved?)",
    "no|disapprov(ed?|al)|not approved|unapproved|reject(ed)?|against|dislike|disagree|bad|poor|low"
    "|not interested|unacceptable|false",
    "maybe|neutral|indifferent|abstain(ed)?|abstention|fair|medium",
    "yes|approv(ed?|al)|accept(ed|able)?|for|like|agree|good|high|interested|true",
    "very good|excellent|very interested|strongly (agree|approved?)",
)

# The place, the count of voters and the ballot of each line.
_Lines = Sequence[tuple[str, str, str]]


def is_preflib(text: str) -> bool:
    keys = r"^[ \t]*#[ \t]*(DATA TYPE|NUMBER (ALTERNATIVES|CATEGORIES))[ \t]*:"
    return re.search(keys, text[:100_000], re.IGNORECASE | re.MULTILINE) is not None


def _count(text: str, what: str, most: int) -> int:
    if not re.fullmatch(r"[0-9]+", text):
        raise InputError(f"{what} should be a whole number, not {quoted(text)}")
    if len(text) > 12 or int(text) > most:
        raise LimitError(f"{what}, {quoted(text)}, is past the limit of {most:,}")
    return int(text)


def _declared(header: Mapping[str, str], key: str, most: int) -> int:
    if key not in header:
        raise InputError(f'the PrefLib header has no "# {key}" line')
    return _count(header[key], f"the header's {key}", most)


def read_preflib(text: str, limits: Limits) -> Table:
    limits.check_table(text.count("\n"), text.count(","))
    header: dict[str, str] = {}
    lines = []
    for number, line in enumerate(map(tidy, text.split("\n")), 1):
        key, _, value = line.partition(":")
        if line.startswith("#"):
            header[key[1:].strip().upper()] = value.strip()
        elif line:
            lines.append((f"line {number}", key.strip(), value))
    is_ranking = _is_ranking(header)
    goods = _declared(header, "NUMBER ALTERNATIVES", limits.cells)
    ends = _running_counts(header, lines, limits)
    first_name = int("ALTERNATIVE NAME 0" not in header)
    first = _first_item(header, [ballot for _, _, ballot in lines], goods)
    items = range(first, first + goods)
    notes = [Note("the file numbers its alternatives from 0, and was read so")] * (first == 0)

    if is_ranking:
        ranked = []
        ballots = [_ranking(ballot, place, items) for place, _, ballot in lines]
        notes.append(ranking_note(goods))
    else:
        words = _category_names(header, lines, items)
        ranked = _best_first(words)
        ballots = [_categorised(ballot, place, items, words) for place, _, ballot in lines]
        if ranked != words:
            order = f"{quoted(ranked[0])} as the best and {quoted(ranked[-1])} as the worst"
            notes.append(Note(f"the categories are not listed best first; took {order}", "words"))

    numbers = range(max(first, first_name), max(first, first_name) + goods)
    return Table(
        agents=[f"Voter {number}" for number in range(1, (ends[-1] if ends else 0) + 1)],
        goods=[header.get(f"ALTERNATIVE NAME {k}") or f"Item {k}" for k in numbers],
        cell=lambda voter, good: ballots[bisect_right(ends, voter)].get(good),
        cell_place=lambda voter, _: lines[bisect_right(ends, voter)][0],
        ranked_words=ranked,
        notes=notes,
    )


def ranking_note(goods: int) -> Note:
    return Note(
        f"read each ranking as values, from {goods} for the first down by 1 for each place; tied "
        "goods share the better place, and an unranked good is an unlisted pair"
    )


def _is_ranking(header: Mapping[str, str]) -> bool:
    kind = header.get("DATA TYPE", "").casefold()
    if kind not in ("", "cat", *_RANKINGS):
        known = ".cat, .soc, .soi, .toc and .toi"
        raise InputError(f"PrefLib data of type {quoted(kind)} is not read; only {known} are")
    if not kind and not any("CATEGOR" in key for key in header):
        kind = header.get("FILE NAME", "").rpartition(".")[2].casefold()
        if kind not in ("cat", *_RANKINGS):
            raise InputError('the PrefLib header has no "# DATA TYPE" line')
    return kind in _RANKINGS


def _running_counts(header: Mapping[str, str], lines: _Lines, limits: Limits) -> list[int]:
    """Counts the voters up to each line."""
    counts = (_count(n, f"{place}: the count of voters", limits.cells) for place, n, _ in lines)
    ends = list(accumulate(counts))
    voters = ends[-1] if ends else 0
    if voters > limits.cells:
        raise LimitError(f"{voters:,} voters is past the limit of {limits.cells:,} in a file")
    if "NUMBER VOTERS" in header and _declared(header, "NUMBER VOTERS", limits.cells) != voters:
        raise InputError(
            f"the header's NUMBER VOTERS is {header['NUMBER VOTERS']}, but the lines add up to "
            f"{voters}; is the file cut short?"
        )
    return ends


def _first_item(header: Mapping[str, str], ballots: Sequence[str], goods: int) -> int:
    """Finds the first alternative's number: 1, unless the names or ballots start from 0."""
    if "ALTERNATIVE NAME 0" in header:
        return int(f"ALTERNATIVE NAME {goods}" in header)
    text = " ".join(ballots)
    return int(not re.search(r"\b0\b", text) or bool(re.search(rf"\b{goods}\b", text)))


def _category_names(header: Mapping[str, str], lines: _Lines, items: range) -> list[str]:
    first = int("CATEGORY NAME 0" not in header)
    if "NUMBER CATEGORIES" in header:
        count = _declared(header, "NUMBER CATEGORIES", _MOST_CATEGORIES)
    else:
        named = sum(key.startswith("CATEGORY NAME ") for key in header)
        slots = sum(1 for place, _, ballot in lines[:1] for _ in _slots(ballot, place, items))
        count = _count(str(named or slots), "the number of categories", _MOST_CATEGORIES)
    words = [header.get(f"CATEGORY NAME {k + first}", "") for k in range(count)]
    if len({word.casefold() for word in words} - {""}) < count:
        return [f"category {k}" for k in range(1, count + 1)]
    return words


def _best_first(words: list[str]) -> list[str]:
    levels = {
        word: level
        for word in words
        for level, names in enumerate(_SCALE)
        if re.fullmatch(names, word, re.IGNORECASE)
    }
    known = list(levels.values())
    if known == sorted(known, reverse=True):
        return words
    if known == sorted(known):
        return words[::-1]
    return sorted(words, key=lambda word: -levels[word]) if len(known) == len(words) else words


def _ranking(text: str, place: str, items: range) -> dict[int, str]:
    ballot: dict[int, str] = {}
    for tied in _slots(text, place, items):
        ballot |= dict.fromkeys(tied, sys.intern(str(len(items) - len(ballot))))
    return ballot


def _categorised(text: str, place: str, items: range, words: Sequence[str]) -> dict[int, str]:
    slots = list(islice(_slots(text, place, items), _MOST_CATEGORIES + 1))
    if len(slots) != len(words):
        form = f"count: then {len(words)} categories"
        raise InputError(f"{place} should read {form}, but has {len(slots)}")
    return {good: word for word, slot in zip(words, slots, strict=True) for good in slot}


def _slots(text: str, place: str, items: range) -> Iterator[list[int]]:
    """Returns the goods, from 0, in each category or rank of a line."""
    seen: set[int] = set()
    position = 0
    while position < len(text):
        slot = _SLOT.match(text, position)
        if slot is None:
            rest = quoted(text[position:])
            raise InputError(f"{place}: cannot read {rest}; expected 3 or {{3,7}}")
        goods = []
        for item in re.findall(r"[0-9]+", slot[0]):
            if len(item) > 12 or int(item) not in items:
                raise InputError(
                    f"{place}: there is no alternative {quoted(item)}; the header has {len(items)}"
                )
            if int(item) in seen:
                raise InputError(f"{place}: alternative {item} appears twice")
            seen.add(int(item))
            goods.append(int(item) - items.start)
        yield goods
        position = slot.end()
