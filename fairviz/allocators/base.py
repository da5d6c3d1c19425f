"""What an allocator is, and the little that it is allowed to see."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, ClassVar

from fairviz.streams.stream import Agent


@dataclass(frozen=True, slots=True)
class Arrival:
    """A good as an allocator sees it."""

    t: int
    """Its place in the stream, from 1."""
    high: tuple[bool, ...]
    """Whether each agent finds it high, after rounding."""
    values: tuple[Fraction, ...]


@dataclass(frozen=True, slots=True)
class Decision:
    """Who gets a good (a position, from 0), by which rule, and the facts that the rule used."""

    recipient: int
    rule: str = ""
    facts: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Line:
    """A line of pseudocode. It is lit when its `rule` was used; one without a rule, always."""

    text: str
    rule: str = ""
    depth: int = 0


@dataclass(frozen=True)
class Block:
    """Goods that were matched to agents all at once."""

    first: int
    owners: Sequence[int]
    order: Sequence[int]
    weights: Sequence[tuple[str, str]] = ()
    """The low and high weight of each agent in `order`."""


@dataclass(frozen=True)
class Panel:
    """What the player shows of an algorithm's state, besides its counters."""

    caption: str = ""
    compared: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """Counters as they stood when the choice was made."""
    sitting_out: Sequence[int] = ()
    block: Block | None = None
    period: str = ""
    """The phase or round that this step belongs to."""


class Allocator:
    """Subclass this, write `choose`, and `register` the class. All the rest is optional."""

    name: ClassVar[str] = ""
    title: ClassVar[str] = ""
    summary: ClassVar[str] = ""
    guarantees: ClassVar[tuple[str, ...]] = ()
    """Keys of the guarantees to check on every run."""
    pseudocode: ClassVar[tuple[Line, ...]] = ()
    counters: ClassVar[Mapping[str, str]] = {}
    """The meaning of each entry of `state`."""
    deterministic: ClassVar[bool] = True

    def __init__(self, agents: Sequence[Agent], seed: int = 0) -> None:
        self.agents = tuple(agents)
        self.n = len(self.agents)
        self.seed = seed
        self.start()

    def start(self) -> None:
        """Set up whatever `choose` remembers."""

    def choose(self, good: Arrival, preview: Sequence[Arrival]) -> int | Decision:
        """Give `good` away. `preview` holds the next `foresight` goods, or as many as remain."""
        raise NotImplementedError

    def state(self) -> Mapping[str, Sequence[int]]:
        """Counters, one number an agent, to record after each step."""
        return {}

    @classmethod
    def foresight(cls, n: int) -> int:
        """How many goods ahead it sees with `n` agents."""
        return 0

    @classmethod
    def refusal(cls, n: int) -> str | None:
        """Why it cannot run with `n` agents, or None if it can."""
        return None

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        """A sentence on why the recipient got the good."""
        return f"{cls.title} gives it to {names[decision.recipient]}."

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        return (decision.rule,)

    @classmethod
    def panel(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> Panel:
        return Panel()
