"""Writes streams and runs as CSV that is safe to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from numpy.typing import NDArray

from fairviz.base.exact import value_text
from fairviz.runs.frames import run_columns
from fairviz.runs.run import Run
from fairviz.streams.stream import Stream

_ROWS_AT_ONCE = 1000

# Also after a semicolon: in much of Europe a spreadsheet starts a new cell there.
_FORMULA = re.compile(r"(^|; ?)('*[=+\-@])")


def shield(text: str) -> str:
    """Marks text so that a spreadsheet will not take it for a formula."""
    return _FORMULA.sub(r"\1'\2", text)


def _csv_chunks(rows: Iterable[Iterable[object]]) -> Iterator[str]:
    yield "\ufeff"  # Without a byte-order mark, Excel would garble names outside ASCII.
    shielded = ([shield(c) if isinstance(c, str) else c for c in row] for row in rows)
    while block := list(islice(shielded, _ROWS_AT_ONCE)):
        text = io.StringIO()
        csv.writer(text).writerows(block)
        yield text.getvalue()


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    """Writes the rows as a whole CSV file."""
    return "".join(_csv_chunks(rows)).encode()


def stream_csv(stream: Stream) -> bytes:
    header = ["agent", "high", "low", *(good.name for good in stream.goods)]
    rows = (
        [
            agent.name,
            *map(value_text, (agent.high, agent.low, *(g.values[i] for g in stream.goods))),
        ]
        for i, agent in enumerate(stream.agents)
    )
    return csv_bytes([header, *rows])


def run_csv(run: Run) -> Iterator[str]:
    """Writes one row for each step and agent. The first columns are the stream, so it reads back.

    Values are exact. Ratios are decimals, because a spreadsheet would take 1/2 for a date.
    """
    return _csv_chunks(_run_rows(run))


def _cells(column: NDArray[Any]) -> Iterator[object]:
    """Converts a block at a time, since a long run's cells as objects would fill the memory."""
    for start in range(0, len(column), _ROWS_AT_ONCE):
        for cell in column[start : start + _ROWS_AT_ONCE].tolist():
            yield cell if cell == cell else ""  # NaN stands for a measure that has no value.


def _run_rows(run: Run) -> Iterator[Iterable[object]]:
    agents, goods = run.stream.agents, run.stream.goods
    measured = run_columns(run.measures, run.trace.states, exact=False)
    del measured["good_value"]
    names = ["held" if name == "value" else name for name in measured]
    columns = [*map(_cells, measured.values())]
    ends = [(value_text(agent.high), value_text(agent.low)) for agent in agents]
    names[3:3] = "value", "high", "low"
    columns[3:3] = (
        (value_text(value) for good in goods for value in good.values),
        (high for _ in goods for high, _ in ends),
        (low for _ in goods for _, low in ends),
    )
    yield names
    yield from zip(*columns, strict=True)
