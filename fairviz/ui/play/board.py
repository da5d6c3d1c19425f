"""Draws what every game shows: its settings, its stage and its result.

A game's moves are a field of the scene, which each function here is given by its path.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import streamlit as st

from fairviz.fairness.measures import MEASURES
from fairviz.player.games.position import Position, standing
from fairviz.player.games.tree import Game, whole_tree
from fairviz.proofs.game import pattern
from fairviz.runs.moment import moment_of
from fairviz.runs.run import Run
from fairviz.scene.scene import DEFAULT
from fairviz.search.adversaries.positions import GAME_MEASURES, Pattern
from fairviz.search.endless import ImpossibleMoves
from fairviz.server.light import work_on
from fairviz.ui import ballots, controls
from fairviz.ui.components import choice_from
from fairviz.ui.streamlit_adapter import Container
from fairviz.ui.text import plain
from fairviz.ui.workspace import SceneError, go_to, workspace

IMPOSSIBLE_MOVES = "this link has moves that cannot be made in its game"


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


def moves_row() -> Container:
    """Makes the row of an attacker's buttons, which sticks to the bottom of a phone."""
    return st.container(horizontal=True, vertical_alignment="center", key="game-moves")


def measure_choice(path: str) -> str:
    order = sorted(GAME_MEASURES, key=lambda name: name != DEFAULT.get(path))
    help_text = " ".join(f"{MEASURES[name].label}: {MEASURES[name].help}" for name in order)
    titles = {name: MEASURES[name].label for name in order}
    return controls.switch("Measure", path, titles, help=help_text)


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
    # It stays after the game, or one click too many would land on "Start again".
    send = "Send the good" if keen else "Send it, low for all"
    controls.button(send, "send", changes, type="primary", disabled=is_over)


def undo_buttons(path: str, undo: Mapping[str, Any] | None = None, **also: Any) -> None:
    """Draws "Undo" and "Start again".

    `undo` is for a last move that is not in the list; `also` is as for `good_buttons`.
    """
    moves = workspace().scene.get(path)
    others = {f"{path.partition('.')[0]}.{name}": value for name, value in also.items()}
    back = undo or {path: moves[:-1], **others}
    controls.button("Undo", "undo", back, icon=":material/undo:", disabled=not moves)
    controls.button("Start again", "restart", {path: (), **others}, disabled=not moves)


def show_standing(run: Run, measure: str) -> None:
    """Shows the lowest ratio so far, at the end of the row of buttons."""
    with st.container(key="game-standing", width="content"):
        st.markdown(standing(run, measure), width="content")


def show_position(position: Position, path: str = "", game: Game | None = None) -> None:
    """Draws the stage and the result. With `path`, a click on a pile adds a move there.

    If `game` is small, the browser gets all its positions, and need not wait for the next.
    """
    work, run, measure = workspace(), position.run, position.measure
    if path and not position.is_over:
        ballots.offer_recipients(path, run, measure)
    pack = partial(position.data, work.scene.get(path) if path else ())
    tree = whole_tree(game) if game else None
    data = {
        "path": path,
        "positions": tree or [work_on(run.stream, "Drawing the game", pack, in_server=True)],
        "hasLink": not (work.scene.page == "learn" and work.scene.learn.file),
        "leadsToLessons": work.scene.page == "play",
    }
    match choice_from("game", key="player-game", data=data):
        case "explore":
            work.open(moment_of(run, position.player_options()["step"]), "Your game", measure)
            go_to("explore")
        case "lessons":
            work.change({"learn.view": "lessons", "learn.lesson": "", "learn.file": ""})
            go_to("learn")


def play(path: str, game: Game) -> None:
    """Draws a game in which the visitor gives the goods away, after the moves at `path`."""
    try:
        position = game.position(workspace().scene.get(path))
    except ImpossibleMoves:
        raise SceneError(IMPOSSIBLE_MOVES) from None
    show_position(position, path, game)
