"""Lectures as lesson files, uploaded lessons, and the exported page."""

import html
import json
import re
from dataclasses import replace
from pathlib import Path

import msgspec
import pytest

import fairviz
from fairviz.cli.main import main
from fairviz.lessons.exporting import exported
from fairviz.lessons.lectures import Lecture, Slide, is_lecture, lecture_of, lesson_text
from fairviz.lessons.loading import decoded, document_in, lesson_files, load_lesson, parse_lesson
from fairviz.lessons.quota import Quota
from fairviz.lessons.uploads import UPLOADED, lesson_at, packed_lesson
from fairviz.scene.parts import Learn

CASES = Path(__file__).parents[1] / "cases"
FILE = (CASES / "released-lecture.toml").read_text(encoding="utf-8")
STORED = msgspec.json.decode((CASES / "released-saved-lecture.json").read_bytes(), type=Lecture)


def uploaded(screen):
    return parse_lesson(f"version = 2\n[[screens]]\n{screen}", "", Quota())


def screens_in(page):
    return json.loads(html.unescape(re.search(r'data-lesson="([^"]*)"', page)[1]))["screens"]


def test_the_released_lecture_opens_as_it_was_stored():
    game, run = STORED.slides
    whole = replace(STORED, slides=(replace(game, options=("Yes", "No"), right=1), run))
    for text in (FILE, lesson_text(STORED)):
        assert is_lecture(document_in(text))
        assert lecture_of(parse_lesson(text, "", Quota())) == whole


def test_text_alone_panels_and_steps_survive_a_file():
    run = STORED.slides[1]
    slides = (
        Slide("", text="Today", body="Goods\n*arrive*"),
        replace(run, shows=("envy", "ratios"), until=5),
        replace(run, asks="", until=0),
        Slide("compare?v=2&compare.view=many", "Many", shows=("spread-round-robin",)),
    )
    text = lesson_text(Lecture("Week 4", slides))
    lesson = parse_lesson(text, "", Quota())
    assert is_lecture(document_in(text))
    assert lecture_of(lesson).slides == slides
    assert lesson.screens[1].answer == fairviz.run(fairviz.example("tight")).step(6).recipient


def test_plain_text_of_version_2_is_still_a_lesson():
    assert not is_lecture(document_in("version = 2\n[[screens]]\nplain = true\ntext = 'Hello'"))


def test_a_lecture_is_a_lesson_whose_text_stays_text():
    game, run = load_lesson(CASES / "released-lecture.toml").screens
    assert game.text == "Café {agents} *stays* text"
    assert run.answer == fairviz.run(fairviz.example("tight")).step(4).recipient


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_saved_on_windows_opens(encoding):
    text, notes = decoded(FILE.replace("\n", "\r\n").encode(encoding))
    assert (text, bool(notes)) == (FILE, encoding == "cp1252")


@pytest.mark.parametrize("name", lesson_files())
def test_a_lesson_of_the_course_fits_the_quota_of_an_upload(name):
    path = lesson_files()[name]
    place = Learn(lesson=UPLOADED, file=packed_lesson(path.read_text(encoding="utf-8")))
    assert lesson_at(place).screens == load_lesson(path).screens


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version = 4\nslides = 1", "reads versions 1 to 3"),
        ("[[screens]]\nscene = 'play'", "screen 1: scene needs the line version = 2"),
        ("version = 2\n[[screens]]\nscene = 'play'\nuntil = 2", "needs the line version = 3"),
        ("version = 3\n[[screens]]\nuntil = 2", "shows and until need a scene"),
        ("version = 3\n[[screens]]\nscene = 'play'\nshows = ['pie']", 'cannot show "pie"'),
        ("a = " + "[" * 5000, "not readable as TOML"),
        ("[[screens]]\n" * 101, "limit of 100 screens"),
    ],
    ids=["later", "earlier", "step", "no scene", "panel", "deep", "long"],
)
def test_a_file_is_refused_in_words(text, message):
    with pytest.raises(fairviz.InputError, match=message):
        parse_lesson(text, "", Quota())


@pytest.mark.parametrize(
    ("screen", "message"),
    [
        ("scene = 'nowhere'", "a link's page and query"),
        ("scene = '?v=2&algorithm=round-robin&s=eJ'", "cut short"),
        ("scene = 'play'\nstream = 'tight'", "cannot have a stream"),
        ("question = 'Q'\nright = 'c'\noptions = ['a', 'b']", "not one of the options"),
        ("question = 'Q'\nright = 'a'\noptions = ['a', 'a']", "all different"),
        ("activity = 'theorem-3.2'\nagents = 5000", "from 2 to 6"),
        (f"stream = 'tight'\ntext = '{'{perfect mms 1 0}' * 7}'", "6 facts about perfect play"),
    ],
)
def test_a_mistake_names_its_screen(screen, message):
    with pytest.raises(fairviz.InputError, match=f"screen 1: .*{message}"):
        uploaded(screen)


def test_markdown_is_exported_without_pictures_html_or_scripts():
    text = "![a](http://x.invalid/y) <img src=y> [b](javascript:c) **d**"
    (screen,) = screens_in(exported(parse_lesson(f"[[screens]]\ntext = '{text}'", "")))
    shown = ["a", " <img src=y> [b](javascript:c) ", ["strong", {}, ["d"]]]
    assert screen["text"] == [["p", {}, shown]]


@pytest.mark.parametrize(
    ("scene", "part", "note"),
    [
        ("play?attack.moves=HL_LL&play.view=attack", "runs", "moves so far"),
        ("play?duel.opponent=current&duel.moves=0", "runs", "moves so far"),
        ("compare", "chart", ""),
        ("play?play.view=endless", "chart", ""),
        ("compare?compare.view=many", None, "an experiment"),
        ("play?play.view=perfect", None, "perfect play"),
        ("learn?learn.lesson=2-hard", "runs", ""),
        ("play?play.view=worst", None, "a search"),
        ("learn?learn.lesson=gone", None, "needs the fairviz dashboard"),
    ],
)
def test_what_a_scene_becomes_without_python(scene, part, note):
    stage = screens_in(exported(uploaded(f"scene = '{scene}'")))[0]["stage"]
    assert [key for key in ("runs", "table", "chart") if stage[key]] == ([part] if part else [])
    assert note in stage["note"]


@pytest.mark.parametrize("name", lesson_files())
def test_the_command_exports_every_screen(name, tmp_path):
    page = tmp_path / "out.html"
    assert main(["lesson", name, "--to", str(page)]) == 0
    titles = [screen["title"] for screen in screens_in(page.read_text(encoding="utf-8"))]
    assert titles == [screen.entry.title for screen in load_lesson(lesson_files()[name]).screens]
