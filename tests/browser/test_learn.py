import pytest
from playwright.sync_api import expect

from fairviz.lessons.loading import lesson_files, load_lesson
from tests.hosting import dashboard


def do_activity(user, activity):
    if activity == "split":
        for good in (1, 2):
            user.page.get_by_role("radiogroup", name=f"Good {good}").get_by_text("Bundle 2").click()
            user.settle()
        user.sees("You have reached the maximin share")
    elif activity == "blocks":
        user.page.locator(".st-key-block-LH-LH button").first.click()
        user.sees("Contested blocks found: 1")
    elif activity:
        expect(user.narration).to_contain_text("Who gets this good?")
        while user.button("Give to Ada").is_enabled():
            user.act("Give to Ada")
        user.sees("The adversary wins")


@pytest.mark.parametrize(
    ("number", "path"), list(enumerate(lesson_files().values(), 1)), ids=list(lesson_files())
)
def test_a_lesson_to_its_end(visit, number, path):
    user, screens = visit("learn"), load_lesson(path).screens
    user.act(f"Start lesson {number}")
    for index, screen in enumerate(screens, 1):
        user.sees(f"Screen {index} of {len(screens)}")
        if screen.question:
            expect(
                user.page.locator(".st-key-lesson-text").get_by_test_id("stAlert")
            ).to_have_count(0)
            if screen.entry.pending:
                expect(user.narration).to_contain_text("Who gets this good?")
                user.press("End")
                user.is_at(screen.entry.step)
            guess = screen.options[index % 2]
            user.page.locator(".st-key-lesson-question").get_by_role(
                "button", name=guess, exact=True
            ).click()
            user.sees(
                f"Right: {guess}." if guess == screen.answer else f"the answer is {screen.answer}."
            )
        do_activity(user, screen.entry.activity)
        user.page.locator(".st-key-lesson-continue button").first.click()
        user.settle()
    user.sees("Start lesson 1" if number == 6 else f"Lesson {number + 1}:")


def test_each_screen_has_a_link(visit):
    user = visit("learn")
    user.act("Start lesson 3", "Continue")
    visit(user.link()).sees("H: patience for high goods")
    visit("learn?lesson=nothing").sees("There is no lesson")


def test_the_glossary_and_the_departures(visit):
    user = visit("learn?view=glossary")
    user.sees("Maximin share (MMS).")
    user.section("Departures from the paper")
    user.page.get_by_role("button", name="Run the example").nth(1).click()
    user.is_at(3, "Ada")


def test_a_teachers_own_lessons(visit, tmp_path):
    (tmp_path / "mine.toml").write_text(
        'title = "Mine"\n[[screens]]\nstream = "tight"\ntext = "It falls to {worst mms}."'
    )
    (tmp_path / "typo.toml").write_text("[[screens]]\nstep = 'two'")
    with dashboard("--lessons", tmp_path) as own:
        user = visit(own.url + "learn")
        user.sees("typo.toml: screen 1: step should be a whole number")
        user.act("Start lesson 7")
        user.sees("It falls to 1/5.")
