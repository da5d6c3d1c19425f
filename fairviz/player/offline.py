"""Makes one HTML file with the working player, which needs no network and no Python."""

import html
import json
from collections.abc import Mapping
from string import Template
from typing import Any
from urllib.parse import urlencode

from fairviz.player.assets import PLAYER, bundle, plotly_script
from fairviz.player.payload import packed_payload
from fairviz.runs.run import Run
from fairviz.streams.stream import size_of


def page_showing(
    runs: Mapping[str, Any], title: str, view: Mapping[str, str], *, has_charts: bool = True
) -> str:
    """Writes the page for what showing.py made. It opens with the parameters in `view`.

    Without charts it carries no Plotly, and lays itself out for a notebook's cell.
    """
    return Template((PLAYER / "offline.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(title),
        plotly=plotly_script() if has_charts else "",
        script=bundle("offline.js"),
        showing=html.escape(json.dumps(runs)),
        scene=html.escape(urlencode(view)),
    )


def offline_page(run: Run) -> str:
    title = f"{run.allocator.title}: {size_of(run.stream)}"
    return page_showing({"run": packed_payload(run)}, title, {})
