"""Mounts our front end as a Streamlit component, and serves its scripts as files.

Streamlit sends a component's script with its data, in every run and for every instance. So the
component is only a small loader (web/streamlit/loader.ts), which fetches the real script once.
"""

import gzip
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Condition, Thread
from typing import Any

import streamlit as st
from cachetools import cached
from streamlit import runtime
from streamlit.components.v1.custom_component import CustomComponent
from streamlit.components.v2.types import ComponentRenderer

from fairviz.player.assets import bundle, plotly_script


@cached({}, condition=Condition())
def _scripts() -> tuple[TemporaryDirectory[str], dict[str, str]]:
    """Gzips our script and Plotly's into a temporary folder, and returns it with their names.

    Streamlit would gzip them anew for each visitor, which stalls a class.
    """
    folder, ours = TemporaryDirectory(prefix="fairviz-"), bundle("dashboard.js").encode()
    plotly = plotly_script().encode()
    names = {
        "dashboard": f"dashboard-{sha256(ours).hexdigest()[:12]}.js.gz",
        "plotly": f"plotly-{sha256(plotly).hexdigest()[:12]}.js.gz",
    }
    for name, script in zip(names.values(), (ours, plotly), strict=True):
        Path(folder.name, name).write_bytes(gzip.compress(script, compresslevel=6))
    return folder, names


@contextmanager
def scripts_on_disk() -> Iterator[None]:
    """Writes the scripts in the background, ahead of the first visitor, and removes them after.

    A server that is told to stop ends without running Python's exit handlers.
    """
    Thread(target=_scripts).start()
    try:
        yield
    finally:
        _scripts()[0].cleanup()


def script_paths() -> dict[str, str]:
    """Has Streamlit serve the scripts' folder, and returns their paths under the dashboard.

    It serves the folder of any component that is registered, even on a host that drops our routes.
    """
    folder, names = _scripts()
    if not all(Path(folder.name, name).exists() for name in names.values()):
        _scripts.cache_clear()  # Hosts sweep their temporary files.
        folder, names = _scripts()
    served = f"{__name__}.scripts"
    # `declare_component` does this only within a run, and the page names our script before one.
    if runtime.exists():
        registry = runtime.get_instance().component_registry
        registry.register_component(CustomComponent(served, path=folder.name))
    return {key: f"component/{served}/{name}" for key, name in names.items()}


@cache
def _loader() -> ComponentRenderer:
    # No shadow root: Plotly puts its own styles in the document's head.
    return st.components.v2.component("fairviz", js=bundle("loader.js"), isolate_styles=False)


def component(data: Mapping[str, object], *, key: str, **options: Any) -> Any:
    """Hands `data` to web/dashboard/dashboard.ts, and returns the component's state."""
    return _loader()(key=key, data={**data, "scripts": script_paths()}, **options)
