"""`streamlit run` imports this file for `app`, which then runs it as the script of each page."""

import streamlit as st

if __name__ == "__main__":
    from fairviz.ui.router import route

    route()
else:
    from fairviz.ui.hosting.application import prepare

    app = st.App(__file__, **prepare())
