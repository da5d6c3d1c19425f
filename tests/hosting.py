"""Starting a dashboard and a browser, for tests and benchmarks."""

import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

ROOT = Path(__file__).parent.parent
_QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@dataclass(frozen=True)
class Server:
    url: str
    port: int
    pid: int


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def serving(
    command: Sequence[str | Path], port: int, path: str = "", folder: Path = ROOT
) -> Iterator[Server]:
    """Run a server until the block ends. Only its health check is asked, so it is still cold."""
    url = f"http://127.0.0.1:{port}/{path}"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    try:
        for _ in range(600):
            try:
                direct.open(f"{url}_stcore/health", timeout=5).close()
                break
            except OSError:
                if process.poll() is not None:
                    raise
                time.sleep(0.1)
        yield Server(url, port, process.pid)
    finally:
        process.terminate()
        try:
            process.wait(10)
        except subprocess.TimeoutExpired:
            process.kill()


@contextmanager
def dashboard(*flags: str | Path, path: str = "") -> Iterator[Server]:
    port = free_port()
    command = [sys.executable, "-m", "fairviz", "--headless", "--port", str(port), *flags]
    with serving(command, port, path) as server:
        yield server


@contextmanager
def chromium() -> Iterator[Browser]:
    """The one that FAIRVIZ_CHROMIUM names, else one on the PATH, else Playwright's own."""
    names = (
        os.environ.get("FAIRVIZ_CHROMIUM", ""),
        "chromium",
        "chromium-browser",
        "google-chrome",
    )
    path = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        path = path or playwright.chromium.executable_path
        if not Path(path).exists():
            raise FileNotFoundError("no Chromium found; run `playwright install chromium`")
        yield playwright.chromium.launch(executable_path=path, args=_QUIET)
