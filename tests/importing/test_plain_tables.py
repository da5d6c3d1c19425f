"""A table of names and values is read as it stands, whatever its numbers."""

from fractions import Fraction
from itertools import permutations

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.support import load, rows_of

AGENTS = "Ines Omar Tova Ugo Vic Wyn Xan Yul Zed Abe Bea Cal Dot Eli Fay Gus".split()  # noqa: SIM905
GOODS = "kite lamp drum vase harp bell mask sled rug fig oak urn".split()  # noqa: SIM905
NUMBERS = (
    st.integers(0, 3),
    st.integers(0, 10),
    st.sampled_from([1, 5]),
    st.integers(0, 1000),
    st.integers(240_000, 270_000),
    st.integers(10**9, 2 * 10**9),
    st.integers(0, 1000).map(lambda each: Fraction(each, 4)),
)
HOUSE = [[251000, 50, 30, 20], [248500, 30, 70, 50], [260125, 90, 60, 50]]
TEXTBOOK = {
    "a house among small goods": HOUSE,
    "a house among ratings": [[251001, 5, 3, 2], [248507, 3, 7, 5], [260125, 9, 6, 5]],
    "one good worth all the rest": [[1, 1, 1, 3], [2, 1, 4, 7], [5, 2, 2, 9], [1, 3, 1, 5]],
    "identical agents": [[3, 3, 2, 2, 2]] * 4,
    "identical goods": [[k] * 4 for k in range(1, 10)],
    "an agent worth all the rest": [[1, 2, 3], [2, 5, 1], [4, 1, 1], [7, 8, 5]],
    "an average agent": [[5, 2, 8, 1], [1, 4, 2, 7], [3, 0, 5, 4], [3, 2, 5, 4]],
    "an agent on a scale of its own": [[1, 2, 3], [3, 1, 5], [2, 2, 4], [300, 120, 950]],
    "Borda points": [list(each) for each in permutations([1, 2, 3, 4])][::3],
    "a Latin square": [[1, 2, 3], [2, 3, 1], [3, 1, 2]],
    "a good that counts up": [[k, 1, 2] for k in range(1, 13)],
    "all pairs of two goods": [[a, b, (a * b) % 4 + 7] for a in (1, 2, 3) for b in (4, 5, 6, 0)],
    "sums of sections": [[1, 2, 3]] * 3 + [[3, 6, 9]] + [[1, 2, 3]] * 3 + [[3, 6, 9]],
    "nothing but zeros": [[0, 0, 0], [0, 0, 0]],
}


@st.composite
def matrices(draw):
    """Each good has a scale of its own, and a sum or a copy may be among the rows and columns."""
    agents, scales = draw(st.integers(1, 15)), st.sampled_from(NUMBERS)
    one = st.lists(st.just(draw(scales)), min_size=1, max_size=11)
    scales = draw(one | st.lists(scales, min_size=1, max_size=11))
    rows = [[draw(scale) for scale in scales] for _ in range(agents)]
    rows = [rows[0]] * agents if draw(st.integers(0, 5)) == 0 else rows
    if draw(st.booleans()):
        place = draw(st.sampled_from([0, len(scales)]))
        rows = [[*row[:place], sum(row), *row[place:]] for row in rows]
    return [*rows, [*map(sum, zip(*rows, strict=True))]] if draw(st.booleans()) else rows


def reads_as_it_stands(rows, corner="agent", agents=AGENTS, goods=GOODS, **options):
    goods = goods[: len(rows[0])]
    texts = [[str(float(v)) if v % 1 else str(v) for v in row] for row in rows]
    lines = [[corner, *goods], *([name, *row] for name, row in zip(agents, texts, strict=False))]
    stream, notes = load("\n".join(map(",".join, lines)), **options)
    assert [good.name for good in stream.goods] == goods
    assert list(rows_of(stream).items()) == list(zip(agents, rows, strict=False))
    assert "left out" not in notes


@settings(max_examples=300)
@given(matrices(), st.sampled_from(["agent", "Name", "", "Kuka"]), st.booleans())
@example(HOUSE, "agent", False)
def test_any_table_of_neutral_names_and_numbers(rows, corner, is_literal):
    reads_as_it_stands(rows, corner, literal=is_literal)


@pytest.mark.parametrize("corner", ["agent", "Name", "", "Kuka"])
@pytest.mark.parametrize("shape", TEXTBOOK)
def test_the_textbook_shapes(shape, corner):
    reads_as_it_stands(TEXTBOOK[shape], corner)
    reads_as_it_stands(TEXTBOOK[shape], corner, goods=[f"g{k}" for k in range(1, 13)])
    reads_as_it_stands(TEXTBOOK[shape], corner, agents=[str(k) for k in range(1, 17)])


@pytest.mark.parametrize(
    "name", ["Phone", "Class", "Token", "Seed", "Year", "Team", "Media", "Total", "N-95", "First"]
)
@pytest.mark.parametrize("rows", [HOUSE, [[800, 5, 1, 2], [750, 2, 9, 4], [820, 1, 1, 3]]])
def test_a_good_may_have_any_name_that_a_good_could_have(name, rows):
    reads_as_it_stands(rows, goods=[name, "Second", *GOODS])
    reads_as_it_stands([row[::-1] for row in rows], goods=[*GOODS[:3], name])


@pytest.mark.parametrize(
    "name", ["Price", "Max", "Max Price", "Min", "Stock", "Soma", "Tally", "Max de Vries", "Count"]
)
@pytest.mark.parametrize("rows", [HOUSE, [[5, 1, 5, 2]] * 3, [[90, 9, 9], [5, 1, 5], [1, 1, 3]]])
def test_an_agent_may_have_any_name_that_a_person_could_have(name, rows):
    reads_as_it_stands(rows, agents=[name, *AGENTS])
    reads_as_it_stands(rows[::-1], agents=[*AGENTS[:2], name])


@pytest.mark.parametrize(
    "goods",
    [
        ["Project: Alpha", "Project: Beta", "Project: Gamma", "Project: Delta"],
        ["Room [A]", "Room [B]", "Room [C]", "Hall"],
        ["Q1_1", "Q1_2", "Q1_3", "Q2"],
        ["pref1", "pref2", "pref3", "pref4"],
    ],
)
def test_names_are_not_shortened(goods):
    reads_as_it_stands(HOUSE, goods=goods)


def test_an_agent_with_a_suspect_name_counts_towards_the_total_and_may_leave_a_blank():
    text = "agent,tea,jam,oil\nPrice,5,{},5\nJones,1,5,5\nSmith,5,5,1\nTotal,11,10,11"
    for cell, options in (("0", {}), ("", {"blank": 0})):
        assert load(text.format(cell), **options)[0].names == ("Price", "Jones", "Smith")


@pytest.mark.parametrize("name", ["Notes", "Other", "Phone", "ID"])
@pytest.mark.parametrize(("high", "low"), [("H", "L"), ("yes", "no")])
def test_a_good_in_the_tables_own_words_is_a_good(name, high, low):
    text = f"agent,kite,{name},drum\nInes,{high},{low},{high}\nOmar,{low},{high},{high}"
    assert rows_of(load(text)[0]) == {"Ines": [5, 1, 5], "Omar": [1, 5, 5]}


def test_agents_in_a_series_are_all_agents():
    reads_as_it_stands([[1, 5], [5, 1], [2, 2], [3, 1]], agents=[f"Unit {each}" for each in "ABCD"])
