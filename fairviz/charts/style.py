"""Colours and layout shared by all charts. They read on light and dark backgrounds alike."""

import html
import re
import unicodedata
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import plotly.graph_objects as go

Spec = dict[str, Any]

# Okabe and Ito's colour-blind-safe set, then four of Paul Tol's, each with a readable ink.
PALETTE = (
    ("#0072B2", "#ffffff"),
    ("#E69F00", "#111111"),
    ("#009E73", "#111111"),
    ("#CC79A7", "#111111"),
    ("#56B4E9", "#111111"),
    ("#D55E00", "#111111"),
    ("#AA4499", "#ffffff"),
    ("#999933", "#111111"),
    ("#44AA99", "#111111"),
    ("#CC6677", "#111111"),
)
SYMBOLS = ("circle", "square", "diamond", "triangle-up", "cross", "x", "star")
_LONGEST_BRIEF_NAME = 14
GRID = "rgba(128,134,146,0.2)"
GUARANTEE = "#858b97"
RATIO_TICKS = {0: "0", 0.25: "1/4", 0.5: "1/2", 0.75: "3/4", 1: "1"}


def colour(index: int) -> str:
    return PALETTE[index % len(PALETTE)][0]


def symbol(index: int) -> str:
    return SYMBOLS[index % len(SYMBOLS)]


def translucent(index: int, opacity: float) -> str:
    red, green, blue = bytes.fromhex(colour(index)[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def label(text: str) -> str:
    """Escapes somebody's text for Plotly, which would act on HTML tags, $…$ and %{…}."""
    return html.escape(text, quote=False).replace("$", "&#36;").replace("%", "&#37;")


def shortened(text: str, room: int) -> str:
    """Cuts text to about `room` ordinary letters. Capitals and wide scripts count for more."""
    used = 0.0
    for index, letter in enumerate(text):
        is_wide = letter in "mwMW@%" or unicodedata.east_asian_width(letter) in "WF"
        used += 2 if is_wide else 1.4 if letter.isupper() else 1
        if used > room:
            return text[: max(1, index - 1)].rstrip() + "…"
    return text


def tags(names: Sequence[str]) -> list[str]:
    """Gives each agent a short mark, so that none is told by colour alone."""
    endings = [re.search(r"(?:^|\s)([0-9]{1,2})(?:\.0)?$", name) for name in names]
    for marks in ([ending[1] for ending in endings if ending], [name[0].upper() for name in names]):
        if len(set(marks)) == len(names):
            return marks
    return [str(number) for number in range(1, len(names) + 1)]


def _brief(name: str, form: str) -> str:
    if len(name) <= _LONGEST_BRIEF_NAME:
        return name
    words = [word.strip(",;:") for word in name.split() or [name]]
    start = shortened(words[0], max(4, _LONGEST_BRIEF_NAME - 1 - len(words[-1])))
    return shortened(form.format(first=words[0], last=words[-1], start=start), _LONGEST_BRIEF_NAME)


def _says_who(name: str, brief: str) -> bool:
    return brief == name or any(map(str.isalpha, brief))


def brief_names(names: Sequence[str]) -> list[str]:
    """Shortens long names to their first word, their last or both, if that tells them apart."""
    for form in ("{first}", "{last}", "{start} {last}"):
        brief = [_brief(name, form) for name in names]
        if len(set(brief)) == len(names) and all(map(_says_who, names, brief)):
            return brief
    return short_names(names, _LONGEST_BRIEF_NAME)


def short_names(names: Sequence[str], room: int) -> list[str]:
    """Shortens names. Long ones often start alike, so one that is cut gets its tag in front."""
    return [
        name if shortened(name, room) == name else shortened(f"{tag}: {name}", room)
        for name, tag in zip(names, tags(names), strict=True)
    ]


def compact(figure: "go.Figure", height: int) -> "go.Figure":
    """Gives a chart tight margins and a legend beneath, to suit a page."""
    legend = {
        "orientation": "h",
        "yref": "container",
        "y": 0,
        "yanchor": "bottom",
        "x": 0,
        "font": {"size": 11},
    }
    return figure.update_layout(
        height=height,
        margin={"l": 0, "r": 4, "t": 8, "b": 0},
        legend=legend,
        showlegend=True,
        dragmode=False,
    )


def ratio_axis(top: float) -> Spec:
    """Makes an axis of ratios up to `top`. Past 1, Plotly chooses the ticks."""
    ticks = {"tickvals": list(RATIO_TICKS), "ticktext": list(RATIO_TICKS.values())}
    return value_axis(top) | (ticks if top <= 1 else {})


def value_axis(largest: float) -> Spec:
    top = largest or 1
    return {"range": [-0.03 * top, 1.06 * top], "gridcolor": GRID, "zeroline": False}


def step_axis(goods: int) -> Spec:
    axis = {
        "title": {"text": "goods so far", "standoff": 4},
        "range": [0, max(1, goods) * 1.02],
        "showgrid": False,
        "zeroline": False,
    }
    return axis | {"dtick": 1} if goods <= 10 else axis
