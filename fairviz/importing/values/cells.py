"""What the text of one cell means: a number, a word for a value, or nothing."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction

from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import exact, looks_like_number

# Where each word stands between the low value (0) and the high value (1).
WORD_LEVELS = {
    **dict.fromkeys(("h", "hi", "high", "y", "yes", "true", "✓", "✔"), Fraction(1)),
    **dict.fromkeys(("m", "mid", "medium", "maybe"), Fraction(1, 2)),
    **dict.fromkeys(("l", "lo", "low", "n", "no", "false", "✗", "✘"), Fraction(0)),
}
UNSAVED = "(formula not calculated)"
"""Stands for a workbook's formula that has no saved result."""
NOT_LISTED_WORDS = ("conflict",)
_BLANKS = ("", "-", "–", "—", "?", ".", "na", "n/a", "#n/a", "nan", "null", "none")

_ASCII_FORMS = str.maketrans("−０１２３４５６７８９．", "-0123456789.")
_DRESSING = re.compile(r"^[$€£¥]\s?|\s?[$€£¥%]$|(?<=[0-9])[ '’](?=[0-9]{3}(?![0-9]))")
_PLAINLY_A_NUMBER = re.compile(r"[0-9]{1,15}(\.[0-9]{1,20})?")
_GROUPED = {
    "point": re.compile(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?"),
    "comma": re.compile(r"[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?"),
}


def is_blank(text: str) -> bool:
    return text.casefold() in _BLANKS


def spelling(name: str) -> str:
    """What two typings of one name share, whatever their case, letter width or final stop."""
    return unicodedata.normalize("NFKC", name).casefold().replace(".\n", "\n").rstrip(".")


def _plain_number(text: str, decimal: str) -> str | None:
    """Returns the text as an ordinary number, if it is one under this decimal mark."""
    text = _DRESSING.sub("", text.translate(_ASCII_FORMS))
    mark, group = ".," if decimal == "point" else ",."
    if _GROUPED[decimal].fullmatch(text):
        text = text.replace(group, "")
    if group in text:
        return None
    text = text.replace(mark, ".")
    return text if looks_like_number(text) else None


def decimal_marks(text: str) -> list[str]:
    """Returns the decimal marks under which the text is a number."""
    return [decimal for decimal in _GROUPED if _plain_number(text, decimal)]


def is_number(text: str) -> bool:
    return bool(_PLAINLY_A_NUMBER.fullmatch(text) or decimal_marks(text))


def is_value(text: str) -> bool:
    return text.casefold() in WORD_LEVELS or text.casefold() in NOT_LISTED_WORDS or is_number(text)


def is_ambiguous(text: str) -> bool:
    """Tells whether a text is two different numbers under the two marks, as 1,234 is."""
    return ("," in text or "." in text) and len(decimal_marks(text)) == 2


def evident_decimal(texts: Iterable[str]) -> str | None:
    """Returns the decimal mark, if the cells that allow just one all agree."""
    marks = {each[0] for each in map(decimal_marks, texts) if len(each) == 1}
    return marks.pop() if len(marks) == 1 else None


def number_in(text: str, decimal: str) -> Fraction:
    """Returns the number, read with `decimal` where both marks are possible."""
    plain = _plain_number(text, decimal) or _plain_number(
        text, "comma" if decimal == "point" else "point"
    )
    if plain is None:
        raise InputError(f"{quoted(text)} is not a number")
    return exact(exact(plain) / 100) if text.endswith("%") else exact(plain)
