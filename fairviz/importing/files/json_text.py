"""JSON parsed with its numbers as written, its repeated keys kept, and its size bounded."""

import json
import re
from functools import lru_cache
from itertools import accumulate
from typing import Any

from fairviz.base.errors import InputError, LimitError
from fairviz.base.limits import Limits
from fairviz.importing.values.numerals import typed_number

# Every repeat is possessive and every opening may go unclosed, so that no text is scanned twice.
_COMMENT = r"(?://|#)[^\n]*+|/\*(?:[^*]++|\*(?!/))*+(?:\*/)?"
_STRING = r'"(?:[^"\\\n]++|\\.)*+"?'
_GAP = rf"(?:\s++|{_COMMENT})*+"
_OPENING = re.compile(rf"{_GAP}(?:\{{|\[{_GAP}(?:[\[{{\]]|$))")
_COMMENTS = re.compile(f"{_STRING}|({_COMMENT})")
_TRAILING_COMMAS = re.compile(rf"{_STRING}|[\[{{]\s*+,|(,)(?=\s*+[\]}}])")
_FENCE = re.compile(r"^[ \t]*+(?:`{3,}+|~{3,}+)[ \t]*+\w*+|(?<!`)`{3,}+[ \t]*+$", re.MULTILINE)
_DEEPEST = 100
_BYTES_AT_ONCE = 65_536
_DEPTH_STEPS = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}
_ALL_BUT_BRACKETS = bytes(byte for byte in range(256) if byte not in _DEPTH_STEPS)


class Members(list[tuple[str, Any]]):
    """A JSON object, as its (key, value) pairs in order."""

    def get(self, key: str) -> Any:
        """Returns the value under a key in any letter case, or None."""
        found = [value for name, value in self if name.strip().casefold() == key]
        if len(found) > 1:
            raise InputError(f'the key "{key}" appears twice in one object')
        return found[0] if found else None


def is_json(text: str) -> bool:
    return bool(_OPENING.match(text) or _fenced_json(text))


def is_array(value: object) -> bool:
    return type(value) is list


def check_shape(data: bytes, what: str, *, containers: int, commas: int) -> None:
    """Refuses JSON that would be costly to parse. What is inside its strings does not count.

    `containers` is the most lists and objects that it may have, and `commas` the most commas.
    """
    unescaped = data.replace(b"\\\\", b"").replace(b'\\"', b"")
    depth = quotes = 0
    for start in range(0, len(unescaped), _BYTES_AT_ONCE):
        pieces = unescaped[start : start + _BYTES_AT_ONCE].split(b'"')
        marks = b"".join(pieces[quotes % 2 :: 2])
        quotes += len(pieces) - 1
        steps = map(_DEPTH_STEPS.__getitem__, marks.translate(None, _ALL_BUT_BRACKETS))
        depths = list(accumulate(steps, initial=depth))
        if max(depths) > _DEEPEST:
            raise LimitError(f"{what} is nested too deeply, past the limit of {_DEEPEST} levels")
        depth = depths[-1]
        containers -= marks.count(b"[") + marks.count(b"{")
        commas -= marks.count(b",")
        if min(containers, commas) < 0:
            raise LimitError(f"{what} has more entries than any stream within the limits")


def parse_json(text: str, limits: Limits) -> Any:
    """Parses JSON as people type it. Numbers come back as their text."""
    limits.check_table(text.count("[") + text.count("{"), text.count(","))
    try:
        try:
            return _loads(text, limits)
        except json.JSONDecodeError:
            return _loads(_cleaned(text), limits)
    except json.JSONDecodeError as error:
        raise InputError(
            f"line {error.lineno}, column {error.colno} is not valid JSON: {error.msg.lower()}"
        ) from None


def _loads(text: str, limits: Limits) -> Any:
    data = text.encode(errors="replace")
    check_shape(data, "the JSON", containers=limits.table_rows, commas=limits.table_cells)
    once = lru_cache(1024)(str)  # Equal numbers share one string.
    hooks: dict[str, Any] = {"parse_int": once, "parse_float": typed_number, "parse_constant": str}
    return json.loads(text, object_pairs_hook=Members, **hooks)


def _fenced_json(text: str) -> list[tuple[int, int]]:
    """Finds where the first two code fences that hold JSON start and end."""
    if "```" not in text and "~~~" not in text:
        return []
    found = []
    marks = _FENCE.finditer(text)
    for opening in marks:
        closing = next(marks, None)
        start, end = opening.end(), closing.start() if closing else len(text)
        if _OPENING.match(text, start, end):
            found.append((start, end))
        if len(found) == 2:
            break
    # After an open quote, the fence is somebody's answer in a cell of a table.
    return [] if found and text.count('"', 0, found[0][0]) % 2 else found


def _cleaned(text: str) -> str:
    """Blanks out a fence, comments and trailing commas, so that a fault keeps its place.

    The json5 package would take them too, but is hundreds of times slower than `json`.
    """
    if not _OPENING.match(text) and (fences := _fenced_json(text)):
        if len(fences) > 1:
            line = text.count("\n", 0, fences[1][0]) + 1
            raise InputError(f"line {line} starts a second block of JSON; keep only one")
        start, end = fences[0]
        text = _blanked(text[:start]) + text[start:end]
    for pattern in (_COMMENTS, _TRAILING_COMMAS):
        text = pattern.sub(lambda found: _blanked(found[1]) if found[1] else found[0], text)
    return text


def _blanked(text: str) -> str:
    return "\n" * text.count("\n") + " " * len(text.rpartition("\n")[2])
