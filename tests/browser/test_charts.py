"""When Plotly is fetched, and what a page's charts can do."""

import re

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.visitor import address_of

PHONE = (390, 844)
FETCHED = "performance.getEntriesByType('resource').map(({ name }) => name.split('/').pop())"


def fetched(user, pattern):
    return [name for name in user.page.evaluate(FETCHED) if re.search(pattern, name, re.I)]


def first_chart(user):
    chart = user.page.locator(".fv-page-figure").first
    chart.scroll_into_view_if_needed()
    expect(chart).to_have_attribute("data-drawn", "")
    user.settle(with_charts=True)
    return chart


def test_one_plotly_serves_every_page_and_the_front_door_does_without(visit):
    user = visit(cold=True)
    user.is_at(0)
    user.settle()
    assert fetched(user, "plotly") == []
    # What the page named ahead was used, and was all that the first run needed.
    names = fetched(user, r"\.js")
    assert len(names) == len(set(names))
    assert all(name in user.page.request.get(user.home).text() for name in names)

    user.sees_a_chart()
    user.go("Compare")
    first_chart(user)
    user.go("Play")
    user.section("Perfect play")
    first_chart(user)
    (name,) = fetched(user, "plotly")
    assert re.fullmatch(r"plotly-\w+\.js\.gz", name)


@pytest.mark.parametrize("page", ["compare", ""])
def test_a_chart_below_a_phones_screen_waits_until_it_is_scrolled_to(visit, page):
    user = visit(page + address_of(fairviz.example(), step=9), size=PHONE)
    chart = user.page.locator(".fv-page-figure, .fv-chart").first
    chart.wait_for()
    user.settle()
    expect(chart).not_to_be_in_viewport()
    assert fetched(user, "plotly") == []
    assert fetched(user, "^health") == ["health"]  # It was asked once, at the right path.
    chart.scroll_into_view_if_needed()
    expect(chart.locator(".scatterlayer .trace").first).to_be_attached()
    expect(user.page.locator("[aria-busy=true]")).to_have_count(0)


def test_a_pages_chart_has_readings_and_follows_the_window_and_the_theme(visit):
    names = ["<b>Al</b>", "$x$ %{y}"]
    stream = fairviz.Stream(map(fairviz.Agent, names), fairviz.generate(agents=2, goods=4).goods)
    user = visit("compare" + address_of(stream), color_scheme="light")
    chart = first_chart(user)
    expect(chart).to_have_accessible_name(re.compile("^MMS of .* over time$"))
    expect(chart.locator(".legendtext")).to_have_text(names)
    chart.locator(".scatterlayer .point").last.hover(force=True)
    expect(chart.locator(".hovertext")).to_contain_text("at good 4")

    picture, tick = chart.locator(".main-svg").first, chart.locator(".xtick text").first
    user.page.set_viewport_size({"width": 600, "height": 900})
    user.settle(with_charts=True)
    assert picture.bounding_box()["width"] == pytest.approx(chart.bounding_box()["width"], abs=1)
    assert picture.bounding_box()["width"] > 500

    expect(tick).to_have_css("fill", "rgb(28, 34, 48)")
    user.page.emulate_media(color_scheme="dark")
    expect(tick).to_have_css("fill", "rgb(232, 235, 242)")


@pytest.mark.tour
def test_the_camera_icon_saves_the_chosen_format(visit):
    user = visit("compare")
    for kind, start in (("SVG", b"<svg"), ("PNG", b"\x89PNG")):
        user.section(kind)
        chart = first_chart(user)
        chart.hover()
        with user.page.expect_download() as download:
            chart.locator(".modebar-btn").click()
        assert download.value.suggested_filename.endswith(f"-mms.{kind.lower()}")
        assert download.value.path().read_bytes().startswith(start)
