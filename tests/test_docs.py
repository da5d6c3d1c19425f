"""The manual's examples run, and its links and lists are current."""

import doctest
import re
import shlex

import pytest

import fairviz
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.lessons.facts import Facts
from fairviz.lessons.loading import load_lesson
from tests.support import ROOT, load

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def manual(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", manual(name), re.DOTALL)


@pytest.mark.parametrize("page", ["README.md", "docs/api.md"])
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert (result.failed, result.attempted > 0) == (0, True)


def test_commands(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    fairviz.write(fairviz.example("tight"), "stream.csv")
    lines = blocks("api.md", "console")[0].splitlines()
    assert {cli(*shlex.split(line)[2:]).status for line in lines} == {0}


def test_files():
    samples = blocks("formats.md", "json") + blocks("formats.md", "csv")
    assert [load(sample)[0].names for sample in samples] == [("Ada", "Bo")] * 3


def test_the_lesson(tmp_path):
    (path := tmp_path / "lesson.toml").write_text(blocks("teaching.md", "toml")[0])
    (screen,) = load_lesson(path).screens
    assert (screen.text, screen.answer) == ("Bo holds 1, and could be sure of 9.", "1/9")


def test_everything_public_is_documented():
    facts = [name for name in vars(Facts) if not name.startswith("_")]
    lists = {
        "api.md": fairviz.__all__,
        "algorithms.md": [*GUARANTEES, *fairviz.algorithms()],
        "teaching.md": facts,
    }
    assert [
        name for page, names in lists.items() for name in names if name not in manual(page)
    ] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(
        r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
    ):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
