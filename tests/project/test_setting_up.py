"""Old Pythons, broken environments, narrow encodings and low limits."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT

TOOL = ROOT / "tools/environment.py"
on_unix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such thing")


def call(*command, **environment):
    return subprocess.run(command, cwd=ROOT, env=os.environ | environment, capture_output=True)


@pytest.fixture
def old_python():
    found = [*Path.home().glob(".pyenv/versions/3.9*/bin/python3"), shutil.which("python3.9")]
    working = (each for each in found if each and call(each, "-V").returncode == 0)
    return next(working, None) or pytest.skip("Python 3.9 is not installed")


def test_an_old_python_says_so_and_leaves_nothing(old_python, tmp_path):
    result = call(old_python, TOOL, tmp_path / "venv", PATH="")
    assert (result.returncode, list(tmp_path.iterdir())) == (1, [])
    assert b"needs Python 3.11 or later, and this is 3.9" in result.stderr


@pytest.mark.slow
def test_an_old_environment_is_replaced_using_a_newer_python_on_the_path(old_python, tmp_path):
    venv = tmp_path / "venv"
    call(old_python, "-m", "venv", "--without-pip", venv)
    (venv / "run.stamp").touch()
    assert call(old_python, TOOL, "--check").returncode == 1
    assert call(venv / "bin/python", TOOL, "--check").returncode == 1
    (tmp_path / "python3.11").symlink_to(Path(sys.executable).resolve())
    assert call(old_python, TOOL, venv, PATH=str(tmp_path)).returncode == 0
    assert call(venv / "bin/python", TOOL, "--check").returncode == 0
    assert not (venv / "run.stamp").exists()


def test_signs_are_spelt_out_under_cp1252(tmp_path):
    (path := tmp_path / "stream.csv").write_text(
        "agent,a,b,c,d\nZoë,3.14159,1,1,3.14159\n李,1,2.71828,1,1\n", encoding="utf-8"
    )
    wide, narrow = (
        call(sys.executable, "-m", "fairviz", "run", path, PYTHONIOENCODING=name).stdout.decode(
            name
        )
        for name in ("utf-8", "cp1252")
    )
    assert narrow.count("~") == wide.count("≈") > 0
    assert "Zoë" in narrow
    assert "\\u" not in narrow.replace("\\u674e", "")


@on_unix
def test_the_limit_on_open_files_rises_as_far_as_allowed():
    program = (
        "from resource import *; setrlimit(RLIMIT_NOFILE, (256, 1000));"
        "import app; print(getrlimit(RLIMIT_NOFILE)[0])"
    )
    assert int(call(sys.executable, "-c", program).stdout) == 1000
