"""Playing against a proof that EF1 can, or cannot, be kept for ever, and a map of the verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import combinations_with_replacement, permutations
from typing import Literal

from fairviz.base.budget import Progress
from fairviz.base.errors import InputError
from fairviz.proofs import certificates
from fairviz.proofs.game import Pattern
from fairviz.proofs.verdicts import Proof, prove
from fairviz.runs.run import Run, replay_so_far
from fairviz.streams.stream import (
    Agent,
    Stream,
    default_agent_name,
    two_value_goods,
    with_good_names,
)

Standing = Literal["kept", "lost", "always-lost", "unknown"]
"""Only "always-lost" rests on an argument for other numbers too."""
RATIOS = tuple(map(Fraction, ["1", "9/8", "5/4", "3/2", "7/4", "15/8", "2", "3", "5", "10", "20"]))
MOST_SENT = 60
# A point is decided in the server's own thread. Those of the map take under 2,000 moves.
_MOVES_FOR_A_POINT = 50_000


class ImpossibleMoves(InputError):
    def __init__(self) -> None:
        super().__init__("these moves cannot be made in this game")


@lru_cache(maxsize=256)
def proof_at(first: Fraction, second: Fraction, foresight: int) -> Proof:
    return prove([first, second], foresight=foresight, moves=_MOVES_FOR_A_POINT)


def standing_of(proof: Proof) -> Standing:
    return "always-lost" if proof.is_general else proof.verdict


def verdict_map(
    foresight: int, ratios: Sequence[Fraction] = RATIOS, *, progress: Progress | None = None
) -> list[list[Standing]]:
    """By the first agent's ratio, then the second's. Exchanging the agents changes nothing."""
    pairs, found = list(combinations_with_replacement(ratios, 2)), {}
    for done, (first, second) in enumerate(pairs, 1):
        found[first, second] = found[second, first] = standing_of(
            proof_at(first, second, foresight)
        )
        if progress:
            progress(done / len(pairs))
    return [[found[first, second] for second in ratios] for first in ratios]


@dataclass(frozen=True)
class Shortfall:
    """How EF1 is broken after good `t`. The values are those of the agent who is behind."""

    t: int
    behind: str
    ahead: str
    own: Fraction
    other: Fraction
    best: Fraction
    """The best good in the other's bundle."""

    @property
    def gap(self) -> Fraction:
        return self.other - self.best - self.own


def first_shortfall(stream: Stream, choices: Sequence[int]) -> Shortfall | None:
    agents = range(len(stream.agents))
    worth = [[Fraction(0) for _ in agents] for _ in agents]
    best = [[Fraction(0) for _ in agents] for _ in agents]
    for t, (good, recipient) in enumerate(zip(stream.goods, choices, strict=False), 1):
        for i, value in enumerate(good.values):
            worth[i][recipient] += value
            best[i][recipient] = max(best[i][recipient], value)
        for i, j in permutations(agents, 2):
            if worth[i][i] < worth[i][j] - best[i][j]:
                names = stream.names[i], stream.names[j]
                return Shortfall(t, *names, worth[i][i], worth[i][j], best[i][j])
    return None


def _stream(proof: Proof, patterns: Sequence[Pattern], good_names: Sequence[str] = ()) -> Stream:
    agents = [Agent(default_agent_name(i), high, 1) for i, high in enumerate(proof.high)]
    return with_good_names(Stream(agents, two_value_goods(agents, patterns)), good_names)


def allocated(
    proof: Proof, choices: Sequence[int], good_names: Sequence[str] = ()
) -> tuple[Run, Shortfall | None]:
    """The game against a lost proof's adversary. It ends with the good that breaks EF1."""
    assert proof.certificate, "a lost proof has an adversary"
    if any(choice >= len(proof.high) for choice in choices):
        raise ImpossibleMoves
    stream = _stream(proof, certificates.goods_sent(proof.certificate, choices), good_names)
    shortfall = first_shortfall(stream, choices)
    if shortfall and shortfall.t < len(choices):
        raise ImpossibleMoves
    if shortfall:
        stream = Stream(stream.agents, stream.goods[: shortfall.t])
    return replay_so_far(stream, choices), shortfall


def attacked(proof: Proof, goods: Sequence[Pattern], has_ended: bool) -> Run:
    """The game against a kept proof's strategy. The last goods wait in its preview."""
    assert proof.certificate, "a kept proof has a strategy"
    if len(goods) > MOST_SENT or any(len(good) != len(proof.high) for good in goods):
        raise ImpossibleMoves
    is_over = has_ended or len(goods) == MOST_SENT
    choices = certificates.recipients(proof.certificate, goods, is_over)
    return replay_so_far(_stream(proof, goods), choices)
