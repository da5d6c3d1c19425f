"""Builds the made-up streams that a lesson can ask for with any number of agents."""

from collections.abc import Callable

from fairviz.search.adversaries.paper import ADVERSARIES, Duel
from fairviz.streams.stream import Stream, alike_agents, numbered_goods, two_value_goods

FOOD = (
    "milk", "oil", "buns", "salt", "tea", "rice", "eggs", "figs", "oats", "jam", "peas", "nuts",
    "soup", "kale", "corn", "tuna", "ham", "yams", "cod", "tofu", "rye", "beef", "dill", "pies",
)  # fmt: skip
Family = tuple[Stream, tuple[int, ...] | None]
"""This is a stream, and its recipients if they are a part of it."""


def _maximin_trap(n: int) -> Family:
    """Builds the line of Theorem 3.2 in which the last agent is passed over."""
    choices = (*range(n), *range(n - 1), *range(n - 1))
    duel = Duel(ADVERSARIES["theorem-3.2"], n, choices)
    return duel.rules.stream(duel.patterns), choices


def _high_for(n: int, keen: list[range]) -> Family:
    agents = alike_agents(n, 5)
    goods = two_value_goods(agents, ([i in each for i in range(n)] for each in keen))
    return Stream(agents, goods), None


def _longest_wait(n: int) -> Family:
    """Builds a stream where the first agent wins at H = 0, then finds a longest phase high."""
    return _high_for(n, [range(0), *[range(1)] * (2 * n - 1), *[range(n)] * (n - 1)])


def _rated(n: int) -> Family:
    values = ([(good * good + 3 * good + 4 * i) % 9 + 1 for i in range(n)] for good in range(3 * n))
    return Stream(alike_agents(n, 9), numbered_goods(values)), None


FAMILIES: dict[str, Callable[[int], Family]] = {
    "maximin-trap": _maximin_trap,
    "longest-wait": _longest_wait,
    "one-clash": lambda n: _high_for(n, [range(n), *[range(0)] * (n - 1)]),
    "rated": _rated,
    "no-goods": lambda n: _high_for(n, []),
}
