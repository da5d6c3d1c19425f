import re
from itertools import product

import pytest

import fairviz
from fairviz.lessons.families import FAMILIES
from fairviz.lessons.loading import FOLDER, lesson_files, load_lesson, parse_lesson
from fairviz.lessons.pictures.catalogue import PICTURES, frames
from fairviz.player.assets import VIEWS
from tests.support import ROOT

# The prose around each answer was written for it. If one changes, read that screen again.
ANSWERS = {
    "1-fairness": ["Bo", "Ada", "oil", "1/2", "7", "4", "5/6"],
    "2-hard": ["Ada", "9", "3", "1/5"],
    "3-deferred-priority": ["Cleo", "Bo", "Ada", "14", "Bo", "Cleo", "5", "10", "1/3"],
    "4-foresight": ["Ada", "Ada", "eggs"],
    "5-priority-matching": ["Cleo", "Cleo", "Bo", "Ada", "eggs", "1/4"],
    "6-beyond": ["Bo", "Yes", "1/15", "0"],
    "7-open": [],
}


@pytest.mark.parametrize("name", lesson_files())
def test_the_answers_are_those_that_the_prose_explains(name):
    screens = load_lesson(lesson_files()[name]).screens
    asked = [screen for screen in screens if screen.question]
    assert [screen.answer for screen in asked] == ANSWERS[name]
    assert all(screen.answer in screen.options and len(screen.options) > 1 for screen in asked)
    for screen in screens:
        for each in (screen, *screen.variants.values()):
            assert "{" not in each.text + each.question + each.reveal


def test_the_counterexamples():
    text = " ".join(
        " ".join(each.text.split()) for each in load_lesson(FOLDER / "departures.toml").screens
    )
    for claim in ("give good 3 to", "1/9 of EF1", "guarantees 1/3", "Bo has 1/20", "Cleo has 2/21"):
        assert claim in text


def test_lessons_can_name_just_the_players_panels():
    source = (ROOT / "web/player/panels.ts").read_text()
    panels = re.findall(r"^  (\w+): (?:\{\s+name:|stageWith)", source, re.MULTILINE)
    assert sorted(panels) == sorted(VIEWS)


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


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version = true", "version should be a whole number, such as 2"),
        ("version = 0", "version should be a whole number, such as 2"),
        ("title = 'Mine'", "screens is missing; it should be one or more [[screens]] tables"),
        ("screens = []", "screens should be one or more [[screens]] tables"),
        ("screens = [{}, 1]", "screen 2: it should be a table"),
        ("screens = [{step = 1.0}]", "screen 1: step should be a whole number"),
        ("screens = [{step = true}]", "screen 1: step should be a whole number"),
        ("screens = [{title = 2026-01-01}]", "screen 1: title should be text"),
        ("screens = [{pending = 1}]", "screen 1: pending should be true or false"),
        ("screens = [{wrong = [1]}]", "screen 1: wrong should be a list of texts"),
        ("screens = [{panels = 'stream'}]", "screen 1: panels should be a list of texts"),
        ("screens = [{activity = 'maps'}]", 'screen 1: there is no activity "maps"; choose from'),
        ('screens = [{name = "a\\n"}]', "screen 1: name should be made of letters, digits and"),
        ("screens = [{first_variant = 'a'}]", 'screen 1: there is no key "first_variant"'),
        ("version = 2\ngoods = 'tea'", 'goods should be a list of names, or "food"'),
        ("screens = [{}]\nstreams = 1", "streams should be tables, each headed [streams.NAME]"),
        ("screens = [{}]\nstreams.s.high = 3", 'stream "s": pattern is missing; it should be text'),
        ("screens = [{}]\nstreams.s.values = [1]", 'stream "s": values should be like {Ada = ['),
        ("screens = [{}]\nstreams.s.agents = ['Ada']", 'stream "s": agents should be like [{name'),
        (
            "version = 2\nscreens = [{variants = [{label = 'a'}, {}]}]",
            "screen 1: variant 2: label is missing; it should be text of 1 to 60 characters",
        ),
    ],
)
def test_a_wrong_type_is_named_in_plain_words(text, message):
    with pytest.raises(fairviz.InputError, match=f"^{re.escape(message)}"):
        parse_lesson(text, "mine")


