"""Shares the moves between an exhaustive search, which proves, and sampling, which goes further."""

import numbers
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from fairviz.allocators.base import Allocator
from fairviz.allocators.registry import find_on
from fairviz.allocators.variants import configured, full_title
from fairviz.base.budget import Budget, Progress
from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.exact import Number
from fairviz.base.limits import DASHBOARD
from fairviz.base.markup import paragraph
from fairviz.base.wording import counted
from fairviz.fairness.guarantees import UNPROMISED_HALF
from fairviz.fairness.promises import Promises
from fairviz.fairness.statements import title
from fairviz.runs.run import Run, run
from fairviz.search.adversaries.positions import MOST_SEARCH_GOODS
from fairviz.search.branching import Patterns, Snapshots, unrepeatable, with_snapshots
from fairviz.search.counterexamples.exhaustive import ExhaustiveSearch
from fairviz.search.counterexamples.sampling import Sampler
from fairviz.search.counterexamples.stream_tester import StreamTester
from fairviz.streams.stream import Agent, Stream, alike_agents, stream_html, two_value_goods

# The part of the moves that is used by the end of each turn. The rest is for simplifying.
_FIRST_ENUMERATION, _FIRST_SAMPLING, _ALL_TURNS = 0.05, 0.35, 0.97


@dataclass(frozen=True)
class Counterexample:
    stream: Stream | None
    guarantee: str | None
    t: int | None
    is_shortest: bool
    complete_to: int
    summary: str

    def _repr_html_(self) -> str:
        return paragraph(self.summary) + (stream_html(self.stream) if self.stream else "")


@dataclass(frozen=True)
class _Outcome:
    line: Patterns | None
    complete_to: int = 0
    sampled: int = 0
    longest: int = 0


def _search(tester: StreamTester, snapshots: Snapshots) -> _Outcome:
    exhaustive, sampler = ExhaustiveSearch(tester, snapshots), Sampler(tester)
    budget = tester.budget
    if tester.checker.broken(tester.checker.start):
        return _Outcome((tuple(each[0] for each in tester.possible_highs),))

    def is_settled() -> bool:
        return bool(
            exhaustive.found or (sampler.found and len(sampler.found) <= exhaustive.complete_to + 1)
        )

    def take_turn(steps: Iterator[None], part: float) -> None:
        while not is_settled() and budget.used < part * budget.cap:
            if next(steps, "ended"):
                return

    enumerating, sampling = exhaustive.steps(MOST_SEARCH_GOODS), sampler.steps()
    with suppress(LimitError):
        take_turn(enumerating, _FIRST_ENUMERATION)
        take_turn(sampling, _FIRST_SAMPLING)
        take_turn(enumerating, _ALL_TURNS)
        take_turn(sampling, _ALL_TURNS)
        if not (exhaustive.found or sampler.found):
            sampler.try_the_papers_adversary()
        if not exhaustive.found:
            sampler.simplify()
    return _Outcome(
        exhaustive.found or sampler.found, exhaustive.complete_to, sampler.sampled, sampler.longest
    )


def _people(agents: int | Iterable[Agent], high: Number) -> tuple[Agent, ...]:
    people = () if isinstance(agents, numbers.Integral | int) else tuple(agents)
    count = int(agents) if isinstance(agents, numbers.Integral | int) else len(people)
    if count > DASHBOARD.agents:
        raise LimitError(f"that is past the limit of {DASHBOARD.agents} agents in this search")
    return Stream(people or alike_agents(count, high)).agents


def _keys(kind: type[Allocator], guarantee: str | None) -> tuple[str, ...]:
    if guarantee is None:
        return kind.guarantees
    if guarantee not in (*kind.guarantees, UNPROMISED_HALF):
        hint = f"choose from {', '.join(kind.guarantees)}" if kind.guarantees else "it has none"
        raise InputError(f"{kind.title} has no guarantee {quoted(guarantee)}; {hint}")
    return (guarantee,)


def _checks(result: Run, keys: tuple[str, ...]) -> Promises:
    """Returns the run's own checks, or those of `keys` if the algorithm does not list them."""
    is_listed = set(keys) <= set(result.promises.checks)
    return result.promises if is_listed else Promises(result.measures, keys)


