"""A lecturer and three phones, through a reload and a restart of the server."""

import csv
import io
import re

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.classroom import Classroom, score_of
from tests.browser.visitor import address_of


def test_the_class_predicts(visit, server):
    here = Classroom(visit, address_of(fairviz.example("tight")))
    lecturer, (first, second, third) = here.lecturer, here.phones
    lecturer.click("Quiz")
    first.page.get_by_label("Nickname").fill("=<b>Zoë</b>")  # The tap that ends this must count.
    here.vote("Who gets good 1", "Bo", "Ada", "Cleo")
    first.click("Ada")
    expect(first.button("Ada")).to_have_attribute("aria-pressed", "true")
    second.page.reload()
    expect(second.button("Ada")).to_have_attribute("aria-pressed", "true")
    lecturer.page.reload()
    here.has(present=3, votes=3)
    expect(here.bars()).to_have_count(0)
    lecturer.click("Reveal")
    lecturer.is_at(1, "Ada")
    expect(here.bars()).to_have_text(["✓ Ada67%", "Bo0%", "Cleo33%"])
    first.sees("You were right")
    expect(score_of(third)).to_contain_text("0 of 1")

    server.restart(lecturer)
    assert here.room.get_attribute("data-join") == here.address
    lecturer.press("ArrowRight")
    here.vote("Who gets good 2", "Bo", "Cleo", "Bo")
    lecturer.press("ArrowRight")
    expect(score_of(first)).to_contain_text("2 of 2")

    secret = lecturer.page.evaluate("JSON.parse(localStorage['fairviz-room']).secret")
    assert secret not in lecturer.link() + lecturer.page.url + here.address
    lecturer.click("3 joined")
    rows = list(csv.reader(io.StringIO(lecturer.download("Results as CSV").decode("utf-8-sig"))))
    assert len(rows) == 1 + 3 * 2
    assert sum("'=<b>Zoë</b>" in row for row in rows) == 2
    lecturer.click("Remove =<b>Zoë</b>")
    here.has(present=2)
    first.sees(re.compile("removed", re.IGNORECASE))
    lecturer.click("End the class", "End it")
    second.sees(re.compile("ended", re.IGNORECASE))
    third.page.reload()
    third.sees("Your right answers 1 of 2")
    lecturer.sees("2 joined in")
    expect(lecturer.unfolded("Start a class")).to_be_visible()


def test_the_class_answers_a_lessons_question(visit):
    here = Classroom(visit, "learn?lesson=1-fairness&screen=2")
    here.vote("Give the salt so that nobody is envious.", "Bo", "Bo", "Ada")
    here.lecturer.click("Reveal")
    here.lecturer.sees("You said Bo; the answer is Ada.")
    expect(here.bars()).to_have_text(["✓ Ada33%", "Bo67%"])
    here.phones[2].sees("You were right")


@pytest.mark.tour
def test_the_class_plays_the_adversary(visit, server):
    here = Classroom(visit, "play")
    lecturer = here.lecturer
    here.vote("Who should get good 1?", "Bo", "Bo", "Ada")
    lecturer.click("Make the class's move")
    lecturer.is_at(1, "Bo")
    here.vote("Who should get good 2?", "Bo", "Ada")
    lecturer.page.reload()
    lecturer.sees("A tie, which you break")
    here.room.get_by_role("button", name="Ada").click()
    lecturer.is_at(2, "Ada")
    server.restart(lecturer)
    here.vote("Who should get good 3?", "Ada", "Ada", "Ada")
    lecturer.click("Make the class's move")
    lecturer.is_at(3, "Ada")
    lecturer.section("You attack")
    here.vote("What should good 1 be?", "High for Bo", "High for Bo", "Low for all")
    lecturer.click("Make the class's move")
    expect(lecturer.narration).to_contain_text("Good 1 is high for Bo.")


def test_the_class_plays_against_a_proof(visit):
    here = Classroom(visit, "play?v=2&play.view=endless&endless.playing=1")
    here.vote("Who should get good 1?", "Bo", "Bo", "Ada")
    here.lecturer.click("Make the class's move")
    here.lecturer.is_at(1, "Bo")


def test_names_come_up_on_the_wall_and_can_be_removed(visit):
    here = Classroom(visit, address_of(fairviz.example("tight")))
    lecturer, (first, second, _) = here.lecturer, here.phones
    lecturer.click("Present")
    here.room.get_by_title("Show how to join").click()
    first.type("Nickname", "<b>Zoë</b>")
    second.type("Nickname", "Rude")
    names = lecturer.page.get_by_test_id("fairviz-names").get_by_role("button")
    expect(names).to_have_count(2)
    lecturer.sees("3 here · 1 without a name")
    lecturer.click("Rude", "Remove Rude")
    expect(names).to_have_text(["<b>Zoë</b>"])
    second.sees("removed this phone")
    names.focus()
    lecturer.press("PageDown")
    expect(names).to_have_count(0)
    lecturer.press("PageDown")
    expect(lecturer.player).not_to_have_attribute("data-step", "0")


