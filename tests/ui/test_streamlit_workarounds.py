"""Says when a workaround for Streamlit can go, and when an internal that we use has changed.

These read Streamlit's own source and bundle, and need no browser. A failure after an upgrade names
the code to look at. The browser tests show whether it can really go.
"""

import ast
import asyncio
import inspect
import json
import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import httpx
import pytest
import streamlit as st
from starlette.responses import Response
from streamlit.components.v2.bidi_component.serialization import BidiComponentSerde
from streamlit.web.server.starlette.starlette_gzip_middleware import SelectiveGZipMiddleware

from tests.support import ROOT

STREAMLIT = Path(st.__file__).parent
ADAPTER = "fairviz/ui/streamlit_adapter"


def source(path, function=""):
    text = (STREAMLIT / path).read_text(encoding="utf-8")
    if not function:
        return text
    (found,) = (each for each in ast.walk(ast.parse(text)) if getattr(each, "name", "") == function)
    return ast.unparse(found)


@cache
def front_end():
    scripts = sorted((STREAMLIT / "static/static/js").glob("*.js"))
    return source("static/index.html") + "".join(each.read_text("utf-8") for each in scripts)


def method(name):
    """Returns the minified text of a method of Streamlit's root component."""
    start = front_end().index(f"this.{name}=")
    return re.split(r"\},this\.\w+=", front_end()[start : start + 5000])[0]


def encoding_of(path):
    """Returns how Streamlit's middleware compresses a script that is served at this path."""
    script = Response("let a;" * 1000, media_type="text/javascript")
    transport = httpx.ASGITransport(SelectiveGZipMiddleware(script))
    request = httpx.AsyncClient(transport=transport).get(f"http://localhost{path}")
    # After a browser test, Playwright's event loop is still running in this thread.
    with ThreadPoolExecutor() as threads:
        return threads.submit(asyncio.run, request).result().headers.get("content-encoding")


def parses_any_json():
    """Tells whether a component's state is parsed even if it has a great many lists."""
    state = BidiComponentSerde().deserialize(json.dumps({"lists": [[]] * 60_000}))
    return len(state.get("lists", ())) == 60_000


# Each entry is a workaround, its reason, and a check that the reason holds.
REASONS = [
    (
        f"{ADAPTER}/address_lookups.py",
        "an unknown Origin makes Streamlit look up our address",
        lambda: "net_util.get_external_ip" in source("web/server/server_util.py"),
    ),
    (
        f"{ADAPTER}/bounded_messages.py",
        "a component's JSON is parsed with no bound on its shape",
        parses_any_json,
    ),
    (
        f"{ADAPTER}/static_files.py",
        "static files are sent uncompressed",
        lambda: encoding_of("/static/js/index.js") is None,
    ),
    (
        f"{ADAPTER}/components.py",
        "a component's files are gzipped for each request",
        lambda: encoding_of("/component/scripts/plotly.js") == "gzip",
    ),
    (
        f"{ADAPTER}/preloading.py",
        "the page does not name a component's code, which is fetched when it is first drawn",
        lambda: "./BidiComponent." in front_end() and "Bidi" not in source("static/index.html"),
    ),
    (
        "web/streamlit/loader.ts",
        "a component's script travels with its data",
        lambda: "proto.js_content = " in source("components/v2/bidi_component/main.py"),
    ),
    (
        f"{ADAPTER}/menu_headings.py",
        "a selectbox has no groups",
        lambda: (
            not re.search("group|section", " ".join(inspect.signature(st.selectbox).parameters))
        ),
    ),
    (
        f"{ADAPTER}/uploads.py",
        "an upload needs a cookie that another site's frame is not sent",
        lambda: (
            st.get_option("server.enableXsrfProtection")
            and st.get_option("server.xsrfCookieSameSite") != "none"
        ),
    ),
    (
        f"{ADAPTER}/server.py",
        "no browser is opened for an st.App",
        lambda: (
            "open_browser" in source("web/bootstrap.py", "_on_server_start")
            and not re.search(
                "open_browser|_on_server_start", source("web/bootstrap.py", "run_asgi_app")
            )
        ),
    ),
    (
        f"{ADAPTER}/__init__.py",
        "the type of a container is private",
        lambda: all(getattr(st.typing, name) is not type(st.sidebar) for name in st.typing.__all__),
    ),
    (
        "fairviz/ui/router.py",
        "a pages/ folder makes a new server skip app.py",
        lambda: re.search(
            r"if PagesManager.uses_pages_directory:\s+_mpa_v1\(",
            source("runtime/scriptrunner/script_runner.py"),
        ),
    ),
    (
        "fairviz/ui/controls.py",
        "a session is forgotten within minutes of losing its socket",
        lambda: st.get_option("server.disconnectedSessionTTL") < 600,
    ),
    (
        "web/streamlit/status.ts",
        "a reconnection runs the page only if a run was under way",
        lambda: re.search(
            r"!this.sessionInfo.last\|\|[^;]+\?\([^;]+sendUpdateWidgetsMessage",
            method("handleConnectionStateChanged"),
        ),
    ),
    (
        "web/streamlit/navigation.ts",
        "any answer from another page than the address's adds a history entry",
        lambda: "history.pushState({}" in method("maybeUpdatePageUrl"),
    ),
    (
        "web/streamlit/navigation.ts",
        "a rerun asks for the page that answered last",
        lambda: re.search(
            r"\{currentPageScriptHash:(\w+)\}=this.state.*else if\(\1\)\w+=\1;",
            method("sendRerunBackMsg"),
        ),
    ),
    (
        "web/streamlit/component.ts",
        "a mounting that a newer one overtook is cleaned up at once",
        lambda: re.search(
            r"\?Promise\.resolve\(\w+\)[^`]{0,80}`Failed to run custom component cleanup",
            front_end(),
        ),
    ),
]

