"""Draws Explore's Settings: the algorithm's own, a stream that breaks it, a second algorithm."""

from collections.abc import Mapping
from functools import partial
from typing import Any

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
    paper = f"The paper's is {setting.default}."
    if setting.is_switch:
        paper = f"In the paper it is {'on' if setting.default else 'off'}."
        return st.toggle(
            plain(setting.label), value, key=key, help=f"{plain(setting.help)} {paper}"
        )
    least, most = min(setting.least, value), max(setting.most, value)
    help_text = f"{plain(setting.help)} {paper}"
    return st.number_input(plain(setting.label), least, most, value, key=key, help=help_text)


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


def show() -> None:
    work = workspace()
    algorithm, usable = work.scene.algorithm, applicable(work.stream)
    with st.popover("Settings", icon=":material/tune:", key="what-if"), st.container(width=330):
        if algorithm in usable:
            st.markdown(f"**{plain(find(algorithm).title)}**")
            if _settings("changes", work.scene.moment):
                _open_counterexample(algorithm, dict(work.scene.moment.settings))
            else:
                st.caption("It has no settings.")
        titles = {"": "Nothing"} | {name: find(name).title for name in usable}
        if algorithm in (*usable, OwnChoices.name):
            if work.scene.versus not in titles:
                why = refusals(work.stream).get(work.scene.versus)
                closed = "The second algorithm does not apply here, and is closed."
                work.notices.append(f"{closed} {sentence(why)}" if why else closed)
                work.change({"versus": ""}, is_place=False)
            controls.algorithm_menu("Side by side with", "versus", titles, width="stretch")
            if rival := work.scene.versus_moment:
                _settings("versus_changes", rival)
