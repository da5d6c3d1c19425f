"""The manual's recipes, followed to the letter on a copy of the project."""

import json
import os
import shutil
import subprocess
import sys

import pytest

import fairviz
from tests.project.test_docs import blocks
from tests.support import ROOT

pytestmark = pytest.mark.slow


@pytest.fixture
def project(tmp_path):
    for folder in ("fairviz", "docs", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for name in ("README.md", "CONTRIBUTING.md", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    fairviz.write(fairviz.example("tight"), tmp_path / "stream.json")
    return tmp_path


def python(project, *arguments):
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=project,
        env={**os.environ, "PYTHONPATH": str(project)},
        capture_output=True,
        encoding="utf-8",
    )


def output(project, *arguments):
    done = python(project, *arguments)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def algorithm():
    (text,) = (block for block in blocks("api.md", "python") if "class PoorestFirst" in block)
    return text


def compared(project, *flags):
    text = output(project, "-m", "fairviz", "compare", "stream.json", "--json", *flags)
    return {row["algorithm"]: row for row in json.loads(text)["results"]}


def test_the_algorithm_works_in_all_three_places(project):
    (path := project / "poorest_first.py").write_text(algorithm())
    script = "print(fairviz.run(fairviz.example('tight'), 'poorest-first').worst().ratio)"
    assert output(project, "-c", f"import fairviz, poorest_first; {script}") == "1/2\n"
    assert compared(project, "--plugin", path.name)["poorest-first"]["worst_mms"] == "1/2"
    path.rename(project / "fairviz/allocators" / path.name)
    assert compared(project)["poorest-first"]["worst_mms"] == "1/2"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("round-robin", '"round-robin" is a built-in algorithm; choose another name'),
        ("poorest-first", '"poorest-first" is taken by fairviz/allocators/a_first.py'),
    ],
)
def test_an_algorithms_name_that_is_taken_is_refused_with_its_file(project, name, message):
    folder = project / "fairviz/allocators"
    (folder / "a_first.py").write_text(algorithm())
    (folder / "a_second.py").write_text(algorithm().replace("poorest-first", name))
    last_line = python(project, "-c", "import fairviz").stderr.splitlines()[-1]
    assert "a_second.py failed to load" in last_line
    assert message in last_line


def test_the_measure_shows_and_the_tests_of_measures_and_docs_pass(project):
    (definition,), (row,) = (blocks("extending.md", kind) for kind in ("python", "markdown"))
    with (project / "fairviz/fairness/measures.py").open("a", encoding="utf-8") as source:
        source.write(f"\n\n{definition}")
    page = project / "docs/algorithms.md"
    table, gap, rest = page.read_text(encoding="utf-8").partition("\n`envy` is not a ratio")
    page.write_text(table + row + gap + rest, encoding="utf-8")

    assert compared(project)["round-robin"]["final_count"] == "6/7"
    files = ("tests/fairness/test_new_measure.py", "tests/project/test_docs.py")
    output(project, "-m", "pytest", *files, "-k", "new_measure or documented")
