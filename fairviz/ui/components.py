"""Mounting our browser components in a Streamlit page."""

import gzip
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Condition
from typing import Any

import streamlit as st
import streamlit.components.v1 as components_v1
from cachetools import cached
from streamlit.components.v2.types import ComponentRenderer

from fairviz.player.assets import bundle
from fairviz.runs.moment import Moment
from fairviz.server.caches import fingerprint, payload_of

STATIC = Path(__file__).parent / "static"


@cached({}, condition=Condition())
def _scripts() -> tuple[TemporaryDirectory[str], dict[str, str]]:
    """Gzipped once. Streamlit would gzip them anew for each visitor, which stalls a class."""
    folder, ours = TemporaryDirectory(prefix="fairviz-"), bundle("dashboard.js")
    plotly = (files("plotly") / "package_data" / "plotly.min.js").read_bytes()
    names = {
        "dashboard": f"dashboard-{fingerprint(ours)[:12]}.js.gz",
        "plotly": f"plotly-{version('plotly')}.js.gz",
    }
    for name, script in zip(names.values(), (ours.encode(), plotly), strict=True):
        Path(folder.name, name).write_bytes(gzip.compress(script, compresslevel=5))
    return folder, names


def remove_scripts() -> None:
    """A server that is told to stop ends without running Python's exit handlers."""
    _scripts()[0].cleanup()


def _script_paths() -> dict[str, str]:
    """Declaring a component makes Streamlit serve its folder, so no script needs another host."""
    folder, names = _scripts()
    if not all(Path(folder.name, name).exists() for name in names.values()):
        _scripts.cache_clear()  # Hosts sweep their temporary files.
        folder, names = _scripts()
    served = components_v1.declare_component("scripts", path=folder.name).name
    return {key: f"component/{served}/{name}" for key, name in names.items()}


@cache
def _loader() -> ComponentRenderer:
    # No shadow root: Plotly puts its own styles in the document's head.
    return st.components.v2.component("fairviz", js=bundle("loader.js"), isolate_styles=False)


def mount(kind: str, *, key: str, data: object = None, **more: Any) -> Any:
    """`kind` names one of the components in web/dashboard/dashboard.ts."""
    return _loader()(key=key, data={"kind": kind, "scripts": _script_paths(), "data": data}, **more)


def choice_from(kind: str, *, key: str, data: object, **more: Any) -> object:
    """Mounts a component that acts as a button does: what was clicked in it, for one run."""
    return mount(kind, key=key, data=data, on_choice_change=lambda: None, **more).get("choice")


def show_runs(showing: dict[str, Any], *, key: str, **options: Any) -> None:
    """Mounts a player for what player/showing.py made, with web/player/player.ts's `options`."""
    runs = "".join(
        showing.get(name) or "" for name in ("run", "before", "rival", "changes", "base")
    )
    options = {"part": "board.", **options}
    data = {"showing": showing, "identity": fingerprint(runs), "options": options}
    mount("player", key=f"player-{key}", data=data)


def show_player(payload: str, *, key: str, **options: Any) -> None:
    show_runs({"run": payload}, key=key, **options)


def show_moment(moment: Moment, *, key: str, **options: Any) -> None:
    """The player for a stream other than the current one."""
    show_player(payload_of(moment), key=key, **{"step": moment.step, **options})


def show_present_button() -> None:
    mount("present", key="present", width="content")


def show_copy_link(note: str = "") -> None:
    """`note` says what the link leaves out."""
    mount("link", key="copy-link", data={"note": note}, width="content")
