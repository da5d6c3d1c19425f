"""Plays the adversary that beats any foresight if both agents' high values are below twice the low.

docs/for-ever.md has the proof. Goods are written with the agent who is behind first.
"""

from fairviz.proofs.game import Game, Pattern, pattern

_OPENING, _STALLING, _ENDING = ["HH", "LL"], ["HH", "HH"], ["HH", "HL", "HH", "HL", "HH"]


def are_close(game: Game) -> bool:
    return game.n == 2 and all(low < high < 2 * low for low, high in game.worth)


def parts(foresight: int) -> tuple[list[str], list[str], list[str]]:
    """Returns the opening, the goods that stall, and the ending.

    The adversary stalls until it has seen the first choice, which the ending's second good depends
    on.
    """
    return _OPENING, _STALLING * max(0, (foresight - 1) // 2), _ENDING


def stream_against(foresight: int, first_recipient: int) -> list[Pattern]:
    """Returns the adversary's whole stream, which ends with goods that only fill the preview."""
    opening, stalling, ending = parts(foresight)
    words = opening + stalling + ending + ["LL"] * foresight
    return [pattern(each if first_recipient else each[::-1]) for each in words]
