"""Finds the worst stream for a deterministic allocator.

Streams grow a good at a time, breadth first, so the first to reach a ratio is a shortest one.
Streams that leave the allocator and the measure in the same state are merged, and a stream is
dropped once no ending could beat the worst so far. A seeded beam search runs first: it supplies
that bound, and it is the answer where the full search runs out of moves.
"""

import heapq
import random
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

from fairviz.allocators.base import Allocator
from fairviz.allocators.registry import find_on
from fairviz.allocators.variants import configured
from fairviz.base.budget import Budget, Progress
from fairviz.base.errors import InputError, LimitError
from fairviz.base.exact import Number
from fairviz.base.limits import LIBRARY
from fairviz.base.markup import paragraph
from fairviz.base.wording import counted
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import run
from fairviz.search.adversaries.paper import ADVERSARIES, duel_with
from fairviz.search.adversaries.positions import (
    Pattern,
    Position,
    Rules,
    arrival,
    check_search_size,
    exact_worst,
    rules_for,
)
from fairviz.search.branching import (
    Patterns,
    Snapshots,
    State,
    Stepper,
    unrepeatable,
    with_snapshots,
)
from fairviz.streams.stream import Stream, stream_html

MOST_AGENTS = 12
_BEAM_PATTERNS = 32
_BEAM_PART_OF_BUDGET = 4
_STATES_ALWAYS_KEPT = 100_000
_WIDEST_BEAM = 300


@dataclass(frozen=True)
class WorstStream:
    ratio: Fraction
    stream: Stream
    exhaustive: bool
    """This says whether no stream within the length does worse, and no shorter one as badly."""
    complete_to: int
    """Every stream of up to this many goods was covered."""
    measure: str = field(repr=False)

    def _repr_html_(self) -> str:
        return paragraph(
            f"The least {MEASURES[self.measure].axis_title} found is {self.ratio}, on this "
            f"stream. {coverage(self)}"
        ) + stream_html(self.stream)


def coverage(found: WorstStream) -> str:
    """Says how far the result can be trusted, in words."""
    covered = f"every stream of up to {counted(found.complete_to, 'good')}"
    if found.exhaustive:
        return f"The search was exhaustive: it covered {covered}, and this is a shortest worst one."
    return (
        f"The search was not exhaustive: it covered {covered} and sampled longer ones, so "
        "worse may exist."
    )


