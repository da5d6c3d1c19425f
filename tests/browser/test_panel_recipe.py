"""The manual's recipe for a panel, followed to the letter on a copy of the project."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import expect

import fairviz
from tests.project.test_docs import blocks
from tests.support import ROOT


def test_the_panel_passes_the_checks_and_shows_in_an_exported_run(visit, tmp_path):
    for folder in ("fairviz", "web", "tools"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for name in ("package.json", "tsconfig.json", "biome.json"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "node_modules").symlink_to(ROOT / "node_modules")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])

    def run(*command, **more):
        environment = os.environ | {"PATH": path, "PYTHONPATH": str(tmp_path)}
        subprocess.run(command, cwd=tmp_path, env=environment, check=True, **more)

    (module,), (patch,) = (blocks("extending.md", kind) for kind in ("ts", "diff"))
    (tmp_path / "web/player/views/held.ts").write_text(module, encoding="utf-8")
    run("git", "apply", input=patch.encode())
    run("npm", "run", "bundle")
    run("npm", "run", "lint")
    fairviz.write(fairviz.Stream.from_pattern("HL LH HH"), tmp_path / "stream.json")
    run(sys.executable, "-m", "fairviz", "export", "stream.json", "--to", "run.html")

    user = visit((tmp_path / "run.html").as_uri())
    user.is_at(0)
    user.press("End")
    user.details("Held")
    expect(user.app.get_by_role("img", name="Ada: 10, Bo: 5")).to_be_visible()
