"""Puts a promised ratio in words: what an agent holds, and what the promise comes to in value."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from fairviz.base.integers import Flags, Integers, integers, times, to_floats
from fairviz.base.texts import Choice, Counts, Figures, Template, Text, either
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.level import Level

# What each measure compares the agent's holding with: in full, and with its size.
_YARDSTICKS = {
    "mms": ("a whole share", "a share of {size}"),
    "prop": ("the average bundle", "the average bundle ({size})"),
    "ef": ("the best rival bundle", "the best rival bundle ({size})"),
    "ef1": ("a rival bundle less its best good", "a rival bundle less its best good ({size})"),
    "ef2": ("a rival bundle less its two best goods", "a rival bundle less its best two ({size})"),
}
_LONGEST_DENOMINATOR = 99_999


@dataclass(frozen=True)
class ClosestCase:
    """Names the agent with least to spare at each step, with its floor before rounding."""

    agent: Integers
    top: Integers
    bottom: Integers
    is_missed: Flags


def holding(name: Text, held: Text, is_missed: Flags, is_proved: bool = True) -> Text:
    """Returns the start of a reading, such as "Ada holds 3 and is promised"."""
    owed = "is promised" if is_proved else "is checked for"
    missed = Template(f"{{name}} holds only {{held}}, but {owed}", name=name, held=held)
    kept = Template(f"{{name}} holds {{held}} and {owed}", name=name, held=held)
    return either(is_missed, missed, kept)


def _part(top: Integers, bottom: Integers) -> Text:
    common = np.gcd(top, bottom)
    is_short = bottom // common <= _LONGEST_DENOMINATOR
    over, under = (Counts(np.where(is_short, term // common, 0)) for term in (top, bottom))
    fraction = Template("{over}/{under}", over=over, under=under)
    return fraction if is_short.all() else either(is_short, fraction, Figures.of(top, bottom))


def floor_readings(
    measures: Measures,
    measure: str,
    case: ClosestCase,
    r_squared: Sequence[Fraction],
    is_proved: bool,
) -> Text:
    at = case.agent, np.arange(measures.m + 1)
    terms, scale = measures.terms(measure), measures.scales[at]
    least, most = terms.bottom[at], terms.largest_bottom[at]
    # PROP's terms are both n times too large, to keep them whole.
    unit = times(scale, measures.n) if measure == "prop" else scale

    # A rational r goes into the fraction. With any other, the promise can only be estimated.
    top, bottom, is_estimate = case.top, case.bottom, np.zeros(len(case.agent), dtype=bool)
    if any(square != 1 for square in r_squared):
        roots = [Level(square).fraction for square in r_squared]
        up, down = integers([(root or 1).as_integer_ratio() for root in roots])[case.agent].T
        top, bottom = times(top, down), times(bottom, up)
        is_estimate = np.array([root is None for root in roots])[case.agent]
    part: Text = _part(top, bottom)
    if is_estimate.any():
        level = to_floats(top, bottom) / np.sqrt(np.array(r_squared, dtype=float))[case.agent]
        part = either(is_estimate, Figures.about(level), part)

    in_full, with_size = _YARDSTICKS[measure]
    is_full, size = (top == bottom) & ~is_estimate, Figures.of(least, unit)
    part_of = either(is_full, "", Template("{part} of ", part=part))
    sized = Template(f"{{part_of}}{with_size}", part_of=part_of, size=size)
    # What the promise comes to is worked out only where that gives a round figure.
    value = Figures.of(times(least, top), times(unit, bottom))
    in_value = Template(
        "at least {value}: {basis}", value=value, basis=either(is_full, in_full, sized)
    )
    promise = either(value.exact & ~is_estimate, in_value, sized)
    if (least != most).any():
        bounded = Template(
            "{part_of}a share that is between {least} and {most}",
            part_of=part_of,
            least=size,
            most=Figures.of(most, unit),
        )
        promise = either(least != most, bounded, promise)

    name, held = Choice(measures.stream.names, case.agent), Figures.of(measures.own[at], scale)
    opening = holding(name, held, case.is_missed, is_proved)
    return Template("{opening} {promise}.", opening=opening, promise=promise)
