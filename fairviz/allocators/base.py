"""Defines what an allocator is, and the little that it is allowed to see."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, ClassVar

from fairviz.base.limits import LIBRARY
from fairviz.streams.stream import Agent, Stream

OVERRIDE = "override"
"""This is the rule of a decision that was made for the allocator."""
WHOLE_STREAM = LIBRARY.cells
"""This is the foresight of an allocator that sees every good: no stream is longer."""


@dataclass(frozen=True, slots=True)
class Arrival:
    """Describes a good as an allocator sees it.

    Args:
        t: Its place in the stream, from 1.
        high: Whether each agent finds it high, after rounding.
        values: Its true value to each agent.

    Example:
        >>> import fairviz
        >>> good = fairviz.Arrival(1, (False, True), (1, 5))
        >>> good.high.index(True)
        1
    """

    t: int
    high: tuple[bool, ...]
    values: tuple[Fraction, ...]


@dataclass(frozen=True, slots=True)
class Decision:
    """Records who gets a good, and why.

    Args:
        recipient: The agent's position, from 0.
        rule: A name for the rule that decided.
        facts: What the rule used, for `Allocator.explain` and `Step.facts`.

    Example:
        >>> import fairviz
        >>> fairviz.Decision(1, "poorest", {"held": 3}).recipient
        1
    """

    recipient: int
    rule: str = ""
    facts: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, kw_only=True)
class Override(Decision):
    instead_of: int
    """This is whom the allocator would have chosen."""


@dataclass(frozen=True)
class Line:
    """Holds a line of pseudocode, which is lit when its `rule` was used.

    One without a rule is lit at every step that the allocator decided itself.
    """

    text: str
    rule: str = ""
    depth: int = 0


@dataclass(frozen=True)
class Block:
    """Records goods that were matched to agents all at once."""

    first: int
    owners: Sequence[int]
    order: Sequence[int]
    weights: Sequence[tuple[str, str]] = ()
    """These are the low and high weight of each agent in `order`."""


# A long run makes one for each step, and a frozen class is slower to make.
@dataclass(slots=True)
class Panel:
    """Holds what the player shows of an algorithm's state, besides its counters."""

    caption: str = ""
    compared: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """These are the counters as they stood when the choice was made."""
    sitting_out: Sequence[int] = ()
    block: Block | None = None
    period: str = ""
    """This names the phase or round that this step belongs to."""


