"""Learn: what do these words and theorems mean?"""

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.lessons.loading import FOLDER, glossary, lesson_files, load_lesson
from fairviz.ui import controls
from fairviz.ui.learn import lesson
from fairviz.ui.text import plain, show_error
from fairviz.ui.widgets import cards, open_in_explore, page_header
from fairviz.ui.workspace import workspace

_SECTIONS = {
    "lessons": "Lessons",
    "glossary": "Glossary",
    "departures": "Departures from the paper",
}


def show() -> None:
    if workspace().scene.learn.lesson:
        lesson.show()
        return
    section = page_header("learn", _SECTIONS)
    {"lessons": _lessons, "glossary": _glossary, "departures": _departures}[section]()


def _lessons() -> None:
    st.markdown(
        "Short lessons on the live player. They assume nothing, and each takes a few minutes."
    )
    files = lesson_files()
    for number, ((name, path), card) in enumerate(
        zip(files.items(), cards(len(files)), strict=True), 1
    ):
        with card:
            try:
                each = load_lesson(path)
            except InputError as error:
                show_error(error)
                continue
            st.header(plain(f"{number}. {each.title}"), anchor=False)
            st.markdown(plain(each.summary))
            st.space("stretch")
            controls.button(
                f"Start lesson {number}",
                f"start-{name}",
                lesson.first_screen(name),
                type="primary" if number == 1 else "secondary",
            )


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
