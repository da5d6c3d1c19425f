"""Every algorithm that applies, on one stream."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

import numpy as np

from fairviz.allocators.registry import applicable
from fairviz.base.exact import Bounds
from fairviz.base.integers import Integers
from fairviz.runs.run import Run, run
from fairviz.streams.stream import Stream

if TYPE_CHECKING:
    import pandas as pd

COMPARED_MEASURES = ("mms", "ef1", "ef2")


@dataclass(frozen=True)
class Score:
    """Ratios are the least over agents, capped at 1: over all steps, and at the last."""

    algorithm: str
    worst_mms: Fraction | Bounds
    worst_ef1: Fraction | Bounds
    worst_ef2: Fraction | Bounds
    final_mms: Fraction | Bounds
    final_ef1: Fraction | Bounds
    final_ef2: Fraction | Bounds
    welfare: Fraction
    foresight: int
    guarantee: str


RATIO_COLUMNS = {
    f"{when}_{measure}": f"{when.capitalize()} {measure.upper()}"
    for when in ("worst", "final")
    for measure in COMPARED_MEASURES
}


def score(result: Run) -> Score:
    ratios = {
        f"{when}_{measure}": result.measures.worst(measure, steps).ratio
        for when, steps in (("worst", slice(None)), ("final", slice(-1, None)))
        for measure in COMPARED_MEASURES
    }
    allocator = result.allocator
    return Score(
        algorithm=result.algorithm,
        welfare=result.welfare,
        foresight=allocator.foresight(len(result.stream.agents)),
        guarantee=allocator.headline,
        **ratios,
    )


def all_runs(stream: Stream, seed: int = 0) -> Iterator[Run]:
    return (run(stream, name, seed=seed) for name in applicable(len(stream.agents)))


def first_disagreement(recipients: Sequence[Integers]) -> int | None:
    """The first good that these allocations do not all give to the same agent."""
    differs = (np.array(recipients) != recipients[0]).any(axis=0)
    return int(differs.argmax()) + 1 if differs.any() else None


def compare(stream: Stream, *, seed: int = 0) -> "pd.DataFrame":
    """A scoreboard with one row for each algorithm that applies. Its numbers are exact."""
    import pandas as pd

    return pd.DataFrame([vars(score(each)) for each in all_runs(stream, seed)]).set_index(
        "algorithm"
    )
