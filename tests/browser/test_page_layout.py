"""What must be in view, on each size of screen, outside the player."""

from itertools import combinations

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz import Agent, Stream
from tests.browser.visitor import address_of

PHONE, LAPTOP, PROJECTOR = (390, 844), (1366, 768), (1024, 768)
ATTACK = "play?v=2&play.view=attack&attack.agents=6&attack.moves=HHHHHH_LLLLLL"
MAP = "play?v=2&play.view=endless"
ENDLESS = MAP + "&endless.playing=1"
IS_ON_TOP = """(e) => {
  const { x, y, width, height } = e.getBoundingClientRect();
  return e.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}"""
BOXES = "(all) => all.map((e) => e.getBoundingClientRect().toJSON())"


def long_named(agents, goods):
    names = [Agent(f"Wilhelmina Montgomery-Wellington, no. {k}!") for k in range(agents)]
    return Stream(names, fairviz.generate(agents=agents, goods=goods).goods)


def overflow(user):
    return user.page.get_by_test_id("stMain").evaluate("e => e.scrollHeight - e.clientHeight")


def type_size(locator):
    return locator.evaluate("e => parseFloat(getComputedStyle(e).fontSize)")


@pytest.mark.parametrize("size", [PHONE, LAPTOP])
def test_the_editor_keeps_names_and_headings_in_view(visit, size):
    user = visit("build" + address_of(long_named(50, 30)), size=size)
    user.page.locator(".fv-editor-scroll").evaluate("e => e.scrollTo(1e4, 1e4)")
    for field in ("name-49", "good-29", *(f"cell-49-{good}" for good in range(25, 30))):
        assert user.page.locator(f"[data-id={field}]").evaluate(IS_ON_TOP), field
    expect(user.page.get_by_test_id("fairviz-outcome")).to_be_in_viewport()


def test_a_phone_unfolds_high_and_low(visit):
    user = visit("build", size=PHONE)
    user.sees("Worst MMS")
    expect(user.page.get_by_label("High value of Bo")).to_be_hidden()
    user.click("High, low and order")
    expect(user.page.get_by_label("High value of Bo")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(
    ("address", "last_move"),
    [
        ("play?v=2&duel.moves=1_0_1", "Give to Bo"),
        ("play?v=2&duel.opponent=theorem-3.2&duel.moves=0_1_2_1_2_0", "Give to Bo"),
        (ENDLESS + "&endless.given=0", "Give to Ada"),
        (ENDLESS + "&endless.first=5&endless.sent=HH", "End the stream"),
        (ATTACK, "End the stream"),
        ("learn?v=2&learn.lesson=2-hard&learn.screen=play-ef1&learn.moves=1_0_1", "Give to Bo"),
    ],
)
@pytest.mark.parametrize("size", [(1280, 720), LAPTOP, PHONE])
def test_a_result_is_in_view_with_its_evidence_and_covers_nothing(visit, address, last_move, size):
    user = visit(address, size=size)
    user.act(last_move)
    stage = user.page.get_by_test_id("fairviz-stage")
    expect(user.result).to_be_in_viewport(ratio=0.99)
    expect(stage).to_be_in_viewport(ratio=0.99)
    for part in (stage, *user.page.locator("[data-shows=stream]").all()):
        part.evaluate("e => e.scrollIntoView({ block: 'center' })")
        assert part.evaluate(IS_ON_TOP)


def test_a_result_moves_none_of_an_attackers_buttons(visit):
    user = visit(ATTACK, size=LAPTOP)
    user.player.wait_for()
    user.settle()
    buttons = user.page.locator(".st-key-game-moves button")
    before = buttons.evaluate_all(BOXES)
    user.act("End the stream")
    user.sees("No ratio fell below 1")
    assert buttons.evaluate_all(BOXES) == before


def test_the_measure_lines_up_with_the_field_beside_it(visit):
    user = visit(ATTACK, size=LAPTOP)
    switch = user.page.get_by_role("radiogroup", name="Measure").get_by_role("radio").first
    field = user.page.get_by_test_id("stTextInputRootElement")
    user.player.wait_for()
    for side in ("y", "height"):
        assert switch.bounding_box()[side] == pytest.approx(field.bounding_box()[side], abs=1)


def test_on_a_phone_the_moves_are_in_reach(visit):
    expect(visit("play", size=PHONE).button("Give to Bo")).to_be_in_viewport(ratio=0.99)
    user = visit(ATTACK, size=PHONE)
    for panel in ("stage", "stream"):
        card = user.page.locator(f"[data-shows={panel}]")
        card.evaluate("e => e.scrollIntoView({ block: 'center' })")
        assert user.button("Send").evaluate(IS_ON_TOP)


@pytest.mark.parametrize(
    ("address", "needed"),
    [
        ("play?v=2&duel.moves=1_0_1_1", ["You kept it fair", "Nobody could have"]),
        (ENDLESS + "&endless.given=0_0", ["you allocate at", "Not refereed", "EF1 breaks"]),
        (ATTACK + "&attack.ended=1", ["You attack Deferred-Priority", "No ratio fell"]),
        ("learn?lesson=3-deferred-priority&screen=5", ["Make Bo's best split."]),
    ],
)
def test_a_game_or_a_lesson_fits_a_projector(visit, address, needed):
    user = visit(address, size=PROJECTOR)
    user.player.wait_for()
    user.act("Present")
    for text in needed:
        expect(user.page.get_by_text(text).first).to_be_in_viewport(ratio=1)
        assert type_size(user.page.get_by_text(text).first) >= 18
    expect(user.page.get_by_test_id("stHeader")).to_be_hidden()
    expect(user.page.get_by_role("combobox", name="Opponent")).to_be_hidden()
    expect(user.button("Copy link")).to_be_hidden()
    assert overflow(user) <= 1
    user.click("Exit")
    expect(user.button("Copy link")).to_be_visible()


@pytest.mark.parametrize("size", [LAPTOP, PROJECTOR])
def test_the_whole_picture_of_foresight_is_in_view(visit, size):
    user = visit(MAP + "&board.present=1" * (size == PROJECTOR), size=size)
    expect(user.page.get_by_test_id("fairviz-foresight")).to_be_in_viewport(ratio=1)


@pytest.mark.tour
def test_long_names_do_not_overprint_a_legend(visit):
    user = visit("compare" + address_of(long_named(5, 12)), size=PROJECTOR)
    chart = user.page.locator(".fv-page-figure").first
    chart.scroll_into_view_if_needed()
    expect(chart.locator("text[class^=legend]")).to_have_count(6)
    user.settle(with_charts=True)
    texts, frame = chart.locator("text[class^=legend], .xtitle"), chart.bounding_box()
    boxes = texts.evaluate_all(BOXES)
    assert max(box["right"] for box in boxes) <= frame["x"] + frame["width"]
    for a, b in combinations(boxes, 2):
        is_beside = a["right"] <= b["left"] or b["right"] <= a["left"]
        assert is_beside or a["bottom"] <= b["top"] or b["bottom"] <= a["top"]
