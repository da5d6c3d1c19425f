"""The games against a proof, and their slides."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz.lessons.describing import describe
from fairviz.lessons.loading import parse_lesson
from fairviz.lessons.quota import Quota
from fairviz.lessons.static_screens import static_screen
from fairviz.proofs.certificates import longest_line
from fairviz.search.endless import MOST_SENT, ImpossibleMoves, allocated, attacked
from fairviz.server.caches import prepared

CLOSE = fairviz.prove(["3/2", "7/4"], foresight=1)


def slide(query):
    text = f"version = 2\n[[screens]]\nscene = 'play?v=2&play.view=endless&{query}'"
    screen = parse_lesson(text, "", Quota()).screens[0]
    return describe(screen.scene), static_screen(screen, True, prepared)


@pytest.mark.parametrize(
    ("high", "foresight"), [(["3/2", "7/4"], 1), (["9/8", "15/8"], 4), ([5, "7/3"], 0)]
)
def test_every_line_against_an_adversary_ends_as_its_verdict_says(high, foresight):
    proof, lines, lengths = fairviz.prove(high, foresight=foresight), [()], []
    for line in lines:
        run, fall = allocated(proof, line)
        if not fall:
            assert run.worst("ef1").ratio >= 1
            assert len(run.stream.goods) == len(line) + 1 + foresight
            lines += [(*line, 0), (*line, 1)]
            continue
        lengths.append(fall.t)
        behind = run.stream.names.index(fall.behind)
        assert run.measures.amount("ef1", behind, len(line)) == fall.own / (fall.own + fall.gap)
        assert fall.gap > 0
        with pytest.raises(ImpossibleMoves):
            allocated(proof, (*line, 0))
    assert max(lengths) == longest_line(proof.certificate)


@given(
    st.sampled_from([([5, "3/2"], 1), ([2, 2], 3), ([1, "7/3"], 0)]),
    st.lists(st.tuples(st.booleans(), st.booleans()), max_size=30),
    st.booleans(),
)
def test_no_attack_breaks_a_strategy(point, goods, has_ended):
    run = attacked(fairviz.prove(point[0], foresight=point[1]), goods, has_ended)
    waiting = 0 if has_ended else min(point[1], 1)
    assert len(run.recipients) == max(0, len(goods) - waiting)
    assert run.worst("ef1").ratio >= 1


def test_the_longest_attack_ends_by_itself():
    proof, goods = fairviz.prove([5, 5], foresight=1), [(True, False)] * MOST_SENT
    assert len(attacked(proof, goods, False).recipients) == MOST_SENT
    with pytest.raises(ImpossibleMoves):
        attacked(proof, [*goods, (True, True)], False)


def test_goods_take_names_as_far_as_there_are_any():
    run, _ = allocated(CLOSE, [0], ["bread", "tea"])
    assert [good.name for good in run.stream.goods] == ["bread", "tea", "g3"]


def test_a_slide_of_the_picture_draws_it():
    about, still = slide("endless.agents=3")
    assert about == "What foresight buys, for 3 agents"
    assert still.chart["kind"] == "foresight"
    assert still.chart["data"]["title"] == about
    assert "unrefereed" in still.chart["data"]["note"]


@pytest.mark.parametrize(
    ("query", "side", "step", "grounds"),
    [
        ("endless.given=0_1", "you allocate at ratios 3/2 and", 2, "Proved for any"),
        ("endless.first=5&endless.sent=HH_LL", "you attack at ratios 5 and", 1, "numbers only"),
    ],
)
def test_a_slide_of_a_game_shows_its_moves(query, side, step, grounds):
    about, still = slide(f"endless.playing=1&{query}")
    assert side in about
    assert still.options["step"] == step
    assert grounds in still.note


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("endless.given=2", "cannot be made"),
        ("endless.sent=HH", "cannot be made"),
        ("endless.first=5&endless.given=0", "cannot be made"),
        ("endless.first=5&endless.sent=HHH", "cannot be made"),
        ("endless.second=half", 'Bo\'s ratio: "half" is not a number'),
    ],
)
def test_a_tampered_slide_is_refused_in_words(query, message):
    with pytest.raises(fairviz.InputError, match=message):
        slide(f"endless.playing=1&{query}")
