"""Draws Learn's Practice section, and the ways into it from a lesson."""

import secrets
from dataclasses import replace

import streamlit as st

from fairviz.practice.documents import NOT_FOR_GRADING
from fairviz.practice.sets import KINDS, PracticeSet
from fairviz.ui import controls, downloads
from fairviz.ui.components import mount
from fairviz.ui.workspace import workspace

END_OF_THE_PATH = "6-beyond"
"""This lesson's last screen leads here."""
SECTION = {"learn.view": "practice", "learn.lesson": "", "learn.screen": "", "learn.file": ""}
_FRESH_SEEDS = 10**6
_FILES = {"Web page": ("practice", ".html"), "Worksheet": ("worksheet", ".html")}


def _start(practice: PracticeSet) -> None:
    workspace().change({"learn.view": "lessons", "learn.lesson": practice.name, "learn.screen": ""})
    st.rerun()


def offer_fresh(label: str, key: str, like: PracticeSet, is_primary: bool = True) -> None:
    """Draws a button that starts a set like this one, from a new seed."""
    if st.button(label, key=key, type="primary" if is_primary else "secondary"):
        _start(replace(like, seed=secrets.randbelow(_FRESH_SEEDS)))


def _for_a_class() -> None:
    st.header("For a class", anchor=False)
    titles = {name: kind.title for name, kind in KINDS.items()}
    kinds = controls.pills("Kinds of exercise", "practice.kinds", titles, unset=tuple(KINDS))
    with controls.row():
        count = controls.number("How many", "practice.count")
        seed = controls.number("Set number", "practice.seed", help="Each number is another set.")
    if not kinds:
        st.info("Choose at least one kind.")
        return
    practice = PracticeSet(seed, count, kinds)
    with controls.row():
        if st.button("Open this set", key="practice-open"):
            _start(practice)
        mount("practiceLink", key="practice-link", data=practice.name, width="content")
        downloads.offer("practice-files", _FILES)
    st.caption(NOT_FOR_GRADING)


def show() -> None:
    with st.container(width=900, key="practice"):
        with st.container(border=True):
            st.header("On your own", anchor=False)
            st.markdown(
                "Ten fresh exercises on lessons 1 to 5. A wrong answer gets a worked solution, and "
                "another of that kind."
            )
            offer_fresh("Start practising", "practice-start", PracticeSet(0))
        with st.container(border=True):
            _for_a_class()
