"""Each of the manual's players opens on a step that shows what its caption says."""

from fractions import Fraction
from types import SimpleNamespace
from urllib.parse import parse_qsl

import pytest

import fairviz
from fairviz.lessons.loading import lesson_files, load_lesson
from fairviz.scene.parts import Duel, Play
from tests.support import ROOT
from tools.manual.pages import page_names
from tools.manual.players import PLAYER, place_on_site, with_players

PLAYERS = {
    found["title"]: found
    for page in page_names(ROOT)
    for found in PLAYER.finditer(page.read_text(encoding="utf-8"))
}
CHECKS = {}


def checks(title):
    """A check asserts what it can, and returns the phrases that the caption must have."""
    return lambda check: CHECKS.setdefault(title, check)


def opened(link):
    """Gives what the frame's own address shows, found without the dashboard's link."""
    page, anchor = place_on_site(link)
    view, (folder, *names) = dict(parse_qsl(anchor)), page.removesuffix(".html").split("/")
    if folder == "learn":
        lesson = load_lesson(lesson_files()[names[0]])
        return lesson.screens[lesson.index_of(view["screen"])]
    if folder != "gallery":
        return page
    run, t = fairviz.run(fairviz.example(names[0]), names[1]), int(view["step"])
    return SimpleNamespace(run=run, t=t, step=run.step(t), view=view)


def keen(shown, t):
    stream = shown.run.stream
    values = zip(stream.agents, stream.goods[t - 1].values, strict=True)
    return [agent.name for agent, value in values if agent.finds_high(value)]


def worth(shown, goods):
    """Gives the goods' values in the eyes that the player opens with, the best last."""
    eyes = int(shown.view["focus"])
    return sorted(good.values[eyes] for good in shown.run.stream.goods if good.name in goods)


@checks("EF1 on the piles")
def _(shown):
    assert (shown.view["measure"], shown.view["focus"]) == ("ef1", "3")
    piles = {name: worth(shown, goods) for name, goods in shown.run.bundles(shown.t).items()}
    own = sum(piles.pop("Dev"))
    lifted = max(sum(pile[:-1]) for pile in piles.values())
    return f"Dev holds {own}.", f"still worth {lifted},", f"the ratio is {shown.step.ef1[3]}."


@checks("The maximin share on the piles")
def _(shown):
    assert [shown.view[key] for key in ("measure", "stage", "focus")] == ["mms", "split", "1"]
    lowest = min(sum(worth(shown, pile)) for pile in shown.run.maximin_split("Bo", shown.t))
    return "Bo's best split", f"worth {lowest},", f"Bo holds {shown.step.value[1]}."


@checks("The opening game")
def _(page):
    assert (page, Play().view, Duel().opponent) == ("index.html", "allocate", "theorem-3.1")
    best = fairviz.solve(agents=2, high=5, goods=5, measure="ef1")
    return (f"to {best} of EF1 or less, within 5 goods",)


@checks("Deferred-Priority")
def _(shown):
    assert shown.run.algorithm == "deferred-priority"
    assert keen(shown, shown.t) == ["Ada", "Bo", "Cleo"]
    assert shown.step.facts["active"] == (1, 2)
    _, bo, cleo, _ = shown.step.facts["H"]
    return f"Good {shown.t} is high", f"{cleo} against {bo}, so {shown.step.recipient} gets it"


@checks("Naive-Matching")
def _(shown):
    run, t = shown.run, shown.t
    assert (keen(shown, t), keen(shown, t + 1)) == (["Ada", "Bo"], [])
    assert (run.algorithm, shown.step.rule) == ("naive-matching", "contested")
    last = max(first for first in range(1, t) if run.step(first).rule == "contested")
    (wanted,) = (good for good in (last, last + 1) if keen(shown, good))
    return (
        f"want good {t}, and neither wants good {t + 1}",
        f"{run.step(wanted).recipient} won the last contested pair, so {shown.step.recipient} wins",
    )


@checks("Priority-Matching")
def _(shown):
    run = shown.run
    assert (run.algorithm, shown.t) == ("priority-matching", 4)
    assert set(run.envy_graph(3).edges) == {("Bo", "Ada"), ("Cleo", "Ada")}
    assert [len(keen(shown, t)) for t in (4, 5, 6)] == [3, 0, 0]
    order = ", ".join(run.stream.names[agent] for agent in shown.step.facts["order"])
    return f"now {order}. Good 4", f"and {shown.step.recipient} gets it"


