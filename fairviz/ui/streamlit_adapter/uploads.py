"""Asking for a file, also where the browser will not let it be sent."""

from typing import Any

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from fairviz.ui.components import mount


def file_uploader(label: str, *, key: str, **options: Any) -> UploadedFile | None:
    """Draws an uploader. In another site's frame, framed_upload.ts offers a way out instead."""
    with st.container(key=f"uploader-{key}", gap=None):
        file: UploadedFile | None = st.file_uploader(label, key=key, **options)
        if st.get_option("server.enableXsrfProtection"):
            mount("uploadNote", key=f"{key}-note")
    return file
