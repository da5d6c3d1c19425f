"""Compares every algorithm that applies, on the current stream."""

from collections.abc import Sequence

import pandas as pd
import streamlit as st

from fairviz.allocators.registry import find, refusals
from fairviz.analysis.best_guarantee import best_guarantee
from fairviz.analysis.comparison import Score, first_disagreement
from fairviz.base.exact import value_text
from fairviz.base.wording import counted, listed, sentence
from fairviz.charts.comparing import recipients_figure, recipients_key
from fairviz.charts.over_time import side_by_side
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import OwnChoices
from fairviz.streams.stream import size_of
from fairviz.ui import controls
from fairviz.ui.compare.entries import Entry, compared
from fairviz.ui.text import plain
from fairviz.ui.widgets import cards, image_format_choice, show_chart
from fairviz.ui.workspace import go_to, workspace

_GOODS_SHOWN = 48
_GOODS_ON_A_PHONE = 10
_WHEN = {"worst": "At the worst step", "final": "At the last step"}


def _title(algorithm: str) -> str:
    return "You" if algorithm == OwnChoices.name else find(algorithm).title


def _sees_ahead(score: Score) -> str:
    if score.whole_stream:
        return "All goods"
    return counted(score.foresight, "good") if score.foresight else "No"


def when_choice() -> str:
    return controls.switch("When", "compare.when", _WHEN, label_visibility="collapsed")


def measure_choice() -> str:
    labels = {name: each.label for name, each in MEASURES.items()}
    return controls.switch(
        "Measure", "compare.measure", labels, label_visibility="collapsed", wrap=True
    )


def show_scoreboard(scores: Sequence[Score], when: str) -> None:
    rows = {
        f"**{plain(_title(each.algorithm))}**": {
            **{
                MEASURES[name].label: MEASURES[name].text(amount)
                for name, amount in (each.worst if when == "worst" else each.final).items()
            },
            "Welfare": value_text(each.welfare),
            "Sees ahead": _sees_ahead(each),
            "Guarantee on this stream": plain(each.guarantee),
        }
        for each in scores
    }
    with st.container(key="scoreboard"):
        st.table(pd.DataFrame(rows).T.rename_axis("Algorithm"), border="horizontal")
    st.caption(
        f"Each measure is that of the worst-off agent {_WHEN[when].lower()}, and ratios are capped "
        "at 1. Welfare is the sum of the values held at the end.",
        help="\n\n".join(f"**{each.label}.** {each.help}" for each in MEASURES.values()),
    )


def show() -> None:
    work = workspace()
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(plain(f"{work.label}: {size_of(work.stream)}."))
        when = when_choice()
    entries = compared(work.scene.moment, work.packed)
    scores = [entry.score for entry in entries]
    st.markdown(plain(best_guarantee(scores)))
    show_scoreboard(scores, when)
    if work.scene.moment.give or work.scene.moment.settings:
        st.caption("The overrides and settings made in Explore are left out here.")
    if left_out := refusals(work.stream):
        titles = listed([*map(_title, left_out)], len(left_out))
        reasons = "\n\n".join(plain(sentence(why)) for why in left_out.values())
        st.caption(
            plain(f"Left out, as not made for these agents or values: {titles}."), help=reasons
        )
    if work.stream.goods:
        _over_time(entries)
        _recipients(entries)


def _over_time(entries: Sequence[Entry]) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.header("Fairness over time", anchor=False, width="content")
        name = measure_choice()
        st.space("stretch")
        image_format_choice()
    measure = MEASURES[name]
    st.caption(measure.help)
    figures = side_by_side([entry.charts[name] for entry in entries])
    for entry, figure, card in zip(entries, figures, cards(len(entries)), strict=True):
        algorithm, worst = entry.score.algorithm, entry.worst[name]
        with card:
            st.markdown(f"**{plain(_title(algorithm))}**")
            description = f"{measure.label} of {_title(algorithm)} over time"
            show_chart(figure, f"{algorithm}-{name}", description)
            text = f"Open the run: it meets {measure.label} at every step"
            if not measure.is_ratio:
                text = f"Open the run: {measure.label} stays at 0"
            if worst.t:
                text = f"Open its worst moment: {measure.text(worst.ratio)} at good {worst.t}"
            if st.button(
                text, key=f"worst-{algorithm}", icon=":material/play_circle:", width="stretch"
            ):
                _open(algorithm, worst.t or 0, name)


def _open(algorithm: str, step: int, measure: str) -> None:
    """Opens a run in Explore as it was compared: with the edits, but no override or setting."""
    work = workspace()
    edits = tuple(each for each in work.scene.changes if not each.startswith(("give-", "set-")))
    work.change({"algorithm": algorithm, "changes": edits, "step": step, "measure": measure})
    go_to("explore")


def _recipients(entries: Sequence[Entry]) -> None:
    stream = workspace().stream
    st.header("Who got each good", anchor=False)
    by_name = {entry.score.algorithm: entry.recipients for entry in entries}
    titles = {name: plain(_title(name)) for name in by_name}
    chosen = controls.pills("Algorithms to line up", "compare.lined_up", titles, list(titles))
    if not chosen:
        return
    rows = {_title(name): by_name[name] for name in chosen}
    parting = first_disagreement(list(rows.values()))
    first, last_start = 1, len(stream.goods) - _GOODS_SHOWN + 1
    if last_start > 1:
        first = controls.bound(
            "compare.first",
            lambda good: st.slider(
                "From good", 1, last_start, min(good, last_start), key="compare.first"
            ),
            min(last_start, max(1, (parting or 1) - 5)),
        )
    st.markdown(
        f"They first disagree on **good {parting}**." if parting else "They agree on every good."
    )
    goods = range(first, min(first + _GOODS_SHOWN, len(stream.goods) + 1))
    with st.container(key="recipients-many" if len(goods) > _GOODS_ON_A_PHONE else None):
        show_chart(
            recipients_figure(stream, rows, goods, parting),
            "recipients",
            "The recipient of each good under each algorithm",
        )
    st.caption(plain(recipients_key(stream)))
