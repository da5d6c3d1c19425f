import pytest
from playwright.sync_api import expect

from fairviz.lessons.exporting import exported
from fairviz.lessons.loading import lesson_files, load_lesson, parse_lesson
from fairviz.lessons.marking import verdict
from tests.browser.test_player_layout import FAULTS
from tests.lessons.course import terms_too_early


def visible_words(user):
    return user.page.locator(".st-key-lesson-activity").inner_text()


def try_variants(user, screen):
    for label, variant in screen.variants.items():
        user.page.locator(".st-key-lesson-variants").get_by_role(
            "radio", name=label, exact=True
        ).click()
        expect(user.page.locator(".st-key-lesson-outcome")).to_contain_text(
            " ".join(variant.reveal.replace("*", "").split())
        )
        user.is_at(variant.entry.step)
        for pointer in variant.pointers:
            for word in pointer.label.split():
                expect(user.page.locator(".fv-pointers")).to_contain_text(word)
        assert user.page.evaluate(FAULTS, False) == [], (screen.name, label)


def respond(user, screen, guess):
    """Answers in the way that the screen asks for, and returns the guess that this makes."""
    way = screen.entry.respond
    if way == "pile":
        user.click(f"Give to {guess}")
    elif way == "block":
        user.click(f"Lift {guess},")
    elif way == "number":
        user.app.get_by_role("textbox", name="Your answer").fill(guess)
        user.click("Check")
    elif way == "split":
        story = user.app.get_by_test_id("fairviz-hands-on").get_by_role("status")
        expect(story).to_contain_text("worth")
        guess = story.inner_text().split()[-1].rstrip(".")
        user.click("This is my best split")
    else:
        row = user.page.locator(".st-key-lesson-question, .fv-question")
        row.get_by_role("button", name=guess, exact=True).click()
    return guess


def do_activity(user, screen):
    activity = screen.entry.activity
    if activity == "blocks":
        user.page.locator(".st-key-block-LH-LH button").first.click()
        user.sees("Contested blocks found: 1")
    elif activity == "by-hand":
        recipients = screen.moment.run().recipients[screen.entry.step :]
        for number, name in enumerate(recipients, 1):
            if number > 1:
                user.click("Next question")
            user.page.locator(".fv-quiz").get_by_role("button", name=name).click()
            user.sees(f"Score: {number} of {number}")
        user.sees("That was the last good")
    elif activity == "map":
        user.sees("No fixed number is enough")
    elif activity == "foresight":
        user.sees("Needy-First keeps 1/3")
    elif activity:
        user.sees("Who gets good 1?")
        while not user.result.count():
            user.act("Give to Ada")
        user.sees("EF1 breaks at" if activity == "for-ever" else "The adversary wins")
        assert "Case" not in visible_words(user)


@pytest.mark.parametrize(
    ("number", "path"), list(enumerate(lesson_files().values(), 1)), ids=list(lesson_files())
)
def test_a_lesson_to_its_end(visit, number, path):
    user, lesson = visit("learn"), load_lesson(path)
    user.act(f"Start lesson {number}")
    for index, screen in enumerate(lesson.screens, 1):
        if screen.entry.aside_of:
            user.sees("Aside from screen")
        else:
            user.sees(f"Screen {lesson.path.index(screen) + 1} of {len(lesson.path)}")
        if screen.question:
            alerts = user.page.locator(".st-key-lesson-text").get_by_test_id("stAlert")
            expect(alerts).to_have_count(0)
            if screen.entry.pending:
                expect(user.narration).to_contain_text("Who gets this good?")
                user.press("End")
                user.is_at(screen.entry.step)
            user.sees(verdict(screen, respond(user, screen, screen.options[index % 2])))
        user.settle()
        if screen.entry.activity != "blocks":  # Its H and L are high and low, as it says.
            assert terms_too_early(f"{number}/{screen.name}", visible_words(user)) == []
        try_variants(user, screen)
        do_activity(user, screen)
        asides = lesson.asides_of(screen)
        onward = f"aside-{asides[0].name}" if asides else "lesson-continue"
        user.page.locator(f".st-key-{onward} button").first.click()
        user.settle()
    user.sees("Start lesson 1" if number == 7 else f"Lesson {number + 1}:")


@pytest.mark.parametrize("where", ["dashboard", "exported"])
def test_any_best_split_and_any_form_of_a_number_is_right(visit, tmp_path, where):
    (path := tmp_path / "lesson.html").write_text(
        exported(load_lesson(lesson_files()["1-fairness"])), encoding="utf-8"
    )
    start = (
        "learn?v=2&learn.lesson=1-fairness&learn." if where == "dashboard" else f"{path.as_uri()}#"
    )
    user = visit(f"{start}screen=maximin-share")
    user.sees("Your smallest pile is worth 6.")
    user.click("Move tea")
    user.sees("Your smallest pile is worth 7.")
    user.page.wait_for_url("**/*split=0_1_0_1_1*")
    user.click("This is my best split")
    user.sees("Right: 7.")
    user.sees("Ada's best split")

    user = visit(f"{start}screen=ef1-ratio")
    for typed, reply in (("half", "Write a number such as"), ("50 %", "Right: 1/2.")):
        user.app.get_by_role("textbox", name="Your answer").fill(typed)
        user.page.keyboard.press("Enter")
        user.sees(reply)
    user.click("Who envies whom")
    user.sees("Aside from")
    user.click("Continue")
    user.sees("Here is another yardstick")


def test_a_released_split_activity_tells_the_share(visit, tmp_path):
    text = "[[screens]]\nstream = 'tight'\nfocus = 'Bo'\nactivity = 'split'"
    (path := tmp_path / "split.html").write_text(exported(parse_lesson(text, "")), encoding="utf-8")
    visit(path.as_uri()).sees("Your smallest pile is worth 3. The share is 5.")


def test_each_screen_has_a_link(visit):
    user = visit("learn")
    user.act("Start lesson 3", "Continue")
    visit(user.link()).sees("H: patience for high goods")
    visit("learn?lesson=nothing").sees("There is no lesson")


def test_a_variant_is_in_the_link_and_in_an_exported_lesson(visit, tmp_path):
    user = visit("learn?v=2&learn.lesson=3-deferred-priority&learn.screen=count-the-jump")
    user.section("5")
    visit(user.link()).sees("The jump was 8 + 5 = 13")

    (path := tmp_path / "lesson.html").write_text(
        exported(load_lesson(lesson_files()["3-deferred-priority"])), encoding="utf-8"
    )
    student = visit(f"{path.as_uri()}#screen=count-the-jump")
    student.sees("The jump was 4 + 3 = 7")
    student.page.locator(".fv-variants").get_by_role("button", name="4").click()
    student.sees("The jump was 6 + 4 = 10")
    student.page.wait_for_url("**/*variant=4*")
    student.page.reload()
    student.is_at(11)


def test_the_glossary_and_the_departures(visit):
    user = visit("learn?view=glossary")
    user.sees("Maximin share (MMS).")
    user.section("Departures from the paper")
    user.page.get_by_role("button", name="Run the example").nth(1).click()
    user.is_at(3, "Ada")
