"""The lock files cover the requirements, and work on anybody's machine."""

import re

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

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
