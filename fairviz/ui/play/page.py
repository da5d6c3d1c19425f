"""Play: could I do better? Can I break it?"""

from fairviz.ui.play import allocate, attack, perfect, worst
from fairviz.ui.widgets import page_header

_SECTIONS = {
    "allocate": "You allocate",
    "attack": "You attack",
    "worst": "Worst stream",
    "perfect": "Perfect play",
}


def show() -> None:
    section = page_header("play", _SECTIONS, can_present=True)
    {"allocate": allocate, "attack": attack, "worst": worst, "perfect": perfect}[section].show()
