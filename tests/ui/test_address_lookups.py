"""The server contacts no other host. These servers are sealed, so a failure sends nothing."""

import socket
import sys

import pytest
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from tests.hosting import free_port, serving

pytestmark = pytest.mark.slow
STREAMLIT = ["streamlit", "run", "app.py", "--server.headless=true", "--server.port"]
FAIRVIZ = ["fairviz", "--class", "--headless", "--port"]


def attempts(command, log):
    """From the start to a websocket with an unknown Origin."""
    log.touch()
    port = free_port()
    with (
        serving([sys.executable, "-m", "tests.ui.sealed", log, *command, str(port)], port),
        socket.create_connection(("127.0.0.1", port)) as link,
        pytest.raises(InvalidStatus, match="403"),
    ):
        connect(f"ws://127.0.0.1:{port}/_stcore/stream", sock=link, origin="http://other.invalid")
    return log.read_text().splitlines()


@pytest.mark.parametrize("command", [STREAMLIT, FAIRVIZ], ids=lambda command: command[0])
def test_nothing_is_attempted(command, tmp_path):
    assert attempts(command, tmp_path / "log") == []


@pytest.mark.parametrize(
    "setting", [("WITHOUT_THE_GUARD", "1"), ("STREAMLIT_LOGGER_HIDE_WELCOME_MESSAGE", "false")]
)
def test_either_guard_is_missed(setting, tmp_path, monkeypatch):
    monkeypatch.setenv(*setting)
    kinds = {line.split()[0] for line in attempts(STREAMLIT, tmp_path / "log")}
    assert kinds == {"get", "socket.connect"}
