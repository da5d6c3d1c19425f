"""The built-in lessons, and where each of their terms is first explained."""

import re

from fairviz.lessons.loading import lesson_files, load_lesson

EXPLAINED_AT = {
    r"\bonline\b": "1/first-good",
    r"\bbundle": "1/first-good",
    r"\benv(y|ies)\b": "1/envy",
    r"\bEF1\b": "1/ef1",
    r"\bMMS\b|maximin": "1/maximin-share",
    r"welfare": "2/greedy",
    r"adversary|allocator": "2/play-ef1",
    r"\bphase": "3/phase-zero",
    r"\bactive\b": "3/phase-zero",
    r"\bH\b": "3/counter-h",
    r"\bL\b": "3/counter-l",
    r"stair": "3/staircase",
    r"foresight": "4/next-good",
    r"contested": "4/contested",
    r"clash": "5/weights",
    r"weight": "5/count-the-weights",
    r"cycle": "5/no-cycle",
    r"threshold": "6/high-and-low",
    r"\br\b": "6/price",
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
    """Lists the terms not explained so far. The main path cannot rely on an aside."""
    screens = course()
    taught = [
        each
        for each in list(screens)[: list(screens).index(place) + 1]
        if screens[place].entry.aside_of or not screens[each].entry.aside_of
    ]
    text = text.replace("Proposition", "")
    return [term for term, at in EXPLAINED_AT.items() if at not in taught and re.search(term, text)]
