"""Shows a run in a notebook's cell: the offline page in a frame, without Plotly."""

import html
import json
from collections import Counter

from fairviz.base.errors import InputError
from fairviz.base.exact import Bounds, ratio_text, value_text
from fairviz.base.markup import MOST_ROWS, cell, cut_short, paragraph, table
from fairviz.player.offline import page_showing
from fairviz.player.payload import packed_payload
from fairviz.runs.run import Run
from fairviz.streams.stream import size_of

MOST_BYTES = 400_000
"""This is the most that a cell's output adds to the notebook's file."""
# The plain text and the file's own keys are saved beside the HTML.
_BYTES_BESIDE = 1000
# A run of more agents × goods is slow to measure, and would hardly ever fit.
_MOST_CELLS = 50_000


def _player(run: Run, title: str) -> str:
    view = {"step": str(len(run.recipients))}
    page = page_showing({"run": packed_payload(run)}, title, view, has_charts=False)
    # The page sets the frame's height. The words in the frame show where a viewer removes it.
    return (
        f'<iframe title="{html.escape(title)}" srcdoc="{html.escape(page)}" '
        'style="display: block; width: 100%; height: 560px; border: 0">'
        "To see the player, run this cell or trust the notebook.</iframe>"
    )


def _worst_moment(run: Run) -> str:
    worst = run.worst("mms")
    if worst.t is None:
        return "Nobody falls below their maximin share."
    verb = "may be" if isinstance(worst.ratio, Bounds) else "is"
    return (
        f"The worst moment {verb} good {worst.t}, where {worst.agent} has "
        f"{ratio_text(worst.ratio)} of the maximin share."
    )


def _outcome(run: Run, title: str) -> str:
    names, counts, last = run.stream.names, Counter(run.recipients), run.measures.m
    rows = (
        (name, [cell(counts[name]), cell(value_text(run.measures.value(agent, last)))])
        for agent, name in enumerate(names[:MOST_ROWS])
    )
    return paragraph(
        f"{title}. That is too large for the player in a cell. To step through it, save it with "
        'fairviz.write(run, "run.html") and open that file; run.figure() draws its chart here.'
        + cut_short(len(names), MOST_ROWS, "agents")
    ) + table(["", "Goods received", "Value held"], rows)


def cell_html(run: Run) -> str:
    """Writes the player or, if that would pass `MOST_BYTES`, the outcome and what to do."""
    title = f"{run.title}: {size_of(run.stream)}"
    if len(run.stream.agents) * len(run.stream.goods) <= _MOST_CELLS:
        try:
            shown = paragraph(f"{title}. {_worst_moment(run)}") + _player(run, title)
        except InputError as error:
            return paragraph(f"{title}. The player cannot show this run: {error}.")
        if len(json.dumps(shown)) + _BYTES_BESIDE <= MOST_BYTES:
            return shown
    return _outcome(run, title)
