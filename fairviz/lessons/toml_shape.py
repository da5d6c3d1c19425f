"""Checks bounds on the shape of a TOML text before it is parsed.

tomllib's time and memory grow with the square of a dotted key's parts, and each part of any key
takes it about a kilobyte.
"""

import re
from collections.abc import Iterator

from fairviz.base.errors import LimitError

DEEPEST = 16
_LONGEST_WORD = 1000

# Every repeat is possessive and every string may go unclosed, so that no text is scanned twice.
_TOKEN = re.compile(
    r"""
    (?P<comment> \#[^\n]*+ )
    | (?P<string>
        "{3} (?: [^"\\]++ | \\. | "{1,2}+[^"\\] | "{1,2}+\\. )*+ "{0,5}+
        | '{3} (?: [^']++ | '{1,2}+[^'] )*+ '{0,5}+
        | " (?: [^"\\\n]++ | \\. )*+ "?
        | ' [^'\n]*+ '?
    )
    | (?P<word> [^\s\#"'.,=\[\]{}]++ )
    | [.,=\[\]{}\n]
    """,
    re.VERBOSE | re.DOTALL,
)


def _faults(text: str, most_marks: int | None) -> Iterator[tuple[int, str]]:
    dots = depth = marks = 0
    for token in _TOKEN.finditer(text):
        if token.lastgroup == "word" and token.end() - token.start() > _LONGEST_WORD:
            yield token.start(), f"a key or number is past the limit of {_LONGEST_WORD:,} letters"
        if token.lastgroup:
            continue
        mark = token[0]
        dots = dots + 1 if mark == "." else 0
        depth += (mark in "[{") - (mark in "]}")
        marks += mark not in "\n]}"
        if dots == DEEPEST:
            yield token.start(), f"a dotted key is past the limit of {DEEPEST} parts"
        if depth > DEEPEST:
            yield token.start(), f"it nests too deeply, past the limit of {DEEPEST} levels"
        if most_marks and marks > most_marks:
            yield token.start(), f"it is past the limit of {most_marks:,} keys and values"


def check_toml(text: str, most_marks: int | None = None) -> None:
    """Refuses TOML that would be costly to parse. A mark is any of . , = [ { outside a string."""
    for place, fault in _faults(text, most_marks):
        line = text.count("\n", 0, place) + 1
        raise LimitError(f"it is not readable as TOML: line {line}: {fault}")
