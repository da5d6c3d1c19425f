"""The built-in lessons, and where each of their terms is first explained."""

import re

from fairviz.lessons.loading import lesson_files, load_lesson

EXPLAINED_AT = {
    r"\bonline\b": "1/food-bank",
    r"\bbundle": "1/one-at-a-time",
    r"\benv(y|ies)\b": "1/envy",
    r"\bEF1\b": "1/ef1",
    r"\bMMS\b|maximin": "1/maximin-share",
    r"adversary|allocator": "2/anyone-better",
    r"\bphase": "3/sitting-out",
    r"\bactive\b": "3/phase-zero",
    r"\bH\b": "3/counter-h",
    r"\bL\b": "3/counter-l",
    r"stair": "3/staircase",
    r"foresight": "4/next-good",
    r"contested": "4/blocks",
    r"\bctr\b": "4/contested",
    r"clash": "5/rounds",
    r"weigh": "5/weights",
    r"cycle": "5/no-cycle",
    r"threshold": "6/rounding",
    r"\br\b": "6/count-the-loss",
    r"Case \d|Claim \d": "never",
}


def course():
    """Every screen in order, by its lesson's number and its own name."""
    return {
        f"{name[0]}/{screen.name}": screen
        for name, path in lesson_files().items()
        for screen in load_lesson(path).screens
    }


def terms_too_early(place, text):
    places = list(course())
    taught = places[: places.index(place) + 1]
    text = text.replace("Proposition", "")
    return [term for term, at in EXPLAINED_AT.items() if at not in taught and re.search(term, text)]
