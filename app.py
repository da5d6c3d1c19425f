"""`streamlit run` imports this file for `app`, which then runs it as the script of each page."""

import streamlit as st

if __name__ == "__main__":
    from fairviz.ui.router import route

    route()
else:
    from fairviz.ui.routes import routes, tune_garbage_collection

    tune_garbage_collection()
    app = st.App(__file__, routes=routes())
