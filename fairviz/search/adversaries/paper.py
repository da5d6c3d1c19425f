"""Plays the adversaries of the paper's three impossibility proofs.

A strategy is a generator: it yields a good and is told who got it. Roles go to agents as the game
unfolds, which is what the proofs' "without loss of generality" stands for.
"""

from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from fairviz.allocators.base import Allocator
from fairviz.allocators.registry import find_for, find_on
from fairviz.base.errors import InputError
from fairviz.base.limits import LIBRARY
from fairviz.base.markup import paragraph
from fairviz.base.wording import counted
from fairviz.fairness.measures import MEASURES, check_measure
from fairviz.runs.run import run
from fairviz.runs.trace import decide
from fairviz.search.adversaries.positions import (
    GAME_MEASURES,
    Pattern,
    Rules,
    arrival,
    exact_worst,
    rules_for,
)
from fairviz.streams.stream import Stream, stream_html
from fairviz.streams.stream import default_agent_name as name


@dataclass(frozen=True)
class Ending:
    """Names the case of the proof that the player walked into."""

    case: str
    story: str


Strategy = Generator[Pattern, int, Ending]


def _high_for(agents: Iterable[int], n: int) -> Pattern:
    chosen = set(agents)
    return tuple(agent in chosen for agent in range(n))


def _half_ef1(n: int) -> Strategy:
    low, high = (False, False), (True, True)
    first = yield low
    second = 1 - first
    a, b = name(first), name(second)
    if (yield _high_for([first], n)) == first:
        return Ending(
            "The opening",
            f"{a} got both of the first two goods, so {b} has nothing and envies even one of them.",
        )
    if (yield low) == first:
        yield high
        return Ending(
            "Case 1",
            f"The third good went to {a}, who then held two goods; {b} held one, which {a} prizes. "
            "Then came a good that both needed, and only one could have it.",
        )
    if (yield _high_for([second], n)) == second:
        return Ending(
            "Case 2, cut short",
            f"The third and fourth goods both went to {b}, who has three goods to {a}'s one.",
        )
    yield high
    return Ending(
        "Case 2",
        f"The third good went to {b}, so the fourth had to go to {a}. Each then held two low goods "
        "and saw a high one in the other's bundle. Then came a good that both needed.",
    )


def _botched_opening(n: int) -> Ending:
    return Ending(
        "The opening",
        f"Somebody got two of the first {n} goods, so somebody else has nothing, just when "
        "every maximin share turns positive.",
    )


def _maximin(n: int) -> Strategy:
    order: list[int] = []
    for _ in range(n):
        order.append((yield _high_for(order, n)))
    if len(set(order)) < n:
        return _botched_opening(n)

    passed_over = set(order)
    for _ in range(n - 1):
        passed_over.discard((yield _high_for([], n)))
    victim = next(agent for agent in reversed(order) if agent in passed_over)
    earlier, later = order[: order.index(victim)], order[order.index(victim) + 1 :]
    ending = Ending(
        "Case 2" if later else "Case 1",
        f"The {counted(n - 1, 'low good')} after the opening could not reach everyone, and "
        f"{name(victim)} got none. "
        + f"Each agent served after {name(victim)} then needed a good that only it prized. "
        * bool(later)
        + f"Each agent served before {name(victim)} needed a good that all prized. " * bool(earlier)
        + f"Meanwhile {name(victim)}'s maximin share grew to {2 * n - 1}, against 1 in hand.",
    )

    for agent in reversed(later):
        if (yield _high_for([agent], n)) != agent:
            earlier = order[: order.index(agent)]
            ending = Ending(
                "Case 2, a gift refused",
                f"A good that only {name(agent)} prized went to someone else. "
                f"{name(agent)} went on "
                f"to see {n} high goods and get none, for the rest were owed to agents "
                "served earlier.",
            )
            break

    for agent in earlier:
        if (yield _high_for(order, n)) != agent:
            return Ending(
                "Claim 3.3",
                f"With that good {name(agent)} had seen {n} high goods, enough for one in every "
                f"bundle of a maximin split. {name(agent)} holds only low goods, and "
                "needed this one.",
            )
    return ending


def _fixed_stream(n: int) -> Strategy:
    served = set()
    for _ in range(n):
        served.add((yield _high_for([], n)))
    for _ in range(n - 1):
        yield _high_for(range(n), n)
    if len(served) < n:
        return _botched_opening(n)
    return Ending(
        "Too few high goods",
        f"Everyone needed one of the {n} low goods, and {counted(n - 1, 'high good')} cannot reach "
        f"{n} agents. Whoever is left out holds 1, against a maximin share of {n}.",
    )


