"""Sets up the server's process, and gives app.py the options of `st.App`.

app.py makes that call itself, because `streamlit run` looks for it there.
"""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import streamlit as st

import fairviz.ui.router  # noqa: F401 - or the first visitors wait for its imports.
from fairviz.base.errors import InputError
from fairviz.server.memory import tune_memory
from fairviz.server.open_files import raise_open_file_limit
from fairviz.server.routes import routes
from fairviz.ui.addresses import base_path, given_url
from fairviz.ui.hosting.greeting import greet
from fairviz.ui.streamlit_adapter import forbid_address_lookups, middleware, scripts_on_disk


@asynccontextmanager
async def _lifespan(app: st.App) -> AsyncIterator[None]:
    greet()
    with scripts_on_disk():
        yield


def prepare() -> dict[str, Any]:
    """Sets the process up, and returns the options of `st.App`."""
    forbid_address_lookups()
    try:
        given_url()
    except InputError as error:
        raise SystemExit(f"fairviz: {error}") from None
    raise_open_file_limit()
    tune_memory()
    return {
        "routes": routes(base_path().rstrip("/")),
        "middleware": middleware(base_path()),
        "lifespan": _lifespan,
    }
