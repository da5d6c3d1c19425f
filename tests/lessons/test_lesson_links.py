"""Links to a lesson's screen, and lesson files, that people already have keep working."""

import json
import shutil

import pytest

import fairviz
from fairviz.lessons.loading import FOLDER, LESSONS_VARIABLE, lesson_files, load_lesson
from tests.support import CASES

# Each screen's name and number in released links, and whether it asked a question.
RELEASED = json.loads((CASES / "released-lesson-screens.json").read_text(encoding="utf-8"))
MERGED = {
    "food-bank": "first-good",
    "one-at-a-time": "first-good",
    "whoever-misses-out": "count-the-trap",
    "behind": "forced",
    "why-close": "forced",
    "still-open": "open-questions",
}
NEW_SCREEN = '[[screens]]\ntitle = "New"\n\n'


def written(folder, text):
    (path := folder / "mine.toml").write_text(text, encoding="utf-8")
    return load_lesson(path)


def assert_released_links_hold(lesson, screens):
    for name, number, _ in screens:
        assert lesson.index_of(str(number)) == lesson.index_of(name)
        assert lesson.screens[lesson.index_of(name)].name == MERGED.get(name, name)


@pytest.mark.parametrize("name", RELEASED)
def test_released_links_lead_to_the_same_subject(name):
    assert_released_links_hold(load_lesson(lesson_files()[name]), RELEASED[name])


@pytest.mark.parametrize("name", RELEASED)
def test_they_still_do_when_a_screen_is_added(name, tmp_path):
    text = lesson_files()[name].read_text(encoding="utf-8")
    lesson = written(tmp_path, text.replace("[[screens]]", NEW_SCREEN + "[[screens]]", 1))
    assert_released_links_hold(lesson, RELEASED[name])
    assert lesson.screens[lesson.index_of("")].entry.title == "New"


@pytest.mark.parametrize("name", RELEASED)
def test_a_screen_that_was_done_by_seeing_it_is_still_done(name):
    asking = {each.name for each in load_lesson(lesson_files()[name]).path if each.question}
    assert not asking & {screen for screen, _, asked in RELEASED[name] if not asked}


def test_every_built_in_screen_has_a_name():
    for path in [*lesson_files().values(), FOLDER / "departures.toml"]:
        assert all(screen.entry.name for screen in load_lesson(path).screens), path.name


@pytest.mark.parametrize("saved_as", ["mine", "2-hard"])
def test_a_released_lesson_file_opens_as_it_did(saved_as, tmp_path, monkeypatch):
    shutil.copy(CASES / "released-lesson.toml", tmp_path / f"{saved_as}.toml")
    monkeypatch.setenv(LESSONS_VARIABLE, str(tmp_path))
    lesson = load_lesson(lesson_files()[saved_as])
    assert [screen.name for screen in lesson.screens] == list("123456")
    assert [lesson.index_of(number) for number in "123456"] == list(range(6))
    assert [screen.answer for screen in lesson.screens] == ["Ada", "1/9", "1/2", "", "1/5", ""]


@pytest.mark.parametrize(
    "screen", ["0", "2", "-1", "nowhere", "²", "9" * 5000], ids=lambda s: s[:9]
)
def test_a_link_to_no_screen_is_refused(screen, tmp_path):
    with pytest.raises(fairviz.InputError, match="has no screen"):
        written(tmp_path, NEW_SCREEN).index_of(screen)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("name = '12'", "screen 1: name should be made of"),
        ("name = 'two words'", "screen 1: name should be made of"),
        ("name = ''", "screen 1: name should be made of"),
        ("name = 'twice'", 'screen 2: an earlier screen has the name "twice"'),
        ("number = 0", "screen 1: number should be a whole number from 1"),
        ("number = 3", "screen 2: an earlier screen has the number 3"),
    ],
)
def test_a_bad_name_or_number_is_placed(keys, message, tmp_path):
    with pytest.raises(fairviz.InputError, match=message):
        written(tmp_path, f"[[screens]]\n{keys}\n" * 2)


def test_an_editors_hidden_files_are_not_lessons(tmp_path, monkeypatch):
    built_in = set(lesson_files())
    written(tmp_path, NEW_SCREEN)
    (tmp_path / "._mine.toml").write_bytes(b"\0\5\26\7")
    (tmp_path / ".#mine.toml").symlink_to("teacher@laptop.4242")
    monkeypatch.setenv(LESSONS_VARIABLE, str(tmp_path))
    assert set(lesson_files()) - built_in == {"mine"}
