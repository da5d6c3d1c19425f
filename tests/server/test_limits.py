"""Hostile input meets a clear refusal, under caps on memory and processor time."""

import base64
import io
import json
import random
import struct
import subprocess
import sys
import zipfile
import zlib
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fairviz
from fairviz.base.limits import DASHBOARD
from fairviz.exporting.json_writer import dump, stream_document
from fairviz.importing.files.workbook import read_workbook
from fairviz.scene import links
from tests.importing.test_other_files import BUDGET, CAT, RANKS, STREAM, TYPED_JSON
from tests.importing.test_tables import CELLS, CLEAN, LONG
from tests.importing.workbooks import (
    Page,
    ods_cell,
    ods_content,
    ods_file,
    ods_of_rows,
    ods_row,
    ods_table,
    xls,
)
from tests.support import ROOT, load, rows_of, workbook

resource = pytest.importorskip("resource", reason="memory caps need a Unix system")

CAPPED = """
import resource, sys
import fairviz, openpyxl
from fairviz.scene.links import unpack
from fairviz.importing.reading import ImportOptions, read_bytes
from fairviz.base.limits import DASHBOARD
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 300 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
data = sys.stdin.buffer.read()
try:
    if sys.argv[1] == "link":
        unpack(data.decode(), DASHBOARD)
    else:
        read_bytes(data, ImportOptions(), DASHBOARD)
except fairviz.InputError as error:
    print(error)
"""


def as_link(raw):
    return base64.urlsafe_b64encode(raw).rstrip(b"=")


def link_bomb():
    """Two gigabytes of spaces. After a full flush each block stands alone, and can repeat."""
    deflater = zlib.compressobj()
    first, again = (
        deflater.compress(b" " * 2**20) + deflater.flush(zlib.Z_FULL_FLUSH) for _ in range(2)
    )
    return as_link(first + again * 2047)


def with_sheet(chunks):
    source, data = zipfile.ZipFile(io.BytesIO(workbook(Sheet=CELLS))), io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            with target.open(name, "w") as member:
                member.writelines(chunks if name.endswith("sheet1.xml") else [source.read(name)])
    return data.getvalue()


def sheet(rows, prologue=b""):
    opening = (
        b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
    )
    return with_sheet([prologue, opening, rows, b"</sheetData></worksheet>"])


def repeated(value, rows, columns):
    cell = ods_cell(value, f'table:number-columns-repeated="{columns}"')
    return ods_of_rows(ods_row(cell, f'table:number-rows-repeated="{rows}"'))


def endless_xls():
    """A table of two billion strings, whose first one points back at itself."""
    data = xls(Page([["x" * 40]]))
    start = data.index(b"x" * 40) - 11
    loop = struct.pack("<iiHBi", 1, 2**31 - 1, 30, 4, -37)
    return data[:start] + loop + data[start + len(loop) :]


