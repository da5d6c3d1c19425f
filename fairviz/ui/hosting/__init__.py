"""The process that serves the dashboard: how it starts, and what it puts around Streamlit."""
