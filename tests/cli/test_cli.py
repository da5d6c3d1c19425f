import json
import socket
import subprocess
import sys

import pytest

import fairviz
from tests.support import CASES, ROOT, load

TIGHT = CASES / "tight-three-agents.stream.json"


def test_the_module_prints_a_readable_table():
    out = subprocess.check_output(
        [sys.executable, "-m", "fairviz", "run", TIGHT], cwd=ROOT, text=True
    )
    assert out.splitlines()[10].split()[:6] == ["7", "g7", "1", "1", "5", "C"]
    assert "Worst MMS ratio: 1/5 (B, good 7)." in out


def test_compare_gives_welfare_as_a_part_of_the_most(cli, tmp_path):
    path = tmp_path / "two.csv"
    path.write_text("agent,tea,jam\nAda,1,5\nBo,5,1\n")
    assert json.loads(cli("compare", path, "--json").out)["most_welfare"] == "10"
    lines = [line.split()[:3] for line in cli("compare", path).out.splitlines()]
    assert ["round-robin", "2", "20%"] in lines


def test_compare(cli):
    results = json.loads(cli("compare", TIGHT, "--json").out)["results"]
    assert (results[0]["algorithm"], results[0]["worst_mms"], results[0]["worst_ef1"]) == (
        "deferred-priority",
        "1/5",
        "1/2",
    )
    at_the_worst_step = cli("compare", TIGHT).out.partition("\n\n")[0].splitlines()[2:]
    assert [line.split()[:3] for line in at_the_worst_step] == [
        [each["algorithm"], each["worst_mms"], each["worst_ef1"]] for each in results
    ]


def test_link(cli):
    url = cli(
        "link",
        TIGHT,
        "--algorithm",
        "round-robin",
        "--step",
        4,
        "--base",
        "https://example.org/fair",
    ).out.strip()
    result, step = fairviz.open_link(url)
    assert url.startswith("https://example.org/fair/?v=1&")
    assert (result.stream, result.algorithm, step) == (fairviz.read(TIGHT), "round-robin", 4)


@pytest.mark.parametrize(
    ("name", "flags"), [("a.json", []), ("a.csv", []), ("a.csv", ["--stream-only"])]
)
def test_exports_read_back(cli, tmp_path, name, flags):
    assert cli("export", TIGHT, "--to", tmp_path / name, *flags).status == 0
    assert fairviz.read(tmp_path / name) == fairviz.read(TIGHT)


@pytest.mark.parametrize(
    ("command", "measure", "ratio"),
    [
        (["attack", "--agents", 3], "mms", "1/5"),
        (["attack", "--agents", 2], "ef1", "1/2"),
        (["worst", "--agents", 2, "--high", 5, "--goods", 6], "mms", "1/3"),
    ],
)
def test_a_found_stream_replays_to_its_ratio(cli, command, measure, ratio):
    found = json.loads(
        cli(*command, "--algorithm", "deferred-priority", "--measure", measure, "--json").out
    )
    assert (
        found["ratio"]
        == ratio
        == str(fairviz.run(load(json.dumps(found["stream"]))[0]).worst(measure).ratio)
    )
    assert found.get("exhaustive", True) is True
    assert f"ratio of {ratio}" in cli(*command, "--measure", measure).out


def test_solve(cli):
    command = [
        "solve",
        "--agents",
        2,
        "--high",
        5,
        "--goods",
        5,
        "--foresight",
        0,
        "--measure",
        "ef1",
    ]
    assert json.loads(cli(*command, "--json").out) == {"ratio": "1/2"}
    assert "a ceiling for longer streams" in cli(*command).out


def test_a_bounded_share_is_written_as_bounds(cli, tmp_path):
    fairviz.write(
        fairviz.generate(agents=10, goods=60, high=1000, interval=True), tmp_path / "big.json"
    )
    steps = json.loads(cli("run", tmp_path / "big.json", "--json").out)["steps"]
    assert {tuple(share) for step in steps for share in step["mms"] if isinstance(share, dict)} == {
        ("lower", "upper")
    }


def test_notes_go_to_standard_error_and_name_the_flag(cli, tmp_path):
    (path := tmp_path / "a.csv").write_text(",x,y,z\nAda,0,1,2\nBo,1,2,1\n")
    result = cli("run", path, "--json")
    assert len(json.loads(result.out)["steps"]) == 3
    for words in ("--transpose", "inferred", "No theorem covers Ada"):
        assert words in result.err


def test_a_plugin(cli, tmp_path):
    code = (
        "import fairviz\n@fairviz.register('first')\nclass First(fairviz.Allocator):\n    def "
        "choose(self, good, preview):\n        return 0\n"
    )
    (path := tmp_path / "mine.py").write_text(code)
    assert (
        json.loads(
            cli("worst", "--plugin", path, "--algorithm", "first", "--goods", 3, "--json").out
        )["ratio"]
        == "0"
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "missing.csv"], "missing.csv: no such file"),
        (["run", "."], "directory"),
        (
            ["run", "blank.csv"],
            'blank.csv: row 2, column 3 (agent "Ada", good "y") is blank; '
            "say what blanks are worth. The choices: --blank",
        ),
        (["run", "blank.csv", "--blank", "0", "--algorithm", "naive-matching"], "exactly 2 agents"),
        (["run", TIGHT, "--algorithm", "best"], "choose from"),
        (["run", TIGHT, "--word", "x"], "maybe=3"),
        (["run", TIGHT, "--plugin", "blank.csv"], "not a Python file"),
        (["run"], "required"),
        (["fly"], "invalid choice"),
        (["link", TIGHT, "--step", "8"], "steps 0 to 7"),
        (["export", TIGHT, "--to", "a.pdf"], ".html, .csv, .json and .tex"),
        (["export", TIGHT, "--to", "no/folder/a.csv"], "cannot write"),
        (["attack", "--agents", "3", "--measure", "ef1"], "exactly 2 agents"),
        (["attack", "--agents", "1"], "at least 2 agents"),
        (["attack", "--algorithm", "naive-matching", "--measure", "ef1"], "sees ahead"),
        (["worst", "--algorithm", "uniform-random", "--goods", "3"], "at random"),
        (["solve", "--goods", "-3"], "whole number"),
        (["solve", "--goods", "3", "--high", "0.5"], "at least 1"),
        (["solve", "--goods", "3", "--agents", "0"], "at least 1 agent"),
        (["--port", "99999"], "cannot listen"),
    ],
)
def test_bad_input_is_one_line_and_status_2(cli, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "blank.csv").write_text("a,x,y\nAda,1,\n")
    result = cli(*arguments)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err


def test_a_port_in_use_is_named(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "in use" in cli("--port", taken.getsockname()[1]).err
