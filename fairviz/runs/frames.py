"""A run as a pandas DataFrame."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd

from fairviz.base.integers import Integers, integers, to_floats
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import Run


def _fractions(numerators: Integers, denominators: Integers) -> Integers:
    pairs = zip(numerators.tolist(), denominators.tolist(), strict=True)
    return np.array(
        [Fraction(top, bottom) if bottom else None for top, bottom in pairs], dtype=object
    )


def run_frame(run: Run, exact: bool) -> pd.DataFrame:
    measures, stream = run.measures, run.stream
    n, m = measures.n, measures.m
    divide: Callable[[Integers, Integers], Any] = _fractions if exact else to_floats
    scales = np.tile(integers([each.scale for each in measures.valuations]), m)

    def rows(by_step: Integers) -> Integers:
        return by_step[:, -m:].T.ravel() if m else by_step[:, :0].ravel()

    own, lower, upper = map(rows, measures.terms("mms"))
    is_exact = lower == upper
    columns = {
        "t": np.repeat(np.arange(1, m + 1), n),
        "good": np.repeat(np.array([good.name for good in stream.goods], dtype=object), n),
        "agent": np.tile(np.array(stream.names, dtype=object), m),
        "recipient": np.repeat(np.array(run.recipients, dtype=object), n),
        "good_value": divide(rows(measures.values), scales),
        "is_high": rows(measures.is_high),
        "value": divide(own, scales),
        # A bound is never passed off as the share: these two are empty where it is only bounded.
        "mms": divide(lower, np.where(is_exact, scales, 0)),
        "mms_ratio": divide(own, np.where(is_exact, lower, 0)),
        "mms_lower": divide(lower, scales),
        "mms_upper": divide(upper, scales),
    }
    for measure in ("ef1", "ef2", "ef", "prop"):
        top, bottom, _ = map(rows, measures.terms(measure))
        if MEASURES[measure].is_capped:
            top, bottom = np.where(top < bottom, top, 1), np.where(top < bottom, bottom, 1)
        columns[measure] = divide(top, bottom)
    states = run.trace.states
    for counter in states[0]:
        name = f"state_{counter}" if counter in columns else counter
        columns[name] = np.array([state[counter] for state in states[1:]]).ravel()
    return pd.DataFrame(columns)
