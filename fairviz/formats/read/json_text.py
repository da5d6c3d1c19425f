"""JSON parsed with its numbers as written, its repeated keys kept, and its size bounded."""

import json
import re
from typing import Any

from fairviz.base.errors import InputError, LimitError
from fairviz.base.limits import Limits


class Members(list[tuple[str, Any]]):
    """A JSON object, as its (key, value) pairs in order."""

    def get(self, key: str) -> Any:
        """The value under a key in any letter case, or None."""
        found = [value for name, value in self if name.strip().casefold() == key]
        if len(found) > 1:
            raise InputError(f'the key "{key}" appears twice in one object')
        return found[0] if found else None


def is_json(text: str) -> bool:
    return re.match(r"\s*(\{|\[\s*([\[{\]]|$))", text) is not None


def is_array(value: object) -> bool:
    return type(value) is list


def parse_json(text: str, limits: Limits) -> Any:
    """Numbers come back as their text."""
    limits.check_table(text.count("[") + text.count("{"), text.count(","))
    try:
        return json.loads(
            text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=Members
        )
    except json.JSONDecodeError as error:
        raise InputError(
            f"line {error.lineno}, column {error.colno} is not valid JSON: {error.msg.lower()}"
        ) from None
    except RecursionError:
        raise LimitError("the JSON is nested too deeply to be a stream") from None
