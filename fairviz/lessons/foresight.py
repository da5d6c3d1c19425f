"""Lists what can be promised after every good, by how far ahead an algorithm sees.

A promise holds for all agents with two values each. An adversary beats every algorithm that uses
no chance. docs/foresight.md has the proofs, and tests/lessons/test_foresight.py plays each point.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal

from fairviz.allocators.base import WHOLE_STREAM
from fairviz.allocators.registry import find
from fairviz.search.adversaries.paper import ADVERSARIES

Source = Literal["paper", "ours", "computed"]
MEASURES = {
    "mms": ("Maximin share", "the part of its fair share that each agent holds"),
    "ef1": ("EF1", "1 is no envy, once one good is set aside"),
    "ef2": ("EF2", "1 is no envy, once two goods are set aside"),
}
"""These are the picture's columns, each with its title and its meaning."""
_HALF, _WHOLE = Fraction(1, 2), Fraction(1)
_LOSSES_COMPUTED = {(3, 1), (3, 2), (4, 1)}
"""With these agents and foresights, and values 5 and 1, the search finds an adversary."""
_SOME_FORESIGHT = 3
"""The game for "any fixed number" of goods is played with this many."""


@dataclass(frozen=True)
class Promise:
    algorithm: str
    ratio: Fraction
    source: Source
    unless: str = ""
    """These are the values that the promise leaves out."""

    @property
    def title(self) -> str:
        return find(self.algorithm).title


@dataclass(frozen=True)
class Ceiling:
    title: str
    ratio: Fraction
    """No algorithm can promise more. At 1, this says that not even 1 can be promised."""
    source: Source
    game: Mapping[str, Any]
    """These changes to the scene open the game against the adversary."""


@dataclass(frozen=True)
class Point:
    """Holds what is known of one measure, at one foresight."""

    kept: Fraction = Fraction(0)
    """This much can be promised whatever the values are."""
    promise: Promise | None = None
    ceiling: Ceiling | None = None

    @property
    def is_open(self) -> bool:
        return self.kept < (self.ceiling.ratio if self.ceiling else 1)


@dataclass(frozen=True)
class Row:
    title: str
    foresight: int
    points: Mapping[str, Point]
    """These are listed by measure."""


def _by(algorithm: str, ratio: Fraction, source: Source, ceiling: Ceiling | None = None) -> Point:
    return Point(ratio, Promise(algorithm, ratio, source), ceiling)


def _from_the_paper(adversary: str, ratio: Fraction, agents: int) -> Ceiling:
    game: dict[str, Any] = {"play.view": "allocate", "duel.opponent": adversary, "duel.moves": ()}
    if not ADVERSARIES[adversary].only_agents:
        game["duel.agents"] = agents
    return Ceiling(ADVERSARIES[adversary].source, ratio, "paper", game)


def endless_game(first: str, second: str, foresight: int) -> dict[str, Any]:
    """Lists the changes to the scene that open the endless game at these ratios."""
    point = {"first": first, "second": second, "foresight": foresight, "playing": True}
    return {"play.view": "endless", **{f"endless.{key}": value for key, value in point.items()}}


def _rows_for_two() -> list[Row]:
    def ef1_with(foresight: int) -> Point:
        promise = Promise("pair-splitting", _WHOLE, "ours", "except at close values")
        game = endless_game("3/2", "3/2", foresight)
        return Point(_HALF, promise, Ceiling("Close values", _WHOLE, "ours", game))

    third = Fraction(1, 3)
    ef2 = _by("claim-balancing", _WHOLE, "ours")
    blind = {
        "mms": _by("deferred-priority", third, "paper", _from_the_paper("theorem-3.2", third, 2)),
        "ef1": _by("claim-balancing", _HALF, "ours", _from_the_paper("theorem-3.1", _HALF, 2)),
        "ef2": ef2,
    }
    ceiling = _from_the_paper("proposition-5.1", _HALF, 2)
    share = Promise("pair-splitting", _HALF, "ours", "but at close values use round-robin")
    one = {
        "mms": Point(_HALF, share, ceiling),
        "ef1": ef1_with(1),
        "ef2": _by("naive-matching", _WHOLE, "paper"),
    }
    some = one | {"ef1": ef1_with(_SOME_FORESIGHT)}
    return [
        Row("Nothing", 0, blind),
        Row("One good", 1, one),
        Row("Any fixed number", _SOME_FORESIGHT, some),
        Row(
            "The whole stream",
            WHOLE_STREAM,
            one | {"ef1": _by("backward-matching", _WHOLE, "ours")},
        ),
    ]


def _rows_for_more(agents: int) -> list[Row]:
    def ef1_with(foresight: int) -> Point:
        if (agents, foresight) not in _LOSSES_COMPUTED:
            return Point()
        game = endless_game("5", "5", foresight)
        return Point(ceiling=Ceiling("An adversary", _WHOLE, "computed", game))

    least, most = Fraction(1, 2 * agents - 1), Fraction(1, agents)
    ceiling = _from_the_paper("theorem-3.2", least, agents)
    blind = {
        "mms": _by("deferred-priority", least, "paper", ceiling),
        # More than 1/2 of EF1 would give more than 1/(2n − 1) of the share.
        "ef1": Point(
            ceiling=replace(ceiling, title="Theorem 3.2's adversary", ratio=_HALF, source="ours")
        ),
        "ef2": Point(),
    }
    share = _by("needy-first", most, "ours", _from_the_paper("proposition-5.1", most, agents))
    ef2 = _by("priority-matching", _WHOLE, "paper")
    whole = {"mms": share, "ef1": _by("backward-matching", _WHOLE, "ours"), "ef2": ef2}
    return [
        Row("Nothing", 0, blind),
        Row("One good", 1, {"mms": share, "ef1": ef1_with(1), "ef2": Point()}),
        Row(f"{agents - 1} goods", agents - 1, whole | {"ef1": ef1_with(agents - 1)}),
        Row("The whole stream", WHOLE_STREAM, whole),
    ]


def rows_for(agents: int) -> list[Row]:
    return _rows_for_two() if agents == 2 else _rows_for_more(agents)
