"""A Streamlit page with one word, whose files are compressed and kept as the dashboard's are."""

import streamlit as st

if __name__ == "__main__":
    st.write("Empty")
else:
    from starlette.middleware import Middleware

    from fairviz.ui.streamlit_adapter.static_files import StaticFiles

    app = st.App(__file__, middleware=[Middleware(StaticFiles, base="/")])
