"""Build, from a file or from pasted cells."""

import base64
from dataclasses import fields, replace
from pathlib import PurePath
from typing import Any

import streamlit as st

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.base.exact import value_text
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted
from fairviz.formats.read.loading import load_table
from fairviz.formats.read.options import ImportOptions
from fairviz.formats.read.selection import select
from fairviz.formats.read.table import Table
from fairviz.formats.read.text import CODE_PAGES
from fairviz.formats.read.values import ValueReader
from fairviz.formats.read.workbook import sheet_names
from fairviz.runs.scene_parts import Upload
from fairviz.ui import controls
from fairviz.ui.building.adopt import offer
from fairviz.ui.text import plain, show_error
from fairviz.ui.uploads import file_uploader
from fairviz.ui.workspace import workspace

_FIRST_AGENTS = 5
_MOST_WORDS = 12
_MOST_COLUMNS_TO_LIST = 2000
_AUTOMATIC = "Work it out"

# For each option: its label, and the wording of each answer.
_QUESTIONS: dict[str, tuple[str, dict[Any, str]]] = {
    "blank": ("Blank or unlisted cells are worth", {"0": "0", "low": "The low value"}),
    "negative": ("Negative numbers", {"zero": "Make them 0", "shift": "Shift all values up"}),
    "repeats": (
        "Repeated names or pairs",
        {"rename": "Rename repeated names", "first": "Keep the first", "last": "Keep the last"},
    ),
    "decimal": ("Decimal mark", {"point": "Point: 1.5", "comma": "Comma: 1,5"}),
    "layout": ("Layout", {"wide": "A matrix", "long": "Rows of agent, good, value"}),
    "header": ("The first row holds", {True: "Names", False: "Values"}),
    "encoding": (
        "Text encoding",
        {
            name: name
            for name in ("utf-8", "utf-16", *CODE_PAGES, "mac_roman", "cp850", "cp932", "gb18030")
        },
    ),
}


def _take(**source: str) -> None:
    fresh = Upload(**source)  # type: ignore[arg-type]
    workspace().change({f"upload.{each.name}": getattr(fresh, each.name) for each in fields(fresh)})


def _choose_source() -> None:
    left, right = st.columns(2)
    with left:
        file = file_uploader("A file: CSV, TSV, xlsx, JSON or PrefLib .cat", key="import-file")
    if file and file.file_id != st.session_state.get("import-file-taken"):
        st.session_state["import-file-taken"] = file.file_id
        _take(name=file.name, file=base64.b64encode(file.getvalue()).decode())
    before = workspace().scene.upload.pasted
    pasted = controls.following(
        "upload.pasted",
        before,
        lambda text: right.text_area(
            "Or cells copied from a spreadsheet",
            text,
            placeholder="agent, bread, milk, tea\nAda, 5, 1, 5\nBo, 1, 1, 5",
            height=100,
            key="upload.pasted",
        ),
    )
    if pasted != before:
        _take(name="Pasted cells" if pasted.strip() else "", pasted=pasted)


def show() -> None:
    _choose_source()
    upload = workspace().scene.upload
    if not upload.name:
        st.caption(
            "The simplest table has the goods' names on top and one row for each agent. You will "
            "see a preview first."
        )
        return

    result, side = st.columns([2.2, 1], gap="medium")
    result.header(plain(upload.name), anchor=False)
    asked = None
    try:
        with side:
            table, reader = _read(base64.b64decode(upload.file) or upload.pasted.encode())
        stream = reader.stream()
    except InputError as error:
        with result:
            show_error(error)
            if isinstance(error, ChoiceError) and error.option in _QUESTIONS:
                asked = error.option
                _ask(asked)
    else:
        with result:
            notes = [note.text for note in (*table.notes, *reader.notes)]
            offer(stream, PurePath(upload.name).stem[:60], notes, is_saved=True)
    answered, more = side.container(), side.expander("More about this file")
    for option in _QUESTIONS:
        if option != asked:
            with more if getattr(upload, option) is None else answered:
                _ask(option)


