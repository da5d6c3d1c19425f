"""The stage and Explore's first view, as a stranger meets them."""

import re
from fractions import Fraction

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.visitor import address_of

PHONE, PROJECTOR = (390, 844), (1280, 720)
STEP_13 = address_of(fairviz.example(), step=13)
# A drop-down menu counts once, and the link that skips to the content is not in view.
CONTROLS = """() => [...document.querySelectorAll("a[href], button, input, select, summary")]
  .filter((e) => e.checkVisibility() && !e.matches(".stSelectbox button, [href='#stMain']"))
  .length"""
PILES = """(all) => all.map((e) => [e.dataset.worth, e.getBoundingClientRect().height])"""
# Presses a key twice, and tells at once each step and whether blocks are moving.
TWO_PRESSES = """() => {
  const press = () => new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true });
  performance.now = () => 1e9; // However quick the test is, the first press follows a pause.
  return [1, 2].map(() => {
    document.body.dispatchEvent(press());
    const moving = document.querySelector(".fv-stage").getAnimations({ subtree: true });
    return [document.querySelector(".fv-player").dataset.step, moving.length > 0];
  });
}"""


def stage(user):
    return user.page.get_by_test_id("fairviz-stage")


def face(user, agent):
    return user.page.locator(f'[data-testid=fairviz-face][data-agent="{agent}"]')


def test_a_face_changes_the_eyes_and_the_piles_are_as_tall_as_they_are_worth(visit):
    user, run = visit(STEP_13), fairviz.run(fairviz.example())
    expect(stage(user)).to_have_attribute("data-eyes", "4")
    expect(stage(user)).to_contain_text("Dev is treated worst.")
    for eyes in range(4):
        face(user, eyes + 1).click()
        expect(stage(user)).to_have_attribute("data-eyes", str(eyes + 1))
        worths = run.measures.worth_of_bundles(13)[eyes].tolist()
        piles = user.page.get_by_test_id("fairviz-pile").evaluate_all(PILES)
        assert [Fraction(worth) for worth, _ in piles] == worths
        unit = piles[0][1] / worths[0]
        assert unit > 4
        assert [height for _, height in piles] == pytest.approx([unit * w for w in worths], abs=0.5)


def test_each_measure_is_done_to_the_same_blocks(visit):
    user = visit(STEP_13)
    blocks, lifted = user.page.locator("[data-block]"), user.page.locator(".fv-block-lifted")
    expect(blocks).to_have_count(13)
    before = sorted(blocks.evaluate_all("all => all.map((e) => e.dataset.block)"))
    user.click("Show the split")
    user.sees("Dev's best split")
    assert sorted(blocks.evaluate_all("all => all.map((e) => e.dataset.block)")) == before
    face_of_dev = face(user, 4)
    user.click("Show the piles")
    face_of_dev.click()
    for measure, count in (("ef", 0), ("ef1", 2), ("ef2", 4)):
        user.measure(measure)
        expect(lifted).to_have_count(count)
        expect(blocks).to_have_count(13)
    user.measure("prop")
    user.sees("Poured even, every pile would be worth 5.25.")


@pytest.mark.parametrize(
    ("old", "heading"),
    [
        ("&panel=share&focus=1", "Bo's best split"),
        ("&panel=bundles", "As Dev sees it"),
        ("&present=1&presented=stream_share_bundles", "Dev's best split"),
    ],
)
def test_links_to_the_panels_that_it_replaced_open_it(visit, old, heading):
    user = visit(STEP_13 + old)
    user.sees(heading)
    expect(stage(user)).to_have_count(1)


@pytest.mark.parametrize(("motion", "moves"), [("no-preference", True), ("reduce", False)])
def test_a_good_is_seen_to_land_but_holds_nothing_up(visit, motion, moves):
    user = visit(STEP_13, reduced_motion=motion)
    user.settle(with_charts=True)
    assert user.page.evaluate(TWO_PRESSES) == [["14", moves], ["15", False]]


def test_of_fifty_agents_it_shows_the_one_who_looks_and_those_envied_most(visit):
    stream = fairviz.generate(agents=50, goods=300, seed=4)
    user = visit(address_of(stream, step=300))
    user.page.get_by_label("Whose eyes").select_option(index=37)
    expect(face(user, 37)).to_have_attribute("aria-pressed", "true")
    piles = user.page.get_by_test_id("fairviz-pile")
    others = piles.and_(user.page.locator(':not([data-agent="37"])')).evaluate_all(PILES)
    worths = fairviz.run(stream).measures.worth_of_bundles(300)[36].tolist()
    tallest = sorted(worths[:36] + worths[37:])[-len(others) :]
    assert len(others) >= 5
    assert sorted(int(worth) for worth, _ in others) == tallest


