"""Whatever is changed on a page, its address opens the same screen somewhere else."""

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.screens import NEXT_CONTROL, at_rest, operate, shows
from tests.browser.visitor import address_of

LONG = address_of(fairviz.generate(agents=2, goods=55, seed=3))
ENDLESS = "play?v=2&play.view=endless"
# Where each tour starts, and how many of its controls must change the screen.
TOURS = {
    "own stream": ("play?v=2&duel.opponent=current&duel.moves=0", 4),
    "explore": (address_of(fairviz.example("tight"), step=2), 12),
    "details": (address_of(fairviz.example("tight"), step=6) + "&panel=guarantees", 4),
    "explore at random": (address_of(fairviz.example("tight"), "uniform-random", 5), 1),
    "by hand": ("build" + LONG, 12),
    "at random": ("build?view=random", 9),
    "duel": ("play", 6),
    "sized duel": ("play?v=2&duel.opponent=theorem-3.2", 5),
    "attack": ("play?v=2&play.view=attack&attack.algorithm=naive-matching", 10),
    "worst stream": ("play?v=2&play.view=worst&search.algorithm=round-robin&search.goods=4", 8),
    "perfect chart": ("play?v=2&play.view=perfect&perfect.goods=3", 7),
    "perfect attack": ("play?v=2&play.view=perfect&perfect.side=attack&perfect.goods=3", 4),
    "perfect allocation": ("play?v=2&play.view=perfect&perfect.side=allocate&perfect.goods=3", 3),
    "foresight": (ENDLESS, 1),
    "map": (ENDLESS + "&endless.first=5&endless.second=3", 4),
    "endless attack": (ENDLESS + "&endless.playing=1&endless.first=5", 5),
    "endless allocation": (ENDLESS + "&endless.playing=1", 3),
    "compare": ("compare" + LONG, 6),
    "experiment": ("compare?v=2&compare.view=many&sweep.repeats=5&sweep.goods=4", 12),
    "question": ("learn?lesson=6-beyond&screen=where-theorems-stop", 5),
    "split": ("learn?lesson=1-fairness&screen=4", 3),
    "blocks": ("learn?lesson=4-foresight&screen=2", 3),
    "lesson game": ("learn?lesson=2-hard&screen=4", 4),
}
# These save a file, keep time or open a sheet; test_what_if.py follows up the last two.
NO_CHANGE = (
    r"Copy link|Link to this game|Export|Save |How to read|Help|as CSV|: Play$|What if|Settings"
    r"|: Share$|: Start$|: Good \d+ (of|is)"
)
# These lead to another screen, and have a test of their own below.
LEAD_ON = (
    r"^Section|Open in Explore|Open its|Open the run|Edit by hand|All lessons|Previous|Continue"
    r"|Go on to the lessons"
)
# A tour leaves out what another has covered.
ONLY = {
    "explore at random": "Draw again",
    "details": "^Details|Show the|Close",
    "sized duel": "Agents|Give|Undo|Start",
    "own stream": "Give|Undo|Start",
    "perfect attack": "high for|Send|Undo|Start",
    "perfect allocation": "Give|Undo|Start",
    "map": "'s ratio|Foresight|Play these",
    "foresight": "Agents",
    "endless attack": "high for|Send|End|Undo|Start",
    "endless allocation": "Give|Undo|Start",
    "blocks": ": H . H .$",
    "lesson game": "Give|Undo|Start",
}
EXCEPT = {
    "worst stream": "^Fairness|step|Back|Next|Speed|Timeline",
    "attack": "^Fairness|step|Back|Next|Speed|Timeline",
    "perfect chart": "^Perfect play",
    "compare": "^Measure: (EF|PROP)|line up: [GUR]",
    "experiment": "^Measure: (EF|PROP)|values: (1|2|8)",
    "question": "^Fairness: (EF|PROP)",
}


@pytest.mark.parametrize("tour", TOURS)
def test_every_control_is_in_the_address(visit, shown_elsewhere, framed, tour):
    start, least = TOURS[tour]
    teacher, tried, changed = visit(start), [], 0
    teacher.page.wait_for_selector(".fv", state="attached")
    if tour == "explore at random":
        teacher.act("Settings")
    passed = "|".join([NO_CHANGE, LEAD_ON, EXCEPT.get(tour, "^$")])
    if tour in ONLY:
        passed += f"|^(?!.*({ONLY[tour]}))"
    screen = at_rest(teacher)
    while control := teacher.page.evaluate(NEXT_CONTROL, [tried, passed]):
        tried.append(control[0])
        address = teacher.page.url
        operate(teacher, control[1])
        earlier, screen = screen, at_rest(teacher)
        if screen != earlier:
            changed += 1
            assert teacher.page.url != address, control
            # Now and then as well as at the end, since Undo and its like wipe out earlier changes.
            if changed % 5 == 0:
                assert shown_elsewhere(teacher.page.url, screen) == screen, tried
        if control[0] == ": Present":
            teacher.click("Exit")
    assert changed >= least, tried
    if tour == "explore at random":
        teacher.act("Settings")
    screen, address = at_rest(teacher), teacher.page.url
    assert teacher.link() == address
    assert shown_elsewhere(address, screen) == screen
    assert shows(framed(address).frame, screen) == screen


