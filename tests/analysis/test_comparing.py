from dataclasses import replace
from fractions import Fraction

import numpy as np
import plotly.graph_objects as go
import pytest
from scipy.stats import bootstrap

import fairviz
from fairviz.analysis.comparison import first_disagreement
from fairviz.analysis.experiments import (
    Experiment,
    conduct,
    mean_interval,
    mean_results,
    result_rows,
    summary,
    worst_trial,
)
from fairviz.charts.comparing import distribution_figure
from fairviz.charts.over_time import side_by_side, small_ratio_chart

EXPERIMENT = Experiment(
    "independent",
    "agents",
    (2, 3),
    {"goods": 12, "high": 5},
    ("deferred-priority", "naive-matching", "uniform-random"),
    12,
    3,
)


def test_the_scoreboard():
    board = fairviz.compare(fairviz.Stream.from_pattern("HH LL HH LL LL HH", high=9))
    assert list(board.index) == [name for name in fairviz.algorithms() if name != "needy-first"]
    assert board.loc[
        "round-robin", ["worst_mms", "worst_ef1", "final_mms", "welfare"]
    ].tolist() == [Fraction(1, 9), Fraction(1, 9), Fraction(11, 12), 30]
    assert "naive-matching" not in fairviz.compare(fairviz.example()).index


def test_the_first_disagreement():
    assert first_disagreement(np.array([[0, 1, 0], [0, 1, 1], [0, 1, 0]])) == 3
    assert first_disagreement(np.array([[0, 1], [0, 1]])) is None


def test_a_long_chart_keeps_the_worst_moment():
    result = fairviz.run(fairviz.generate(goods=3000))
    heights = small_ratio_chart(result.measures, result.promises, "mms")["data"][1]["y"]
    assert len(heights) <= 401
    assert np.nanmin(heights) == float(result.worst().ratio)
    heights = small_ratio_chart(result.measures, result.promises, "envy")["data"][1]["y"]
    assert heights.max() == result.worst("envy").ratio


def test_no_line_leaves_a_ratio_chart_and_hovering_gives_the_true_ratio():
    result = fairviz.run(fairviz.Stream.from_pattern("HL LL LL LL", high=100), "round-robin")
    (chart,) = side_by_side([small_ratio_chart(result.measures, result.promises, "mms")])
    figure = go.Figure(chart)
    ada, (bottom, top) = figure.data[0], figure.layout.yaxis.range
    assert ada.customdata[2] == result.step(2).mms_ratio[0] == 100
    assert ada.y[2] == pytest.approx(1.396)
    assert top > 1.4
    assert 1 / (top - bottom) > 0.65
    public = result.figure()
    assert public.layout.yaxis.range[1] > public.data[0].y[2] == 100


def test_many_agents_are_drawn_as_the_worst_off_over_a_band():
    result = fairviz.run(fairviz.generate(agents=6, goods=30))
    band, lowest = small_ratio_chart(result.measures, result.promises, "prop")["data"][:2]
    ratios = result.step(30).prop
    assert lowest["customdata"][30] == float(min(ratios))
    assert np.nanmax(band["y"][band["x"] == 30]) == pytest.approx(1.4 - 0.4 / max(ratios))


def test_an_experiment_repeats_and_its_worst_stream_replays():
    results = conduct(EXPERIMENT)
    assert results.equals(conduct(EXPERIMENT))
    assert not results.equals(conduct(replace(EXPERIMENT, seed=4)))
    assert len(result_rows(EXPERIMENT, results)) == 1 + 12 * (3 + 2)
    for name in EXPERIMENT.algorithms:
        level, seed, ratio = worst_trial(results, name, "worst_mms")
        assert fairviz.run(EXPERIMENT.stream(level, seed), name, seed=seed).worst().ratio == ratio


