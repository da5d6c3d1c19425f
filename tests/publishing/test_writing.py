"""`fairviz site` replaces only what it wrote, and says what is wrong with its input."""

import json

import pytest

from fairviz.publishing import writing
from fairviz.publishing.writing import RECORD


@pytest.fixture
def pages(monkeypatch):
    """Stands in for the site's files, which take seconds to make."""
    files = {"index.html": b"home", "learn/week-1.html": b"answers"}
    monkeypatch.setattr(writing, "site_files", lambda *_: files)
    return files


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != RECORD)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_writing_again_removes_a_withdrawn_lesson_and_nothing_else(cli, pages, tmp_path):
    (tmp_path / "CNAME").write_bytes(b"mine")
    assert "Wrote 2 pages" in cli("site", "--to", tmp_path).out
    assert json.loads((tmp_path / RECORD).read_text())["version"] == 1
    del pages["learn/week-1.html"]
    pages["index.html"] = b"new"
    assert cli("site", "--to", tmp_path).status == 0
    assert contents(tmp_path) == {"CNAME": b"mine", "index.html": b"new"}


def test_somebody_elses_page_is_not_replaced(cli, pages, tmp_path):
    (tmp_path / "index.html").write_bytes(b"mine")
    assert "index.html" in cli("site", "--to", tmp_path).err
    assert contents(tmp_path) == {"index.html": b"mine"}


def test_a_record_removes_nothing_outside_the_folder(cli, pages, tmp_path):
    (folder := tmp_path / "public").mkdir()
    (notes := tmp_path / "notes.txt").write_text("mine")
    record = {"format": "fairviz-site", "version": 1, "files": ["../notes.txt", str(notes), ""]}
    (folder / RECORD).write_text(json.dumps(record, indent=1), "utf-8-sig", newline="\r\n")
    assert cli("site", "--to", folder).status == 0
    assert notes.read_text() == "mine"


@pytest.mark.parametrize(
    ("record", "says"),
    [
        (b'{"format": "fairviz-si', "is damaged"),
        (b"\xff\xfe{\x00", "is damaged"),
        (b'{"format": "other", "version": 1}', "is damaged"),
        (b'{"format": "fairviz-site", "version": 1, "files": ["a\\u0000"]}', "is damaged"),
        (b'{"format": "fairviz-site", "version": 2}', "a later fairviz"),
    ],
)
def test_a_record_that_cannot_be_trusted_stops_the_writing(cli, pages, tmp_path, record, says):
    (tmp_path / RECORD).write_bytes(record)
    assert says in cli("site", "--to", tmp_path).err
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("flags", "says"),
    [
        (["--dashboard", "javascript:alert(1)"], "--dashboard"),
        (["--url", "example.edu"], "--url"),
        (["--lessons", "missing"], "is not a folder"),
        (["--lessons", "empty"], "has no lesson"),
        (["--lessons", "faulty"], 'lesson week.toml: screen 1: there is no key "txet"'),
        (["--to", "faulty/week.toml"], "is a file"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(cli, tmp_path, monkeypatch, flags, says):
    monkeypatch.chdir(tmp_path)
    for name in ("empty", "faulty"):
        (tmp_path / name).mkdir()
    (tmp_path / "faulty/week.toml").write_text("version = 3\n[[screens]]\ntxet = 'a'")
    result = cli("site", "--to", "public", *flags)
    assert (result.status, says in result.err) == (2, True), result.err
    assert not (tmp_path / "public").exists()


def test_what_a_lesson_loses_is_named_and_the_course_loses_nothing(cli, pages, tmp_path):
    texts = [
        "It costs $5, or $7 with `$x$`. [a](https://a.example)",
        "![b](b.png) $a^2$ [c](c.pdf)",
    ]
    screens = "".join(f"[[screens]]\ntext = '{text}'\n" for text in texts)
    (tmp_path / "week.toml").write_text(f"version = 3\n{screens}")
    flags = ["--lessons", tmp_path, "--url", "https://a.example"]
    assert cli("site", "--to", tmp_path / "public", *flags).err.splitlines() == [
        f"fairviz: lesson week.toml: screen 2: {thing} shows only as text"
        for thing in ("a formula", "a link without a whole address", "a picture")
    ]
