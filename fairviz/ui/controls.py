"""Draws Streamlit's widgets, each tied to a field of the scene.

None uses a callback: a session that has just replaced a lost one knows of none, and would drop the
first click.
"""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeVar

import streamlit as st

from fairviz.allocators.registry import algorithms, find, grouped, on_offer
from fairviz.base.errors import located, quoted
from fairviz.importing.values.cells import number_in
from fairviz.scene.parameters import type_of
from fairviz.ui.streamlit_adapter import show_menu_headings
from fairviz.ui.workspace import SceneError, workspace

Value = TypeVar("Value")


def following(key: str, value: Value, draw: Callable[[Value], Value]) -> Value:
    """Draws a widget that follows `value`, and returns what the visitor has made of it."""
    shown = workspace().widget_values
    if key in shown and shown[key] != value:
        st.session_state[key] = list(value) if isinstance(value, tuple) else value
    shown[key] = value
    answer = shown[key] = draw(value)
    return answer


def bound(path: str, draw: Callable[[Any], Value], unset: Value | None = None) -> Value:
    """Draws a widget that shows and sets the scene's field at `path`, or `unset` if it is None."""
    work = workspace()
    value = work.scene.get(path)
    shown: Any = unset if value is None else value
    answer: Value = following(path, shown, draw)
    if answer != shown:
        work.change({path: answer})
    return answer


def _known(path: str, value: Any, options: Sequence[Any]) -> Any:
    if value not in options:
        raise SceneError(f"this link's {path} is {quoted(value)}, which this dashboard lacks")
    return value


def button(label: str, key: str, changes: Mapping[str, Any], **more: Any) -> None:
    if st.button(label, key=key, **more):
        workspace().change(changes)
        st.rerun()


def row() -> Any:
    return st.container(horizontal=True, vertical_alignment="bottom")


def number(label: str, path: str, unset: int | None = None, **more: Any) -> Any:
    limits = type_of(path)
    kind = float if isinstance(more.get("step"), float) else int

    def draw(value: Any) -> Any:
        least, most = kind(limits.ge), kind(limits.le)
        return st.number_input(label, least, most, value, key=path, **{"width": 130, **more})

    return bound(path, draw, unset)


def text(label: str, path: str, unset: str | None = None, **more: Any) -> str:
    most = type_of(path).max_length
    return bound(
        path, lambda value: st.text_input(label, value, most, key=path, **more) or "", unset
    ).strip()


def high_value(path: str) -> Fraction:
    typed = text("High value", path, width=110, help="Such as 5, 3/2 or 1.25. The low value is 1.")
    with located("the high value"):
        return number_in(typed, "point")


def toggle(label: str, path: str, **more: Any) -> bool:
    return bound(path, lambda value: st.toggle(label, value, key=path, **more))


def choice(label: str, path: str, titles: Mapping[Any, str], **more: Any) -> Any:
    """Draws a drop-down menu. With a placeholder, it can also be left empty."""
    options = list(titles)

    def draw(value: Any) -> Any:
        is_empty = value is None and "placeholder" in more
        index = None if is_empty else options.index(_known(path, value, options))
        settings = {"width": 200, "filter_mode": None, **more}
        return st.selectbox(label, options, index, titles.__getitem__, key=path, **settings)

    return bound(path, draw)


def algorithm_choice(path: str, names: Sequence[str]) -> str:
    return algorithm_menu("Algorithm", path, {name: find(name).title for name in names})


def algorithm_menu(label: str, path: str, titles: Mapping[str, str], **more: Any) -> str:
    """Draws a `choice` whose algorithms stand under the headings of their groups."""
    options = on_offer(titles, workspace().scene.get(path))
    titles = {name: titles[name] for name in options}
    groups = grouped(name for name in options if name in algorithms())
    show_menu_headings(label, {title: options.index(names[0]) for title, names in groups.items()})
    return str(choice(label, path, titles, **more))


def switch(label: str, path: str, titles: Mapping[str, str], **more: Any) -> str:
    """Draws a row of buttons, of which exactly one is on."""
    return str(bound(path, lambda value: segments(label, path, titles, value, **more)))


def segments(label: str, key: str, titles: Mapping[Any, str], value: Value, **more: Any) -> Value:
    chosen = st.segmented_control(
        label,
        list(titles),
        default=_known(key, value, list(titles)),
        required=True,
        format_func=titles.__getitem__,
        key=key,
        **more,
    )
    return value if chosen is None else chosen


def pills(
    label: str, path: str, titles: Mapping[Value, str], unset: Sequence[Value] = (), **more: Any
) -> tuple[Value, ...]:
    """Draws a row of buttons, of which any number can be on."""

    def draw(value: Sequence[Value]) -> tuple[Value, ...]:
        chosen = st.pills(
            label,
            list(titles),
            default=[_known(path, each, list(titles)) for each in value],
            selection_mode="multi",
            format_func=titles.__getitem__,
            key=path,
            wrap=True,
            **more,
        )
        return tuple(each for each in titles if each in chosen)

    return bound(path, draw, tuple(unset))