def _nothing_found(subject: str, outcome: _Outcome) -> str:
    looked = []
    if outcome.complete_to:
        looked.append(f"every two-value stream of up to {counted(outcome.complete_to, 'good')}")
    if outcome.sampled:
        samples = counted(outcome.sampled, "sampled stream")
        looked.append(f"{samples} of up to {counted(outcome.longest, 'good')}")
    if not looked:
        return "The moves ran out before any stream was tried in full."
    return (
        f"No stream was found that breaks {subject}. For these agents, the search tried "
        f"{' and '.join(looked)}. That is no proof about any other stream."
    )


def _confirmed(result: Run, keys: tuple[str, ...], complete_to: int) -> Counterexample:
    promises = _checks(result, keys)
    broken, goods = promises.broken, len(result.stream.goods)
    key = min((key for key in keys if key in broken), key=broken.__getitem__, default=None)
    if key is None:
        raise unrepeatable(result.algorithm)
    t, is_shortest = broken[key], goods == complete_to + 1
    summary = f"{result.title} breaks “{title(promises, key)}” "
    if t == 0:
        summary += "before the first good, so on every stream."
    else:
        is_any = set(keys) == set(promises.checks) - set(promises.unproved)
        scope = "a guarantee" if is_any else "it"
        summary += f"at good {t} of {goods}. "
        if is_shortest:
            summary += f"No shorter two-value stream breaks {scope} for these agents."
        else:
            summary += "A shorter stream may do so too"
            covered = f", but no two-value one of up to {counted(complete_to, 'good')}."
            summary += covered if complete_to else "."
    return Counterexample(result.stream, key, t, is_shortest, complete_to, summary)


def counterexample(
    algorithm: str,
    agents: int | Iterable[Agent],
    settings: Mapping[str, object] | None = None,
    *,
    high: Number = 5,
    guarantee: str | None = None,
    moves: int = DASHBOARD.search_moves,
    progress: Progress | None = None,
) -> Counterexample:
    """Searches for the shortest two-value stream on which one of an algorithm's guarantees breaks.

    Args:
        algorithm: A name from `algorithms()`.
        agents: The agents, or how many there are.
        settings: Values for the algorithm's settings, by name.
        high: Every agent's high value, if `agents` is a number. The low value is then 1.
        guarantee: The key of the one guarantee to break; by default, any will do.
        moves: The cap on the work.
        progress: Called now and then with the part of the cap that is used.

    Returns:
        A `stream` of at least one good, the `guarantee` that it breaks and the first step `t` at
        which it does, or None for all three; whether it is proven that it `is_shortest`;
        `complete_to`, the length up to which every stream was ruled out; and a `summary` in words.

    Example:
        >>> import fairviz
        >>> found = fairviz.counterexample("naive-matching", 2, {"alternate": False})
        >>> found.guarantee, found.t, found.is_shortest
        ('ctr-envy', 2, True)
    """
    people = _people(agents, high)
    kind = configured(find_on(algorithm, Stream(people)), len(people), settings)
    keys = _keys(kind, guarantee)
    promises = _checks(run(Stream(people), algorithm), keys)
    if not promises.checks:
        return Counterexample(
            None, None, None, False, 0, f"{kind.title} has no guarantee to break."
        )
    floors = [promises.checks[key].floor for key in keys]
    if all(floor and not floor.applies.any() for floor in floors):
        summary = f"With these agents' values, {kind.title} has nothing to break."
        return Counterexample(None, None, None, False, 0, summary)
    if not kind.deterministic:
        raise InputError(f"{kind.title} draws at random, so no one stream is sure to break it")

    tester = StreamTester(kind, promises, keys, Budget(moves, progress))
    outcome = with_snapshots(kind, people, partial(_search, tester))
    if outcome.line is None:
        subject = f"the guarantee {guarantee}" if guarantee else "a guarantee"
        if set(keys) <= set(promises.unproved):
            subject = "the unpromised 1/2 of EF1"
        summary = _nothing_found(f"{subject} of {full_title(kind)}", outcome)
        return Counterexample(None, None, None, False, outcome.complete_to, summary)
    stream = Stream(people, two_value_goods(people, outcome.line))
    return _confirmed(run(stream, algorithm, settings=settings), keys, outcome.complete_to)
