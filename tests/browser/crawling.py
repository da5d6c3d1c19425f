"""Serves a folder as a plain file host does, and follows every link of it in a browser."""

from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import unquote, urldefrag, urlsplit

SUB_PATH = "/some/one/else's%20course/"
# A menu's option may hold the address of the page that it opens.
_LINKS = """() => [
  ...[...document.querySelectorAll("a[href], iframe[src]")].map((each) => each.href ?? each.src),
  ...[...document.querySelectorAll("option[value$='.html']")].map(
    (each) => new URL(each.value, location.href).href),
].filter((address) => typeof address === "string")"""


class _Files(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        if not unquote(path).startswith(unquote(SUB_PATH)):
            return ""
        return super().translate_path("/" + path.split("/", SUB_PATH.count("/"))[-1])

    def list_directory(self, path):
        self.send_error(404)

    def log_message(self, *_):
        pass


@contextmanager
def file_host(folder):
    """Serves the folder under a sub-path, and nothing outside it. Yields its address."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Files, directory=folder)) as host:
        Thread(target=host.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{host.server_port}{SUB_PATH}"
        host.shutdown()


def watch_for_faults(page, top):
    """Returns a list that gets each error, missing file and request outside `top`."""
    faults = []

    def note(what):
        faults.append(f"{page.url}: {what}")

    def check(request):
        if urlsplit(request.url).scheme not in ("data", "blob") and not request.url.startswith(top):
            note(f"asked for {request.url}")

    page.on("request", check)
    page.on("response", lambda each: each.status >= 400 and note(f"{each.status} for {each.url}"))
    page.on("pageerror", lambda error: note(error.stack))
    page.on("console", lambda message: message.type == "error" and note(message.text))
    return faults


class Crawl:
    """Opens each page under `top` that a link leads to, once, starting from `top + start`.

    `look(page)` is called on each, to wait for it or to use it, and may return more addresses.
    Only pages under `top + within` are opened; the rest of `top` must merely be there.
    """

    def __init__(self, page, top, start="", within="", look=lambda page: None):
        self.faults = watch_for_faults(page, top)
        self.pages, self.outside, self.links = [top + start], set(), set()
        for address in self.pages:
            if not (address.startswith(top + within) and address.endswith((".html", "/"))):
                if not page.request.get(address).ok:
                    self.faults.append(f"nothing at {address}")
                continue
            page.goto(address)
            more = look(page) or []
            for link in (*page.evaluate(_LINKS), *more):
                target = urldefrag(link).url.partition("?")[0]
                (self.links if target.startswith(top) else self.outside).add(link)
                if target.startswith(top) and target not in self.pages:
                    self.pages.append(target)
