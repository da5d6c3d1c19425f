"""Holds what the algorithms for exactly two agents share.

An agent's *lead* is its value for its own bundle, less its value for the other's.
"""

from collections.abc import Sequence
from fractions import Fraction

from fairviz.base.exact import value_text

Exact = int | Fraction


def refusal_unless_two(title: str, n: int) -> str | None:
    if n == 2:
        return None
    return f"{title} is for exactly 2 agents, and here there {'is 1' if n == 1 else f'are {n}'}"


def int_if_whole(value: Fraction) -> Exact:
    """Returns the same number, as an int if it is whole, since ints add many times faster."""
    return value.numerator if value.denominator == 1 else value


def lead_text(lead: Exact) -> str:
    if not lead:
        return "level"
    return f"{'ahead' if lead > 0 else 'behind'} by {value_text(abs(Fraction(lead)))}"


def leads_text(leads: Sequence[Exact], names: Sequence[str], verb: str) -> str:
    """Puts both leads in words, such as "Ada is ahead by 4 and Bo behind by 1"."""
    return f"{names[0]} {verb} {lead_text(leads[0])} and {names[1]} {lead_text(leads[1])}"
