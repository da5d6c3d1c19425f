"""What survey tools add to the answers: a quiz's scores, and the rows of trial runs."""

import re
from collections import Counter
from collections.abc import Sequence

from fairviz.formats.read.contents import Column
from fairviz.formats.read.headers import SUMMARY, mentions
from fairviz.formats.read.roles import Lines, Plan, Role, left_out

_ECHOES = (
    re.compile(r"(?P<question>.+) \[(?P<tag>[^\[\]]{1,30})\]"),
    re.compile(r"(?P<tag>.{1,30}?) - (?P<question>.+)"),
)
_TRIALS = frozenset({"preview", "survey preview", "survey test", "spam"})
_OF_RESPONSES = frozenset({"status", "channel"})


def quiz_columns(columns: Sequence[Column]) -> Lines:
    """A quiz follows each question with "Points - Question" or "Question [Score]"."""
    questions = {each.heading for each in columns}
    idle = [c for c in columns if len(c.distinct) <= 1 < len(c.texts) and not any(c.amounts)]
    echoes = [(c, m) for c in idle for each in _ECHOES if (m := each.fullmatch(c.heading[:1000]))]
    tags = Counter(match["tag"] for _, match in echoes if match["question"] in questions)
    found = [column for column, match in echoes if tags[match["tag"]] > 1]
    totals = [each for each in idle if found and mentions(each.heading, SUMMARY)]
    return {each.index: left_out("a quiz's scores or feedback") for each in (*found, *totals)}


def trial_rows(plan: Plan, rows: Sequence[int]) -> Lines:
    cells = plan.grid.rows
    telling = [
        column
        for column in plan.columns_that_are(Role.OUT)
        if any(mentions(cells[top][column], _OF_RESPONSES) for top in plan.heading_rows)
    ]
    trials = [row for row in rows if any(cells[row][c].casefold() in _TRIALS for c in telling)]
    odd = left_out("marked as a preview or a test", is_sure=False)
    return dict.fromkeys(trials if len(trials) < len(rows) else (), odd)
