"""The manual's examples run, and its links and lists are current."""

import doctest
import re
import shlex

import pytest

import fairviz
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.fairness.measures import MEASURES
from fairviz.lessons.facts import Facts
from fairviz.lessons.families import FAMILIES
from fairviz.lessons.loading import load_lesson
from fairviz.lessons.pictures.catalogue import ON_THE_STAGE, PICTURES
from tests.support import ROOT, load

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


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
    samples = blocks("formats.md", "json") + blocks("importing.md", "csv")
    assert [load(sample)[0].names for sample in samples] == [("Ada", "Bo")] * 3


def test_the_lesson(tmp_path):
    (path := tmp_path / "lesson.toml").write_text(blocks("lessons.md", "toml")[0])
    (screen,) = load_lesson(path).screens
    assert (screen.text, screen.answer) == ("Bo holds 1, and could be sure of 9.", "1/9")


def named_in(page):
    """The name that each code span starts with, and each `fairviz.name` in the examples."""
    prose = re.sub(r"```.*?```", "", page, flags=re.DOTALL)
    spans = re.findall(r"`([^`]+)`", prose)
    heads = {match[1] for span in spans if (match := re.match(r"([\w-]+)(?:$|[ (])", span))}
    return heads | set(re.findall(r"\bfairviz\.(\w+)", page))


def section(name, heading):
    return manual(name).partition(f"\n## {heading}\n")[2].partition("\n## ")[0]


def facts_table():
    """Only this table counts: `high` and `agents` are also keys of a lesson file."""
    return manual("lessons.md").partition("| About | Facts |")[2].partition("\n\n")[0]


LISTS = {
    "api": (lambda: manual("api.md"), fairviz.__all__),
    "algorithms": (lambda: section("algorithms.md", "Algorithms"), fairviz.algorithms()),
    "measures": (lambda: section("algorithms.md", "Measures"), list(MEASURES)),
    "guarantees": (lambda: section("algorithms.md", "Guarantees"), list(GUARANTEES)),
    "pictures": (
        lambda: section("lessons.md", "Showing why"),
        [*ON_THE_STAGE, *PICTURES, *FAMILIES],
    ),
    "facts": (facts_table, [name for name in vars(Facts) if not name.startswith("_")]),
}


@pytest.mark.parametrize("kind", LISTS)
def test_everything_public_is_documented(kind):
    text, names = LISTS[kind]
    assert set(names) - named_in(text()) == set()


@pytest.mark.parametrize(
    ("kind", "name", "entry"),
    [
        ("facts", "good", "`good A T`"),
        ("facts", "worst", "`worst M [ALGORITHM]`"),
        ("guarantees", "goods", "`goods`"),
        ("api", "link", "fairviz.link"),
    ],
)
def test_a_name_is_missed_even_if_other_words_contain_it(kind, name, entry):
    text = LISTS[kind][0]()
    without = text.replace(entry, "")
    assert name in without
    assert named_in(text) - named_in(without) == {name}


def test_the_make_commands_exist():
    targets = re.findall(r"^(\w+):", (ROOT / "Makefile").read_text(), re.MULTILINE)
    for page in [*PAGES, ROOT / ".ci/run", ROOT / ".github/workflows/checks.yml"]:
        text = page.read_text(encoding="utf-8")
        called = re.findall(r"(?:^ *|`|run: )make ([a-z]+)", text, re.MULTILINE)
        assert set(called) <= set(targets), page.name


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
