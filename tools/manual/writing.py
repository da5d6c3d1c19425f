"""Runs Sphinx on a copy of the pages."""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from fairviz.base.errors import InputError
from tools.manual.pages import ROOT, copy_pages
from tools.manual.reference import write_reference


def write_manual(folder: Path, root: Path = ROOT) -> None:
    """Replaces `folder` with the manual of the pages under `root`. Any warning stops it."""
    if any(folder.glob("*")) and not (folder / "_static/players.js").is_file():
        raise InputError(f"{folder} is not a manual of ours; move it, or choose another folder")
    with TemporaryDirectory() as scratch:
        sources, html = Path(scratch, "sources"), Path(scratch, "html")
        copy_pages(root, sources)
        write_reference(sources)
        sphinx = subprocess.run(
            [
                *(sys.executable, "-m", "sphinx", "--quiet", "--fail-on-warning", "--no-color"),
                *("--conf-dir", Path(__file__).parent, "--doctree-dir", Path(scratch, "doctrees")),
                *(sources, html),
            ],
            cwd=ROOT,
            capture_output=True,
            text=True,
        )
        if sphinx.returncode:
            complaints = sphinx.stderr.replace(f"{sources}/", "").strip()
            raise InputError(f"Sphinx refused the manual:\n{complaints}")
        if folder.exists():
            shutil.rmtree(folder)
        shutil.copytree(html, folder)
