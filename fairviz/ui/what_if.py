"""Draws Explore's Settings: the algorithm's own, a stream that breaks it, a second algorithm."""

from collections.abc import Mapping
from functools import partial
from typing import Any, Literal

import streamlit as st

from fairviz.allocators.registry import applicable, find, refusals
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import sentence
from fairviz.runs.moment import Moment
from fairviz.runs.run import OwnChoices
from fairviz.scene.changes import Control, settings_of, with_goods_of
from fairviz.search.counterexamples import counterexample
from fairviz.ui import controls
from fairviz.ui.tasks import long_task
from fairviz.ui.text import plain
from fairviz.ui.workspace import workspace


def _widget(setting: Control, key: str, value: Any) -> Any:
    default = f"The default is {setting.default}."
    if setting.is_switch:
        default = f"By default it is {'on' if setting.default else 'off'}."
        return st.toggle(
            plain(setting.label), value, key=key, help=f"{plain(setting.help)} {default}"
        )
    least, most = min(setting.least, value), max(setting.most, value)
    help_text = f"{plain(setting.help)} {default}"
    return st.number_input(
        plain(setting.label), least, most, value, key=key, help=help_text, width=210
    )


def _settings(path: str, moment: Moment) -> bool:
    """Draws the algorithm's settings, and returns whether it has any."""
    work = workspace()
    offered = settings_of(moment.algorithm, len(moment.stream.agents), dict(moment.settings))
    for setting in offered:
        key = f"{path}-{moment.algorithm}-{setting.name}"
        value = controls.following(key, setting.value, partial(_widget, setting, key))
        if value == setting.value:
            continue
        # Several changes in a row to one setting are one change to undo.
        start, changes = f"set-{setting.name}-", work.scene.get(path)
        kept = changes[:-1] if changes and changes[-1].startswith(start) else changes
        earlier = [each for each in kept if each.startswith(start)]
        if value != setting.default or earlier:
            kept = (*kept, f"{start}{int(value)}")
        work.change({path: kept}, is_place=False)
    return bool(offered)


def _open_counterexample(algorithm: str, settings: Mapping[str, int]) -> None:
    work, agents = workspace(), workspace().stream.agents
    key = ("counterexample", algorithm, agents, tuple(settings.items()))
    if st.button("Find a stream that breaks it", "break-it", icon=":material/search:"):
        found = long_task(
            key,
            "Looking",
            partial(counterexample, algorithm, agents, settings, moves=DASHBOARD.search_moves),
        )
        if found is None:
            return
        st.session_state["counterexample"] = {key: found.summary}
        if found.stream:
            changes = with_goods_of(found.stream, work.scene.changes)
            work.change({"changes": changes, "step": found.t, "panel": ""})
            st.rerun()
    if summary := st.session_state.get("counterexample", {}).get(key):
        st.info(plain(summary))


def settings_button() -> bool:
    """Draws the button that unfolds the settings, and returns whether they are unfolded."""
    is_open = bool(st.session_state.get("settings-open"))
    kind: Literal["primary", "secondary"] = "primary" if is_open else "secondary"
    if st.button("Settings", "settings", icon=":material/tune:", type=kind):
        st.session_state["settings-open"] = not is_open
        st.rerun()
    return is_open


def _can_have_rival() -> bool:
    work = workspace()
    return work.scene.algorithm in (*applicable(work.stream), OwnChoices.name)


def close_unusable_rival() -> None:
    """Closes the second algorithm, and says why, if it cannot run on this stream."""
    work = workspace()
    if work.scene.versus and _can_have_rival() and work.scene.versus not in applicable(work.stream):
        why = refusals(work.stream).get(work.scene.versus)
        closed = "The second algorithm does not apply here, and is closed."
        work.notices.append(f"{closed} {sentence(why)}" if why else closed)
        work.change({"versus": ""}, is_place=False)


def show_settings() -> None:
    """Draws the settings in a row above the player, where they cover nothing."""
    work = workspace()
    algorithm, usable = work.scene.algorithm, applicable(work.stream)
    with st.container(horizontal=True, vertical_alignment="bottom", border=True, key="what-if"):
        if algorithm in usable:
            if _settings("changes", work.scene.moment):
                _open_counterexample(algorithm, dict(work.scene.moment.settings))
            if not find(algorithm).deterministic:
                again = "The same stream, with another seed for the algorithm."
                seed = {"seed": work.scene.seed + 1}
                controls.button("Draw again", "draw-again", seed, help=again)
        if _can_have_rival():
            titles = {"": "Nothing"} | {name: find(name).title for name in usable}
            controls.algorithm_menu("Side by side with", "versus", titles)
            if rival := work.scene.versus_moment:
                _settings("versus_changes", rival)
