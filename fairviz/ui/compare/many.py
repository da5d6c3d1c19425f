"""Compare: a seeded experiment over many random streams."""

from collections.abc import Callable

import pandas as pd
import streamlit as st

from fairviz.allocators.registry import algorithms, find
from fairviz.analysis.comparison import RATIO_COLUMNS
from fairviz.analysis.experiments import (
    CONFIDENCE,
    MOST_CELLS,
    MOST_STREAMS,
    Experiment,
    conduct,
    result_rows,
    summary,
    worst_trial,
)
from fairviz.base.exact import ratio_text
from fairviz.charts.comparing import distribution_figure
from fairviz.formats.links import Moment
from fairviz.formats.write.csv_writer import csv_bytes
from fairviz.runs.run import run
from fairviz.streams.generators import KINDS, recipe_label
from fairviz.ui.text import plain
from fairviz.ui.widgets import (
    cards,
    choice,
    image_format_choice,
    kept,
    long_task,
    row,
    show_chart,
    switch,
    whole_number,
)
from fairviz.ui.workspace import go_to, workspace

# For each parameter: its label, the values on offer, and those chosen at first.
_SWEEPS: dict[str, tuple[str, list[float], list[float]]] = {
    "agents": ("Agents", [2, 3, 4, 5, 6, 8, 10, 15, 20], [2, 3, 4, 6]),
    "high": ("High ÷ low value", [2, 3, 5, 10, 20, 50, 100], [2, 5, 20, 100]),
    "high_share": (
        "Share of high goods",
        [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9],
        [0.1, 0.3, 0.5, 0.9],
    ),
    "goods": ("Goods", [5, 10, 20, 40, 80, 160, 500], [10, 20, 40, 80]),
}


def _design() -> Experiment:
    with row():
        kind = choice(
            "Tastes",
            "many-kind",
            {name: each.title for name, each in KINDS.items()},
            help=" ".join(f"{each.title}: {each.description}" for each in KINDS.values()),
        )
        parameter = choice(
            "Sweep", "many-parameter", {name: sweep[0] for name, sweep in _SWEEPS.items()}
        )
        _, offered, usual = _SWEEPS[parameter]
        levels = st.pills(
            "Over these values",
            offered,
            default=usual,
            selection_mode="multi",
            wrap=True,
            **kept(f"many-levels-{parameter}"),
        )
    with row():
        controls: dict[str, Callable[[], float]] = {
            "agents": lambda: whole_number("Agents", "many-agents", 1, 20, 3),
            "high": lambda: whole_number("High ÷ low value", "many-high", 1, 1000, 5),
            "high_share": lambda: st.number_input(
                "Share of high goods", 0.0, 1.0, 0.3, 0.05, width=150, **kept("many-share")
            ),
            "goods": lambda: whole_number("Goods", "many-goods", 1, 1000, 30),
        }
        fixed = {name: control() for name, control in controls.items() if name != parameter}
        repeats = whole_number(
            "Streams for each",
            "many-repeats",
            5,
            250,
            30,
            help=f"At most {MOST_STREAMS:,} streams and {MOST_CELLS:,} agents × goods in all.",
        )
        seed = whole_number("Seed", "many-seed", 0, 10**9, 0)
    return Experiment(
        kind, parameter, tuple(sorted(levels)), fixed, tuple(algorithms()), repeats, seed
    )


def show() -> None:
    experiment = _design()
    if st.button("Run the experiment", type="primary", icon=":material/science:"):
        results = long_task(
            "Running every algorithm on every stream",
            lambda progress: conduct(experiment, progress),
        )
        if results is not None:
            st.session_state["experiment"] = (experiment, results)
    if "experiment" not in st.session_state:
        st.caption(
            "Runs every algorithm on the same random streams, and shows how fair each one was."
        )
        return
    done, results = st.session_state["experiment"]
    if done != experiment:
        st.info("These results are for the earlier settings. Run the experiment to update them.")
    _results(done, results)


def _results(experiment: Experiment, results: pd.DataFrame) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        column = switch(
            "Ratio", "many-column", RATIO_COLUMNS, label_visibility="collapsed", wrap=True
        )
        st.download_button(
            "Results as CSV",
            lambda: csv_bytes(result_rows(experiment, results)),
            "experiment.csv",
            on_click="ignore",
            icon=":material/download:",
        )
        st.space("stretch")
        image_format_choice()
    st.caption(
        "Each dot is one stream's worst-off agent, capped at 1. A box spans the middle half. The "
        "diamond is the mean, with its "
        f"{CONFIDENCE:.0%} bootstrap confidence interval. A dashed mark is what the algorithm "
        "guarantees, where it guarantees anything."
    )
    groups = list(summary(results, column, experiment.seed).groupby("algorithm", sort=False))
    for (name, rows), card in zip(groups, cards(len(groups)), strict=True):
        algorithm = str(name)
        level, seed, ratio = worst_trial(results, algorithm, column)
        with card:
            st.markdown(f"**{plain(find(algorithm).title)}**")
            figure = distribution_figure(
                rows, experiment.levels, _SWEEPS[experiment.parameter][0], RATIO_COLUMNS[column]
            )
            show_chart(
                figure,
                f"{algorithm}-{column}",
                f"{RATIO_COLUMNS[column]} of {find(algorithm).title} over many streams",
            )
            if st.button(
                f"Open its worst stream: {ratio_text(ratio)}",
                key=f"worst-stream-{algorithm}",
                icon=":material/play_circle:",
                width="stretch",
            ):
                stream = experiment.stream(level, seed)
                when, measure = column.split("_")
                step = (
                    run(stream, algorithm, seed=seed).worst(measure).t if when == "worst" else None
                )
                workspace().open(
                    Moment(stream, algorithm, step or len(stream.goods), seed),
                    recipe_label(experiment.kind, seed),
                    is_own=False,
                )
                go_to("explore")
