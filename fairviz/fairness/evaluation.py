"""Evaluates any registered measure of one allocation: for an agent at a step, or at its worst."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from fairviz.base.exact import between
from fairviz.base.integers import Integers, smallest_fraction, to_floats
from fairviz.fairness.measures import MEASURES, Amount, Terms, Worst, check_measure
from fairviz.fairness.tallies import Tallies
from fairviz.streams.stream import Stream

_ONE = Fraction(1)
_FAR_BEYOND_FLOAT_ERROR = 1e-9


def _least_below(top: Integers, bottom: Integers, fair: int) -> tuple[Fraction, int | None]:
    """Finds the least fraction below `fair` and its first place, or else `fair` and None."""
    places = np.flatnonzero((top < fair * bottom) & (bottom != 0))
    if not len(places):
        return Fraction(fair), None
    # Floats only rule out what is clearly larger. Whole numbers decide among the rest.
    sizes = to_floats(top[places], bottom[places])
    places = places[sizes <= sizes.min() + abs(sizes.min()) * _FAR_BEYOND_FLOAT_ERROR]
    at = int(places[smallest_fraction(top[places], bottom[places])])
    return Fraction(int(top[at]), int(bottom[at])), at


class Measures(Tallies):
    def __init__(self, stream: Stream, recipients: Sequence[int]) -> None:
        super().__init__(stream, recipients)
        self._terms: dict[str, Terms] = {}

    def terms(self, measure: str) -> Terms:
        """Returns the measure as defined, before any cap, so that a guarantee's slack shows."""
        if measure not in self._terms:
            check_measure(measure)
            self._terms[measure] = MEASURES[measure].terms(self)
        return self._terms[measure]

    def capped_terms(self, measure: str) -> Terms:
        """Returns the measure as it is shown: with its cap, if it has one."""
        top, bottom, upper = terms = self.terms(measure)
        if not MEASURES[measure].is_capped:
            return terms
        is_below = top < terms.largest_bottom
        return Terms(
            np.where(is_below, top, 1),
            np.where(is_below, np.maximum(top, bottom), 1),
            None if upper is None else np.where(is_below, upper, 1),
        )

    def amount(self, measure: str, agent: int, t: int) -> Amount:
        terms = self.terms(measure)
        top, bottom = int(terms.top[agent, t]), int(terms.bottom[agent, t])
        upper = int(terms.largest_bottom[agent, t])
        if MEASURES[measure].is_capped:
            if top >= upper:
                return _ONE
            bottom = max(top, bottom)
        if bottom == upper:
            return Fraction(top, bottom) if bottom else None
        return between(Fraction(top, upper), Fraction(top, bottom))

    def worst(self, measure: str, steps: slice = slice(None)) -> Worst:
        terms = self.terms(measure)
        top, bottom, upper = (
            term[:, steps].T.ravel() for term in (terms.top, terms.bottom, terms.largest_bottom)
        )
        if MEASURES[measure].is_ratio:
            least, where = _least_below(top, upper, 1)
            most = least if terms.upper is None else _least_below(top, bottom, 1)[0]
        else:
            negated, where = _least_below(-top, bottom, 0)
            most = -negated
            least = most if terms.upper is None else -_least_below(-top, upper, 0)[0]
        if where is None:
            return Worst(least)
        t, agent = divmod(where, self.n)
        return Worst(between(least, most), range(self.m + 1)[steps][t], self.stream.names[agent])
