"""The dashboard as it is installed and hosted."""

import re
import subprocess
import sys

import psutil

import fairviz
from tests.browser.visitor import address_of
from tests.hosting import ROOT, behind_nginx, free_port, serving


def test_it_listens_on_localhost_only(server):
    listening = [
        each for each in psutil.Process(server.pid).net_connections() if each.status == "LISTEN"
    ]
    assert {each.laddr.ip for each in listening} in ({"127.0.0.1"}, {"::1"}, {"127.0.0.1", "::1"})


def test_plain_streamlit_run(visit):
    port = free_port()
    flags = [f"--server.port={port}", "--server.address=127.0.0.1", "--server.headless=true"]
    with serving([sys.executable, "-m", "streamlit", "run", "app.py", *flags], port) as started:
        visit(started.url).page.wait_for_selector("[data-drawn]")


def test_the_wheel_runs_the_whole_dashboard_from_any_folder(visit, tmp_path, monkeypatch):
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
    port = free_port()
    with serving(
        [tmp_path / "site/bin/fairviz", "--headless", "--port", str(port)], port, folder=tmp_path
    ) as installed:
        user = visit(installed.url + "learn")
        user.act("Start lesson 1")
        user.is_at(0)
        assert (
            user.button("Play").evaluate("e => getComputedStyle(e).backgroundColor")
            == "rgb(47, 85, 200)"
        )


def test_behind_nginx_under_a_sub_path(visit, program):
    with behind_nginx(program("nginx", "/usr/sbin/nginx")) as front:
        large = fairviz.generate(agents=10, goods=2700)
        user = visit(front.url + "compare" + address_of(large, "round-robin", 7))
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
