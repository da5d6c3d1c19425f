from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

import fairviz
from fairviz.analysis.comparison import first_disagreement
from fairviz.analysis.experiments import Experiment, conduct, result_rows, summary, worst_trial
from fairviz.charts.comparing import small_ratio_chart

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
    assert list(board.index) == fairviz.algorithms()
    assert board.loc[
        "round-robin", ["worst_mms", "worst_ef1", "final_mms", "welfare"]
    ].tolist() == [Fraction(1, 9), Fraction(1, 9), Fraction(11, 12), 30]
    assert "naive-matching" not in fairviz.compare(fairviz.example()).index


def test_the_first_disagreement():
    assert first_disagreement(np.array([[0, 1, 0], [0, 1, 1], [0, 1, 0]])) == 3
    assert first_disagreement(np.array([[0, 1], [0, 1]])) is None


def test_a_long_chart_keeps_the_worst_moment():
    result = fairviz.run(fairviz.generate(goods=3000))
    heights = small_ratio_chart(result, "mms")["data"][0]["y"]
    assert len(heights) <= 401
    assert np.nanmin(heights) == float(result.worst().ratio)


def test_an_experiment_repeats_and_its_worst_stream_replays():
    results = conduct(EXPERIMENT)
    assert results.equals(conduct(EXPERIMENT))
    assert not results.equals(conduct(replace(EXPERIMENT, seed=4)))
    assert len(result_rows(EXPERIMENT, results)) == 1 + 12 * (3 + 2)
    for name in EXPERIMENT.algorithms:
        level, seed, ratio = worst_trial(results, name, "worst_mms")
        assert fairviz.run(EXPERIMENT.stream(level, seed), name, seed=seed).worst().ratio == ratio


def test_the_summary_has_intervals_and_only_true_guarantees():
    rows = summary(conduct(EXPERIMENT), "worst_mms", 0).set_index(["algorithm", "level"])
    assert ((rows["low"] <= rows["mean"]) & (rows["mean"] <= rows["high"])).all()
    assert rows.loc["deferred-priority", "guaranteed"].tolist() == [1 / 3, 1 / 5]
    assert rows.drop("deferred-priority", level="algorithm")["guaranteed"].isna().all()


def test_too_large_an_experiment_is_refused_before_it_starts():
    with pytest.raises(fairviz.LimitError, match="in an experiment"):
        conduct(replace(EXPERIMENT, fixed={"goods": 20_000}), lambda _: pytest.fail("it started"))
