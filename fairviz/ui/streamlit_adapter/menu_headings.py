"""Draws headings inside a selectbox's open menu. It has no groups, so CSS draws them."""

from collections.abc import Mapping

import streamlit as st

_HEADING = (
    "position: absolute; bottom: 100%; left: 0.8rem; font-size: 0.75rem; line-height: 1.4rem;"
    "font-weight: 600; opacity: 0.7; white-space: nowrap; pointer-events: none;"
)


def show_menu_headings(label: str, headings: Mapping[str, int]) -> None:
    """Puts each heading above the option at its index, in the selectbox that has this label."""
    menu = f'[role="listbox"][aria-label="{label}"]'
    rules = [
        f"{menu} {{ max-height: inherit; }}",
        f'{menu} [role="option"] {{ height: 2rem; min-height: 0; }}',
    ]
    for heading, index in headings.items():
        first = f'{menu} [role="option"][data-key="{index}"]'
        rules += [
            f"{first} {{ position: relative; overflow: visible; margin-top: 1.8rem;"
            " scroll-margin-top: 1.8rem; }",
            f'{first}::before {{ content: "{heading}"; {_HEADING} }}',
        ]
    st.html(f"<style>{' '.join(rules)}</style>")
