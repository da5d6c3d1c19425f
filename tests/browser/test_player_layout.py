"""Nothing in the player is cut off, on any size of screen, with few agents or many."""

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz import Agent, Stream
from tests.browser.visitor import address_of

PHONE = (390, 844)
SIZES = [(1024, 768), (1280, 720), (1366, 768), (1920, 1080)]
FAULTS = """(isPresenting) => {
  const faults = [], box = (e) => e.getBoundingClientRect();
  // A block that is still on its way may be anywhere.
  for (const block of document.querySelectorAll("[data-block]"))
    for (const motion of block.getAnimations()) motion.finish();
  const sticksOut = (e, around) => {
    const [a, b] = [box(e), box(around)];
    const overhangs = [b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom];
    return a.width && Math.max(...overhangs) > 2.5;
  };
  for (const card of document.querySelectorAll(".fv-card")) {
    const name = card.ariaLabel, picture = card.querySelector(".fv-canvas > svg");
    if (picture && !picture.querySelector("text")) faults.push(`${name} is blank`);
    for (const e of picture?.querySelectorAll("text, rect, circle") ?? []) {
      if (sticksOut(e, picture.parentElement) || e.getAttribute("width") < 0)
        faults.push(`${name}: ${e.localName} ${e.textContent}`);
    }
    for (const e of card.querySelectorAll("header *, .fv-caption, .fv-legend, .fv-changes")) {
      if (!e.closest(".fv-sheet") && sticksOut(e, card)) faults.push(`${name}: ${e.className}`);
    }
    const plot = card.querySelector(".fv-plot");
    const [low, high] = plot?.layout.yaxis.range ?? [];
    if (plot?.data.some((line) => line.y.some((y) => y < low || y > high)))
      faults.push(`a line leaves ${name}`);
  }
  for (const e of document.querySelectorAll(".fv-caption, .fv-narration, .fv-legend")) {
    if (e.scrollHeight > e.clientHeight + 1) faults.push(`${e.className} is cut`);
  }
  const main = document.querySelector("[data-testid=stMain]");
  if (main.scrollWidth > main.clientWidth) faults.push("it scrolls sideways");
  if (isPresenting && main.scrollHeight > main.clientHeight) faults.push("it scrolls");
  const lowest = Math.max(...[...document.querySelectorAll(".fv-card")].map((e) => box(e).bottom));
  if (isPresenting && lowest > innerHeight) faults.push("a card is below the window");
  return faults;
}"""
ROWS = """() => [...new Set([...document.querySelectorAll("[data-testid=fairviz-cell]")]
  .map((e) => e.dataset.agent - 1))]"""


def crowd(agents):
    stream = fairviz.generate(agents=agents, goods=60, seed=2, high_share=0.25)
    long = Agent("Maximiliana Wolkenstein-Rodenegg", 5, 1)
    return Stream([long, *stream.agents[1:]], stream.goods)


def resize(user, size):
    user.page.set_viewport_size({"width": size[0], "height": size[1]})
    user.settle(with_charts=True)


@pytest.mark.parametrize("algorithm", ["deferred-priority", "priority-matching"])
@pytest.mark.parametrize("agents", [8, 2, 12, 50])
def test_nothing_is_clipped(visit, agents, algorithm):
    stream = crowd(agents)
    user, recipients = (
        visit(address_of(stream, algorithm, 53)),
        fairviz.run(stream, algorithm).recipients,
    )
    user.is_at(53)
    for is_presenting, sizes in ((False, [PHONE, *SIZES[::2]]), (True, SIZES)):
        if is_presenting:
            user.page.goto(user.page.url + "&present=1")
            user.is_at(53)
        for size in sizes:
            resize(user, size)
            assert user.page.evaluate(FAULTS, is_presenting) == [], (size, is_presenting)
            rows = user.page.evaluate(ROWS)
            assert stream.names.index(recipients[52]) in rows
            assert len(rows) >= min(agents, 12)


