"""Draws pictures of where the guaranteed parts of a share come from."""

from fairviz.base.errors import InputError
from fairviz.base.exact import ratio_text, value_text
from fairviz.base.wording import counted
from fairviz.lessons.pictures.tiles import Frame, Group, Row, Tile, slots
from fairviz.runs.run import Run


def trap(run: Run, agent: int, t: int) -> Frame:
    """Draws the split that an agent makes of n − 1 high goods and 2n − 1 low ones."""
    measures, person, n = run.measures, run.stream.agents[agent], run.measures.n
    seen = int(measures.highs_seen[agent, -1])
    if (seen, measures.m - seen) != (n - 1, 2 * n - 1) or person.high < (2 * n - 1) * person.low:
        raise InputError("it needs n − 1 high goods, each worth more than all its 2n − 1 low ones")
    highs, lows = [], []
    for k, good in enumerate(run.stream.goods[:t]):
        text, is_held = value_text(good.values[agent]), bool(measures.recipients[k] == agent)
        if measures.is_high[agent, k]:
            highs.append(Tile(f"{good.name}, worth {text}", "high", agent, 2 * n, "", is_held))
        else:
            lows.append(Tile(text, name=good.name, is_ringed=is_held))
    highs += [Tile(look="empty", size=2 * n)] * (n - 1 - len(highs))
    lows = slots(lows, 2 * n - 1)
    rows = [Row(f"Bundle {k}", [Group([tile])]) for k, tile in enumerate(highs, 1)]
    groups = [Group(lows[:n], f"n = {n}"), Group(lows[n:], f"n − 1 = {n - 1}")]
    note = "Step on to fill the bundles."
    if t == measures.m:
        ratio = ratio_text(measures.amount("mms", agent, t))
        note = (
            f"The poorest bundle has {n} + {n - 1} = {2 * n - 1} low goods: that is the share. "
            f"{person.name} holds what is ringed, {ratio} of it. Not to scale."
        )
    return Frame(f"{person.name}'s best split", [*rows, Row(f"Bundle {n}", groups)], note)


def quarter(run: Run, agent: int, _: int) -> Frame:
    n = run.measures.n
    missed, held = Tile(look="high", agent=agent), Tile("✓", "high", agent, is_ringed=True)
    groups = [
        Group([missed] * (n - 1), f"n − 1 = {n - 1}"),
        Group([held]),
        Group([missed] * (3 * n - 3), f"3n − 3 = {3 * n - 3} more, until H is 1"),
    ]
    goods = [tile for group in groups for tile in group.tiles]
    parts = [Row(f"Part {k + 1}", [Group(slots(goods[k::n], 4))]) for k in range(n)]
    return Frame(
        "The most high goods that one can see, and hold just one",
        [Row("Seen", groups, f"= {len(goods)}"), *parts],
        f"{len(goods)} goods cannot fill {counted(n, 'part')} of 4. So an equal part is less than "
        "4 high goods, and the one held is more than 1/4 of it.",
    )
