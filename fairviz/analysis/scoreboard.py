"""Lays out the table of scores that web/compare/scoreboard.ts draws."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from fairviz.allocators.registry import find
from fairviz.analysis.advice import foresight_text
from fairviz.analysis.comparison import Score
from fairviz.analysis.ranking import ranked, results_of, surely_best
from fairviz.base.exact import Bounds, ends, value_text
from fairviz.base.wording import listed
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import OwnChoices

_NO_GUARANTEE = "None"


def title_of(algorithm: str) -> str:
    return "You" if algorithm == OwnChoices.name else find(algorithm).title


def _is_alike(amounts: Sequence[Fraction | Bounds]) -> bool:
    """Tells whether all are surely the same. Two equal ranges may hide different values."""
    return len(set(amounts)) == 1 and not isinstance(amounts[0], Bounds)


def _measure_column(name: str, amounts: Sequence[Fraction | Bounds]) -> dict[str, Any]:
    measure, is_alike = MEASURES[name], _is_alike(amounts)
    cells = [
        {
            "text": measure.text(amount).removeprefix("between ").replace(" and ", " to "),
            "bar": [*map(float, ends(amount))] if measure.is_ratio else None,
            "isBest": is_best and not is_alike,
        }
        for amount, is_best in zip(amounts, surely_best(amounts, measure), strict=True)
    ]
    return {"title": measure.label, "help": measure.help, "cells": cells}


def _welfare_column(totals: Sequence[Fraction]) -> dict[str, Any]:
    most = max(totals)
    cells = [
        {"text": value_text(total), "bar": [float(total / most)] * 2, "isBest": total == most}
        for total in totals
    ]
    meaning = "Welfare: the sum of what the agents hold at the end, each by its own values."
    return {"title": "Total value", "help": meaning, "cells": cells}


def scoreboard_data(scores: Sequence[Score], when: str, chosen: str) -> dict[str, Any]:
    """Sorts the rows by the chosen measure, and folds the columns that are alike into a note."""
    by_name = {each.algorithm: each for each in scores}
    results = results_of(scores, chosen, when, max(each.welfare for each in scores))
    scores = [by_name[each.algorithm] for each in ranked(results, MEASURES[chosen])]
    columns, alike = [], []
    for name, measure in MEASURES.items():
        amounts = [each.amounts(when)[name] for each in scores]
        if name != chosen and _is_alike(amounts):
            alike.append(f"{measure.label} is {measure.text(amounts[0])}")
        else:
            columns.append(_measure_column(name, amounts) | {"isChosen": name == chosen})
    totals = [each.welfare for each in scores]
    if _is_alike(totals):
        alike.append(f"the total value is {value_text(totals[0])}")
    else:
        columns.insert(0, _welfare_column(totals))
    words = {
        "Sees ahead": [foresight_text(each.foresight, each.whole_stream) for each in scores],
        "Guarantee on this stream": [
            "" if each.guarantee == _NO_GUARANTEE else each.guarantee for each in scores
        ],
    }
    step = "worst" if when == "worst" else "last"
    note = f"Each measure is the worst-off agent's at the {step} step, and a full bar is fair."
    if any(cell["isBest"] for column in columns for cell in column["cells"]):
        note += " ★ marks the best."
    if alike:
        note += f" For all alike, {listed(alike, len(alike))}."
    return {
        "rows": [
            {"title": title_of(each.algorithm), "isYou": each.algorithm == OwnChoices.name}
            for each in scores
        ],
        "numbers": columns,
        "words": [{"title": title, "cells": cells} for title, cells in words.items() if any(cells)],
        "note": note,
    }
