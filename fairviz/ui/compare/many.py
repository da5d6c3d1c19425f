"""Compares algorithms in a seeded experiment over many random streams."""

from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from fairviz.allocators.own_results import caveat_on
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
from fairviz.base.errors import InputError
from fairviz.base.exact import ends, percent_text
from fairviz.charts.comparing import distribution_figure
from fairviz.exporting.csv_writer import csv_bytes
from fairviz.fairness.measures import MEASURES, check_measure
from fairviz.lessons.slide_charts import SPREAD, Chart, chart, figure_chart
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


def _draw_design() -> None:
    with controls.row():
        controls.choice(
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
        controls.pills("Over these values", "sweep.levels", titles, usual)
    with controls.row():
        looks = {"high_share": {"step": 0.05, "width": 150}}
        for name, (label, _, _) in _SWEEPS.items():
            if name != parameter:
                controls.number(label, f"sweep.{name}", None, **looks.get(name, {}))
        controls.number(
            "Streams for each",
            "sweep.repeats",
            help=f"At most {MOST_STREAMS:,} streams and {MOST_CELLS:,} agents × goods in all.",
        )
        controls.number("Seed", "sweep.seed")
        asks = {"sweep.asked": True}
        controls.button(
            "Run the experiment", "conduct", asks, type="primary", icon=":material/science:"
        )


def _experiment() -> Experiment:
    sweep = workspace().scene.sweep
    _, offered, usual = _SWEEPS[sweep.parameter]
    chosen = usual if sweep.levels is None else sweep.levels
    levels = tuple(level for level in offered if level in chosen)
    fixed = {name: getattr(sweep, name) for name in _SWEEPS if name != sweep.parameter}
    names = tuple(on_offer(algorithms()))
    return Experiment(sweep.kind, sweep.parameter, levels, fixed, names, sweep.repeats, sweep.seed)


def _results(experiment: Experiment) -> pd.DataFrame | None:
    rows = long_task(
        replace(workspace().scene.sweep, asked=True),
        "Running every algorithm on every stream",
        partial(trial_rows, experiment),
        asked="sweep.asked",
    )
    return None if rows is None else pd.DataFrame(rows)


def show() -> None:
    _draw_design()
    experiment, settings = _experiment(), workspace().scene.sweep
    # The opening experiment needs no asking: it is quick, and all visitors share its result.
    if not (settings.asked or settings == DEFAULT.sweep):
        st.caption(
            "Runs every algorithm on the same random streams, and shows how fair each one was "
            "and how much value it gave."
        )
    elif (results := _results(experiment)) is not None:
        name, when = _on_average(experiment, results)
        show_caveat(results["algorithm"])
        _stream_by_stream(experiment, results, name, when)


def slide_chart(wanted: str) -> Chart | None:
    """Lays out one algorithm's spread if that is wanted, and else the picture of the means."""
    experiment, view = _experiment(), workspace().scene.compare
    check_measure(view.measure)
    if (results := _results(experiment)) is None:
        return None
    swept = _SWEEPS[experiment.parameter][0]
    if not wanted.startswith(SPREAD):
        level = _shown_level(experiment)
        note = f"{swept}: {level:g}. {caveat_on(results['algorithm'])}"
        return chart("tradeoff", _means(results, level, view.measure, view.when), note)
    algorithm = find(wanted.removeprefix(SPREAD))
    column, heading, legend = _plotted(view.plots, view.measure, view.when)
    rows = summary(results, column, experiment.seed)
    rows = rows[rows["algorithm"] == algorithm.name]
    if rows.empty:
        raise InputError(f"{algorithm.title} is not made for the streams of this experiment")
    note = f"{algorithm.title}. {legend} {caveat_on([algorithm.name])}"
    return figure_chart(distribution_figure(rows, experiment.levels, swept, heading), note)


def _shown_level(experiment: Experiment) -> float:
    """Returns the chosen swept value, or the last if that is of an earlier sweep."""
    chosen = workspace().scene.compare.level
    return chosen if chosen is not None and chosen in experiment.levels else experiment.levels[-1]


def _means(results: pd.DataFrame, level: float, name: str, when: str) -> dict[str, Any]:
    criterion = Criterion(MEASURES[name], when, is_mean=True)
    return tradeoff_data(mean_results(results, level, f"{when}_{name}"), criterion)


def _plotted(plots: str, name: str, when: str) -> tuple[str, str, str]:
    """Returns the column whose spread is drawn, its heading, and how to read the chart."""
    column, heading = f"{when}_{name}", f"{when.capitalize()} {MEASURES[name].label}"
    dot = "worst-off agent, with a ratio capped at 1. A dashed mark is a guarantee"
    if plots == "welfare":
        column, heading = WELFARE_SHARE, "Part of the most total value"
        dot = "total value, as a part of the most that any allocation has"
    legend = (
        f"Each dot is one stream's {dot}. A box spans the middle half. The diamond is the mean, "
        f"with its {CONFIDENCE:.0%} bootstrap confidence interval."
    )
    return column, heading, legend


def _level_choice(experiment: Experiment) -> float:
    """Draws the swept values, and returns the chosen one."""
    titles, path = {level: f"{level:g}" for level in experiment.levels}, "compare.level"
    label, shown = _SWEEPS[experiment.parameter][0], _shown_level(experiment)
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
    mount("tradeoff", key="tradeoff", data=_means(results, level, name, when))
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
    column, heading, legend = _plotted(plots, name, when)
    is_welfare = plots == "welfare"
    st.caption(legend)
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
