"""The example notebook runs in a real kernel, and its prose agrees with what comes out."""

import re
from fractions import Fraction

import nbformat
import pytest
from nbclient import NotebookClient

import fairviz
from tests.notebooks import environment
from tests.support import ROOT

# This answers Task 6, to show that a short rule can.
SOLUTION = """
@fairviz.register("mine")
class Mine(fairviz.Allocator):
    def start(self):
        self.goods, self.missed = [0] * self.n, [0] * self.n

    def choose(self, good, preview):
        def need(i):
            return self.goods[i] == 0, good.high[i] * (1 + self.missed[i]), -self.goods[i]

        agent = max(range(self.n), key=need)
        self.goods[agent] += 1
        for i in range(self.n):
            if good.high[i]:
                self.missed[i] = 0 if i == agent else self.missed[i] + 1
        return agent
"""


@pytest.fixture
def homework():
    return nbformat.read(ROOT / "examples/homework.ipynb", as_version=4)


@pytest.fixture
def outputs_of(tmp_path, monkeypatch):
    """Runs a notebook, and gives each cell's one output by the cell's id."""
    for name, value in environment(tmp_path).items():
        monkeypatch.setenv(name, value)

    def execute(notebook):
        NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
        shown = {cell.id: cell.outputs for cell in notebook.cells if cell.get("outputs")}
        return {
            name: first.get("data") or "".join(each.text for each in (first, *others))
            for name, (first, *others) in shown.items()
        }

    return execute


def test_it_is_saved_without_outputs_and_uses_only_the_public_api(homework):
    nbformat.validate(homework)
    cells = [cell for cell in homework.cells if cell.cell_type == "code"]
    assert not any(cell.outputs or cell.execution_count for cell in cells)
    code = "\n".join(cell.source for cell in cells)
    assert re.findall(r".*\bimport\b.*", code) == ["import fairviz"]
    assert set(re.findall(r"fairviz\.(\w+)", code)) <= set(fairviz.__all__)


@pytest.mark.slow
def test_it_runs_as_given_and_its_prose_is_true(homework, outputs_of):
    prose = {cell.id: cell.source for cell in homework.cells}
    shown = outputs_of(homework)
    for player in ("run", "replay", "theirs"):
        assert "<iframe" in shown[player]["text/html"]
    assert "The worst moment is good 4, where Bo has 1/2" in shown["run"]["text/html"]
    lines = shown["figure"]["application/vnd.plotly.v1+json"]["data"]
    assert [line["name"] for line in lines] == ["Ada", "Bo", "Cleo"]
    assert "Theorem 3.2, the least MMS ratio is 2/25" in shown["attack"]["text/html"]
    assert "falls to 2/25" in prose["adversary"]
    assert "is 1/20, on this stream. The search was exhaustive" in shown["worst"]["text/html"]
    assert ">mine</th>" in shown["compare"]["text/html"]
    assert "At least 1/5 of MMS at every step" in shown["compare"]["text/html"]
    assert shown["score"] == "best possible: 1/3\ndeferred-priority: 1/3\nmine: 1/20\n"
    assert "that is 1/3" in prose["improve"]


def test_its_tasks_have_answers(homework):
    (algorithm,) = (cell for cell in homework.cells if cell.id == "algorithm")
    exec(algorithm.source, {"fairviz": fairviz})
    for high in (Fraction(101, 100), 5, 20, 100):
        found = fairviz.worst("mine", agents=2, high=high, goods=8)
        assert (found.ratio, found.exhaustive) == (1 / Fraction(high), True)
    stream = fairviz.attack("mine", agents=3).stream
    assert fairviz.differences(fairviz.run(stream, "mine"), fairviz.run(stream))
