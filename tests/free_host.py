"""A stand-in, on loopback, for a free host such as Streamlit Community Cloud."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Event, Thread

import psutil

from tests.hosting import Server, free_port, nginx_serving, streamlit_run

_ALLOWED = "allow-downloads allow-forms allow-modals allow-popups allow-same-origin allow-scripts"
_PAGE = (
    '<!doctype html><link rel="icon" href="data:,"><body style="margin:0">'
    f'<iframe src="/~/+$request_uri" sandbox="{_ALLOWED}" '
    'style="border:0;width:100vw;height:100vh;display:block"></iframe>'
)
# Streamlit's own paths and the pages are passed on. Any other gets the host's page with the frame.
_SITE = r"""server {
    listen 127.0.0.1:%d;
    location ~ ^/~/\+/((_stcore|static|component|media)/.*|favicon.png|[a-z][a-z]+|)$ {
        proxy_pass http://127.0.0.1:%d/$1$is_args$args;
        proxy_http_version 1.1;
        proxy_set_header Host $http_host;
        proxy_set_header Upgrade $http_upgrade;
        proxy_set_header Connection $http_connection;
        client_max_body_size 6m;
    }
    location / {
        types {}
        default_type text/html;
        return 200 '%s';
    }
}"""


@contextmanager
def free_host(nginx: str) -> Iterator[Server]:
    """Runs app.py behind a proxy that shows it in a frame, and does not pass our routes on."""
    port = free_port()
    with (
        streamlit_run("app.py") as app,
        nginx_serving(nginx, _SITE % (port, app.port, _PAGE), port) as front,
    ):
        yield Server(front.url, port, app.pid)


@contextmanager
def memory_cap(server: Server, megabytes: int) -> Iterator[list[float]]:
    """Kills the server and fails, once it and its workers hold more. It gives its readings.

    It reads every 20 ms, so a briefer peak can escape it, unlike a cap of the kernel's.
    """
    readings, is_over = [server.megabytes()], Event()

    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            while readings[-1] <= megabytes:
                if is_over.wait(0.02):
                    return
                readings.append(server.megabytes())
            process = psutil.Process(server.pid)
            for each in (process, *process.children(recursive=True)):
                each.kill()

    watcher = Thread(target=watch)
    watcher.start()
    try:
        yield readings
    finally:
        is_over.set()
        watcher.join()
        if max(readings) > megabytes:
            raise MemoryError(f"it took {max(readings):.0f} MB, over the cap of {megabytes} MB")
