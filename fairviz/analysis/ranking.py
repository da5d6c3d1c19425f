"""Ranks algorithms by fairness and by total value, in exact arithmetic.

Where a result is only bounded, one algorithm beats another only if it does so whatever the truth.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from fairviz.allocators.registry import find
from fairviz.analysis.comparison import Score, welfare_share
from fairviz.base.exact import Bounds, ends
from fairviz.fairness.measures import Measure


@dataclass(frozen=True)
class Result:
    """Holds what an algorithm is chosen by: its fairness, its total value and what it must see."""

    algorithm: str
    fairness: Fraction | Bounds
    share: Fraction
    """This is its welfare, as a part of the most that any allocation has."""
    foresight: int
    whole_stream: bool

    @property
    def title(self) -> str:
        return find(self.algorithm).title

    @property
    def sees_ahead(self) -> bool:
        return self.whole_stream or self.foresight > 0


def results_of(scores: Sequence[Score], measure: str, when: str, most: Fraction) -> list[Result]:
    """Picks one measure from each score. `most` is the stream's largest possible welfare."""
    return [
        Result(
            each.algorithm,
            each.amounts(when)[measure],
            welfare_share(each.welfare, most),
            each.foresight,
            each.whole_stream,
        )
        for each in scores
    ]


def merit(amount: Fraction | Bounds, measure: Measure) -> tuple[Fraction, Fraction]:
    """Returns the least and the most that an amount can be, on a scale where more is fairer."""
    lower, upper = ends(amount)
    return (lower, upper) if measure.is_ratio else (-upper, -lower)


def surely_best(amounts: Sequence[Fraction | Bounds], measure: Measure) -> list[bool]:
    """Says of each amount whether none of the others can be fairer."""
    merits = [merit(amount, measure) for amount in amounts]
    return [
        all(least >= most for j, (_, most) in enumerate(merits) if j != i)
        for i, (least, _) in enumerate(merits)
    ]


def ranked(results: Sequence[Result], measure: Measure) -> list[Result]:
    """Sorts the fairest first, by what is sure. Ties go to more value, then to less foresight."""

    def order(each: Result) -> tuple[Fraction, Fraction, bool, int]:
        return -merit(each.fairness, measure)[0], -each.share, each.whole_stream, each.foresight

    return sorted(results, key=order)


def unbeaten(results: Sequence[Result], measure: Measure) -> list[Result]:
    """Keeps each result that no other surely matches on both counts and betters on one."""

    def beats(one: Result, other: Result) -> bool:
        ours = merit(one.fairness, measure)[0], one.share
        theirs = merit(other.fairness, measure)[1], other.share
        return ours != theirs and ours[0] >= theirs[0] and ours[1] >= theirs[1]

    return [each for each in results if not any(beats(other, each) for other in results)]