@pytest.mark.tour
def test_a_countdown_reveals_the_votes_large_beside_a_top_five(visit):
    here = Classroom(visit, address_of(fairviz.example("tight")))
    lecturer, page = here.lecturer, here.lecturer.page
    here.phones[0].type("Nickname", "Una")
    lecturer.click("Quiz")
    here.vote("Who gets good 1", "Ada", "Bo", "Bo")
    expect(page.get_by_role("timer")).to_have_count(0)
    lecturer.click("3 joined")
    page.get_by_label("Show a top five").check()
    page.get_by_label("Countdown").select_option("10")
    lecturer.click("Close", "Present")
    expect(here.phones[0].page.get_by_role("timer")).to_have_text(re.compile(r"\d+ s"))
    lecturer.is_at(1, "Ada")
    votes = page.get_by_test_id("fairviz-votes")
    expect(votes).to_contain_text("so it goes to Ada")
    expect(votes.locator(".fv-leader")).to_have_text(["1Una1"])
    lecturer.settle()
    board = lecturer.player.locator(".fv-board")
    assert votes.bounding_box()["height"] > board.bounding_box()["height"]
    lecturer.click("Shrink the votes")
    expect(votes).to_have_count(0)
    expect(here.bars()).to_have_text(["✓ Ada33%", "Bo67%", "Cleo0%"])
    lecturer.press("PageDown")
    here.phones[0].sees("Who gets good 2")


def test_a_game_ends_on_the_wall_and_on_every_phone(visit):
    here = Classroom(visit, "play")
    lecturer = here.lecturer
    for good, name in enumerate(["Ada", "Ada"], 1):
        here.vote(f"Who should get good {good}?", name, name, "Bo")
        lecturer.click("Make the class's move")
        votes = lecturer.page.get_by_test_id("fairviz-votes")
        expect(votes).to_contain_text(f"Who should get good {good}?")
        expect(here.bars()).to_have_text(["✓ Ada67%", "Bo33%"])
    expect(here.room).to_contain_text("The game is over")
    headline = lecturer.result.locator(".fv-game-story b").text_content()
    for phone in here.phones:
        expect(phone.page.get_by_test_id("fairviz-outcome")).to_contain_text(headline)
    lecturer.click("Undo")
    expect(votes).to_have_count(0)
    here.phones[0].sees("Who should get good 2?")


@pytest.mark.tour
def test_the_class_are_the_agents(visit, server):
    here = Classroom(visit, "")
    lecturer = here.lecturer
    lecturer.click("Class as agents")
    lecturer.page.get_by_label("The goods, in order").fill("tea, jam, oats, tea")
    lecturer.click("Ask the class")
    lecturer.sees("Two goods are named “tea”")
    lecturer.page.get_by_label("The goods, in order").fill("tea, jam, oats, rice")
    lecturer.click("Ask the class")
    wishes = {"Una": ["tea"], "Vic": ["tea", "jam"], "Wen": ["rice"]}
    for count, (phone, (name, goods)) in enumerate(
        zip(here.phones, wishes.items(), strict=True), 1
    ):
        phone.type("Nickname", name)
        phone.click(*(f"{good}: high" for good in goods), "Send")
        lecturer.sees(f"{count} of 3 have marked")
    lecturer.page.reload()
    lecturer.sees("3 of 3 have marked")
    lecturer.click("Use their answers")
    expect(lecturer.player).to_contain_text("Una")
    result = fairviz.open_link(lecturer.link())[0]
    stream = result.stream
    assert {
        name: [good.name for good in stream.goods if good.values[i] == 5]
        for i, name in enumerate(stream.names)
    } == wishes

    server.restart(lecturer)
    lecturer.press("End")
    for phone, name in zip(here.phones, wishes, strict=True):
        phone.sees(f"MMS ratio: {result.step(4).mms_ratio[stream.names.index(name)]}")
        expect(phone.page.locator(".bundle li")).to_contain_text(result.bundles()[name])
        expect(phone.page.locator(".bundle li")).to_have_count(len(result.bundles()[name]))
        worths = [
            sum(5 if good in wishes[name] else 1 for good in result.bundles()[owner])
            for owner in stream.names
        ]
        piles = phone.page.get_by_test_id("fairviz-pile")
        assert piles.evaluate_all("piles => piles.map(pile => +pile.dataset.worth)") == worths
        expect(phone.page.get_by_test_id("fairviz-fairness")).to_contain_text("maximin share")


def test_a_host_without_the_routes_says_so(visit):
    lecturer = visit()
    lecturer.page.route("**/api/rooms", lambda route: route.fulfill(status=405))
    lecturer.click("Start a class")
    lecturer.sees("This host does not pass on the addresses that a class needs")
