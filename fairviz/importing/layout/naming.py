"""Which columns name the agents."""

from collections.abc import Iterable, Sequence
from operator import eq

from fairviz.importing import headers
from fairviz.importing.headers import folded, is_only, mentions, role, words_of
from fairviz.importing.layout.contents import Column, Kind
from fairviz.importing.layout.frame import all_values

_MOST_COMPARED = 12
_OTHER_PEOPLE = frozenset({"partner", "teammate", "friend", "supervisor", "teacher", "tutor"})


def _could_name(column: Column) -> bool:
    # Some names, such as Si or Good, are also words for values.
    is_odd = column.kind is Kind.WORD and column.index == 0 and not all_values(column.filled)
    is_text = column.kind is Kind.TEXT or (is_odd and column.is_unique)
    is_varied = len(column.distinct) > 1 or len(column.texts) == 1
    return is_text and is_varied and 2 * len(column.filled) > len(column.texts)


def _holds_logins(column: Column) -> bool:
    return all(text.islower() and " " not in text for text in column.sample)


def _holds_people(column: Column) -> bool:
    """Tells whether most cells differ and look like full names. A second answer repeats one."""
    full = sum(" " in text and text.istitle() for text in column.sample)
    is_varied = 4 * len(column.distinct) >= 3 * len(column.filled)
    is_choice = headers.place_in(column.heading, is_heading=True)
    return is_varied and 4 * full >= 3 * len(column.sample) and not is_choice


def _is_about_others(column: Column, texts: Sequence[Column]) -> bool:
    """Tells whether it names people from other rows, as a column of chosen partners does."""
    earlier = [each for each in texts if each.index < column.index]
    return bool(earlier and mentions(column.heading, _OTHER_PEOPLE)) or any(
        2 * len(column.distinct & each.distinct) > len(column.distinct)
        and 2 * sum(map(eq, column.texts, each.texts)) < len(column.texts)
        for each in earlier
    )


def _asks_for_name(heading: str) -> bool:
    others = {"team", "group", "user", "project", "course", "file"} & set(words_of(heading))
    is_both = mentions(heading, headers.GIVEN_NAME) and mentions(heading, headers.FAMILY_NAME)
    is_given = folded(heading) in headers.GIVEN_NAME - {"first"}
    is_own = not others or "full" in words_of(heading)
    return is_own and (is_both or is_given or mentions(heading, headers.NAME))


def full_name(columns: Sequence[Column]) -> list[Column]:
    """Finds a given and a family name. In French, "Nom" beside "Prénom" is the family name."""
    short = [c for c in columns if c.kind is Kind.TEXT and len(words_of(c.heading)) <= 3]
    if not {"first", "last"} <= {each.heading.casefold() for each in short}:
        short = [each for each in short if not headers.place_in(each.heading, is_heading=True)]
    given, family, plain = (
        [each for each in short if mentions(each.heading, words)]
        for words in (headers.GIVEN_NAME, headers.FAMILY_NAME, headers.NAME)
    )
    first = next((each for each in given or plain if each not in family), None)
    last = next((each for each in family or (plain if given else []) if each is not first), None)
    return [first, last] if first and last else []


def name_columns(columns: Sequence[Column], first_is_labels: bool) -> list[Column]:
    """Finds the agents' names: a person's name, or else other text, an address or a number."""
    choices = [each for each in columns if headers.place_in(each.heading, is_heading=True)]
    if len(choices) > 1 and any(each.kind is Kind.TEXT for each in choices):
        first_is_labels &= choices[0] is not columns[0]
        columns = [each for each in columns if each not in choices]
    if not columns:
        return []
    first, texts = columns[0], [each for each in columns if _could_name(each)]
    is_plain = first_is_labels and first.kind in (Kind.TEXT, Kind.WORD)
    if is_plain and role(first.heading) == "agent" and first.is_unique and first in texts:
        return [first]
    others = [each for each in texts[:_MOST_COMPARED] if _is_about_others(each, texts)]
    texts = [each for each in texts if each not in others]
    if full := full_name([each for each in columns if each not in others]):
        return full
    unique = [each for each in columns if each.is_full and each.is_unique]
    answers = [each for each in columns[1:] if each.holds_answers]
    before_answers = (answers or columns[-1:])[0].index
    labels = [each for each in texts if role(each.heading) in ("agent", "label")]
    identifying = [each for each in unique if any(map(headers.identifies, each.headings))]
    asked = [each for each in texts if any(map(_asks_for_name, each.headings))]
    people = [each for each in texts if _holds_people(each)]
    preferences = (
        people if asked and people and _holds_logins(asked[0]) else asked,
        [first] if is_plain and first in unique else [],
        [each for each in labels if each in unique and not (people and each in identifying)],
        [each for each in people if first.kind is Kind.DATE or identifying],
        [each for each in texts if each in unique and each.index < before_answers],
        [each for each in identifying if each.kind is Kind.TEXT],
        [each for each in unique if role(each.heading) == "agent" and first.kind is Kind.DATE],
        [each for each in unique if each.kind is Kind.ADDRESS],
        [first] if first_is_labels and first.kind is not Kind.DATE else [],
        identifying,
        [first] if first.holds_identifiers and not answers else [],
        [each for each in texts if first.kind is Kind.DATE and each.index < before_answers],
        [first] if first_is_labels and not is_only(first.heading, headers.BOOKKEEPING) else [],
    )
    return next(([each[0]] for each in preferences if each), [])


def telling_apart(names: Sequence[str], others: Iterable[Column]) -> Column | None:
    """Finds a column of addresses or people's numbers that shows two people to share a name."""
    for column in others:
        is_personal = column.kind is Kind.ADDRESS or headers.hints_at(column.heading, "agent")
        people = set(zip(map(str.casefold, names), map(str.casefold, column.texts), strict=True))
        is_finer = len({name for name, _ in people}) < len(people) == len({k for _, k in people})
        if is_personal and column.is_full and is_finer and role(column.heading) != "value":
            return column
    return None
