"""Links to a lesson's screen, and lesson files, that people already have keep working."""

import shutil

import pytest

import fairviz
from fairviz.lessons.loading import FOLDER, LESSONS_VARIABLE, lesson_files, load_lesson
from tests.support import CASES

# The name and title of screens 1, 2, ... in released links. A title may be reworded here;
# the order and the names may not change.
RELEASED = {
    "1-fairness": [
        ("one-at-a-time", "One good at a time"),
        ("envy", "Envy"),
        ("ef1", "Envy-free up to one good"),
        ("maximin-share", "The maximin share"),
        ("mms-ratio", "The MMS ratio"),
    ],
    "2-hard": [
        ("greedy", "Give it to whoever values it most"),
        ("take-turns", "Take turns"),
        ("anyone-better", "Could anyone do better?"),
        ("play-ef1", "Your turn: beat one half"),
        ("more-agents", "More agents, less to promise"),
        ("play-mms", "Your turn: beat one fifth"),
    ],
    "3-deferred-priority": [
        ("phase-zero", "Phase 0: one good each"),
        ("counter-h", "H: patience for high goods"),
        ("counter-l", "L: the queue for low goods"),
        ("staircase", "The staircase"),
        ("worst-case", "The worst case"),
        ("gets-better", "It gets better"),
    ],
    "4-foresight": [
        ("next-good", "Seeing the next good"),
        ("blocks", "The sixteen blocks"),
        ("contested", "Taking turns at the contested ones"),
        ("guarantees", "What it guarantees"),
    ],
    "5-priority-matching": [
        ("rounds", "Rounds"),
        ("order", "The line"),
        ("weights", "Weights and the matching"),
        ("guarantees", "What it guarantees"),
        ("beyond-foresight", "What no foresight can fix"),
        ("play-foresight", "Your turn: beat one third"),
    ],
    "6-beyond": [
        ("rounding", "Rounding to high and low"),
        ("high-and-low", "The algorithm sees only high and low"),
        ("price", "The price of rounding"),
        ("where-theorems-stop", "Where the theorems stop"),
    ],
}
NEW_SCREEN = '[[screens]]\ntitle = "New"\n\n'


def written(folder, text):
    (path := folder / "mine.toml").write_text(text, encoding="utf-8")
    return load_lesson(path)


def assert_released_links_hold(lesson, screens):
    for number, (name, title) in enumerate(screens, 1):
        assert lesson.index_of(str(number)) == lesson.index_of(name)
        assert lesson.screens[lesson.index_of(name)].entry.title == title


@pytest.mark.parametrize("name", RELEASED)
def test_released_links_lead_to_the_same_subject(name):
    assert_released_links_hold(load_lesson(lesson_files()[name]), RELEASED[name])


@pytest.mark.parametrize("name", RELEASED)
def test_they_still_do_when_screens_are_added_and_moved(name, tmp_path):
    head, *tables = lesson_files()[name].read_text(encoding="utf-8").split("[[screens]]")
    backwards = "".join(f"[[screens]]{table}\n" for table in reversed(tables))
    lesson = written(tmp_path, head + NEW_SCREEN + backwards)
    assert_released_links_hold(lesson, RELEASED[name])
    assert lesson.screens[lesson.index_of("")].entry.title == "New"
    assert [lesson.index_of(each.name) for each in lesson.screens] == list(range(len(tables) + 1))


def test_links_to_lesson_7_lead_to_the_screen_that_took_over():
    names = "open-questions behind forced why-close stalling play-close safe-table map"
    merged = {"behind": "forced", "why-close": "forced", "still-open": "open-questions"}
    lesson = load_lesson(lesson_files()["7-open"])
    for number, name in enumerate([*names.split(), "other-settings", "still-open"], 1):
        assert lesson.index_of(str(number)) == lesson.index_of(name)
        assert lesson.screens[lesson.index_of(name)].name == merged.get(name, name)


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
