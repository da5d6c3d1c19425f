"""Draws Play's header, and the game that is chosen."""

from fairviz.ui.play import allocate, attack, endless, perfect, worst
from fairviz.ui.widgets import page_header

_SECTIONS = {
    "allocate": "You allocate",
    "attack": "You attack",
    "worst": "Worst stream",
    "perfect": "Perfect play",
    "endless": "Foresight",
}
_SHOWN_BY = {
    "allocate": allocate,
    "attack": attack,
    "worst": worst,
    "perfect": perfect,
    "endless": endless,
}


def show() -> None:
    section = page_header("play", _SECTIONS, can_present=True)
    _SHOWN_BY[section].show()
