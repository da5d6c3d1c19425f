import json
from fractions import Fraction

import pytest

import fairviz
from fairviz.lessons.loading import parse_lesson
from fairviz.lessons.marking import is_right, verdict
from fairviz.lessons.typed_numbers import number_typed
from tests.support import CASES

FORMS = json.loads((CASES / "typed-numbers.json").read_text(encoding="utf-8"))


def screen(keys):
    text = f"version = 3\n[[screens]]\nstream = 'tight'\nquestion = 'Well?'\n{keys}"
    return parse_lesson(text, "mine").screens[0]


@pytest.mark.parametrize("number", FORMS)
def test_every_form_of_a_number_is_read_exactly(number):
    assert {number_typed(each) for each in FORMS[number]} == {Fraction(number) if number else None}


def test_a_rounded_number_is_wrong_and_a_word_is_no_answer():
    asked = screen("respond = 'number'\nright = '1/3'\nwrong = ['1']")
    marks = [is_right(asked, each) for each in ("2/6", "0.333", "1", "third")]
    assert marks == [True, False, False, None]
    assert verdict(asked, "0.333") == "You said 0.333; the answer is 1/3."


def test_either_of_two_best_blocks_may_be_lifted():
    asked = screen("respond = 'block'\nstep = 7\nfocus = 'Cleo'\nanswer = 'best_good Cleo Ada 7'")
    run = asked.moment.run()
    adas = [
        good.name for good, to in zip(run.stream.goods, run.recipients, strict=True) if to == "Ada"
    ]
    assert [each for each in asked.options if is_right(asked, each)] == adas
    assert len(asked.options) > len(adas) > 1


def test_a_question_with_buttons_takes_only_its_options():
    assert is_right(screen("right = '1/3'\nwrong = ['1']"), "2/6") is None


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("respond = 'number'\nanswer = 'recipient 1'", "needs an answer that is a number"),
        ("respond = 'pile'\nanswer = 'recipient 1'", "needs pending = true, and the stage"),
        ("respond = 'block'\nanswer = 'recipient 1'\nstep = 3", "needs an answer that is a good"),
        (
            "respond = 'split'\nstep = 7\nright = '4'\nwrong = ['1']",
            "is the share of the goods",
        ),
        ("answer = 'recipient 1'\naside_of = 'nowhere'", "no earlier screen of the main path"),
    ],
)
def test_a_question_that_cannot_be_answered_that_way_is_refused(keys, message):
    with pytest.raises(fairviz.InputError, match=f"screen 1: .*{message}"):
        screen(keys)
