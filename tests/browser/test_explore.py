import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz.base.exact import Bounds, ratio_text, value_text
from tests.browser.visitor import address_of
from tests.support import awkward_stream


def test_keys_drive_it_at_once_with_no_server_work(visit):
    user, expected = visit(), fairviz.run(fairviz.example())
    user.is_at(0)
    user.settle()
    user.page.context.set_offline(True)
    user.press("ArrowRight", 20)
    user.press("ArrowLeft", 3)
    user.is_at(17, expected.recipients[16])
    expect(user.narration).to_have_text(expected.explain(17))
    user.press("End")
    user.is_at(24)
    user.press("Home")
    expect(user.player).not_to_have_attribute("data-recipient", re.compile(""))
    user.click("Start")
    user.page.get_by_role("combobox", name="Speed").select_option("10×")
    user.close_menus()
    user.press("Space")
    user.is_at(24)
    user.click("Worst moment")
    user.is_at(expected.worst().t)


def readings(user, agents):
    """Reads the chart's legend. Of many agents it has the one in focus, so each is put there."""
    found = user.page.locator(".fv-legend .fv-chip b")
    if found.count() == agents:
        return found.all_text_contents()
    texts = []
    for agent in range(agents):
        user.page.locator(f'[data-name="{agent}"]').dispatch_event("click")
        texts.append(found.text_content())
    return texts


