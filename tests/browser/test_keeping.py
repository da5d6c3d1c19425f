"""Nothing is lost: My streams, and carrying on after the server's session is gone."""

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.visitor import address_of
from tests.hosting import dashboard
from tests.support import load, rows_of

CONNECTION = "data-test-connection-state"


def saved_names(user):
    return user.page.get_by_test_id("fairviz-my-streams").get_by_role("textbox")


def has_saved(user, *names):
    expect(saved_names(user)).to_have_count(len(names))
    for field, name in zip(saved_names(user).all(), names, strict=True):
        expect(field).to_have_value(name)


def test_a_built_stream_outlives_an_example_and_a_reload(visit):
    user = visit("build")
    user.click("Start afresh", "Add good", "Ada, g1")
    user.type("Name of the stream", "Tea <b>party</b>")
    user.act("Open in Explore")
    user.choose("Example", "Taking turns fails")
    user.sees("The algorithm is now Round-robin")
    user.page.reload()
    user.sees("Every good worth having")
    user.settle()
    user.choose("Example", "My stream: Tea <b>party</b>")
    user.sees("on 2 agents, 1 good")
    user.click("Export")
    with user.page.expect_download() as download:
        user.click("Stream as JSON")
    assert download.value.suggested_filename == "Tea b party b.json"
    assert rows_of(fairviz.read(download.value.path())) == {"Ada": [5], "Bo": [1]}


def test_each_edited_example_is_kept_and_can_be_renamed_deleted_and_brought_back(visit):
    user = visit("build")
    user.click("Ada, g2")
    user.go("Explore")
    user.choose("Example", "As bad as it gets")
    user.go("Build")
    user.sees("As bad as it gets: 3 agents")
    user.click("Bo, g1", "Bo, g2")
    user.section("My streams")
    has_saved(user, "As bad as it gets (edited)", "Four friends (edited)")

    other = user.new_tab("build?v=2&build.view=mine")
    user.type("Name of Four friends (edited)", "Friends")
    has_saved(other, "As bad as it gets (edited)", "Friends")
    user.click("Delete As bad")
    has_saved(other, "Friends")
    user.click("Undo")
    has_saved(other, "As bad as it gets (edited)", "Friends")

    other.page.reload()
    other.click("Download Friends")
    assert load(other.download("As CSV"))[0].goods[1].values == (5, 1, 6, 3)
    other.press("Escape")
    other.act("Edit As bad")
    expect(other.button("Bo, g2")).to_have_attribute("aria-pressed", "true")


def test_two_tabs_that_edit_one_stream_lose_neither_edit(visit):
    user = visit("build")
    user.click("Start afresh", "Add good")
    other = user.new_tab("build?v=2&build.view=mine")
    other.act("Edit Untitled")
    other.click("Bo, g1")
    other.settle()
    user.click("Ada, g1")
    user.section("My streams")
    has_saved(user, "Untitled", "Untitled (other edit)")


def test_an_import_survives_a_reload_and_is_kept_once_it_is_opened(visit):
    user = visit("build?view=import")
    user.upload(b"who,tea,jam\nAda,5,\nBo,1,2\n", "class.csv")
    user.act("The low value")
    assert "class" not in user.page.url
    user.page.reload()
    user.sees("What was assumed")
    user.act("Edit by hand")
    user.section("My streams")
    has_saved(user, "class")


@pytest.mark.tour
def test_a_stream_too_large_for_a_link_stays_in_its_browser(visit):
    stream = fairviz.generate(agents=10, goods=6000)
    user = visit("build?view=import")
    user.upload(stream)
    user.act("Open in Explore")
    user.is_at(0)
    user.press("ArrowRight", 8)
    user.settle()
    user.new_tab(user.page.url).is_at(8, fairviz.run(stream).recipients[7])
    user.page.reload()
    user.is_at(8)
    user.click("Copy link")
    assert load(user.download("Download the stream file"))[0] == stream
    visit(user.page.url).sees("only the browser that made this address has it")


@pytest.mark.tour
def test_the_first_click_after_a_restart_counts(visit, server):
    game, editor, explorer = (visit(page) for page in ("play", "build", ""))
    game.choose("Opponent", "Maximin trap")
    game.act("Give to Bo", "Give to Cleo")
    editor.type("Name of agent 1", "Zed")
    editor.sees("(edited): 4 agents")
    explorer.is_at(0)
    explorer.press("ArrowRight", 5)
    apps = [user.page.get_by_test_id("stApp") for user in (game, editor, explorer)]
    with server.outage():
        for app in apps:
            expect(app).not_to_have_attribute(CONNECTION, "CONNECTED")
    game.click("Give to Ada")
    game.is_at(3, "Ada")
    assert "duel.moves=1_2_0" in game.link()
    expect(apps[1]).to_have_attribute(CONNECTION, "CONNECTED")
    editor.go("Explore")
    expect(editor.player).to_contain_text("Zed")
    explorer.click("Export")
    assert b"step=5" in explorer.download("Offline player")


def test_the_offline_file_opens_as_it_was_saved_and_keeps_its_place(visit, tmp_path):
    user = visit(address_of(fairviz.example("tight")))
    user.is_at(0)
    user.press("ArrowRight", 5)
    user.measure("ef1")
    user.details("Code")
    user.click("Export")
    (tmp_path / "run.html").write_bytes(user.download("Offline player"))
    hall = visit((tmp_path / "run.html").as_uri(), offline=True)
    hall.is_at(5)
    expect(hall.player).to_have_attribute("data-measure", "ef1")
    expect(hall.player).to_have_attribute("data-panel", "code")
    hall.press("ArrowRight")
    hall.page.reload()
    hall.is_at(6)


@pytest.mark.parametrize("name", ["learn", "explore"])
@pytest.mark.tour
def test_a_sub_path_may_have_a_pages_name(visit, name):
    with dashboard("--base-path", name, path=f"{name}/") as under:
        user = visit(under.url)
        user.sees_a_chart()
        assert user.link().startswith(f"{under.url}?")
        user.go("Learn")
        assert user.link().startswith(f"{under.url}learn?")
