"""A lecturer collects scenes, presents them, and takes them elsewhere."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.test_accessibility import faults_in_our_markup
from tests.browser.visitor import address_of

RELEASED = Path(__file__).parent.parent / "cases"
TEXT = "Watch {value Ada 1} and ![x](y) <b>closely</b>"
LIST = "learn?v=2&learn.view=lecture"


def add(lecturer, number):
    lecturer.click("Add to lecture")
    lecturer.sees(f"Added as slide {number}.")


def row(lecturer, number):
    return lecturer.page.get_by_role("listitem", name=f"Slide {number}")


def is_on(lecturer, position):
    expect(lecturer.page.get_by_test_id("fairviz-slide")).to_have_text(position)


def upload(lecturer, data):
    lecturer.sees("Open a file")
    file = {"name": "mine.toml", "mimeType": "text/plain", "buffer": data}
    lecturer.page.locator("input[type=file]").set_input_files(file)


def prepare(visit):
    """A run at good 3 with a guess, Compare with a question, and a game after one move."""
    lecturer = visit(address_of(fairviz.example("tight"), step=2), size=(1280, 720))
    lecturer.is_at(2)
    lecturer.press("ArrowRight")
    add(lecturer, 1)
    lecturer.go("Play")
    lecturer.act("Give to Ada")
    add(lecturer, 2)
    lecturer.go("Compare")
    add(lecturer, 3)
    lecturer.click("My lecture")
    lecturer.type("Title of the lecture", "Week 3")
    row(lecturer, 3).get_by_role("button", name="Move up").click()
    row(lecturer, 1).get_by_label("Heading").fill(TEXT)
    row(lecturer, 1).get_by_role("button", name="Who gets the next good?").click()
    asking = row(lecturer, 2)
    asking.get_by_role("button", name="The picture").click()
    asking.get_by_label("The table").check()
    lecturer.close_menus()
    asking.get_by_role("button", name="Question", exact=True).click()
    asking.get_by_label("Your question").fill("Which is fairest?")
    asking.get_by_label("Option 1", exact=True).fill("Taking turns")
    asking.get_by_label("Option 2", exact=True).fill("Matching {ahead}")
    asking.get_by_label("Option 2 is right").check()
    return lecturer


def test_a_lecture_is_prepared_presented_saved_and_exported(visit, tmp_path):
    lecturer = prepare(visit)
    row(lecturer, 1).get_by_role("button", name="Delete").click()
    lecturer.click("Undo", "Present")
    lecturer.is_at(3)
    lecturer.sees(TEXT)
    lecturer.press("PageDown")
    lecturer.is_at(4)
    is_on(lecturer, "1 of 3")
    lecturer.press("PageDown")
    lecturer.sees("★ marks the best")
    lecturer.press("PageDown")
    lecturer.sees("✓ Matching {ahead}")
    lecturer.settle()
    lecturer.page.reload()
    lecturer.sees("✓ Matching {ahead}")
    lecturer.press("PageDown")
    lecturer.act("Give to Bo")
    lecturer.is_at(2, "Bo")
    is_on(lecturer, "3 of 3")
    lecturer.click("Exit", "Replace with this")
    expect(row(lecturer, 3)).to_contain_text("2 moves")
    saved = lecturer.download("Save as a file")

    colleague = visit(LIST)
    upload(colleague, saved)
    expect(row(colleague, 1).get_by_label("Heading")).to_have_value(TEXT)
    upload(colleague, saved.replace(b"right =", b"rihgt ="))
    colleague.sees('screen 2: there is no key "rihgt"')
    assert colleague.download("Save as a file") == saved
    (page := tmp_path / "week.html").write_bytes(colleague.download("Export as a web page"))

    student = visit(page.as_uri(), offline=True)
    student.sees(TEXT)
    student.is_at(3)
    student.press("PageDown")
    student.is_at(4)
    student.press("PageDown")
    student.click("Matching {ahead}")
    student.sees("Score: 1 of 1")
    student.click("Continue")
    student.is_at(2, "Bo")
    student.click("Give to Bo")
    student.is_at(3, "Bo")
    student.page.wait_for_url("**/*#screen=3*")
    student.page.reload()
    is_on(student, "3 of 3")
    student.sees("Score: 1 of 1")


@pytest.mark.tour
def test_a_slides_panels_step_and_text_are_chosen_in_the_list(visit):
    lecturer = visit(address_of(fairviz.example("tight"), step=1))
    lecturer.is_at(1)
    add(lecturer, 1)
    lecturer.click("My lecture", "Add a slide of text")
    row(lecturer, 2).get_by_label("Heading", exact=True).fill("The end")
    row(lecturer, 2).get_by_label("Lines under the heading").fill(TEXT)
    expect(row(lecturer, 1).locator("[data-panel=stage] rect")).to_have_count(7)
    lecturer.click("Piles, to the end")
    for panel in ("Envy", "Fairness"):
        row(lecturer, 1).get_by_label(panel).check()
    lecturer.type("Run to good", 2)
    assert faults_in_our_markup(lecturer) == []
    lecturer.close_menus()
    lecturer.sees("Envy and Fairness, to good 2")
    lecturer.click("Present")
    lecturer.is_at(1)
    expect(lecturer.player.locator(".fv-card-envy, .fv-card-ratios")).to_have_count(2)
    expect(lecturer.player.locator(".fv-card")).to_have_count(2)
    lecturer.press("PageDown", 2)
    is_on(lecturer, "2 of 2")
    lecturer.sees(TEXT)
    lecturer.press("Escape")
    lecturer.sees("Save as a file")


@pytest.mark.tour
def test_a_stream_too_large_for_a_link_is_kept_whole(visit):
    lecturer = visit("build?v=2&build.view=import")
    lecturer.upload(fairviz.generate(agents=10, goods=4000, seed=1))
    lecturer.act("Open in Explore")
    lecturer.is_at(0)
    lecturer.press("End")
    add(lecturer, 1)
    lecturer.click("My lecture")
    colleague = visit(LIST)
    upload(colleague, lecturer.download("Save as a file"))
    colleague.click("Present")
    colleague.is_at(4000)
    colleague.settle()
    colleague.page.reload()
    colleague.is_at(4000)


@pytest.mark.tour
def test_an_uploaded_lesson_plays_and_a_clicker_walks_it(visit):
    lesson = (RELEASED / "released-lesson.toml").read_text(encoding="utf-8")
    lecturer = visit(LIST)
    upload(lecturer, lesson.replace("The *greedy*", "![x](y) The *greedy*").encode("utf-16"))
    lecturer.is_at(1)
    lecturer.click("Present")
    lecturer.press("PageDown")
    lecturer.sees("The answer is Ada.")
    lecturer.is_at(6)
    lecturer.press("End")
    lecturer.press("PageDown")
    lecturer.sees("Take turns")
    lecturer.settle()
    lecturer.page.reload()
    lecturer.is_at(3)
    lecturer.press("PageUp", 4)
    lecturer.sees("Give it to whoever values it most")
