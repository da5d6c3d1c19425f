"""The numbers in a table, read together: one cell's decimal mark settles another's."""

import re
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

from fairviz.base.errors import ChoiceError, located, quoted
from fairviz.base.exact import value_text
from fairviz.importing.options import Note
from fairviz.importing.values import cells

PlaceOf = Callable[[str], str]
_LIKE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


class TypedNumber(str):
    """A number such as 1.125 that the file stores as a number, so that its point is a point.

    It differs from the same text in a text cell, which may mean 1125.
    """

    __slots__ = ()
    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, TypedNumber) and str.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other


def typed_number(text: str) -> str:
    """Returns the text of a stored number, marked if it could be taken for thousands."""
    return TypedNumber(text) if _LIKE_THOUSANDS.fullmatch(text) else text


def decimal_mark(
    numerals: Sequence[str], other_evidence: Iterable[str], hint: str | None, place_of: PlaceOf
) -> str:
    others = list(other_evidence)
    if any(isinstance(text, TypedNumber) for text in others):
        hint = "point"  # The caller reads these with the mark that is returned.
    elif evident := cells.evident_decimal([*numerals, *others]):
        return evident
    # 1.234 is taken at face value unless the file looks European; 1,234 only if it does.
    mark = hint or "point"
    for text in filter(cells.is_ambiguous, numerals):
        if ("," in text) != (mark == "comma") and not isinstance(text, TypedNumber):
            raise ChoiceError(
                f"{place_of(text)}: {quoted(text)} may have a decimal mark or a thousands mark; "
                "say whether decimals follow a point or a comma",
                "decimal",
            )
    return mark


def number_in(text: str, decimal: str) -> Fraction:
    return cells.number_in(text, "point" if isinstance(text, TypedNumber) else decimal)


def read_numbers(numerals: Sequence[str], decimal: str, place_of: PlaceOf) -> dict[str, Fraction]:
    numbers: dict[str, Fraction] = {}
    with located(lambda: place_of(numerals[len(numbers)])):
        for text in numerals:
            numbers[text] = number_in(text, decimal)
    return numbers


def without_negatives(
    numbers: dict[str, Fraction], remedy: str | None, place_of: PlaceOf
) -> tuple[dict[str, Fraction], list[Note]]:
    first = next((text for text, value in numbers.items() if value < 0), None)
    if first is None:
        return numbers, []
    if remedy is None:
        raise ChoiceError(
            f"{place_of(first)}: {quoted(first)} is negative, and goods cannot be; "
            "make negatives zero, or shift all values up",
            "negative",
        )
    shift = -min(numbers.values()) if remedy == "shift" else Fraction(0)
    done = f"added {value_text(shift)} to every number" if shift else "read negative numbers as 0"
    mended = {text: max(value + shift, Fraction(0)) for text, value in numbers.items()}
    return mended, [Note(done, "negative")]
