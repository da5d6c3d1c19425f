"""Plotly figures of runs and comparisons. Nothing here imports Streamlit."""
