"""Writes a strategy or an adversary out as a certificate, and follows one in a game.

docs/for-ever.md describes the format.
"""

import json
from collections.abc import Callable, Hashable, Sequence
from fractions import Fraction
from typing import Any

from fairviz.base.budget import Budget
from fairviz.proofs.game import Game, Pattern, Position, Preview, pattern, word

FORMAT, VERSION = "fairviz-certificate", 1
Certificate = dict[str, Any]
SafeBelow = Callable[[Position, Preview], Position | None]
Attack = Callable[[Position, Preview, Sequence[int]], tuple[Position, Pattern]]
"""An attack is also told the choices so far.

It returns a lost position that is at least as good as the one given, and the good that beats it.
"""


def _words(goods: Preview) -> str:
    return " ".join(map(word, goods))


def _written(game: Game, position: Position, preview: Preview) -> dict[str, Any]:
    owners = [i for i, _ in game.pairs] * 2
    texts = [str(Fraction(each, game.scales[i])) for each, i in zip(position, owners, strict=True)]
    half = len(game.pairs)
    return {"leads": texts[:half], "margins": texts[half:], "preview": _words(preview)}


def _cost(game: Game) -> int:
    """Returns the cost of writing and checking one gift.

    With symmetry, that can outweigh the search.
    """
    return len(game.pairs)


class _Numbering:
    """Numbers things in the order met. A loop over `met` also visits those met on the way."""

    def __init__(self) -> None:
        self.met: list[Any] = []
        self._numbers: dict[Hashable, int] = {}

    def __call__(self, key: Hashable, *details: object) -> int:
        if key not in self._numbers:
            self._numbers[key] = len(self.met)
            self.met.append(details)
        return self._numbers[key]


def strategy(game: Game, safe_below: SafeBelow, budget: Budget) -> Certificate:
    numbering = _Numbering()

    def number(position: Position | None, preview: Preview) -> int | None:
        safe = None if position is None else safe_below(position, preview)
        return None if safe is None else numbering((safe, preview), safe, preview)

    def move(position: Position, queue: Preview) -> list[int]:
        budget.spend(_cost(game))
        for agent in range(game.n):
            if (onward := number(game.after(position, queue[0], agent), queue[1:])) is not None:
                return [agent, onward]
        raise AssertionError("the safe set is not closed")

    openings = {_words(preview): number(game.start, preview) for preview in game.previews}
    positions = [
        _written(game, position, preview)
        | {"moves": {word(good): move(position, (*preview, good)) for good in game.goods}}
        for position, preview in numbering.met
    ]
    return {"sees": game.foresight, "openings": openings, "positions": positions}


def adversary(game: Game, opening: Preview, attack: Attack, budget: Budget) -> Certificate:
    """Writes an adversary as a tree, in which branches that meet at the same depth are joined."""
    numbering = _Numbering()

    def number(position: Position | None, preview: Preview, choices: tuple[int, ...]) -> int | None:
        if position is None:
            return None
        lost, good = attack(position, preview, choices)
        key = (lost, preview, good, len(choices))
        return numbering(key, lost, (*preview, good), choices)

    def node(position: Position, queue: Preview, choices: tuple[int, ...]) -> dict[str, Any]:
        budget.spend(game.n * _cost(game))
        replies = [
            number(game.after(position, queue[0], agent), queue[1:], (*choices, agent))
            for agent in range(game.n)
        ]
        return _written(game, position, queue[:-1]) | {"send": word(queue[-1]), "replies": replies}

    number(game.start, opening, ())
    return {"positions": [node(*each) for each in numbering.met]}


def longest_line(certificate: Certificate) -> int:
    """Returns the most goods that an adversary's tree needs to have given away."""
    positions = certificate["positions"]
    lengths = [0] * len(positions)
    for number in reversed(range(len(positions))):
        onward = (lengths[each] for each in positions[number]["replies"] if each is not None)
        lengths[number] = 1 + max(onward, default=0)
    return lengths[0]


def goods_sent(certificate: Certificate, choices: Sequence[int]) -> list[Pattern]:
    """Returns what an adversary has shown after these choices. It sends no more once it has won."""
    positions = certificate["positions"]
    at = positions[0]
    words = [*at["preview"].split(), at["send"]]
    for choice in choices:
        if at["replies"][choice] is None:
            break
        at = positions[at["replies"][choice]]
        words.append(at["send"])
    return [pattern(each) for each in words]


def recipients(certificate: Certificate, goods: Sequence[Pattern], has_ended: bool) -> list[int]:
    """Returns a strategy's choices, as far as it has seen enough to make them."""
    sees, positions = certificate["sees"], certificate["positions"]
    words = [*map(word, goods), *["L" * len(certificate["high"])] * (sees if has_ended else 0)]
    if len(words) <= sees:
        return []
    at, choices = certificate["openings"][" ".join(words[:sees])], []
    for sent in words[sees:]:
        choice, at = positions[at]["moves"][sent]
        choices.append(choice)
    return choices


def certificate_text(certificate: Certificate) -> str:
    """Writes a certificate as JSON, with a line for each position."""
    lines = [
        f" {json.dumps(key)}: {json.dumps(value)},"
        for key, value in certificate.items()
        if key != "positions"
    ]
    positions = ",\n".join(f"  {json.dumps(each)}" for each in certificate["positions"])
    return "\n".join(["{", *lines, ' "positions": [', positions, " ]", "}", ""])
