"""Made-up files in the layouts of real exports, against their right readings."""

import json

import pytest

from tests.support import CASES, load, rows_of

FOLDER = CASES / "imports"
READINGS = json.loads((CASES / "import-readings.json").read_text(encoding="utf-8"))
REFUSED = {"formula-without-result.xlsx": "formula"}


def test_every_case_has_a_reading():
    assert set(READINGS) == {each.name for each in FOLDER.iterdir()}


@pytest.mark.parametrize("name", READINGS)
def test_it_gives_the_right_reading(name, cli, tmp_path):
    right, saved = READINGS[name], tmp_path / "read.json"
    result = cli("export", FOLDER / name, *right["flags"], "--stream-only", "--to", saved)
    if name in REFUSED:
        assert (result.status, REFUSED[name] in result.err) == (2, True)
        return
    assert result.status == 0, result.err
    stream = load(saved.read_bytes())[0]
    assert [good.name for good in stream.goods] == right["goods"]
    assert list(rows_of(stream).items()) == list(right["rows"].items())
