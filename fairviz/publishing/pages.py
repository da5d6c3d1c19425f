"""Turns a page of the site into HTML."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from fairviz.player.assets import bundle, plotly_script
from fairviz.publishing.links import Links

HOME, LEARN, GALLERY = "index.html", "learn/index.html", "gallery/index.html"
_FOLDER = Path(__file__).parent
_SCRIPT, _PLOTLY, _PREVIEW = "assets/fairviz.js", "assets/plotly.js", "assets/preview.png"
_TEMPLATES = Environment(
    loader=FileSystemLoader(_FOLDER / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


@dataclass(frozen=True)
class Page:
    path: str
    title: str
    description: str
    section: str
    """This is the path of the header's link that the page belongs under."""
    kind: str
    """This names the page's template, and what draws it in web/published/main.ts."""
    data: Mapping[str, Any] = field(default_factory=dict)
    """The script gets this. Its paths start at the top of the site."""
    content: Mapping[str, Any] = field(default_factory=dict)
    """The template gets this."""


@cache
def assets() -> dict[str, bytes]:
    """Returns the files that the pages share, by their paths."""
    return {
        _SCRIPT: bundle("published.js").encode(),
        _PLOTLY: plotly_script().encode(),
        _PREVIEW: (_FOLDER / "preview.png").read_bytes(),
    }


@cache
def _versioned(path: str) -> str:
    """Adds a query that changes with the file, so that no browser pairs a page with an old one."""
    return f"{path}?{hashlib.sha256(assets()[path]).hexdigest()[:10]}"


def _menu(root: str, links: Links) -> list[tuple[str, str, str]]:
    """Lists the header's links, each as its label, its section and its address."""
    sections = {"Play": HOME, "Learn": LEARN, "Gallery": GALLERY, "Manual": links.manual}
    own = [(label, path, root + path) for label, path in sections.items() if path]
    return own + [("Dashboard", "", links.dashboard)] * bool(links.dashboard)


def html_of(page: Page, links: Links) -> str:
    root = "../" * page.path.count("/")
    shared = {"root": root, "dashboard": links.dashboard, "plotly": _versioned(_PLOTLY)}
    return _TEMPLATES.select_template([f"{page.kind}.html", "page.html"]).render(
        page=page,
        root=root,
        menu=_menu(root, links),
        address=links.url and links.url + quote(page.path.removesuffix(HOME)),
        picture=(links.url or root) + _PREVIEW,
        script=_versioned(_SCRIPT),
        styles=bundle("published.css"),
        data={"kind": page.kind, **shared, **page.data},
        **page.content,
    )
