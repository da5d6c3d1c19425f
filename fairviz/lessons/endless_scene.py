"""Turns the scene's part `endless` into a proof, the game against it, and their words."""

from fractions import Fraction

from fairviz.base.errors import InputError, located
from fairviz.base.wording import listed
from fairviz.importing.values.cells import number_in
from fairviz.proofs.verdicts import UNREFEREED, Proof
from fairviz.scene.parts import Endless
from fairviz.search.endless import ImpossibleMoves, proof_at
from fairviz.streams.stream import default_agent_name

NAMES = default_agent_name(0), default_agent_name(1)


def _ratio(name: str, typed: str) -> Fraction:
    with located(f"{name}'s ratio"):
        ratio = number_in(typed.strip(), "point")
        if ratio < 1:
            raise InputError(f"it is high ÷ low, so it must be at least 1, not {ratio}")
    return ratio


def proof_of(point: Endless) -> Proof:
    """Returns the proof for a point.

    Its verdict picks the visitor's side; other moves are refused.
    """
    first, second = map(_ratio, NAMES, (point.first, point.second))
    proof = proof_at((first, *[second] * (point.agents - 1)), point.foresight)
    has_attacked = point.sent or point.ended
    if (point.given and proof.verdict != "lost") or (has_attacked and proof.verdict != "kept"):
        raise ImpossibleMoves
    return proof


def grounds(proof: Proof) -> str:
    if proof.is_general:
        return "Proved for any two ratios strictly between 1 and 2, and any fixed foresight."
    return "Computed and checked for these numbers only."


def grounds_and_caveat(proof: Proof) -> str:
    """Says what the proof covers, and that nobody has refereed it."""
    return f"{grounds(proof)} {UNREFEREED}"


def game_name(proof: Proof) -> str:
    side = {"kept": "you attack", "lost": "you allocate", "unknown": "no verdict"}[proof.verdict]
    ratios = listed([str(each) for each in proof.high], 6)
    return f"For ever: {side} at ratios {ratios}, foresight {proof.foresight}"
