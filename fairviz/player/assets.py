"""The browser code, joined into single scripts so that there is no build step."""

import re
from functools import cache
from pathlib import Path

PLAYER = Path(__file__).parent
VIEWS = (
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
)
_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[^"]+)";\n', re.MULTILINE)


@cache
def bundle(entry: Path) -> str:
    """The module, after all that it imports. Top-level names must be unique across them."""
    sources: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path in sources:
            return
        source = path.read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            add((path.parent / imported).resolve())
        sources[path] = re.sub(
            r"^export (?!default)", "", _IMPORT.sub("", source), flags=re.MULTILINE
        )

    add(entry)
    return "\n".join(sources.values())


@cache
def styles(*paths: Path) -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in (PLAYER / "controls.css", *paths))
