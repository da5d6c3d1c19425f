"""Which agents and goods of a table are used, in what order and under what names."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.limits import MAX_NAME_LENGTH, Limits
from fairviz.base.wording import listed
from fairviz.importing.doubts import Doubt, DoubtError
from fairviz.importing.options import LEFT_OUT, ImportOptions, Note, picked_agents
from fairviz.importing.table import Table


@dataclass(frozen=True)
class Selection:
    """Holds the agents and the goods in use, each as its position in the table and its name."""

    agents: dict[int, str]
    goods: dict[int, str]
    notes: Sequence[Note] = ()


def select(table: Table, options: ImportOptions, limits: Limits) -> Selection:
    known, dropped = set(table.goods), set(map(str, options.drop))
    if unknown := sorted(dropped - known):
        raise InputError(f"cannot drop {quoted(unknown[0])}: no good of that name, or column")
    agents = picked_agents(options.pick, len(table.agents))
    goods = [index for index, name in enumerate(table.goods) if name not in dropped]
    if not agents:
        raise InputError("the file has no agents" if not table.agents else "no agent is picked")
    if not goods and (table.goods or not (table.highs and table.lows)):
        raise InputError("there are no goods: every column is left out; keep those that are goods")
    limits.check_run(len(agents), len(goods))
    _check_all_are_named(agents, table)
    agent_names = _named(agents, table.agents, table.agent_place, options.repeats, table.repeats)
    good_names = _named(goods, table.goods, table.good_place, options.repeats, "rename")
    if options.shuffle is not None:
        # Sorting by random() gives the same order in every Python; shuffle() does not promise to.
        draws = random.Random(options.shuffle)
        good_names = dict(sorted(good_names.items(), key=lambda _: draws.random()))
    repeated = [table.agent_place(k) for k in agents if k not in agent_names]
    repeated += [table.good_place(k) for k in goods if k not in good_names]
    unpicked = len(table.agents) - len(agents)
    omissions = (
        repeated and Note(f"{LEFT_OUT}{listed(repeated, 12)}: the name is repeated", "repeats"),
        dropped and Note(f"{LEFT_OUT}{listed(sorted(map(quoted, dropped)), 12)}: as asked"),
        unpicked and Note(f"{LEFT_OUT}{unpicked:,} of {len(table.agents):,} agents: not picked"),
    )
    return Selection(agent_names, good_names, [note for note in omissions if note])


def _check_all_are_named(agents: Sequence[int], table: Table) -> None:
    places = [table.agent_place(agent) for agent in agents if not table.agents[agent]]
    if places and places[0].startswith(("row", "column")):
        option = "keep_rows" if places[0].startswith("row") else "keep"
        verb = "has" if len(places) == 1 else "have"
        text = f"{listed(places)} {verb} no name; keep it, named by its place, or drop it"
        raise DoubtError([Doubt(text, {option: places})])


def _named(
    indices: Sequence[int],
    names: Sequence[str],
    place: Callable[[int], str],
    repeats: str | None,
    likelier: str,
) -> dict[int, str]:
    index_of: dict[str, int] = {}
    copies: dict[str, int] = {}
    taken = {names[index] for index in indices}
    for index in indices:
        name = original = names[index]
        if not name:
            raise InputError(f"{place(index)} has no name")
        if len(name) > MAX_NAME_LENGTH:
            limit = f"the limit of {MAX_NAME_LENGTH} characters"
            raise LimitError(f"the name in {place(index)} is past {limit}")
        if name in index_of:
            if repeats is None:
                text = (
                    f"{place(index_of[name])} and {place(index)} are both named {quoted(name)}; "
                    "rename the repeats, or keep the first or the last"
                )
                raise DoubtError([Doubt(text, {"repeats": likelier})])
            if repeats == "first":
                continue
            while repeats == "rename" and name in taken:
                copies[original] = copies.get(original, 1) + 1
                name = f"{original} ({copies[original]})"
            taken.add(name)
        index_of[name] = index
    return dict(sorted((index, name) for name, index in index_of.items()))
