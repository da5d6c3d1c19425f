"""Lays out a picture of fairness against total value, with advice on which algorithm to use."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from fairviz.analysis.advice import Criterion, advice, foresight_text
from fairviz.analysis.ranking import Result, ranked, unbeaten
from fairviz.base.exact import Bounds, ends, percent_text, value_text
from fairviz.charts.style import RATIO_TICKS

_MOST_STEPS = 5


def _round_steps(span: Fraction) -> list[Fraction]:
    """Counts up from 0 in a few round steps, until they cover the span."""
    power = Fraction(10) ** math.floor(math.log10(span / _MOST_STEPS))
    step = next(power * k for k in (1, 2, 5, 10, 20) if power * k * _MOST_STEPS >= span)
    return [step * k for k in range(math.ceil(span / step) + 1)]


def _sight(result: Result) -> str:
    return "all" if result.whole_stream else "some" if result.foresight else "none"


def tradeoff_data(results: Sequence[Result], criterion: Criterion) -> dict[str, Any]:
    """Lays out what web/compare/tradeoff.ts draws. Places run from 0 to 1, and 1 is the best."""
    measure, order = criterion.measure, ranked(results, criterion.measure)
    losses = _round_steps(max(1 - each.share for each in results) or Fraction(1, 10))
    heights = [{"at": at, "text": text} for at, text in RATIO_TICKS.items()]
    if not measure.is_ratio:
        amounts = _round_steps(max(ends(each.fairness)[1] for each in results) or Fraction(1))
        heights = [{"at": float(1 - at / amounts[-1]), "text": value_text(at)} for at in amounts]

    def across(share: Fraction) -> float:
        return float(1 - (1 - share) / losses[-1])

    def up(amount: Fraction) -> float:
        return float(amount if measure.is_ratio else 1 - amount / amounts[-1])

    def name(result: Result) -> dict[str, str]:
        ahead = foresight_text(result.foresight, result.whole_stream)
        notes = [f"sees {ahead} ahead"] if ahead else []
        if isinstance(result.fairness, Bounds):
            notes.append(criterion.text(result.fairness))
        return {"title": result.title, "note": ", ".join(notes), "sight": _sight(result)}

    # Algorithms with the very same outcome share a point, and so a label.
    tied: dict[tuple[Fraction | Bounds, Fraction], list[Result]] = {}
    for each in order:
        tied.setdefault((each.fairness, each.share), []).append(each)
    leaders, told = unbeaten(results, measure), advice(results, criterion)
    points = [
        {
            "x": across(share),
            "y": sorted(map(up, ends(fairness))),
            "names": [*map(name, group)],
            "isUnbeaten": group[0] in leaders,
            "reading": f"{criterion.amount(fairness)}, {percent_text(share)} of the total value",
        }
        for (fairness, share), group in tied.items()
    ]
    return {
        "headline": told.headline,
        "reasons": told.reasons,
        "help": f"{measure.title or measure.label}: {measure.help}",
        "points": points,
        "price": "" if order[0].share == 1 else f"price: {percent_text(1 - order[0].share)}",
        "across": {
            "title": "More total value, as a part of the most possible",
            "ticks": [
                {"at": across(1 - loss), "text": f"{value_text(100 - 100 * loss)}%"}
                for loss in losses
            ],
        },
        "up": {"title": f"Fairer: {measure.label} {criterion.moment}", "ticks": heights},
    }
