"""Build, from a file or from pasted cells."""

from dataclasses import dataclass, field, replace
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
from fairviz.ui.build.adopt import offer
from fairviz.ui.text import plain, show_error
from fairviz.ui.widgets import kept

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


@dataclass
class Source:
    """What was last uploaded or pasted, with the answers given on it. It outlives the widgets."""

    name: str
    data: bytes
    number: int
    answers: dict[str, Any] = field(default_factory=dict)

    def key(self, option: str) -> str:
        return f"import-{self.number}-{option}"


def _take(name: str, data: bytes) -> None:
    earlier = st.session_state.get("import-source")
    st.session_state["import-source"] = Source(name, data, earlier.number + 1 if earlier else 0)


def _take_upload() -> None:
    if upload := st.session_state["import-file"]:
        _take(upload.name, upload.getvalue())


def _take_paste() -> None:
    if (text := st.session_state["import-paste"]).strip():
        _take("Pasted cells", text.encode(errors="replace"))


def show() -> None:
    upload, paste = st.columns(2)
    upload.file_uploader(
        "A file: CSV, TSV, xlsx, JSON or PrefLib .cat", key="import-file", on_change=_take_upload
    )
    paste.text_area(
        "Or cells copied from a spreadsheet",
        placeholder="agent, bread, milk, tea\nAda, 5, 1, 5\nBo, 1, 1, 5",
        height=100,
        on_change=_take_paste,
        **kept("import-paste"),
    )
    source: Source | None = st.session_state.get("import-source")
    if source is None:
        st.caption(
            "The simplest table has the goods' names on top and one row for each agent. You will "
            "see a preview first."
        )
        return

    result, controls = st.columns([2.2, 1], gap="medium")
    result.header(plain(source.name), anchor=False)
    asked = None
    try:
        with controls:
            table, reader = _read(source)
        stream = reader.stream()
    except InputError as error:
        with result:
            show_error(error)
            if isinstance(error, ChoiceError) and error.option in _QUESTIONS:
                asked = error.option
                _ask(source, asked)
    else:
        with result:
            offer(
                stream,
                source.name[:60],
                assumed=[note.text for note in (*table.notes, *reader.notes)],
            )
    answered, more = controls.container(), controls.expander("More about this file")
    for option in _QUESTIONS:
        if option != asked:
            with more if source.answers.get(option) is None else answered:
                _ask(source, option)


def _ask(source: Source, option: str) -> None:
    label, answers = _QUESTIONS[option]
    key, choices = source.key(option), list(answers)
    current = source.answers.get(option)
    st.selectbox(
        label,
        choices,
        None if current is None else choices.index(current),
        format_func=answers.__getitem__,
        placeholder="Not chosen",
        key=key,
        on_change=lambda: source.answers.update({option: st.session_state[key]}),
        filter_mode=None,
    )


def _read(source: Source) -> tuple[Table, ValueReader]:
    """Each control appears once enough of the file is understood to offer it."""
    orientations = {None: _AUTOMATIC, False: "Rows", True: "Columns"}
    transpose = st.radio(
        "Agents are in",
        list(orientations),
        format_func=orientations.__getitem__,
        horizontal=True,
        **kept(source.key("transpose")),
    )
    options = ImportOptions(transpose=transpose, **source.answers)
    DASHBOARD.check_file(len(source.data))
    if len(sheets := sheet_names(source.data, DASHBOARD)) > 1:
        sheet = st.selectbox(
            "Sheet", sheets, None, placeholder=_AUTOMATIC, **kept(source.key("sheet"))
        )
        options = replace(options, sheet=sheet)
    table = load_table(source.data, options, DASHBOARD)

    # Choices about rows and columns start over when these change their meaning.
    shape = f"{options.sheet}-{table.is_transposed}-{len(table.agents)}-{len(table.goods)}"
    agents, goods = len(table.agents), len(table.goods)
    fits = agents <= DASHBOARD.agents and agents * goods <= DASHBOARD.cells
    pick = st.text_input(
        f"Agents to keep, of {agents:,}",
        f"1-{agents if fits else min(agents, _FIRST_AGENTS)}",
        max_chars=500,
        help=f"Such as 3-6 or 1,4,9. A run can have {counted(DASHBOARD.agents, 'agent')}.",
        **kept(source.key(f"pick-{shape}")),
    )
    columns = list(dict.fromkeys([*table.label_columns, *table.goods]))[:_MOST_COLUMNS_TO_LIST]
    drop = st.multiselect(
        "Columns that are not goods",
        columns,
        placeholder="None",
        **kept(source.key(f"drop-{shape}")),
    )
    with st.container(horizontal=True):
        high, low = (
            st.text_input(
                f"{end} value",
                max_chars=70,
                placeholder="From the file",
                help=f'What "{word}" is worth, and every agent\'s {end.lower()} value.',
                **kept(source.key(end)),
            ).strip()
            for end, word in (("High", "yes"), ("Low", "no"))
        )
    shuffle = st.number_input(
        "Shuffle the arrival order with seed",
        0,
        10**9,
        None,
        placeholder="File order",
        **kept(source.key("shuffle")),
    )
    options = replace(
        options,
        pick=pick.strip() or None,
        drop=drop,
        high=high or None,
        low=low or None,
        shuffle=shuffle,
    )
    if set(drop) & set(table.label_columns):
        table = load_table(source.data, options, DASHBOARD)

    selection = select(table, options, DASHBOARD)
    reader = ValueReader(table, selection, options)
    if words := _ask_word_values(source, reader):
        reader = ValueReader(table, selection, replace(options, words=words))
    return table, reader


def _ask_word_values(source: Source, reader: ValueReader) -> dict[str, str]:
    values = {}
    with st.container(horizontal=True):
        for word in list(dict.fromkeys(map(str.casefold, reader.words)))[:_MOST_WORDS]:
            usual = reader.vocabulary.value(word, reader.vocabulary.given)
            values[word] = st.text_input(
                plain(f"{quoted(word, 16)} is worth"),
                max_chars=70,
                placeholder="?" if usual is None else value_text(usual),
                width=130,
                **kept(source.key(f"word-{word}")),
            ).strip()
    return {word: value for word, value in values.items() if value}
