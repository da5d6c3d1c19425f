"""Changing the run from inside it."""

import re

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz import Agent, Good, Stream
from tests.browser.visitor import address_of

TIGHT = fairviz.example("tight")
WATCH_FOR_BLANKS = """() => {
  window.blanks = 0;
  const look = () => {
    blanks += !document.querySelector("[data-testid=fairviz-cell]") ||
      !document.querySelector(".fv-plot .scatterlayer .trace");
    requestAnimationFrame(look);
  };
  look();
}"""


def cell(user, agent, good):
    return user.page.locator(f'[data-agent="{agent}"][data-good="{good}"]').first


def has_changes(user, count):
    expect(user.player).to_have_attribute("data-changes", str(count))


def linked_run(user):
    return fairviz.open_link(user.link())[0]


def heading(user, good):
    user.page.locator(f'[data-heading="{good}"]').first.click()


def test_a_click_on_a_cell_keeps_the_step_marks_the_change_and_is_undone(visit):
    user = visit(address_of(TIGHT, step=5))
    user.is_at(5, "Ada")
    cell(user, 3, 1).click()
    has_changes(user, 1)
    expected = fairviz.run(Stream.from_pattern("LLH LLL HHL LLL HHL LLL LLH"))
    user.is_at(5, expected.recipients[4])
    expect(user.narration).to_have_text(expected.explain(5))
    moved = [
        str(t)
        for t, pair in enumerate(
            zip(fairviz.run(TIGHT).recipients, expected.recipients, strict=True), 1
        )
        if len(set(pair)) == 2
    ]
    marked = user.page.locator(".fv-column.fv-differs")
    assert marked.evaluate_all("all => all.map(e => e.dataset.column)") == moved != []
    user.sees("before your change")
    user.page.wait_for_function(
        "document.querySelector('.fv-plot').data?.some(line => line.meta == 'ghost')"
    )
    assert linked_run(user).stream == expected.stream
    student = visit(user.page.url)
    expect(student.page.locator(".fv-column.fv-differs")).to_have_count(len(moved))
    user.click("First decision that differs")
    user.is_at(int(moved[0]))
    user.click("Undo")
    has_changes(user, 0)
    expect(cell(user, 3, 1)).to_have_attribute("data-high", "false")
    user.press("Control+Shift+z")
    has_changes(user, 1)


@pytest.mark.parametrize("has_route", [True, False], ids=["own route", "host without it"])
def test_no_click_of_a_burst_is_lost_and_no_frame_is_blank(visit, has_route):
    stream = fairviz.generate(agents=8, goods=60)
    user = visit(address_of(stream, step=4))
    if not has_route:
        user.page.route("**/api/run?*", lambda route: route.fulfill(status=404))
    user.page.wait_for_selector("[data-drawn]")
    user.page.evaluate(WATCH_FOR_BLANKS)
    clicks = [(1, 1), (2, 3), (2, 3), (8, 9), (4, 4), (5, 2), (2, 3), (7, 12), (1, 2), (3, 3)]
    boxes = [cell(user, *click).bounding_box() for click in clicks]
    values = [list(good.values) for good in stream.goods]
    for (agent, good), box in zip(clicks, boxes, strict=True):
        user.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, delay=25)
        values[good - 1][agent - 1] = 6 - values[good - 1][agent - 1]
    has_changes(user, 10)
    assert [list(good.values) for good in linked_run(user).stream.goods] == values
    user.is_at(4)
    assert user.page.evaluate("blanks") == 0


