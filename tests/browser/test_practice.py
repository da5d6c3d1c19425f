"""Practice in the dashboard, in its exported page, and with a class."""

import csv
import io

import pytest
from playwright.sync_api import expect

from fairviz.lessons.exporting import exported
from fairviz.lessons.practice_sets import practice_lesson
from fairviz.practice.sets import PracticeSet
from tests.browser.classroom import Classroom
from tests.browser.test_accessibility import faults_in_our_markup

SET = PracticeSet(1, 2, ("envy", "break"))
LINK = f"learn?v=2&learn.lesson={SET.name}"


def say_who_envies(user, answer):
    arrows, verdict = answer.split("; ")
    user.click(*arrows.split(", "), verdict, "Check")


def build(user, day, answer):
    for row, (high, _) in zip(answer.split("; "), day.scales, strict=True):
        name, values = row.split(" ", 1)
        highs = (t for t, value in enumerate(values.split(", "), 1) if value == str(high))
        user.click(*(f"Good {t} is high for {name}" for t in highs))
    user.click("Check")


@pytest.mark.parametrize("where", ["dashboard", "page"])
def test_a_student_errs_tries_another_and_downloads_the_results(visit, tmp_path, where):
    envy, breaking = SET.problems()
    (path := tmp_path / "set.html").write_text(exported(practice_lesson(SET)), encoding="utf-8")
    user = visit(LINK if where == "dashboard" else path.as_uri())
    say_who_envies(user, envy.exercise.tempting)
    user.sees(envy.exercise.solution)
    user.click("Another of this kind")
    user.sees("1. Envy and EF1, again")
    expect(user.player.locator(".fv-answer [aria-pressed=false]")).to_have_count(8)
    say_who_envies(user, envy.spares[0].answer)
    user.sees("Right:")
    expect(user.button("Another of this kind")).to_have_count(0)

    user.click("Continue")
    user.sees("Your stream")
    expect(user.page.get_by_test_id("fairviz-cell")).to_have_count(0)
    build(user, breaking.exercise.day, other := breaking.exercise.also_right[-1])
    user.sees(f"Your stream ({other}) does it.")
    user.click("Continue")
    user.sees("1 of 2 right at the first try")
    rows = csv.reader(io.StringIO(user.download("Download results").decode("utf-8-sig")))
    assert [row[1:] for row in rows] == [
        ["exercise", "try", "result"],
        ["1. Envy and EF1", "1", "wrong"],
        ["1. Envy and EF1", "2", "right"],
        ["2. Break a rule", "1", "right"],
    ]


def test_the_lessons_lead_to_practice_where_a_lecturer_makes_a_set(visit):
    user = visit("learn?v=2&learn.lesson=6-beyond&learn.screen=which-rule")
    user.act("Practise")
    user.type("How many", 2)
    user.settle()
    for title in ("A maximin share", "A ratio", "The next", "Hidden counters", "A round"):
        user.act(title)
    link = user.link("Link for the class")
    assert link.endswith(LINK)
    assert user.download("Worksheet").count(b"<h2>2. Break a rule</h2>") == 2
    assert SET.problems()[1].exercise.answer.encode() in user.download("Web page")
    user.act("Start practising")
    user.sees("Screen 1 of 11")


@pytest.mark.tour
def test_a_class_votes_on_a_stream_without_being_shown_the_answer(visit):
    exercise = SET.problems()[1].exercise
    here = Classroom(visit, f"{LINK}&learn.screen=2a")
    here.vote(exercise.question, exercise.answer, exercise.answer, exercise.tempting)
    expect(here.phones[0].page.get_by_text("is who got it")).to_have_count(0)
    here.lecturer.click("Reveal")
    here.lecturer.sees(f"Your stream ({exercise.answer}) does it.")


@pytest.mark.tour
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_in_the_answers_or_the_results(visit, scheme):
    user = visit(LINK, color_scheme=scheme)
    for switch in ("Ada envies Bo", "Good 1 is high for Bo", "Download results"):
        user.button(switch).press("Enter")
        assert faults_in_our_markup(user) == []
        if switch != "Download results":
            expect(user.button(switch)).to_have_attribute("aria-pressed", "true")
            user.act("Continue")
