"""Which agents and goods of a table are used, in what order and under what names."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from fairviz.base.errors import ChoiceError, InputError, LimitError, quoted
from fairviz.base.limits import MAX_NAME_LENGTH, Limits
from fairviz.formats.read.options import ImportOptions, picked_agents
from fairviz.formats.read.table import Table


@dataclass(frozen=True)
class Selection:
    """Each maps a position in the table to the name to use."""

    agents: dict[int, str]
    goods: dict[int, str]


def select(table: Table, options: ImportOptions, limits: Limits) -> Selection:
    known, dropped = {*table.goods, *table.label_columns}, set(options.drop)
    if unknown := sorted(dropped - known):
        raise InputError(f"cannot drop {quoted(unknown[0])}: there is no good of that name")
    agents = picked_agents(options.pick, len(table.agents))
    goods = [index for index, name in enumerate(table.goods) if name not in dropped]
    limits.check_run(len(agents), len(goods))
    agent_names = _named(agents, table.agents, table.agent_place, options.repeats)
    good_names = _named(goods, table.goods, table.good_place, options.repeats)
    if options.shuffle is not None:
        # Sorting by random() gives the same order in every Python; shuffle() does not promise to.
        draws = random.Random(options.shuffle)
        good_names = dict(sorted(good_names.items(), key=lambda _: draws.random()))
    return Selection(agent_names, good_names)


def _named(
    indices: Sequence[int], names: Sequence[str], place: Callable[[int], str], repeats: str | None
) -> dict[int, str]:
    index_of: dict[str, int] = {}
    copies: dict[str, int] = {}
    taken = {names[index] for index in indices}
    for index in indices:
        name = original = names[index]
        if not name:
            raise InputError(f"{place(index)} has no name")
        if len(name) > MAX_NAME_LENGTH:
            raise LimitError(
                f"the name in {place(index)} is past the limit of {MAX_NAME_LENGTH} characters"
            )
        if name in index_of:
            if repeats is None:
                raise ChoiceError(
                    f"{place(index_of[name])} and {place(index)} are both named {quoted(name)}; "
                    "rename the repeats, or keep the first or the last",
                    "repeats",
                )
            if repeats == "first":
                continue
            while repeats == "rename" and name in taken:
                copies[original] = copies.get(original, 1) + 1
                name = f"{original} ({copies[original]})"
            taken.add(name)
        index_of[name] = index
    return dict(sorted((index, name) for name, index in index_of.items()))
