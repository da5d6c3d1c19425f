"""A clicker alone gives a lecture: to a class in the dashboard, and from an exported file."""

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz.lessons.exporting import exported
from fairviz.lessons.lectures import Lecture, Slide, lesson_text
from fairviz.lessons.loading import lesson_files, load_lesson, parse_lesson
from tests.browser.classroom import Classroom, score_of
from tests.browser.test_lecture import LIST, is_on, row, upload
from tests.browser.visitor import address_of

TIGHT = fairviz.example("tight")
FOURTH = fairviz.run(TIGHT).step(4).recipient
QUESTION = {"asks": "own", "question": "Is anyone envious?", "options": ("Yes", "No"), "right": 0}
SLIDES = (
    Slide("", text="Fair division, online", body="Goods arrive one by one."),
    Slide(address_of(TIGHT, step=len(TIGHT.goods) - 2), "A run", shows=("stage", "ratios")),
    Slide(address_of(TIGHT, step=1), "A question", shows=("stage",), until=2, **QUESTION),
    Slide(address_of(TIGHT, step=2), "A guess", asks="next", until=3),
    Slide("play?v=2", "A game"),
    Slide("compare" + address_of(TIGHT), "A chart"),
)
FILE = lesson_text(Lecture("Made-up week", SLIDES))


def down(user, position=None):
    user.press("PageDown")
    if position:
        is_on(user, f"{position} of 6")


def shows(user, *panels):
    cards = user.player.locator(".fv-card")
    expect(cards).to_have_count(len(panels))
    assert [card.get_attribute("data-shows") for card in cards.all()] == list(panels)


def reach_the_question(user):
    """Goes through the text and the run, and brings in the good before the question."""
    user.sees("Goods arrive one by one.")
    down(user, 2)
    user.is_at(len(TIGHT.goods) - 2)
    shows(user, "stage", "ratios")
    expect(user.player.locator(".fv-toolbar")).to_have_css("opacity", "0")
    user.press("PageDown", 2)
    user.is_at(len(TIGHT.goods))
    down(user, 3)
    user.is_at(1)
    expect(user.page.get_by_text(QUESTION["question"])).to_have_count(0)
    down(user)
    user.is_at(2)
    user.sees(QUESTION["question"])
    shows(user, "stage")
    expect(user.player.locator(".fv-stage-story")).to_be_hidden()


def sees_only_the_picture(user):
    expect(user.page.get_by_test_id("fairviz-chart").locator(".fv-choice").first).to_be_visible()
    expect(user.page.get_by_test_id("fairviz-scoreboard")).to_have_count(0)


def test_page_down_alone_gives_six_slides_to_three_phones(visit):
    here = Classroom(visit, LIST)
    lecturer = here.lecturer
    upload(lecturer, FILE.encode())
    expect(row(lecturer, 2).locator("[data-panel]")).to_have_count(2)
    lecturer.click("Present")
    reach_the_question(lecturer)
    here.vote(QUESTION["question"], "Yes", "Yes", "No")
    down(lecturer)
    lecturer.sees("✓ Yes")
    expect(here.bars().first).to_contain_text("67%")

    down(lecturer, 4)
    down(lecturer)
    here.vote("Who gets good 4", FOURTH, FOURTH, FOURTH)
    down(lecturer)
    lecturer.is_at(4, FOURTH)

    down(lecturer, 5)
    here.vote("Who should get good 1", "Bo", "Ada", "Bo")
    down(lecturer)
    lecturer.is_at(1, "Bo")
    here.vote("Who should get good 2", "Bo", "Ada")
    down(lecturer)
    lecturer.is_at(2, "Ada")
    lecturer.sees("A tie, broken for: Ada")
    down(lecturer, 6)  # Nobody has voted on a third move.
    sees_only_the_picture(lecturer)

    # PageUp takes it all back, and each question still has its votes.
    lecturer.press("PageUp")
    lecturer.is_at(2, "Ada")
    for step, votes in ((1, 2), (0, 3)):
        lecturer.press("PageUp")
        lecturer.is_at(step)
        here.has(votes=votes)
    down(lecturer)
    lecturer.is_at(1, "Bo")
    lecturer.press("PageUp", 2)
    lecturer.is_at(4, FOURTH)
    here.has(votes=3)
    lecturer.press("PageUp", 3)
    lecturer.sees("✓ Yes")
    lecturer.press("PageUp")
    expect(lecturer.page.get_by_text("✓ Yes")).to_have_count(0)
    here.has(votes=3)
    down(lecturer)
    lecturer.sees("✓ Yes")
    for phone, score in zip(here.phones, ("2 of 2", "2 of 2", "1 of 2"), strict=True):
        expect(score_of(phone)).to_contain_text(score)

    lecturer.press("Escape")
    lecturer.sees("Slide 3 of 6")
    lecturer.player.get_by_role("button", name="Present").click()
    shows(lecturer, "stage", "stream", "state", "ratios")
    expect(lecturer.page.get_by_label("Lecture", exact=True)).to_be_hidden()


