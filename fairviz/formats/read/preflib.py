"""PrefLib's categorical preferences (.cat), as specified at preflib.org/format.

preflibtools would do the parsing, but it neither bounds counts nor says where a file is wrong.
"""

import re
from bisect import bisect_right
from collections.abc import Mapping
from itertools import accumulate

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.limits import Limits
from fairviz.formats.read.table import Table
from fairviz.streams.stream import tidy

_CATEGORY = re.compile(r"\s*(?:\{([0-9,\s]*)\}|([0-9]+))\s*(?:,|$)")
_MOST_CATEGORIES = 1000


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
            lines.append((number, key.strip(), value))
    if header.get("DATA TYPE", "cat").casefold() != "cat":
        raise InputError(
            f"PrefLib data of type {quoted(header['DATA TYPE'])} has no values; only .cat is read"
        )
    goods = _declared(header, "NUMBER ALTERNATIVES", limits.cells)
    categories = _declared(header, "NUMBER CATEGORIES", _MOST_CATEGORIES)
    words = [header.get(f"CATEGORY NAME {k}", "") for k in range(1, categories + 1)]
    if len({word.casefold() for word in words} - {""}) < categories:
        words = [f"category {k}" for k in range(1, categories + 1)]

    ballots = [_ballot(ballot, f"line {number}", goods, categories) for number, _, ballot in lines]
    ends = [
        *accumulate(
            _count(n, f"line {number}: the count of voters", limits.cells) for number, n, _ in lines
        )
    ]
    voters = ends[-1] if ends else 0
    if voters > limits.cells:
        raise LimitError(f"{voters:,} voters is past the limit of {limits.cells:,} in a file")
    if "NUMBER VOTERS" in header and _declared(header, "NUMBER VOTERS", limits.cells) != voters:
        raise InputError(
            f"the header's NUMBER VOTERS is {header['NUMBER VOTERS']}, but the lines add up to "
            f"{voters}; is the file cut short?"
        )

    def cell(voter: int, good: int) -> str | None:
        category = ballots[bisect_right(ends, voter)].get(good)
        return None if category is None else words[category]

    return Table(
        agents=[f"Voter {number}" for number in range(1, voters + 1)],
        goods=[header.get(f"ALTERNATIVE NAME {k}") or f"Item {k}" for k in range(1, goods + 1)],
        cell=cell,
        cell_place=lambda voter, _: f"line {lines[bisect_right(ends, voter)][0]}",
        ranked_words=words,
    )


def _ballot(text: str, place: str, goods: int, categories: int) -> dict[int, int]:
    """The category of each good that the line mentions, both from 0."""
    ballot: dict[int, int] = {}
    position = category = 0
    while position < len(text):
        slot = _CATEGORY.match(text, position)
        if slot is None:
            raise InputError(
                f"{place}: cannot read {quoted(text[position:])}; expected 3 or {{3,7}}"
            )
        for item in re.findall(r"[0-9]+", slot[0]):
            if len(item) > 12 or not 1 <= int(item) <= goods:
                raise InputError(
                    f"{place}: there is no alternative {quoted(item)}; the header has {goods}"
                )
            if int(item) - 1 in ballot:
                raise InputError(f"{place}: alternative {item} appears twice")
            ballot[int(item) - 1] = category
        position, category = slot.end(), category + 1
    if category != categories:
        raise InputError(
            f"{place} should read count: then {categories} categories, but has {category}"
        )
    return ballot
