"""From an address to a page that can be used, for a new browser profile on a phone's network."""

import gzip
import mimetypes
import statistics
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from playwright.sync_api import Browser

import fairviz
from fairviz.publishing.links import Links
from fairviz.publishing.writing import write_site
from tests.hosting import chromium, dashboard, streamlit_run

# This is "Fast 4G" in Chromium's developer tools, in milliseconds and bytes a second.
_FAST_4G = {
    "offline": False,
    "latency": 165,
    "downloadThroughput": 1_012_500,
    "uploadThroughput": 168_750,
}
_TURNS = 7
_LAPTOP, _WHOLE_PAGE = 720, 3200

# Resolves just after the first frame in which the test holds, with the time since navigation began.
_STOPWATCH = """window.usable = new Promise((resolve, reject) => {
  const has = (selector) => document.querySelector(selector);
  const frame = () => {
    if (performance.now() > 60000) return reject(new Error(`never: ${location}`));
    if (!(%s)) return requestAnimationFrame(frame);
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve(performance.now());
    channel.port2.postMessage(0);
  };
  requestAnimationFrame(frame);
});"""
# Input is sent at once, and must be taken, so that a page cannot pass by only looking ready.
_STEP = """() => {
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
  return document.querySelector(".fv-player").dataset.step === "1";
}"""
_MOVE = """() => {
  document.querySelector("[aria-label='Give to Ada']").click();
  return new Promise((done) => setTimeout(() => done(location.hash.includes("moves=0")), 500));
}"""
_CHARTS_DRAWN = "has('[data-drawn]') && !has('[aria-busy=true]')"
_RUN_ENDED = "has('[data-test-script-state=notRunning]')"


@dataclass(frozen=True)
class _Page:
    url: str
    is_usable: str
    takes_input: str = "() => true"
    height: int = _LAPTOP


class _Gzipped(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_GET(self) -> None:
        file = Path(self.translate_path(self.path))
        body = gzip.compress(file.read_bytes(), 6)
        self.send_response(200)
        self.send_header("Content-Type", mimetypes.guess_type(file)[0] or "text/plain")
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_: object) -> None:
        pass


@contextmanager
def _static_site() -> Iterator[str]:
    """Writes the site, serves its files gzipped as a file host does, and gives its home page."""
    with TemporaryDirectory() as folder:
        write_site(Path(folder), Links())
        with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Gzipped, directory=folder)) as host:
            Thread(target=host.serve_forever, daemon=True).start()
            yield f"http://127.0.0.1:{host.server_port}/index.html"
            host.shutdown()


def _visit(browser: Browser, visited: _Page) -> tuple[float, float]:
    """Returns the seconds until the page can be used, and the kB of files that it had by then."""
    with browser.new_context(viewport={"width": 1280, "height": visited.height}) as profile:
        page = profile.new_page()
        devtools = profile.new_cdp_session(page)
        devtools.send("Network.enable")
        devtools.send("Network.emulateNetworkConditions", _FAST_4G)
        page.add_init_script(_STOPWATCH % visited.is_usable)
        page.goto(visited.url, wait_until="commit")
        milliseconds, size, took_input = page.evaluate(
            f"""usable.then(async (time) => [
              time,
              performance.getEntries().reduce((sum, each) => sum + (each.transferSize ?? 0), 0),
              await ({visited.takes_input})(),
            ])"""
        )
        if not took_input:
            raise RuntimeError(f"{visited.url} was drawn, but took no input")
        return milliseconds / 1000, size / 1000


def _pages(empty: str, app: str, site: str) -> dict[str, _Page]:
    past_the_door = fairviz.link(fairviz.run(fairviz.example()), step=1).partition("?")[2]
    # A chart waits until it is on screen, so these two have a window that holds the whole page.
    compared = f"{_RUN_ENDED} && has('.fv-scores') && has('.fv-stream-grid') && {_CHARTS_DRAWN}"
    return {
        "empty": _Page(empty, "has('[data-testid=stMarkdown] p')"),
        "Explore": _Page(app, "has('.fv-player[data-step]')", _STEP),
        "Explore with its chart": _Page(
            f"{app}?{past_the_door}", _CHARTS_DRAWN, height=_WHOLE_PAGE
        ),
        "Compare": _Page(f"{app}compare", compared, height=_WHOLE_PAGE),
        "the site's game": _Page(site, "has(`[aria-label='Give to Ada']`)", _MOVE),
    }


def first_visit() -> None:
    with (
        _static_site() as site,
        streamlit_run("benchmarks/empty_app.py") as empty,
        dashboard() as app,
        chromium() as browser,
    ):
        pages = _pages(empty.url, app.url, site)
        # The pages take turns, since the machine's speed drifts. The first turn warms the servers.
        _, *turns = (
            {name: _visit(browser, page) for name, page in pages.items()} for _ in range(_TURNS + 1)
        )
    medians = {}
    for name in pages:
        times, sizes = zip(*(turn[name] for turn in turns), strict=True)
        medians[name] = statistics.median(times)
        print(
            f"  {name}: {medians[name]:.2f} s ({min(times):.2f} to {max(times):.2f}), "
            f"{statistics.median(sizes):,.0f} kB"
        )
    for name, other, target in (
        ("Explore", "empty", 1.25),
        ("Compare", "Explore with its chart", 1.2),
        ("the site's game", "empty", 1 / 3),
    ):
        ratio = medians[name] / medians[other]
        print(f"  ratio: {name} against {other}, {ratio:.2f}; the target is {target:.2f}")
