"""The manual builds from the pages that GitHub shows, and its reference is the public API."""

import re
import shutil

import pytest
from bs4 import BeautifulSoup

import fairviz
from tests.support import ROOT
from tools import make_site
from tools.manual.pages import copy_pages, page_names
from tools.manual.reference import TOPICS, public_members
from tools.manual.writing import write_manual


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    """Builds the manual, which any warning stops, and opens its pages."""
    folder = tmp_path_factory.mktemp("manual")
    write_manual(folder)
    return lambda name: BeautifulSoup((folder / name).read_bytes(), "html.parser")


def project(folder, pages):
    """Makes up a project with these files."""
    for name, text in {"README.md": "", "CONTRIBUTING.md": "", **pages}.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.slow
def test_the_reference_describes_the_public_names_and_no_others(page):
    entries = {
        each["id"].removeprefix("fairviz."): each.find_next_sibling("dd").get_text().strip()
        for each in page("reference.html").select("dt.py[id]")
    }
    assert {name for name in entries if "." not in name} == set(fairviz.__all__)
    assert [name for name, words in entries.items() if not words or "not public" in words] == []
    assert {"Run.algorithm", "Run.maximin_split", "Step.mms_ratio", "Live.feed"} <= entries.keys()
    assert not {"Run.promises", "Run.title", "Agent.threshold_squared"} & entries.keys()


@pytest.mark.slow
def test_every_command_has_a_reference(page):
    commands = re.findall(r"^\$ fairviz (\w+)", (ROOT / "docs/api.md").read_text("utf-8"), re.M)
    headings = {each.get_text().rstrip("¶") for each in page("commands.html").select("h3")}
    assert {"run", "verify"} <= set(commands) <= headings


@pytest.mark.slow
def test_a_warning_stops_the_manual_and_names_its_line(tmp_path):
    root = tmp_path / "project"
    ignored = shutil.ignore_patterns(".*", "_*", "node_modules", "bundles", "cases", "web")
    shutil.copytree(ROOT, root, ignore=ignored)
    project(root, {"docs/new.md": "# New\n\nSee [this](api.md#no-such-heading).\n"})
    with pytest.raises(fairviz.InputError) as refusal:
        write_manual(tmp_path / "manual", root)
    assert re.search(r"^new\.md:3: .*no-such-heading", str(refusal.value), re.MULTILINE)
    assert re.search(r"^new\.md: .*isn't included in any toctree", str(refusal.value), re.MULTILINE)
    assert not (tmp_path / "manual").exists()


def test_each_public_name_has_one_topic():
    assert sorted(" ".join(TOPICS.values()).split()) == sorted(fairviz.__all__)


def test_an_allocators_public_members_are_those_of_the_api_page():
    assert set(public_members(fairviz.Allocator)) == {
        *("title", "guarantees", "deterministic", "chosen_settings", "start", "choose", "state"),
        *("override", "foresight", "refusal", "explain", "foretell", "explain_override"),
        "reworded",
    }


def test_links_are_redirected_and_code_is_left_alone(tmp_path):
    code = "`[a](b)`\n```\nrows[0](x)\n```\n[c](https://example.org/docs/a.md) [d](#e)"
    pages = {
        "docs/a.md": f"[a](../README.md#top) [b](../LICENSE) [c](../CONTRIBUTING.md) {code}",
        "CONTRIBUTING.md": "[`a`](docs/a.md#b)",
        "LICENSE": "Free",
    }
    copy_pages(project(tmp_path, pages), out := tmp_path / "out")
    assert [(out / name).read_text() for name in ("a.md", "contributing.md", "files/LICENSE")] == [
        f"[a](index.md#top) [b](files/LICENSE) [c](contributing.md) {code}",
        "[`a`](a.md#b)",
        "Free",
    ]


def test_a_link_to_nothing_is_refused(tmp_path):
    with pytest.raises(fairviz.InputError, match=r"a\.md links to gone\.png"):
        copy_pages(project(tmp_path, {"docs/a.md": "![](gone.png)"}), tmp_path / "out")


@pytest.mark.slow
def test_an_anchor_of_github_is_an_anchor_of_the_manual(page):
    for source, name in page_names(ROOT).items():
        prose = re.sub(r"```.*?```", "", source.read_text(encoding="utf-8"), flags=re.DOTALL)
        headings = re.findall(r"^#+ (.*)", prose, re.MULTILINE)
        anchors = {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}
        built = {each["id"] for each in page(name.replace(".md", ".html")).select("[id]")}
        assert anchors - built == set(), name


def test_a_wrong_address_is_refused_before_anything_is_written(tmp_path):
    with pytest.raises(SystemExit, match=r"make site: --dashboard .*ftp://"):
        make_site.main(["--to", str(tmp_path / "out"), "--dashboard", "ftp://example.org"])
    assert not (tmp_path / "out").exists()


def test_somebody_elses_folder_is_not_replaced(tmp_path):
    (notes := tmp_path / "notes.txt").write_text("Mine")
    with pytest.raises(fairviz.InputError, match="is not a manual of ours"):
        write_manual(tmp_path)
    assert notes.read_text() == "Mine"
