"""Asks for a file, or for pasted cells."""

import base64

import streamlit as st

from fairviz.scene.parts import Upload
from fairviz.ui import controls
from fairviz.ui.building.importing.options import changes_to
from fairviz.ui.streamlit_adapter import file_uploader
from fairviz.ui.workspace import workspace


def ask_for_source() -> None:
    work = workspace()
    left, right = st.columns(2)
    which = "Another file" if work.scene.upload.name else "A file"
    with left:
        file = file_uploader(
            f"{which}: CSV, TSV, .xlsx, .xls, .ods, JSON, PrefLib or Pabulib", key="import-file"
        )
    if file and file.file_id != st.session_state.get("import-file-taken"):
        st.session_state["import-file-taken"] = file.file_id
        content = base64.b64encode(file.getvalue()).decode()
        work.change(changes_to(Upload(name=file.name, file=content)))
    before = work.scene.upload.pasted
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
        name = "Pasted cells" if pasted.strip() else ""
        work.change(changes_to(Upload(name=name, pasted=pasted)))
