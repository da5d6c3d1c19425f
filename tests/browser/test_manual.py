"""What `make site` writes, from a plain file server under a sub-path."""

from urllib.parse import parse_qsl, unquote, urldefrag, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.crawling import Crawl, file_host, watch_for_faults
from tests.project.test_manual_players import PLAYERS
from tools import make_site
from tools.manual.pages import CONTENTS

pytestmark = pytest.mark.tour
DASHBOARD, ADDRESS = "https://dashboard.example.org", "https://example.org/course"


@pytest.fixture(scope="module")
def top(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    make_site.main(["--to", str(folder), "--dashboard", DASHBOARD, "--url", ADDRESS])
    with file_host(folder) as address:
        yield address


@pytest.fixture
def page(browser, top):
    """Gives a new tab. An error, a missing file or an outside request fails the test."""
    with browser.new_context(viewport={"width": 1280, "height": 720}) as context:
        tab = context.new_page()
        faults = watch_for_faults(tab, top)
        yield tab
    assert faults == []


def player(page, title):
    frame = page.locator(f'iframe[title="{title}"]')
    frame.scroll_into_view_if_needed()
    return frame.content_frame


def test_no_link_anchor_or_player_is_broken(page, top):
    anchors, titles = {}, []

    def look(page):
        anchors[page.url] = page.evaluate("[...document.querySelectorAll('[id]')].map(e => e.id)")
        for frame in page.locator("iframe").all():
            titles.append(title := frame.get_attribute("title"))
            expect(player(page, title).locator("main svg").first).to_be_attached()
            view = dict(parse_qsl(urlsplit(frame.get_attribute("src")).fragment))
            if "step" in view:
                shown = frame.content_frame.get_by_test_id("fairviz-narration")
                expect(shown).to_contain_text(f"Good {view['step']} ")

    crawl = Crawl(page, top, start="manual/index.html", within="manual/", look=look)
    assert crawl.faults == []
    assert sorted(titles) == sorted(PLAYERS)
    listed = {f"{top}manual/{name}.html" for names in CONTENTS.values() for name in names}
    back = {top + name for name in ("index.html", "learn/index.html", "gallery/index.html")}
    assert listed | back <= set(crawl.pages)
    aimed = [link for link in map(urldefrag, crawl.links) if link.fragment and link.url in anchors]
    assert len(aimed) > 100
    assert [link for link in aimed if unquote(link.fragment) not in anchors[link.url]] == []
    assert [link for link in crawl.outside if "//localhost" in link and "?" in link] == []


def test_the_site_leads_to_the_manual_and_knows_its_addresses(page, top):
    page.goto(top)
    expect(page.locator("meta[property='og:url']")).to_have_attribute("content", f"{ADDRESS}/")
    header = page.get_by_role("banner")
    expect(header.get_by_role("link", name="Dashboard")).to_have_attribute("href", f"{DASHBOARD}/")
    header.get_by_role("link", name="Manual").click()
    expect(page).to_have_url(f"{top}manual/index.html")


@pytest.mark.parametrize(
    ("words", "result", "place"),
    [
        ("maximin_split", "fairviz.Run.maximin_split", "reference.html#fairviz.Run.maximin_split"),
        ("clicker", "Lectures", "lectures.html"),
    ],
)
def test_search_finds_a_reference_entry_and_a_topic(page, top, words, result, place):
    page.goto(f"{top}manual/")
    page.get_by_placeholder("Search").fill(words)
    page.keyboard.press("Enter")
    page.locator("#search-results").get_by_role("link", name=result, exact=True).click()
    expect(page).to_have_url(f"{top}manual/{place}")


def test_a_player_steps_and_fits_its_frame_on_a_phone(page, top):
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto(f"{top}manual/algorithms.html")
    frame = player(page, "Deferred-Priority")
    expect(frame.get_by_test_id("fairviz-narration")).to_contain_text("Good 7 is high")
    frame.get_by_role("button", name="Next").click()
    expect(frame.get_by_test_id("fairviz-narration")).to_contain_text("Good 8 is low")
    expect(frame.get_by_role("banner")).to_be_hidden()
    expect(frame.locator(".fv-card")).to_have_count(2)
    page.wait_for_function("""() => {
      const { contentWindow: inner, contentDocument } = document.querySelector("iframe");
      return Math.abs(contentDocument.documentElement.offsetHeight - inner.innerHeight) <= 1;
    }""")
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_a_link_in_a_player_takes_the_whole_window(page, top):
    page.goto(f"{top}manual/for-ever.html")
    player(page, "Try to keep EF1").get_by_role("link", name="All lessons").click()
    expect(page).to_have_url(f"{top}learn/index.html")


def test_a_heading_below_players_stays_in_view_as_they_load(page, top):
    page.goto(f"{top}manual/foresight.html#claim-balancing")
    above = page.frame_locator('iframe[title="Pair-Splitting"]')
    expect(above.get_by_test_id("fairviz-narration")).to_contain_text("Good 3")
    page.wait_for_function("document.querySelector('iframe[title=Pair-Splitting]').style.height")
    expect(page.locator("#claim-balancing > h2")).to_be_in_viewport(ratio=1)


def test_the_diagram_is_drawn(page, top):
    page.goto(f"{top}manual/architecture.html")
    expect(page.locator(".diagram svg .node").filter(has_text="draws a run")).to_be_visible()
    expect(page.get_by_text("flowchart TB")).to_have_count(0)
