import pytest
from playwright.sync_api import expect

import fairviz
from fairviz import Agent, Stream
from fairviz.allocators.registry import applicable, on_offer
from tests.browser.visitor import address_of
from tests.support import load, rows_of


def current_stream(user):
    user.is_at(0)
    return fairviz.open_link(user.link())[0].stream


def test_build_by_clicking_then_step_under_each_algorithm(visit):
    user = visit("build")
    user.click("Start afresh", *["Add good"] * 4)
    user.click("Ada, g2", "Ada, g4", "Bo, g4")
    user.type("Name of agent 2", "Zed")
    user.type("High value of Zed", "7/2")
    user.page.get_by_role(
        "link", name="Explore"
    ).click()  # At once: the last edit must not be lost.
    user.sees("Zed")
    user.sees("high 3.5, low 1")
    stream = Stream.from_pattern("LL HL LL HH", agents=[Agent("Ada"), Agent("Zed", "7/2")])
    assert current_stream(user) == stream
    user.press("End")
    user.is_at(4, "Ada")
    assert (user.counters("H"), user.counters("L")) == ((4, 1), (7, 2))

    for name in on_offer(applicable(stream)):
        expected = fairviz.run(stream, name)
        user.choose("Algorithm", expected.allocator.title)
        user.press("Home")
        for key, t in [("ArrowRight", t) for t in (1, 2, 3, 4)] + [
            ("ArrowLeft", t) for t in (3, 2, 1)
        ]:
            user.press(key)
            user.is_at(t, expected.recipients[t - 1])
            expect(user.narration).to_have_text(expected.explain(t))
            for counter in set(expected.step(t).state) & {"H", "L", "goods"}:
                assert user.counters(counter) == expected.step(t).state[counter]


def test_reorder_remove_type_and_undo_across_pages(visit):
    user = visit("build")
    user.click("Start afresh", "Add agent", *["Add good"] * 3, "Cleo, g1")
    user.click("Move Cleo earlier", "Move g1 later", "Remove Bo", "Remove g3", "Type values")
    user.type("Ada, g2", "2.5")
    user.sees("Untitled: 2 agents, 2 goods")
    user.go("Explore")
    expect(user.player).to_contain_text("2.5")
    assert rows_of(current_stream(user)) == {"Ada": [2.5, 1], "Cleo": [1, 5]}
    user.act("New random stream")
    user.go("Build")
    user.click("Undo", "Undo", "Undo")
    user.sees("Untitled: 2 agents, 3 goods")
    assert rows_of(load(user.download("Save as JSON"))[0]) == {"Ada": [1, 1, 1], "Cleo": [1, 5, 1]}


def test_a_bad_edit_is_named_and_kept(visit):
    user = visit("build")
    user.type("Low value of Bo", "9")
    user.sees('Agent "Bo": the high value 4 is below the low value 9')
    user.go("Compare")
    user.sees("The stream in Build has a mistake")
    user.page.reload()
    user.sees("The stream in Build has a mistake")
    user.go("Build")
    expect(user.page.get_by_label("Low value of Bo")).to_have_value("9")
    marked = user.page.locator(".fv-editor [aria-invalid=true]")
    expect(marked).to_have_count(2)
    expect(marked.last).to_have_accessible_name("Low value of Bo")
    user.type("High value of Bo", "10")
    expect(user.page.get_by_test_id("stAlert")).to_have_count(0)
    expect(marked).to_have_count(0)


RINGS = """() => [...document.querySelectorAll(".fv-editor .fv-receives")]
  .map((e) => e.ariaLabel.split(":")[0]).sort()"""


def test_the_outcome_follows_each_edit_and_is_never_that_of_an_earlier_one(visit):
    user = visit("build" + address_of(Stream.from_pattern("HH LL HH LL")))
    line = user.page.get_by_test_id("fairviz-outcome")

    def rings(run):
        return sorted(f"{name}, g{t}" for t, name in enumerate(run.recipients, 1))

    expect(line).to_be_visible()
    before = fairviz.run(Stream.from_pattern("HH LL HH LL"))
    assert user.page.evaluate(RINGS) == rings(before)
    # In one task with the click, so the server cannot have answered.
    meanwhile, visibility = line.evaluate(
        f"""(line) => {{
          document.querySelector("[data-id=cell-1-2]").click();
          return [({RINGS})(), getComputedStyle(line).visibility];
        }}"""
    )
    assert (meanwhile, visibility) == (["Ada, g1", "Bo, g2"], "hidden")
    for algorithm in ("deferred-priority", "greedy-welfare"):
        after = fairviz.run(Stream.from_pattern("HH LL HL LL"), algorithm)
        if algorithm != before.algorithm:
            user.choose("Algorithm", after.allocator.title)
        worst = after.worst("ef1")
        expect(line).to_be_visible()
        expect(line).to_contain_text(
            f"EF1 ratio: {worst.ratio}, for {worst.agent} at good {worst.t}"
            if worst.t
            else "EF1 holds at every step"
        )
        assert user.page.evaluate(RINGS) == rings(after) != rings(before)


def test_generating_and_the_gallery(visit):
    user = visit("build?view=random")
    user.choose("Tastes", "Opposed")
    user.type("Seed", 7)
    user.act("Open in Explore")
    assert current_stream(user) == fairviz.generate("opposed", seed=7)
    user.go("Build")
    user.type("Goods", 90_000)
    user.sees("past the limit of 100,000")
    user.section("Gallery")
    user.page.locator(".st-key-open-tight button").click()
    assert current_stream(user) == fairviz.example("tight")


def test_importing_asks_and_follows_the_answers(visit):
    user = visit("build?view=import")
    user.type(
        "Or cells copied from a spreadsheet",
        "who\tmail\tx\ty\tz\nAda\ta@b\tzesty\t\t1\nBo\tc@d\t1\t2\t2\n",
    )
    user.sees("is not a number")
    expect(user.button("Accept and open in Explore")).to_be_disabled()
    user.sees("Left out column 2")
    expect(user.page.get_by_text('Read "zesty"')).to_have_count(0)
    user.page.get_by_role("textbox", name="zesty").fill("9")
    user.press("Enter")
    user.settle()
    user.sees("Row 2, column 4")
    user.act("The low value")
    user.sees("What was assumed")
    user.go("Learn")
    user.go("Build")
    user.act("Open in Explore")
    assert rows_of(current_stream(user)) == {"Ada": [9, 1, 1], "Bo": [1, 2, 2]}


@pytest.mark.parametrize(
    ("name", "pick"), [("preflib_00033-00000002.cat", "3-6"), ("preflib_00013-00000003.csv", "1-4")]
)
@pytest.mark.filterwarnings("ignore::fairviz.AssumptionWarning")
@pytest.mark.tour
def test_a_real_file_steps(visit, real_data, name, pick):
    user = visit("build?view=import")
    user.upload((real_data / name).read_bytes(), name)
    user.page.get_by_role("textbox", name="Agents to keep").fill(pick)
    user.press("Enter")
    user.sees("4 agents")
    user.act("Open in Explore")
    user.is_at(0)
    for t, recipient in enumerate(
        fairviz.run(fairviz.read(real_data / name, pick=pick)).recipients, 1
    ):
        user.press("ArrowRight")
        user.is_at(t, recipient)
