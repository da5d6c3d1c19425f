from fractions import Fraction

from playwright.sync_api import expect

import fairviz
from tests.browser.visitor import address_of


def test_you_allocate_lose_undo_and_share(visit):
    user = visit("play")
    user.act("Give to Bo", "Give to Ada", "Give to Bo", "Give to Bo")
    user.sees("The adversary wins: Ada falls to 1/2 at good 4")
    user.sees("Case 1")
    user.act("Undo", "Undo", "Give to Ada", "Give to Bo", "Give to Ada")
    user.sees("Case 2")
    user.page.get_by_text("Show the whole game tree").click()
    expect(user.page.locator(".annotation", has_text="Case 1")).to_have_count(4)
    user.is_at(5)
    url = user.link("Copy link to this run")
    assert fairviz.open_link(url)[0].recipients == ["Bo", "Ada", "Ada", "Bo", "Ada"]
    visit(url).is_at(5, "Ada")
    user.act("Open in Explore")
    user.sees("Quiz")
    user.is_at(5, "Ada")


def test_you_allocate_the_current_stream(visit):
    user = visit("play" + address_of(fairviz.Stream.from_pattern("HL LH")))
    user.choose("Opponent", "The current stream")
    user.act("Give to Bo", "Give to Ada")
    expect(
        user.page.get_by_role("row").filter(has_text="You").get_by_role("cell").nth(6)
    ).to_have_text("2")


def test_you_attack_with_hints(visit):
    user = visit("play?view=attack")
    for _ in range(4):
        user.act("Hint", "Send")
    user.sees("You reached the guarantee, 1/3")
    assert len(user.counters("H")) == 2
    user.act("End the stream")
    assert fairviz.open_link(user.link("Copy link to this run"))[0].worst().ratio == Fraction(1, 3)


def test_with_foresight_you_commit_goods_ahead(visit):
    user = visit("play?view=attack")
    user.choose("Algorithm", "Naive-Matching")
    user.act("Send")
    user.is_at(0)
    user.act("Send")
    user.is_at(1, "Ada")
    user.act("End the stream")
    user.is_at(2, "Bo")


def test_a_search_can_be_stopped_and_run_again(visit):
    user = visit("play?view=worst")
    user.type("Most goods", 150)
    user.settle()
    user.click("Search")
    user.act("Stop")
    user.sees("Stopped.")
    expect(user.page.get_by_role("progressbar")).to_have_count(0)
    user.type("Most goods", 7)
    user.act("Search")
    user.sees("falls to an MMS ratio of 1/5 on this stream of 7 goods")
    user.sees("The search was exhaustive")


def test_perfect_play_on_both_sides(visit):
    user = visit("play?view=perfect")
    user.type("Goods", 5)
    user.act("Solve")
    user.sees("keeps EF1 at 1/2 with foresight 0; 1 with foresight 1")
    user.section("Attack it")
    user.act(*["Send"] * 5)
    user.sees("Open in Explore")
    user.sees("Lowest EF1 ratio so far: 1")
    user.section("Allocate against it")
    user.act(*["Give to Ada"] * 5)
    user.sees("Your game ended at 0")


def test_compare_opens_worst_moments_and_streams(visit):
    user, worst = visit("compare"), fairviz.run(fairviz.example(), "round-robin").worst()
    user.page.locator(".st-key-worst-round-robin button").click()
    user.is_at(worst.t)
    expect(user.narration).to_contain_text("turn")
    user.go("Compare")
    user.section("Over many streams")
    user.type("Streams for each", 5)
    user.act("Run the experiment")
    assert len(user.download("Results as CSV").splitlines()) == 1 + 5 * (7 + 6 + 6 + 6)
    button = user.page.locator(".st-key-worst-stream-uniform-random button").first
    ratio = Fraction(button.inner_text().rpartition(" ")[2])
    button.click()
    user.sees("Draw again")
    result, step = fairviz.open_link(user.link())
    assert (result.worst().ratio, result.worst().t) == (ratio, step)


def test_a_slow_perfect_opponent_can_be_stopped(visit):
    user = visit("play?view=perfect")
    user.type("Agents", 4)
    user.type("Goods", 12)
    user.settle()
    user.page.get_by_role("radio", name="Attack it").click()
    user.act("Stop")
    user.sees("Try again")
    expect(user.page.get_by_role("progressbar")).to_have_count(0)
    expect(user.page.get_by_text("past the limit")).to_have_count(0)
