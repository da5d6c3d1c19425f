"""A run: a stream, what an algorithm did with it, and how fair that was."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np

from fairviz.allocators.base import Allocator, Arrival, Decision
from fairviz.allocators.registry import find_for
from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Bounds
from fairviz.fairness.checks import Status
from fairviz.fairness.evaluation import Measures
from fairviz.fairness.guarantees import GUARANTEES
from fairviz.fairness.measures import MEASURES, Amount, Worst
from fairviz.fairness.promises import Promises
from fairviz.runs.narration import narrate
from fairviz.runs.trace import State, Trace, arrivals_of, record
from fairviz.streams.stream import Stream, agent_index, size_of

if TYPE_CHECKING:
    import pandas as pd
    import plotly.graph_objects as go

DEFAULT_ALGORITHM = "deferred-priority"


@dataclass(frozen=True)
class Step:
    """The state at the end of time step `t`. Tuples are in agent order."""

    t: int
    good: str
    recipient: str
    rule: str
    facts: Mapping[str, Any]
    state: State
    value: tuple[Fraction, ...]
    mms: tuple[Fraction | Bounds, ...]
    """The maximin share itself."""
    mms_ratio: tuple[Amount, ...]
    """None while nothing is owed."""
    ef1: tuple[Amount, ...]
    ef2: tuple[Amount, ...]
    ef: tuple[Amount, ...]
    prop: tuple[Amount, ...]
    violations: tuple[str, ...]

    if TYPE_CHECKING:

        def __getattr__(self, measure: str) -> tuple[Amount, ...]: ...


class OwnChoices(Allocator):
    """Stands in for an algorithm where a person chose the recipients."""

    name = "own-choices"
    title = "Choices made by hand"
    summary = "No algorithm ran: the recipients were picked one by one."

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        return f"It was given to {names[decision.recipient]}."


class Run:
    """Made by `run` or `replay`. Measures are computed when first asked for.

    `allocator`, `trace`, `measures`, `promises` and `checked_step` serve fairviz's other
    packages. They are not public API.
    """

    def __init__(
        self,
        stream: Stream,
        allocator: type[Allocator],
        trace: Trace,
        guarantees: Iterable[str],
        seed: int = 0,
    ) -> None:
        self.stream = stream
        self.algorithm = allocator.name
        self.seed = seed
        self.allocator, self.trace, self._guarantees = allocator, trace, tuple(guarantees)
        self.measures = Measures(stream, [decision.recipient for decision in trace.decisions])

    def __repr__(self) -> str:
        return f"<Run: {self.algorithm} on {size_of(self.stream)}>"

    @cached_property
    def promises(self) -> Promises:
        for key in self._guarantees:
            if key not in GUARANTEES:
                raise InputError(
                    f"{self.allocator.title} lists an unknown guarantee, {quoted(key)}"
                )
        return Promises(self.measures, self._guarantees)

    def checked_step(self, t: int | None, earliest: int = 0) -> int:
        last = self.measures.m
        if t is not None and not earliest <= t <= last:
            raise InputError(f"there is no step {t}: this run has steps {earliest} to {last}")
        return last if t is None else t

    @property
    def recipients(self) -> list[str]:
        """Who got each good."""
        return [self.stream.names[decision.recipient] for decision in self.trace.decisions]

    @property
    def violations(self) -> list[tuple[int, str]]:
        """Each (step, guarantee) at which a guarantee is broken."""
        return sorted(
            (t, key)
            for key, check in self.promises.checks.items()
            for t in np.flatnonzero(check.status == Status.BROKEN).tolist()
        )

    @property
    def welfare(self) -> Fraction:
        """The sum of what the agents hold at the end, each by its own values."""
        measures = self.measures
        return sum((measures.value(i, measures.m) for i in range(measures.n)), Fraction(0))

    def step(self, t: int) -> Step:
        """Everything about step `t`, counted from 1."""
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
        """Who got good `t` and why, in plain words."""
        index = self.checked_step(t, 1) - 1
        trace = self.trace
        return narrate(self.stream, self.allocator, trace.arrivals[index], trace.decisions[index])

    def worst(self, measure: str = "mms") -> Worst:
        """The least ratio over agents and steps, capped at 1."""
        return self.measures.worst(measure)

    def bundles(self, t: int | None = None) -> dict[str, list[str]]:
        """Each agent's goods after `t` goods (by default, all)."""
        bundles: dict[str, list[str]] = {name: [] for name in self.stream.names}
        for good, recipient in zip(
            self.stream.goods[: self.checked_step(t)], self.recipients, strict=False
        ):
            bundles[recipient].append(good.name)
        return bundles

    def maximin_split(self, agent: int | str, t: int | None = None) -> list[list[str]]:
        """A split of the first `t` goods that attains the agent's share, or its lower bound."""
        split: list[list[str]] = [[] for _ in self.stream.agents]
        shares = self.measures.shares[agent_index(self.stream, agent)]
        for good, home in zip(
            self.stream.goods, shares.split_at(self.checked_step(t)), strict=False
        ):
            split[home].append(good.name)
        return split

    def envy_graph(self, t: int | None = None) -> "nx.DiGraph[str]":
        """Who envies whom. Each edge has `envy`, the gap in value, and `beyond_ef1`."""
        whole, less_best = (
            self.measures.worth_of_bundles(self.checked_step(t), m) for m in ("ef", "ef1")
        )
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(names := self.stream.names)
        for i, j in np.argwhere(whole > whole.diagonal()[:, None]).tolist():
            envy = Fraction(int(whole[i, j] - whole[i, i]), self.measures.valuations[i].scale)
            graph.add_edge(
                names[i], names[j], envy=envy, beyond_ef1=bool(less_best[i, j] > whole[i, i])
            )
        return graph

    def to_frame(self, *, exact: bool = False) -> "pd.DataFrame":
        """One row for each step and agent: floats for analysis, or Fractions if `exact`."""
        from fairviz.runs.frames import run_frame

        return run_frame(self.measures, self.trace.states, exact)

    def figure(self, chart: str = "mms") -> "go.Figure":
        """A Plotly figure over time: a measure ("mms", "ef1", …), a counter ("H") or "stream"."""
        from fairviz.charts.figures import run_figure

        return run_figure(
            self.measures, self.promises, self.trace.states, self.allocator.title, chart
        )


