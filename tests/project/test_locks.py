"""The lock files cover the requirements, and work on anybody's machine."""

import re
import tomllib

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

from tests.support import ROOT


def requirements(name):
    lines = (ROOT / name).read_text(encoding="utf-8").splitlines()
    return [Requirement(line) for line in lines if line and not line.startswith("#")]


def test_the_lock_meets_every_requirement():
    locked = requirements("requirements.lock")
    for wanted in requirements("requirements.txt") + requirements("requirements-dev.txt"):
        pins = [each for each in locked if each.name == canonicalize_name(wanted.name)]
        versions = [pin.version for each in pins for pin in each.specifier]
        assert versions, f"{wanted} is not locked; run make lock"
        assert all(version in wanted.specifier for version in versions), wanted


def test_the_locks_name_no_place_to_download_from():
    assert not re.search(r"://|--|/", (ROOT / "requirements.lock").read_text(encoding="utf-8"))
    assert '"resolved"' not in (ROOT / "package-lock.json").read_text(encoding="utf-8")


def streamlit_in(name):
    (found,) = (each for each in requirements(name) if each.name == "streamlit")
    return found.specifier


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_only_the_tested_minor_version_of_streamlit_is_allowed_and_the_docs_name_it():
    (pin,) = streamlit_in("requirements.lock")
    major, minor, _ = Version(pin.version).release
    nearby = [f"{major}.{minor + step}.9" for step in (-1, 0, 1)] + [f"{major + 1}.0"]
    assert list(streamlit_in("requirements.txt").filter(nearby)) == [f"{major}.{minor}.9"]
    for page in ("CONTRIBUTING.md", "docs/hosting.md"):
        assert set(re.findall(r"Streamlit (\d+\.\d+)", text_of(page))) == {f"{major}.{minor}"}


def test_the_package_and_the_image_take_their_streamlit_from_the_requirements():
    hooks = tomllib.loads(text_of("pyproject.toml"))["tool"]["hatch"]["metadata"]["hooks"]
    assert hooks["requirements_txt"]["files"] == ["requirements.txt"]
    assert re.findall(r"pip install ([^&\n]*)", text_of("Dockerfile")) == ["--no-cache-dir /src "]


def test_a_scheduled_workflow_tests_the_newest_streamlit():
    workflow = text_of(".github/workflows/newest-streamlit.yml")
    # The stamp comes first, or `make test` would put the locked version back.
    steps = ["schedule:", "make .venv/dev.stamp", "pip install --upgrade streamlit", "make test"]
    assert re.search(".*".join(map(re.escape, steps)), workflow, re.DOTALL)
