"""Draws the dashboard's pages. No other package imports Streamlit."""
