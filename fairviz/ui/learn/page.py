"""Draws Learn's sections: the lessons, Practice, My lecture, the glossary and the departures."""

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.lessons.loading import FOLDER, glossary, lesson_files, load_lesson
from fairviz.ui import controls
from fairviz.ui.learn import lecture, lesson, practice, progress
from fairviz.ui.text import plain, show_error
from fairviz.ui.widgets import cards, open_in_explore, page_header
from fairviz.ui.workspace import workspace

_SECTIONS = {
    "lessons": "Lessons",
    "practice": "Practice",
    "lecture": "My lecture",
    "glossary": "Glossary",
    "departures": "Departures from the paper",
}
_NOT_IN_A_LINK = "It does not hold your lecture, which is in this browser: send its file."


def show() -> None:
    if workspace().scene.learn.lesson:
        lesson.show()
        return
    section = page_header("learn", _SECTIONS, {"lecture": _NOT_IN_A_LINK})
    {
        "lessons": _lessons,
        "practice": practice.show,
        "lecture": lecture.show,
        "glossary": _glossary,
        "departures": _departures,
    }[section]()


def _lessons() -> None:
    top = st.container(horizontal=True, vertical_alignment="center")
    top.markdown("Lessons on the live player. They assume nothing, and you can stop at any screen.")
    files, titles = lesson_files(), {}
    *places, last = cards(len(files) + 1)
    for number, ((name, path), card) in enumerate(zip(files.items(), places, strict=True), 1):
        with card:
            try:
                each = load_lesson(path)
            except InputError as error:
                show_error(error)
                continue
            titles[name] = f"{number}. {each.title}"
            st.header(plain(titles[name]), anchor=False)
            st.markdown(plain(each.summary))
            st.space("stretch")
            if onward := progress.show_progress(name, each):
                workspace().change(lesson.opening(name, onward))
                st.rerun()
            controls.button(
                f"Start lesson {number}",
                f"start-{name}",
                lesson.first_screen(name),
                type="primary" if number == 1 else "secondary",
            )
    with last:
        st.header("Practice", anchor=False)
        st.markdown("As many fresh exercises as you like, each with a worked solution.")
        st.space("stretch")
        controls.button("Practise", "to-practice", practice.SECTION)
    with top:
        lecture.offer_export(titles)
        progress.show_my_progress()


def _glossary() -> None:
    entries = [f"**{term}.** {meaning}" for term, meaning in glossary().items()]
    half = (len(entries) + 1) // 2
    for column, part in zip(
        st.columns(2, gap="large"), (entries[:half], entries[half:]), strict=True
    ):
        column.markdown("\n\n".join(part))


def _departures() -> None:
    departures = load_lesson(FOLDER / "departures.toml")
    with st.container(width=900):
        st.markdown(departures.summary)
        for number, screen in enumerate(departures.screens):
            st.header(screen.entry.title, anchor=False)
            st.markdown(screen.text)
            if screen.moment:
                open_in_explore(
                    screen.moment,
                    screen.entry.title.partition(":")[0],
                    f"departure-{number}",
                    "Run the example",
                )
