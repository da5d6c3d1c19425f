"""One HTML file with the working player, which needs no network and no Python."""

import html
from string import Template

from fairviz.player.assets import PLAYER, bundle, styles
from fairviz.player.payload import packed_payload
from fairviz.runs import Run
from fairviz.wording import counted


def offline_page(run: Run) -> str:
    from plotly.offline import get_plotlyjs

    size = f"{counted(len(run.stream.agents), 'agent')}, {counted(len(run.stream.goods), 'good')}"
    return Template((PLAYER / "offline.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(f"{run._allocator.title}: {size}"),
        styles=styles(PLAYER / "player.css"),
        plotly=get_plotlyjs(),
        script=bundle(PLAYER / "js" / "player.js"),
        payload=packed_payload(run),
    )
