"""Back and Forward, pressed before the server has answered the last press."""

import pytest

from tests.browser.screens import at_rest, shows

pytestmark = pytest.mark.tour

END_OF_A_RUN = b"acknowledged"


class Line:
    """The page's connection, on which answers can be held back and requests dropped."""

    def __init__(self, user):
        self.user, self.held, self.dropped = user, None, None
        user.page.route_web_socket("**/_stcore/stream", self._relay)
        user.page.reload()

    def _relay(self, socket):
        self.socket, server = socket, socket.connect_to_server()
        server.on_message(self._answer)
        socket.on_message(
            lambda message: (server.send if self.dropped is None else self.dropped.append)(message)
        )

    def _answer(self, message):
        (self.socket.send if self.held is None else self.held.append)(message)

    def hold_answer_to(self, action):
        self.held = self.held or []
        earlier = len(self.held)
        action()
        self.user.wait_until(lambda: any(END_OF_A_RUN in each for each in self.held[earlier:]))

    def release(self):
        while self.held:
            self.socket.send(self.held.pop(0))
        self.held = None


@pytest.fixture
def journey(visit):
    """A visitor who came from a game to Explore, the line, and both screens with addresses."""
    user = visit("play?v=2&duel.moves=0_0")
    line = Line(user)
    user.button("Open in Explore").wait_for()
    game = at_rest(user), user.page.url
    user.act("Open in Explore")
    user.button("New random stream").wait_for()
    return user, line, game, (at_rest(user), user.page.url)


def arrives(user, screen, address):
    assert shows(user.page, screen) == screen
    assert (at_rest(user), user.page.url) == (screen, address)


def test_a_late_answer_to_back_does_not_undo_forward(journey):
    user, line, game, explore = journey
    entries = user.page.evaluate("history.length")
    line.hold_answer_to(user.page.go_back)
    line.hold_answer_to(user.page.go_forward)
    line.release()
    user.settle()
    arrives(user, *explore)
    assert user.page.evaluate("history.length") == entries
    user.page.go_back()
    arrives(user, *game)


def test_a_late_answer_to_a_click_does_not_undo_back_or_wipe_out_forward(journey):
    user, line, game, explore = journey
    line.hold_answer_to(user.page.get_by_role("link", name="Compare").click)
    line.hold_answer_to(user.page.go_back)
    line.release()
    arrives(user, *game)
    user.page.go_forward()
    arrives(user, *explore)


def test_a_click_on_another_page_counts_while_back_is_under_way(journey):
    """Streamlit drops a request for a run if another comes before it has begun."""
    user, line, _, _ = journey
    line.dropped = []
    user.page.go_back()
    user.wait_until(lambda: line.dropped)
    user.settle(with_server=False)
    line.dropped = None
    user.go("Learn")
    user.act("Start lesson 2")
    user.page.wait_for_url("**/learn?*lesson=*")
    user.go("Play")
    user.is_at(2, "Ada")
