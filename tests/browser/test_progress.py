"""What Learn remembers."""

import json
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from fairviz.lessons.loading import lesson_files, load_lesson
from tests.browser.test_accessibility import faults_in_our_markup
from tests.support import CASES

NAME, PATH = next(iter(lesson_files().items()))
SCREENS = load_lesson(PATH).path
ASKING = next(each for each in SCREENS[1:] if each.question)
WRONG = next(each for each in ASKING.options if each != ASKING.answer)
NO_STORAGE = "indexedDB.open = () => { throw new DOMException('denied', 'SecurityError'); }"


def address(screen=ASKING, **more):
    parameters = {"lesson": NAME, "screen": screen.name, **more}
    return "learn?v=2&" + urlencode({f"learn.{key}": text for key, text in parameters.items()})


def answer(user, option):
    user.click(f"Give to {option}")
    user.button("Ask again").wait_for()
    user.settle()


def stands_at(user, done, score=""):
    text = f"{done} of {len(SCREENS)} done" + (score and f" Score: {score}")
    expect(user.page.get_by_test_id(f"fairviz-progress-{NAME}")).to_have_text(text)


def test_the_first_answer_is_kept_across_tabs_and_reloads_until_it_is_forgotten(visit):
    user = visit(address())
    other = user.new_tab("learn")
    other.sees("Start lesson 1")
    stands_at(other, 0)
    answer(user, WRONG)
    stands_at(other, 1, "0 of 1")
    user.act("Ask again")
    answer(user, ASKING.answer)
    user.act("All lessons")
    user.page.reload()
    stands_at(user, 1, "0 of 1")
    assert faults_in_our_markup(user) == []

    stranger = visit(user.link())
    stranger.sees("Start lesson 1")
    stranger.settle()
    expect(stranger.button("Carry on")).to_have_count(0)

    user.act("My progress", "Forget my progress", "Forget it all")
    expect(other.button("Carry on")).to_have_count(0)
    user.act("Start lesson 1", *["Continue"] * SCREENS.index(ASKING))
    user.sees("so that nobody is envious")
    expect(user.button("Ask again")).to_have_count(0)


def test_carrying_on_opens_the_first_screen_that_is_not_done(visit):
    user, before = visit("learn"), SCREENS[: SCREENS.index(ASKING)]
    user.act("Start lesson 1")
    for screen in before:
        if screen.question:
            answer(user, screen.answer)
        user.act("Continue")
    user.act("Continue", "All lessons", "Carry on")
    user.sees(f"Screen {len(before) + 1} of {len(SCREENS)}")


def test_what_was_done_on_a_replaced_screen_still_counts(visit):
    user = visit("learn")
    results = [[NAME, "food-bank", "seen"], [NAME, "envy", "right"], [NAME, "envy-graph", "seen"]]
    copy = json.loads((CASES / "released-progress-copy.json").read_text()) | {"screens": results}
    user.click("My progress")
    file = {"name": "old.json", "mimeType": "text/plain", "buffer": json.dumps(copy).encode()}
    user.page.locator("input[type=file]").set_input_files(file)
    stands_at(user, 2, "1 of 1")


@pytest.mark.tour
def test_neither_a_links_guess_nor_a_clickers_is_scored(visit):
    user = visit(address(guess=ASKING.answer))
    user.sees("Right:")
    other = user.new_tab("learn")
    stands_at(other, 0)
    user.act("Ask again", "Present")
    user.press("PageDown", 1)
    user.sees("The answer is")
    user.act("Ask again")
    answer(user, WRONG)
    stands_at(other, 1, "0 of 1")


@pytest.mark.tour
def test_with_storage_blocked_it_lasts_as_long_as_the_page(visit):
    user = visit(address(), before=NO_STORAGE)
    answer(user, ASKING.answer)
    user.act("All lessons")
    stands_at(user, 1, "1 of 1")
    user.sees("This browser stores nothing")


@pytest.mark.tour
def test_an_uploaded_lesson_is_not_remembered(visit):
    user = visit("learn?view=lecture")
    file = {"name": PATH.name, "mimeType": "text/plain", "buffer": PATH.read_bytes()}
    user.page.locator("input[type=file]").set_input_files(file)
    user.sees(f"Screen 1 of {len(SCREENS)}")
    user.act("Continue", "All lessons")
    user.sees("Start lesson 1")
    user.click("My progress")
    expect(user.button("Open a copy")).to_be_visible()
    expect(user.button("Forget my progress")).to_have_count(0)
