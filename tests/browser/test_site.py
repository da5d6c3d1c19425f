"""The static site, from a plain file host under a sub-path."""

from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz.lessons.loading import lesson_files, load_lesson
from fairviz.lessons.marking import verdict
from fairviz.practice.sets import PracticeSet
from tests.browser.crawling import Crawl, file_host
from tests.browser.test_accessibility import faults_in_our_markup
from tests.browser.test_learn import respond
from tests.browser.test_legibility import ILLEGIBLE, SIZES
from tests.publishing.made_up_site import AWKWARD, DASHBOARD, OWN_PAGE

RUN = "gallery/four-friends/deferred-priority.html"
FRIENDS = fairviz.example("four-friends")
_DRAWN = """() => {
  const { kind } = JSON.parse(document.getElementById("data").textContent);
  const part = { game: ".fv-stage", run: "[data-drawn]", lesson: ".fv-words h1", glossary: "p",
    lessons: ".fv-my-progress", gallery: ".fv-stream-cell", foresight: ".fv-value-map" }[kind];
  return document.querySelector(part);
}"""
_PAGES_OF_MARKS = """() => {
  const { root, pages = {} } = JSON.parse(document.getElementById("data").textContent);
  return Object.values(pages).map((path) => new URL(root + path, location.href).href);
}"""


def link(user, name):
    return user.page.get_by_role("link", name=name, exact=True)


def on_the_dashboard(user, visit):
    """Opens the link to the made-up dashboard on the real one."""
    href = link(user, "Open it on the dashboard").get_attribute("href")
    assert href.startswith(DASHBOARD)
    return visit(href.removeprefix(DASHBOARD))


@pytest.mark.tour
def test_a_crawl_reaches_every_page_with_no_broken_link_error_or_outside_request(
    visit, hosted, published
):
    def look(page):
        page.wait_for_function(_DRAWN)
        if "/gallery/" in page.url and not page.url.endswith("index.html"):
            example, algorithm = page.url.removesuffix(".html").split("/")[-2:]
            run = fairviz.run(fairviz.example(example), algorithm)
            user.press("End")
            user.is_at(len(run.recipients), run.recipients[-1])
        return page.evaluate(_PAGES_OF_MARKS)

    user = visit(hosted + "glossary.html")
    crawl = Crawl(user.page, hosted, "index.html", look=look)
    assert crawl.faults == []
    assert all(each.startswith(DASHBOARD) for each in crawl.outside)
    reached = {unquote(each.removeprefix(hosted)) for each in crawl.pages}
    assert reached == {each.relative_to(published).as_posix() for each in published.rglob("*.html")}


def test_the_crawl_finds_each_kind_of_fault(browser, tmp_path):
    links = '<a href="gone.html">a</a><a href="/top.html">b</a>'
    (tmp_path / "index.html").write_text(f'{links}<img src="/x.png"><script>missing()</script>')
    with file_host(tmp_path) as top, browser.new_context() as context:
        crawl = Crawl(context.new_page(), top)
    for sign in (f"404 for {top}gone.html", "asked for", "missing is not defined"):
        assert any(sign in fault for fault in crawl.faults), sign
    assert [each.rpartition("/")[2] for each in crawl.outside] == ["top.html"]


def do_activity(user, screen):
    activity = screen.entry.activity
    if activity == "blocks":
        user.page.get_by_role("button", name="L H L H").click()
        user.sees("Contested blocks found: 1")
        user.sees("The matching")
    elif activity == "by-hand":
        first = screen.moment.run().recipients[screen.entry.step]
        user.page.locator(".fv-quiz").get_by_role("button", name=first).click()
        user.sees("Score: 1 of 1")
    elif activity in ("map", "foresight"):
        user.sees("No fixed number is enough" if activity == "map" else "Needy-First keeps 1/3")
    elif activity:
        user.sees("Who gets good 1?")
        while not user.result.count():
            user.click("Give to Ada")


@pytest.mark.parametrize("number", range(1, len(lesson_files()) + 1))
def test_a_lesson_to_its_end_and_its_progress(visit, hosted, number):
    name, path = list(lesson_files().items())[number - 1]
    user, lesson = visit(hosted + "learn/index.html"), load_lesson(path)
    link(user, f"Start lesson {number}").click()
    for screen in lesson.screens:
        expect(user.page.get_by_role("heading", level=1)).to_have_text(screen.entry.title)
        if screen.question:
            user.sees(verdict(screen, respond(user, screen, screen.answer)))
        do_activity(user, screen)
        expect(user.page.locator(".fv-player .fv-chart:visible:not([data-drawn])")).to_have_count(0)
        if asides := lesson.asides_of(screen):
            user.page.locator(".fv-aside-link").filter(has_text=asides[0].entry.title).click()
        else:
            user.click("Continue" if lesson.neighbours(screen)[1] else "Next lesson")
    user.page.wait_for_url(lambda url: name not in url)
    link(user, "All lessons").click()
    expect(user.page.get_by_test_id(f"fairviz-progress-{name}")).to_contain_text("All done")


def test_the_name_of_a_replaced_screen_opens_its_successor(visit, hosted):
    name, screen = next(
        (name, screen)
        for name, path in lesson_files().items()
        for screen in load_lesson(path).screens[1:]
        if screen.entry.formerly
    )
    visit(f"{hosted}learn/{name}.html#screen={screen.entry.formerly[0]}").sees(screen.entry.title)