def run(stream: Stream, algorithm: str = DEFAULT_ALGORITHM, *, seed: int = 0) -> Run:
    """Allocate the stream. `seed` matters only to an algorithm that draws at random."""
    return run_so_far(stream, algorithm, len(stream.goods), seed)


def run_so_far(stream: Stream, algorithm: str, steps: int, seed: int = 0) -> Run:
    """A game in progress: goods after `steps` are only previewed."""
    allocator = find_for(algorithm, len(stream.agents))
    trace = record(allocator(stream.agents, seed), arrivals_of(stream), steps)
    return Run(stream, allocator, trace, allocator.guarantees, seed)


def replay(stream: Stream, recipients: Iterable[int | str], *, held_to: str | None = None) -> Run:
    """Measure an allocation made by hand, against the guarantees of the algorithm `held_to`."""
    choices = [agent_index(stream, recipient) for recipient in recipients]
    if len(choices) != len(stream.goods):
        raise InputError(f"there are {len(choices)} recipients for {len(stream.goods)} goods")
    guarantees = find_for(held_to, len(stream.agents)).guarantees if held_to else ()
    return replay_so_far(stream, choices, guarantees)


def replay_so_far(stream: Stream, choices: Sequence[int], guarantees: Iterable[str] = ()) -> Run:
    steps = len(choices)
    trace = Trace(arrivals_of(stream)[:steps], [*map(Decision, choices)], [{}] * (steps + 1))
    return Run(stream, OwnChoices, trace, guarantees)
