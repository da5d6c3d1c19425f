import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.visitor import address_of
from tests.hosting import dashboard
from tests.support import AWKWARD_NAMES, awkward_stream, load

TIGHT = address_of(fairviz.example("tight"), "round-robin", 5)


@pytest.mark.parametrize("page", ["compare", "", "explore"])
@pytest.mark.tour
def test_a_link_is_a_cold_servers_first_request(visit, page):
    with dashboard() as cold:
        user = visit(cold.url + page + TIGHT)
        if page == "compare":
            user.sees("As bad as it gets: 3 agents, 7 goods")
            user.go("Explore")
        user.is_at(5, "Bo")
        expect(user.page.get_by_text("Page not found")).to_have_count(0)


def test_a_copied_link_restores_page_stream_algorithm_and_step(visit):
    teacher = visit(TIGHT)
    teacher.is_at(5)
    teacher.press("ArrowRight")
    visit(teacher.link()).is_at(6, "Cleo")
    teacher.go("Compare")
    student = visit(teacher.link())
    student.sees("Who got each good")
    student.go("Explore")
    student.is_at(6, "Cleo")
    assert fairviz.open_link(visit().link())[0].stream == fairviz.example()


def test_a_damaged_link_says_so(visit):
    user = visit(TIGHT[:-9])
    user.sees("This link is cut short or damaged")
    user.act("Go on without the link")
    user.is_at(0)


def test_embedding_shows_just_the_player(visit):
    user = visit(TIGHT + "&embed=true")
    user.is_at(5, "Bo")
    expect(user.page.get_by_role("link", name="Build")).to_have_count(0)
    expect(user.button("New random stream")).to_have_count(0)


def test_the_exported_page_works_with_the_network_off(visit, tmp_path):
    user, expected = visit(address_of(awkward_stream())), fairviz.run(awkward_stream())
    user.click("Export")
    (tmp_path / "run.html").write_bytes(user.download("Offline player"))
    assert load(user.download("Stream as CSV"))[0] == awkward_stream()
    assert b"\\circled" in user.download("LaTeX table")
    hall = visit((tmp_path / "run.html").as_uri(), offline=True)
    hall.is_at(0)
    hall.press("ArrowRight", 6)
    hall.is_at(6, expected.recipients[5])
    hall.page.wait_for_selector("[data-drawn=mms]")
    names = hall.page.get_by_label("Whose eyes").locator("option").all_text_contents()
    assert names[1:] == AWKWARD_NAMES


@pytest.mark.tour
def test_names_stay_text_on_every_page(visit):
    user = visit("compare" + address_of(awkward_stream()))
    expect(user.page.locator(".fv-stream-key .fv-who")).to_have_text(AWKWARD_NAMES)
    user.go("Play")
    user.choose("Opponent", "The current stream")
    for name in AWKWARD_NAMES:
        expect(user.page.get_by_role("button", name=f"Give to {name}", exact=True)).to_be_visible()
    user.go("Build")
    user.type("Name of agent 1", "![x](y)")
    user.sees('both named "![x](y)"')
    user.section("Import")
    user.upload(b"a,![x](y)\n<b>x</b>,[z](y)\n", "![x](y).csv")
    user.sees('(agent "<b>x</b>", good "![x](y)"): "[z](y)" is not a number')