def test_a_student_carries_on_with_a_practice_set_another_day(visit, hosted):
    user, practice = visit(hosted + "learn/index.html"), PracticeSet(2)
    link(user, "Practise").click()
    link(user, "Start set 2").click()
    user.click("Continue")
    user.app.get_by_role("textbox", name="Your answer").fill(practice.problems()[1].exercise.answer)
    user.click("Check")
    user.sees("Right:")

    later = user.new_tab(hosted + "practice/index.html")
    later.sees("Score: 1 of 1")
    later.click("Carry on")
    later.sees("1. A maximin share")
    expect(later.page.get_by_test_id("fairviz-lesson-score")).to_have_text("Score: 1 of 1")
    for _ in range(practice.count):
        later.click("Continue")
    later.sees("1 of 10 right at the first try")
    later.click("Finish", "My progress", "Forget my progress", "Forget it all")
    expect(later.button("Carry on")).to_have_count(0)


def test_a_browser_that_stores_nothing_says_so(visit, hosted):
    refusing = "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError') }"
    user = visit(hosted + "learn/1-fairness.html", before=refusing, cold=True)
    user.sees("This browser stores nothing")
    user.click("Give to Bo")
    user.sees("Right: Bo.")


def test_a_framed_page_leads_to_framed_pages(visit, hosted):
    user = visit(hosted + "learn/index.html?embed")
    for name in ("Start lesson 2", "All lessons"):
        link(user, name).click()
        user.page.wait_for_function(_DRAWN)
        expect(user.page.get_by_role("banner")).to_be_hidden()


def test_each_step_of_the_gallery_has_an_address(visit, hosted):
    user = visit(hosted + RUN)
    user.is_at(0)
    user.press("ArrowRight", 5)
    user.measure("ef1")
    user.page.wait_for_url("**/*#v=2&step=5&measure=ef1")
    friend = visit(user.link())
    friend.is_at(5, fairviz.run(FRIENDS).step(5).recipient)
    expect(friend.player).to_have_attribute("data-measure", "ef1")
    friend.page.get_by_label("Algorithm").select_option(label="Round-robin")
    expect(friend.player).to_have_attribute("data-algorithm", "round-robin")
    friend.is_at(5, "Ada")
    expect(friend.page.get_by_label("Algorithm")).to_be_focused()
    friend.page.go_back()
    expect(friend.page.get_by_label("Algorithm")).to_have_value(f"../../{RUN}")


def test_a_click_on_a_cell_makes_that_change_on_the_dashboard(visit, hosted):
    cell = "[data-testid=fairviz-cell][data-agent='2'][data-good='3']"
    user = visit(f"{hosted}gallery/four-friends/round-robin.html#step=7&measure=ef1")
    user.page.locator(cell).click()
    user.sees("Changing a cell needs Python")
    expect(user.page.locator(cell)).to_have_attribute("data-high", "true")
    there = on_the_dashboard(user, visit)
    there.is_at(7, "Cleo")
    expect(there.page.locator(cell)).to_have_attribute("data-high", "false")
    expect(there.player).to_have_attribute("data-measure", "ef1")


def test_the_picture_of_foresight_leads_to_runs_games_and_the_dashboard(visit, hosted):
    user = visit(hosted + "foresight.html#agents=3")
    user.click("Needy-First keeps 1/3")
    expect(user.player).to_have_attribute("data-algorithm", "needy-first")
    user.page.go_back()
    user.click("Theorem 3.2 allows no more than 1/5", "Give to Cleo")
    user.is_at(1, "Cleo")
    user.page.go_back()
    user.click("Attack it")
    user.sees("This game needs Python")
    expect(on_the_dashboard(user, visit).button("End the stream")).to_be_visible()


def test_a_lecturers_lesson_plays_what_it_can_and_leads_on_for_the_rest(visit, hosted):
    user = visit(hosted + OWN_PAGE)
    user.sees(AWKWARD)
    user.click("Give to Ada", "Give to Bo", "Give to Ada")
    expect(user.result).to_have_attribute("data-ratio", "1/2")
    user.click("Continue")
    user.sees("needs the fairviz dashboard")
    expect(on_the_dashboard(user, visit).button("Give to Eli")).to_be_visible()


KINDS_OF_PAGE = [
    "index.html#moves=0_1_0_1",
    "index.html",
    "learn/index.html",
    "learn/2-hard.html#screen=play-mms&moves=0_1_2",
    "learn/4-foresight.html#screen=blocks",
    "practice/index.html",
    "gallery/index.html",
    f"{RUN}#step=13",
    "gallery/crowd/priority-matching.html#step=50&present=1",
    f"{RUN}?embed#step=13",
    "foresight.html",
    "play/ratios-3_2-3_2-foresight-3.html",
    "glossary.html",
    "departures.html",
]


@pytest.mark.parametrize("path", KINDS_OF_PAGE)
def test_a_page_is_legible_and_accessible(visit, hosted, path):
    user = visit(hosted + path, before=ILLEGIBLE, reduced_motion="reduce")
    user.page.wait_for_function(_DRAWN)
    for (width, height), scheme in zip(SIZES, ("light", "dark", "light"), strict=True):
        user.page.set_viewport_size({"width": width, "height": height})
        user.page.emulate_media(color_scheme=scheme)
        user.settle(with_server=False)
        assert user.page.evaluate("illegible()") == [], width
        assert user.page.evaluate("document.documentElement.scrollWidth") <= width
        assert faults_in_our_markup(user) == [], width
