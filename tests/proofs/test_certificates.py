"""The checker accepts only what proves its claim; and the prove and verify commands."""

import ast
import codecs
import json
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from fairviz import prove, verify
from fairviz.base.limits import LIBRARY
from fairviz.proofs import checker
from fairviz.proofs.verdicts import UNREFEREED
from tests.endless import strategy_lasts, tree_wins, words
from tests.support import CASES

KEPT, LOST, THREE = (
    CASES / f"released-certificate-{kind}.json" for kind in ("kept", "lost", "three")
)
MISSING = object()


def loaded(path):
    return json.loads(path.read_text(encoding="utf-8"))


def places(part, path=()):
    if isinstance(part, dict | list):
        for key, value in part.items() if isinstance(part, dict) else enumerate(part):
            yield (*path, key), value
            yield from places(value, (*path, key))


def changed(part, path, value):
    result = part.copy()
    if path[1:]:
        result[path[0]] = changed(part[path[0]], path[1:], value)
    elif value is MISSING:
        del result[path[0]]
    else:
        result[path[0]] = value
    return result


def near(value, n):
    """Values of the right kind, which only the logic can refuse."""
    if value is None or isinstance(value, int):
        return [None, 0, -1, (value or 0) + 1, (value or 0) - 1]
    if isinstance(value, list):
        return [value[::-1], value + value[-1:]]
    if isinstance(value, dict):
        return []
    if value in words(n):
        return words(n)
    if value[-1:].isdigit() and value != "ef1":
        return [str(Fraction(value) + step) for step in (Fraction(-1, 2), 1, -9, 9)]
    return ["kept", "lost", "H" * n]


@pytest.mark.parametrize(
    ("path", "claim"),
    [
        (KEPT, "5 and 3/2, low values 1 and foresight 1, EF1 can be kept"),
        (LOST, "3/2 and 7/4, low values 1 and foresight 3, no deterministic"),
        (THREE, "5, 5 and 5, low values 1 and foresight 2, no deterministic"),
    ],
)
def test_released_certificates_verify(cli, path, claim):
    result = cli("verify", path)
    assert (result.status, result.err) == (0, "")
    assert claim in result.out
    assert strategy_lasts(loaded(path), 6) if path == KEPT else tree_wins(loaded(path))


@pytest.mark.parametrize(
    ("high", "foresight"),
    [
        ((1, "3/2"), 0),
        ((5, "3/2"), 0),
        (("3/2", "7/4"), 1),
        pytest.param((2, 2, 2), 0, marks=pytest.mark.slow),
        pytest.param((2, 2), 1, marks=pytest.mark.slow),
    ],
)
def test_a_changed_field_is_refused_or_leaves_a_true_proof(high, foresight):
    certificate = prove(high, foresight=foresight).certificate
    plays = {}
    for path, value in places(certificate):
        if path[0] == "positions" and len(path) > 1 and path[1] > 15:
            continue
        for other in [MISSING, *near(value, len(high))]:
            if other != value and verify(damaged := changed(certificate, path, other)):
                # The replay reads no numbers, so changing one need not be replayed again.
                key = () if {"leads", "margins"} & set(path) else (path, repr(other))
                plays[key] = damaged
    assert plays
    for each in plays.values():
        assert each["verdict"] == certificate["verdict"]
        assert strategy_lasts(each, 7) if each["verdict"] == "kept" else tree_wins(each)
        assert prove(each["high"], foresight=each["foresight"]).verdict == each["verdict"]


@pytest.mark.parametrize("high", [(1, "3/2"), (5, 5)])
def test_a_part_of_another_type_is_always_refused(high):
    certificate = prove(high).certificate
    for path, value in places(certificate):
        for other in (True, False, 1.0, 0.0, float("nan"), "x", "1/0", "00x", [], {}, [[]], 10**9):
            if type(other) is not type(value) or other != value:
                assert not verify(changed(certificate, path, other)), (path, other)


@pytest.mark.parametrize("thing", [None, 1, "format", [], {}, [{}]])
def test_other_things_are_refused(thing):
    assert not verify(thing)


