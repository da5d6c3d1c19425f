"""Turns links to the dashboard into the site's own pages, in frames.

A line that starts `▶ [Title](link)` is a player, and the whole line is its caption. On GitHub it
is an ordinary link, which opens on the reader's own dashboard.
"""

import re
from html import escape
from urllib.parse import parse_qsl, urlencode, urlsplit

from markdown_it import MarkdownIt

import fairviz
from fairviz.base.errors import InputError
from fairviz.streams.gallery import gallery

PLAYER = re.compile(r"^▶ \[(?P<title>[^\]]+)\]\((?P<link>[^)]+)\)(?P<words>.*)$", re.MULTILINE)
_VIEW = ("step", "measure", "focus", "stage", "presented")


def place_on_site(link: str) -> tuple[str, str]:
    """Returns the site's page that shows what a dashboard's link does, and its part after the #."""
    parts = urlsplit(link)
    query = dict(parse_qsl(parts.query))
    query.pop("v", None)
    if parts.path == "/play" and not query:
        return "index.html", ""
    if parts.path == "/play" and query == {"play.view": "endless"}:
        return "foresight.html", ""
    if parts.path == "/learn" and query.keys() == {"learn.lesson", "learn.screen"}:
        return f"learn/{query['learn.lesson']}.html", f"screen={query['learn.screen']}"
    if parts.path == "/" and query.keys() <= {"algorithm", "s", *_VIEW}:
        run, _ = fairviz.open_link(link)
        for name, example in gallery().items():
            if example.stream == run.stream:
                view = {key: query[key] for key in _VIEW if key in query}
                return f"gallery/{name}/{run.algorithm}.html", urlencode(view)
    raise InputError(
        "the site has only an unchanged example, a lesson's screen, the opening game and Foresight"
    )


def with_players(text: str, page_name: str) -> str:
    """Replaces each player's line with one line of HTML."""

    def figure(found: re.Match[str]) -> str:
        try:
            page, view = place_on_site(found["link"])
        except InputError as error:
            raise InputError(f'{page_name}, the player "{found["title"]}": {error}') from None
        anchor = view and f"#{view}"
        caption = f"[{found['title']}](../{page}{anchor}){found['words']}"
        return (
            f'<figure class="player"><figcaption>{MarkdownIt().renderInline(caption)}</figcaption>'
            f'<iframe src="{escape(f"../{page}?embed{anchor}")}" title="{escape(found["title"])}" '
            'loading="lazy" allowfullscreen></iframe></figure>'
        )

    return PLAYER.sub(figure, text)
