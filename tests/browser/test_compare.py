"""Compare's picture and table, the streams drawn outside the player, and the searches of Play."""

from itertools import combinations

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz import Stream
from fairviz.allocators.registry import find, on_offer
from fairviz.charts.style import tags
from tests.browser.test_accessibility import faults_in_our_markup
from tests.browser.visitor import address_of

BOXES = "all => all.map(e => ({ text: e.textContent, ...e.getBoundingClientRect().toJSON() }))"
STREAMS = {
    "twelve algorithms": fairviz.generate(agents=2, goods=40, seed=3),
    "all tie": Stream.from_pattern("HH"),
    "bounded": fairviz.generate(agents=10, goods=45, high=1000, interval=True),
}


@pytest.mark.parametrize("size", [(390, 844), (1280, 720)])
@pytest.mark.parametrize("name", STREAMS)
def test_every_algorithm_is_in_the_picture_and_no_text_overprints(visit, name, size):
    user = visit("compare" + address_of(STREAMS[name]), size=size)
    picture = user.page.get_by_role("img", name="Fairness against total value")
    picture.wait_for()
    user.settle()
    frame, boxes = picture.bounding_box(), picture.locator("text").evaluate_all(BOXES)
    for algorithm in on_offer(fairviz.compare(STREAMS[name]).index):
        title = find(algorithm).title
        assert any(box["text"].startswith(title) for box in boxes), title
    for box in boxes:
        assert frame["x"] <= box["left"] <= box["right"] <= frame["x"] + frame["width"], box
    # A line's box includes a little space above and below its letters.
    for a, b in combinations(boxes, 2):
        is_beside = a["right"] <= b["left"] or b["right"] <= a["left"]
        assert is_beside or min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) < 3, (a, b)


def test_the_chosen_measure_leads_the_headline_and_the_table(visit):
    user, board = visit("compare"), fairviz.compare(fairviz.example())
    table = user.page.get_by_test_id("fairviz-scoreboard")
    expect(table).to_contain_text("EF is 0")
    expect(table.get_by_role("columnheader", name="EF", exact=True)).to_have_count(0)
    user.section("Envy")
    least = find(
        board.sort_values(["worst_envy", "welfare"], ascending=[True, False]).index[0]
    ).title
    expect(user.page.locator(".fv-headline")).to_contain_text(least)
    expect(table.get_by_role("rowheader").first).to_have_text(least)
    expect(table.locator("tbody tr").first).to_contain_text(f"{board['worst_envy'].min()} ★")


def test_the_line_up_shows_who_got_each_good_and_whether_it_was_high(visit):
    stream = fairviz.example()
    owners = [stream.names.index(name) for name in fairviz.run(stream, "round-robin").recipients]
    grid = visit("compare").page.get_by_role("region", name="Who got each good")
    cells = grid.get_by_role("row", name="Round-robin").locator(".fv-stream-cell")
    expect(cells).to_have_text([tags(stream.names)[i] for i in owners])
    is_high = [stream.valuations[i].is_high[k] for k, i in enumerate(owners)]
    assert cells.evaluate_all("all => all.map(e => e.matches('.fv-stream-high'))") == is_high


def test_a_random_stream_is_previewed_with_its_values(visit):
    stream = fairviz.generate(agents=4, goods=24, seed=1, high_share=0.4)
    row = visit("build?view=random").page.get_by_role("row", name="Bo")
    expect(row.get_by_role("cell")).to_have_text([str(good.values[1]) for good in stream.goods])
    expect(row.locator(".fv-stream-high")).to_have_count(sum(stream.valuations[1].is_high))


def test_an_experiment_opens_on_its_means_and_plots_total_value(visit):
    user = visit("compare?v=2&compare.view=many")
    user.sees("on these streams, by MMS")
    picture = user.page.get_by_role("img", name="Fairness against total value")
    expect(picture).not_to_contain_text("Naive-Matching")
    user.section("2")
    expect(picture).to_contain_text("Naive-Matching")
    user.section("Total value")
    expect(user.page.locator(".st-key-worst-stream-greedy-welfare")).to_contain_text("100%")


def test_the_searches_open_on_a_result_and_follow_their_settings(visit):
    user = visit("play?view=worst")
    user.sees("falls to an MMS ratio of 1/5 on this stream of 7 goods")
    user.sees("The search was exhaustive")
    user.type("Most goods", 30)
    user.sees("The search was not exhaustive")
    user.section("Perfect play")
    user.sees("Over 8 goods, perfect play keeps EF1 at 1/2 with foresight 0; 1 with foresight 1")
    expect(user.page.get_by_text("The cap on work was reached")).to_have_count(0)


@pytest.mark.tour
@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("address", ["compare", "build?view=random"])
def test_axe_finds_nothing_in_the_picture_and_the_tables(visit, address, scheme):
    user = visit(address, color_scheme=scheme)
    user.page.get_by_test_id("fairviz-stream-grid").wait_for()
    user.settle()
    assert faults_in_our_markup(user) == []
