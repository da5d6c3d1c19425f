"""Writes the site that the tests share, with a made-up lecturer's folder."""

import shutil
from pathlib import Path

from fairviz.cli.main import main

DASHBOARD = "https://dashboard.example/fair/"
URL = "https://pages.example/course/"
AWKWARD = '</script><img src=y> "A" & {{ b }}'
OWN_LESSON = f"""version = 3
title = '{AWKWARD}'
summary = '{AWKWARD}'

[[screens]]
name = "small"
activity = "proposition-5.1"
agents = 2

[[screens]]
name = "large"
activity = "theorem-3.2"
agents = 5

[[screens]]
name = "search"
scene = "play?v=2&play.view=worst&search.agents=2"
"""
OWN_PAGE = "learn/week%201%20%23%C3%A9.html"


def write_made_up_site(folder):
    """Returns the folder of the site, which is inside this one."""
    (lessons := folder / "lessons").mkdir()
    shutil.copy(Path(__file__).parents[1] / "cases/released-lecture.toml", lessons / "index.toml")
    (lessons / "week 1 #é.toml").write_text(OWN_LESSON, encoding="utf-8-sig", newline="\r\n")
    flags = ["--dashboard", DASHBOARD.rstrip("/"), "--url", URL, "--lessons", str(lessons)]
    assert main(["site", "--to", str(folder / "public"), *flags]) == 0
    return folder / "public"