@pytest.mark.parametrize(
    ("path", "place", "value", "flaw"),
    [
        (KEPT, ["verdict"], "lost", '"send" is missing'),
        (KEPT, ["verdict"], "unknown", "neither"),
        (KEPT, ["high"], ["3/2", "3/2"], "position"),
        (KEPT, ["high"], ["5", "3/2", "5"], "not a list of 6"),
        (KEPT, ["high"], "55", "not a list"),
        (KEPT, ["foresight"], 0, '"sees"'),
        (KEPT, ["measure"], "mms", '"measure"'),
        (KEPT, ["version"], 2, "version 2, and this checker reads only version 1"),
        (KEPT, ["openings", "HL"], MISSING, 'the opening "HL"'),
        (KEPT, ["positions", 7, "moves", "HH"], MISSING, "position 7, good HH"),
        (KEPT, ["positions", -1], MISSING, "the next position"),
        (KEPT, ["openings", "HL"], 0, "position 0 has another preview"),
        (KEPT, ["positions", 0, "moves", "LL"], [0, 5], "position 5 has another preview"),
        (KEPT, ["positions", 0, "leads", 0], "1", "the start is worse"),
        (LOST, ["verdict"], "kept", '"sees" is missing'),
        (LOST, ["high"], ["2", "2"], "position"),
        (LOST, ["foresight"], 4, "should have length 4"),
        (LOST, ["positions", -1], MISSING, "the next position"),
        (LOST, ["positions", 0, "margins", 0], "-1", "worse than the start"),
        (LOST, ["positions", 0, "replies", 1], None, "position 0, recipient 1: the tree ends"),
        (LOST, ["positions", 0, "replies"], [1, 2, 999], "not a list of 2"),
    ],
)
def test_the_flaw_is_named(path, place, value, flaw):
    found = verify(changed(loaded(path), place, value))
    assert not found
    assert flaw in found.explanation


def by_hand(verdict, positions, **more):
    claim = {"verdict": verdict, "high": ["5", "5"], "foresight": 0}
    kind = {"format": "fairviz-certificate", "version": 1, "measure": "ef1"}
    return kind | claim | more | {"positions": positions}


def test_an_adversary_may_not_circle():
    """Every step of this one is right, but it never wins."""

    rows = [("0 0", "1 1", [1, 2]), ("1 -1", "2 0", [None, 0]), ("-1 1", "0 2", [0, None])]
    circle = [
        {"leads": a.split(), "margins": b.split(), "preview": "", "send": "LL", "replies": replies}
        for a, b, replies in rows
    ]
    found = verify(by_hand("lost", circle, high=["1", "1"]))
    assert "position 1, recipient 1: the next position" in found.explanation


@pytest.mark.parametrize(("lead", "flaw"), [("0", "falls short"), ("-99", "breaks EF1")])
def test_a_strategy_may_not_forget_a_debt(lead, flaw):
    moves = {good: [0, 0] for good in words(2)}
    only = {"leads": [lead] * 2, "margins": ["0", "0"], "preview": "", "moves": moves}
    assert flaw in verify(by_hand("kept", [only], sees=0, openings={"": 0})).explanation


def test_a_small_file_cannot_ask_for_all_of_a_vast_game():
    preview = " ".join(["LLLLL"] * 12)
    only = {"leads": ["0"] * 20, "margins": ["0"] * 20, "preview": preview}
    claim = {"high": ["5"] * 5, "foresight": 1000, "sees": 12, "openings": {preview: 0}}
    assert "is missing" in verify(by_hand("kept", [only], **claim)).explanation


def test_the_checker_imports_only_the_standard_library():
    nodes = list(ast.walk(ast.parse(Path(checker.__file__).read_text(encoding="utf-8"))))
    names = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    names |= {each.name for node in nodes if isinstance(node, ast.Import) for each in node.names}
    assert {name.partition(".")[0] for name in names} <= sys.stdlib_module_names


def test_the_checker_runs_alone(tmp_path):
    shutil.copy(checker.__file__, tmp_path)
    (tmp_path / "wide.json").write_text(LOST.read_text(), encoding="utf-16")
    (tmp_path / "wrong.json").write_text(json.dumps(loaded(KEPT) | {"high": ["3/2", "3/2"]}))
    files = {KEPT: 0, "wide.json": 0, "wrong.json": 1, "absent.json": 1, "checker.py": 1}
    for name, status in files.items():
        command = [sys.executable, "-I", "-S", "checker.py", name]
        result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert (result.returncode, result.stderr.count("\n")) == (status, status)


