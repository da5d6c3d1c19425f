"""What a notebook shows of each kind of result."""

import json
import math
import pickle
import re
from fractions import Fraction
from html.parser import HTMLParser

import pandas as pd
import pytest

import fairviz
from fairviz import Agent, Stream
from fairviz.player import notebook
from tests.support import AWKWARD_NAMES, awkward_stream


class Shown(HTMLParser):
    """Reads a result's HTML into its tags, its words and its tables' rows."""

    def __init__(self, result):
        super().__init__()
        self.html = result._repr_html_()
        self.tags, self.words, self.rows, self.page = set(), "", [], None
        self.feed(self.html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.page = dict(attributes).get("srcdoc", self.page)
        if tag == "tr":
            self.rows.append([])

    def handle_data(self, data):
        if self.lasttag in ("td", "th"):
            self.rows[-1].append(data)
        else:
            self.words += data


def test_a_run_is_the_player_without_plotly_under_its_worst_moment():
    shown = Shown(fairviz.run(fairviz.example("tight")))
    assert "The worst moment is good 7, where Bo has 1/5 of the maximin share." in shown.words
    assert 'data-scene="step=7"' in shown.page
    assert "<script></script>" in shown.page
    assert len(json.dumps(shown.html)) < 250_000


@pytest.mark.slow
def test_no_run_takes_more_than_400_kb():
    has_player = []
    for goods in (0, 200, 400, 450, 500, 900, 1100):
        shown = Shown(fairviz.run(fairviz.generate(agents=50, goods=goods, seed=1)))
        assert len(json.dumps(shown.html)) < 400_000
        has_player.append(bool(shown.page))
    assert has_player[:2] + has_player[-2:] == [True, True, False, False]


def test_a_run_that_is_too_large_gives_its_outcome_and_says_what_to_do(monkeypatch):
    monkeypatch.setattr(notebook, "MOST_BYTES", 100_000)
    shown = Shown(fairviz.run(fairviz.example("tight")))
    assert shown.page is None
    assert 'fairviz.write(run, "run.html")' in shown.words
    assert shown.rows[1:] == [["Ada", "3", "7"], ["Bo", "1", "1"], ["Cleo", "3", "7"]]


def test_a_counter_that_cannot_be_drawn_is_named():
    members = {"choose": lambda *_: 0, "state": lambda _: {"ratio": [Fraction(1, 2), math.inf]}}
    fairviz.register("endless")(type("Endless", (fairviz.Allocator,), members))
    shown = Shown(fairviz.run(Stream.from_pattern("HL"), "endless"))
    assert 'the counter "ratio" is not always a finite number.' in shown.words


def test_a_bounded_worst_moment_is_not_stated_as_sure():
    values = [10**6 + good**5 for good in range(40)]
    stream = Stream.from_values(dict.fromkeys(["Ada", "Bo", "Cleo"], values))
    shown = Shown(fairviz.replay(stream, [0, 1, 2, *[0] * 37]))
    assert re.search(r"The worst moment may be good \d+, where \w+ has between", shown.words)


def test_a_stream_is_a_table_of_its_values():
    shown = Shown(Stream.from_pattern("HL LL", high="7/3"))
    assert shown.rows == [["g1", "g2"], ["Ada", "7/3", "1"], ["Bo", "1", "1"]]
    assert re.findall(r"bold[^>]*>([^<]*)</td>", shown.html) == ["7/3"]
    assert "shown" not in shown.words


def test_a_large_stream_says_what_it_leaves_out():
    stream = fairviz.generate(agents=50, goods=100, seed=1)
    shown = Shown(stream)
    assert [len(row) for row in shown.rows] == [24] + [25] * 12
    assert "The first 12 agents are shown. The first 24 goods are shown." in shown.words
    assert len(repr(fairviz.run(stream).step(100))) < 100


def test_names_stay_text():
    assert [row[0] for row in Shown(awkward_stream()).rows[1:]] == AWKWARD_NAMES
    title = '"></iframe><b>'
    fairviz.register("odd")(
        type("Odd", (fairviz.Allocator,), {"title": title, "choose": lambda *_: 0})
    )
    stream = Stream.from_pattern("LL LL", agents=["Ada", Agent("<i>Bo</i>")])
    shown = Shown(fairviz.run(stream, "odd"))
    assert shown.tags == {"p", "iframe"}
    assert title in shown.words
    assert "<i>Bo</i> has 0" in shown.words
    assert title not in shown.page


@pytest.mark.parametrize(
    ("search", "words", "goods"),
    [
        (lambda: fairviz.attack("deferred-priority", measure="ef1"), "EF1 ratio is 1/2", 4),
        (lambda: fairviz.attack("uniform-random", seed=3), "one game, with seed 3", None),
        (
            lambda: fairviz.worst("deferred-priority", agents=2, high=5, goods=8),
            "MMS ratio found is 1/3, on this stream. The search was exhaustive",
            4,
        ),
        (
            lambda: fairviz.worst("deferred-priority", agents=3, high=5, goods=9, moves=2000),
            "worse may exist",
            None,
        ),
        (lambda: fairviz.counterexample("deferred-priority", 2, {"jump": 2}), "good 4 of 4", 4),
        (lambda: fairviz.counterexample("round-robin", 2, moves=2000), "no proof", 0),
        (lambda: fairviz.prove([5, 5], foresight=1), "Nobody has refereed", 0),
        (lambda: fairviz.prove([5, 5, 5], foresight=2, moves=1000), "proves nothing", 0),
        (lambda: fairviz.verify(fairviz.prove([5, 5]).certificate), "Accepted. With high", 0),
        (lambda: fairviz.verify({}), "Not accepted", 0),
    ],
)
def test_a_search_says_what_it_found_and_how_sure_that_is(search, words, goods):
    result = search()
    shown = Shown(result)
    assert words in shown.words
    assert goods in (None, len(shown.rows[0]) if shown.rows else 0)
    assert len(repr(result)) < 400


def test_a_comparison_shows_its_main_columns_and_whole_guarantees():
    board = fairviz.compare(fairviz.example("tight"))
    shown = Shown(board)
    rows = {name: cells for name, *cells in shown.rows[1:]}
    assert list(rows) == list(board.index)
    assert rows["round-robin"][:6] == ["1/2", "1", "3/5", "1", "11", "0"]
    assert rows["backward-matching"][5] == "all"
    assert [cells[6] for cells in rows.values()] == list(board["guarantee"])
    assert "unrefereed" in shown.words


def test_a_comparison_that_was_changed_shows_as_any_other_frame():
    board = fairviz.compare(fairviz.example("tight"))
    assert pickle.loads(pickle.dumps(board)).equals(board)
    assert type(board[["worst_ef2"]]) is pd.DataFrame
    board["mark"] = "my note"
    assert "my note" in Shown(board).html


def test_a_figure_of_ratios_marks_what_is_fair():
    run = fairviz.run(fairviz.example("tight"))
    assert [line.y0 for line in run.figure().layout.shapes] == [1]
    assert run.figure("envy").layout.shapes == ()
