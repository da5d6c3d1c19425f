"""Algorithms over many random streams, with one parameter swept."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np

from fairviz.allocators.registry import applicable
from fairviz.analysis.comparison import (
    measure_of,
    most_welfare,
    score,
    score_columns,
    welfare_share,
)
from fairviz.analysis.ranking import Result
from fairviz.base.errors import InputError, LimitError
from fairviz.base.exact import Bounds, between, ends
from fairviz.base.limits import DASHBOARD
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.promises import Promise
from fairviz.runs.run import Run, run
from fairviz.streams.generators import generate
from fairviz.streams.stream import Stream

if TYPE_CHECKING:
    import pandas as pd

MOST_STREAMS = 1000
MOST_CELLS = 500_000
CONFIDENCE = 0.95
WELFARE_SHARE = "welfare_share"
"""This column has a run's welfare as a part of the most that its stream allows."""
_RESAMPLES = 1999


@dataclass(frozen=True)
class Experiment:
    kind: str
    parameter: str
    """The argument of `generate` that is swept."""
    levels: tuple[float, ...]
    fixed: dict[str, Any]
    algorithms: tuple[str, ...]
    repeats: int
    seed: int

    def settings(self, level: float) -> dict[str, Any]:
        return self.fixed | {self.parameter: level}

    def stream(self, level: float, stream_seed: int) -> Stream:
        return generate(self.kind, seed=stream_seed, **self.settings(level))

    def check(self) -> None:
        if not self.levels or not self.algorithms:
            raise InputError("choose at least one value to sweep and one algorithm")
        streams = len(self.levels) * self.repeats
        if streams > MOST_STREAMS:
            raise LimitError(
                f"{streams:,} streams is past the limit of {MOST_STREAMS:,} in an experiment"
            )
        sizes = [(each["agents"], each["goods"]) for each in map(self.settings, self.levels)]
        for agents, goods in sizes:
            DASHBOARD.check_run(agents, goods)
        cells = self.repeats * sum(agents * goods for agents, goods in sizes)
        if cells > MOST_CELLS:
            raise LimitError(
                f"these streams add up to {cells:,} agents × goods, past the limit of "
                f"{MOST_CELLS:,} in an experiment"
            )


def _mark(promise: Promise | None) -> float:
    """Finds the guarantee to draw beside an algorithm's results.

    A dot is the worst-off agent's, so only a promise to everyone may stand beside it.
    """
    return float(promise.level) if promise and not promise.audience.left_out else np.nan


def _marks(result: Run) -> dict[str, float]:
    """Lists what was guaranteed at every step, and at the last; NaN where nothing was."""
    promises, marks = result.promises, {}
    for name in MEASURES:
        marks[f"worst_{name}_guaranteed"] = _mark(promises.standing(name))
        marks[f"final_{name}_guaranteed"] = _mark(promises.at_step(name, result.measures.m))
    return marks


def trial_rows(experiment: Experiment, progress: Callable[[float], None]) -> list[dict[str, Any]]:
    """Runs the experiment.

    One row for each stream and algorithm, with exact ratios. A worker then needs no pandas.
    """
    experiment.check()
    # The same seeds at every level, so that levels differ by the parameter and little else.
    seeds = np.random.default_rng(experiment.seed).integers(10**9, size=experiment.repeats).tolist()
    trials = [(level, seed) for level in experiment.levels for seed in seeds]
    rows: list[dict[str, Any]] = []
    for done, (level, seed) in enumerate(trials):
        progress(done / len(trials))
        stream = experiment.stream(level, seed)
        most = most_welfare(stream)
        for name in applicable(stream):
            if name in experiment.algorithms:
                result = run(stream, name, seed=seed)
                row: dict[str, Any] = {
                    "level": level,
                    "stream_seed": seed,
                    **score(result).row(),
                    **_marks(result),
                }
                del row["guarantee"]
                rows.append(row | {WELFARE_SHARE: welfare_share(row["welfare"], most)})
    if not rows:
        raise InputError(
            "none of the chosen algorithms applies to this number of agents and these values"
        )
    return rows


