"""A class through an outage, a duplicated tab, a full server and a week's break."""

import json

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.classroom import Classroom, score_of
from tests.browser.visitor import address_of
from tests.support import ROOT

pytestmark = pytest.mark.tour

TIGHT = address_of(fairviz.example("tight"))
A_WEEK_LATER = "{ const now = Date.now; Date.now = () => now() + 7 * 24 * 3600 * 1000; }"


def lengths(bars):
    script = "bars => bars.map(bar => bar.style.getPropertyValue('--part'))"
    return [
        float(part.removesuffix("%")) / (100 if part.endswith("%") else 1)
        for part in bars.evaluate_all(script)
    ]


def test_a_reveal_and_an_ending_while_the_server_is_down(visit, server):
    here = Classroom(visit, TIGHT)
    lecturer, (asleep, peeking, slow) = here.lecturer, here.phones
    lecturer.click("Quiz")
    here.vote("Who gets good 1", "Ada", "Cleo")
    asleep.page.goto("about:blank")
    with server.outage():
        slow.click("Ada")
        lecturer.click("Reveal")
        lecturer.is_at(1, "Ada")
        peeking.click("Ada")
    peeking.sees("You chose Cleo")
    expect(here.bars()).to_have_text(["✓ Ada67%", "Bo0%", "Cleo33%"])
    asleep.page.goto(here.address)
    for phone, score in zip(here.phones, (1, 0, 1), strict=True):
        expect(score_of(phone)).to_have_text(f"{score} of 1 right")

    with server.outage():
        lecturer.click("3 joined", "End the class", "End it")
        lecturer.page.goto("about:blank")
    lecturer.page.goto(server.url)
    for phone in here.phones:
        phone.sees("The class has ended")
        phone.sees("Your right answers, when last connected")


def test_bars_are_shares_and_a_late_tap_stays_with_its_question(visit):
    here = Classroom(visit, TIGHT)
    lecturer, late, held = here.lecturer, here.phones[0], []
    lecturer.click("Quiz")
    here.vote("Who gets good 1", "Ada", "Bo", "Cleo")
    late.page.route("**/vote", lambda route: held.append(route), times=1)
    late.click("Bo")
    lecturer.click("Reveal")
    late.sees("The class: 3 votes")
    expect(here.bars()).to_have_count(3)
    for bars in (here.bars().locator("i"), late.page.locator(".bar")):
        assert lengths(bars) == pytest.approx([1 / 3] * 3)
    lecturer.press("ArrowRight")
    late.sees("Who gets good 2")
    with late.page.expect_response("**/vote") as refused:
        held[0].continue_()
    assert refused.value.status == 409
    late.page.wait_for_function("() => !localStorage['fairviz-phone-room'].includes('[\"vote\"]')")
    assert late.page.get_by_role("status").text_content() == "Tap one to vote."


def test_a_duplicated_tab_leaves_the_room_to_the_first(visit):
    here = Classroom(visit, TIGHT)
    lecturer = here.lecturer
    lecturer.click("Quiz")
    here.vote("Who gets good 1", "Ada")
    # A window that a page opens gets a copy of its sessionStorage, as a duplicated tab does.
    with lecturer.page.expect_popup() as opened:
        lecturer.page.evaluate("open(location.href)")
    copy = opened.value
    expect(copy.get_by_test_id("fairviz-player")).to_be_visible()
    assert copy.get_by_test_id("fairviz-room").count() == 0
    copy.get_by_role("button", name="Go on with class").click()
    expect(copy.get_by_test_id("fairviz-room")).to_have_attribute("data-votes", "1")
    expect(here.room).to_have_count(0)
    copy.close()
    lecturer.click("Go on with class", "Close")
    here.vote("Who gets good 1", "Ada", "Bo", "Bo")


def test_last_weeks_class_is_offered_and_not_resumed(visit, server):
    here = Classroom(visit, TIGHT)
    lecturer = here.lecturer
    lecturer.click("Quiz")
    here.vote("Who gets good 1", "Ada", "Bo")
    address = lecturer.page.url
    with server.outage():
        for each in (lecturer, *here.phones):
            each.page.goto("about:blank")
    lecturer.page.add_init_script(A_WEEK_LATER)
    lecturer.page.goto(address)
    lecturer.is_at(0)
    assert here.room.count() == 0
    lecturer.click("Start a class")
    lecturer.sees("3 joined, and 0 questions were revealed")
    assert lecturer.download("Results as CSV").decode("utf-8-sig").startswith("member,")
    lecturer.click("Go on with it", "Close")
    lecturer.sees("3 joined, 3 away")
    lecturer.sees("No phone is here yet")

    other = lecturer.new_tab(TIGHT)
    other.click("Start a class", "Start a new class")
    fresh = other.page.get_by_test_id("fairviz-room")
    expect(fresh).to_have_attribute("data-present", "0")
    assert fresh.get_attribute("data-join") != here.address
    here.phones[0].page.goto(here.address)
    here.phones[0].sees("The class has ended")


def test_a_class_stored_in_version_1_goes_on(visit):
    released = json.loads((ROOT / "tests/cases/released-room.json").read_text(encoding="utf-8"))
    record = released | {"version": 1, "tab": "a", "asked": None, "marking": None, "agents": None}
    lecturer = visit(before=f"localStorage['fairviz-room'] ??= {json.dumps(json.dumps(record))}")
    lecturer.click("Start a class", "Go on with it")
    lecturer.sees(released["code"])
    lecturer.click("Close", "2 joined")
    assert lecturer.download("Results as CSV").decode("utf-8-sig").count("Zoë") == 3


def test_a_full_server_says_so(visit):
    lecturer = visit()
    problem = "This server is at its limit of 50 classes; try again later."
    answer = {"status": 429, "headers": {"x-fairviz": "1"}, "json": {"problem": problem}}
    lecturer.page.route("**/api/rooms", lambda route: route.fulfill(**answer))
    lecturer.click("Start a class")
    lecturer.sees(problem)
