"""Algorithms over many random streams, with one parameter swept."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np

from fairviz.allocators.registry import applicable
from fairviz.analysis.comparison import measure_of, score, score_columns
from fairviz.base.errors import InputError, LimitError
from fairviz.base.exact import Bounds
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
    rows = []
    for done, (level, seed) in enumerate(trials):
        progress(done / len(trials))
        stream = experiment.stream(level, seed)
        for name in applicable(stream):
            if name in experiment.algorithms:
                result = run(stream, name, seed=seed)
                row = {"level": level, "stream_seed": seed, **score(result).row(), **_marks(result)}
                del row["guarantee"]
                rows.append(row)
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


def summary(results: "pd.DataFrame", column: str, seed: int) -> "pd.DataFrame":
    """Sums up each algorithm at each level. `bounded` counts the streams given by a bound."""
    import pandas as pd

    rows, name = [], measure_of(column)
    for (algorithm, level), group in results.groupby(["algorithm", "level"], sort=False):
        sample = [float(MEASURES[name].worse_end(amount)) for amount in group[column]]
        low, high = mean_interval(sample, seed)
        rows.append(
            {
                "algorithm": algorithm,
                "level": level,
                "measure": name,
                "sample": sample,
                "bounded": sum(isinstance(amount, Bounds) for amount in group[column]),
                "mean": float(np.mean(sample)),
                "low": low,
                "high": high,
                "guaranteed": group[f"{column}_guaranteed"].min(skipna=False),
            }
        )
    return pd.DataFrame(rows)


def worst_trial(
    results: "pd.DataFrame", algorithm: str, column: str
) -> tuple[float, int, Fraction | Bounds]:
    """Returns the level, stream seed and score of an algorithm's worst stream."""
    rows = results[results["algorithm"] == algorithm].to_dict("records")
    measure = MEASURES[measure_of(column)]
    worst = min if measure.is_ratio else max
    row = worst(rows, key=lambda each: measure.worse_end(each[column]))
    return row["level"], row["stream_seed"], row[column]


def _cell(amount: Fraction | Bounds) -> float | str:
    if isinstance(amount, Bounds):
        return f"{float(amount.lower)} to {float(amount.upper)}"
    return float(amount)


def result_rows(experiment: Experiment, results: "pd.DataFrame") -> list[list[object]]:
    """Lays out the results for a spreadsheet, with all that is needed to remake each stream."""
    numbers = [*score_columns(), "welfare"]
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
