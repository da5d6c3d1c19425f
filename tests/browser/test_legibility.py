"""No page has text that is overprinted, covered or clipped, for a visitor who has been before."""

from pathlib import Path

import pytest

import fairviz
from fairviz import Agent, Stream
from tests.browser.test_progress import ASKING, address, answer
from tests.browser.visitor import address_of

ILLEGIBLE = Path(__file__).with_name("illegible.js").read_text()
SIZES = [(1280, 720), (390, 844), (1920, 1080)]
# These people are made up.
NAMES = [
    "Samantha Okonkwo-Baptiste", "Samuel Lindqvist Andersson", "Sebastian von Hohenberg",
    "Sofia Maria Castellanos", "Maximiliana Wolkenstein", "Wilhelmina Montgomery",
    "Bartholomew Featherstone", "Anastasia Konstantinou",
]  # fmt: skip
OF_THE_STREAM = [
    ("", "&measure=ef1"),
    ("", "&panel=guarantees&stage=split"),
    ("", "&present=1"),
    ("", "&versus=round-robin"),
    ("", "&versus=round-robin&panel=stage"),
    ("build", ""),
    ("compare", ""),
    ("play", "&duel.opponent=current&duel.moves=0_1_1"),
]
OTHERS = [
    "",
    "build?v=2&build.view=mine",
    "build?v=2&build.view=random",
    "build?v=2&build.view=gallery",
    "build?v=2&build.view=import",
    "play",
    "play?v=2&duel.moves=1_0_1_1",
    *(f"play?v=2&play.view={view}" for view in ("attack", "worst", "perfect", "endless")),
    "compare?v=2&compare.view=many",
    "learn",
    "learn?v=2&learn.view=lecture",
    "learn?lesson=1-fairness&screen=3",
    "learn?lesson=2-hard&screen=9",
    "learn?lesson=3-deferred-priority&screen=worst-case&learn.guess=3",
    "learn?lesson=7-open",
]


def long_named(agents):
    numbered = (f"{NAMES[k % len(NAMES)]} {k + 1}" for k in range(agents))
    goods = fairviz.generate(agents=agents, goods=60, seed=2, high_share=0.25).goods
    return Stream(map(Agent, NAMES[:agents] if agents <= len(NAMES) else numbered), goods)


def returning_visitor(visit):
    """Answers a lesson's question, changes a stream and adds it to a lecture."""
    user = visit(address(), before=ILLEGIBLE, reduced_motion="reduce")
    answer(user, ASKING.answer)
    user.go("Explore")
    user.page.get_by_test_id("fairviz-cell").first.click()
    user.act("Add to lecture")
    return user


def faults_at(user, place):
    user.page.goto(user.home.partition("learn")[0] + place)
    for width, height in SIZES:
        user.page.set_viewport_size({"width": width, "height": height})
        user.settle(with_charts=True)
        for fault in user.page.evaluate("illegible()"):
            yield f"{place[:12]}…{place[-24:]} at {width}: {fault}"


@pytest.mark.parametrize("agents", [8, 2, 50, None], ids=["8", "2", "50", "other pages"])
def test_all_text_can_be_read(visit, agents):
    user, places = returning_visitor(visit), OTHERS
    if agents:
        stream = address_of(long_named(agents), step=53)
        places = [page + stream + more for page, more in OF_THE_STREAM]
    faults = [fault for place in places for fault in faults_at(user, place)]
    assert not faults, "\n".join(faults)


def test_each_kind_of_fault_is_found(visit):
    user = visit(before=ILLEGIBLE)
    user.settle()
    user.page.add_style_tag(
        content=""".fv-door h1 { width: 300px; overflow: hidden; white-space: nowrap }
        .fv-door .fv-button { position: relative }
        .fv-door .fv-primary { margin-right: -220px; padding-right: 60px; z-index: 1 }
        .fv-door p { line-height: 0.3 } .fv-arrival span { margin-left: -30px }"""
    )
    kinds = {fault.partition(":")[0] for fault in user.page.evaluate("illegible()")}
    assert kinds == {"clipped", "covered", "overprinted"}
