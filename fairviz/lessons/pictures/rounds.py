"""Draws pictures of Priority-Matching's line and weights."""

from fractions import Fraction

from fairviz.allocators.priority_matching import weight_text
from fairviz.base.errors import InputError
from fairviz.base.wording import listed, ordinal
from fairviz.lessons.pictures.tiles import Frame, Group, Row, Tile
from fairviz.runs.run import Run


def _order(run: Run, t: int) -> tuple[int, ...]:
    """Returns the agents' order in the round that good t belongs to."""
    if run.algorithm != "priority-matching" or not run.measures.m:
        raise InputError("it is about priority-matching, on at least one good")
    order: tuple[int, ...] = run.trace.decisions[max(t, 1) - 1].facts["order"]
    return order


def line(run: Run, _: int, t: int) -> Frame:
    """Draws the agents in their order for this round or, once it is over, for the next."""
    t = min(t + 1, run.measures.m)
    names, order, done = run.stream.names, _order(run, t), (t - 1) // run.measures.n
    graph, groups = run.envy_graph(done * run.measures.n), []
    for place, i in enumerate(order, 1):
        tile = Tile(names[i], "high", i, name=ordinal(place))
        groups.append(Group([tile], f"envies {listed(list(graph[names[i]]))}"))
    return Frame(f"The line for round {done + 1}", [Row("", groups)], "The front is on the left.")


def weights(run: Run, _: int, t: int) -> Frame:
    n, rows = run.measures.n, []
    factor = 1 + Fraction(1, 2 * n)
    for place, i in enumerate(_order(run, t), 1):
        weight = factor ** (n - place)
        steps = [Tile("+", "high", i, float(factor**k / (2 * n))) for k in range(n - place)]
        tiles = [Tile("1"), *steps, Tile("again, if high", "empty", size=float(weight))]
        total = f"{weight_text(weight)} or {weight_text(2 * weight)}"
        rows.append(Row(f"{ordinal(place)}: {run.stream.names[i]}", [Group(tiles)], total))
    return Frame(
        "The weights, low or high",
        rows,
        f"Each + adds 1/{2 * n} of what is there. With {n} agents the front has {n - 1} of them: "
        f"{weight_text(factor ** (n - 1))}, still less than 2.",
    )
