"""Another site, on loopback, whose pages frame the dashboard. It also serves the warm profiles."""

from contextlib import contextmanager
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import quote, unquote

from tests.browser.profiles import PLOTLY

_BLANK = '<!doctype html><link rel="icon" href="data:,"><body style="margin:0">'
_FRAME = '<iframe src="{}" style="border:0;width:100vw;height:100vh;display:block"></iframe>'


class _Pages(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        if self.path == "/plotly.js":
            self.send_header("Content-Type", "text/javascript;charset=utf-8")
            self.send_header("Cache-Control", "max-age=86400, immutable")
            body = PLOTLY
        else:
            self.send_header("Content-Type", "text/html")
            link = unquote(self.path[1:])
            body = (_BLANK + (link and _FRAME.format(escape(link)))).encode()
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


class CourseSite:
    def __init__(self, port):
        self._port = port
        self.blank_url = f"http://127.0.0.1:{port}/"
        self.plotly_url = f"{self.blank_url}plotly.js"

    def framing(self, url, host="localhost"):
        """Gives the address of a page that shows `url` in a frame."""
        return f"http://{host}:{self._port}/{quote(url, safe='')}"


@contextmanager
def course_site():
    with ThreadingHTTPServer(("127.0.0.1", 0), _Pages) as site:
        Thread(target=site.serve_forever, daemon=True).start()
        yield CourseSite(site.server_port)
        site.shutdown()
