import re

import pytest

import fairviz
from fairviz.lessons.loading import FOLDER, lesson_files, load_lesson
from fairviz.player.assets import PLAYER, VIEWS

# The prose around each answer was written for it. If one changes, read that screen again.
ANSWERS = {
    "1-fairness": ["Yes", "3/4", "6", "5/6"],
    "2-hard": ["Ada", "1/9", "1/2", "1/5"],
    "3-deferred-priority": ["Cleo", "Bo", "Ada", "Bo", "1/5", "10"],
    "4-foresight": ["Ada", "Ada", "1"],
    "5-priority-matching": ["Yes", "Bo", "Cleo", "1", "1/4"],
    "6-beyond": ["Yes", "Bo", "1/15", "0"],
}


@pytest.mark.parametrize("name", lesson_files())
def test_the_answers_are_those_that_the_prose_explains(name):
    screens = load_lesson(lesson_files()[name]).screens
    asked = [screen for screen in screens if screen.question]
    assert [screen.answer for screen in asked] == ANSWERS[name]
    assert all(screen.answer in screen.options and len(screen.options) > 1 for screen in asked)
    assert not any("{" in screen.text + screen.question + screen.reveal for screen in screens)


def test_the_counterexamples():
    text = " ".join(
        " ".join(each.text.split()) for each in load_lesson(FOLDER / "departures.toml").screens
    )
    for claim in ("give good 3 to", "1/9 of EF1", "guarantees 1/3", "Bo has 1/20", "Cleo has 2/21"):
        assert claim in text


def test_lessons_can_name_just_the_players_panels():
    assert (
        tuple(
            re.findall(r"^  (\w+): \{\s+name:", (PLAYER / "js/panels.js").read_text(), re.MULTILINE)
        )
        == VIEWS
    )


@pytest.mark.parametrize(
    ("screen", "message"),
    [
        ("text = ", "not readable as TOML"),
        ("colour = 'red'", 'screen 1: there is no key "colour"'),
        ("panels = ['pie']", 'no panel "pie"'),
        ("question = 'Who?'", "go together"),
        ("text = '{agents}'", "needs a stream"),
        ("stream = 'tight'\ntext = '{value Zed 1}'", 'no agent "Zed"'),
        ("stream = 'tight'\ntext = '{value Ada 99}'", "no step 99"),
        ("stream = 'tight'\ntext = '{value Ada}'", "do not fit"),
        ("stream = 'tight'\ntext = '{__class__}'", "no such fact"),
        ("stream = 'tight'\nquestion = 'How many?'\nanswer = 'goods'", "wrong answers"),
    ],
)
def test_a_teachers_mistake_is_placed(tmp_path, screen, message):
    (path := tmp_path / "mine.toml").write_text(f"[[screens]]\n{screen}")
    with pytest.raises(fairviz.InputError, match=f"lesson mine.toml: .*{message}"):
        load_lesson(path)
