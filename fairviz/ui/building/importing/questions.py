"""Draws a control for each option of the reader that the grid's marks cannot set."""

from collections.abc import Collection
from typing import Any

import streamlit as st

from fairviz.base.errors import quoted
from fairviz.base.exact import value_text
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted
from fairviz.importing.doubts import all_answers
from fairviz.importing.files.loading import Source
from fairviz.importing.files.text import CODE_PAGES
from fairviz.importing.interpreting import Reading
from fairviz.importing.layout.roles import Plan
from fairviz.ui import controls
from fairviz.ui.building.importing.options import typed_words
from fairviz.ui.building.importing.roles import is_by_number
from fairviz.ui.text import plain
from fairviz.ui.workspace import workspace

_MOST_WORDS = 12
_MOST_GOODS_TO_LIST = 2000
_AUTOMATIC = "Work it out"
_ENCODINGS = ("utf-8", "utf-16", *CODE_PAGES, "mac_roman", "cp850", "cp932", "gb18030")

# For each option: its label, and the wording of each answer.
QUESTIONS: dict[str, tuple[str, dict[Any, str]]] = {
    "values": (
        "The values are",
        {"numbers": "Numbers", "ranks": "Ranks", "words": "Words", "ticks": "Ticks"},
    ),
    "transpose": ("Agents and goods", {False: "As they are", True: "Swapped"}),
    "blank": ("Blank or unlisted cells are worth", {"0": "0", "low": "The low value"}),
    "negative": ("Negative numbers", {"zero": "Make them 0", "shift": "Shift all values up"}),
    "repeats": (
        "Repeated names or pairs",
        {"rename": "Rename repeated names", "first": "Keep the first", "last": "Keep the last"},
    ),
    "decimal": ("Decimal mark", {"point": "Point: 1.5", "comma": "Comma: 1,5"}),
    "layout": (
        "Layout",
        {"wide": "A matrix", "long": "Rows of agent, good, value", "lists": "Lists of goods"},
    ),
    "header": ("The first row holds", {True: "Names", False: "Values"}),
    "encoding": ("Text encoding", {name: name for name in _ENCODINGS}),
}


def ask(option: str) -> None:
    label, answers = QUESTIONS[option]
    controls.choice(label, f"upload.{option}", answers, placeholder=_AUTOMATIC, width=230)


def _switch(label: str, option: str, titles: dict[Any, str], found: object, **more: Any) -> None:
    """Draws a switch that shows what the reader found, until the visitor says otherwise."""
    path = f"upload.{option}"
    controls.bound(path, lambda value: controls.segments(label, path, titles, value, **more), found)


def ask_about_grid(plan: Plan) -> list[str]:
    """Draws the questions about the grid, and returns the options that it asked about."""
    label, titles = QUESTIONS["values"]
    meanings = (
        "With numbers, more is better. With ranks, 1 is the best. Words lie on a scale, and a "
        "tick is a high value."
    )
    _switch(label, "values", titles, plan.values, help=meanings)
    if plan.layout == "long":
        return ["values"]
    sides = {False: "Rows", True: "Columns"}
    _switch("Agents are in", "transpose", sides, plan.grid.is_transposed)
    return ["values", "transpose"]


def ask_sheet(source: Source) -> None:
    """Asks which sheet to read. If an unreadable one hides the others' names, one is typed."""
    upload = workspace().scene.upload
    if len(source.sheets) > 1:
        titles = {name: name for name in source.sheets}
        controls.choice("Sheet", "upload.sheet", titles, placeholder=_AUTOMATIC, width=160)
    elif not source.sheets and upload.name.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods")):
        before, key = upload.sheet or "", "import-sheet-name"
        typed = controls.following(
            key, before, lambda text: st.text_input("Sheet", text, 100, key=key, width=160)
        )
        if typed != before:
            workspace().change({"upload.sheet": typed or None})


def ask_pick(reading: Reading) -> None:
    is_cut = any(note.option == "pick" for note in reading.notes)
    total = f"{len(reading.table.agents):,}" if reading.table else "agents"
    controls.text(
        "Agents to keep",
        "upload.pick",
        "",
        placeholder=f"{'A few of' if is_cut else 'All'} {total}",
        help=f"Such as 3-6 or 1,4,9. A run can have {counted(DASHBOARD.agents, 'agent')}.",
        width=140,
    )


def _ask_goods(reading: Reading) -> None:
    """Asks which goods to leave out, by name, for a file where a good is not a row or a column."""
    work = workspace()
    lines = tuple(filter(is_by_number, work.scene.upload.drop)) if reading.plan else ()
    before = tuple(each for each in work.scene.upload.drop if each not in lines)
    goods = reading.table.goods[:_MOST_GOODS_TO_LIST] if reading.table else ()
    names = list(dict.fromkeys([*goods, *before]))
    chosen = controls.following(
        "upload.drop",
        before,
        lambda dropped: tuple(
            st.multiselect(
                "Goods to leave out", names, dropped, placeholder="None", key="upload.drop"
            )
        ),
    )
    if chosen != before:
        work.change({"upload.drop": (*lines, *chosen)})


def ask_the_rest(source: Source, reading: Reading, options: Collection[str]) -> None:
    with controls.row():
        for option in options:
            ask(option)
        for end, word in (("high", "yes"), ("low", "no")):
            controls.text(
                f"{end.capitalize()} value",
                f"upload.{end}",
                placeholder="From the file",
                help=f'What "{word}" is worth, and every agent\'s {end} value.',
                width=230,
            )
        controls.number(
            "Shuffle the arrivals with seed", "upload.shuffle", placeholder="File order", width=230
        )
    if source.grid is None or (reading.plan and reading.plan.layout != "wide"):
        _ask_goods(reading)


def unknown_words(reading: Reading) -> list[str]:
    return [word.casefold() for word in all_answers(reading.doubts).get("words", {})]


def _ask_word(word: str, value: str, usual: str) -> str:
    key = f"word-{word}"
    return controls.following(
        key,
        value,
        lambda text: st.text_input(
            plain(f"{quoted(word, 16)} is worth"),
            text,
            max_chars=70,
            placeholder=usual,
            width=150,
            key=key,
        ),
    )


def ask_words(reading: Reading) -> None:
    before, unknown = typed_words(workspace().scene.upload), unknown_words(reading)
    usual = dict.fromkeys([*before, *unknown], "?")
    met = dict.fromkeys(map(str.casefold, reading.reader.words if reading.reader else ()))
    if reading.reader:
        vocabulary = reading.reader.vocabulary
        for word in [each for each in met if each not in usual][:_MOST_WORDS]:
            value = vocabulary.value(word, vocabulary.given)
            usual[word] = "?" if value is None else value_text(value)
    words = [word for word in met | usual if word in usual]
    if not words:
        return
    with controls.row():
        typed = {word: _ask_word(word, before.get(word, ""), usual[word]) for word in words}
    values = {word: value for word, value in typed.items() if value.strip()}
    if values != before:
        workspace().change({"upload.words": tuple(map("=".join, values.items()))})