def test_values_are_typed_and_goods_added_moved_and_removed(visit):
    user = visit(address_of(Stream.from_values({"Ada": [1, 4, 9], "Bo": [2, 2, 6]}), step=2))
    cell(user, 1, 2).click()
    user.page.get_by_label("From 1 to 9").fill("12")
    user.press("Enter")
    expect(user.page.get_by_test_id("fairviz-changes")).to_contain_text(re.compile("12.*1 to 9"))
    cell(user, 1, 2).click()
    user.page.get_by_label("From 1 to 9").fill("7/3")
    user.press("Enter")
    has_changes(user, 1)
    user.page.locator('[data-values="1"] .fv-pencil').click()
    user.page.get_by_label("High", exact=True).fill("8")
    user.press("Enter")
    for count, (good, action) in enumerate(
        [(3, "Move earlier"), (1, "Add one after"), (1, "Remove")], 2
    ):
        has_changes(user, count)
        heading(user, good)
        user.click(action)
    has_changes(user, 5)
    user.is_at(2)
    goods = [Good("g1", [1, 2]), Good("g2", [9, 8]), Good("g3", ["7/3", 2])]
    assert linked_run(user).stream == Stream([Agent("Ada", 9, 1), Agent("Bo", 8, 2)], goods)


def test_the_changed_stream_is_kept_and_other_pages_follow_it(visit):
    user = visit()
    cell(user, 2, 1).click()
    user.go("Compare")
    user.sees("Four friends (what if): 4 agents")
    user.go("Explore")
    user.choose("Example", "Greed fails")
    user.choose("Example", "My stream: Four friends (what if)")
    expect(cell(user, 2, 1)).to_have_attribute("data-high", "true")


def test_an_override_is_carried_on_from_and_blamed(visit):
    user = visit(address_of(TIGHT, step=2))
    user.click("What if…", "What if Ada had got it?")
    user.is_at(2, "Ada")
    expected = fairviz.run(TIGHT, give={2: "Ada"})
    expect(user.narration).to_have_text(expected.explain(2))
    assert user.counters("L") == expected.step(2).state["L"]
    expect(user.page.locator(".fv-broken").first).to_contain_text("override")
    assert linked_run(user).recipients == expected.recipients
    user.click("Quiz")
    expect(user.page.get_by_test_id("fairviz-changes")).not_to_contain_text("Ada")
    user.click("Quiz", "What if…", "Let the algorithm choose")
    user.is_at(2, "Bo")


def test_a_setting_is_turned_and_a_stream_found_that_breaks_it(visit):
    pair = Stream.from_pattern("HH HH HH LL")
    user = visit(address_of(pair, step=1))
    user.click("Settings")
    user.page.get_by_role("spinbutton", name=re.compile("jump", re.IGNORECASE)).fill("3")
    user.press("Enter")
    has_changes(user, 1)
    user.is_at(1)
    assert user.counters("H") == fairviz.run(pair, settings={"jump": 3}).step(1).state["H"]
    user.act("Find a stream that breaks it")
    user.sees("No shorter two-value stream breaks a guarantee")
    user.press("Escape")
    expect(user.page.locator(".fv-broken").first).to_be_visible()
    found = linked_run(user)
    assert found.violations[0][0] == len(found.stream.goods)
    user.click("Undo")
    has_changes(user, 1)
    undone = linked_run(user)
    assert (undone.stream, undone.settings) == (pair, {"jump": 3})
    user.click("Undo")
    user.sees("Your changes are undone")
    assert linked_run(user).stream == pair


def test_two_algorithms_share_a_timeline(visit, tmp_path):
    user = visit()
    user.click("Settings")
    user.choose("Side by side with", "Round-robin")
    user.press("Escape")
    runs = [fairviz.run(fairviz.example(), name) for name in ("deferred-priority", "round-robin")]
    differences = fairviz.differences(*runs)
    for t in differences[:3]:
        user.click(f"Next difference ({len(differences)})")
        user.is_at(t, runs[0].recipients[t - 1])
        expect(user.page.get_by_test_id("fairviz-versus-narration")).to_contain_text(
            f"{runs[1].recipients[t - 1]}'s turn"
        )
    user.click("Export")
    (tmp_path / "both.html").write_bytes(user.download("Offline player"))
    for other in (visit(user.page.url), visit((tmp_path / "both.html").as_uri())):
        other.click("Next difference")
        other.is_at(differences[3])
