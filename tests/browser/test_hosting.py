"""The dashboard as it is installed and hosted."""

import os
import re
import subprocess
import sys

import httpx
import psutil
import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.classroom import Classroom
from tests.browser.visitor import address_of
from tests.hosting import ROOT, behind_nginx, dashboard, free_port, serving, streamlit_run


def test_it_listens_on_localhost_only(server):
    listening = [
        each for each in psutil.Process(server.pid).net_connections() if each.status == "LISTEN"
    ]
    assert {each.laddr.ip for each in listening} in ({"127.0.0.1"}, {"::1"}, {"127.0.0.1", "::1"})


def test_plain_streamlit_run(visit):
    with streamlit_run("app.py") as started:
        visit(started.url, cold=True).sees_a_chart()
        assert httpx.get(started.url + "api/rooms", trust_env=False).json() == {"available": True}


@pytest.mark.tour
def test_a_server_that_is_stopped_leaves_no_files(visit, tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    with dashboard() as started:
        user = visit(started.url)
        user.sees_a_chart()
        user.settle()
        assert list(tmp_path.iterdir())
    assert not list(tmp_path.iterdir())


@pytest.mark.tour
def test_the_wheel_writes_the_site_and_runs_the_dashboard_from_any_folder(
    visit, tmp_path, monkeypatch
):
    def call(*arguments):
        subprocess.run(
            [sys.executable, "-m", *arguments], check=True, capture_output=True, cwd=ROOT
        )

    call("build", "--wheel", "--no-isolation", "--outdir", tmp_path)
    call(
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--target",
        tmp_path / "site",
        *tmp_path.glob("*.whl"),
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "site"))
    # With an empty PATH there is no Node.
    command = [tmp_path / "site/bin/fairviz", "site", "--to", "public"]
    subprocess.run(command, check=True, cwd=tmp_path, env={**os.environ, "PATH": ""})
    reader = visit((tmp_path / "public/index.html").as_uri())
    reader.click("Give to Ada", "Give to Ada")
    expect(reader.result).to_have_attribute("data-ratio", "0")

    port = free_port()
    with serving(
        [tmp_path / "site/bin/fairviz", "--headless", "--port", str(port)], port, folder=tmp_path
    ) as installed:
        user = visit(installed.url + "learn", cold=True)
        user.act("Start lesson 1")
        user.is_at(2, "Ada")
        assert (
            user.button("Give to Ada")
            .locator("span")
            .evaluate("e => getComputedStyle(e).backgroundColor")
            == "rgb(47, 85, 200)"
        )


@pytest.fixture(scope="module")
def front(program):
    with behind_nginx(program("nginx", "/usr/sbin/nginx")) as started:
        yield started


@pytest.mark.tour
def test_behind_nginx_under_a_sub_path(visit, front):
    assert "x-fairviz" in httpx.get(front.url + "api/run", trust_env=False).headers
    large = fairviz.generate(agents=10, goods=2700)
    user = visit(front.url + "compare" + address_of(large, "round-robin", 7), cold=True)
    user.sees("10 agents, 2,700 goods")
    assert user.link().startswith(front.url + "compare?")
    user.go("Build")
    user.section("Import")
    user.upload(fairviz.example("tight"))
    user.act("Open in Explore")
    user.page.wait_for_selector("[data-drawn]")
    user.press("End")
    user.page.wait_for_url(re.compile("step=7"))
    url = user.link()
    assert url.startswith(front.url + "?")
    visit(url).is_at(7, "Ada")
    user.page.reload()
    user.is_at(7, "Ada")


@pytest.mark.tour
def test_a_room_works_behind_nginx_under_a_sub_path(visit, front):
    here = Classroom(visit, front.url)
    assert here.address.startswith(f"{front.url}j/")
    here.lecturer.click("Quiz")
    here.vote("Who gets good 1", "Ada", "Bo", "Ada")


def test_a_link_on_localhost_says_that_others_cannot_open_it(visit):
    user = visit()
    user.click("Copy link")
    user.sees("Others cannot open this link")
    user.sees("fairviz --class")


@pytest.mark.tour
def test_links_and_rooms_carry_the_address_of_the_classrooms_network(visit, tmp_path):
    port = free_port()
    sealed = [sys.executable, "-m", "tests.ui.sealed", tmp_path / "log"]
    with serving([*sealed, "fairviz", "--class", "--headless", "--port", str(port)], port) as app:
        user, base = visit(app.url), f"http://192.0.2.7:{port}/"
        assert user.link().startswith(base + "?")
        expect(user.page.get_by_test_id("fairviz-local-only")).to_have_count(0)
        user.click("Start a class")
        room = user.page.get_by_test_id("fairviz-room")
        expect(room).to_have_attribute("data-join", re.compile(f"^{base}j/".replace("/", r"\x2f")))


@pytest.mark.tour
def test_another_sites_frame_offers_a_tab_in_which_uploads_work(visit, course, server):
    address = server.url + "build?v=2&build.view=import"
    user = visit(address, framing=course(address + "&embed=true"), cold=True)
    way_out = user.app.get_by_role("link", name="Open it in its own tab")
    expect(way_out).to_be_visible()
    expect(user.app.get_by_test_id("stFileUploader")).to_be_hidden()
    tab = user.new_tab(way_out.get_attribute("href"))
    tab.upload(fairviz.example("tight"))

    same_site = visit(address, framing=course(address, host="127.0.0.1"))
    same_site.app.get_by_test_id("stFileUploader").wait_for()
    same_site.settle()
    expect(same_site.app.get_by_test_id("stFileUploader")).to_be_visible()
    expect(same_site.app.get_by_role("link", name="Open it in its own tab")).to_have_count(0)
