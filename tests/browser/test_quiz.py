"""The quiz's score, through changes to the run and every way of revealing."""

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.classroom import Classroom
from tests.browser.visitor import address_of

TIGHT = fairviz.example("tight")


def has_score(user, text):
    expect(user.player.get_by_test_id("fairviz-score")).to_have_text(f"Score: {text}")


def test_answers_keep_their_marks_under_another_algorithm(visit):
    """The link is as release 0.1 wrote it, with every guess right."""
    quiz = "v=2&quiz=told&guesses=1-0_2-1_3-2_4-0_5-0_6-2_7-2"
    user = visit(address_of(TIGHT, step=7).replace("v=1", quiz))
    has_score(user, "7 of 7")
    expect(user.narration).to_contain_text("Right.")
    user.choose("Algorithm", "Round-robin")
    user.is_at(7, "Ada")
    has_score(user, "7 of 7")
    expect(user.narration).not_to_contain_text("Not Cleo")
    user.press("ArrowLeft")
    user.press("ArrowRight")
    user.page.locator(".fv-quiz").get_by_role("button", name="Bo").click()
    has_score(user, "7 of 8")
    has_score(visit(user.link()), "7 of 8")


def test_a_class_is_scored_however_the_answer_is_revealed(visit):
    here = Classroom(visit, address_of(TIGHT))
    lecturer = here.lecturer
    lecturer.click("Quiz", "Present")
    here.vote("Who gets good 1", "Ada", "Ada", "Cleo")
    lecturer.press("PageDown")
    has_score(lecturer, "1 of 1")
    lecturer.press("PageDown")
    here.vote("Who gets good 2", "Ada", "Bo", "Cleo")
    lecturer.click("Reveal")
    has_score(lecturer, "1 of 2")
    expect(lecturer.narration).to_contain_text("The vote was tied")
    lecturer.press("ArrowRight")
    here.vote("Who gets good 3", "Bo")
    lecturer.press("ArrowRight")
    has_score(lecturer, "1 of 3")
    lecturer.press("ArrowRight", 2)
    lecturer.is_at(4)
    has_score(lecturer, "1 of 3")


def test_a_class_follows_a_quiz_that_skips_goods_and_hides_the_counters(visit):
    """Ada sits out good 2, so only goods 1, 4 and 7 are contested."""
    stream = fairviz.Stream.from_pattern("HHL HHL LLL LHH LLL LLL HHL LLL")
    here = Classroom(visit, address_of(stream))
    lecturer = here.lecturer
    lecturer.click("Quiz")
    here.phones[0].sees("H 3")
    for option in ("Hide counters", "Only contested"):
        lecturer.page.get_by_label(option).check()
    expect(here.phones[0].page.get_by_text("H 3")).to_have_count(0)
    assert lecturer.counters("H") == ()
    lecturer.click("Present")
    for good, winner in ((1, "Ada"), (4, "Cleo"), (7, "Bo")):
        here.vote(f"Who gets good {good}", winner)
        lecturer.press("PageDown")
        lecturer.is_at(good, winner)
        assert len(lecturer.counters("H")) == 3
        lecturer.press("PageDown")
    lecturer.sees("No contested good is left.")
    has_score(lecturer, "3 of 3")
    lecturer.page.wait_for_url("**/*blind=1&contested=1*")
    lecturer.press("PageUp")
    lecturer.is_at(7, "Bo")


@pytest.mark.tour
def test_a_slides_clicker_scores_the_class(visit):
    here = Classroom(visit, address_of(TIGHT))
    lecturer = here.lecturer
    lecturer.click("Add to lecture", "My lecture", "Who gets the next good?", "Present")
    here.vote("Who gets good 1", "Ada", "Ada", "Cleo")
    lecturer.settle()
    lecturer.press("PageDown")
    has_score(lecturer, "1 of 1")


@pytest.mark.tour
def test_a_tied_class_is_not_told_that_it_was_right_in_a_lesson(visit):
    here = Classroom(visit, "learn?v=2&learn.lesson=1-fairness&learn.screen=envy")
    here.vote("Give the salt so that nobody is envious.", "Ada", "Bo")
    here.lecturer.click("Reveal")
    here.lecturer.sees("The answer is Ada.")


@pytest.mark.tour
def test_a_slides_clicker_skips_uncontested_goods_both_ways(visit):
    stream = fairviz.Stream.from_pattern("LLL LLL LLL HHL LLL LHH LLL")
    user = visit(address_of(stream))
    user.click("Quiz")
    user.page.get_by_label("Only contested").check()
    user.is_at(3)
    user.click("Add to lecture", "My lecture", "Present")
    user.is_at(3)
    for key, steps in (("PageDown", (4, 5, 6, 7)), ("PageUp", (6, 5, 4, 3))):
        for step in steps:
            user.settle()
            user.press(key)
            user.is_at(step)
