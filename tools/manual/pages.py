"""Copies the Markdown pages, which are written for GitHub, into one folder for Sphinx."""

import re
import shutil
from functools import partial
from pathlib import Path

from fairviz.base.errors import InputError
from tools.manual.players import with_players

ROOT = Path(__file__).resolve().parents[2]

CONTENTS = {
    "Use": ["teaching", "lectures", "lessons", "importing", "site", "hosting", "api"],
    "The maths": ["algorithms", "foresight", "for-ever"],
    "Reference": ["reference", "commands", "formats", "rooms", "performance"],
    "Contribute": ["contributing", "architecture", "extending"],
}
"""The sidebar. Sphinx warns of a page that is missing from it."""

# The first choice matches code, so that nothing in it is taken for a link.
_CODE_OR_LINK = re.compile(r"```.*?```|`[^`\n]*`|(?<=\]\()(?![a-z]+:)(?P<path>[^)#\s]+)", re.DOTALL)


def page_names(root: Path) -> dict[Path, str]:
    """Returns each page's file, with its name in the manual."""
    return {
        root / "README.md": "index.md",
        root / "CONTRIBUTING.md": "contributing.md",
        **{page: page.name for page in sorted((root / "docs").glob("*.md"))},
    }


def copy_pages(root: Path, folder: Path) -> None:
    """Copies the pages, and the files that they link to. Each line keeps its number."""
    root = root.resolve()
    names = page_names(root)

    def relinked(page: Path, found: re.Match[str]) -> str:
        if not found["path"]:
            return found[0]
        target = (page.parent / found["path"]).resolve()
        if target in names:
            return names[target]
        if not (target.is_file() and target.is_relative_to(root)):
            raise InputError(f"{page.name} links to {found['path']}, which is not a file of ours")
        copy = "files" / target.relative_to(root)
        (folder / copy).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(target, folder / copy)
        return copy.as_posix()

    folder.mkdir()
    for page, name in names.items():
        text = _CODE_OR_LINK.sub(partial(relinked, page), page.read_text(encoding="utf-8"))
        sidebar = _sidebar() if name == "index.md" else ""
        (folder / name).write_text(with_players(text, page.name) + sidebar, encoding="utf-8")


def _sidebar() -> str:
    return "".join(
        "\n".join(["", "```{toctree}", ":hidden:", f":caption: {caption}", "", *pages, "```", ""])
        for caption, pages in CONTENTS.items()
    )
