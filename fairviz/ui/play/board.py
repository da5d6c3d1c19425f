"""Draws what every game shows: the buttons to make a move, the standing, and the player.

A game's moves are a field of the scene, which each function here is given by its path.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import streamlit as st

from fairviz.base.exact import ratio_text
from fairviz.charts.style import short_names
from fairviz.fairness.measures import MEASURES
from fairviz.player.payload import packed_payload
from fairviz.proofs.game import pattern
from fairviz.runs.moment import moment_of
from fairviz.runs.run import Run
from fairviz.scene.scene import DEFAULT
from fairviz.search.adversaries.positions import GAME_MEASURES, Pattern
from fairviz.server.light import work_on
from fairviz.ui import ballots, controls
from fairviz.ui.components import show_player
from fairviz.ui.streamlit_adapter import Container
from fairviz.ui.text import plain
from fairviz.ui.widgets import open_in_explore
from fairviz.ui.workspace import SceneError, workspace

IMPOSSIBLE_MOVES = "this link has moves that cannot be made in its game"
_MOST_BUTTONS_IN_FULL = 6


def recipients_in(path: str, agents: int, most: int) -> tuple[int, ...]:
    moves: tuple[int, ...] = workspace().scene.get(path)
    if len(moves) > most or any(agent >= agents for agent in moves):
        raise SceneError(IMPOSSIBLE_MOVES)
    return moves


def goods_in(path: str, agents: int, most: int) -> tuple[Pattern, ...]:
    words: tuple[str, ...] = workspace().scene.get(path)
    if len(words) > most or any(len(word) != agents for word in words):
        raise SceneError(IMPOSSIBLE_MOVES)
    return tuple(map(pattern, words))


def settings_row() -> Container:
    return st.container(horizontal=True, vertical_alignment="bottom", key="game-settings")


def show_goal(name: str, goal: str = "") -> None:
    """Ends the row of settings. The name shows in their place while presenting."""
    with st.container(key="game-goal"):
        st.container(key="game-name").markdown(f"**{plain(name)}**")
        if goal:
            st.markdown(goal)


def turn() -> tuple[Container, Container]:
    """Makes the rows for the buttons and the verdict, which stick to the bottom of a phone."""
    both = st.container(key="game-turn")
    return (
        both.container(horizontal=True, vertical_alignment="center", key="game-moves"),
        both.container(horizontal=True, vertical_alignment="center", key="game-verdict"),
    )


def measure_choice(path: str) -> str:
    order = sorted(GAME_MEASURES, key=lambda name: name != DEFAULT.get(path))
    help_text = " ".join(f"{MEASURES[name].label}: {MEASURES[name].help}" for name in order)
    titles = {name: MEASURES[name].label for name in order}
    return controls.switch("Measure", path, titles, help=help_text)


def _move_button(label: str, key: str, changes: Mapping[str, Any], is_over: bool) -> None:
    """Draws a move. It stays after the game, or one click too many would land on "Start again"."""
    controls.button(plain(label), key, changes, type="primary", disabled=is_over)


def give_buttons(path: str, run: Run, measure: str, is_over: bool) -> None:
    moves, names = workspace().scene.get(path), run.stream.names
    if not is_over:
        ballots.offer_recipients(path, run, measure)
    is_crowded = len(names) > _MOST_BUTTONS_IN_FULL
    if is_crowded:
        st.markdown("Give to", width="content")
    for agent, name in enumerate(short_names(names, 12 if is_crowded else 16)):
        label = name if is_crowded else f"Give to {name}"
        _move_button(label, f"{path}-{agent}", {path: (*moves, agent)}, is_over)


def good_buttons(
    path: str, run: Run, measure: str, is_over: bool, hinted: Sequence[int] = (), **also: Any
) -> None:
    """Draws the controls that send the next good. `also` sets other fields of the game then."""
    game, label, names = path.partition(".")[0], "The next good is high for", run.stream.names
    if not is_over:
        ballots.offer_goods(path, run, measure)
    st.markdown(label, width="content")
    keen = controls.pills(
        label, f"{game}.keen", dict(enumerate(names)), hinted, label_visibility="collapsed"
    )
    word = "".join("H" if agent in keen else "L" for agent in range(len(names)))
    changes = {path: (*workspace().scene.get(path), word), f"{game}.keen": keen}
    changes |= {f"{game}.{name}": value for name, value in also.items()}
    _move_button("Send the good" if keen else "Send it, low for all", "send", changes, is_over)


def undo_buttons(path: str, undo: Mapping[str, Any] | None = None, **also: Any) -> None:
    """Draws "Undo" and "Start again".

    `undo` is for a last move that is not in the list; `also` is as for `good_buttons`.
    """
    moves = workspace().scene.get(path)
    others = {f"{path.partition('.')[0]}.{name}": value for name, value in also.items()}
    back = undo or {path: moves[:-1], **others}
    controls.button("Undo", "undo", back, icon=":material/undo:", disabled=not moves)
    controls.button("Start again", "restart", {path: (), **others}, disabled=not moves)


def standing(run: Run, measure: str) -> None:
    """Shows the lowest ratio so far, at the end of the row of buttons."""
    label, ratio = MEASURES[measure].label, ratio_text(run.worst(measure).ratio)
    with st.container(key="game-standing", width="content"):
        st.markdown(f"Lowest {label} ratio so far: **{ratio}**", width="content")


def offer_replay(run: Run, measure: str) -> None:
    """Draws the button that opens a finished game in Explore, at its worst step."""
    moment = moment_of(run, run.worst(measure).t or len(run.stream.goods))
    open_in_explore(moment, "Your game", "game-in-explore", measure=measure)


def player_options(measure: str, with_state: bool) -> dict[str, Any]:
    beside_stream = "state" if with_state else "bundles"
    panels = ["stream", beside_stream, "ratios", "share" if measure == "mms" else "envy"]
    return {"panels": panels, "measure": measure, "compact": True}


def show_board(run: Run, measure: str, **options: Any) -> None:
    options = player_options(measure, bool(run.allocator.pseudocode)) | options
    payload = work_on(run.stream, "Drawing the game", partial(packed_payload, run), in_server=True)
    show_player(payload, key="board", step=len(run.recipients), **options)
