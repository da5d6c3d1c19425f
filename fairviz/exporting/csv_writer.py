"""Streams and runs as CSV that is safe to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from fairviz.base.exact import value_text
from fairviz.runs.run import Run
from fairviz.streams.stream import Stream

_ROWS_AT_ONCE = 5000

# Also after a semicolon: in much of Europe a spreadsheet starts a new cell there.
_FORMULA = re.compile(r"(^|; ?)('*[=+\-@])")


def shield(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return _FORMULA.sub(r"\1'\2", text)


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
    return csv_bytes(_run_rows(run))


def _run_rows(run: Run) -> Iterator[Iterable[object]]:
    """Converts a few goods at a time, since a long run's cells as objects would fill the memory."""
    agents, frame = run.stream.agents, run.to_frame()
    at_once = _ROWS_AT_ONCE // len(agents)
    for start in range(0, len(run.stream.goods) or 1, at_once):
        goods = run.stream.goods[start : start + at_once]
        block = frame[start * len(agents) : (start + at_once) * len(agents)]
        block = block.drop(columns="good_value").rename(columns={"value": "held"})
        block.insert(3, "value", [value_text(value) for good in goods for value in good.values])
        block.insert(4, "high", [value_text(agent.high) for agent in agents] * len(goods))
        block.insert(5, "low", [value_text(agent.low) for agent in agents] * len(goods))
        if not start:
            yield block.columns
        yield from block.astype(object).where(block.notna(), "").itertuples(index=False)
