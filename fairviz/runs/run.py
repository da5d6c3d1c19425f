"""A run: a stream, what an algorithm did with it, and how fair that was."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import fields
from fractions import Fraction
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from fairviz.allocators.base import Allocator, Arrival, Decision, Override
from fairviz.allocators.registry import find_on
from fairviz.allocators.variants import configured, full_title, overridden, why_no_override
from fairviz.base.errors import InputError, quoted
from fairviz.base.wording import counted
from fairviz.fairness.alteration import Alteration
from fairviz.fairness.checks import Status
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.fairness.measures import MEASURES, Worst
from fairviz.fairness.promises import Promises
from fairviz.runs.edits import good_number
from fairviz.runs.narration import narrate
from fairviz.runs.step import Step
from fairviz.runs.trace import Trace, arrivals_of, record
from fairviz.streams.stream import Stream, agent_index, size_of

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd
    import plotly.graph_objects as go

DEFAULT_ALGORITHM = "deferred-priority"


class OwnChoices(Allocator):
    """Stands in for an algorithm where a person chose the recipients."""

    name = "own-choices"
    title = "Choices made by hand"
    summary = "No algorithm ran: the recipients were picked one by one."

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return f"It was given to {names[decision.recipient]}."


class Run:
    """An allocation and how fair it was. Get one from `run`, `replay` or `Live.finish`.

    Measures are computed when first asked for.

    Attributes:
        stream: The agents and goods.
        algorithm: The name of the algorithm that ran.
        seed: The seed that it ran with.

    Example:
        >>> import fairviz
        >>> fairviz.run(fairviz.example("tight"))
        <Run: deferred-priority on 3 agents, 7 goods>
    """

    _repr_html_: ClassVar[Callable[["Run"], str]]
    """Shows the player in a notebook. It is set in fairviz/__init__.py."""

    def __init__(
        self,
        stream: Stream,
        allocator: type[Allocator],
        trace: Trace,
        guarantees: Iterable[str],
        seed: int = 0,
    ) -> None:
        """Keeps `allocator`, `trace` and `measures` for the other packages; not public API."""
        self.stream = stream
        self.algorithm = allocator.name
        self.seed = seed
        self.allocator, self.trace, self._guarantees = allocator, trace, tuple(guarantees)
        self.measures = Measures(stream, [decision.recipient for decision in trace.decisions])

    def __repr__(self) -> str:
        return f"<Run: {self.algorithm} on {size_of(self.stream)}>"

    @property
    def title(self) -> str:
        """The algorithm's title, with whatever was altered; not public API."""
        title = full_title(self.allocator)
        return f"{title} ({counted(len(self.overrides), 'override')})" if self.overrides else title

    @cached_property
    def promises(self) -> Promises:
        """What the algorithm promises on this stream, to each agent; not public API."""
        for key in self._guarantees:
            if key not in GUARANTEES:
                raise InputError(
                    f"{self.allocator.title} lists an unknown guarantee, {quoted(key)}"
                )
        settings, give = self.settings, self.give
        if not (settings or give):
            return Promises(self.measures, self._guarantees)

        def rerun(**changes: Any) -> Promises:
            steps = self.measures.m
            return run_so_far(self.stream, self.algorithm, steps, self.seed, **changes).promises

        alteration = Alteration(
            rerun,
            partial(rerun, give=give) if give else None,
            partial(rerun, settings=settings) if settings else None,
        )
        arguments = self.allocator.check_arguments(self.measures.n, self.trace.decisions)
        return Promises(self.measures, self._guarantees, alteration, arguments)

    @property
    def settings(self) -> dict[str, int]:
        """The settings that differ from the algorithm's defaults.

        Example:
            >>> import fairviz
            >>> fairviz.run(fairviz.example("tight"), settings={"sit_out": "no"}).settings
            {'sit-out': False}
        """
        return dict(self.allocator.chosen_settings)

    @cached_property
    def overrides(self) -> dict[int, Override]:
        """The overridden decisions, by step; not public API."""
        decisions = enumerate(self.trace.decisions, 1)
        return {t: decision for t, decision in decisions if isinstance(decision, Override)}

    @property
    def give(self) -> dict[int, str]:
        """The overridden decisions: for each such good's number, the name of who got it.

        Example:
            >>> import fairviz
            >>> fairviz.run(fairviz.example("tight"), give={1: "Bo", 2: "Ada"}).give
            {1: 'Bo'}
        """
        return {t: self.stream.names[each.recipient] for t, each in self.overrides.items()}

    @property
    def broken_by(self) -> dict[str, str]:
        """For each guarantee that a change broke, the kind of change that is to blame.

        A guarantee is listed only if the unaltered run had kept it up to that step. The kind
        is "override", "setting", "both" (neither would alone) or "either" (each would).

        Example:
            >>> import fairviz
            >>> stream = fairviz.Stream.from_pattern("LL LL")
            >>> fairviz.run(stream, "round-robin", give={2: "Ada"}).broken_by
            {'spread-mms': 'override', 'spread-ef1': 'override'}
        """
        causes = {key: self.promises.cause(key, t) for key, t in self.promises.broken.items()}
        return {key: cause.name.lower() for key, cause in causes.items() if cause}

    def checked_step(self, t: int | None, earliest: int = 0) -> int:
        """Returns the step if the run has it, and refuses it otherwise; not public API.

        Args:
            t: A step, or None for the last.
            earliest: The first step that is allowed.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> run.checked_step(None)
            7
        """
        last = self.measures.m
        if t is not None and not earliest <= t <= last:
            raise InputError(f"there is no step {t}: this run has steps {earliest} to {last}")
        return last if t is None else t

    @property
    def recipients(self) -> list[str]:
        """Who got each good.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> run.recipients[:3]
            ['Ada', 'Bo', 'Cleo']
        """
        return [self.stream.names[decision.recipient] for decision in self.trace.decisions]

    @property
    def violations(self) -> list[tuple[int, str]]:
        """Each (step, guarantee) at which a guarantee is broken.

        Example:
            >>> import fairviz
            >>> stream = fairviz.Stream.from_pattern("LL LL")
            >>> fairviz.replay(stream, ["Ada", "Ada"], held_to="round-robin").violations
            [(2, 'spread-ef1'), (2, 'spread-mms')]
        """
        return sorted(
            (t, key)
            for key, check in self.promises.checks.items()
            for t in np.flatnonzero(check.status == Status.BROKEN).tolist()
        )

    @property
    def welfare(self) -> Fraction:
        """The sum of what the agents hold at the end, each by its own values.

        Example:
            >>> import fairviz
            >>> fairviz.run(fairviz.Stream.from_pattern("HL LH")).welfare
            Fraction(10, 1)
        """
        measures = self.measures
        return sum((measures.value(i, measures.m) for i in range(measures.n)), Fraction(0))

    def step(self, t: int) -> Step:
        """Returns everything about one step.

        Args:
            t: The step, from 1.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> run.step(2).recipient
            'Bo'
        """
        t, measures = self.checked_step(t, 1), self.measures
        decision, agents = self.trace.decisions[t - 1], range(measures.n)
        amounts = {
            measure.column: tuple(measures.amount(name, i, t) for i in agents)
            for name, measure in MEASURES.items()
        }
        step = Step(
            t=t,
            good=self.stream.goods[t - 1].name,
            recipient=self.stream.names[decision.recipient],
            rule=decision.rule,
            facts=decision.facts,
            state=self.trace.states[t],
            value=tuple(measures.value(i, t) for i in agents),
            mms=tuple(measures.share(i, t) for i in agents),
            violations=tuple(
                key
                for key, check in self.promises.checks.items()
                if check.status[t] == Status.BROKEN
            ),
            **{each.name: amounts[each.name] for each in fields(Step) if each.name in amounts},
        )
        vars(step).update(amounts)  # A measure needs no field of its own to be an attribute.
        return step

    def explain(self, t: int) -> str:
        """Says who got a good and why, in plain words.

        Args:
            t: The good's number, from 1.

        Example:
            >>> import fairviz
            >>> fairviz.run(fairviz.Stream.from_pattern("HL"), "round-robin").explain(1)
            "Good 1 is high for Ada. Values play no part: it is Ada's turn. Next in turn: Bo."
        """
        index = self.checked_step(t, 1) - 1
        trace = self.trace
        return narrate(self.stream, self.allocator, trace.arrivals[index], trace.decisions[index])

    def worst(self, measure: str = "mms") -> Worst:
        """Finds the least fair moment over all agents and steps.

        Args:
            measure: "mms", "ef1", "ef2", "ef", "prop", "prop1" or "envy".

        Returns:
            The least `ratio`, capped at 1 (for envy, the largest value), with the first `t` and
            `agent` at which it occurs. Those two are None if the run is fair throughout.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> run.worst("mms")
            Worst(ratio=Fraction(1, 5), t=7, agent='Bo')
        """
        return self.measures.worst(measure)

    def bundles(self, t: int | None = None) -> dict[str, list[str]]:
        """Lists each agent's goods.

        Args:
            t: The number of goods so far, from 0; by default, all of them.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> run.bundles(2)
            {'Ada': ['g1'], 'Bo': ['g2'], 'Cleo': []}
        """
        bundles: dict[str, list[str]] = {name: [] for name in self.stream.names}
        for good, recipient in zip(
            self.stream.goods[: self.checked_step(t)], self.recipients, strict=False
        ):
            bundles[recipient].append(good.name)
        return bundles

    def maximin_split(self, agent: int | str, t: int | None = None) -> list[list[str]]:
        """Finds a split of the goods that attains an agent's share, or its lower bound.

        Args:
            agent: A name, or a position from 0.
            t: The number of goods so far, from 0; by default, all of them.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> run.maximin_split("Bo")
            [['g1', 'g2', 'g4', 'g6', 'g7'], ['g3'], ['g5']]
        """
        split: list[list[str]] = [[] for _ in self.stream.agents]
        shares = self.measures.shares[agent_index(self.stream, agent)]
        for good, home in zip(
            self.stream.goods, shares.split_at(self.checked_step(t)), strict=False
        ):
            split[home].append(good.name)
        return split

    def envy_graph(self, t: int | None = None) -> "nx.DiGraph[str]":
        """Builds the graph of who envies whom. Each edge has `envy`, the gap, and `beyond_ef1`.

        Args:
            t: The number of goods so far, from 0; by default, all of them.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> run.envy_graph().edges["Bo", "Ada"]
            {'envy': Fraction(6, 1), 'beyond_ef1': True}
        """
        whole, less_best = (
            self.measures.worth_of_bundles(self.checked_step(t), m) for m in ("ef", "ef1")
        )
        import networkx as nx  # Slow to import, and a search needs none.

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(names := self.stream.names)
        for i, j in np.argwhere(whole > whole.diagonal()[:, None]).tolist():
            envy = Fraction(int(whole[i, j] - whole[i, i]), self.measures.valuations[i].scale)
            graph.add_edge(
                names[i], names[j], envy=envy, beyond_ef1=bool(less_best[i, j] > whole[i, i])
            )
        return graph

    def to_frame(self, *, exact: bool = False) -> "pd.DataFrame":
        """Makes a DataFrame with one row for each step and agent, and a column for each measure.

        Args:
            exact: Whether to give Fractions instead of floats.

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> float(run.to_frame()["mms_ratio"].min())
            0.2
        """
        from fairviz.runs.frames import run_frame

        return run_frame(self.measures, self.trace.states, exact)

    def figure(self, chart: str = "mms") -> "go.Figure":
        """Draws a Plotly figure over time.

        Args:
            chart: A measure such as "mms", a counter such as "H", or "stream".

        Example:
            >>> import fairviz
            >>> run = fairviz.run(fairviz.example("tight"))
            >>> [line.name for line in run.figure("mms").data]
            ['Ada', 'Bo', 'Cleo', 'guaranteed']
        """
        from fairviz.charts.figures import run_figure

        return run_figure(self.measures, self.promises, self.trace.states, self.title, chart)