@pytest.mark.parametrize(
    "stream",
    [
        awkward_stream(),
        fairviz.generate(high="3.14159", mixed_types=True),
        fairviz.generate(high=10**25 + 1),
        fairviz.generate(agents=10, goods=60, high=1000, interval=True),
    ],
    ids=["fractions", "decimals", "huge", "bounded"],
)
def test_the_numbers_on_the_page_are_the_librarys(visit, stream):
    user, result = visit(address_of(stream)), fairviz.run(stream)
    user.is_at(0)

    def text(ratio):
        if isinstance(ratio, Bounds):
            return f"{ratio_text(ratio.lower)} to {ratio_text(ratio.upper)}"
        return "–" if ratio is None else ratio_text(ratio)

    for t in (1, len(stream.goods) // 2, len(stream.goods)):
        user.page.get_by_label("Timeline").fill(str(t))
        step = result.step(t)
        amounts = {name: map(text, getattr(step, name)) for name in ("ef1", "ef2", "ef", "prop")}
        amounts |= {"prop1": map(text, step.prop1), "envy": map(value_text, step.envy)}
        for name, texts in (amounts | {"mms": map(text, step.mms_ratio)}).items():
            user.measure(name)
            assert readings(user, len(stream.agents)) == [*texts]
        envies = [beyond for _, _, beyond in result.envy_graph(t).edges(data="beyond_ef1")]
        assert user.page.locator(".fv-card-envy :is(.fv-envy, .fv-heat)").count() == len(envies)
        assert user.page.locator(".fv-card-envy .fv-beyond").count() == sum(envies)
    user.click("Show the split")
    for i, share in enumerate(step.mms):
        user.page.get_by_label("Whose eyes").select_option(index=i + 1)
        story = user.page.locator(".fv-stage-story").text_content()
        assert ("exact share is not known" in story) == isinstance(share, Bounds)
        assert not share or text(step.mms_ratio[i]) in story


def test_the_details_follow_the_step(visit):
    user = visit(address_of(fairviz.example("tight"), step=7))
    user.details("Guarantees")
    user.sees("Bo holds 1 and is promised at least 1: 1/5 of a share of 5.")
    user.sees("Bo could be sure of 5 (the maximin share). Bo holds 1, a ratio of 1/5.")
    user.click("Code")
    expect(user.page.locator(".fv-lit").nth(1)).to_contain_text(
        "If some active agent finds it high"
    )
    user.press("ArrowLeft")
    expect(user.page.locator(".fv-lit").nth(1)).to_contain_text("Otherwise")
    user.click("History")
    user.page.wait_for_selector("[data-drawn=H]")


def test_changing_the_algorithm_keeps_the_step_or_says_why_not(visit):
    user = visit()
    user.is_at(0)
    user.press("ArrowRight", 2)
    user.choose("Algorithm", "Round-robin")
    user.is_at(2, "Bo")
    user.press("ArrowRight")
    user.is_at(3, "Cleo")
    user.choose("Algorithm", "Naive-Matching")
    user.sees("exactly 2 agents")
    user.act("Use Priority-Matching", "New random stream")
    user.is_at(0)
    assert fairviz.open_link(user.link())[0].stream != fairviz.example()


def test_the_quiz_hides_the_decision_and_keeps_score(visit):
    user = visit(address_of(fairviz.example("tight")))
    user.click("Quiz")
    expect(user.narration).to_contain_text("Who gets this good?")
    assert user.page.locator(".fv-given").count() == 0
    answers = user.page.locator(".fv-quiz")
    answers.get_by_role("button", name="Ada").click()
    expect(user.narration).to_contain_text("Right.")
    user.press("ArrowRight")
    answers.get_by_role("button", name="Cleo").click()
    expect(user.narration).to_contain_text("Not Cleo.")
    user.is_at(2, "Bo")
    user.sees("Score: 1 of 2")


def test_a_crowds_chart_follows_whoever_is_worst_off(visit):
    user = visit(address_of(fairviz.example("crowd"), "greedy-welfare", step=16))
    expect(user.page.get_by_test_id("fairviz-worst-off")).to_contain_text(": 0 (Dev and 5 more)")
    expect(user.page.locator(".fv-plot .trace-worst")).to_have_count(1)
    expect(user.page.locator(".fv-dot")).to_have_count(1)


def test_presenting(visit):
    user = visit()
    user.click("Present")
    user.press("PageDown", 3)
    user.press("PageUp")
    user.is_at(2)
    expect(user.page.get_by_role("link", name="Build")).to_be_hidden()
    assert user.narration.evaluate("e => parseFloat(getComputedStyle(e).fontSize)") >= 24
    user.click("Panels")
    user.page.get_by_role("checkbox", name="Fairness").uncheck()
    expect(user.page.locator(".fv-card")).to_have_count(3)
    user.press("Escape", 2)
    expect(user.page.locator(".fv-card")).to_have_count(5)


@pytest.mark.parametrize("chart", ["The piles", "The stream", "Envy", "Fairness"])
def test_charts_save_as_images(visit, chart):
    stream = awkward_stream()
    goods = [fairviz.Good(good.name, good.values[:5]) for good in stream.goods]
    user = visit(address_of(fairviz.Stream(stream.agents[:5], goods), step=9))
    user.click("Share")
    words = "".join(ElementTree.fromstring(user.download(f"Save {chart} as SVG")).itertext())
    for name in ("<b>x</b>", "50% & co_", "Ζωή"):
        assert name in words
    assert user.download(f"Save {chart} as PNG").startswith(b"\x89PNG")


@pytest.mark.tour
def test_a_long_run_can_be_stepped_while_its_end_is_being_prepared(visit):
    stream = fairviz.generate(agents=2, goods=30_000, high_share=0.01, seed=9)
    user = visit(address_of(stream), before=NOTE_THE_FIRST_PLAYER)
    user.is_at(0)
    user.press("End")
    user.is_at(30_000, fairviz.run(stream).recipients[-1])
    assert user.page.evaluate("[firstSteps, sawProgress]") == ["2500", True]
    expect(user.page.get_by_role("progressbar")).to_have_count(0)


NOTE_THE_FIRST_PLAYER = """new MutationObserver(() => {
  window.firstSteps ??= document.querySelector(".fv-timeline input[max]")?.max;
  window.sawProgress ||= Boolean(document.querySelector("[role=progressbar]"));
}).observe(document, { childList: true, subtree: true });"""
