"""Every algorithm that applies, on one stream."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING

import numpy as np

from fairviz.allocators.base import WHOLE_STREAM
from fairviz.allocators.registry import applicable
from fairviz.base.errors import InputError
from fairviz.base.exact import Bounds
from fairviz.base.integers import Integers
from fairviz.fairness.measures import MEASURES
from fairviz.fairness.promises import Promise
from fairviz.fairness.statements import headline
from fairviz.runs.run import Run, run
from fairviz.streams.stream import Stream

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Score:
    """Sums up how one algorithm did on a stream.

    Each measure is that of the worst-off agent, and a ratio is capped at 1.
    """

    algorithm: str
    worst: dict[str, Fraction | Bounds]
    """By measure, over all steps."""
    final: dict[str, Fraction | Bounds]
    """By measure, at the last step."""
    welfare: Fraction
    foresight: int
    """With `whole_stream`, all the goods after the first."""
    whole_stream: bool
    guarantee: str
    """What the algorithm promises on this stream, in words."""
    promised: dict[str, Promise] = field(default_factory=dict)
    """By measure, what it promises at every step."""

    def amounts(self, when: str) -> dict[str, Fraction | Bounds]:
        """Returns each measure at the "worst" or the "final" step."""
        return self.worst if when == "worst" else self.final

    def row(self) -> dict[str, Fraction | Bounds | int | str]:
        """Returns the score as one flat row of a table."""
        return {
            "algorithm": self.algorithm,
            **{f"worst_{name}": amount for name, amount in self.worst.items()},
            **{f"final_{name}": amount for name, amount in self.final.items()},
            "welfare": self.welfare,
            "foresight": self.foresight,
            "guarantee": self.guarantee,
            "whole_stream": self.whole_stream,
        }


def score_columns() -> dict[str, str]:
    """Returns the heading of each measure's two columns, such as "Worst MMS" for "worst_mms"."""
    return {
        f"{when}_{name}": f"{when.capitalize()} {measure.label}"
        for when in ("worst", "final")
        for name, measure in MEASURES.items()
    }


SCORE_COLUMNS = score_columns()


def measure_of(column: str) -> str:
    return column.partition("_")[2]


def score(result: Run) -> Score:
    measures, foresight = result.measures, result.allocator.foresight(result.measures.n)
    try:
        promises = result.promises
        guarantee = headline(promises)
        promised = {name: each for name in MEASURES if (each := promises.standing(name))}
    except InputError as error:  # One plug-in's slip must not stop the others being compared.
        guarantee, promised = f"None: {error}", {}
    return Score(
        algorithm=result.algorithm,
        worst={name: measures.worst(name).ratio for name in MEASURES},
        final={name: measures.worst(name, slice(-1, None)).ratio for name in MEASURES},
        welfare=result.welfare,
        foresight=foresight if foresight < WHOLE_STREAM else max(0, measures.m - 1),
        whole_stream=foresight >= WHOLE_STREAM,
        guarantee=guarantee,
        promised=promised,
    )


def most_welfare(stream: Stream) -> Fraction:
    """Returns the largest welfare of any allocation: each good goes where it is worth most."""
    return sum((max(good.values) for good in stream.goods), Fraction(0))


def welfare_share(welfare: Fraction, most: Fraction) -> Fraction:
    """Returns welfare as a part of the most possible. If nothing has any value, none is lost."""
    return welfare / most if most else Fraction(1)


def all_runs(stream: Stream, seed: int = 0) -> Iterator[Run]:
    return (run(stream, name, seed=seed) for name in applicable(stream))


def first_disagreement(recipients: Sequence[Integers]) -> int | None:
    """Returns the first good that these allocations do not all give to the same agent."""
    differs = (np.array(recipients) != recipients[0]).any(axis=0)
    return int(differs.argmax()) + 1 if differs.any() else None


def compare(stream: Stream, *, seed: int = 0) -> "pd.DataFrame":
    """Scores every algorithm that applies to a stream, one row each, in exact numbers.

    Args:
        stream: The agents and goods.
        seed: Matters only to an algorithm that draws at random.

    Returns:
        A DataFrame with `worst_` and `final_` columns for each measure, of the worst-off
        agent and with ratios capped at 1; `welfare`; `foresight`; `guarantee`, which says
        what the algorithm promises on this stream; and `whole_stream`, whether it needs all of it.

    Example:
        >>> import fairviz
        >>> board = fairviz.compare(fairviz.example("tight"))
        >>> board.loc["deferred-priority", ["worst_mms", "guarantee"]].tolist()
        [Fraction(1, 5), 'At least 1/5 of MMS at every step']
    """
    from fairviz.analysis.comparison_frame import Comparison

    return Comparison.of([score(each).row() for each in all_runs(stream, seed)])
