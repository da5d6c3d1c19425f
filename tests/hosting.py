"""Starting a dashboard and a browser, for tests and benchmarks."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil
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

    def megabytes(self) -> float:
        """The resident memory of the server and its workers."""
        server, total = psutil.Process(self.pid), 0
        for process in (server, *server.children(recursive=True)):
            with suppress(psutil.NoSuchProcess):
                total += process.memory_info().rss
        return total / 2**20


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def serving(
    command: Sequence[str | Path],
    port: int,
    path: str = "",
    folder: Path = ROOT,
    health: str = "_stcore/health",
) -> Iterator[Server]:
    """Run a server until the block ends. Only its health check is asked."""
    url = f"http://127.0.0.1:{port}/{path}"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    try:
        for _ in range(600):
            try:
                direct.open(url + health, timeout=5).close()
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
def streamlit_run(script: str) -> Iterator[Server]:
    port = free_port()
    flags = [f"--server.port={port}", "--server.address=127.0.0.1", "--server.headless=true"]
    with serving([sys.executable, "-m", "streamlit", "run", script, *flags], port) as server:
        yield server


@contextmanager
def nginx_serving(
    nginx: str, sites: str, port: int, path: str = "", limits: str = "events {}"
) -> Iterator[Server]:
    """Runs nginx with these `server` blocks, which listen on `port`."""
    with TemporaryDirectory() as folder:
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        scratch = "".join(f"{kind}_temp_path {folder};" for kind in kinds)
        configuration = Path(folder, "nginx.conf")
        configuration.write_text(
            f"{'user root;' * (os.geteuid() == 0)} daemon off; pid {folder}/pid;"
            f"{limits} http {{ access_log off; gzip on; {scratch} {sites} }}"
        )
        subprocess.run([nginx, "-q", "-t", "-e", "stderr", "-c", configuration], check=True)
        with serving([nginx, "-e", "stderr", "-c", configuration], port, path) as front:
            yield front


@contextmanager
def behind_nginx(nginx: str) -> Iterator[Server]:
    """The dashboard under /fairviz, with the manual's configuration but for its ports."""
    manual = (ROOT / "docs/hosting.md").read_text(encoding="utf-8")
    with dashboard("--base-path", "fairviz", path="fairviz/") as app:
        port = free_port()
        site, limits = re.findall(r"```nginx\n(.*?)```", manual, re.DOTALL)
        site = (
            site.replace("8501", str(app.port))
            .replace("listen 80;", f"listen 127.0.0.1:{port};")
            .replace("listen [::]:80;", "")
        )
        assert re.findall(r"listen (.*);", site) == [f"127.0.0.1:{port}"]
        debians = f"server {{ listen 127.0.0.1:{port} default_server; server_name _; return 404; }}"
        with nginx_serving(nginx, f"{debians} {site}", port, "fairviz/", limits) as front:
            yield Server(front.url, port, app.pid)


@contextmanager
def chromium(*flags: str, prefer_shell: bool = False) -> Iterator[Browser]:
    """Starts the Chromium that FAIRVIZ_CHROMIUM names, else one on the PATH, else Playwright's own.

    The headless shell is Chromium without its window, whose toolbar is slow to make.
    """
    names = (
        os.environ.get("FAIRVIZ_CHROMIUM", ""),
        "chromium-headless-shell" if prefer_shell else "",
        "chromium",
        "chromium-browser",
        "google-chrome",
    )
    path = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        path = path or playwright.chromium.executable_path
        if not Path(path).exists():
            raise FileNotFoundError("no Chromium found; run `playwright install chromium`")
        yield playwright.chromium.launch(executable_path=path, args=[*_QUIET, *flags])
