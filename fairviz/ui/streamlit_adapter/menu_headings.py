"""Headings inside an open menu of algorithms. A selectbox has no groups, so CSS draws them."""

from collections.abc import Sequence

import streamlit as st

from fairviz.allocators.registry import algorithms, grouped

_HEADING = (
    "position: absolute; bottom: 100%; left: 0.8rem; font-size: 0.75rem; line-height: 1.4rem;"
    "font-weight: 600; opacity: 0.7; white-space: nowrap; pointer-events: none;"
)


def show_headings(label: str, options: Sequence[str]) -> None:
    """`label` is the selectbox's. Options that are no algorithm, such as "Nothing", come first."""
    menu = f'[role="listbox"][aria-label="{label}"]'
    rules = [
        f"{menu} {{ max-height: inherit; }}",
        f'{menu} [role="option"] {{ height: 2rem; min-height: 0; }}',
    ]
    for heading, names in grouped(name for name in options if name in algorithms()).items():
        first = f'{menu} [role="option"][data-key="{options.index(names[0])}"]'
        rules += [
            f"{first} {{ position: relative; overflow: visible; margin-top: 1.8rem;"
            " scroll-margin-top: 1.8rem; }",
            f'{first}::before {{ content: "{heading}"; {_HEADING} }}',
        ]
    st.html(f"<style>{' '.join(rules)}</style>")