@pytest.mark.parametrize(
    ("start", "clicks"),
    [
        ("compare", ["Open its worst moment"]),
        ("build?view=random", ["Edit by hand", "Open in Explore"]),
        ("build?view=gallery", ["Open in Explore"]),
        ("play?v=2&duel.moves=0_0", ["Open in Explore"]),
        (ENDLESS, ["Try with no foresight", "All results"]),
        ("learn?view=departures", ["Run the example"]),
        ("learn", ["Start lesson 2", "Continue", "Previous", "All lessons"]),
    ],
)
@pytest.mark.tour
def test_back_and_forward_retrace_every_screen(visit, shown_elsewhere, start, clicks):
    user = visit(start)
    user.button(clicks[0]).wait_for()
    trail = [(at_rest(user), user.page.url)]
    for click in clicks:
        user.act(click)
        trail.append((at_rest(user), user.page.url))
        assert trail[-1][0] != trail[-2][0]
        assert shown_elsewhere(user.page.url, trail[-1][0]) == trail[-1][0]
    for move, stops in ((user.page.go_back, trail[-2::-1]), (user.page.go_forward, trail[1:])):
        for screen, address in stops:
            move()
            assert shows(user.page, screen) == screen
            assert user.page.url == address


@pytest.mark.parametrize("page", ["build", "play", "compare", "learn"])
@pytest.mark.tour
def test_every_section_is_in_the_address(visit, shown_elsewhere, page):
    user = visit(page)
    sections = user.page.get_by_role("radiogroup", name="Section").get_by_role("radio")
    sections.first.wait_for()
    for name in sections.all_inner_texts()[1:]:
        user.section(name)
        screen = at_rest(user)
        assert shown_elsewhere(user.page.url, screen) == screen


def test_presenting_with_its_panels_and_a_quiz_survives_a_reload(visit, shown_elsewhere):
    user = visit()
    user.click("Quiz", "Present", "Panels")
    user.page.get_by_role("checkbox", name="Envy").check()
    user.press("Escape")
    user.page.locator(".fv-quiz").get_by_role("button", name="Bo").click()
    screen = at_rest(user)
    assert "Score: 0 of 1" in screen["text"]
    assert shown_elsewhere(user.page.url, screen) == screen
    user.page.reload()
    assert shows(user.page, screen) == screen


def test_a_game_is_kept_while_other_pages_are_visited(visit):
    user = visit("play")
    user.act("Give to Bo", "Give to Ada")
    user.go("Learn")
    user.page.reload()
    user.sees("Start lesson 1")
    user.go("Play")
    user.is_at(2, "Ada")


@pytest.mark.tour
def test_a_move_just_after_a_reload_is_not_undone_by_the_remembered_scene(visit):
    user, overtaken = visit("play"), []
    user.act("Give to Bo", "Give to Ada")
    user.go("Learn")

    def relay(socket):
        """Streamlit drops a request for a run if another comes before it has begun."""
        server = socket.connect_to_server()

        def pass_on(message):
            is_first = b"restores" in message and not overtaken
            (overtaken.append if is_first else server.send)(message)

        socket.on_message(pass_on)

    user.page.route_web_socket("**/_stcore/stream", relay)
    user.page.reload()
    user.sees("Start lesson 1")
    user.wait_until(lambda: overtaken)
    user.settle(with_server=False)
    user.go("Play")
    user.is_at(2, "Ada")


@pytest.mark.tour
def test_a_frame_shows_each_link_and_keeps_its_place_on_a_reload(visit, server, course):
    """The host page is on the same site: a private profile gives other sites' frames no storage."""
    tight = fairviz.example("tight")
    first, second = (
        server.url + address_of(tight, "round-robin", 5),
        server.url + address_of(tight, "deferred-priority", 2),
    )
    user = visit(first, framing=course(first, "127.0.0.1"))
    user.is_at(5)
    user.click("Next")
    user.is_at(6)
    user.page.reload()
    user.is_at(6)
    for link, algorithm, step in ((second, "deferred-priority", 2), (first, "round-robin", 5)):
        user.page.goto(course(link, "127.0.0.1"))
        user.is_at(step)
        expect(user.player).to_have_attribute("data-algorithm", algorithm)


def test_an_embedded_player_takes_its_whole_view_from_the_link(framed, server):
    link = server.url + address_of(fairviz.example("tight"), step=3).replace("v=1", "v=2")
    user = framed(f"{link}&measure=ef1&panel=code&quiz=asking&embed=true")
    expect(user.narration).to_contain_text("Who gets this good?")
    expect(user.player).to_have_attribute("data-measure", "ef1")
    expect(user.player).to_have_attribute("data-panel", "code")
    user.page.reload()
    user.is_at(3)
    expect(user.button("New random stream")).to_have_count(0)


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("play?v=2&duel.moves=0_7", "moves that cannot be made"),
        ("play?v=2&duel.moves=0_0_1", "moves that cannot be made"),
        (ENDLESS + "&endless.playing=1&endless.given=0_0_1", "moves that cannot be made"),
        (ENDLESS + "&endless.playing=1&endless.sent=HH", "moves that cannot be made"),
        (ENDLESS + "&endless.foresight=101", 'endless.foresight cannot be "101"'),
        ("play?v=2&duel.agents=99", 'duel.agents cannot be "99"'),
        ("play?v=2&play.view=attack&attack.algorithm=theirs", '"theirs", which this dashboard'),
    ],
)
def test_a_faulty_link_says_what_is_wrong_and_leads_on(visit, address, message):
    user = visit(address)
    user.sees(message)
    user.act("Go on without the link")
    user.act("Give to Ada")
    user.is_at(1, "Ada")
