"""Turns the scene's part `endless` into a proof, the game against it, and their words."""

from fractions import Fraction

from fairviz.base.errors import InputError, located
from fairviz.importing.values.cells import number_in
from fairviz.proofs.verdicts import UNREFEREED, Proof
from fairviz.scene.parts import Endless
from fairviz.search.endless import ImpossibleMoves, Outcome, proof_at, verdict_map
from fairviz.streams.stream import default_agent_name

NAMES = default_agent_name(0), default_agent_name(1)
MEANINGS: dict[Outcome, tuple[str, str]] = {
    "kept": ("Kept, computed", "A strategy for every stream, checked for these numbers only."),
    "lost": ("Lost, computed", "An adversary that always wins, checked for these numbers only."),
    "always-lost": (
        "Lost, proved",
        "Whenever both ratios are strictly between 1 and 2, with any fixed foresight.",
    ),
    "unknown": ("Unknown", "The search reached its cap."),
}
CONJECTURE = "One good of foresight is enough everywhere else, in the gaps between points too."
# A lecture is exported in the server's own thread, which the whole map would hold up.
_RATIOS_IN_A_TABLE = tuple(map(Fraction, ("1", "3/2", "2", "5", "20")))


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
    proof = proof_at(*map(_ratio, NAMES, (point.first, point.second)), point.foresight)
    has_attacked = point.sent or point.ended
    if (point.given and proof.verdict != "lost") or (has_attacked and proof.verdict != "kept"):
        raise ImpossibleMoves
    return proof


def grounds(proof: Proof) -> str:
    if proof.is_general:
        return "Proved for any two ratios strictly between 1 and 2, and any fixed foresight."
    return "Computed and checked for these numbers only."


def game_name(proof: Proof) -> str:
    side = {"kept": "you attack", "lost": "you allocate", "unknown": "no verdict"}[proof.verdict]
    first, second = proof.high
    return f"For ever: {side} at ratios {first} and {second}, foresight {proof.foresight}"


def map_name(foresight: int) -> str:
    return f"Where EF1 can be kept for ever, with foresight {foresight}"


def map_in_words(foresight: int) -> tuple[list[list[str]], str]:
    """Returns a few points of the map as a table, and its legend."""
    ratios, (first, second) = _RATIOS_IN_A_TABLE, NAMES
    rows = verdict_map(foresight, ratios)
    table = [["High ÷ low", *(f"{second} {each}" for each in ratios)]]
    for ratio, row in zip(ratios, rows, strict=True):
        table.append([f"{first} {ratio}", *(MEANINGS[each][0] for each in row)])
    met = (MEANINGS[each] for each in MEANINGS if any(each in row for row in rows))
    legend = [f"{title}: {meaning}" for title, meaning in (*met, ("Conjectured", CONJECTURE))]
    return table, " ".join([f"{map_name(foresight)}.", *legend, UNREFEREED])
