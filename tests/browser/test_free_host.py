"""The dashboard as a free host runs it: in a frame, without our routes, in little memory."""

import subprocess
import sys

import httpx
import pytest
from playwright.sync_api import expect

import fairviz
from tests.free_host import free_host, memory_cap
from tests.hosting import Server

pytestmark = pytest.mark.tour


@pytest.fixture
def host(program):
    with free_host(program("nginx", "/usr/sbin/nginx")) as started:
        yield started


def sees_a_figure(user):
    chart = user.app.locator(".fv-page-figure").first
    chart.scroll_into_view_if_needed()
    expect(chart.locator(".scatterlayer .trace").first).to_be_attached()


def explore(user, visit, host):
    user.is_at(0)
    user.click("Next")
    user.app.locator("[data-drawn]").wait_for()
    user.app.get_by_test_id("fairviz-cell").first.click()
    expect(user.player).to_have_attribute("data-changes", "1")
    user.settle()
    link = user.link()
    assert link.startswith(f"{host.url}?")
    friend = visit(link, framing=link)
    expect(friend.player).to_have_attribute("data-changes", "1")
    friend.leave()
    user.click("Start a class")
    user.sees("does not pass")
    user.close_menus()


def play(user):
    user.go("Play")
    for _ in range(5):
        if not user.result.is_visible():
            user.act("Give to Ada")
    expect(user.result).to_be_visible()
    user.section("Worst stream")
    user.sees("The search was exhaustive")
    user.type("Most goods", 30)
    user.sees("The search was not exhaustive")
    user.section("Perfect play")
    sees_a_figure(user)


def compare(user, visit, host):
    user.go("Compare")
    sees_a_figure(user)
    user.section("Over many streams")
    sees_a_figure(user)
    link = user.link()
    assert link.startswith(f"{host.url}compare?")
    friend = visit(link, framing=link)
    friend.sees("Stream by stream")
    friend.go("Explore")
    friend.player.wait_for()
    friend.leave()
    user.section("On the current stream")


def learn(user):
    user.go("Learn")
    user.act("Start lesson 1")
    user.is_at(2, "Ada")


def largest_stream(user):
    user.go("Build")
    user.section("Import")
    user.upload(fairviz.generate(agents=10, goods=10_000))
    user.act("Open in Explore")
    user.app.locator(".fv-editable").first.wait_for()
    user.app.get_by_label("Timeline").fill("10000")
    user.is_at(10_000)
    user.click("Export")
    assert user.download("Run as CSV").count(b"\n") > 10_000
    user.close_menus()
    user.go("Compare")
    user.sees("10 agents, 10,000 goods")
    sees_a_figure(user)


def test_every_page_works_on_a_free_host(visit, host):
    assert "<iframe" in httpx.get(f"{host.url}~/+/api/run", trust_env=False).text
    with memory_cap(host, 690) as readings:
        user = visit(host.url, framing=host.url, cold=True)
        explore(user, visit, host)
        play(user)
        compare(user, visit, host)
        learn(user)
        largest_stream(user)
    print(f"The server and its workers took at most {max(readings):.0f} MB.")


def test_the_cap_ends_a_server_that_passes_it():
    greedy = "import time; held = b'x' * 100_000_000; time.sleep(60)"
    with (
        subprocess.Popen([sys.executable, "-c", greedy]) as process,
        pytest.raises(MemoryError, match="over the cap of 60 MB"),
        memory_cap(Server("", 0, process.pid), 60),
    ):
        process.wait()