def conduct(
    experiment: Experiment, progress: Callable[[float], None] = lambda _: None
) -> "pd.DataFrame":
    import pandas as pd

    return pd.DataFrame(trial_rows(experiment, progress))


def mean_interval(sample: Sequence[float], seed: int) -> tuple[float, float]:
    """Finds a percentile bootstrap interval for the mean, which suits a skewed ratio."""
    if len(set(sample)) == 1:
        return sample[0], sample[0]
    # Not scipy.stats.bootstrap, whose import would cost the server 40 MB.
    means = np.random.default_rng(seed).choice(sample, (_RESAMPLES, len(sample))).mean(axis=1)
    low, high = np.quantile(means, [(1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2])
    return float(low), float(high)


def _is_ratio(column: str) -> bool:
    return column == WELFARE_SHARE or MEASURES[measure_of(column)].is_ratio


def _worse_end(column: str, amount: Fraction | Bounds) -> Fraction:
    lower, upper = ends(amount)
    return lower if _is_ratio(column) else upper


def summary(results: "pd.DataFrame", column: str, seed: int) -> "pd.DataFrame":
    """Sums up each algorithm at each level. `bounded` counts the streams given by a bound."""
    import pandas as pd

    rows, marks = [], f"{column}_guaranteed"
    for (algorithm, level), group in results.groupby(["algorithm", "level"], sort=False):
        sample = [float(_worse_end(column, amount)) for amount in group[column]]
        low, high = mean_interval(sample, seed)
        rows.append(
            {
                "algorithm": algorithm,
                "level": level,
                "is_ratio": _is_ratio(column),
                "sample": sample,
                "bounded": sum(isinstance(amount, Bounds) for amount in group[column]),
                "mean": float(np.mean(sample)),
                "low": low,
                "high": high,
                "guaranteed": group[marks].min(skipna=False) if marks in group else np.nan,
            }
        )
    return pd.DataFrame(rows)


def _mean(amounts: Sequence[Fraction]) -> Fraction:
    return sum(amounts, Fraction(0)) / len(amounts)


def mean_results(results: "pd.DataFrame", level: float, column: str) -> list[Result]:
    """Averages each algorithm's fairness and welfare share at one level, exactly.

    One that did not apply to every stream is left out, since its mean is of other streams.
    """
    groups = list(results[results["level"] == level].groupby("algorithm", sort=False))
    streams = max(len(rows) for _, rows in groups)
    return [
        Result(
            str(algorithm),
            between(*map(_mean, zip(*map(ends, rows[column]), strict=True))),
            _mean(list(rows[WELFARE_SHARE])),
            int(rows["foresight"].max()),
            bool(rows["whole_stream"].any()),
        )
        for algorithm, rows in groups
        if len(rows) == streams
    ]


def worst_trial(
    results: "pd.DataFrame", algorithm: str, column: str
) -> tuple[float, int, Fraction | Bounds]:
    """Returns the level, stream seed and score of an algorithm's worst stream."""
    rows = results[results["algorithm"] == algorithm].to_dict("records")
    worst = min if _is_ratio(column) else max
    row = worst(rows, key=lambda each: _worse_end(column, each[column]))
    return row["level"], row["stream_seed"], row[column]


def _cell(amount: Fraction | Bounds) -> float | str:
    if isinstance(amount, Bounds):
        return f"{float(amount.lower)} to {float(amount.upper)}"
    return float(amount)


def result_rows(experiment: Experiment, results: "pd.DataFrame") -> list[list[object]]:
    """Lays out the results for a spreadsheet, with all that is needed to remake each stream."""
    numbers = [*score_columns(), "welfare", WELFARE_SHARE]
    settings = list(experiment.settings(0))
    return [
        ["generator", *settings, "stream_seed", "algorithm", *numbers],
        *(
            [
                experiment.kind,
                *experiment.settings(row["level"]).values(),
                row["stream_seed"],
                row["algorithm"],
                *(_cell(row[name]) for name in numbers),
            ]
            for row in results.to_dict("records")
        ),
    ]