@pytest.mark.parametrize("algorithm", ["deferred-priority", "priority-matching"])
def test_the_deciding_numbers_can_be_read_from_the_back_row(visit, algorithm):
    user = visit(address_of(fairviz.example(), algorithm, 5) + "&present=1", size=(1280, 720))
    user.is_at(5)
    resize(user, (1280, 720))
    numbers = user.page.locator("tspan[data-deciding], g[data-deciding] text")
    sizes = numbers.evaluate_all("all => all.map(e => parseFloat(getComputedStyle(e).fontSize))")
    assert len(sizes) >= 4
    assert min(sizes) >= 24


def test_present_names_and_switches_the_algorithm_and_shows_a_split(visit):
    user = visit()
    user.click("Present")
    user.press("PageDown", 5)
    user.choose("Algorithm", "Round-robin")
    expect(user.page.locator(".fv-presenting")).to_contain_text("Round-robin")
    user.is_at(5, "Ada")
    user.choose("Example", "As bad as it gets")
    expect(user.page.locator(".fv-presenting")).to_contain_text("Deferred-Priority")
    user.press("End")
    user.click("Show the split")
    user.sees("Bo's best split")
    user.click("Show the piles")
    user.sees("As Bo sees it")


def test_a_quiz_shows_those_it_asks_about_and_nothing_that_answers_it(visit):
    stream = fairviz.generate(agents=20, goods=30, seed=1, high_share=0.25)
    latest = next(t for t in range(20, 30) if stream.goods[t].values[19] == 5)
    user = visit(address_of(stream, step=latest) + "&quiz=asking&panel=code")
    user.sees("Who gets this good?")
    keen = {i for i, value in enumerate(stream.goods[latest].values) if value == 5}
    assert keen <= set(user.page.evaluate(ROWS))
    expect(user.page.locator(".fv-lit")).to_have_count(0)

    pair = visit(address_of(Stream.from_pattern("HH LL HL LH"), "naive-matching", 1))
    expect(pair.narration).to_contain_text("promised")
    pair.click("Quiz", "Back")
    expect(pair.player).not_to_contain_text("is promised good")
    pair.press("ArrowRight", 3)
    expect(pair.page.locator(".fv-card-state")).to_contain_text("good 3")
    expect(pair.page.locator(":is(.fv-card-state, .fv-card-envy) .fv-ring")).to_have_count(0)


def test_many_agents_are_a_band_with_the_worst_off_and_the_one_in_focus(visit):
    stream = fairviz.generate(agents=8, goods=60, seed=3, high_share=0.1)
    worst = fairviz.run(stream).worst().agent
    focus = next(name for name in stream.names if name != worst)
    user = visit(address_of(stream, step=30))
    user.page.locator(f'[data-name="{stream.names.index(focus)}"]').click()
    user.settle(with_charts=True)
    plot = user.page.locator(".fv-plot")
    assert plot.evaluate("e => e.data.map(line => line.name)") == [
        "all agents",
        "worst off at each step",
        focus,
        "guaranteed",
    ]
    low, high = plot.evaluate("e => e.layout.yaxis.range")
    assert 1 / (high - low) > 2 / 3
    lefts = user.page.locator(".fv-dot").evaluate_all("all => all.map(e => e.offsetLeft)")
    assert len(set(lefts)) == 1


def test_on_a_phone_the_step_buttons_and_narration_follow_the_scroll(visit):
    user = visit(address_of(fairviz.example(), step=3), size=PHONE)
    user.is_at(3)
    user.page.locator(".fv-card").last.scroll_into_view_if_needed()
    for each in (user.narration, user.button("Next")):
        expect(each).to_be_in_viewport(ratio=1)
    top = user.narration.bounding_box()["y"]
    assert round(top) >= round(user.page.get_by_test_id("stHeader").bounding_box()["height"])


def test_named_goods_show_their_names_where_there_is_room(visit):
    goods = [fairviz.Good(name, [5, 1]) for name in ("bread", "oat milk", "tea")]
    user = visit(address_of(Stream([Agent("Ada"), Agent("Bo")], goods)))
    expect(user.page.locator('[data-heading="2"]')).to_have_text("2oat milk")