def run(
    stream: Stream,
    algorithm: str = DEFAULT_ALGORITHM,
    *,
    seed: int = 0,
    give: Mapping[int, int | str] | None = None,
    settings: Mapping[str, object] | None = None,
) -> Run:
    """Runs an algorithm on a stream, and returns the `Run`.

    Args:
        stream: The agents and goods.
        algorithm: A name from `algorithms()`.
        seed: Matters only to an algorithm that draws at random.
        give: Decisions to override: for a good's number, from 1, its recipient's name or position
            from 0. The algorithm carries on as if it had chosen so.
        settings: Values for the algorithm's settings, by name.

    Example:
        >>> import fairviz
        >>> fairviz.run(fairviz.Stream.from_pattern("LH HL"), "deferred-priority").recipients
        ['Bo', 'Ada']
        >>> fairviz.run(fairviz.Stream.from_pattern("LH HL"), give={1: "Ada"}).recipients
        ['Ada', 'Bo']
    """
    return run_so_far(stream, algorithm, len(stream.goods), seed, give=give, settings=settings)


def run_so_far(
    stream: Stream,
    algorithm: str,
    steps: int,
    seed: int = 0,
    *,
    give: Mapping[int, int | str] | None = None,
    settings: Mapping[str, object] | None = None,
) -> Run:
    """Runs a game in progress, in which goods after `steps` are only previewed."""
    n = len(stream.agents)
    kind = configured(find_on(algorithm, stream), n, settings)
    if give and (refusal := why_no_override(kind)):
        raise InputError(refusal)
    imposed = {
        good_number(t, len(stream.goods)): agent_index(stream, agent)
        for t, agent in (give or {}).items()
    }
    trace = record(kind(stream.agents, seed), arrivals_of(stream), steps, imposed)
    if imposed and any(isinstance(decision, Override) for decision in trace.decisions):
        kind = overridden(kind)
    return Run(stream, kind, trace, kind.guarantees, seed)


def replay(stream: Stream, recipients: Iterable[int | str], *, held_to: str | None = None) -> Run:
    """Measures an allocation made by hand, and returns it as a `Run`.

    Args:
        stream: The agents and goods.
        recipients: Who gets each good: a name, or a position from 0.
        held_to: The algorithm whose guarantees to check; by default, none.

    Example:
        >>> import fairviz
        >>> fairviz.replay(fairviz.Stream.from_pattern("HH LL"), ["Ada", "Bo"]).step(2).ef
        (Fraction(1, 1), Fraction(1, 5))
    """
    choices = [agent_index(stream, recipient) for recipient in recipients]
    if len(choices) != len(stream.goods):
        raise InputError(f"there are {len(choices)} recipients for {len(stream.goods)} goods")
    guarantees = find_on(held_to, stream).guarantees if held_to else ()
    return replay_so_far(stream, choices, guarantees)


def replay_so_far(stream: Stream, choices: Sequence[int], guarantees: Iterable[str] = ()) -> Run:
    steps = len(choices)
    trace = Trace(arrivals_of(stream)[:steps], [*map(Decision, choices)], [{}] * (steps + 1))
    return Run(stream, OwnChoices, trace, guarantees)
