"""Says how much foresight two agents need to keep EF1 for ever. docs/foresight.md has the proof."""

from fractions import Fraction


def least_foresight(first: Fraction | None, second: Fraction | None) -> int | None:
    """Returns 0 or 1, or None if no fixed foresight is enough.

    Each argument is an agent's high value divided by its low one, or None if the low one is 0.
    """
    if first is None or second is None or 1 in (first, second):
        return 0
    return 1 if max(first, second) >= 2 else None