class Allocator:
    """The base class of every algorithm. Subclass it, write `choose`, and `register` the class.

    Every other method and attribute is optional.

    Args:
        agents: The agents. They are kept as `self.agents`, and their number as `self.n`.
        seed: For an algorithm that draws at random. It is kept as `self.seed`.

    Example:
        >>> import fairviz
        >>> class Mine(fairviz.Allocator):
        ...     def choose(self, good, preview):
        ...         return good.t % self.n
        >>> Mine([fairviz.Agent("Ada"), fairviz.Agent("Bo")]).n
        2
    """

    name: ClassVar[str] = ""
    title: ClassVar[str] = ""
    """This is the algorithm's name in menus and charts."""
    summary: ClassVar[str] = ""
    guarantees: ClassVar[tuple[str, ...]] = ()
    """These are the keys of the guarantees to check on every run."""
    pseudocode: ClassVar[tuple[Line, ...]] = ()
    counters: ClassVar[Mapping[str, str]] = {}
    """This gives the meaning of each entry of `state`."""
    deterministic: ClassVar[bool] = True
    """Set this to False if it draws at random, which keeps it out of worst-stream searches."""
    chosen_settings: ClassVar[Mapping[str, int]] = {}
    """This has the value of each `Setting` that differs from its default. fairviz fills it in."""

    def __init__(self, agents: Sequence[Agent], seed: int = 0) -> None:
        self.agents = tuple(agents)
        self.n = len(self.agents)
        self.seed = seed
        self.start()

    def start(self) -> None:
        """Sets up whatever `choose` remembers.

        Example:
            >>> import fairviz
            >>> class Mine(fairviz.Allocator):
            ...     def start(self):
            ...         self.held = [0] * self.n
            >>> Mine([fairviz.Agent("Ada")]).held
            [0]
        """

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> int | Decision:
        """Gives a good away.

        Args:
            good: The good that has just arrived.
            preview: The next `foresight` goods, or as many as remain.

        Returns:
            The recipient's position, from 0, or a `Decision`.

        Example:
            >>> import fairviz
            >>> class Mine(fairviz.Allocator):
            ...     def choose(self, good, preview):
            ...         return good.values.index(max(good.values))
            >>> good = fairviz.Arrival(1, (False, True), (1, 5))
            >>> Mine([fairviz.Agent("Ada"), fairviz.Agent("Bo")]).choose(good, ())
            1
        """
        raise NotImplementedError

    def override(
        self, good: Arrival, preview: Sequence[Arrival], recipient: int
    ) -> Mapping[str, Any] | None:
        """Remembers the good as if it had gone to `recipient`. It is called in place of `choose`.

        Without this method the allocator's decisions cannot be overridden.

        Args:
            good: The good that has just arrived.
            preview: The next `foresight` goods, or as many as remain.
            recipient: Who gets it; never the agent that `choose` would have picked.

        Returns:
            Any facts for the decision, whose rule is "override".

        Example:
            >>> import fairviz
            >>> @fairviz.register("fewest-first")
            ... class FewestFirst(fairviz.Allocator):
            ...     def start(self):
            ...         self.held = [0] * self.n
            ...
            ...     def choose(self, good, preview):
            ...         agent = self.held.index(min(self.held))
            ...         self.held[agent] += 1
            ...         return agent
            ...
            ...     def override(self, good, preview, recipient):
            ...         self.held[recipient] += 1
            >>> stream = fairviz.Stream.from_pattern("LL LL")
            >>> fairviz.run(stream, "fewest-first", give={1: "Bo"}).recipients
            ['Bo', 'Ada']
        """
        raise NotImplementedError

    def state(self) -> Mapping[str, Sequence[int]]:
        """Returns the counters to record after each step, with one number for each agent.

        Example:
            >>> import fairviz
            >>> class Mine(fairviz.Allocator):
            ...     def state(self):
            ...         return {"debt": [0] * self.n}
            >>> Mine([fairviz.Agent("Ada")]).state()
            {'debt': [0]}
        """
        return {}

    @classmethod
    def foresight(cls, n: int) -> int:
        """Says how many goods ahead the algorithm sees, which is the length of `preview`.

        Args:
            n: The number of agents.

        Example:
            >>> import fairviz
            >>> fairviz.Allocator.foresight(3)
            0
        """
        return 0

    @classmethod
    def refusal(cls, n: int) -> str | None:
        """Says why it cannot run with this many agents, or returns None if it can.

        Args:
            n: The number of agents.

        Example:
            >>> import fairviz
            >>> class Mine(fairviz.Allocator):
            ...     @classmethod
            ...     def refusal(cls, n):
            ...         return "it needs pairs of agents" if n % 2 else None
            >>> Mine.refusal(3)
            'it needs pairs of agents'
        """
        return None

    @classmethod
    def refusal_of_values(cls, stream: Stream) -> str | None:
        """Says why it cannot run on these values, given that `refusal` has none; not public API."""
        return None

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        """Returns a sentence on why the recipient got the good.

        Args:
            decision: What `choose` returned.
            good: The good that it was about.
            names: The agents' names.

        Example:
            >>> import fairviz
            >>> class Mine(fairviz.Allocator):
            ...     title = "Mine"
            >>> good = fairviz.Arrival(1, (False, True), (1, 5))
            >>> Mine.explain(fairviz.Decision(1), good, ["Ada", "Bo"])
            'Mine gives it to Bo.'
        """
        return f"{cls.title} gives it to {names[decision.recipient]}."

    @classmethod
    def foretell(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        """Says in a sentence what this decision settles about later goods. A quiz leaves it out.

        Args:
            decision: What `choose` returned, or an overridden decision.
            good: The good that it was about.
            names: The agents' names.

        Example:
            >>> import fairviz
            >>> good = fairviz.Arrival(1, (False, True), (1, 5))
            >>> fairviz.Allocator.foretell(fairviz.Decision(1), good, ["Ada", "Bo"])
            ''
        """
        return ""

    @classmethod
    def explain_override(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        """Says in a sentence how it carries on after an override. It is used in place of `explain`.

        Args:
            decision: The recipient, with the facts that `override` returned.
            good: The good that it was about.
            names: The agents' names.

        Example:
            >>> import fairviz
            >>> good = fairviz.Arrival(1, (False, True), (1, 5))
            >>> fairviz.Allocator.explain_override(fairviz.Decision(1), good, ["Ada", "Bo"])
            ''
        """
        return ""

    @classmethod
    def reworded(cls) -> Mapping[str, object]:
        """Returns the `summary`, `counters` or `pseudocode` for a run with settings or overrides.

        Example:
            >>> import fairviz
            >>> class Mine(fairviz.Allocator):
            ...     @classmethod
            ...     def reworded(cls):
            ...         return {"summary": f"Streaks of {cls.chosen_settings.get('length', 1)}."}
            >>> Mine.reworded()
            {'summary': 'Streaks of 1.'}
        """
        return {}

    @classmethod
    def check_arguments(
        cls, n: int, decisions: Sequence[Decision]
    ) -> Mapping[str, Mapping[str, Any]]:
        """Tells the checks of its counters what an altered run changed; not public API."""
        return {}

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        """Returns the rules whose lines of `pseudocode` are lit for a decision.

        Args:
            decision: What `choose` returned.

        Example:
            >>> import fairviz
            >>> fairviz.Allocator.rules_used(fairviz.Decision(0, "turn"))
            ('turn',)
        """
        return (decision.rule,)

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        """Returns what the player shows of a step, besides the counters; by default, nothing.

        Args:
            decision: What `choose` returned.
            good: The good that it was about.
            names: The agents' names.

        Example:
            >>> import fairviz
            >>> good = fairviz.Arrival(1, (False, True), (1, 5))
            >>> fairviz.Allocator.panel(fairviz.Decision(1), good, ["Ada", "Bo"]).caption
            ''
        """
        return Panel()
