"""Exact numbers: reading them as written, and writing them back."""

import math
import numbers
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.limits import MAX_DIGITS

Number = int | float | str | Fraction | Decimal

_NUMBER = re.compile(
    r"[+-]?(?:[0-9]+/[0-9]+|(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE](?P<exponent>[+-]?[0-9]+))?)"
)
_SURELY_SHORT = 10**6
_LONGEST_READABLE_DENOMINATOR = 9999


@dataclass(frozen=True)
class Bounds:
    """A quantity that is only proven to lie in a closed range.

    Args:
        lower: The least that it can be.
        upper: The most that it can be.

    Example:
        >>> import fairviz
        >>> from fractions import Fraction
        >>> print(fairviz.Bounds(Fraction(1, 3), Fraction(1, 2)))
        1/3 to 1/2
    """

    lower: Fraction
    upper: Fraction

    def __str__(self) -> str:
        return f"{self.lower} to {self.upper}"


def between(lower: Fraction, upper: Fraction) -> Fraction | Bounds:
    return lower if lower == upper else Bounds(lower, upper)


def ends(amount: Fraction | Bounds) -> tuple[Fraction, Fraction]:
    """Returns the least and the most that an amount can be."""
    return (amount.lower, amount.upper) if isinstance(amount, Bounds) else (amount, amount)


def looks_like_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def exact(number: Number) -> Fraction:
    """Reads a number as written, so that 0.1 is 1/10. It refuses more than `MAX_DIGITS` digits."""
    if isinstance(number, Fraction):
        value = number
    elif isinstance(number, bool) or not isinstance(number, str | Decimal | numbers.Real):
        raise InputError(f"{quoted(number)} is not a number")
    elif isinstance(number, numbers.Integral):
        value = Fraction(int(number))
    else:
        value = _parse(str(number).strip())
    top, bottom = value.as_integer_ratio()
    if abs(top) < _SURELY_SHORT and bottom < _SURELY_SHORT:
        return value
    if max(abs(top), bottom) >= 10**MAX_DIGITS or _digits(value_text(value)) > MAX_DIGITS:
        raise _too_long(number if isinstance(number, str) else None)
    return value


def _parse(text: str) -> Fraction:
    match = _NUMBER.fullmatch(text)
    if match is None:
        raise InputError(f"{quoted(text)} is not a number")
    # Checked on the text: building 1e999999999 would take gigabytes.
    if len(text) > 2 * MAX_DIGITS or abs(int(match["exponent"] or 0)) > 2 * MAX_DIGITS:
        raise _too_long(text)
    try:
        return Fraction(text)
    except ZeroDivisionError:
        raise InputError(f"{quoted(text)} divides by zero") from None


def _too_long(text: str | None) -> LimitError:
    subject = "a value" if text is None else quoted(text)
    return LimitError(f"{subject} is past the limit of {MAX_DIGITS} digits, exponent included")


def _digits(text: str) -> int:
    return sum(map(str.isdigit, text))


def value_text(value: Fraction) -> str:
    """Writes a value in full: as a decimal if that ends soon enough, or else as a fraction."""
    if value.denominator == 1 or 10**MAX_DIGITS % value.denominator:
        return str(value)
    whole, rest = divmod(abs(value.numerator), value.denominator)
    decimals = str(rest * 10**MAX_DIGITS // value.denominator).zfill(MAX_DIGITS).rstrip("0")
    text = f"{'-' if value < 0 else ''}{whole}.{decimals}"
    return text if _digits(text) <= MAX_DIGITS else str(value)


def ratio_text(ratio: Fraction | Bounds | None) -> str:
    """Writes a ratio for people to read. One too long to take in is rounded, and marked so."""
    if ratio is None:
        return "nothing owed yet"
    if isinstance(ratio, Bounds):
        return f"between {ratio_text(ratio.lower)} and {ratio_text(ratio.upper)}"
    if ratio.denominator > _LONGEST_READABLE_DENOMINATOR:
        return f"≈{float(ratio):#.4g}"
    return str(ratio)


def percent_text(part: Fraction) -> str:
    """Writes a part of 1 in whole percent, marked if rounded, and never rounded to 0 or 100."""
    percent = 100 * part
    if percent.denominator == 1:
        return f"{percent}%"
    if percent < 1:
        return "under 1%"
    return "over 99%" if percent > 99 else f"≈{round(percent)}%"


def root_text(square: Fraction, write: Callable[[Fraction], str] = value_text) -> str:
    """Writes a square root: as a plain value if it is rational, or else under the root sign."""
    root = Fraction(math.isqrt(square.numerator), math.isqrt(square.denominator))
    if root * root == square:
        return write(root)
    text = write(square)
    return f"√({text})" if "/" in text else f"√{text}"


def to_json(number: Fraction | Bounds | None) -> str | dict[str, str] | None:
    if isinstance(number, Bounds):
        return {"lower": str(number.lower), "upper": str(number.upper)}
    return None if number is None else str(number)
