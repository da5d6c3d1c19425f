"""Names the algorithms whose results are this project's own, and says what that means."""

from collections.abc import Iterable

from fairviz.allocators.registry import find
from fairviz.base.wording import listed

_OURS = ("needy-first", "backward-matching", "pair-splitting", "claim-balancing", "safe-table")
_CAVEAT = "these results are ours, are unrefereed, and may not be new."


def caveat_of(name: str) -> str:
    """Returns what to say after the algorithm's title, or "" if its results are not ours."""
    return _CAVEAT if name in _OURS else ""


def caveat_on(names: Iterable[str]) -> str:
    """Says it once for all of these algorithms that need it, or returns "" if none does."""
    titles = [find(name).title for name in dict.fromkeys(names) if name in _OURS]
    return f"{listed(titles, len(titles))}: {_CAVEAT}" if titles else ""
