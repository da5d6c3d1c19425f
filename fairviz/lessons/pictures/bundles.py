"""Draws pictures of what agents hold, with each good as wide as its value."""

import math
from dataclasses import replace
from fractions import Fraction

from fairviz.base.errors import InputError
from fairviz.base.exact import value_text
from fairviz.base.wording import counted
from fairviz.lessons.pictures.tiles import Frame, Group, Row, Tile
from fairviz.runs.run import Run
from fairviz.streams.stream import Agent

_LARGEST_LOSS = 12


def _held(run: Run, owner: int, t: int) -> list[int]:
    return [good for good in range(t) if run.measures.recipients[good] == owner]


def _values(run: Run, agent: int, goods: list[int]) -> list[Fraction]:
    return [run.stream.goods[good].values[agent] for good in goods]


def _worth(run: Run, agent: int, goods: list[int]) -> Fraction:
    return sum(_values(run, agent, goods), Fraction(0))


def _tile(run: Run, agent: int, good: int, value: Fraction | None = None) -> Tile:
    value = run.stream.goods[good].values[agent] if value is None else value
    is_high, name = run.measures.is_high[agent, good], run.stream.goods[good].name
    return Tile(value_text(value), "high" if is_high else "low", agent, float(value), name)


def _row(label: str, run: Run, agent: int, goods: list[int], *more: Group) -> Row:
    tiles = [_tile(run, agent, good) for good in goods]
    return Row(label, [Group(tiles), *more], f"= {value_text(_worth(run, agent, goods))}")


def wealth(run: Run, agent: int, t: int) -> Frame:
    me, high = run.stream.names[agent], run.stream.agents[agent].high
    own = run.measures.value(agent, t)
    count, tile = own // (high or 1), Tile(value_text(high), "high", agent)
    held = [tile] * count
    aside = Group([replace(tile, look="aside")] * 2, "two goods more")
    return Frame(
        "The most that EF2 allows",
        [
            Row(f"{me}'s", [Group(held, counted(count, "high good") if count else "")]),
            Row("Any other", [Group(held), aside]),
        ],
        f"{me} holds {value_text(own)}, at least the worth of {counted(count, 'high good')}. So "
        f"{me} has at least {count}/{count + 2} of any other bundle's worth."
        if count
        else f"{me} holds less than one high good's worth, so this says nothing yet.",
    )


def forced(run: Run, _: int, t: int) -> Frame:
    """Draws both ways to give good t away, each as the agent who then misses it sees it."""
    if run.measures.n != 2:
        raise InputError("it needs exactly two agents")
    if not t:
        return Frame("Both choices", [], "Step on to see the two choices for each good.")
    names, rows, safe = run.stream.names, [], []
    for taker, other in ((0, 1), (1, 0)):
        taken = [*_held(run, taker, t - 1), t - 1]
        behind = _worth(run, other, taken) - _worth(run, other, _held(run, other, t - 1))
        best = max(_values(run, other, taken))
        gap = Tile(value_text(behind), "bad" if behind > best else "high", other, float(behind))
        story = f"{names[other]} is then behind by {value_text(behind)}"
        clear = Tile(f"{names[other]} is not behind", "empty", size=float(best) or 1)
        group = Group([gap], story) if behind > 0 else Group([clear])
        verdict = "✗ breaks EF1" if behind > best else "✓ keeps EF1"
        rows.append(Row(f"To {names[taker]}", [group], verdict, float(best)))
        safe += [names[taker]] if behind <= best else []
    outcome = ("Neither choice keeps EF1.", f"It must go to {''.join(safe)}.", "Either will do.")
    gaps = [_worth(run, i, _held(run, 1 - i, t)) - run.measures.value(i, t) for i in (0, 1)]
    trailing = [f"{names[i]} is behind by {value_text(gaps[i])}" for i in (0, 1) if gaps[i] > 0]
    return Frame(
        f"Both choices for good {t}",
        rows,
        f"{outcome[len(safe)]} The line is what EF1 allows. Now "
        f"{' and '.join(trailing) or 'nobody is behind'}.",
    )


def _loss(agent: Agent) -> int:
    loss = math.isqrt(int(agent.high / agent.low)) if agent.low else 0
    if not 1 < loss <= _LARGEST_LOSS or loss * loss * agent.low != agent.high:
        raise InputError(
            f"it needs high/low to be 4, 9, 16 or another square to {_LARGEST_LOSS**2}"
        )
    return loss


def stretch(run: Run, agent: int, _: int) -> Frame:
    person = run.stream.agents[agent]
    loss = _loss(person)
    middle = loss * person.low
    low, threshold, high = map(value_text, (person.low, middle, person.high))
    lows = [Tile(low, size=float(person.low))] * loss
    middles = [Tile(threshold, "high", agent, float(middle))] * loss
    return Frame(
        "The most that rounding can stretch a value",
        [
            Row(f"{low} → {threshold}", [Group(lows, f"{loss} × {low}")], f"= {threshold}"),
            Row(
                f"over {threshold} → {high}", [Group(middles, f"{loss} × {threshold}")], f"= {high}"
            ),
        ],
        f"Two equal stretches take {low} to {high}, so each is √({high}/{low}) = {loss} times.",
    )


def rounded(run: Run, agent: int, t: int) -> Frame:
    person, goods = run.stream.agents[agent], _held(run, agent, t)
    loss = _loss(person)
    ups = [person.high if run.measures.is_high[agent, g] else loss * person.low for g in goods]
    thought = sum(ups, Fraction(0))
    tiles = [_tile(run, agent, good, up) for good, up in zip(goods, ups, strict=True)]
    return Frame(
        f"{person.name}'s bundle, counted twice",
        [
            Row("Rounded", [Group(tiles)], f"= {value_text(thought)}"),
            replace(_row("True", run, agent, goods), limit=float(thought / loss)),
        ],
        f"The true worth is never below the line: the rounded worth, divided by {loss}.",
    )
