"""The games of the static site and of exported files."""

from fractions import Fraction
from pathlib import Path

import pytest
from playwright.sync_api import expect

import fairviz
from fairviz.lessons.exporting import exported
from fairviz.lessons.loading import lesson_files, load_lesson
from fairviz.player.games.duel import DuelGame
from fairviz.player.games.endless import EndlessGame
from tests.support import brute_least

EVERY_BRANCH = Path(__file__).with_name("every_branch.js").read_text()
PHONE = (390, 844)
LINE = ["Give to Ada", "Give to Bo", "Give to Ada", "Give to Bo"]


def endless(first, second, foresight):
    return lambda: EndlessGame(fairviz.prove([first, second], foresight=foresight))


def duel(opponent, agents):
    return lambda: DuelGame(opponent, agents)


GAMES = {
    "index.html": duel("theorem-3.1", 2),
    "learn/2-hard.html#screen=play-ef1": duel("theorem-3.1", 2),
    "learn/2-hard.html#screen=play-mms": duel("theorem-3.2", 3),
    "learn/5-priority-matching.html#screen=play-foresight": duel("proposition-5.1", 3),
    "learn/7-open.html#screen=play-close": endless("3/2", "3/2", 3),
    "play/theorem-3.2-for-2.html": duel("theorem-3.2", 2),
    "play/theorem-3.2-for-3.html": duel("theorem-3.2", 3),
    "play/proposition-5.1-for-2.html": duel("proposition-5.1", 2),
    "play/proposition-5.1-for-3.html": duel("proposition-5.1", 3),
    "play/ratios-3_2-3_2-foresight-1.html": endless("3/2", "3/2", 1),
    "play/ratios-3_2-3_2-foresight-3.html": endless("3/2", "3/2", 3),
    "play/ratios-5-3_2-foresight-0.html": endless("5", "3/2", 0),
}


def every_branch(user):
    user.button("Give to Ada").wait_for()
    return user.page.evaluate(f"{EVERY_BRANCH}; everyBranch()")


def assert_branches_are_the_librarys(shown, game):
    lines = [()]
    for line in lines:
        position, seen = game.position(line), shown.pop("_".join(map(str, line)))
        stream, agents = position.run.stream, range(len(position.run.stream.agents))
        given = list(zip(stream.goods, line[: seen["step"]], strict=False))
        worth = [sum(good.values[seen["eyes"]] for good, to in given if to == i) for i in agents]
        assert list(map(Fraction, seen["piles"])) == worth
        if position.is_over:
            steps = range(1, len(line) + 1)
            least = min(brute_least(stream, line[:t], position.measure) for t in steps)
            assert Fraction(seen["ratio"]) == least
        else:
            assert (seen["ratio"], seen["step"]) == (None, len(line))
            lines += [(*line, agent) for agent in agents]
    assert shown == {}


@pytest.mark.parametrize("path", GAMES)
def test_a_game_gives_the_librarys_results_on_every_branch(visit, hosted, path):
    user = visit(hosted + path, reduced_motion="reduce")
    assert_branches_are_the_librarys(every_branch(user), GAMES[path]())


def test_no_game_of_the_site_is_left_out_of_that(published):
    pages = {f"play/{path.name}" for path in (published / "play").iterdir()}
    assert pages == {path for path in GAMES if path.startswith("play/")}


def test_an_exported_file_plays_the_same_game_with_no_network(visit, tmp_path):
    page = exported(load_lesson(lesson_files()["7-open"]))
    (path := tmp_path / "lesson.html").write_text(page, encoding="utf-8")
    user = visit(f"{path.as_uri()}#screen=play-close", offline=True, reduced_motion="reduce")
    assert_branches_are_the_librarys(every_branch(user), endless("3/2", "3/2", 3)())
    user.click("Give to Bo")
    user.page.wait_for_url("**/*moves=1")
    user.page.reload()
    user.is_at(1, "Bo")


def test_a_phone_plays_the_home_page_and_its_link_replays_the_game(visit, hosted):
    user = visit(hosted, size=PHONE, has_touch=True)
    for name in LINE:
        expect(user.button(name)).to_be_in_viewport(ratio=1)
        user.button(name).tap()
    expect(user.result).to_have_attribute("data-ratio", "2/5")
    expect(user.page.get_by_test_id("fairviz-stage")).to_be_in_viewport(ratio=1)
    asked = user.page.evaluate("performance.getEntriesByType('resource').map((each) => each.name)")
    assert [each.partition("?")[0] for each in asked] == [f"{hosted}assets/fairviz.js"]

    notes_steps = """window.steps = new Set();
    new MutationObserver(([{ target }]) => steps.add(target.dataset.step))
      .observe(document, { subtree: true, attributeFilter: ["data-step"] })"""
    friend = visit(user.link("Link to this game"), before=notes_steps)
    expect(friend.result).to_have_attribute("data-ratio", "2/5")
    assert friend.page.evaluate("[...steps]")[-4:] == ["1", "2", "3", "4"]
    friend.sees("a replay of the sender's game")
    friend.click("Try it yourself", "Give to Bo")
    friend.is_at(1, "Bo")
    expect(friend.button("Try it yourself")).to_have_count(0)


def test_one_tap_too_many_does_not_leave_the_result(visit, hosted):
    user = visit(hosted, size=(360, 640))
    user.click("Give to Ada")
    # The last move and the look at what then lies under a finger come in one go.
    exposed = user.button("Give to Ada").evaluate("""async (give) => {
      give.click();
      await new Promise((done) => scheduler.postTask(done));
      return [...document.querySelectorAll(".fv-game-actions .fv-button")].map((each) => {
        const { x, y, width, height } = each.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2) === each;
      });
    }""")
    assert exposed == [False] * 4
    user.page.get_by_role("link", name="Go on to the lessons").click()
    user.sees("Start lesson 1")


def test_a_link_with_impossible_moves_says_so_and_the_game_can_be_played(visit, hosted):
    user = visit(f"{hosted}#v=2&moves=0_7&replay=1")
    user.sees("moves that cannot be made")
    user.click("Give to Bo")
    user.is_at(1, "Bo")
    expect(user.page.get_by_role("alert")).to_be_hidden()


def test_the_site_works_from_the_disk(visit, published):
    user = visit((published / "index.html").as_uri(), offline=True)
    user.click(*LINE)
    user.page.get_by_role("link", name="Gallery").click()
    user.page.get_by_role("link", name="Watch Round-robin").click()
    user.page.wait_for_selector("[data-drawn]")
    user.press("End")
    user.is_at(len(fairviz.example("turns-fail").goods))