def test_an_experiment_has_each_runs_part_of_the_most_welfare_and_exact_means():
    results = conduct(EXPERIMENT)
    heading, *lines = result_rows(EXPERIMENT, results)
    assert heading[-2:] == ["welfare", "welfare_share"]
    shares, ratios = [], []
    for row, line in zip(results.to_dict("records"), lines, strict=True):
        stream = EXPERIMENT.stream(row["level"], row["stream_seed"])
        result = fairviz.run(stream, row["algorithm"], seed=row["stream_seed"])
        share = result.welfare / fairviz.run(stream, "greedy-welfare").welfare
        assert (row["welfare_share"], line[-1]) == (share, float(share))
        if (row["algorithm"], row["level"]) == ("uniform-random", 3):
            shares.append(share)
            ratios.append(result.worst("ef1").ratio)
    deferred, uniform = mean_results(results, 3, "worst_ef1")
    assert deferred.algorithm == "deferred-priority"
    assert (uniform.share, uniform.fairness) == (sum(shares) / 12, sum(ratios) / 12)
    at_three = results[results["level"] == 3]
    assert worst_trial(at_three, "uniform-random", "welfare_share")[2] == min(shares)
    means = summary(results, "welfare_share", 0).set_index(["algorithm", "level"])["mean"]
    assert means["uniform-random", 3] == pytest.approx(float(uniform.share))


def test_an_algorithm_that_missed_a_stream_has_no_mean():
    results = conduct(replace(EXPERIMENT, repeats=2)).iloc[1:]
    means = mean_results(results, 2, "worst_mms")
    assert [each.algorithm for each in means] == ["naive-matching", "uniform-random"]


def test_the_worst_stream_for_envy_has_the_most():
    results = conduct(replace(EXPERIMENT, algorithms=("uniform-random",)))
    envies = results["worst_envy"]
    assert worst_trial(results, "uniform-random", "worst_envy")[2] == max(envies) > min(envies)
    figure = distribution_figure(summary(results, "worst_envy", 0), (2, 3), "Agents", "Envy")
    assert figure.layout.yaxis.range[1] > max(envies)


def test_an_experiment_never_passes_a_bound_off_as_exact():
    results = conduct(replace(EXPERIMENT, algorithms=("uniform-random",), repeats=2))
    bounds = fairviz.Bounds(Fraction(1, 4), Fraction(3, 4))
    results["worst_mms"] = [Fraction(1, 2), bounds, Fraction(1), Fraction(1)]
    assert worst_trial(results, "uniform-random", "worst_mms")[2] == bounds
    (mean,) = mean_results(results, 2, "worst_mms")
    assert mean.fairness == fairviz.Bounds(Fraction(3, 8), Fraction(5, 8))
    assert "0.25 to 0.75" in result_rows(EXPERIMENT, results)[2]
    figure = distribution_figure(summary(results, "worst_mms", 0), (2, 3), "Agents", "MMS")
    assert all("worse bound" in trace.name for trace in figure.data)


def test_the_summary_has_intervals_and_only_true_guarantees():
    rows = summary(conduct(EXPERIMENT), "worst_mms", 0).set_index(["algorithm", "level"])
    assert ((rows["low"] <= rows["mean"]) & (rows["mean"] <= rows["high"])).all()
    assert rows.loc["deferred-priority", "guaranteed"].tolist() == [1 / 3, 1 / 5]
    assert rows.drop("deferred-priority", level="algorithm")["guaranteed"].isna().all()


def test_too_large_an_experiment_is_refused_before_it_starts():
    with pytest.raises(fairviz.LimitError, match="in an experiment"):
        conduct(replace(EXPERIMENT, fixed={"goods": 20_000}), lambda _: pytest.fail("it started"))


def test_a_plugin_with_an_unknown_guarantee_is_still_compared():
    members = {"choose": lambda *_: 0, "guarantees": ("typo",)}
    fairviz.register("slip")(type("Slip", (fairviz.Allocator,), members))
    assert (
        'unknown guarantee, "typo"' in fairviz.compare(fairviz.example()).loc["slip", "guarantee"]
    )


def test_the_interval_is_scipys_percentile_bootstrap():
    sample = [0.2, 1, 1, 0.5, 0.75, 1, 1 / 3]
    theirs = bootstrap((sample,), np.mean, n_resamples=1999, method="percentile", rng=3)
    assert mean_interval(sample, 3) == pytest.approx(tuple(theirs.confidence_interval))
