"""Works out what Compare shows of every algorithm's run on one stream. A worker can run it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from threading import Condition

import numpy as np
from cachetools import LRUCache, cached

from fairviz.allocators.registry import applicable, on_offer
from fairviz.analysis.comparison import Score, score
from fairviz.base.budget import Progress
from fairviz.base.heavy import heavy
from fairviz.base.integers import Integers
from fairviz.charts.over_time import small_ratio_chart
from fairviz.charts.style import Spec
from fairviz.fairness.measures import MEASURES, Worst
from fairviz.runs.moment import Moment
from fairviz.runs.run import Run, run
from fairviz.server.caches import fingerprint
from fairviz.server.light import is_light
from fairviz.streams.stream import Stream


@dataclass(frozen=True)
class Entry:
    """Holds the little that Compare needs of a run, so that the run itself need not be kept."""

    score: Score
    recipients: Integers
    worst: dict[str, Worst]
    charts: dict[str, Spec]


def _entry(result: Run) -> Entry:
    return Entry(
        score(result),
        result.measures.recipients.astype(np.int8),
        {measure: result.worst(measure) for measure in MEASURES},
        {name: small_ratio_chart(result.measures, result.promises, name) for name in MEASURES},
    )


def _entries(
    stream: Stream, seed: int, names: Sequence[str], progress: Progress | None = None
) -> list[Entry]:
    entries = list[Entry]()
    for name in names:
        entries.append(_entry(run(stream, name, seed=seed)))
        if progress:
            progress(len(entries) / len(names))
    return entries


@cached(LRUCache(8), key=lambda moment, names, key: key, condition=Condition())
def _light_entries(moment: Moment, names: Sequence[str], key: object) -> list[Entry]:
    return _entries(moment.stream, moment.seed, names)


def compared(moment: Moment, packed: str, chosen: Sequence[str] = ()) -> list[Entry]:
    """Runs every algorithm on offer that applies, and any retired one that is `chosen`.

    `packed` is the moment's stream.
    """
    names = tuple(on_offer(applicable(moment.stream), *chosen))
    key = ("compared", fingerprint(packed), moment.seed, names)
    if is_light(moment.stream):
        return _light_entries(moment, names, key)
    task = partial(_entries, moment.stream, moment.seed, names)
    return heavy("Running every algorithm", task, key)