def _ask(option: str) -> None:
    label, answers = _QUESTIONS[option]
    before = getattr(workspace().scene.upload, option)
    path = f"upload.{option}"
    if controls.choice(label, path, answers, placeholder="Not chosen", width="stretch") != before:
        st.rerun()


def _read(data: bytes) -> tuple[Table, ValueReader]:
    """Each control appears once enough of the file is understood to offer it."""
    orientations = {None: _AUTOMATIC, False: "Rows", True: "Columns"}
    transpose = controls.bound(
        "upload.transpose",
        lambda chosen: st.radio(
            "Agents are in",
            list(orientations),
            list(orientations).index(chosen),
            orientations.__getitem__,
            horizontal=True,
            key="upload.transpose",
        ),
    )
    answers = {option: getattr(workspace().scene.upload, option) for option in _QUESTIONS}
    options = ImportOptions(transpose=transpose, **answers)
    DASHBOARD.check_file(len(data))
    if len(sheets := sheet_names(data, DASHBOARD)) > 1:
        titles = {name: name for name in sheets}
        sheet = controls.choice("Sheet", "upload.sheet", titles, placeholder=_AUTOMATIC)
        options = replace(options, sheet=sheet)
    table = load_table(data, options, DASHBOARD)

    agents, goods = len(table.agents), len(table.goods)
    fits = agents <= DASHBOARD.agents and agents * goods <= DASHBOARD.cells
    pick = controls.text(
        f"Agents to keep, of {agents:,}",
        "upload.pick",
        f"1-{agents if fits else min(agents, _FIRST_AGENTS)}",
        help=f"Such as 3-6 or 1,4,9. A run can have {counted(DASHBOARD.agents, 'agent')}.",
    )
    columns = list(dict.fromkeys([*table.label_columns, *table.goods]))[:_MOST_COLUMNS_TO_LIST]
    drop = controls.bound(
        "upload.drop",
        lambda dropped: tuple(
            st.multiselect(
                "Columns that are not goods",
                columns,
                [name for name in dropped if name in columns],
                placeholder="None",
                key="upload.drop",
            )
        ),
    )
    with st.container(horizontal=True):
        high, low = (
            controls.text(
                f"{end.capitalize()} value",
                f"upload.{end}",
                placeholder="From the file",
                help=f'What "{word}" is worth, and every agent\'s {end} value.',
            )
            for end, word in (("high", "yes"), ("low", "no"))
        )
    shuffle = controls.number(
        "Shuffle the arrival order with seed",
        "upload.shuffle",
        placeholder="File order",
        width="stretch",
    )
    options = replace(
        options, pick=pick or None, drop=drop, high=high or None, low=low or None, shuffle=shuffle
    )
    if set(drop) & set(table.label_columns):
        table = load_table(data, options, DASHBOARD)

    selection = select(table, options, DASHBOARD)
    reader = ValueReader(table, selection, options)
    if words := _ask_word_values(reader):
        reader = ValueReader(table, selection, replace(options, words=words))
    return table, reader


def _ask_word_value(reader: ValueReader, word: str, value: str) -> str:
    usual, key = reader.vocabulary.value(word, reader.vocabulary.given), f"word-{word}"
    return controls.following(
        key,
        value,
        lambda text: st.text_input(
            plain(f"{quoted(word, 16)} is worth"),
            text,
            max_chars=70,
            placeholder="?" if usual is None else value_text(usual),
            width=130,
            key=key,
        ),
    )


def _ask_word_values(reader: ValueReader) -> dict[str, str]:
    before = dict(pair.rpartition("=")[::2] for pair in workspace().scene.upload.words)
    words = list(dict.fromkeys(map(str.casefold, reader.words)))[:_MOST_WORDS]
    with st.container(horizontal=True):
        typed = {word: _ask_word_value(reader, word, before.get(word, "")) for word in words}
    values = {word: value for word, value in typed.items() if value.strip()}
    if values != before:
        workspace().change({"upload.words": tuple(map("=".join, values.items()))})
    return values
