"""Draws a screen's question, takes the guess, and says how it did."""

from collections.abc import Callable

import streamlit as st

from fairviz.lessons.marking import TOLD, is_right, verdict
from fairviz.lessons.screens import Screen
from fairviz.lessons.typed_numbers import LONGEST_GUESS, NUMBER_HINT
from fairviz.ui import ballots, controls
from fairviz.ui.learn.lecture_screen import markdown
from fairviz.ui.text import plain
from fairviz.ui.workspace import workspace


def own_guess(lesson: str, screen: Screen) -> str:
    """Returns the guess made in this browser. `learn.guess` may have come in a link."""
    prefix = f"{lesson}/{screen.name}/"
    answers = (each for each in workspace().scene.own.answers if each.startswith(prefix))
    return next(answers, "").removeprefix(prefix)


def _guessing(lesson: str, screen: Screen, guess: str) -> dict[str, object]:
    prefix = f"{lesson}/{screen.name}/"
    others = [each for each in workspace().scene.own.answers if not each.startswith(prefix)]
    return {"learn.guess": guess, "own.answers": (*others, prefix + guess)}


def answer(lesson: str, screen: Screen, guess: str) -> None:
    """Takes a guess and shows its mark. It returns only if the guess is no answer at all."""
    if is_right(screen, guess) is not None:
        workspace().change(_guessing(lesson, screen, guess))
        st.rerun()


def _ask_for_a_number(lesson: str, screen: Screen) -> None:
    form = st.form(f"number-{lesson}-{screen.name}", border=False, width=270)
    with form, st.container(horizontal=True, wrap=False):
        typed = st.text_input(
            "Your answer",
            max_chars=LONGEST_GUESS,
            placeholder="Your answer",
            label_visibility="collapsed",
            autocomplete="off",
        )
        is_sent = st.form_submit_button("Check", type="primary")
    if is_sent:
        answer(lesson, screen, typed.strip())
        st.markdown(f":red[{NUMBER_HINT}]", width="content")


def _ask(lesson: str, screen: Screen) -> None:
    if screen.entry.respond == "number":
        _ask_for_a_number(lesson, screen)
    elif not screen.entry.respond:  # The others are answered on the stage.
        for position, option in enumerate(screen.options):
            controls.button(plain(option), f"guess-{position}", _guessing(lesson, screen, option))


def show(lesson: str, screen: Screen, guess: str, offer_another: Callable[[], None]) -> None:
    guesses = {option: _guessing(lesson, screen, option) for option in screen.options}
    ballots.offer_question(screen, guesses, {"learn.guess": TOLD}, is_open=not guess)
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-question"):
        st.markdown(f"**{markdown(screen, screen.question)}**", width="content")
        if not guess:
            _ask(lesson, screen)
            return
        if is_right(screen, guess) is False:
            offer_another()
        again = _guessing(lesson, screen, "")
        controls.button("Ask again", "ask-again", again, icon=":material/replay:")
    alert = {True: st.success, False: st.warning, None: st.info}[is_right(screen, guess)]
    alert(f"**{plain(verdict(screen, guess))}** {markdown(screen, screen.reveal)}")
