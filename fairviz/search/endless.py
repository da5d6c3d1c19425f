"""Plays against a proof that EF1 can, or cannot, be kept for ever, and maps the verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import combinations_with_replacement
from typing import Literal

from fairviz.base.budget import Progress
from fairviz.base.errors import InputError
from fairviz.fairness.evaluation import Measures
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

Outcome = Literal["kept", "lost", "always-lost", "unknown"]
"""A point of the map has one of these. Only "always-lost" is proved for other numbers too."""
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


def outcome_of(proof: Proof) -> Outcome:
    return "always-lost" if proof.is_general else proof.verdict


def verdict_map(
    foresight: int, ratios: Sequence[Fraction] = RATIOS, *, progress: Progress | None = None
) -> list[list[Outcome]]:
    """Returns the verdicts by the first agent's ratio, then the second's. The map is symmetric."""
    pairs, found = list(combinations_with_replacement(ratios, 2)), {}
    for done, (first, second) in enumerate(pairs, 1):
        found[first, second] = found[second, first] = outcome_of(proof_at(first, second, foresight))
        if progress:
            progress(done / len(pairs))
    return [[found[first, second] for second in ratios] for first in ratios]


@dataclass(frozen=True)
class Shortfall:
    """Says how EF1 is broken after good `t`. The values are those of the agent who is behind."""

    t: int
    behind: str
    ahead: str
    own: Fraction
    other: Fraction
    best: Fraction
    """This is the best good in the other's bundle."""

    @property
    def gap(self) -> Fraction:
        return self.other - self.best - self.own


def first_shortfall(measures: Measures) -> Shortfall | None:
    """Finds the first step at which the allocation is not EF1, if there is one."""
    terms = measures.terms("ef1")
    steps, agents = (terms.top < terms.bottom).T.nonzero()
    if not len(steps):
        return None
    t, behind = int(steps[0]), int(agents[0])
    whole, less_best = (measures.worth_of_bundles(t, each)[behind] for each in ("ef", "ef1"))
    ahead, names = int(less_best.argmax()), measures.stream.names
    own, other, rest = (
        Fraction(int(each), measures.valuations[behind].scale)
        for each in (whole[behind], whole[ahead], less_best[ahead])
    )
    return Shortfall(t, names[behind], names[ahead], own, other, other - rest)


def _stream(proof: Proof, patterns: Sequence[Pattern], good_names: Sequence[str] = ()) -> Stream:
    agents = [Agent(default_agent_name(i), high, 1) for i, high in enumerate(proof.high)]
    return with_good_names(Stream(agents, two_value_goods(agents, patterns)), good_names)


def allocated(
    proof: Proof, choices: Sequence[int], good_names: Sequence[str] = ()
) -> tuple[Run, Shortfall | None]:
    """Plays these choices against a lost proof's adversary, up to the good that breaks EF1."""
    assert proof.certificate, "a lost proof has an adversary"
    if any(choice >= len(proof.high) for choice in choices):
        raise ImpossibleMoves
    stream = _stream(proof, certificates.goods_sent(proof.certificate, choices), good_names)
    shortfall = first_shortfall(Measures(stream, choices[: len(stream.goods)]))
    if shortfall and shortfall.t < len(choices):
        raise ImpossibleMoves
    if shortfall:
        stream = Stream(stream.agents, stream.goods[: shortfall.t])
    return replay_so_far(stream, choices), shortfall


def attacked(proof: Proof, goods: Sequence[Pattern], has_ended: bool) -> Run:
    """Sends these goods to a kept proof's strategy. The last of them wait in its preview."""
    assert proof.certificate, "a kept proof has a strategy"
    if len(goods) > MOST_SENT or any(len(good) != len(proof.high) for good in goods):
        raise ImpossibleMoves
    is_over = has_ended or len(goods) == MOST_SENT
    choices = certificates.recipients(proof.certificate, goods, is_over)
    return replay_so_far(_stream(proof, goods), choices)
