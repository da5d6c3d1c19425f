import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

import fairviz
from fairviz import Agent, Good, InputError, Stream
from fairviz.base.exact import exact, value_text
from tests.support import AWKWARD_NAMES, ROOT, awkward_stream


def test_the_core_loads_neither_streamlit_nor_plotly_nor_ipython():
    code = (
        "import sys, fairviz; fairviz.run(fairviz.example())._repr_html_(); print({'streamlit', "
        "'plotly', 'IPython'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True) == "set()\n"


def test_only_the_ui_imports_streamlit():
    importers = {
        path.relative_to(ROOT / "fairviz").parts
        for path in (ROOT / "fairviz").rglob("*.py")
        if "import streamlit" in (text := path.read_text()) or "from streamlit" in text
    }
    assert {parts[0] for parts in importers} == {"ui"}


def test_an_allocator_of_ones_own_works_everywhere():
    seen = []

    @fairviz.register("last")
    class Last(fairviz.Allocator):
        @classmethod
        def foresight(cls, n):
            return 2

        def choose(self, good, preview):
            seen.append((good.t, [each.t for each in preview]))
            return np.int64(self.n - 1)

    stream = Stream.from_pattern("HL LH LL HH")
    assert fairviz.run(stream, "last").recipients == ["Bo"] * 4
    assert seen == [(1, [2, 3]), (2, [3, 4]), (3, [4]), (4, [])]
    assert fairviz.compare(stream).loc["last", "worst_mms"] == 0
    assert fairviz.worst("last", agents=2, high=5, goods=4).ratio == 0


@pytest.mark.parametrize("answer", [2, -1, None, "Ada", 0.5])
def test_a_recipient_that_does_not_exist_is_refused(answer):
    fairviz.register("bad")(type("Bad", (fairviz.Allocator,), {"choose": lambda *_: answer}))
    with pytest.raises(InputError, match="gave good 1 to"):
        fairviz.run(Stream.from_pattern("HL"), "bad")


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Stream([]), "at least one agent"),
        (lambda: Agent("A", 1, 2), "below the low value 2"),
        (lambda: Agent("A", 1, -1), "negative"),
        (lambda: Agent(" "), "needs a name"),
        (lambda: Agent("A", float("nan")), 'agent "A", high value: "nan" is not a number'),
        (lambda: Stream([Agent("A"), Agent("A")]), 'agents 1 and 2 are both named "A"'),
        (
            lambda: Stream([Agent("A")], [Good("g", [6])]),
            'good "g": the value 6 for "A" is outside',
        ),
        (lambda: Stream([Agent("A")], [Good("g", [1, 1])]), "2 values for 1 agents"),
        (lambda: Stream.from_pattern("HL HXL"), "good 2"),
        (lambda: Stream.from_values({"A": [1], "B": []}), "same number of values"),
        (lambda: fairviz.run(fairviz.example(), "best"), "choose from deferred-priority"),
        (lambda: fairviz.run(fairviz.example()).step(0), "steps 1 to 24"),
        (lambda: fairviz.run(fairviz.example()).figure("pie"), "choose from mms"),
        (lambda: fairviz.replay(fairviz.example(), ["Ada"]), "1 recipients for 24 goods"),
        (lambda: fairviz.register("round-robin")(fairviz.Allocator), "built-in"),
    ],
)
def test_mistakes_are_named(make, message):
    with pytest.raises(InputError, match=message):
        make()


@pytest.mark.parametrize(
    ("written", "text"),
    [
        (0.1, "0.1"),
        ("7/3", "7/3"),
        ("1e3", "1000"),
        ("2.50", "2.5"),
        (np.float64(0.25), "0.25"),
        ("1e-29", "0." + "0" * 28 + "1"),
        (Fraction(1, 2**40), f"1/{2**40}"),
    ],
)
def test_numbers_are_written_back_exactly(written, text):
    assert value_text(exact(written)) == text
    assert exact(text) == exact(written)


@pytest.mark.parametrize("chart", ["mms", "ef1", "ef2", "ef", "prop", "H", "stream"])
@pytest.mark.parametrize(
    "stream", [awkward_stream(), Stream([Agent("<b>x</b>")])], ids=["awkward", "empty"]
)
def test_figures_keep_names_as_text(stream, chart):
    figure = fairviz.run(stream).figure(chart)
    labels = [*(trace.name or "" for trace in figure.data), *(figure.layout.yaxis.ticktext or ())]
    assert "&lt;b&gt;x&lt;/b&gt;" in labels
    assert AWKWARD_NAMES[1] not in labels


def test_a_figure_has_a_gap_until_something_is_owed_and_the_guaranteed_line():
    lines = {
        trace.name: np.array(trace.y)
        for trace in fairviz.run(fairviz.example("tight")).figure().data
    }
    assert np.isnan(lines["Bo"][:3]).all()
    assert lines["Bo"][7] == lines["guaranteed"][7] == 0.2


def test_a_frame_of_no_goods_is_empty():
    assert len(fairviz.run(Stream([Agent("A")])).to_frame()) == 0


def test_the_gallery_shows_what_it_says():
    runs = {
        name: fairviz.run(each.stream, each.algorithm)
        for name, each in fairviz.streams.gallery.gallery().items()
    }
    assert not any(each.violations for each in runs.values())
    assert runs["tight"].step(7).mms_ratio[1] == Fraction(1, 5)
    assert runs["turns-fail"].worst().ratio == Fraction(1, 9)
    assert runs["greed-fails"].bundles()["Bo"] == []
    assert runs["foresight-fails"].worst().ratio == Fraction(1, 4)
    assert len({runs["rounds"].step(t).facts["order"] for t in range(1, 16)}) > 2
    pairs = [runs["sixteen-blocks"].step(t) for t in range(1, 32, 2)]
    assert len({pair.facts["block"] for pair in pairs}) == 16
    assert [pair.rule for pair in pairs].count("contested") == 2