@checks("In the middle of a round")
def _(screen):
    run, t = screen.moment.run(), screen.moment.step
    assert [good.values for good in run.stream.goods] == [(100, 100), (1, 1), *[(100, 100)] * 2]
    for each in (run, fairviz.run(run.stream, "naive-matching")):
        assert [each.step(t + later).mms_ratio[1] for later in (0, 1)] == [Fraction(1, 100), 1]
    return (f"1/100 of its share after good {t}, and all of it after good {t + 1}",)


@checks("Needy-First")
def _(shown):
    assert (shown.run.algorithm, shown.step.rule) == ("needy-first", "next-low")
    assert (keen(shown, shown.t), keen(shown, shown.t + 1)) == ([], ["Ada"])
    return f"Good {shown.t} is low", f"goes to {shown.step.recipient}"


@checks("Backward-Matching")
def _(shown):
    assert (shown.run.algorithm, shown.view["measure"]) == ("backward-matching", "ef1")
    assert (shown.t, shown.run.worst("ef1").ratio) == (len(shown.run.recipients), 1)
    other = fairviz.run(shown.run.stream, "deferred-priority")
    return (f"Deferred-Priority falls to {other.worst('ef1').ratio} of it",)


@checks("Pair-Splitting")
def _(shown):
    facts = shown.step.facts
    assert (shown.run.algorithm, facts["picker"]) == ("pair-splitting", 1)
    assert [len(keen(shown, t)) for t in range(1, shown.t + 1)] == [2, 0, 2]
    return (
        f"{shown.run.recipients[0]} picked",
        f"was *{facts['mode']}*. Good {shown.t} is `HH`: it goes to {shown.step.recipient}",
        f"becomes *{facts['next_mode']}*",
    )


@checks("Claim-Balancing")
def _(shown):
    step = shown.step
    assert (shown.run.algorithm, step.rule) == ("claim-balancing", "first-high")
    assert step.facts["claims"] == (0, 0)
    assert (shown.view["measure"], shown.view["focus"]) == ("ef1", "1")
    return f"good {shown.t} is {step.recipient}'s first", f"Bo is left with exactly {step.ef1[1]} "


@checks("What can be promised")
def _(page):
    assert page == "foresight.html"
    return ("by how far an algorithm sees",)


@checks("Try to keep EF1")
def _(screen):
    first, second = screen.moment.stream.agents
    assert (screen.entry.activity, second.high, second.low) == ("for-ever", first.high, first.low)
    ratio, foresight = first.high / first.low, screen.entry.foresight
    assert fairviz.prove([ratio, ratio], foresight=foresight).verdict == "lost"
    return f"worth {ratio} or 1,", f"see {foresight} goods ahead"


def test_every_player_has_a_check():
    marks = sum(page.read_text(encoding="utf-8").count("\n▶") for page in page_names(ROOT))
    assert (PLAYERS.keys(), len(PLAYERS)) == (CHECKS.keys(), marks)


@pytest.mark.parametrize("title", CHECKS)
def test_a_player_shows_what_its_caption_says(title):
    found = PLAYERS[title]
    phrases = CHECKS[title](opened(found["link"]))
    assert [phrase for phrase in phrases if phrase not in found["words"]] == []


def test_a_players_line_becomes_one_line_with_a_lazy_frame():
    link = fairviz.link(fairviz.run(fairviz.example("tight")), step=3)
    before, figure, after = with_players(f'a\n▶ [A "run"]({link}). *So*.\nb', "x.md").split("\n")
    page = "../gallery/tight/deferred-priority.html"
    assert (before, after) == ("a", "b")
    assert f'<a href="{page}#step=3">A &quot;run&quot;</a>. <em>So</em>.' in figure
    assert f'src="{page}?embed#step=3" title="A &quot;run&quot;" loading="lazy"' in figure


@pytest.mark.parametrize(
    "link",
    [
        fairviz.link(fairviz.run(fairviz.Stream.from_pattern("HL LH"))),
        fairviz.link(fairviz.run(fairviz.example("tight"), give={1: "Bo"})),
        "http://localhost:8501/play?v=2&play.view=attack",
    ],
    ids=["another stream", "an override", "another game"],
)
def test_a_player_that_the_site_cannot_show_is_refused(link):
    with pytest.raises(fairviz.InputError, match=r'x\.md, the player "Mine": the site has only'):
        with_players(f"▶ [Mine]({link}).", "x.md")
