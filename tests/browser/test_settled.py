"""What every other browser test relies on: the settled signal, and a profile that starts empty."""

from playwright.sync_api import expect
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.browser.visitor import SETTLED

STORE = """async () => {
  localStorage.left = sessionStorage.left = document.cookie = "left=1";
  await new Promise((done) => indexedDB.open("left").onsuccess = done);
}"""
STORED = """async () => [
  "left" in localStorage,
  "left" in sessionStorage,
  document.cookie.includes("left"),
  (await indexedDB.databases()).some(({ name }) => name == "left"),
]"""


def test_the_signal_knows_streamlits_messages():
    numbers = [
        BackMsg.RERUN_SCRIPT_FIELD_NUMBER,
        ForwardMsg.NEW_SESSION_FIELD_NUMBER,
        ForwardMsg.SCRIPT_FINISHED_FIELD_NUMBER,
        ForwardMsg.FINISHED_EARLY_FOR_RERUN,
    ]
    assert f"FINISHED_EARLY_FOR_RERUN] = {numbers};" in SETTLED.read_text(encoding="utf-8")


def test_a_page_is_not_settled_until_a_click_is_answered_and_in_the_address(visit):
    user, held = visit("play?v=2&duel.opponent=theorem-3.2"), []

    def relay(socket):
        server = socket.connect_to_server()
        socket.on_message(
            lambda sent: held.append(lambda: server.send(sent)) if is_held else server.send(sent)
        )

    is_held = False
    user.page.route_web_socket("**/_stcore/stream", relay)
    user.page.reload()
    user.settle(with_charts=True)
    is_held = True
    user.click("Give to Bo")
    user.wait_until(lambda: held)
    expect(user.page.get_by_test_id("stApp")).to_have_attribute(
        "data-test-script-state", "notRunning"
    )
    refusal = user.page.evaluate("settled({ withServer: true, seconds: 0.5 }).catch(String)")
    assert "a run that was asked for" in refusal
    is_held = False
    for send in held:
        send()
    user.settle()
    assert user.player.get_attribute("data-step") == "1"
    assert "duel.moves=1" in user.page.url


def test_a_profile_that_is_used_again_starts_empty(visit):
    first = visit("_stcore/health")
    first.page.evaluate(STORE)
    assert first.page.evaluate(STORED) == [True] * 4
    first.leave()
    second = visit("_stcore/health")
    assert second.page.context is first.page.context
    assert second.page.evaluate(STORED) == [False] * 4
