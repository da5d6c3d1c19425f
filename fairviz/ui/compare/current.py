"""Compare: every algorithm that applies, on the current stream."""

from collections.abc import Sequence
from dataclasses import dataclass
from threading import Condition

import numpy as np
import pandas as pd
import streamlit as st
from cachetools import LRUCache, cached

from fairviz.allocators.registry import algorithms, find
from fairviz.analysis.comparison import (
    COMPARED_MEASURES,
    RATIO_COLUMNS,
    Score,
    all_runs,
    first_disagreement,
    score,
)
from fairviz.base.exact import ratio_text, value_text
from fairviz.base.integers import Integers
from fairviz.base.wording import counted, sentence
from fairviz.charts.comparing import recipients_figure, side_by_side, small_ratio_chart
from fairviz.charts.style import Spec
from fairviz.fairness.measures import MEASURES, Worst
from fairviz.formats.links import Moment
from fairviz.runs.run import OwnChoices
from fairviz.streams.stream import size_of
from fairviz.ui.caches import fingerprint
from fairviz.ui.text import plain
from fairviz.ui.widgets import cards, image_format_choice, kept, show_chart, switch
from fairviz.ui.workspace import go_to, workspace

_GOODS_SHOWN = 48


@dataclass(frozen=True)
class Entry:
    """The little that this page needs of a run, so that the run itself need not be kept."""

    score: Score
    recipients: Integers
    worst: dict[str, Worst]
    charts: dict[str, Spec]


@cached(
    LRUCache(8),
    key=lambda moment, packed: (fingerprint(packed), moment.seed),
    condition=Condition(),
)
def compared(moment: Moment, packed: str) -> list[Entry]:
    return [
        Entry(
            score(each),
            each.measures.recipients.astype(np.int8),
            {measure: each.worst(measure) for measure in COMPARED_MEASURES},
            {measure: small_ratio_chart(each, measure) for measure in COMPARED_MEASURES},
        )
        for each in all_runs(moment.stream, moment.seed)
    ]


def _title(algorithm: str) -> str:
    return "You" if algorithm == OwnChoices.name else find(algorithm).title


def show_scoreboard(scores: Sequence[Score]) -> None:
    rows = {
        f"**{plain(_title(each.algorithm))}**": {
            **{label: ratio_text(getattr(each, column)) for column, label in RATIO_COLUMNS.items()},
            "Welfare": value_text(each.welfare),
            "Sees ahead": counted(each.foresight, "good") if each.foresight else "No",
            "Guarantee": plain(each.guarantee),
        }
        for each in scores
    }
    with st.container(key="scoreboard"):
        st.table(pd.DataFrame(rows).T.rename_axis("Algorithm"), border="horizontal")
    st.caption(
        "Each ratio is that of the worst-off agent, capped at 1: at the worst step, and "
        "at the last. "
        "MMS compares with the maximin share; EF1 and EF2 with the best other bundle less its "
        "best one or two goods. "
        "Welfare is the sum of the values held."
    )


def show() -> None:
    work = workspace()
    with st.spinner("Running every algorithm"):
        entries = compared(work.moment, work.packed)
    left_out = [find(name).refusal(len(work.stream.agents)) for name in algorithms()]
    st.markdown(plain(f"{work.label}: {size_of(work.stream)}."))
    show_scoreboard([entry.score for entry in entries])
    for refusal in filter(None, left_out):
        st.caption(plain(f"Left out: {sentence(refusal)}"))
    if work.stream.goods:
        _over_time(entries)
        _recipients(entries)


def _over_time(entries: Sequence[Entry]) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.header("Fairness over time", anchor=False, width="content")
        measure = switch(
            "Measure",
            "compare-measure",
            {name: MEASURES[name].label for name in COMPARED_MEASURES},
            label_visibility="collapsed",
        )
        st.space("stretch")
        image_format_choice()
    st.caption(MEASURES[measure].help)
    figures = side_by_side([entry.charts[measure] for entry in entries])
    for entry, figure, card in zip(entries, figures, cards(len(entries)), strict=True):
        name, worst = entry.score.algorithm, entry.worst[measure]
        with card:
            st.markdown(f"**{plain(_title(name))}**")
            show_chart(
                figure,
                f"{name}-{measure}",
                f"{MEASURES[measure].label} ratios of {_title(name)} over time",
            )
            text = (
                f"Open its worst moment: {ratio_text(worst.ratio)} at good {worst.t}"
                if worst.t
                else "Open it: never below 1"
            )
            if st.button(text, key=f"worst-{name}", icon=":material/play_circle:", width="stretch"):
                workspace().choose(name, worst.t or 0)
                go_to("explore")


def _recipients(entries: Sequence[Entry]) -> None:
    stream = workspace().stream
    st.header("Who got each good", anchor=False)
    by_name = {entry.score.algorithm: entry.recipients for entry in entries}
    chosen = st.pills(
        "Algorithms to line up",
        list(by_name),
        default=list(by_name),
        selection_mode="multi",
        format_func=lambda name: plain(_title(name)),
        wrap=True,
        **kept(f"lined-up-{len(by_name)}"),
    )
    if not chosen:
        return
    rows = {_title(name): by_name[name] for name in by_name if name in chosen}
    parting = first_disagreement(list(rows.values()))
    first, last_start = 1, len(stream.goods) - _GOODS_SHOWN + 1
    if last_start > 1:
        first = st.slider("From good", 1, last_start, min(last_start, max(1, (parting or 1) - 5)))
    st.markdown(
        f"They first disagree on **good {parting}**." if parting else "They agree on every good."
    )
    goods = range(first, min(first + _GOODS_SHOWN, len(stream.goods) + 1))
    show_chart(
        recipients_figure(stream, rows, goods, parting),
        "recipients",
        "The recipient of each good under each algorithm",
    )
