"""Makes one HTML file with a whole lesson, which needs no network and no Python."""

import html
import json
from collections.abc import Mapping, Sequence
from string import Template
from typing import Any

from fairviz.player.assets import PLAYER, bundle, plotly_script


def lesson_page(
    title: str, screens: Sequence[Mapping[str, Any]], payloads: Sequence[str], has_charts: bool
) -> str:
    """Writes the page. A screen names its run by a place in `payloads`, since many share one."""
    return Template((PLAYER / "lesson.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(title),
        plotly=plotly_script() if payloads and has_charts else "",
        script=bundle("lesson.js"),
        lesson=html.escape(json.dumps({"title": title, "screens": screens, "payloads": payloads})),
    )
