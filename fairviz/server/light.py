"""Decides which work is light enough to be done at once. All other work waits in the queue."""

from collections.abc import Callable, Hashable
from typing import TypeVar

from fairviz.base.heavy import heavy
from fairviz.streams.stream import Stream, Valuation

Result = TypeVar("Result")

# A good costs about as much as eight cells more, for its sentences. So this is 8 agents, 156 goods.
_MOST_CELLS, _CELLS_FOR_A_GOOD = 2500, 8
# With three values or more, maximin shares take a search, which is short only in these cases.
_FEW_GOODS = 10
_MOST_RATED_GOODS, _HIGHEST_RATING = 24, 20


def _has_easy_shares(view: Valuation) -> bool:
    goods = len(view.values)
    is_rated = goods <= _MOST_RATED_GOODS and view.high <= _HIGHEST_RATING
    return goods <= _FEW_GOODS or is_rated or len(set(view.values) - {0}) <= 2


def is_light(stream: Stream) -> bool:
    """Tells whether a run on this stream, with all its measures, is sure to be quick."""
    cells = (len(stream.agents) + _CELLS_FOR_A_GOOD) * len(stream.goods)
    return cells <= _MOST_CELLS and all(map(_has_easy_shares, stream.valuations))


def work_on(
    stream: Stream,
    label: str,
    task: Callable[[], Result],
    key: Hashable = None,
    **manner: bool,
) -> Result:
    """Does the task at once if the stream is light, and otherwise as `heavy` does."""
    return task() if is_light(stream) else heavy(label, task, key, **manner)
