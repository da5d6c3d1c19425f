"""Draws the file's own grid, and beside it the stream that it gives."""

from pathlib import PurePath
from typing import Any

import streamlit as st

from fairviz.base.errors import ChoiceError
from fairviz.base.wording import sentence
from fairviz.importing.doubts import all_answers
from fairviz.importing.interpreting import Reading
from fairviz.scene.parts import Upload
from fairviz.server.caches import fingerprint
from fairviz.ui import controls
from fairviz.ui.building import adopt
from fairviz.ui.building.importing import questions
from fairviz.ui.building.importing.doubts import settle, show_doubts, show_warnings
from fairviz.ui.building.importing.options import changes_to, without_answers
from fairviz.ui.building.importing.queued_file import QueuedFile
from fairviz.ui.building.importing.source import ask_for_source
from fairviz.ui.components import choice_from
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import workspace

_PREVIEW_ROWS = 5


def show() -> None:
    upload = workspace().scene.upload
    if upload.name:
        _show_file(st.session_state.setdefault("import-open-file", QueuedFile()), upload)
    else:
        st.session_state.pop("import-open-file", None)
        ask_for_source()
        st.caption(
            "A form's or a poll's export will do as it is. The simplest table has the goods' names "
            "on top and one row for each agent. You will see how it is read first."
        )
    # Which controls there are depends on the reading, so they were drawn from the earlier one.
    if workspace().scene.upload != upload:
        st.rerun()


def _show_file(file: QueuedFile, upload: Upload) -> None:
    view = file.view(upload)
    source, reading = view.source, view.reading
    with st.container(key="import"):
        left, right = st.columns([13, 7] if source.grid else [2, 3], gap="medium")
        rest = st.container()
    with left:
        with controls.row():
            st.header(plain(upload.name), anchor=False, width="stretch")
            questions.ask_sheet(source)
            asked = questions.ask_about_grid(reading.plan) if reading.plan else []
        with st.container():
            if view.grid_data:
                _show_grid(file, view.grid_data)
            elif reading.table:
                st.caption("This format says by itself which are the agents and the goods.")
    buttons, trouble, words, result = (right.container() for _ in range(4))
    with trouble:
        _say_what_was_read(reading)
        if problem := reading.problem:
            show_error(problem)
            if (
                isinstance(problem, ChoiceError)
                and problem.option in questions.QUESTIONS.keys() - asked
            ):
                asked.append(problem.option)
                questions.ask(problem.option)
        show_doubts(reading.doubts, bool(reading.plan and reading.plan.layout == "lists"))
        show_warnings(reading.notes)

    unasked = [option for option in questions.QUESTIONS if option not in asked]
    given = [option for option in unasked if getattr(upload, option) is not None]
    passed = given if source.grid else [*given, "layout", "header"]
    with left:
        with controls.row():
            if reading.table or upload.pick:
                questions.ask_pick(reading)
            for option in given:
                questions.ask(option)
            if upload != without_answers(upload):
                fresh = changes_to(without_answers(upload))
                controls.button("Undo my choices", "import-afresh", fresh, icon=":material/undo:")
        more = st.expander("More about this file")
    with more:
        questions.ask_the_rest(source, reading, [each for each in unasked if each not in passed])
    with words if upload.words or questions.unknown_words(reading) else more:
        questions.ask_words(reading)
    with rest:
        ask_for_source()

    # A value typed just before a click on a button arrives with it, and must count.
    latest = workspace().scene.upload
    with buttons:
        _offer(file.view(latest).reading, latest)
    with result:
        # The reader makes up a value for an unknown word, to find any doubts behind it.
        made_up = ("words", "blank") if questions.unknown_words(reading) else ()
        routine = (note for note in reading.notes if not (note.is_omission or note.suspicion))
        notes = [note.text for note in routine if note.option not in made_up]
        adopt.describe(reading.stream, notes, _PREVIEW_ROWS)


def _say_what_was_read(reading: Reading) -> None:
    if reading.table:
        lead = "With the suggested answers:" if reading.doubts else "Read"
        omissions = [sentence(note.text) for note in reading.notes if note.is_omission]
        lines = "".join(f"\n- {plain(text)}" for text in omissions) or " Nothing is left out."
        st.markdown(f"**{lead}** {plain(reading.headline)}.{lines}")


def _show_grid(file: QueuedFile, data: dict[str, Any]) -> None:
    """Draws the grid and takes its clicks, of which several can arrive together."""
    clicks = choice_from("fileGrid", key="file-grid", data=data)
    for click in clicks if isinstance(clicks, list) else ():
        match click:
            case ["row" | "column" as noun, int(number), str(role)]:
                upload = workspace().scene.upload
                if (changed := file.after_click(upload, noun, number, role)) != upload:
                    workspace().change(changes_to(changed))


def _offer(reading: Reading, upload: Upload) -> None:
    name = PurePath(upload.name).stem[:60]
    if not reading.doubts:
        adopt.offer_to_open(reading.stream, name, is_saved=True)
        return
    # The key names the doubts, so that a click accepts only those that were on show.
    adopt.offer_to_open(
        reading.stream,
        name,
        is_saved=True,
        key=f"adopt-{fingerprint(repr(reading.doubts))[:12]}",
        accept=lambda: settle(all_answers(reading.doubts)),
    )
