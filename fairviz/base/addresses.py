"""Checks a web address that somebody has typed."""

import re
from contextlib import suppress
from urllib.parse import urlsplit

from fairviz.base.errors import InputError, quoted


def checked_url(text: str, name: str = "the public URL") -> str:
    """Returns the address with a slash at its end. `name` is what a refusal calls it."""
    with suppress(ValueError):
        parts = urlsplit(text)
        is_plain = not re.search(r"[\s?#]", text) and re.fullmatch(r"[\w.:\[\]-]+", parts.netloc)
        if is_plain and parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return parts.geturl().rstrip("/") + "/"
    raise InputError(
        f"{name} {quoted(text)} must be like https://example.edu/fairviz, with no query"
    )
