"""What every game shows: the moves so far, the buttons to make one, and the player."""

from collections.abc import Hashable, Sequence
from typing import Any

import streamlit as st

from fairviz.analysis.adversaries.positions import GAME_MEASURES, Pattern
from fairviz.base.exact import ratio_text
from fairviz.fairness.measures import MEASURES
from fairviz.formats.links import moment_of
from fairviz.player.payload import packed_payload
from fairviz.runs.run import Run
from fairviz.ui.components import show_moment, show_player
from fairviz.ui.text import plain
from fairviz.ui.widgets import open_in_explore, switch


def moves_of(game: str, settings: Hashable) -> list[Any]:
    """The visitor's moves in this game. Other settings start a new one."""
    if st.session_state.get(f"{game}-settings") != settings:
        st.session_state[f"{game}-settings"] = settings
        st.session_state[f"{game}-moves"] = []
    moves: list[Any] = st.session_state[f"{game}-moves"]
    return moves


def measure_choice(key: str, first: str = "mms") -> str:
    order = sorted(GAME_MEASURES, key=lambda name: name != first)
    help_text = " ".join(f"{MEASURES[name].label}: {MEASURES[name].help}" for name in order)
    return switch("Measure", key, {name: MEASURES[name].label for name in order}, help=help_text)


def _move(moves: list[Any], count: int, move: Any) -> None:
    # A second click can arrive before the page shows the first; it was meant for the old position.
    if len(moves) == count:
        moves.append(move)


def move_button(label: str, key: str, moves: list[Any], move: Any, **more: Any) -> None:
    st.button(plain(label), key=key, on_click=_move, args=(moves, len(moves), move), **more)


def give_buttons(game: str, names: Sequence[str], moves: list[int], is_over: bool) -> None:
    """They stay when the game is over, or one click too many would land on "Start again"."""
    for agent, name in enumerate(names):
        move_button(
            f"Give to {name}",
            f"{game}-give-{agent}",
            moves,
            agent,
            type="primary",
            disabled=is_over,
        )


def good_buttons(game: str, names: Sequence[str], moves: list[Any], is_over: bool) -> None:
    key = f"{game}-keen-{len(names)}"
    st.markdown("The next good is high for", width="content")
    keen = st.pills(
        "The next good is high for",
        range(len(names)),
        selection_mode="multi",
        format_func=names.__getitem__,
        key=key,
        label_visibility="collapsed",
    )
    count = len(moves)

    def send() -> None:
        _move(moves, count, tuple(agent in st.session_state[key] for agent in range(len(names))))

    st.button(
        "Send the good" if keen else "Send it, low for all",
        key=f"{game}-send",
        on_click=send,
        type="primary",
        disabled=is_over,
    )


def preselect(game: str, pattern: Pattern) -> None:
    st.session_state[f"{game}-keen-{len(pattern)}"] = [
        agent for agent, high in enumerate(pattern) if high
    ]


def undo_buttons(game: str, moves: list[Any]) -> None:
    def undo() -> None:
        del moves[-1:]

    st.button(
        "Undo",
        key=f"{game}-undo",
        icon=":material/undo:",
        disabled=not moves,
        on_click=undo,
    )
    st.button("Start again", key=f"{game}-restart", disabled=not moves, on_click=moves.clear)


def standing(run: Run, measure: str, is_over: bool) -> None:
    """The end of the row of buttons."""
    worst = run.worst(measure)
    if is_over:
        moment = moment_of(run, worst.t or len(run.stream.goods))
        open_in_explore(moment, "Your game", "game-in-explore")
    st.space("stretch")
    label = MEASURES[measure].label
    st.markdown(f"Lowest {label} ratio so far: **{ratio_text(worst.ratio)}**", width="content")


def player_options(measure: str, with_state: bool) -> dict[str, Any]:
    beside_stream = "state" if with_state else "bundles"
    panels = ["stream", beside_stream, "ratios", "share" if measure == "mms" else "envy"]
    return {"panels": panels, "memory": {"Fairness": measure}, "compact": True}


def show_board(game: str, run: Run, measure: str, is_over: bool, **options: Any) -> None:
    steps = len(run.recipients)
    options = player_options(measure, bool(run.allocator.pseudocode)) | options
    if is_over:
        show_moment(moment_of(run, steps), key=game, **options)
    else:
        show_player(packed_payload(run), key=game, step=steps, **options)
