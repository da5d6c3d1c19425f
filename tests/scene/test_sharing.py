"""Links and exports."""

import csv
import io
import json
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

import fairviz
from fairviz import Agent, Good, Stream
from fairviz.exporting.writing import RUN_WRITERS, STREAM_WRITERS
from fairviz.streams.stream import tidy
from tests.support import CASES, any_streams, awkward_stream, load

RELEASED = json.loads((CASES / "released-links.json").read_text())
TRICKY = [
    "high",
    "low",
    "agent",
    "good",
    "value",
    "1",
    "2",
    "3",
    "H",
    "# x",
    "Total",
    "a,b",
    "a;b",
    "'",
    "-",
    "sep=;",
    '"',
    "{",
    "a|b|c|d|e",
    "a;=b",
    "a; '-b",
]
names = st.lists(
    st.sampled_from(TRICKY) | st.text(max_size=8).map(tidy).filter(bool),
    min_size=8,
    max_size=8,
    unique=True,
)


@given(any_streams(most_goods=8), names, names)
def test_a_stream_reads_back_identically(stream, agent_names, good_names):
    stream = Stream(
        [Agent(name, a.high, a.low) for name, a in zip(agent_names, stream.agents, strict=False)],
        [Good(name, g.values) for name, g in zip(good_names, stream.goods, strict=False)],
    )
    result = fairviz.run(stream)
    for write in STREAM_WRITERS.values():
        assert load(write(stream)) == (stream, "")
    for suffix in (".json", ".csv")[: 1 + bool(stream.goods)]:
        assert load(RUN_WRITERS[suffix](result))[0] == stream
    assert fairviz.open_link(fairviz.link(result))[0].stream == stream


@pytest.mark.parametrize("case", RELEASED, ids=lambda case: case["algorithm"])
def test_released_links_still_open(case):
    """Never edit these: a link that was once handed out must replay the same for good."""
    result, step = fairviz.open_link(case["link"])
    assert result.stream == load(json.dumps(case["stream"]))[0]
    assert (result.algorithm, step, result.recipients) == (
        case["algorithm"],
        case["step"],
        case["recipients"],
    )


def test_a_link_for_ten_agents_and_a_thousand_goods_is_short():
    stream = fairviz.generate(agents=10, goods=1000, high_share=0.5)
    assert len(fairviz.link(fairviz.run(stream))) < 4000


def test_too_large_a_stream_is_offered_as_a_file():
    with pytest.raises(fairviz.LimitError, match="as a file instead"):
        fairviz.link(fairviz.run(fairviz.generate(agents=10, goods=6000)))


def test_a_link_cut_or_changed_anywhere_never_opens_as_another_stream():
    stream = fairviz.example("tight")
    url = fairviz.link(fairviz.run(stream), step=3)
    for end in range(len(url)):
        with pytest.raises(fairviz.InputError, match="cut short"):
            fairviz.open_link(url[:end])
    for at in range(url.index("&s=") + 3, len(url) - 1):
        with pytest.raises(fairviz.InputError, match="damaged"):
            fairviz.open_link(url[:at] + ("A" if url[at] > "V" else "z") + url[at + 1 :])
    with pytest.raises(fairviz.InputError, match='version "3"'):
        fairviz.open_link(url.replace("v=1", "v=3"))
    with pytest.raises(fairviz.InputError, match="steps 0 to 7"):
        fairviz.open_link(url.replace("step=3", "step=8"))


@pytest.mark.parametrize("delimiter", ",;")
def test_no_cell_of_a_csv_is_a_formula(delimiter):
    stream = awkward_stream()
    for data in (STREAM_WRITERS[".csv"](stream), RUN_WRITERS[".csv"](fairviz.run(stream))):
        cells = [
            cell
            for row in csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=delimiter)
            for cell in row
        ]
        assert not [cell for cell in cells if cell.startswith(tuple("=+-@"))]


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
@pytest.mark.parametrize("goods", [0, 40])
def test_the_latex_compiles_and_names_stay_text(program, tmp_path, engine, goods):
    extra = ["\\input{x}", "[a]^~#", "*Zoë Łß", "Мария 中 🙂", "ς λ Σ"]
    agents = [*awkward_stream().agents, *(Agent(name, "7/3", "0.1") for name in extra)]
    stream = Stream(agents, [Good(f"[{t}]_", ["7/3"] * len(agents)) for t in range(goods)])
    fairviz.write(fairviz.run(stream), tmp_path / "run.tex")
    assert (tmp_path / "run.tex").read_text().count("\\circled{") == goods
    subprocess.run(
        [program(engine), "-halt-on-error", "-no-shell-escape", "run.tex"],
        cwd=tmp_path,
        check=True,
        capture_output=True,
        stdin=subprocess.DEVNULL,
    )
    text = subprocess.check_output([program("pdftotext"), "run.pdf", "-"], cwd=tmp_path, text=True)
    for name in (
        "=1+1",
        "<b>x</b>",
        "![x](y)",
        "50% & co",
        "\\input{x}",
        "Ζωή" if engine == "xelatex" else "Zω",
    ):
        assert name in text
