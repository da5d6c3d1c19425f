"""Names, in the page's head, the server's address and what a first visit will ask it for.

Streamlit fetches an element's code only when a run first draws it, and our script only after that.
Named ahead, they arrive while the browser starts Streamlit and waits for its socket.
"""

import asyncio
import re
from functools import cache
from pathlib import Path

import streamlit as st
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from fairviz.ui.streamlit_adapter.components import script_paths

_STATIC = Path(st.__file__).parent / "static"
_IMPORT = re.compile(r'\b(?:from|import)"\./([\w.-]+\.js)"')
_ON_EVERY_PAGE = ("BidiComponent", "Html", "PageLink", "Button")
_ASKED_BEFORE_THE_SOCKET = ("_stcore/health", "_stcore/host-config")
_HEAD_END = b"</head>"
# Streamlit would look for its server under /compare/ first, which costs a round trip.
_SERVER_ADDRESS = (
    '<script>window.__streamlit ??= { BACKEND_BASE_URL: new URL(".", location).href }</script>\n'
)
# Any of these could bring an answer that is not the whole page as plain text.
_WITHHELD = (b"accept-encoding", b"if-none-match", b"if-modified-since", b"range")


@cache
def scripts_for(*elements: str) -> list[str]:
    """Lists the files of these elements and all that they import, but for those of every app."""
    folder, page = _STATIC / "static/js", (_STATIC / "index.html").read_text(encoding="utf-8")
    names = list[str]()

    def add(name: str) -> None:
        if name not in names and f"/{name}" not in page:
            names.append(name)
            for imported in _IMPORT.findall((folder / name).read_text(encoding="utf-8")):
                add(imported)

    for element in elements:
        for file in sorted(folder.glob(f"{element}.*.js")):
            add(file.name)
    return names


def _additions(page: str) -> bytes:
    # Explore starts with menus, and the other pages with a row of sections.
    control = "Selectbox" if page in ("", "explore") else "ButtonGroup"
    fetched = (*_ASKED_BEFORE_THE_SOCKET, script_paths()["dashboard"])
    links = [f'rel="preload" as="fetch" href="./{path}"' for path in fetched] + [
        f'rel="modulepreload" href="./static/js/{name}"'
        for name in scripts_for(*_ON_EVERY_PAGE, control)
    ]
    tags = "".join(f'<link {link} crossorigin fetchpriority="low">\n' for link in links)
    return (_SERVER_ADDRESS + tags).encode()


class Preloading:
    """Adds those names to Streamlit's page, as middleware. `base` is like / or /fairviz/."""

    def __init__(self, app: ASGIApp, base: str) -> None:
        self._app = app
        self._page = re.compile(re.escape(base) + "([a-z]*)")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        page = scope.get("method") == "GET" and self._page.fullmatch(scope["path"])
        if not page:
            return await self._app(scope, receive, send)
        messages = list[Message]()

        async def keep(message: Message) -> None:
            messages.append(message)

        asked = [(name, value) for name, value in scope["headers"] if name not in _WITHHELD]
        await self._app({**scope, "headers": asked, "extensions": {}}, receive, keep)
        start, body = messages[0], b"".join(each.get("body", b"") for each in messages)
        if b'src="./static/js/' in body:
            additions = await asyncio.to_thread(_additions, page[1])
            body = body.replace(_HEAD_END, additions + _HEAD_END, 1)
            headers = MutableHeaders(scope=start)
            headers["content-length"] = str(len(body))
            del headers["etag"], headers["last-modified"]
        await send(start)
        return await send({"type": "http.response.body", "body": body})
