"""Starts JupyterLab and marimo on this machine alone, with nothing that asks another host."""

import json
import secrets
import sys
from contextlib import contextmanager
from pathlib import Path

from tests.hosting import ROOT, free_port, serving

FOLDERS_OF_SETTINGS = (
    "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR",
    "XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME",
)  # fmt: skip
QUIET_JUPYTERLAB = {
    # Its check for a stale build runs a package manager.
    "jupyter_server_config.json": {
        "ServerApp": {
            "tornado_settings": {"page_config_data": {"buildCheck": False, "buildAvailable": False}}
        }
    },
    "lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings": {
        "fetchNews": "false",
        "checkForUpdates": False,
    },
}


def environment(folder):
    """Keeps the user's own settings and kernels out of a test, and the test's files out of them."""
    own = {name: str(folder / ".settings" / name) for name in FOLDERS_OF_SETTINGS}
    for path in own.values():
        Path(path).mkdir(parents=True, exist_ok=True)
    return {**own, "PYTHONPATH": str(ROOT), "MARIMO_SERVER_SKIP_UPDATE_CHECK": "1"}


def _python(folder):
    return ["env", *map("=".join, environment(folder).items()), sys.executable, "-m"]


@contextmanager
def jupyterlab(folder):
    """Yields a function that gives the address of a notebook in the folder."""
    port, token = free_port(), secrets.token_hex()
    settings = Path(environment(folder)["JUPYTER_CONFIG_DIR"])
    for name, content in QUIET_JUPYTERLAB.items():
        (settings / name).parent.mkdir(parents=True, exist_ok=True)
        (settings / name).write_text(json.dumps(content))
    command = [
        *_python(folder), "jupyterlab", "--no-browser", "--allow-root", "--log-level=ERROR",
        "--ip=127.0.0.1", f"--port={port}", f"--IdentityProvider.token={token}",
        "--LabApp.news_url=", "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly", "--LabApp.expose_app_in_browser=True",
    ]  # fmt: skip
    with serving(command, port, folder=folder, health="api") as server:
        yield lambda name: f"{server.url}doc/tree/{name}?token={token}"


@contextmanager
def marimo(path):
    """Yields the address of the editor, which runs the notebook when it is opened."""
    port, token = free_port(), secrets.token_hex()
    (path.parent / ".marimo.toml").write_text(
        '[runtime]\nauto_instantiate = true\n[display]\ntheme = "system"\n'
    )
    command = [
        *_python(path.parent), "marimo", "edit", path.name, "--headless", "--skip-update-check",
        "--no-sandbox", "--host=127.0.0.1", f"--port={port}", f"--token-password={token}",
    ]  # fmt: skip
    with serving(command, port, folder=path.parent, health="health") as server:
        yield f"{server.url}?access_token={token}"
