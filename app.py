"""Starts the dashboard. `streamlit run` imports it for `app`, which runs it for each page."""

import streamlit as st

if __name__ == "__main__":
    from fairviz.ui.router import route

    route()
else:
    from fairviz.ui.hosting.application import prepare

    app = st.App(__file__, **prepare())