@pytest.mark.parametrize(("high", "verdict"), [("5,1.5", "kept"), ("1.25, 1.5", "lost")])
def test_prove_writes_what_verify_accepts(cli, tmp_path, high, verdict):
    path = tmp_path / "proof.json"
    result = cli(
        "prove", "--high", high, "--foresight", 1, "--measure", "ef1", "--to", path, "--json"
    )
    claim = {
        "verdict": verdict,
        "high": ["5" if verdict == "kept" else "5/4", "3/2"],
        "foresight": 1,
    }
    for document in (json.loads(result.out), loaded(path)):
        assert {key: document[key] for key in claim} == claim
    assert json.loads(cli("verify", path, "--json").out)["is_right"] is True


@pytest.mark.parametrize(
    ("high", "kinds"),
    [
        ("3/2,5/4", ["Lost", "Proved", "Computed"]),
        ("5,5", ["Kept", "Proved", "Computed"]),
        ("5,5,5", ["Lost", "Computed", "Open"]),
    ],
)
def test_what_is_proved_is_told_from_what_is_not(cli, high, kinds):
    *lines, last = filter(None, cli("prove", "--high", high, "--foresight", 1).out.splitlines())
    assert ([line.split()[0].strip(".:") for line in lines], last) == (kinds, UNREFEREED)


def test_unknown_writes_nothing(cli, tmp_path):
    (path := tmp_path / "proof.json").write_text("mine")
    result = cli("prove", "--high", "5,5,5", "--moves", 10, "--to", path, "--json")
    assert (result.status, json.loads(result.out)["verdict"]) == (0, "unknown")
    assert ("nothing was written" in result.err, path.read_text()) == (True, "mine")


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: json.dumps(json.loads(text), sort_keys=True, indent="\t").encode(),
    ],
)
def test_a_certificate_saved_again_verifies(cli, tmp_path, resave):
    (path := tmp_path / "proof.json").write_bytes(resave(LOST.read_text()))
    assert cli("verify", path).status == 0


@pytest.mark.parametrize(
    ("damage", "flaw"),
    [
        (lambda data: data[: data.index(b'"leads"')], "line 9, column 4"),
        (lambda data: b"", "line 1, column 1"),
        (lambda data: data.replace(b"{", b'{"verdict": "kept",', 1), "twice"),
        (lambda data: data.replace(b'"version": 1', b'"version": 2'), "version 2"),
        (lambda data: data.replace(b'"version": 1', b'"version": ' + b"9" * 9999), "huge number"),
        (lambda data: b"[" * 100_000, "deep nesting"),
        (lambda data: data.decode().encode("utf-16")[:-1], "not readable text"),
        (lambda data: (CASES / "mixed-types.stream.json").read_bytes(), "not a fairviz cert"),
    ],
)
def test_a_damaged_file_gets_status_1_and_one_line(cli, tmp_path, damage, flaw):
    (path := tmp_path / "proof.json").write_bytes(damage(LOST.read_bytes()))
    result = cli("verify", path)
    assert (result.status, result.out, result.err.count("\n")) == (1, "", 1)
    assert flaw in result.err


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("verify absent.json", "no such file"),
        ("verify folder.json", "folder.json"),
        ("verify large.json", "limit of 100 MB"),
        ("prove", "--high"),
        ("prove --high 5", "at least two"),
        ("prove --high 5,,5", "high value 2"),
        ("prove --high 5,5 --measure mms", "only ef1"),
        ("prove --high 5,5 --to proof.txt", ".json"),
        ("prove --high 5,5 --to absent/proof.json", "no such folder"),
        ("prove --high 5,5 --to folder.json", "cannot write"),
    ],
)
def test_bad_input_gets_status_2_and_one_line(cli, tmp_path, monkeypatch, command, cause):
    monkeypatch.chdir(tmp_path)
    Path("folder.json").mkdir()
    with open("large.json", "wb") as file:
        file.truncate(LIBRARY.file_bytes + 1)
    result = cli(*command.split())
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err