def test_page_down_alone_gives_the_exported_file(visit, tmp_path):
    (page := tmp_path / "week.html").write_text(exported(parse_lesson(FILE, "")), encoding="utf-8")
    user = visit(page.as_uri(), offline=True)
    user.click("Present")
    reach_the_question(user)
    down(user)
    user.sees("The answer is Yes.")
    expect(user.player.locator(".fv-stage-story")).to_be_visible()
    down(user, 4)
    down(user)
    user.sees("Who gets the next good?")
    down(user)
    user.is_at(4, FOURTH)
    down(user, 5)
    user.click("Give to Bo")
    user.is_at(1, "Bo")
    down(user, 6)
    sees_only_the_picture(user)

    user.press("PageUp", 2)
    user.is_at(4, FOURTH)
    user.press("PageUp")
    user.is_at(3)
    user.press("PageUp", 2)
    user.sees("The answer is Yes.")
    user.is_at(2)
    user.press("PageUp", 2)
    user.is_at(1)
    user.press("Tab")
    expect(user.player.locator(".fv-toolbar")).to_have_css("opacity", "1")


@pytest.mark.tour
def test_each_chart_is_alone_on_its_slide(visit):
    charts = [
        ("compare?v=2", "scoreboard", ".fv-scoreboard"),
        ("compare?v=2&compare.view=many", "tradeoff", ".fv-choice"),
        ("compare?v=2&compare.view=many", "spread-round-robin", "[data-drawn] .boxlayer path"),
        ("play?v=2&play.view=endless", "foresight", ".fv-foresight"),
        ("play?v=2&play.view=endless", "value-map", ".fv-value-map svg"),
        ("play?v=2&duel.tree=1&duel.moves=0", "game-tree", "[data-drawn] .scatterlayer .trace"),
        ("compare?v=2", "over-time-round-robin", "[data-drawn] .scatterlayer .trace"),
        ("play?v=2&play.view=perfect", "by-foresight", "[data-drawn] .scatterlayer .point"),
    ]
    slides = tuple(Slide(scene, shows=(name,)) for scene, name, _ in charts)
    lecturer = visit(LIST, size=(1024, 768))
    upload(lecturer, lesson_text(Lecture("Charts", slides)).encode())
    lecturer.click("Present")
    for position, (_, _, drawn) in enumerate(charts, 1):
        is_on(lecturer, f"{position} of {len(charts)}")
        expect(lecturer.page.get_by_test_id("fairviz-chart").locator(drawn).first).to_be_visible()
        expect(lecturer.page.get_by_role("radio")).to_have_count(0)
        lecturer.press("PageDown")
    lecturer.press("Escape")
    lecturer.sees("Chart it")


@pytest.mark.tour
def test_a_slide_that_quotes_a_lesson_is_answered_and_taken_back(visit):
    name, screen = next(
        (name, each)
        for name, path in lesson_files().items()
        for each in load_lesson(path).screens
        if each.entry.respond == "split"
    )
    quoting = Slide(f"learn?v=2&learn.lesson={name}&learn.screen={screen.name}")
    lecturer = visit(LIST)
    upload(lecturer, lesson_text(Lecture("Quoting", (quoting, SLIDES[0]))).encode())
    lecturer.click("Present")
    answer = lecturer.page.get_by_text(f"The answer is {screen.answer}.")
    lecturer.sees(screen.entry.title)
    for key, count in (("PageDown", 1), ("PageUp", 0), ("PageDown", 1)):
        lecturer.settle()
        lecturer.press(key)
        expect(answer).to_have_count(count)
    lecturer.settle()
    lecturer.press("PageDown")
    is_on(lecturer, "2 of 2")


@pytest.mark.tour
def test_a_question_makes_way_for_its_games_vote(visit):
    slides = (Slide("play?v=2&play.view=attack", **QUESTION), SLIDES[0])
    here = Classroom(visit, LIST)
    lecturer = here.lecturer
    upload(lecturer, lesson_text(Lecture("Attack", slides)).encode())
    lecturer.click("Present")
    here.vote(QUESTION["question"], "No")
    lecturer.press("PageDown", 2)
    here.vote("What should good 1 be", "High for Bo")
    down(lecturer)
    lecturer.is_at(1, "Bo")
    here.vote("What should good 2 be", "Low for all", "Low for all")
    lecturer.press("PageUp", 2)
    lecturer.sees("✓ Yes")
    lecturer.is_at(0)
    down(lecturer)
    here.has(votes=1)
    down(lecturer)
    here.has(votes=2)  # That vote was left open, and the third phone can still join it.
    here.vote("What should good 2 be", "Low for all", "Low for all", "High for Ada")


LESSON = """
version = 3
streams.three.pattern = "HL LL LH"
[[screens]]
name = "split"
title = "Make a split"
stream = "three"
step = 3
question = "What is the share?"
answer = "share Ada 3"
wrong = ["9"]
respond = "split"
[[screens]]
title = "An aside"
aside_of = "split"
[[screens]]
title = "A game"
activity = "theorem-3.1"
[[screens]]
title = "A chart"
scene = "compare"
"""


@pytest.mark.tour
def test_a_clicker_takes_a_class_through_a_lesson(visit):
    here = Classroom(visit, LIST)
    lecturer = here.lecturer
    upload(lecturer, LESSON.encode())
    lecturer.sees("Make a split")
    lecturer.act("Present")
    for text in ("The answer is", "A game"):
        down(lecturer)
        lecturer.sees(text)
        lecturer.settle()
    here.vote("Who should get good 1", "Bo")
    down(lecturer)
    lecturer.is_at(1, "Bo")
    lecturer.settle()
    down(lecturer)
    sees_only_the_picture(lecturer)
