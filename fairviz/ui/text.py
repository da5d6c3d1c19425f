"""Shows somebody's text where Streamlit expects Markdown."""

import re

import streamlit as st

from fairviz.base.wording import sentence

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Even when escaped, these become links, emoji or arrows. An invisible joiner breaks them up.
_STILL_ACTIVE = re.compile(r"(?<=[:@])(?=\S)|(?<=www)(?=\.)|(?<=[-<>~])(?=[->=])", re.IGNORECASE)


def plain(text: object) -> str:
    """Returns Markdown that renders as exactly this text."""
    return _PUNCTUATION.sub(r"\\\g<0>", _STILL_ACTIVE.sub("\u2060", str(text)))


def show_error(error: object) -> None:
    st.error(plain(sentence(error)), icon=":material/error:")
