import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import fairviz
from fairviz.lessons.loading import lesson_files, load_lesson
from tests.browser.visitor import address_of


def faults_in_our_markup(user):
    found = Axe().run(user.page, context=".fv").response["violations"]
    return [(rule["id"], node["html"][:200]) for rule in found for node in rule["nodes"]]


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.tour
def test_axe_finds_nothing(visit, scheme):
    user = visit(address_of(fairviz.example("crowd"), step=30), color_scheme=scheme)
    user.page.wait_for_selector("[data-drawn]")
    expect(user.narration).to_have_attribute("aria-live", "polite")
    for tab in ("Guarantees", "Code", "History", "Staircase"):
        user.details(tab)
        assert faults_in_our_markup(user) == []
    for control in ("Show the split", "How to read", "Copy link", "Quiz", "Present"):
        user.click(control)
        assert faults_in_our_markup(user) == []
        user.close_menus()
    user.click("Exit")
    user.go("Build")
    user.sees("Add good")
    assert faults_in_our_markup(user) == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_picture_of_foresight_by_keyboard_alone(visit, scheme):
    user = visit("play?v=2&play.view=endless", color_scheme=scheme)
    user.page.get_by_test_id("fairviz-map").wait_for()
    assert faults_in_our_markup(user) == []
    user.button("Deferred-Priority keeps 1/3").focus()
    user.press("Tab")
    expect(user.button("Theorem 3.2 allows no more than 1/3")).to_be_focused()
    user.press("Enter")
    expect(user.button("Give to Ada")).to_be_visible()


def test_by_keyboard_alone(visit):
    user = visit()
    user.is_at(0)
    for label in ("Teach", "Quiz"):
        user.press("Tab")
        expect(user.button(label)).to_be_focused()
        user.press("Space")
    expect(user.narration).to_contain_text("Who gets this good?")
    user.button("Share").focus()
    user.press("Tab")
    user.press("Enter")
    user.sees("Score: 1 of 1")


@pytest.mark.parametrize(
    "page", ["", "build", "play", "compare", "learn?lesson=4-foresight&screen=2"]
)
def test_nothing_spills_off_a_phone(visit, page):
    user = visit(page, size=(390, 844))
    user.settle()
    assert user.page.get_by_test_id("stMain").evaluate("e => e.scrollWidth - e.clientWidth") == 0


@pytest.mark.tour
def test_every_page_by_keyboard_alone(visit):
    user = visit()
    user.is_at(0)

    def use(label, key="Enter"):
        focused = (
            "(e = document.activeElement).matches('a, button') ? e.ariaLabel + e.textContent : ''"
        )
        for _ in range(300):
            user.press("Tab")
            if label in user.page.evaluate(focused):
                user.press(key)
                return user.settle()
        return pytest.fail(f"Tab never reaches {label}")

    use("Build")
    use("Add agent")
    user.sees("(edited): 5 agents")
    use("Play")
    use("Give to Ada", "Space")
    user.is_at(1, "Ada")
    user.press("Space")
    expect(user.result).to_be_focused()
    use("Compare")
    use("Open its worst moment")
    user.is_exploring()
    use("Learn")
    use("Start lesson 1")
    for screen in load_lesson(lesson_files()["1-fairness"]).screens:
        if screen.question:
            break
        use("Continue")
    use(screen.answer)
    user.sees(f"Right: {screen.answer}.")
