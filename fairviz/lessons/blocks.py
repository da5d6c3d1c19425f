"""Lists the sixteen ways in which two agents can see two goods, with Naive-Matching's runs."""

from itertools import product

from fairviz.runs.moment import Moment
from fairviz.streams.stream import Stream

_VIEWS = ["".join(pair) for pair in product("LH", repeat=2)]
BLOCKS = [first + second for second in _VIEWS for first in _VIEWS]
"""A block's letters say how Ada sees the two goods, then how Bo does. They are listed by rows."""


def block_moment(block: str) -> Moment:
    pattern = f"{block[0]}{block[2]} {block[1]}{block[3]}"
    return Moment(Stream.from_pattern(pattern), "naive-matching", 1)


def is_contested(block: str) -> bool:
    return block_moment(block).run().step(1).rule == "contested"
