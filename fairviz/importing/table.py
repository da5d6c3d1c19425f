"""What every file is first read into: named rows and columns of text, not yet interpreted."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from fairviz.base.errors import quoted
from fairviz.importing.options import Note


@dataclass(frozen=True)
class Table:
    agents: Sequence[str]
    goods: Sequence[str]
    cell: Callable[[int, int], str | None]
    """The text for an agent and a good: "" if it is blank, None if the pair is not listed."""
    cell_place: Callable[[int, int], str] | None = None
    agent_place: Callable[[int], str] = lambda index: f"agent {index + 1}"
    good_place: Callable[[int], str] = lambda index: f"good {index + 1}"
    highs: Sequence[str] = ()
    lows: Sequence[str] = ()
    ranked_words: Sequence[str] = ()
    """Categories that the file itself ranks, best first."""
    scale: Mapping[str, Fraction] = field(default_factory=dict)
    """Where words stand between the low value (0) and the high value (1)."""
    ranks: int = 0
    """How many ranks there are, if not one for each good."""
    repeats: str = "rename"
    """What a repeated agent most likely calls for."""
    decimal: str | None = None
    """The decimal mark that the file's form suggests."""
    notes: Sequence[Note] = ()

    def pair(self, agent: int, good: int) -> str:
        return f"agent {quoted(self.agents[agent])}, good {quoted(self.goods[good])}"

    def place(self, agent: int, good: int) -> str:
        pair = self.pair(agent, good)
        return f"{self.cell_place(agent, good)} ({pair})" if self.cell_place else pair

    def transposed(self) -> "Table":
        place = self.cell_place
        return replace(
            self,
            agents=self.goods,
            goods=self.agents,
            cell=lambda agent, good: self.cell(good, agent),
            cell_place=(lambda agent, good: place(good, agent)) if place else None,
            agent_place=self.good_place,
            good_place=self.agent_place,
            highs=(),
            lows=(),
        )
