"""Draws pictures of Deferred-Priority's phases and counters."""

from dataclasses import replace

from fairviz.allocators.base import Decision
from fairviz.base.errors import InputError
from fairviz.base.wording import counted
from fairviz.lessons.pictures.tiles import Frame, Group, Look, Row, Tile, slots
from fairviz.runs.run import Run


def _decisions(run: Run, t: int) -> list[Decision]:
    if run.algorithm != "deferred-priority":
        raise InputError("it is about deferred-priority")
    return list(run.trace.decisions[:t])


def _gift(run: Run, good: int) -> Tile:
    agent = int(run.measures.recipients[good])
    look: Look = "high" if run.measures.is_high[agent, good] else "low"
    return Tile(run.stream.names[agent], look, agent, name=run.stream.goods[good].name)


def _phase_so_far(run: Run, t: int) -> tuple[int, list[Tile], bool]:
    """Returns the phase of good t, its gifts up to that one, and whether it ends there."""
    facts = [each.facts for each in _decisions(run, t)]
    number = facts[-1]["phase"] if facts else 0
    gifts = [_gift(run, good) for good, each in enumerate(facts) if each["phase"] == number]
    return number, gifts, bool(facts and facts[-1]["ends_phase"])


def phase(run: Run, _: int, t: int) -> Frame:
    n, (number, gifts, is_over) = run.measures.n, _phase_so_far(run, t)
    if not number:
        note = "Everyone has one good, so it ends." if is_over else "It ends when the row is full."
        return Frame("Phase 0", [Row("Given", [Group(slots(gifts, n))])], note)
    rows, counts = [], []
    for look in ("high", "low"):
        tiles = [each for each in gifts if each.look == look]
        counts.append(len(tiles))
        rows.append(Row(f"Given as {look}", [Group(slots(tiles, n))], f"{len(tiles)} of {n}"))
    note = "It ends when either row is full."
    if is_over:
        note = f"A row is full, so it ends, after {counts[0]} + {counts[1]} = {len(gifts)} goods."
    if len(gifts) == 2 * n - 1:
        note += " That is 2n − 1: no phase can be longer."
    return Frame(f"Phase {number}", rows, note)


def queue(run: Run, _: int, t: int) -> Frame:
    decisions, names, L = _decisions(run, t), run.stream.names, run.trace.states[t]["L"]
    out = (
        run.allocator.panel(decisions[-1], run.trace.arrivals[t - 1], names).sitting_out
        if t
        else ()
    )
    line = sorted((i for i in range(len(names)) if i not in out), key=L.__getitem__)
    waiting = [Tile(names[i], "high", i, name=f"L = {L[i]}") for i in line]
    resting = [Tile(names[i], "empty") for i in out]
    groups = [Group(waiting, "front first"), Group(resting, "sitting out" if out else "")]
    return Frame("The queue for low goods", [Row("", groups)])


def jump(run: Run, agent: int, t: int) -> Frame:
    """Draws the patience that a winner gains, and what the rest of its phase uses up."""
    decisions, n, name = enumerate(_decisions(run, t)), run.measures.n, run.stream.names[agent]
    H = run.trace.states[t]["H"][agent]
    title, size, pause = f"{name}'s H, counted out", 3 * n - 2, 2 * n - 2
    wins = [k for k, each in decisions if each.recipient == agent and each.rule == "high"]
    if not wins:
        patience = [Tile(look="high", agent=agent)] * H
        return Frame(title, [Row("H", [Group(patience)], f"= {H}")], f"{name} has not won yet.")
    if run.settings or run.trace.decisions[wins[-1]].facts["H"][agent]:
        raise InputError("it needs the paper's settings, and a win just as H reaches 0")
    spent = size - H
    tiles = [Tile(look="aside")] * spent + [Tile(look="high", agent=agent)] * H
    goods = [
        replace(_gift(run, good), text="", look="high", agent=agent)
        for good in range(wins[-1] + 1, t)
    ]
    rest = Group(slots(goods[:pause], pause), f"the rest of a phase: at most 2n − 2 = {pause}")
    groups = [
        Group(tiles[:pause], f"{pause} to sit that out"),
        Group(tiles[pause:], f"n = {n}: the top stair"),
    ]
    return Frame(
        title,
        [Row("High, and missed", [rest]), Row(f"{name}'s H", groups, f"= {H}")],
        f"The jump was {pause} + {n} = {size}. Since then {name} has missed "
        f"{counted(spent, 'high good')}, which leaves {H}.",
    )
