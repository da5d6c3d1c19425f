"""What app.py puts into `st.App`. It makes that call itself, as Streamlit looks for it there."""

import asyncio
import logging
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import streamlit as st
from starlette.middleware import Middleware

import fairviz.ui.router  # noqa: F401 - or the first visitors wait for its imports.
from fairviz.base.errors import InputError
from fairviz.server.memory import tune_memory
from fairviz.server.open_files import raise_open_file_limit
from fairviz.server.routes import routes
from fairviz.ui.addresses import base_path, given_url
from fairviz.ui.components import remove_scripts
from fairviz.ui.hosting import inside
from fairviz.ui.hosting.greeting import greet
from fairviz.ui.streamlit_adapter.address_lookups import forbid_address_lookups
from fairviz.ui.streamlit_adapter.bounded_messages import BoundedMessages
from fairviz.ui.streamlit_adapter.static_files import StaticFiles


async def _fetch_files(app: st.App, base: str) -> None:
    page = (await inside.get(app, base)).body.decode()
    for path in re.findall(r'"\./(static/[^"]+)"', page):
        await inside.get(app, base + path, b"gzip")


async def _warm(app: st.App) -> None:
    try:
        await asyncio.gather(
            inside.run_first_page(app, base_path()), _fetch_files(app, base_path())
        )
    except Exception:
        logging.getLogger(__name__).exception("Warming up failed, so the first visit is slower")


@asynccontextmanager
async def _lifespan(app: st.App) -> AsyncIterator[None]:
    greet()
    warming = asyncio.create_task(_warm(app))
    try:
        yield
    finally:
        warming.cancel()
        remove_scripts()


def prepare() -> dict[str, Any]:
    """Sets the process up, and returns the options of `st.App`."""
    forbid_address_lookups()
    try:
        given_url()
    except InputError as error:
        raise SystemExit(f"fairviz: {error}") from None
    raise_open_file_limit()
    tune_memory()
    middleware = [Middleware(StaticFiles, base=base_path()), Middleware(BoundedMessages)]
    return {
        "routes": routes(base_path().rstrip("/")),
        "middleware": middleware,
        "lifespan": _lifespan,
    }
