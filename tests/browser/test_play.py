import json
from fractions import Fraction

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz.search.adversaries.paper import ADVERSARIES, Duel
from tests.browser.classroom import CONNECTION
from tests.browser.visitor import address_of


def explored(user):
    """Opens a finished game in Explore, and returns the run that is then in the address."""
    user.act("Open in Explore")
    expect(user.page.get_by_role("combobox", name="Example")).to_have_value("Your game")
    user.settle()
    return fairviz.open_link(user.page.url)[0]


def test_you_allocate_lose_undo_and_share(visit):
    user = visit("play")
    user.sees("Click a pile")
    expect(user.result).to_have_count(0)
    user.act("Give to Bo", "Give to Ada", "Give to Bo", "Give to Bo")
    expect(user.result).to_have_attribute("data-ratio", "1/2")
    expect(user.result).to_contain_text("Nobody could have done better")
    expect(user.page.get_by_test_id("fairviz-stage")).to_have_attribute("data-eyes", "1")
    expect(user.button("Give to")).to_have_count(0)
    user.act("Undo", "Undo", "Give to Ada", "Give to Bo", "Give to Ada")
    expect(user.result).to_have_attribute("data-ratio", "1/3")
    user.page.get_by_text("Show the whole game tree").click()
    expect(user.page.locator(".annotation", has_text="Case 1")).to_have_count(4)
    user.is_at(5)
    expect(visit(user.link("Link to this game")).result).to_have_text(user.result.text_content())
    assert explored(user).recipients == ["Bo", "Ada", "Ada", "Bo", "Ada"]
    user.is_at(5, "Ada")


def test_the_opening_is_played_on_every_branch_with_no_server(visit, server):
    user = visit("play")
    user.is_at(0)

    def play_on(line):
        duel = Duel(ADVERSARIES["theorem-3.1"], 2, line)
        if duel.ending:
            worst = fairviz.replay(duel.rules.stream(duel.patterns), line).worst("ef1")
            expect(user.result).to_have_attribute("data-ratio", str(worst.ratio))
            return 1
        endings = 0
        for agent, name in enumerate(("Ada", "Bo")):
            user.click(f"Give to {name}")
            user.is_at(len(line) + 1, name)
            endings += play_on((*line, agent))
            user.click("Undo")
            user.is_at(len(line))
        return endings

    app = user.page.get_by_test_id("stApp")
    with server.outage():
        user.sees("Connection error")  # This is Streamlit's notice, which comes once.
        user.click("Close")
        assert play_on(()) == 12
        user.click("Give to Bo")
    expect(app).to_have_attribute(CONNECTION, "CONNECTED")
    assert user.link().endswith("duel.moves=1")


def test_back_takes_a_move_back_and_a_result_leads_to_the_lessons(visit):
    user = visit("play")
    user.act("Give to Bo", "Give to Bo")
    expect(user.result).to_have_attribute("data-ratio", "0")
    user.page.go_back()
    user.is_at(1, "Bo")
    user.settle()
    user.act("Give to Bo", "Go on to the lessons")
    user.sees("Start lesson 1")


def test_the_opening_shows_its_step_buttons_only_to_whoever_steps_back(visit):
    user = visit("play?v=2&duel.moves=0_1")
    user.is_at(2)
    expect(user.button("Next")).to_have_count(0)
    user.press("ArrowLeft")
    user.is_at(1)
    expect(user.page.get_by_text("Good 3 is worth")).to_be_hidden()
    user.click("Next")
    user.act("Give to Ada")
    user.is_at(3, "Ada")


def test_a_large_game_ends_on_its_worst_moment(visit):
    user = visit("play?v=2&duel.opponent=proposition-5.1")
    user.act("Give to Ada", "Give to Ada", "Give to Bo", "Give to Cleo", "Give to Bo")
    expect(user.result).to_have_attribute("data-ratio", "0")
    expect(user.result).to_contain_text("Cleo falls to 0 at good 3")
    expect(user.result).to_contain_text("Best possible 1/3")
    user.is_at(3)
    expect(user.page.get_by_test_id("fairviz-stage")).to_have_attribute("data-eyes", "3")


def test_you_allocate_the_current_stream(visit):
    user = visit("play" + address_of(fairviz.Stream.from_pattern("HL LH")))
    user.choose("Opponent", "The current stream")
    user.act("Give to Bo", "Give to Ada")
    yours = user.page.get_by_role("row").filter(has_text="You")
    expect(yours.get_by_role("cell").first).to_have_text("2")


def test_you_attack_with_hints(visit):
    user = visit("play?view=attack")
    for _ in range(4):
        user.act("Hint", "Send")
    user.sees("You reached 1/3, exactly what Deferred-Priority guarantees")
    expect(user.result).to_have_attribute("data-ratio", "1/3")
    assert len(user.counters("H")) == 2
    user.act("End the stream")
    assert explored(user).worst().ratio == Fraction(1, 3)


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
    user.settle()
    user.sees("falls to an MMS ratio of 1/5 on this stream of 7 goods")
    user.sees("The search was exhaustive")
    expect(user.button("Search further")).to_have_count(0)


