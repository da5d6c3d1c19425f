"""Compares algorithms in a seeded experiment over many random streams."""

from dataclasses import replace
from functools import partial

import pandas as pd
import streamlit as st

from fairviz.allocators.registry import algorithms, find, on_offer
from fairviz.analysis.advice import Criterion
from fairviz.analysis.experiments import (
    CONFIDENCE,
    MOST_CELLS,
    MOST_STREAMS,
    WELFARE_SHARE,
    Experiment,
    mean_results,
    result_rows,
    summary,
    trial_rows,
    worst_trial,
)
from fairviz.analysis.tradeoff import tradeoff_data
from fairviz.base.exact import ends, percent_text
from fairviz.charts.comparing import distribution_figure
from fairviz.exporting.csv_writer import csv_bytes
from fairviz.fairness.measures import MEASURES
from fairviz.runs.moment import Moment
from fairviz.runs.run import run
from fairviz.scene.scene import DEFAULT
from fairviz.server.files import File
from fairviz.streams.generators import KINDS, recipe_label
from fairviz.ui import controls, downloads
from fairviz.ui.compare.current import measure_choice, show_caveat, when_choice
from fairviz.ui.components import mount
from fairviz.ui.tasks import long_task
from fairviz.ui.text import plain
from fairviz.ui.widgets import cards, image_format_choice, show_chart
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
_PLOTS = {"fairness": "Fairness", "welfare": "Total value"}


def _design() -> Experiment:
    with controls.row():
        kind = controls.choice(
            "Tastes",
            "sweep.kind",
            {name: each.title for name, each in KINDS.items()},
            help=" ".join(f"{each.title}: {each.description}" for each in KINDS.values()),
        )
        parameter = controls.choice(
            "Sweep", "sweep.parameter", {name: sweep[0] for name, sweep in _SWEEPS.items()}
        )
        _, offered, usual = _SWEEPS[parameter]
        titles = {level: f"{level:g}" for level in offered}
        levels = controls.pills("Over these values", "sweep.levels", titles, usual)
    with controls.row():
        looks = {"high_share": {"step": 0.05, "width": 150}}
        fixed = {
            name: controls.number(label, f"sweep.{name}", None, **looks.get(name, {}))
            for name, (label, _, _) in _SWEEPS.items()
            if name != parameter
        }
        repeats = controls.number(
            "Streams for each",
            "sweep.repeats",
            help=f"At most {MOST_STREAMS:,} streams and {MOST_CELLS:,} agents × goods in all.",
        )
        seed = controls.number("Seed", "sweep.seed")
        asks = {"sweep.asked": True}
        controls.button(
            "Run the experiment", "conduct", asks, type="primary", icon=":material/science:"
        )
    return Experiment(kind, parameter, levels, fixed, tuple(on_offer(algorithms())), repeats, seed)


def show() -> None:
    experiment, settings = _design(), workspace().scene.sweep
    # The opening experiment needs no asking: it is quick, and all visitors share its result.
    if not (settings.asked or settings == DEFAULT.sweep):
        st.caption(
            "Runs every algorithm on the same random streams, and shows how fair each one was "
            "and how much value it gave."
        )
        return
    rows = long_task(
        replace(settings, asked=True),
        "Running every algorithm on every stream",
        partial(trial_rows, experiment),
        asked="sweep.asked",
    )
    if rows is not None:
        results = pd.DataFrame(rows)
        name, when = _on_average(experiment, results)
        show_caveat(results["algorithm"])
        _stream_by_stream(experiment, results, name, when)


def _level_choice(experiment: Experiment) -> float:
    """Draws the swept values, and returns the chosen one. That of an earlier sweep may be gone."""
    titles, path = {level: f"{level:g}" for level in experiment.levels}, "compare.level"
    label, chosen = _SWEEPS[experiment.parameter][0], workspace().scene.compare.level
    shown = chosen if chosen in titles else experiment.levels[-1]
    st.markdown(label, width="content")
    level: float = controls.following(
        path,
        shown,
        lambda value: controls.segments(label, path, titles, value, label_visibility="collapsed"),
    )
    if level != shown:
        workspace().change({path: level})
    return level


def _on_average(experiment: Experiment, results: pd.DataFrame) -> tuple[str, str]:
    """Shows the means at one of the swept values, and returns the chosen measure and step."""
    with st.container(horizontal=True, vertical_alignment="center"):
        level = _level_choice(experiment)
        st.space("stretch")
        name, when = measure_choice(), when_choice()
    criterion = Criterion(MEASURES[name], when, is_mean=True)
    picture = tradeoff_data(mean_results(results, level, f"{when}_{name}"), criterion)
    mount("tradeoff", key="tradeoff", data=picture)
    return name, when


def _stream_by_stream(experiment: Experiment, results: pd.DataFrame, name: str, when: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.header("Stream by stream", anchor=False, width="content")
        plots = controls.switch("Plot", "compare.plots", _PLOTS, label_visibility="collapsed")
        if st.button("Results as CSV", key="results-file", icon=":material/download:"):
            table = csv_bytes(result_rows(experiment, results))
            downloads.hand_over(File.of("experiment.csv", table))
        st.space("stretch")
        image_format_choice()
    measure, swept = MEASURES[name], _SWEEPS[experiment.parameter][0]
    column, heading = f"{when}_{name}", f"{when.capitalize()} {measure.label}"
    dot = "worst-off agent, with a ratio capped at 1. A dashed mark is a guarantee"
    if is_welfare := plots == "welfare":
        column, heading = WELFARE_SHARE, "Part of the most total value"
        dot = "total value, as a part of the most that any allocation has"
    st.caption(
        f"Each dot is one stream's {dot}. A box spans the middle half. The diamond is the mean, "
        f"with its {CONFIDENCE:.0%} bootstrap confidence interval."
    )
    groups = list(summary(results, column, experiment.seed).groupby("algorithm", sort=False))
    for (group, rows), card in zip(groups, cards(len(groups)), strict=True):
        algorithm, title = str(group), find(str(group)).title
        level, seed, amount = worst_trial(results, algorithm, column)
        with card:
            st.markdown(f"**{plain(title)}**")
            show_chart(
                distribution_figure(rows, experiment.levels, swept, heading),
                f"{algorithm}-{column}",
                f"{heading} of {title} over many streams",
            )
            text = percent_text(ends(amount)[0]) if is_welfare else measure.text(amount)
            if st.button(
                f"Open its worst stream: {text}",
                key=f"worst-stream-{algorithm}",
                icon=":material/play_circle:",
                width="stretch",
            ):
                stream = experiment.stream(level, seed)
                is_early = when == "worst" and not is_welfare
                step = run(stream, algorithm, seed=seed).worst(name).t if is_early else None
                moment = Moment(stream, algorithm, step or len(stream.goods), seed)
                workspace().open(moment, recipe_label(experiment.kind, seed), name)
                go_to("explore")