# Each entry is a file, an internal as that file writes it, and the same in Streamlit's bundle.
SELECTORS = [
    ("web/streamlit/status.ts", "data-test-connection-state", '"data-test-connection-state":'),
    ("web/streamlit/status.ts", "data-test-script-state", '"data-test-script-state":'),
    ("web/streamlit/status.ts", '"CONNECTED"', "`CONNECTED`"),
    ("web/streamlit/status.ts", '"notRunning"', "`notRunning`"),
    ("web/streamlit/navigation.ts", "NavLink", "`stTopNavLink`"),
    ("web/streamlit/navigation.ts", "NavLink", "`stPageLink-NavLink`"),
    ("web/streamlit/navigation.ts", "PopStateEvent", "(`popstate`,this.onHistoryChange"),
    ("web/streamlit/elements.ts", "stHeader", '"data-testid":`stHeader`'),
    ("web/streamlit/elements.ts", "st-key-", "`st-key-`"),
    ("web/streamlit/elements.ts", "--st-", "`--st`"),
    ("web/streamlit/framed_upload.ts", "stFileUploader", '"data-testid":`stFileUploader`'),
    ("web/streamlit/framed_upload.ts", "_xsrf=", "_xsrf`"),
    ("web/streamlit/scripts.ts", "static/js/", 'type="module" crossorigin src="./static/js/'),
    (f"{ADAPTER}/preloading.py", "window.__streamlit", "=window.__streamlit;"),
    (f"{ADAPTER}/preloading.py", "BACKEND_BASE_URL", "get BACKEND_BASE_URL()"),
    (f"{ADAPTER}/menu_headings.py", "data-key", '"data-key":'),
    (f"{ADAPTER}/menu_headings.py", '"listbox"', "role:`listbox`"),
]


@pytest.mark.parametrize(("path", "reason", "holds"), REASONS, ids=[each[1] for each in REASONS])
def test_the_workaround_is_still_needed(path, reason, holds):
    assert (ROOT / path).exists()
    assert holds(), f"Is it still true that {reason}? If not, remove the workaround in {path}."


@pytest.mark.parametrize(("path", "ours", "theirs"), SELECTORS, ids=[each[2] for each in SELECTORS])
def test_streamlit_still_has_what_we_select(path, ours, theirs):
    assert ours in (ROOT / path).read_text(encoding="utf-8")
    is_there = theirs in front_end()
    assert is_there, f"Streamlit's bundle lacks {theirs}, which {path} relies on."


def test_every_workaround_has_a_check():
    files = [*(ROOT / ADAPTER).glob("*.py"), *(ROOT / "web/streamlit").glob("*.ts")]
    paths = {each.relative_to(ROOT).as_posix() for each in files if ".test." not in each.name}
    assert paths - {entry[0] for entry in REASONS + SELECTORS} == {"web/streamlit/index.ts"}


def test_no_other_python_uses_an_internal():
    """Ruff bans the usual private modules. This finds any other, and selectors in strings."""
    internal = re.compile(
        r"from streamlit(?!\.typing)\b|import streamlit\.|\bst\._|st-key-|data-testid|_stcore"
    )
    files = [ROOT / "app.py", *ROOT.glob("pages/*.py"), *ROOT.glob("fairviz/**/*.py")]
    users = {each for each in files if internal.search(each.read_text(encoding="utf-8"))}
    users -= {ROOT / "fairviz/ui/tasks.py"}
    assert {each.parent for each in users} == {ROOT / ADAPTER}