@pytest.mark.tour
def test_perfect_play_on_both_sides(visit):
    user = visit("play?view=perfect")
    user.type("Goods", 5)
    user.settle()
    user.sees("keeps EF1 at 1/2 with foresight 0; 1 with foresight 1")
    user.section("Attack it")
    user.sees("this game of 5 goods ends at 1/2")
    user.act(*["Send"] * 5)
    user.sees("Your game ended at 1")
    user.type("Foresight", 1)
    user.act(*["Send"] * 5)
    user.sees("It cannot be won")
    expect(user.page.get_by_text("perfectly.")).to_have_count(0)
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
    assert len(user.download("Results as CSV").splitlines()) == 1 + 5 * (12 + 9 + 9 + 9)
    button = user.page.locator(".st-key-worst-stream-uniform-random button").first
    ratio = Fraction(button.inner_text().rpartition(" ")[2])
    button.click()
    expect(user.player).to_have_attribute("data-algorithm", "uniform-random")
    user.settle()
    result, step = fairviz.open_link(user.link())
    assert (result.worst().ratio, result.worst().t) == (ratio, step)


@pytest.mark.tour
def test_a_slow_perfect_opponent_can_be_stopped(visit):
    user = visit("play?view=perfect")
    user.type("Agents", 4)
    user.type("Goods", 12)
    user.type("Foresight", 2)
    user.settle()
    user.page.get_by_role("radio", name="Attack it").click()
    user.act("Stop")
    user.sees("Try again")
    expect(user.page.get_by_role("progressbar")).to_have_count(0)
    expect(user.page.get_by_text("past the limit")).to_have_count(0)


def test_an_attack_asks_only_for_what_can_be_reached(visit):
    visit("play?v=2&play.view=attack&attack.agents=4").sees("MMS ratio down to 1/5.")


def test_games_take_a_fractional_high_value(visit):
    user = visit("play?v=2&play.view=perfect&perfect.goods=7")
    user.type("High value", "3/2")
    user.settle()
    user.sees("8/9 with foresight 1")
    user.sees("a ceiling for longer streams")
    user.type("High value", "half")
    user.sees('The high value: "half" is not a number')


@pytest.mark.tour
def test_the_other_games_take_fractions_too(visit):
    user = visit("play?v=2&play.view=attack&attack.high=7/3&attack.moves=HH_LL&attack.ended=1")
    assert explored(user).stream.goods[0].values == (Fraction(7, 3),) * 2
    user.go("Play")
    user.section("You allocate")
    user.choose("Opponent", "The current stream")
    user.act("Give to Ada")
    pile = user.page.get_by_test_id("fairviz-pile").first
    expect(pile).to_have_attribute("data-worth", "7/3")
    found = fairviz.worst("round-robin", agents=2, high="7/3", goods=4)
    search = "search.algorithm=round-robin&search.agents=2&search.goods=4&search.asked=1"
    visit(f"play?v=2&play.view=worst&search.high=7/3&{search}").sees(f"ratio of {found.ratio} on")


def test_a_lost_point_is_played_to_the_end_and_its_certificate_saved(visit):
    user = visit("play?v=2&play.view=endless")
    user.sees("unrefereed, and may not be new")
    user.type("Bo's ratio", "7/4")
    user.act("Play these", "Give to Ada", "Give to Bo", "Give to Ada")
    user.sees("EF1 breaks at good 3: Bo is 0.75 behind.")
    user.sees("Bo holds 1 and values Ada's goods at 3.5, or 1.75 without the best one.")
    certificate = json.loads(user.download("Save the certificate"))
    assert fairviz.verify(certificate)
    assert (certificate["verdict"], certificate["high"]) == ("lost", ["3/2", "7/4"])
    assert explored(user).worst("ef1").ratio == Fraction(4, 7)


def test_a_point_of_the_picture_opens_its_algorithm_or_its_adversary(visit):
    user = visit("play?v=2&play.view=endless&endless.agents=3")
    user.act("Needy-First keeps 1/3")
    expect(user.player).to_have_attribute("data-algorithm", "needy-first")
    expect(user.page.get_by_test_id("fairviz-face")).to_have_count(3)
    user.page.go_back()
    user.page.get_by_role("button", name="An adversary").first.click()
    user.sees("Computed and checked for these numbers only")
    user.act("Give to Cleo", "All results", "Proposition 5.1 allows no more than 1/3")
    expect(user.button("Give to Cleo")).to_be_visible()
    assert "duel.opponent=proposition-5.1" in user.link()


@pytest.mark.tour
def test_typed_ratios_are_judged_and_a_kept_point_is_attacked(visit):
    user = visit("play?v=2&play.view=endless")
    user.type("Ada's ratio", "1/2")
    user.sees("must be at least 1, not 1/2")
    user.type("Ada's ratio", "7/3")
    user.sees("Ada 7/3, Bo 3/2: one good")
    user.act("Play these", "Send")
    user.sees("You cannot win")
    user.is_at(0)
    user.act("Send")
    user.is_at(1)
    user.act("End the stream")
    user.sees("EF1 held at every step of your 2 goods")
    user.type("Foresight", 0)
    user.sees("the adversary wins whatever you do. Computed and checked for these numbers only")


@pytest.mark.tour
def test_compare_and_the_ticks_say_what_is_promised_here_and_to_whom(visit):
    rounded = fairviz.Stream.from_values({"Ada": [3, 1, 3, 9], "Bo": [3, 1, 3, 9]})
    visit("compare" + address_of(rounded)).sees("At least 1/9 of MMS at every step")
    zeros = fairviz.Stream.from_values({"Ada": [0, 4, 0, 4, 0, 4, 0, 4, 10, 0], "Bo": [1] * 10})
    user = visit(address_of(zeros, "priority-matching", 8) + "&measure=ef2&panel=guarantees")
    user.sees("EF2 at every step. Does not apply to Ada")
    user.sees("guaranteed, not for Ada")
