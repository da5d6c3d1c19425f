"""Turns a screen's text into the nodes that an exported page draws."""

import re
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from fairviz.lessons.loading import Lesson
from fairviz.lessons.screens import Screen

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
_LINKS = ("https://", "http://", "mailto:")
_FORMULA = re.compile(r"\$[^\s$](?:[^$]*[^\s$])?\$(?!\d)")


def _nodes(parent: SyntaxTreeNode) -> list[Any]:
    """Turns Markdown into texts and [tag, attributes, children], so the page parses no HTML."""
    nodes: list[Any] = []
    for node in parent.children:
        href = str(node.attrs.get("href", ""))
        if node.type in ("text", "softbreak"):
            nodes.append(node.content or " ")
        elif node.type in ("code_inline", "code_block", "fence"):
            nodes.append(["code" if node.type == "code_inline" else "pre", {}, [node.content]])
        elif href.startswith(_LINKS):
            nodes.append(["a", {"href": href, "rel": "noreferrer"}, _nodes(node)])
        elif node.type in ("inline", "image", "link") or node.hidden:
            nodes += _nodes(node)
        else:
            nodes.append([node.tag, {}, _nodes(node)])
    return nodes


def prose(screen: Screen, text: str) -> list[Any]:
    if screen.entry.plain:
        return [["p", {"class": "fv-plain"}, [text]]] if text else []
    tokens = _MARKDOWN.parse(text)
    for token in tokens:  # The parser leaves empty texts around emphasis.
        token.children = token.children and [
            each for each in token.children if each.content or each.type != "text"
        ]
    return _nodes(SyntaxTreeNode(tokens))


def _lost_in(text: str) -> set[str]:
    lost = set()
    for node in SyntaxTreeNode(_MARKDOWN.parse(text)).walk(include_self=False):
        if node.type == "image":
            lost.add("a picture")
        elif node.type == "link" and not str(node.attrs["href"]).startswith(_LINKS):
            lost.add("a link without a whole address")
        elif node.type == "text" and _FORMULA.search(node.content):
            lost.add("a formula")
    return lost


def losses(lesson: Lesson) -> list[str]:
    """Names each thing that the dashboard draws, and that an exported page shows only as text."""
    found = []
    for position, screen in enumerate(lesson.screens, 1):
        forms = (each for each in (screen, *screen.variants.values()) if not each.entry.plain)
        texts = (text for each in forms for text in (each.text, each.question, each.reveal))
        lost = sorted({thing for text in texts for thing in _lost_in(text)})
        found += [f"screen {position}: {thing} shows only as text" for thing in lost]
    return found
