"""Exports a lesson as one HTML file. web/exported/lesson/types.ts describes that file's data."""

from dataclasses import asdict
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from fairviz.base.errors import located
from fairviz.lessons.loading import Lesson
from fairviz.lessons.quota import Quota
from fairviz.lessons.scenes import parameters_at
from fairviz.lessons.screens import Screen
from fairviz.lessons.static_screens import Prepare, asks_next, quoted_screen, static_screen
from fairviz.player.lesson_page import lesson_page
from fairviz.player.payload import packed_payload
from fairviz.player.showing import Prepared
from fairviz.runs.moment import Moment
from fairviz.scene.parameters import STREAM

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
_LINKS = ("https://", "http://", "mailto:")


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


def _prose(screen: Screen, text: str) -> list[Any]:
    if screen.entry.plain:
        return [["p", {"class": "fv-plain"}, [text]]] if text else []
    tokens = _MARKDOWN.parse(text)
    for token in tokens:  # The parser leaves empty texts around emphasis.
        token.children = token.children and [
            each for each in token.children if each.content or each.type != "text"
        ]
    return _nodes(SyntaxTreeNode(tokens))


def _slide(screen: Screen) -> dict[str, Any]:
    """Returns what decides a slide's panels and steps; see web/lecture/showing.ts."""
    entry = screen.entry
    parameters = parameters_at(entry.scene) if entry.scene else {}
    return {
        # The stream is in the page already, and may be long.
        "scene": {
            key: text for key, text in parameters.items() if key not in (STREAM, "learn.file")
        },
        "shows": entry.shows,
        "until": entry.until if entry.until >= 0 else None,
        "asks": "next" if asks_next(screen) else "own" if entry.question else "",
        "goods": len(screen.scene.changed_stream.goods) if screen.scene else 0,
    }


def _screen(screen: Screen, prepare: Prepare, payloads: dict[str, int]) -> dict[str, Any]:
    def stage(is_revealed: bool) -> dict[str, Any]:
        shown = asdict(static_screen(screen, is_revealed, prepare))
        for key in ("run", "before", "rival"):
            if payload := (shown["runs"] or {}).get(key):
                shown["runs"][key] = str(payloads.setdefault(payload, len(payloads)))
        return shown

    inner = quoted_screen(screen)
    asker = inner if inner and not screen.question else screen
    question = {
        "prompt": _prose(asker, asker.question),
        "options": asker.options,
        "answer": asker.answer,
        "alsoRight": asker.also_right,
        "respond": asker.entry.respond,
        "reveal": _prose(asker, asker.reveal),
    }
    can_change = asker.question and (not screen.scene or screen.scene.page in ("explore", "learn"))
    return {
        "name": screen.name,
        "title": screen.entry.title,
        "slide": _slide(screen) if screen.entry.is_slide else None,
        "text": _prose(screen, screen.text) + (_prose(inner, inner.text) if inner else []),
        "question": question if asker.question else None,
        "stage": stage(True),
        "asking": stage(False) if can_change else None,
        "vary": screen.entry.vary,
        "firstVariant": screen.entry.first_variant,
        "variants": [
            {"label": label, "outcome": _prose(each, each.reveal)}
            | _screen(each, prepare, payloads)
            for label, each in screen.variants.items()
        ],
    }


def _prepared(moment: Moment) -> Prepared:
    run = moment.run()
    return Prepared(run, packed_payload(run))


def _may_chart(screen: Screen) -> bool:
    """Tells whether the screen may need Plotly, which is most of a page's size."""
    panels = {*screen.entry.panels, *screen.entry.reveal_panels}
    return screen.scene is not None or bool(panels & {"ratios", "history"})


def exported(lesson: Lesson, prepare: Prepare | None = None, quota: Quota | None = None) -> str:
    payloads: dict[str, int] = {}
    screens, prepare = [], prepare or cache(_prepared)
    for position, screen in enumerate(lesson.screens, 1):
        with located(f"screen {position}"):
            if quota and screen.scene:
                quota.stream(screen.scene.changed_stream)
            before, after = (each and each.name for each in lesson.neighbours(screen))
            place = {"before": before, "after": after, "asideOf": screen.entry.aside_of}
            spares = lesson.spares_of(screen)
            practice = {
                "isSpare": screen.entry.spare,
                "another": spares[0].name if spares else None,
                "showsResults": screen.entry.activity == "results",
            }
            screens.append(_screen(screen, prepare, payloads) | place | practice)
    return lesson_page(lesson.title, screens, list(payloads), any(map(_may_chart, lesson.screens)))