def test_the_front_door_explains_itself_and_offers_two_ways_in(visit):
    user = visit(size=PROJECTOR)
    user.settle()
    assert user.page.evaluate(CONTROLS) <= 28
    terms = r"\b(agent|MMS|maximin|EF1|envy|counter|guarantee|ratio|phase|H|L)s?\b"
    assert not re.search(terms, user.player.inner_text(), re.IGNORECASE)
    user.click("Try it yourself")
    expect(user.button("Give to Ada")).to_be_visible()
    user.page.go_back()
    user.click("Watch an algorithm")
    expect(user.page.get_by_test_id("fairviz-door")).to_be_hidden()
    user.is_at(2)


@pytest.mark.parametrize("algorithm", ["deferred-priority", "priority-matching"])
@pytest.mark.parametrize("agents", [4, 2, 5, 6])
def test_explore_fits_a_small_projector(visit, agents, algorithm):
    stream = fairviz.generate(agents=agents, goods=40, seed=1)
    user = visit(address_of(stream, algorithm, 13), size=PROJECTOR)
    user.settle(with_charts=True)
    for card in ("stage", "stream", "state", "envy", "ratios"):
        expect(user.page.locator(f".fv-card-{card}")).to_be_in_viewport(ratio=1)
    assert user.page.get_by_test_id("stMain").evaluate("e => e.scrollHeight <= e.clientHeight")
    for each in ("[data-testid=fairviz-face]", "[data-name]"):
        expect(user.page.locator(each)).to_have_count(agents)
    assert user.page.evaluate(CONTROLS) <= 24 + agents


def test_the_guarantees_are_one_line_until_one_breaks(visit):
    run = fairviz.run(fairviz.example(), give=dict.fromkeys(range(1, 3), 0))
    broken_at = min(run.promises.broken.values())
    user = visit("?" + fairviz.link(run, step=broken_at - 1).partition("?")[2])
    line = user.page.get_by_test_id("fairviz-guarantees")
    expect(line).to_contain_text("Guarantees hold")
    expect(user.page.locator(".fv-guarantee")).to_have_count(0)
    user.press("ArrowRight")
    expect(line).to_contain_text("broken")
    expect(user.page.locator(".fv-broken").first).to_be_visible()
    user.click("Close the details")
    expect(user.page.locator(".fv-guarantee")).to_have_count(0)


def test_the_settings_cover_nothing(visit):
    user = visit(STEP_13, size=PROJECTOR)
    user.act("Settings")
    settings = user.page.locator(".st-key-what-if").bounding_box()
    assert settings["y"] + settings["height"] <= user.narration.bounding_box()["y"]


def test_cells_names_and_faces_by_keyboard(visit):
    user = visit(STEP_13)
    face(user, 4).focus()
    user.press("Shift+Tab")
    user.press("Enter")
    expect(stage(user)).to_have_attribute("data-eyes", "3")
    user.press("Tab", 2)
    user.press("ArrowDown")
    user.press("ArrowRight")
    cell = user.page.locator('[data-testid=fairviz-cell][data-agent="2"][data-good="2"]')
    expect(cell).to_have_accessible_name("Good 2 to Bo: low, 1")
    user.press("Enter")
    expect(user.player).to_have_attribute("data-changes", "1")
    expect(cell).to_have_attribute("data-high", "true")
    expect(cell).to_be_focused()
    user.press("ArrowLeft", 2)
    user.press("Enter")
    expect(stage(user)).to_have_attribute("data-eyes", "2")
    user.is_at(13)


def test_on_a_phone_the_stage_is_first_and_the_pages_and_steps_are_in_reach(visit):
    user = visit(STEP_13, size=PHONE)
    user.settle(with_charts=True)
    expect(stage(user)).to_be_in_viewport(ratio=1)
    assert user.page.locator(".fv-card").first.bounding_box()["y"] < 0.25 * PHONE[1]
    assert user.button("Next").bounding_box()["y"] > 0.85 * PHONE[1]
    expect(user.button("Next")).to_be_in_viewport(ratio=1)
    for page in ("Explore", "Build", "Play", "Compare", "Learn"):
        expect(user.page.get_by_role("link", name=page, exact=True)).to_be_in_viewport(ratio=1)
    user.page.get_by_role("link", name="Learn", exact=True).click()
    user.sees("Start lesson 1")
