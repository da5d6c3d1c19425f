"""Reads a number that a student has typed."""

import re
import unicodedata
from fractions import Fraction

LONGEST_GUESS = 40
NUMBER_HINT = "Write a number such as 7, 3/4 or 0.75."

_NUMBER = re.compile(
    r"(?P<minus>-?)(?:(?P<whole>[0-9]+) (?=[0-9]+/))?(?P<top>[0-9]+\.?[0-9]*|\.[0-9]+)"
    r"(?:/(?P<bottom>[0-9]+\.?[0-9]*|\.[0-9]+))? ?(?P<percent>%?)"
)


def number_typed(typed: str) -> Fraction | None:
    """Reads a number in any usual form, such as 6/4, 1 1/2, 1½, 1.5, 1,5 or 150%."""
    text = unicodedata.normalize("NFKC", re.sub(r"(?=[¼-¾⅐-⅞])", " ", typed[: LONGEST_GUESS + 1]))
    text = re.sub(r" ?[/\u2044:÷] ?", "/", " ".join(text.split())).replace("\u2212", "-")
    # A comma before three digits might separate thousands, so it is not guessed at.
    match = _NUMBER.fullmatch(re.sub(r"(?<=^0),|,(?![0-9]{3}(?![0-9]))", ".", text))
    if not match or len(typed) > LONGEST_GUESS or not Fraction(match["bottom"] or 1):
        return None
    size = int(match["whole"] or 0) + Fraction(match["top"]) / Fraction(match["bottom"] or 1)
    return size * (-1 if match["minus"] else 1) / (100 if match["percent"] else 1)
