"""Plays against a proof that EF1 can, or cannot, be kept for ever."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, partial

from fairviz.base.errors import InputError
from fairviz.base.heavy import heavy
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

MOST_SENT = 60
# Two agents are decided in the server's own thread, and usually take under 2,000 moves.
_MOVES_FOR_TWO, _MOVES_FOR_MORE = 50_000, 500_000


class ImpossibleMoves(InputError):
    def __init__(self) -> None:
        super().__init__("these moves cannot be made in this game")


@lru_cache(maxsize=256)
def _proof_for_two(ratios: tuple[Fraction, ...], foresight: int) -> Proof:
    return prove(ratios, foresight=foresight, moves=_MOVES_FOR_TWO)


def proof_at(ratios: tuple[Fraction, ...], foresight: int) -> Proof:
    if len(ratios) == 2:
        return _proof_for_two(ratios, foresight)
    search = partial(prove, ratios, foresight=foresight, moves=_MOVES_FOR_MORE)
    return heavy("Finding the adversary", search, ("proof", ratios, foresight))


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
