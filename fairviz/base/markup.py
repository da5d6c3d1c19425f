"""Writes the HTML in which a notebook shows a result. Whatever is passed in stays text."""

from collections.abc import Iterable, Sequence
from html import escape

MOST_ROWS = 12
"""A table of agents stops after this many."""

# With these classes, Jupyter does not take what lies between two dollar signs for a formula.
_NO_FORMULAS = 'class="tex2jax_ignore mathjax_ignore"'
_CELL = "padding: 0.25em 0.5em; text-align: left"


def paragraph(text: str) -> str:
    return f'<p {_NO_FORMULAS} style="margin: 0.4em 0">{escape(text)}</p>'


def cell(text: object, style: str = "", tag: str = "td") -> str:
    return f'<{tag} style="{_CELL}; {style}">{escape(str(text))}</{tag}>'


def table(headings: Sequence[object], rows: Iterable[tuple[str, Iterable[str]]]) -> str:
    """Writes a table. Each row is a name, and the cells that `cell` made."""
    head = "".join(cell(heading, tag="th") for heading in headings)
    body = "".join(
        f"<tr>{cell(name, 'white-space: nowrap', 'th')}{''.join(cells)}</tr>"
        for name, cells in rows
    )
    return (
        f'<div {_NO_FORMULAS} style="overflow-x: auto">'
        '<table style="margin: 0; table-layout: auto">'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def cut_short(count: int, shown: int, things: str) -> str:
    """Says that only the first of some things are shown, or nothing if all of them are."""
    return f" The first {shown} {things} are shown." if count > shown else ""
