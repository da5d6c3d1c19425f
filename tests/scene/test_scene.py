"""The scene, and its parameters in links."""

import json
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import partial
from urllib.parse import parse_qsl, urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec import inspect

import fairviz
from fairviz.base.limits import DASHBOARD
from fairviz.scene.drafts import stream_of
from fairviz.scene.links import parameters_in
from fairviz.scene.packing import pack, unpack
from fairviz.scene.parameters import PATHS, parameters_of, scene_of, type_of
from fairviz.scene.scene import DEFAULT, RUN, Scene
from tests.support import CASES, any_streams, rows_of

read = partial(scene_of, unpack=partial(unpack, limits=DASHBOARD))


def values(kind):
    match kind:
        case inspect.VarTupleType():
            return st.lists(values(kind.item_type).filter(lambda each: each != ""), max_size=3).map(
                tuple
            )
        case inspect.LiteralType():
            return st.sampled_from(kind.values)
        case inspect.BoolType():
            return st.booleans()
        case inspect.IntType():
            return st.integers(kind.ge or 0, kind.le or 10**6)
        case inspect.FloatType():
            return st.floats(0.01, kind.le or 500)
        case inspect.StrType(pattern=str()):
            return st.from_regex(kind.pattern, fullmatch=True)
    return st.text("a_%5F&=, é", max_size=8)


CHANGES = st.fixed_dictionaries({}, optional={path: values(type_of(path)) for path in PATHS})


@given(CHANGES, any_streams(most_goods=4))
def test_any_scene_reads_back_from_its_query(changes, stream):
    scene = DEFAULT.changed(changes | {"stream": stream})
    query = urlencode(parameters_of(scene, pack(stream)))
    assert read(dict(parse_qsl(query, keep_blank_values=True))) == scene


@given(
    st.sampled_from(PATHS), st.text(max_size=6) | st.sampled_from(["-1", "1e999", "null", "nan"])
)
def test_any_text_gives_a_scene_or_names_the_parameter(path, text):
    try:
        outcome = read({path: text})
    except fairviz.InputError as error:
        outcome = str(error)
    assert isinstance(outcome, Scene) or outcome.startswith(f"this link's {path} cannot be")


def test_the_names_and_defaults_of_version_2_stay():
    """A link leaves defaults out, so changing one would change what old links open."""
    pinned = json.loads((CASES / "released-link-defaults.json").read_text())
    assert {path: json.loads(json.dumps(DEFAULT.get(path))) for path in pinned} == pinned
    assert sorted(pinned) == sorted(
        path for path in PATHS if not path.startswith(("own.", "upload."))
    )


def test_every_part_is_in_the_link_of_some_page():
    places = [
        DEFAULT.changed({"page": page, f"{page}.view": view})
        for page in ("build", "play", "compare", "learn")
        for view in type_of(f"{page}.view").values
    ]
    parts = {each.name for each in fields(Scene) if is_dataclass(getattr(DEFAULT, each.name))}
    shown = {part for scene in places for part in scene.shown}
    assert parts - shown == {"stream", "watch", "own", "upload"}
    assert RUN in shown


@pytest.mark.parametrize(
    ("page", "query", "expected"),
    [
        ("play", "view=attack", {"play.view": "attack"}),
        ("build", "view=import&embed=true", {"build.view": "import"}),
        ("learn", "lesson=2-hard&screen=3", {"learn.lesson": "2-hard", "learn.screen": "3"}),
        ("explore", "view=anything&utm_source=mail", {}),
        ("build", "v=2&own.record=x&upload.name=y", {}),
    ],
)
def test_what_a_link_may_set(page, query, expected):
    assert parameters_in(dict(parse_qsl(query)), page) == expected | {"page": page}


def test_a_new_setting_starts_a_game_again_and_a_move_does_not():
    game = DEFAULT.changed({"duel.moves": (0, 1), "board.step": 1, "attack.moves": ("HL",)})
    moved = game.changed(game.with_consequences({"duel.tree": True}))
    assert (moved.duel.moves, moved.board.step) == ((0, 1), None)
    resized = game.changed(game.with_consequences({"duel.agents": 4}))
    assert (resized.duel.moves, resized.attack.moves) == ((), ("HL",))


def test_a_stream_saved_in_the_browser_in_version_1_opens():
    stream = stream_of(json.loads((CASES / "released-saved-stream.json").read_text())["draft"])
    assert rows_of(stream) == {"Ada": [5, 2.5], "Bo": [0, Fraction(7, 3)]}


def test_a_link_opens_at_the_last_step_if_its_own_was_removed():
    url = fairviz.link(fairviz.run(fairviz.example("tight")), step=7)
    result, step = fairviz.open_link(url.replace("v=1", "v=2&changes=remove-2"))
    assert (len(result.stream.goods), step) == (6, 6)
