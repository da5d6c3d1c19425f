"""Streams and runs as CSV that is safe to open in a spreadsheet."""

import csv
import io
from collections.abc import Iterable
from itertools import chain

from fairviz.base.exact import value_text
from fairviz.formats.read.grid import shield
from fairviz.runs.run import Run
from fairviz.streams.stream import Stream

_ROWS_AT_ONCE = 5000


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    """With a byte-order mark, or Excel would garble names outside ASCII."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [shield(c) if isinstance(c, str) else c for c in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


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


def run_csv(run: Run) -> bytes:
    """One row for each step and agent. Its first columns are the stream, so it reads back.

    Values are exact. Ratios are decimals, because a spreadsheet would take 1/2 for a date.
    """
    stream = run.stream
    frame = run.to_frame().drop(columns="good_value").rename(columns={"value": "held"})
    frame.insert(3, "value", [value_text(value) for good in stream.goods for value in good.values])
    frame.insert(4, "high", [value_text(agent.high) for agent in stream.agents] * len(stream.goods))
    frame.insert(5, "low", [value_text(agent.low) for agent in stream.agents] * len(stream.goods))
    blocks = (frame[start : start + _ROWS_AT_ONCE] for start in range(0, len(frame), _ROWS_AT_ONCE))
    rows = (each.astype(object).where(each.notna(), "").itertuples(index=False) for each in blocks)
    return csv_bytes(chain([frame.columns], chain.from_iterable(rows)))
