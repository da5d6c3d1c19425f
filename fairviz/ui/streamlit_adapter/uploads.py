"""Asks for a file, and explains itself where the browser will not let one be sent.

Streamlit refuses an upload that lacks its cookie, and a frame in another site gets no cookie.
"""

from typing import Any

import streamlit as st
from streamlit.typing import UploadedFile

from fairviz.ui.streamlit_adapter.components import component


def file_uploader(label: str, *, key: str, **options: Any) -> UploadedFile | None:
    """Draws an uploader. In such a frame, web/streamlit/framed_upload.ts draws a link instead."""
    with st.container(key=f"uploader-{key}", gap=None):
        file: UploadedFile | None = st.file_uploader(label, key=key, **options)
        if st.get_option("server.enableXsrfProtection"):
            component({"kind": "uploadNote", "data": None}, key=f"{key}-note")
    return file
