"""Lays a run out as a table, with one row for each step and agent."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import islice
from typing import TYPE_CHECKING, Any

import numpy as np

from fairviz.base.integers import Integers, to_floats
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.measures import MEASURES, name_beside
from fairviz.runs.trace import State

if TYPE_CHECKING:
    import pandas as pd


def _fractions(numerators: Integers, denominators: Integers) -> Integers:
    pairs = zip(numerators.tolist(), denominators.tolist(), strict=True)
    return np.array(
        [Fraction(top, bottom) if bottom else None for top, bottom in pairs], dtype=object
    )


def run_columns(measures: Measures, states: Sequence[State], exact: bool) -> dict[str, Any]:
    """Returns each column as an array, by its name."""
    stream = measures.stream
    n, m = measures.n, measures.m
    divide: Callable[[Integers, Integers], Any] = _fractions if exact else to_floats
    names = np.array(stream.names, dtype=object)

    def rows(by_step: Integers) -> Integers:
        return by_step[:, -m:].T.ravel() if m else by_step[:, :0].ravel()

    def where_exact(measure: str) -> Any:
        terms = measures.capped_terms(measure)
        bottom = np.where(terms.bottom == terms.largest_bottom, terms.bottom, 0)
        return divide(rows(terms.top), rows(bottom))

    scales = rows(measures.scales)
    lower, upper = map(rows, measures.share_bounds)
    columns = {
        "t": np.repeat(np.arange(1, m + 1), n),
        "good": np.repeat(np.array([good.name for good in stream.goods], dtype=object), n),
        "agent": np.tile(names, m),
        "recipient": np.repeat(names[measures.recipients], n),
        "good_value": divide(rows(measures.values), scales),
        "is_high": rows(measures.is_high),
        "value": divide(rows(measures.own), scales),
        # A bound is never passed off as the share: this is empty where it is only bounded.
        "mms": divide(lower, np.where(lower == upper, scales, 0)),
        "mms_ratio": None,  # Keeps its place beside the share; it is filled in with the measures.
        "mms_lower": divide(lower, scales),
        "mms_upper": divide(upper, scales),
    }
    for name, measure in MEASURES.items():
        columns[name_beside(states[0], measure.column)] = where_exact(name)
    for counter in states[0]:
        name = f"state_{counter}" if counter in columns else counter
        columns[name] = np.array([state[counter] for state in islice(states, 1, None)]).ravel()
    return columns


def run_frame(measures: Measures, states: Sequence[State], exact: bool) -> "pd.DataFrame":
    import pandas as pd  # It takes 65 MB, and a CSV file is written without it.

    return pd.DataFrame(run_columns(measures, states, exact))
