"""The menus' groups, and algorithms that refuse some values or need the whole stream."""

from playwright.sync_api import expect

from fairviz import Stream
from tests.browser.visitor import address_of

PAIR = Stream.from_pattern("HH LL HH HL")
_HEADINGS = """options => options.flatMap(option => {
    const {content} = getComputedStyle(option, "::before");
    return content === "none" ? [] : [[JSON.parse(content), option.textContent]];
})"""


def headings(user, label):
    user.page.get_by_role("combobox", name=label).first.click()
    last = user.page.get_by_role("option").last
    last.scroll_into_view_if_needed()
    expect(last).to_be_in_viewport()
    found = user.page.get_by_role("option").evaluate_all(_HEADINGS)
    user.press("Escape")
    return dict(found)


def test_menus_group_the_algorithms(visit):
    user = visit(size=(1280, 620))
    firsts = {"The paper's": "Deferred-Priority", "Baselines": "Round-robin"}
    assert (
        headings(user, "Algorithm").items()
        >= (firsts | {"Beyond the paper": "Needy-First"}).items()
    )
    user.act("Settings")
    for_four = firsts | {"Beyond the paper": "Needy-First"}
    assert headings(user, "Side by side with").items() >= for_four.items()


def test_a_two_agent_algorithm_offers_a_stream_that_suits_it(visit):
    user = visit()
    user.choose("Algorithm", "Pair-Splitting")
    user.sees("exactly 2 agents, and here there are 4")
    user.act("Open “")
    user.sees("Pair-Splitting, on 2 agents")
    expect(user.page.get_by_text("unrefereed")).to_have_count(1)


def test_a_retired_algorithm_is_listed_only_when_a_link_chose_it(visit):
    user = visit(address_of(PAIR, "safe-table") + "&versus=claim-balancing")
    user.sees("Safe-Table and Claim-Balancing: these results are ours")
    user.page.get_by_role("combobox", name="Algorithm").first.click()
    options = user.page.get_by_role("option")
    expect(options.filter(has_text="Safe-Table")).to_have_count(1)
    expect(options.filter(has_text="Keep-Half")).to_have_count(0)
    user = visit("compare" + address_of(PAIR) + "&compare.lined_up=keep-half")
    user.sees("Algorithms to line up")
    user.sees("Keep-Half")
    expect(user.page.get_by_text("Safe-Table")).to_have_count(0)
    expect(user.page.get_by_text("unrefereed")).to_have_count(1)


def test_a_change_that_ends_pair_splittings_use_is_kept(visit):
    user = visit(address_of(PAIR, "pair-splitting") + "&changes=values-0-3-2")
    user.player.wait_for()
    user.page.locator('[data-values="1"] .fv-pencil').click()
    user.page.get_by_label("High", exact=True).fill("1.5")
    user.press("Enter")
    user.sees("no fixed foresight keeps EF1")
    user.act("Use Envy-Balancing")
    user.sees("high 1.5, low 1")
    user.choose("Algorithm", "Pair-Splitting")
    user.act("Undo the last change")
    user.sees("high 5, low 1")
    user.sees("high 3, low 2")


def test_envy_balancing_waits_for_the_end_of_an_attack(visit):
    game = "play.view=attack&attack.algorithm=envy-balancing&attack.agents=2&attack.moves=HH_LL_HH"
    user = visit(f"play?{game}")
    user.is_at(0)
    user.act("Hint")
    user.sees("if you then end the stream")
    user.act("End the stream")
    user.is_at(3, "Bo")


def test_a_second_algorithm_that_stops_applying_is_closed_with_the_reason(visit):
    user = visit(address_of(PAIR) + "&versus=safe-table&changes=cell-0-1-3")
    user.sees("Ada has values in between")
    user.is_at(0)


def test_build_says_why_there_is_no_outcome(visit):
    user = visit("build" + address_of(PAIR, "safe-table") + "&changes=cell-0-1-3")
    user.sees("Ada has values in between")
    assert headings(user, "Algorithm")["Beyond the paper"] == "Needy-First"


def test_turning_needy_firsts_preview_off_lets_the_search_break_it(visit):
    user = visit(address_of(Stream.from_pattern("LLL HHH"), "needy-first"))
    user.click("Settings")
    user.page.get_by_text("See the next good").click()
    user.settle()
    user.act("Find a stream that breaks it")
    user.sees("Needy-First with preview off breaks")
    expect(user.page.locator(".fv-broken").first).to_be_visible()


def test_needy_first_sends_two_agents_to_their_own_rule(visit):
    user = visit(address_of(PAIR))
    user.choose("Algorithm", "Needy-First")
    user.sees("at least 3 agents")
    user.act("Use Pair-Splitting")
    user.sees("Pair-Splitting, on 2 agents")
