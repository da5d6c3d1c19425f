"""Draws one screen of a lesson: a few sentences, a prediction, and the player."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.lessons.loading import Lesson, lesson_files, load_lesson
from fairviz.lessons.marking import TOLD, is_right
from fairviz.lessons.screens import Screen
from fairviz.lessons.static_games import lesson_duel
from fairviz.lessons.static_screens import player_options
from fairviz.lessons.uploads import UPLOADED, lesson_at
from fairviz.practice.sets import is_set_name, set_named
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.ui import controls
from fairviz.ui.components import show_copy_link, show_moment, show_present_button
from fairviz.ui.learn import activities, lecture, practice, progress, question
from fairviz.ui.learn.lecture_screen import markdown, show_scene
from fairviz.ui.play import board, foresight
from fairviz.ui.play.endless_game import allocate_against
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import workspace


def opening(lesson: str, screen: Screen | None) -> dict[str, str]:
    """Lists the changes that lead to a screen, with the guess that was made on it before."""
    if screen is None:
        return {"learn.lesson": lesson, "learn.screen": "", "learn.file": ""}
    guess = question.own_guess(lesson, screen)
    return {"learn.lesson": lesson, "learn.screen": screen.name, "learn.guess": guess}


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
    guess = place.guess if place.guess == TOLD or is_right(screen, place.guess) is not None else ""
    is_revealed = not screen.question or bool(guess)
    _navigation(place.lesson, lesson, screen, is_revealed)
    with st.container(key="lesson-text", gap="xsmall"):
        st.title(plain(screen.entry.title), anchor=False)
        words = st.empty()
        if screen.variants:
            screen = _chosen_variant(screen)
        progress.note(place.lesson, screen)
        words.markdown(markdown(screen, screen.text))
        if screen.question:
            another = partial(_offer_another, place.lesson, lesson, screen)
            question.show(place.lesson, screen, guess, another)
        if is_revealed:
            _offer_asides(place.lesson, lesson.asides_of(screen))
    with st.container(key="lesson-activity", gap="xsmall"):
        if screen.entry.activity == "results":
            progress.show_results(place.lesson, lesson)
        else:
            _stage(screen, is_revealed)


def _offer_another(name: str, lesson: Lesson, screen: Screen) -> None:
    if spares := lesson.spares_of(screen):
        controls.button("Another of this kind", "another", opening(name, spares[0]))
    elif screen.entry.spare and is_set_name(name):
        like = set_named(name)
        like = replace(like, kinds=(like.kind_at(lesson.place_of(screen)),))
        practice.offer_fresh("A new set of this kind", "another", like, is_primary=False)


def _offer_asides(name: str, asides: Sequence[Screen]) -> None:
    if not asides:
        return
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-asides"):
        st.markdown("**Go deeper:**", width="content")
        for each in asides:
            label, key = f":primary[{plain(each.entry.title)}]", f"aside-{each.name}"
            controls.button(label, key, opening(name, each), type="tertiary")


def first_screen(name: str) -> dict[str, str]:
    try:
        return opening(name, load_lesson(lesson_files()[name]).screens[0])
    except InputError:  # The lesson's own page says what is wrong with it.
        return opening(name, None)


def _position(lesson: Lesson, screen: Screen) -> str:
    place = lesson.place_of(screen) + 1
    kind = "Aside from screen" if screen.entry.aside_of and not screen.entry.spare else "Screen"
    return f"{kind} {place} of {len(lesson.path)}"


def _navigation(name: str, lesson: Lesson, screen: Screen, is_revealed: bool) -> None:
    names, (before, after) = list(lesson_files()), lesson.neighbours(screen)
    number = names.index(name) + 1 if name in names else 0
    is_practice = not number and is_set_name(name)
    home = practice.SECTION if is_practice else opening("", None)
    if after:
        label, onward = "Continue", opening(name, after)
    elif 0 < number < len(names):
        label, onward = "Next lesson", first_screen(names[number])
    else:
        label, onward = "Finish", home
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-navigation"):
        label_of_home = "Practice" if is_practice else "All lessons"
        controls.button(label_of_home, "all-lessons", home, icon=":material/list:")
        st.markdown(f"**{f'Lesson {number}: ' if number else ''}{plain(lesson.title)}**")
        st.space("stretch")
        st.markdown(_position(lesson, screen))
        show_present_button()
        if name != UPLOADED:
            show_copy_link()
        else:
            lecture.offer_export({name: lesson.title})
        controls.button("Previous", "lesson-previous", opening(name, before), disabled=not before)
        leads_to_practice = name == practice.END_OF_THE_PATH and not after
        if leads_to_practice:
            controls.button("Practise", "to-practice", practice.SECTION, type="primary")
        look = "primary" if is_revealed and not leads_to_practice else "secondary"
        controls.button(label, "lesson-continue", onward, type=look)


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
        board.play("learn.moves", lesson_duel(screen))
    elif entry.activity == "for-ever" and screen.proof:
        allocate_against("learn.moves", screen.proof, screen.good_names)
    elif entry.activity == "map":
        foresight.show_map()
    elif entry.activity == "foresight":
        foresight.show_picture(entry.agents)
    elif entry.activity == "blocks":
        activities.blocks()
    elif screen.scene:
        show_scene(screen, screen.scene, is_revealed)
    elif moment and (options := player_options(screen, is_revealed))["panels"]:
        guess = show_moment(moment, key="board", **options)
        if isinstance(guess, str) and not is_revealed:
            question.answer(workspace().scene.learn.lesson, screen, guess)
