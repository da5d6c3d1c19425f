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

from fairviz.base.limits import MAX_LINK_LENGTH
from fairviz.formats.links import Moment, pack, query_of
from fairviz.formats.write.writing import STREAM_WRITERS
from fairviz.player.assets import PLAYER, bundle, styles
from fairviz.ui.caches import fingerprint, player_payload
from fairviz.ui.workspace import workspace

STATIC = Path(__file__).parent / "static"


@cache
def component(name: str, *css: Path, is_visible: bool = True) -> ComponentRenderer:
    # No shadow root: Plotly puts its own styles in the document's head.
    return st.components.v2.component(
        f"fairviz_{name}",
        js=bundle(STATIC / f"{name}.js"),
        css=styles(*css) if is_visible else None,
        isolate_styles=False,
    )


@cached({}, condition=Condition())
def _packed_plotly() -> tuple[TemporaryDirectory[str], str]:
    """Gzipped once. Streamlit would gzip the 5 MB anew for each visitor, which stalls a class."""
    folder, name = TemporaryDirectory(prefix="fairviz-"), f"plotly-{version('plotly')}.js.gz"
    script = (files("plotly") / "package_data" / "plotly.min.js").read_bytes()
    Path(folder.name, name).write_bytes(gzip.compress(script, compresslevel=5))
    return folder, name


def _plotly_path() -> str:
    """Declaring a component makes Streamlit serve its folder, so plotly.js needs no other host."""
    folder, name = _packed_plotly()
    if not Path(folder.name, name).exists():  # Hosts sweep their temporary files.
        _packed_plotly.cache_clear()
        folder, name = _packed_plotly()
    return f"component/{components_v1.declare_component('plotly', path=folder.name).name}/{name}"


def link_to(page: str, query: dict[str, str]) -> dict[str, Any]:
    fits = sum(map(len, query.values())) <= MAX_LINK_LENGTH
    return {"page": page, "query": query if fits else None, "longest": MAX_LINK_LENGTH}


def show_player(payload: str, *, key: str, visit: str | None = None, **options: Any) -> None:
    """`options` are those of Player in player.js. With `visit`, the step outlives the player."""
    identity = fingerprint(payload)
    data = {
        "payload": payload,
        "identity": identity,
        "visit": visit,
        "plotly": _plotly_path(),
        "options": options,
    }
    component("player", PLAYER / "player.css")(key=f"player-{key}", data=data)


def show_moment(moment: Moment, *, key: str, **options: Any) -> None:
    """The player for a stream other than the current one, with a link that opens it in Explore."""
    packed = pack(moment.stream, moment.choices)
    link = link_to("", query_of(moment, packed)) | {"label": "Copy link to this run"}
    options.setdefault("step", moment.step)
    options.setdefault("link", link)
    show_player(player_payload(moment, packed), key=key, **options)


def show_copy_link(page: str, query: dict[str, str]) -> None:
    component("link")(key="copy-link", data=link_to(page, query), width="content")


def offer_stream_file(label: str, suffix: str = ".json", key: str | None = None) -> None:
    stream = workspace().stream
    st.download_button(
        label,
        lambda: STREAM_WRITERS[suffix](stream),
        f"stream{suffix}",
        key=key,
        on_click="ignore",
        icon=":material/download:",
    )
