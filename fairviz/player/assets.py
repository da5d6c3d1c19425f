"""Reads the bundles that tools/bundle.ts builds. They are committed, so no user needs Node."""

from functools import cache
from pathlib import Path

PLAYER = Path(__file__).parent
VIEWS = (
    "stage",
    "stream",
    "state",
    "envy",
    "ratios",
    "guarantees",
    "share",
    "bundles",
    "code",
    "history",
    "staircase",
    "picture",
)


@cache
def bundle(name: str) -> str:
    return (PLAYER / "bundles" / name).read_text(encoding="utf-8")


def plotly_script() -> str:
    """Returns the script that draws every chart. Once it has run, Plotly is `window.Plotly`."""
    return bundle("plotly.js")
