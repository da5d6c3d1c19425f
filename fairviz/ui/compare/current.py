"""Compares every algorithm that applies, on the current stream."""

from collections.abc import Iterable, Sequence

import streamlit as st

from fairviz.allocators.own_results import caveat_on
from fairviz.allocators.registry import on_offer, refusals
from fairviz.analysis.advice import Criterion
from fairviz.analysis.best_guarantee import best_guarantee
from fairviz.analysis.comparison import Score, first_disagreement
from fairviz.analysis.ranking import ranked, results_of
from fairviz.analysis.scoreboard import scoreboard_data, title_of
from fairviz.analysis.tradeoff import tradeoff_data
from fairviz.base.wording import listed, sentence
from fairviz.charts.over_time import side_by_side
from fairviz.fairness.measures import MEASURES
from fairviz.streams.stream import size_of
from fairviz.ui import controls
from fairviz.ui.compare.entries import Entry, compared
from fairviz.ui.components import mount
from fairviz.ui.stream_grid import show_recipients
from fairviz.ui.text import plain
from fairviz.ui.widgets import cards, image_format_choice, show_chart
from fairviz.ui.workspace import go_to, workspace

_GOODS_SHOWN = 48
_WHEN = {"worst": "At the worst step", "final": "At the last step"}


def when_choice() -> str:
    return controls.switch("When", "compare.when", _WHEN, label_visibility="collapsed")


def measure_choice() -> str:
    labels = {name: each.label for name, each in MEASURES.items()}
    return controls.switch(
        "Measure", "compare.measure", labels, label_visibility="collapsed", wrap=True
    )


def show_caveat(algorithms: Iterable[str]) -> None:
    if caveat := caveat_on(algorithms):
        st.caption(plain(caveat))


def _show_table(scores: Sequence[Score], when: str, measure: str) -> None:
    mount("scoreboard", key="scoreboard", data=scoreboard_data(scores, when, measure))
    show_caveat(each.algorithm for each in scores)


def show_scoreboard(scores: Sequence[Score], when: str) -> None:
    """Draws the table of scores, with the fairest by the maximin share on top."""
    _show_table(scores, when, "mms")


def show() -> None:
    work = workspace()
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(plain(f"{work.label}: {size_of(work.stream)}."))
        name, when = measure_choice(), when_choice()
    runs = compared(work.scene.moment, work.packed, work.scene.compare.lined_up or ())
    entries = {each.score.algorithm: each for each in runs}
    scores = [entry.score for entry in entries.values()]
    # Greedy welfare is always among them, and no allocation has more than it does.
    results = results_of(scores, name, when, max(each.welfare for each in scores))
    if work.stream.goods:
        picture = tradeoff_data(results, Criterion(MEASURES[name], when))
        mount("tradeoff", key="tradeoff", data=picture)
    _show_table(scores, when, name)
    _small_print(scores)
    if work.stream.goods:
        _over_time([entries[each.algorithm] for each in ranked(results, MEASURES[name])], name)
        _recipients(list(entries.values()))


def _small_print(scores: Sequence[Score]) -> None:
    work = workspace()
    st.caption(plain(f"A guarantee is the least that is proved. {best_guarantee(scores)}"))
    if work.scene.moment.give or work.scene.moment.settings:
        st.caption("The overrides and settings made in Explore are left out here.")
    refused = refusals(work.stream)
    if left_out := {name: refused[name] for name in on_offer(refused)}:
        titles = listed([*map(title_of, left_out)], len(left_out))
        reasons = "\n\n".join(plain(sentence(why)) for why in left_out.values())
        st.caption(
            plain(f"Left out, as not made for these agents or values: {titles}."), help=reasons
        )


def _over_time(entries: Sequence[Entry], name: str) -> None:
    measure = MEASURES[name]
    with st.container(horizontal=True, vertical_alignment="center"):
        st.header(plain(f"{measure.label} over time"), anchor=False)
        image_format_choice()
    figures = side_by_side([entry.charts[name] for entry in entries])
    for entry, figure, card in zip(entries, figures, cards(len(entries)), strict=True):
        algorithm, worst = entry.score.algorithm, entry.worst[name]
        with card:
            st.markdown(f"**{plain(title_of(algorithm))}**")
            description = f"{measure.label} of {title_of(algorithm)} over time"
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
    titles = {name: plain(title_of(name)) for name in by_name}
    chosen = controls.pills("Algorithms to line up", "compare.lined_up", titles, list(titles))
    if not chosen:
        return
    rows = {title_of(name): by_name[name] for name in chosen}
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
    show_recipients(stream, rows, goods, parting)