@dataclass(frozen=True)
class Adversary:
    source: str
    measure: str
    high: Callable[[int], int]
    most_goods: Callable[[int], int]
    bound: Callable[[int], Fraction]
    """It forces this ratio, or a worse one."""
    strategy: Callable[[int], Strategy]
    only_agents: int | None = None
    is_fixed: bool = False

    def rules(self, n: int) -> Rules:
        if n < 2 or self.only_agents not in (None, n):
            needs = f"exactly {self.only_agents}" if self.only_agents else "at least 2"
            raise InputError(f"the adversary of {self.source} plays with {needs} agents, not {n}")
        LIBRARY.check_run(n, self.most_goods(n))
        return rules_for(self.measure, n, self.high(n), self.most_goods(n))


ADVERSARIES = {
    "theorem-3.1": Adversary(
        "Theorem 3.1",
        "ef1",
        lambda n: 5,
        lambda n: 5,
        lambda n: Fraction(1, 2),
        _half_ef1,
        only_agents=2,
    ),
    "theorem-3.2": Adversary(
        "Theorem 3.2",
        "mms",
        lambda n: 2 * n * (n + 1),
        lambda n: 3 * n - 1,
        lambda n: Fraction(1, 2 * n - 1),
        _maximin,
    ),
    "proposition-5.1": Adversary(
        "Proposition 5.1",
        "mms",
        lambda n: max(5, n),
        lambda n: 2 * n - 1,
        lambda n: Fraction(1, n),
        _fixed_stream,
        is_fixed=True,
    ),
}


class Duel:
    """Holds a game against one of the paper's adversaries. The last pattern awaits a recipient."""

    def __init__(self, adversary: Adversary, n: int, choices: Sequence[int] = ()) -> None:
        self.rules = adversary.rules(n)
        self._strategy = adversary.strategy(n)
        self.patterns = [next(self._strategy)]
        self.ending: Ending | None = None
        for choice in choices:
            self.give(choice)

    def give(self, recipient: int) -> None:
        try:
            self.patterns.append(self._strategy.send(recipient))
        except StopIteration as end:
            self.ending = end.value


def whole_stream(adversary: Adversary, n: int) -> list[Pattern]:
    """Returns the goods of an adversary that does not adapt."""
    return Duel(adversary, n, [0] * adversary.most_goods(n)).patterns


def duel_with(allocator: Allocator, adversary: Adversary) -> Duel:
    """Plays the adversary to the end against an allocator that has no foresight."""
    duel = Duel(adversary, allocator.n)
    while duel.ending is None:
        good = arrival(allocator.agents, len(duel.patterns), duel.patterns[-1])
        duel.give(decide(allocator, good, ()).recipient)
    return duel


@dataclass(frozen=True)
class Attack:
    ratio: Fraction
    """This is the least ratio of any agent at any step, capped at 1."""
    stream: Stream
    source: str
    seed: int
    deterministic: bool
    """If this is false, the ratio and the stream are those of this one seed."""
    measure: str = field(repr=False)

    def _repr_html_(self) -> str:
        luck = "" if self.deterministic else f" That is one game, with seed {self.seed}."
        return paragraph(
            f"Against the adversary of {self.source}, the least "
            f"{MEASURES[self.measure].axis_title} is {self.ratio}, on this stream.{luck}"
        ) + stream_html(self.stream)


def attack(algorithm: str, *, agents: int = 2, measure: str = "mms", seed: int = 0) -> Attack:
    """Plays the paper's adversary for this measure against an algorithm.

    Args:
        algorithm: One of `algorithms()`.
        agents: How many agents there are. The adversary for "ef1" needs exactly 2.
        measure: "mms" or "ef1".
        seed: For an algorithm that draws at random. One game is played, with this seed.

    Returns:
        The least `ratio` reached, the `stream` that replays to it with that `seed`, the
        adversary's `source` in the paper, and whether the algorithm is `deterministic`.

    Example:
        >>> import fairviz
        >>> found = fairviz.attack("deferred-priority", agents=3)
        >>> found.ratio, found.source
        (Fraction(1, 5), 'Theorem 3.2')
    """
    check_measure(measure, GAME_MEASURES)
    allocator = find_for(algorithm, agents)
    sees_ahead = allocator.foresight(agents) > 0
    if measure == "ef1" and sees_ahead:
        raise InputError(
            f"{allocator.title} sees ahead, and the EF1 adversary of Theorem 3.1 plays only those "
            "who do not; search for its worst stream instead"
        )
    adversary = ADVERSARIES[
        "theorem-3.1" if measure == "ef1" else "proposition-5.1" if sees_ahead else "theorem-3.2"
    ]
    rules = adversary.rules(agents)
    find_on(algorithm, rules.stream([]))
    if adversary.is_fixed:
        patterns = whole_stream(adversary, agents)
    else:
        patterns = duel_with(allocator(rules.agents, seed), adversary).patterns
    stream = rules.stream(patterns)
    ratio = exact_worst(run(stream, algorithm, seed=seed), measure)
    return Attack(ratio, stream, adversary.source, seed, allocator.deterministic, measure)
