"""Makes one HTML file with a whole lesson, which needs no network and no Python."""

import html
import json
from collections.abc import Mapping
from string import Template
from typing import Any

from fairviz.player.assets import PLAYER, bundle, plotly_script


def lesson_page(lesson: Mapping[str, Any], has_charts: bool) -> str:
    """Writes the page for what `lesson_data` in lessons/exporting.py made."""
    return Template((PLAYER / "lesson.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(lesson["title"]),
        plotly=plotly_script() if lesson["payloads"] and has_charts else "",
        script=bundle("lesson.js"),
        lesson=html.escape(json.dumps(lesson)),
    )
