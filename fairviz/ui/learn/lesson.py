"""Draws one screen of a lesson: a few sentences, a prediction, and the player."""

from functools import partial

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.lessons.loading import Lesson, lesson_files, load_lesson
from fairviz.lessons.screens import Screen
from fairviz.lessons.static_screens import player_options
from fairviz.lessons.uploads import UPLOADED, lesson_at
from fairviz.player.games.duel import DuelGame
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.ui import ballots, controls
from fairviz.ui.components import show_copy_link, show_moment, show_present_button
from fairviz.ui.learn import activities, lecture, progress
from fairviz.ui.learn.lecture_screen import markdown, show_scene
from fairviz.ui.play import board, foresight
from fairviz.ui.play.endless_game import allocate_against
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import workspace

_TOLD = "\u2014"
"""The guess that a clicker makes: it shows the answer, and is neither right nor wrong."""


def _place(lesson: str, screen: Screen) -> tuple[str, str]:
    return lesson, screen.name or str(screen.number)


def opening(lesson: str, screen: Screen | None) -> dict[str, str]:
    """Lists the changes that lead to a screen, with the guess that was made on it before."""
    if screen is None:
        return {"learn.lesson": lesson, "learn.screen": "", "learn.file": ""}
    prefix = "/".join((*_place(lesson, screen), ""))
    answers = (each for each in workspace().scene.own.answers if each.startswith(prefix))
    return {
        "learn.lesson": lesson,
        "learn.screen": _place(lesson, screen)[1],
        "learn.guess": next(answers, "").removeprefix(prefix),
    }


def _guessing(lesson: str, screen: Screen, guess: str) -> dict[str, object]:
    prefix = "/".join((*_place(lesson, screen), ""))
    others = [each for each in workspace().scene.own.answers if not each.startswith(prefix)]
    return {"learn.guess": guess, "own.answers": (*others, prefix + guess)}


def show() -> None:
    place = workspace().scene.learn
    try:
        lesson = lesson_at(place)
        index = lesson.index_of(place.screen)
    except InputError as error:
        show_error(error)
        controls.button("All lessons", "all-lessons", opening("", None))
        return

    screen = lesson.screens[index]
    guess = place.guess if place.guess in (*screen.options, _TOLD) else ""
    is_revealed = not screen.question or bool(guess)
    _navigation(place.lesson, lesson, index, is_revealed)
    with st.container(key="lesson-text", gap="xsmall"):
        st.title(plain(screen.entry.title), anchor=False)
        words = st.empty()
        if screen.variants:
            screen = _chosen_variant(screen)
        progress.note(place.lesson, screen)
        words.markdown(markdown(screen, screen.text))
        if screen.question:
            _question(place.lesson, screen, guess)
    with st.container(key="lesson-activity", gap="xsmall"):
        _stage(screen, is_revealed)


def first_screen(name: str) -> dict[str, str]:
    try:
        return opening(name, load_lesson(lesson_files()[name]).screens[0])
    except InputError:  # The lesson's own page says what is wrong with it.
        return opening(name, None)


def _navigation(name: str, lesson: Lesson, index: int, is_revealed: bool) -> None:
    names, screens = list(lesson_files()), lesson.screens
    number = 0 if name == UPLOADED else names.index(name) + 1
    if index + 1 < len(screens):
        label, onward = "Continue", opening(name, screens[index + 1])
    elif 0 < number < len(names):
        label, onward = "Next lesson", first_screen(names[number])
    else:
        label, onward = "Finish", opening("", None)
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-navigation"):
        controls.button("All lessons", "all-lessons", opening("", None), icon=":material/list:")
        st.markdown(f"**{f'Lesson {number}: ' if number else ''}{plain(lesson.title)}**")
        st.space("stretch")
        st.markdown(f"Screen {index + 1} of {len(screens)}")
        show_present_button()
        if number:
            show_copy_link()
        else:
            lecture.offer_export({name: lesson.title})
        back = opening(name, screens[index - 1])
        controls.button("Previous", "lesson-previous", back, disabled=index == 0)
        look = "primary" if is_revealed else "secondary"
        controls.button(label, "lesson-continue", onward, type=look)


def _question(lesson: str, screen: Screen, guess: str) -> None:
    guesses = {option: _guessing(lesson, screen, option) for option in screen.options}
    ballots.offer_question(screen, guesses, {"learn.guess": _TOLD}, is_open=not guess)
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-question"):
        st.markdown(f"**Predict: {markdown(screen, screen.question)}**", width="content")
        if not guess:
            for position, option in enumerate(screen.options):
                controls.button(
                    plain(option), f"guess-{position}", _guessing(lesson, screen, option)
                )
            return
        again = _guessing(lesson, screen, "")
        controls.button("Ask again", "ask-again", again, icon=":material/replay:")
    reveal = markdown(screen, screen.reveal)
    if guess == screen.answer:
        st.success(f"**Right: {plain(screen.answer)}.** {reveal}")
    elif guess == _TOLD:
        st.info(f"**The answer is {plain(screen.answer)}.** {reveal}")
    else:
        st.warning(f"**You said {plain(guess)}; the answer is {plain(screen.answer)}.** {reveal}")


def _chosen_variant(screen: Screen) -> Screen:
    entry, wanted = screen.entry, workspace().scene.learn.variant
    shown = wanted if wanted in screen.variants else entry.first_variant
    titles, key = {label: plain(label) for label in screen.variants}, f"variant-{screen.name}"
    draw = partial(controls.segments, plain(entry.vary), key, titles, label_visibility="collapsed")
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-variants"):
        st.markdown(f"**{plain(entry.vary)}:**", width="content")
        label = controls.following(key, shown, draw)
        chosen = screen.variant(label)
        st.container(key="lesson-outcome").markdown(markdown(chosen, chosen.reveal))
    if label != shown:
        workspace().change({"learn.variant": label})
    return chosen


def _stage(screen: Screen, is_revealed: bool) -> None:
    entry, moment = screen.entry, screen.moment
    if entry.activity in ADVERSARIES:
        game = DuelGame(entry.activity, entry.agents, tuple(screen.good_names), names_case=False)
        board.play("learn.moves", game)
    elif entry.activity == "for-ever" and screen.proof:
        allocate_against("learn.moves", screen.proof, screen.good_names)
    elif entry.activity == "map":
        foresight.show_map()
    elif entry.activity == "foresight":
        foresight.show_picture(entry.agents)
    elif entry.activity == "blocks":
        activities.blocks()
    elif entry.activity == "split" and moment:
        activities.split(moment, screen.focus, is_revealed)
    elif screen.scene:
        show_scene(screen, screen.scene, is_revealed)
    elif moment and (options := player_options(screen, is_revealed))["panels"]:
        show_moment(moment, key="board", **options)
