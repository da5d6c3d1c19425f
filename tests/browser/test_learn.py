import pytest
from playwright.sync_api import expect

from fairviz.lessons.exporting import exported
from fairviz.lessons.loading import lesson_files, load_lesson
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


def do_activity(user, screen):
    activity = screen.entry.activity
    if activity == "split":
        for good in (1, 2):
            user.page.get_by_role("radiogroup", name=f"Good {good}").get_by_text("Bundle 2").click()
            user.settle()
        user.sees("You have reached the maximin share")
    elif activity == "blocks":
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
        user.settle()
        if screen.entry.activity != "blocks":  # Its H and L are high and low, as it says.
            assert terms_too_early(f"{number}/{screen.name}", visible_words(user)) == []
        try_variants(user, screen)
        do_activity(user, screen)
        user.page.locator(".st-key-lesson-continue button").first.click()
        user.settle()
    user.sees("Start lesson 1" if number == 7 else f"Lesson {number + 1}:")


def test_each_screen_has_a_link(visit):
    user = visit("learn")
    user.act("Start lesson 3", "Continue", "Continue")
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
