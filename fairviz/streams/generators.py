"""Random streams from a seed."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Number
from fairviz.base.integers import Flags
from fairviz.base.limits import LIBRARY
from fairviz.streams.stream import Agent, Stream, alike_agents, numbered_goods, two_value_goods

Random = np.random.Generator
_MOST_LEVELS = 1000


def _independent(rng: Random, m: int, n: int, share: float) -> Flags:
    return rng.random((m, n)) < share


def _identical(rng: Random, m: int, n: int, share: float) -> Flags:
    return np.repeat(_independent(rng, m, 1, share), n, axis=1)


def _correlated(rng: Random, m: int, n: int, share: float) -> Flags:
    follows_fashion = rng.random((m, n)) < 0.7
    return np.where(follows_fashion, _identical(rng, m, n, share), _independent(rng, m, n, share))


def _opposed(rng: Random, m: int, n: int, share: float) -> Flags:
    return np.asarray(_identical(rng, m, n, share) ^ (np.arange(n) % 2 == 1))


def _bursty(rng: Random, m: int, n: int, share: float) -> Flags:
    spell = (rng.random(m) < 1 / (n + 2)).cumsum()
    in_burst = _identical(rng, m + 1, n, share)[spell]
    return np.where(rng.random((m, n)) < 0.9, in_burst, _independent(rng, m, n, share))


def _lows_first(rng: Random, m: int, n: int, share: float) -> Flags:
    return np.sort(_independent(rng, m, n, share), axis=0)


@dataclass(frozen=True)
class Kind:
    title: str
    description: str
    draw: Callable[[Random, int, int, float], Flags]


KINDS = {
    "independent": Kind(
        "Independent", "Each agent decides alone whether a good is high.", _independent
    ),
    "correlated": Kind(
        "Correlated", "Shared tastes: each agent follows a common view 7 times in 10.", _correlated
    ),
    "identical": Kind("Identical", "All agents agree on every good.", _identical),
    "opposed": Kind(
        "Opposed",
        "Two camps: what is high for one is low for the other. The share is the first camp's.",
        _opposed,
    ),
    "bursty": Kind("Bursty", "Spells of goods that nearly all want, or nearly none.", _bursty),
    "lows-first": Kind(
        "Lows first", "Each agent sees all its low goods before any high one.", _lows_first
    ),
}


def generate(
    kind: str = "independent",
    *,
    agents: int = 4,
    goods: int = 24,
    seed: int = 0,
    high: Number = 5,
    low: Number = 1,
    high_share: float = 0.4,
    mixed_types: bool = False,
    interval: bool = False,
) -> Stream:
    """Makes a random stream.

    Args:
        kind: "independent", "correlated", "identical", "opposed", "bursty" or "lows-first".
        agents: How many agents there are.
        goods: How many goods arrive.
        seed: The same seed gives the same stream, within one version of numpy.
        high: The agents' high value.
        low: Their low value.
        high_share: The chance that a good is high, from 0 to 1.
        mixed_types: Make the agents types 1, 2, 3 and 0 in turn.
        interval: Draw values between low and high, on the side of the threshold that `kind` chose.

    Example:
        >>> import fairviz
        >>> fairviz.generate("correlated", agents=3, goods=30, seed=1)
        <Stream: 3 agents, 30 goods>
    """
    if kind not in KINDS:
        raise InputError(f"there is no generator {quoted(kind)}; choose from {', '.join(KINDS)}")
    if agents < 1 or goods < 0 or seed < 0:
        raise InputError("a random stream needs at least 1 agent, and no negative goods or seed")
    if not 0 <= high_share <= 1:
        raise InputError(f"the share of high goods must be from 0 to 1, not {high_share}")
    LIBRARY.check_run(agents, goods)
    people = alike_agents(agents, high, low)
    if mixed_types:
        people = tuple(_of_type(agent, index) for index, agent in enumerate(people))
    rng = np.random.default_rng(seed)
    highs = KINDS[kind].draw(rng, goods, agents, high_share)
    if not interval:
        return Stream(people, two_value_goods(people, highs.tolist()))
    rows = [_spread_out(rng, agent, row) for agent, row in zip(people, highs.T, strict=True)]
    return Stream(people, numbered_goods(zip(*rows, strict=True)))


def recipe_label(kind: str, seed: int) -> str:
    return f"Random: {KINDS[kind].title.lower()}, seed {seed}"


def _of_type(agent: Agent, index: int) -> Agent:
    high, low, zero = agent.high, agent.low, Fraction(0)
    return Agent(agent.name, *[(high, low), (high, high), (high, zero), (zero, zero)][index % 4])


def _spread_out(rng: Random, agent: Agent, highs: Flags) -> list[Fraction]:
    """Spreads values from low to high: in whole steps if there are enough, or else in ten."""
    span = agent.high - agent.low
    step = span / 10 if 0 < span < 2 else Fraction(max(1, -(-span // _MOST_LEVELS)))
    levels = [*(agent.low + step * k for k in range(-(-span // step))), agent.high]
    sides = [[v for v in levels if agent.finds_high(v) == side] or levels for side in (False, True)]
    draws = zip(highs.tolist(), rng.random(len(highs)).tolist(), strict=True)
    return [sides[high][int(draw * len(sides[high]))] for high, draw in draws]