def test_a_loosely_written_file_opens():
    text = """
        title = 2026
        goods = 3
        author = "Made up"
        streams.rated = {values = {Ada = "72", Bo = ["1/2", 0.5]}, pattern = 1}
        streams.named = {pattern = "H", agents = [{name = 7}], high = "unused", note = ""}
        [[screens]]
        stream = "rated"
        text = "{good Ada 1} {good Bo 2}"
        activity = ""
        reveal_step = 99999999999999999999
        [[screens]]
        stream = "named"
        text = "{name 1} {high 7}"
    """
    lesson = parse_lesson(text, "mine")
    assert (lesson.title, [each.text for each in lesson.screens]) == ("2026", ["7 0.5", "7 5"])


TIGHT = "stream = 'tight'\n"
SHOWN = "panels = ['picture']\npicture = "


@pytest.mark.parametrize(
    ("screen", "message"),
    [
        (TIGHT + "settings = {jump = 'far'}", "jump is a whole number"),
        (TIGHT + "settings = {speed = [1]}", "speed"),
        ("point = ['1']", "need a stream"),
        (TIGHT + "point = ['8: beyond']", "points outside goods 1 to 7"),
        (TIGHT + "point = ['Zed 1']", 'no agent "Zed"'),
        (TIGHT + "point = ['here']", "should be like"),
        (TIGHT + "hide = ['all']", 'no part to hide called "all"'),
        (TIGHT + "picture = 'envy'", "go together"),
        (TIGHT + SHOWN + "'pie'", 'no picture "pie"'),
        (TIGHT + SHOWN + "'forced'", "the picture forced: it needs exactly two agents"),
        (TIGHT + SHOWN + "'weights'", "about priority-matching"),
        ("stream = 'crowd'\n" + SHOWN + "'wealth'", "limited to 8 agents"),
        ("stream = 'rated'\nsizes = [3, 4]", "agents should be one of the sizes"),
        ("stream = 'rated'\nsizes = [2, 99]", "from 2 to 6"),
        ("stream = 'rated'\nsizes = [2, 3]\nstep = '4n'", 'variant "2": there is no step 8'),
        ("stream = 'rated'\nsizes = [2, 3]\nstep = 'n*n'", "or like 3n-2"),
        ("variants = [{label = 'a'}, {label = 'a'}]", "variant 2: it needs a label of its own"),
        ("variants = [{label = 'a'}, {title = 'b'}]", 'variant 2: there is no key "title"'),
        ("variants = [{label = 'a'}]", "from 2 to 6 variants"),
        ("activity = 'blocks'\nsizes = [2]", "cannot go together"),
    ],
)
def test_a_mistake_in_a_picture_or_a_variant_is_placed(screen, message):
    with pytest.raises(fairviz.InputError, match=f"screen 1: .*{message}"):
        parse_lesson(f"version = 2\n[[screens]]\n{screen}", "mine")


@pytest.mark.parametrize("picture", PICTURES)
def test_any_picture_of_any_run_is_drawn_or_refused(picture):
    outcomes = set()
    streams = [fairviz.example(name) for name in fairviz.examples()]
    streams += [family(n)[0] for family in FAMILIES.values() for n in (2, 3)]
    streams += [fairviz.Stream.from_pattern("H L", high=0, low=0)]
    for stream, name in product(streams, ["deferred-priority", "priority-matching"]):
        result = fairviz.run(stream, name)
        for agent in {0, len(stream.agents) - 1}:
            try:
                outcomes.add(len(frames(picture, result, agent)) - len(stream.goods))
            except fairviz.InputError as error:
                outcomes.add(str(error).partition(":")[0])
    assert outcomes == {1, f"the picture {picture}"}


def test_a_lesson_names_its_goods_from_version_2_on():
    text = "goods = ['tea']\n[[screens]]\nstream = 'tight'\ntext = '{item 1} {item 2}'"
    assert parse_lesson(f"version = 2\n{text}", "mine").screens[0].text == "tea g2"
    assert parse_lesson(text, "mine").screens[0].text == "g1 g2"