ENTITIES = (
    b'<!DOCTYPE x [<!ENTITY e0 "ha">'
    + b"".join(b'<!ENTITY e%d "%s">' % (k + 1, b"&e%d;" % k * 10) for k in range(10))
    + b"]>"
)
HOSTILE = {
    "huge exponent": (lambda: b"a,x\nAda,1e999999999", "limit of 30 digits"),
    "tiny exponent": (
        lambda: STREAM.replace("0.1}", "1e-999999999}").encode(),
        "limit of 30 digits",
    ),
    "long number": (lambda: b'{"a": {"x": ' + b"9" * 2_000_000 + b"}}", "limit of 30 digits"),
    "31 digits": (lambda: b"a,x\nAda,1e30", "limit of 30 digits"),
    "infinity": (lambda: b'{"a": {"x": Infinity}}', "is not a number"),
    "deep JSON": (lambda: b"[" * 100_000, "nested too deeply"),
    "wide JSON": (lambda: b"[" + b"[]," * 1_500_000 + b"[]]", "past the limit"),
    "a billion voters": (
        lambda: CAT.replace("2: {3", "1000000000: {3").encode(),
        "line 9: the count of voters",
    ),
    "a billion items": (
        lambda: CAT.replace("TIVES: 3", "TIVES: 1000000000").encode(),
        "past the limit",
    ),
    "large file": (lambda: b"a" * (5 * 2**20 + 1), "limit of 5 MB"),
    "many agents": (
        lambda: b"a,x\n" + b"".join(b"p%d,1\n" % k for k in range(51)),
        "limit of 50 agents",
    ),
    "many cells": (
        lambda: b"agent,good,value\n" + b"".join(b"p%d,g%d,1\n" % (k % 50, k) for k in range(2001)),
        "limit of 100,000",
    ),
    "many rows": (lambda: b"1\n" * 2_500_000, "limit of 400,000 rows"),
    "ragged": (lambda: b"1," * 1_000_000 + b"\n1,1" * 300_000, "limit of 3,000,000 cells"),
    "many denominators": (
        lambda: json.dumps({"a": [f"1/{10**9 + k}" for k in range(50_000)]}).encode(),
        "common denominator",
    ),
    "workbook bomb": (lambda: with_sheet([b" " * 2**20] * 1024), "unpacks to more than"),
    "far row": (
        lambda: sheet(b'<row r="999999999"><c r="A999999999"><v>1</v></c></row>'),
        "limit of 400,000 rows",
    ),
    "far columns": (
        lambda: sheet(
            b"".join(
                b'<row r="%d"><c r="XFD%d"><v>1</v></c></row>' % (k, k) for k in range(1, 9999)
            )
        ),
        "limit of 3,000,000 cells",
    ),
    "one endless row": (
        lambda: sheet(b"<row>" + b"<c/>" * 4_000_000 + b"</row>"),
        "past the limit",
    ),
    "entities": (lambda: sheet(b"<row><c><v>&e10;</v></c></row>", ENTITIES), "not a readable"),
    "ods of repeated rows": (lambda: repeated(1, 10**9, 1), "limit of 400,000 rows"),
    "ods of repeated columns": (lambda: repeated(1, 1, 10**9), "limit of 3,000,000 cells"),
    "ods of repeated text": (lambda: repeated("a " * 10**5, 1000, 1000), "unpacks to more than"),
    "ods bomb": (lambda: ods_file(" " * 21 * 2**20), "unpacks to more than"),
    "deep ods": (lambda: ods_file("<a>" * 5_000_000), "nested too deeply"),
    "ods of many sheets": (lambda: ods_file(ods_content("<table/>" * 10**6)), "10,000 sheets"),
    "ods of entities": (lambda: ods_file(ENTITIES + b"<x>&e10;</x>"), "not a readable"),
    "endless xls": (endless_xls, "limit of memory or time"),
    "a billion rankings": (
        lambda: RANKS.replace("1: 2,1", "1000000000: 2,1").encode(),
        "line 4: the count of voters",
    ),
    "many votes": (lambda: (BUDGET + "c;7;1\n" * 300_000).encode(), "limit of 100,000 rows"),
    "open comments": (lambda: b"{" + b"/* " * 1_500_000, "not valid JSON"),
    "open strings": (lambda: b"{" + b'\\"' * 2_000_000, "not valid JSON"),
    "open fences": (lambda: b"```\n{" + b"`" * 4_000_000 + b"x", "not valid JSON"),
    "link bomb": (link_bomb, "unpacks to more than"),
    "link of many agents": (
        lambda: links.pack(fairviz.generate(agents=51, goods=1)).encode(),
        "limit of 50 agents",
    ),
    "link of deep JSON": (lambda: as_link(zlib.compress(b"[" * 100_000)), "nested too deeply"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("name", HOSTILE)
def test_hostile_input_is_refused_cheaply(name):
    make, message = HOSTILE[name]
    result = subprocess.run(
        [sys.executable, "-c", CAPPED, name.split()[0]],
        input=make(),
        capture_output=True,
        cwd=ROOT,
        check=False,
    )
    assert (result.returncode, result.stderr.decode()) == (0, "")
    assert message in result.stdout.decode()


def test_reading_an_xls_stops_at_its_share_of_memory():
    with pytest.raises(fairviz.LimitError, match="limit of memory or time"):
        read_workbook(endless_xls(), None, replace(DASHBOARD, unpacked_bytes=2**20))


@pytest.mark.parametrize(
    "ask",
    [
        lambda: fairviz.generate(agents=1001),
        lambda: fairviz.generate(goods=10**12),
        lambda: fairviz.attack("round-robin", agents=10**9),
        lambda: fairviz.worst("round-robin", agents=2, high=5, goods=10**9),
        lambda: fairviz.solve(agents=10**9, high=5, goods=3),
        lambda: fairviz.solve(agents=2, high="1e99", goods=3),
        lambda: fairviz.solve(agents=3, high=24, goods=8, moves=1000),
    ],
)
def test_requests_past_a_limit(ask):
    with pytest.raises(fairviz.LimitError, match="past the limit of"):
        ask()


def outcome(read, *arguments, **options):
    """Whether the input is "refused" in one line, or "read" as a stream that holds together."""
    try:
        stream, extra = read(*arguments, **options)
    except fairviz.InputError as error:
        assert len(str(error).splitlines()) == 1  # noqa: PT017
        return "refused"
    for agent, row in zip(stream.agents, rows_of(stream).values(), strict=True):
        assert all(0 <= agent.low <= value <= agent.high for value in row)
    assert load(dump(stream_document(stream)))[0] == stream
    assert links.unpack(links.pack(stream), DASHBOARD) == (stream, None)
    played = fairviz.replay(stream, extra) if isinstance(extra, tuple) else fairviz.run(stream)
    assert len(played.recipients) == len(stream.goods)
    return "read"


PIECES = [
    *(bytes([sign]) for sign in b',;\t\n\r"{}[]:#-/.e0 \0\xff'),
    b"",
    b"high",
    b"low",
    b"null",
    b"[]",
    b"{}",
    b"99999",
    "²٣".encode(),
]


def mutated(data, draws):
    for _ in range(draws.randint(1, 4)):
        at = draws.randrange(len(data) + 1)
        data = data[:at] + draws.choice(PIECES) + data[at + draws.choice([0, 1, 1, 3, 12]) :]
    return data


BREAKFAST = {"Ada": [5, 1.5, 5], "Zoë": [1, 1, 4]}
SHEET = zipfile.ZipFile(io.BytesIO(workbook(Sheet=CELLS))).read("xl/worksheets/sheet1.xml")
# A sample, its values, and the least part of its mutants that must be read: about half of what is.
# A workbook's checksums stop nearly every change, so "sheet" is changed before it is zipped.
SAMPLES = {
    "wide": (CLEAN, BREAKFAST, 0.15),
    "declared": ("x;high;low;a\nA;5;1;H\nB;2,5;0;l", {"A": [5], "B": [0]}, 0.1),
    "long": (LONG, BREAKFAST, 0.1),
    "preflib": (CAT, {"Voter 1": [5, 1, 5], "Voter 2": [5, 1, 5], "Voter 3": [0, 5, 3]}, 0.1),
    "stream": (STREAM, {"A": [Fraction("0.10000000000000000001")]}, 0.02),
    "dictionary": ('{"a": {"x": 1}, "b": [2]}', {"a": [1, 0], "b": [0, 2]}, 0.02),
    "workbook": (workbook(Sheet=CELLS), BREAKFAST, 0),
    "sheet": (SHEET, BREAKFAST, 0.02),
    "ods": (ods_content(ods_table(Page(CELLS))), BREAKFAST, 0.02),
    "rankings": (RANKS, {"Voter 1": [3, 1, 4, 3], "Voter 2": [3, 4, 0, 0]}, 0.01),
    "pabulib": (BUDGET, {"a": [1.125, 3, 0], "b": [0, 0, 4]}, 0.04),
    "fenced": (TYPED_JSON, {"a // b": [1, 2], 'c"/*': [3, 4]}, 0.1),
}


@pytest.mark.parametrize("name", SAMPLES)
def test_fuzzed_files_give_a_stream_or_our_own_error(name):
    sample, values, least_read = SAMPLES[name]
    draws, data = random.Random(5), sample.encode() if isinstance(sample, str) else sample
    as_file = {"sheet": lambda xml: with_sheet([xml]), "ods": ods_file}.get(name, bytes)
    assert rows_of(load(as_file(data))[0]) == values
    choices = [
        {},
        {},
        {"transpose": True},
        {"blank": "low", "repeats": "rename", "negative": "shift"},
        {"layout": "long"},
        {"header": False},
        {"high": 9},
    ]
    mutants = (as_file(mutated(data, draws)) for _ in range(1200))
    seen = Counter(outcome(load, each, **draws.choice(choices)) for each in mutants)
    assert least_read <= seen["read"] / seen.total() < 1


@pytest.mark.slow
def test_fuzzed_xls_gives_a_stream_or_our_own_error():
    """Bytes are overwritten, as any shift breaks the container. Each try starts a process."""
    draws, data, seen = random.Random(7), xls(Page(CELLS)), Counter()
    assert rows_of(load(data)[0]) == BREAKFAST
    used = [at for at, byte in enumerate(data) if byte not in (0, 255)]
    for _ in range(60):
        mutant = bytearray(data)
        for at in draws.sample(used, 3):
            mutant[at] = draws.randrange(256)
        seen[outcome(load, bytes(mutant))] += 1
    assert 0.1 <= seen["read"] / seen.total() < 1


def test_fuzzed_links_give_a_stream_or_our_own_error():
    draws, packed = random.Random(6), links.pack(fairviz.example("zeros"), (0,) * 10)
    assert links.unpack(packed, DASHBOARD) == (fairviz.example("zeros"), (0,) * 10)
    inside = zlib.decompress(base64.urlsafe_b64decode(packed + "=="))
    forged = (as_link(zlib.compress(mutated(inside, draws))).decode() for _ in range(3000))
    seen = Counter(outcome(links.unpack, each, DASHBOARD) for each in forged)
    assert 0.01 <= seen["read"] / seen.total() < 1


KEYS = st.sampled_from(
    ["format", "agents", "goods", "rows", "name", "high", "low", "values", "valuations", "choices"]
)
DOCUMENTS = st.recursive(
    st.none() | st.booleans() | st.integers(-1, 3) | st.floats() | KEYS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=4),
)
VALUATIONS = st.dictionaries(
    st.sampled_from(["Ada", "Bo"]),
    st.dictionaries(st.sampled_from(["tea", "jam"]), st.integers(-1, 9), min_size=1),
    min_size=1,
)


def test_anything_at_all_gives_a_stream_or_our_own_error():
    seen = Counter()

    @settings(max_examples=400)
    @given(
        (DOCUMENTS | VALUATIONS).map(lambda each: json.dumps(each).encode())
        | st.binary(max_size=60)
        | st.text(',;\n"1aH.# ', max_size=30).map(str.encode)
    )
    def try_it(data):
        seen[outcome(load, data)] += 1
        outcome(links.unpack, as_link(zlib.compress(data)).decode(), DASHBOARD)

    try_it()
    assert 0.03 <= seen["read"] / seen.total() < 1