class WorstStreamSearch:
    def __init__(
        self, rules: Rules, kind: type[Allocator], snapshots: Snapshots, budget: Budget
    ) -> None:
        self.rules, self.budget = rules, budget
        self.foresight = min(kind.foresight(rules.n), max(rules.goods, rules.n))
        self.score = rules.best
        self.line: Patterns = ()
        self.by_length: list[int] = []
        """This has the worst score known as each length was covered in full."""
        # A state takes four moves or more to extend, so any beyond these would only fill memory.
        self.most_states = max(budget.cap // 4, _STATES_ALWAYS_KEPT)
        # Larger allocators take longer a move; this keeps the cap about the same in time.
        cost = rules.n * (2 if self.foresight else 1)
        self.stepper = Stepper(snapshots, partial(arrival, rules.agents), rules.give, budget, cost)

    def extend(self, state: State[Position], line: Patterns) -> tuple[State[Position], int]:
        """Commits the last good of `line`.

        Returns the state, and the score if the stream ends there.
        """
        state, score = (state[0], state[1], (*state[2], line[-1])), self.rules.best
        if len(state[2]) > self.foresight:
            t = len(line) - len(state[2])
            state = self.stepper.give_next(state, t)
            score = self.rules.score(state[1], t + 1)
        ending = state
        while ending[2] and self._lowest_possible(ending, len(line), len(line)) <= self.score:
            t = len(line) - len(ending[2])
            ending = self.stepper.give_next(ending, t)
            score = min(score, self.rules.score(ending[1], t + 1))
        return state, score

    def _lowest_possible(self, state: State[Position], length: int, end: int) -> int:
        t = length - len(state[2])
        return self.rules.score(state[1], t, end - t)

    def _note(self, score: int, line: Patterns) -> None:
        if (score, len(line)) < (self.score, len(self.line)):
            self.score, self.line = score, line

    def follow(self, line: Patterns, counts_from: int = 0) -> State[Position]:
        state = self.stepper.start(self.rules.start)
        for length in range(1, len(line) + 1):
            state, score = self.extend(state, line[:length])
            if length > counts_from:
                self._note(score, line[:length])
        return state

    def _is_promising(self, state: State[Position], length: int) -> bool:
        if (
            length < self.rules.goods
            and self._lowest_possible(state, length, self.rules.goods) < self.score
        ):
            return True
        shorter = len(self.line) - 1
        return length < shorter and self._lowest_possible(state, length, shorter) <= self.score

    def _grow(
        self, frontier: dict[State[Position], Patterns], patterns: Sequence[Pattern]
    ) -> dict[State[Position], Patterns]:
        grown: dict[State[Position], Patterns] = {}
        for state, line in frontier.items():
            if not self._is_promising(state, len(line)):
                continue
            for pattern in patterns:
                self.budget.spend(1)
                longer = (*line, pattern)
                child, score = self.extend(state, longer)
                self._note(score, longer)
                has_room = len(grown) < self.most_states
                if has_room and child not in grown and self._is_promising(child, len(longer)):
                    grown[child] = longer
        return grown

    def beam(self, prefix: Patterns, seed: int) -> None:
        rules, draws = self.rules, random.Random(seed)
        lengths = range(len(prefix) + 1, rules.goods + 1)
        branching = min(len(rules.patterns), _BEAM_PATTERNS)
        each = max(1, len(lengths)) * branching * (1 + self.stepper.cost * (1 + self.foresight))
        width = max(1, min(_WIDEST_BEAM, self.budget.cap // _BEAM_PART_OF_BUDGET // each))
        frontier = {self.follow(prefix, len(prefix)): prefix}
        for length in lengths:
            lowest, *others, highest = rules.patterns
            grown = self._grow(
                frontier,
                [lowest, highest, *sorted(others, key=lambda _: draws.random())][:branching],
            )
            horizon = min(rules.goods, length + rules.n // 2)
            danger = {
                state: (self._lowest_possible(state, length, horizon), draws.random())
                for state in grown
            }
            frontier = {
                state: grown[state]
                for state in heapq.nsmallest(width, grown, key=danger.__getitem__)
            }

    def exhaust(self, prefix: Patterns) -> None:
        frontier = {self.follow(prefix, len(prefix)): prefix}
        for _ in range(len(prefix), self.rules.goods):
            is_whole = len(frontier) < self.most_states
            frontier = self._grow(frontier, self.rules.patterns)
            if not is_whole:
                return
            self.by_length.append(self.score)


def _known_attacks(kind: type[Allocator], rules: Rules) -> Iterator[list[Pattern]]:
    """Yields streams like those of the paper's proofs, which a blind search is slow to find."""
    n, lowest, highest = rules.n, rules.patterns[0], rules.patterns[-1]
    if n > 1 and not kind.foresight(n):
        yield duel_with(kind(rules.agents), ADVERSARIES["theorem-3.2"]).patterns
    for lows in range(2 * n):
        yield [lowest] * lows + [highest] * 2 * n
        yield [highest] * (n - 1) + [lowest] * (lows + 1) + [highest] * n


def search(
    algorithm: str,
    rules: Rules,
    budget: Budget,
    prefix: Patterns = (),
    seed: int | None = 0,
    settings: Mapping[str, object] | None = None,
) -> WorstStreamSearch:
    """Finds the worst continuation of `prefix`. Only steps that the prefix leaves open count.

    With no seed there is no beam search, and `by_length` is the exact worst for each length.
    """
    kind = configured(find_on(algorithm, rules.stream([])), rules.n, settings)
    if not kind.deterministic:
        raise InputError(f"{kind.title} draws at random, so it has no one worst stream")

    def attempt(snapshots: Snapshots) -> WorstStreamSearch:
        found = WorstStreamSearch(rules, kind, snapshots, budget)
        with suppress(LimitError):
            if seed is not None:
                for line in () if prefix else _known_attacks(kind, rules):
                    found.follow(tuple(line[: rules.goods]))
                found.beam(prefix, seed)
            found.exhaust(prefix)
        return found

    return with_snapshots(kind, rules.agents, attempt)


def worst(
    algorithm: str,
    *,
    agents: int,
    high: Number,
    goods: int,
    measure: str = "mms",
    settings: Mapping[str, object] | None = None,
    seed: int = 0,
    moves: int = LIBRARY.search_moves,
    progress: Progress | None = None,
) -> WorstStream:
    """Searches for the stream on which a deterministic algorithm does worst.

    Args:
        algorithm: A name from `algorithms()`.
        agents: The number of agents.
        high: Every agent's high value, at least 1. The low value is 1.
        goods: The most goods that the stream may have.
        measure: "mms" or "ef1".
        settings: Values for the algorithm's settings, by name.
        seed: Fixes which streams are sampled, where not all can be tried.
        moves: The cap on the work.
        progress: Called now and then with the part of the cap that is used.

    Returns:
        The `ratio`, a `stream` that reaches it, whether the search was `exhaustive`, and
        `complete_to`, the length up to which it covered every stream.

    Example:
        >>> import fairviz
        >>> found = fairviz.worst("deferred-priority", agents=2, high=5, goods=8)
        >>> found.ratio, len(found.stream.goods), found.exhaustive
        (Fraction(1, 3), 4, True)
    """
    check_search_size(agents, goods, MOST_AGENTS)
    rules = rules_for(measure, agents, high, goods)
    found = search(algorithm, rules, Budget(moves, progress), seed=seed, settings=settings)
    stream = rules.stream(found.line or [rules.patterns[0]][:goods])
    ratio = exact_worst(run(stream, algorithm, settings=settings), measure)
    if ratio != rules.ratio(found.score):
        raise unrepeatable(algorithm)
    covered = len(found.by_length)
    return WorstStream(ratio, stream, covered == goods, covered, measure)
