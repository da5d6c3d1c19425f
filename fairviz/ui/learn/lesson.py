"""One screen of a lesson: a few sentences, a prediction, and the player."""

import streamlit as st

from fairviz.analysis.adversaries.paper import ADVERSARIES
from fairviz.base.errors import InputError, quoted
from fairviz.lessons.loading import Screen, lesson_files, load_lesson
from fairviz.ui.components import show_copy_link, show_moment
from fairviz.ui.learn import activities
from fairviz.ui.play.allocate import play_duel
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import workspace


def go(name: str | None, index: int = 0) -> None:
    st.session_state["lesson"] = (name, index)


def is_open() -> bool:
    if "lesson" not in st.session_state:
        query = workspace().first_query or {}
        number = query.get("screen", "1")
        go(query.get("lesson"), int(number) - 1 if number.isdecimal() and len(number) < 6 else -1)
    return st.session_state["lesson"][0] is not None


def show() -> None:
    name, index = st.session_state["lesson"]
    files = lesson_files()
    try:
        if name not in files:
            raise InputError(f"there is no lesson {quoted(name)} on this server")
        lesson = load_lesson(files[name])
        if not 0 <= index < len(lesson.screens):
            raise InputError(
                f"this lesson has screens 1 to {len(lesson.screens)}; the link asks for another"
            )
    except InputError as error:
        show_error(error)
        st.button("All lessons", on_click=go, args=(None,))
        return

    screen, key = lesson.screens[index], f"{name}-{index}"
    guesses: dict[str, str | None] = st.session_state.setdefault("guesses", {})
    is_revealed = not screen.question or bool(guesses.get(key))
    number, work = list(files).index(name) + 1, workspace()
    work.address = {"lesson": name, "screen": str(index + 1)}
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("All lessons", icon=":material/list:", on_click=go, args=(None,))
        st.markdown(f"**Lesson {number}: {plain(lesson.title)}**")
        st.space("stretch")
        st.markdown(f"Screen {index + 1} of {len(lesson.screens)}")
        show_copy_link("learn", work.address)
        st.button(
            "Previous",
            key="lesson-previous",
            on_click=go,
            args=(name, index - 1),
            disabled=index == 0,
        )
        label, target = "Continue", (name, index + 1)
        if index + 1 == len(lesson.screens):
            label, target = (
                ("Next lesson", (list(files)[number], 0))
                if number < len(files)
                else ("Finish", (None, 0))
            )
        st.button(
            label,
            key="lesson-continue",
            on_click=go,
            args=target,
            type="primary" if is_revealed else "secondary",
        )

    with st.container(key="lesson-text", gap="xsmall"):
        st.title(plain(screen.entry.title), anchor=False)
        st.markdown(screen.text)
        if screen.question:
            _question(screen, key, guesses)
    with st.container():
        _stage(screen, key, is_revealed)


def _question(screen: Screen, key: str, guesses: dict[str, str | None]) -> None:
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-question"):
        st.markdown(f"**Predict: {screen.question}**", width="content")
        if not guesses.get(key):
            for position, option in enumerate(screen.options):
                st.button(
                    plain(option),
                    key=f"guess-{position}",
                    on_click=guesses.update,
                    args=({key: option},),
                )
            return
        st.button(
            "Ask again",
            on_click=guesses.update,
            args=({key: None},),
            icon=":material/replay:",
        )
    if guesses[key] == screen.answer:
        st.success(f"**Right: {plain(screen.answer)}.** {screen.reveal}")
    else:
        st.warning(
            f"**You said {plain(guesses[key])}; the answer is {plain(screen.answer)}.** "
            f"{screen.reveal}"
        )


def _stage(screen: Screen, key: str, is_revealed: bool) -> None:
    entry, moment = screen.entry, screen.moment
    if entry.activity in ADVERSARIES:
        play_duel(f"lesson-{entry.activity}", entry.activity, entry.agents)
    elif entry.activity == "blocks":
        activities.blocks()
    elif entry.activity == "split" and moment:
        activities.split(moment, screen.focus, key, is_revealed)
    elif moment:
        panels = (is_revealed and entry.reveal_panels) or entry.panels
        limits = {"last": entry.step, "pending": entry.pending}
        if is_revealed:
            after = entry.step + (entry.pending and bool(screen.question))
            limits = {"step": after if entry.reveal_step < 0 else entry.reveal_step}
        if panels:
            show_moment(
                moment,
                key="lesson",
                panels=panels,
                memory={"Fairness": entry.measure},
                focus=screen.focus,
                compact=True,
                hidesNotes=True,
                link=None,
                **limits,
            )
