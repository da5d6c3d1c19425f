"""Checks that a set's name gives the same exercises for good, as a lesson and from the command."""

import json
from html import escape
from pathlib import Path

import pytest

from fairviz.base.errors import InputError
from fairviz.cli.main import main
from fairviz.lessons.loading import lesson_from
from fairviz.lessons.marking import is_right
from fairviz.lessons.static_screens import player_options
from fairviz.lessons.uploads import lesson_at
from fairviz.practice.documents import lesson_document, set_document
from fairviz.practice.sets import KINDS, PracticeSet, set_named
from fairviz.scene.parts import Learn

RELEASED = Path(__file__).parents[1] / "cases" / "released-practice.json"


def essence(name):
    """Writes a line for each screen of a set, with all that must never change."""
    lines = []
    for screen in lesson_at(Learn(lesson=name)).screens[:-1]:
        values = zip(*(good.values for good in screen.moment.stream.goods), strict=True)
        rows = " ".join("".join(map(str, row)) for row in values)
        given = "".join(map(str, screen.moment.run().measures.recipients))
        right = f"{screen.answer} | {len(screen.also_right)}"
        lines.append(f"{screen.name} | {screen.entry.respond} | {rows} | {given} | {right}")
    return lines


def test_released_sets_keep_their_exercises():
    released = json.loads(RELEASED.read_text(encoding="utf-8"))
    assert {name: essence(name) for name in released} == released


def test_a_name_leads_back_to_its_set_whatever_the_order_of_the_kinds():
    practice = PracticeSet(7, 4, ("break", "share", "break"))
    assert (practice.name, set_named(practice.name)) == ("practice-1-7-4-sb", practice)
    assert [each.kind for each in practice.problems()] == ["share", "break"] * 2


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_the_longest_set_of_one_kind_repeats_nothing(kind):
    screens = lesson_at(Learn(lesson=PracticeSet(3, 20, (kind,)).name)).screens[:-1]
    assert len({(each.moment, each.text, each.question) for each in screens}) == 60


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("practice-2-1-10-s", "has version 2"),
        ("practice-1-1-0-s", "from 1 to 20 exercises"),
        ("practice-1-1-99999999999-s", "from 1 to 20 exercises"),
        ("practice-1-99999999999-5-s", "seed should be from 0"),
        ("practice-1-1-5-sz", "no kind of exercise"),
        ("practice-1-1-5-", "no lesson"),
        (f"practice-1-{'9' * 5000}-5-s", "no lesson"),
    ],
    ids=range(7),
)
def test_an_odd_name_is_refused(name, message):
    with pytest.raises(InputError, match=message):
        lesson_at(Learn(lesson=name))


def test_spares_stand_beside_the_path_and_rejoin_it():
    lesson = lesson_at(Learn(lesson="practice-1-1-3-s"))
    screens = {each.name: each for each in lesson.screens}
    assert [each.name for each in lesson.path] == ["1a", "2a", "3a", "results"]
    spares = [lesson.spares_of(screens[name]) for name in ("2a", "2b", "2c")]
    assert spares == [(screens["2b"], screens["2c"]), (screens["2c"],), ()]
    assert lesson.neighbours(screens["2b"]) == (screens["2a"], screens["3a"])
    assert lesson.asides_of(screens["2a"]) == ()


def test_a_stream_to_build_is_not_on_show_and_takes_only_a_whole_grid():
    screen = lesson_at(Learn(lesson="practice-1-1-1-b")).screens[0]
    assert player_options(screen, is_revealed=False)["panels"] == ["answer-cells"]
    for guess in ("", "7", screen.answer[:-3], screen.answer + "0", "**" + screen.answer):
        assert is_right(screen, guess) is None


@pytest.mark.parametrize(
    ("kind", "change", "message"),
    [
        ("envy", {"right": "Ada likes Bo"}, "should be like"),
        ("break", {"also_right": ["Ada 1"]}, "should be like"),
        ("share", {"spare": True}, "a spare needs"),
    ],
)
def test_a_lesson_that_misuses_the_keys_of_practice_is_refused(kind, change, message):
    document = lesson_document(PracticeSet(1, 1, (kind,)))
    document["screens"][0] |= change
    with pytest.raises(InputError, match=f"screen 1.*{message}"):
        lesson_from(document, "", None)


def test_the_command_gives_one_set_in_every_form(capsys, tmp_path):
    command, page, sheet = ["practice", "--seed", "4"], tmp_path / "a.html", tmp_path / "b.html"
    assert main([*command, "--json", "--to", str(page), "--worksheet", str(sheet)]) == 0
    document = json.loads(capsys.readouterr().out)
    assert document == set_document(PracticeSet(4))
    assert main(command) == 0
    printed = " ".join(capsys.readouterr().out.split())
    asked, solved = sheet.read_text(encoding="utf-8").split('class="solutions"')
    for exercise in document["exercises"]:
        solution = exercise["solution"]
        assert escape(json.dumps(solution)) in page.read_text(encoding="utf-8")
        assert escape(solution) in solved
        assert escape(solution) not in asked
        assert exercise["question"][-20:] in printed
    assert "tempting" not in printed
    assert page.stat().st_size < 1_000_000  # It draws no chart, so it leaves Plotly out.


@pytest.mark.parametrize("flags", [["--count", "21"], ["--kind", "luck"], ["--to", "set.pdf"]])
def test_the_command_names_what_is_wrong(flags, capsys):
    assert main(["practice", "--seed", "1", *flags]) == 2
    assert ("20" if flags[0] == "--count" else flags[1]) in capsys.readouterr().err
