"""What a host can set. The options do not affect each other, so one server has them all."""

import pytest
from playwright.sync_api import expect

import fairviz
from tests.browser.visitor import address_of
from tests.hosting import dashboard

LESSONS = {
    "mine.toml": (
        'title = "Mine"\n[[screens]]\nstream = "tight"\ntext = "It falls to {worst mms}."'
    ),
    "typo.toml": "[[screens]]\nstep = 'two'",
}
PLUGIN = (
    "import fairviz\n@fairviz.register('first')\n"
    "class First(fairviz.Allocator):\n    def choose(self, good, preview): return 0"
)
KEEP_SOCKETS = """window.sockets = [];
window.WebSocket = class extends WebSocket {
  constructor(...words) { super(...words); sockets.push(this); }
};"""


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    lessons = tmp_path_factory.mktemp("lessons")
    for name, text in LESSONS.items():
        (lessons / name).write_text(text)
    (plugin := tmp_path_factory.mktemp("plugin") / "first.py").write_text(PLUGIN)
    flags = ["--lessons", lessons, "--plugin", plugin]
    flags += ["--public-url", "https://example.invalid/fair"]
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL", "0")
        with dashboard(*flags) as started:
            patch.undo()  # No other server is to forget its sessions.
            yield started


def test_a_teachers_own_lessons(visit, own):
    user = visit(own.url + "learn")
    user.sees("typo.toml: screen 1: step should be a whole number")
    user.act("Start lesson 8")
    user.sees("It falls to 1/5.")


def test_a_plugin_that_cannot_be_overridden_says_so(visit, own):
    address = address_of(fairviz.example("tight"), step=2).replace("deferred-priority", "first")
    user = visit(own.url + address)
    user.click("What if…")
    user.sees("cannot be overridden")
    expect(user.button("What if Bo")).to_have_count(0)


def test_a_public_url_is_used_as_given(visit, own):
    assert visit(own.url + "play").link().startswith("https://example.invalid/fair/play?")


def test_a_page_carries_on_when_its_session_has_expired(visit, own):
    """As after a closed lid: the socket drops, and the server has forgotten the session."""
    user = visit(own.url + "play?view=attack", before=KEEP_SOCKETS)
    user.act("Send", "Send")
    user.page.evaluate("sockets.at(-1).close()")
    user.page.wait_for_function("sockets.length > 1 && sockets.at(-1).readyState == 1")
    user.click("Send")
    user.is_at(3)
