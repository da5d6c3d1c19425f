"""One HTML file with the working player, which needs no network and no Python."""

import html
from collections.abc import Mapping
from string import Template
from urllib.parse import urlencode

from fairviz.player.assets import PLAYER, bundle
from fairviz.player.payload import packed_payload
from fairviz.runs.run import Run
from fairviz.streams.stream import size_of


def offline_page(run: Run, scene: Mapping[str, str] | None = None, name: str = "") -> str:
    """`scene` holds the parameters that the player opens with, such as its step."""
    from plotly.offline import get_plotlyjs

    return Template((PLAYER / "offline.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(f"{run.allocator.title}: {name or size_of(run.stream)}"),
        plotly=get_plotlyjs(),
        script=bundle("offline.js"),
        payload=packed_payload(run),
        scene=html.escape(urlencode(scene or {})),
    )
