import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

from fairviz.allocators import registry
from fairviz.cli.main import main

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=80,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# Those that take over 3 s with all their cases, by `pytest --durations=0`.
SLOW = {
    "test_a_stream_reads_back_identically",
    "test_classroom_sizes_are_exact",
    "test_fuzzed_files_give_a_stream_or_our_own_error",
    "test_hostile_input_is_refused_cheaply",
    "test_perfect_play_matches_plain_minimax",
    "test_the_known_worst_streams",
    "test_the_worst_stream_matches_trying_them_all",
}


def pytest_itemcollected(item):
    if getattr(item, "originalname", None) in SLOW:
        item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def real_data():
    folder = os.environ.get("FAIRVIZ_REAL_DATA")
    if not folder:
        pytest.skip(
            "FAIRVIZ_REAL_DATA is unset; it names a folder of public files (docs/formats.md)"
        )
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def program():
    """Finds a program that a test needs. Its absence is a skip at home and a failure in CI."""

    def find(*names):
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
        return path

    return find


@pytest.fixture(autouse=True)
def _own_registry(monkeypatch):
    monkeypatch.setattr(registry, "_registered", dict(registry._registered))
    monkeypatch.setenv("FAIRVIZ_PLUGINS", "")


@pytest.fixture
def cli(capsys):
    def call(*arguments):
        status = main([str(each) for each in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return call
