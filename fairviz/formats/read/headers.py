"""What the usual column headings say about a table."""

import re

_ROLES = {
    "agent": (
        "agent user voter bidder reviewer student person people player participant consumer "
        "respondent member customer judge rater assessor subject who"
    ),
    "good": (
        "good item object submission paper product project course alternative movie poster "
        "restaurant resource sample option candidate"
    ),
    "value": (
        "value valuation utility rating bid score preference point liking worth vote answer weight"
    ),
    "label": "name id label index no nr unnamed timestamp email",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split()}
_DECLARATIONS = {
    **dict.fromkeys(("high", "highvalue", "α"), "high"),
    **dict.fromkeys(("low", "lowvalue", "β"), "low"),
}


def role(heading: str) -> str | None:
    """Agent, good, value or label, from a heading such as "StudentID" or "Item name"."""
    first = re.match(r"[a-z]+", heading.casefold())
    if first is None or (re.search(r"[0-9]", heading) and first[0] != "unnamed"):
        return None
    word = first[0]
    stems = (word, word.removesuffix("s"), word.removesuffix("id"), word.removesuffix("name"))
    return next((_ROLE_OF[each] for each in stems if each in _ROLE_OF), None)


def stem(heading: str) -> str:
    """What the headings of a series share: g1 and g2, or A and B."""
    return re.sub(r"[0-9]+$", "#", heading) if len(heading) > 1 else "#"


def declaration(heading: str) -> str | None:
    """Which of "high" and "low" the heading declares, if either."""
    return _DECLARATIONS.get(re.sub(r"[ _-]", "", heading.casefold()))


def declared_columns(headings: list[str]) -> dict[str, int]:
    """The first column that declares each value; a later one is a good of that name."""
    columns: dict[str, int] = {}
    for index, heading in enumerate(headings):
        if kind := declaration(heading):
            columns.setdefault(kind, index)
    return columns
