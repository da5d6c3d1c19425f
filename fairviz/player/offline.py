"""One HTML file with the working player, which needs no network and no Python."""

import html
from string import Template

from fairviz.player.assets import PLAYER, bundle, styles
from fairviz.player.payload import packed_payload
from fairviz.runs.run import Run
from fairviz.streams.stream import size_of


def offline_page(run: Run) -> str:
    from plotly.offline import get_plotlyjs

    return Template((PLAYER / "offline.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(f"{run.allocator.title}: {size_of(run.stream)}"),
        styles=styles(PLAYER / "player.css"),
        plotly=get_plotlyjs(),
        script=bundle(PLAYER / "js" / "player.js"),
        payload=packed_payload(run),
    )
