"""Marks a guess exactly. web/exported/lesson/marking.ts does the same in an exported page."""

from fairviz.lessons.built_answers import BUILT, is_built
from fairviz.lessons.screens import Screen
from fairviz.lessons.typed_numbers import number_typed

TOLD = "\u2014"
"""This is the guess that a clicker makes: it shows the answer, and is neither right nor wrong."""


def is_right(screen: Screen, guess: str) -> bool | None:
    """Marks a guess, or returns None if it is no answer to this question."""
    if guess in screen.options:
        return guess in (screen.answer, *screen.also_right)
    if screen.moment and screen.entry.respond in BUILT:
        is_answer = is_built(screen.entry.respond, screen.moment.stream, guess)
        return guess in (screen.answer, *screen.also_right) if is_answer else None
    if screen.entry.respond not in ("number", "split") or (number := number_typed(guess)) is None:
        return None
    return number == number_typed(screen.answer)


def verdict(screen: Screen, guess: str) -> str:
    """Says in a sentence how the guess did."""
    if guess == TOLD:
        return f"The answer is {screen.answer}."
    if screen.entry.respond == "cells":
        return f"Your stream ({guess}) does {'it' if is_right(screen, guess) else 'not do it'}."
    if is_right(screen, guess):
        return f"Right: {guess if guess in screen.options else screen.answer}."
    if screen.entry.respond == "split":
        return f"Your smallest pile is worth {guess}; the best split reaches {screen.answer}."
    if screen.entry.respond == "envy":
        return f"You said: {guess}. The answer is: {screen.answer}."
    return f"You said {guess}; the answer is {screen.answer}."
