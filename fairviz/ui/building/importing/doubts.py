"""Shows each doubt about a file with its answers, and each warning with its remedy."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from fairviz.base.wording import sentence
from fairviz.importing.doubts import Doubt
from fairviz.importing.options import Note
from fairviz.server.caches import fingerprint
from fairviz.ui.building.importing.options import answered, changes_to
from fairviz.ui.building.importing.questions import QUESTIONS
from fairviz.ui.text import plain
from fairviz.ui.workspace import workspace

_OPPOSITES = {"drop": "keep", "keep": "drop", "drop_rows": "keep_rows", "keep_rows": "drop_rows"}
_REMEDIES = {
    "drop": "Leave out",
    "keep": "Read it as a good",
    "values": "Read as ranks",
    "header": "Read it as an agent",
    "long": "Read it so",
    "pick": "Count agents only",
}
_AS_MATRIX = {"A matrix": {"layout": "wide"}}


def answers_to(doubt: Doubt, is_lists: bool = False) -> dict[str, Mapping[str, Any]]:
    """Lists a doubt's answers by their titles, the suggested one first.

    A doubt about words has none, since only the visitor knows what a word is worth.
    """
    option, value = next(iter(doubt.answer.items()))
    if option == "words":
        return {}
    if doubt.answer == {"layout": "wide"}:
        return {"Read it so": doubt.answer, QUESTIONS["layout"][1]["lists"]: {"layout": "lists"}}
    if option in ("long", "layout"):
        title = QUESTIONS["layout"][1]["long" if option == "long" else value]
        return {title: doubt.answer} | _AS_MATRIX
    if option in _OPPOSITES:
        return {
            "Keep" if each.startswith("keep") else "Leave out": {each: value}
            for each in (option, _OPPOSITES[option])
        }
    titles = QUESTIONS[option][1] if option in QUESTIONS else {}
    if not any(value == each for each in titles):
        return {"Yes": doubt.answer}
    fitting = list(titles)
    if option == "values":
        fitting = ["ranks", "ticks" if is_lists else "numbers"]
    elif option == "repeats" and value != "rename":  # A pair has no name to change.
        fitting.remove("rename")
    return {titles[value]: doubt.answer} | {
        titles[each]: {option: each} for each in fitting if each != value
    }


def settle(answer: Mapping[str, Any]) -> None:
    upload = workspace().scene.upload
    workspace().change(changes_to(replace(upload, **answered(upload, answer))))


def show_doubts(doubts: Sequence[Doubt], is_lists: bool) -> None:
    """Shows the doubts. One about words comes last, next to the fields for their values."""
    for doubt in sorted(doubts, key=lambda each: "words" in each.answer):
        key = fingerprint(repr(doubt))[:12]
        with st.container(key=f"doubt-{key}", gap="xsmall"):
            st.markdown(plain(sentence(doubt.text)))
            with st.container(horizontal=True, gap="xsmall"):
                for k, (title, answer) in enumerate(answers_to(doubt, is_lists).items()):
                    label = title if k else f"**{title}** (suggested)"
                    if st.button(label, f"answer-{key}-{k}"):
                        settle(answer)


def show_warnings(notes: Sequence[Note]) -> None:
    """Shows what was read as it stands but looks odd, with a button to read it the other way."""
    for note in notes:
        if note.suspicion:
            key = fingerprint(note.text)[:12]
            option = next(iter(note.suspicion))
            with st.container(key=f"doubt-warning-{key}", gap="xsmall"):
                st.markdown(f":material/warning: {plain(sentence(note.text))}")
                if st.button(_REMEDIES[option.removesuffix("_rows")], f"remedy-{key}"):
                    settle(note.suspicion)
