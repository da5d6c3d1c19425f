"""Holds all use of Streamlit's internals."""
