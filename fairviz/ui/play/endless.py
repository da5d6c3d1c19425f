"""Shows what foresight buys, or the game against a proof about EF1 on an endless stream."""

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.base.wording import counted
from fairviz.lessons.endless_scene import NAMES, game_name, grounds, proof_of
from fairviz.lessons.foresight_words import MAP_TITLE, picture_name
from fairviz.proofs.verdicts import Proof
from fairviz.search.endless import ImpossibleMoves
from fairviz.ui import controls, downloads
from fairviz.ui.play import board, endless_game, foresight
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import SceneError, workspace

_RATIO_HELP = "The high value divided by the low one, α/β: such as 5, 3/2 or 1.25."
_QUESTION = (
    "**The further you see, the more you can promise after every good, whatever the values.** "
    "Click an algorithm to watch it, or an adversary to play against it."
)


def show() -> None:
    if workspace().scene.endless.playing:
        _show_game()
        return
    with board.settings_row():
        agents = controls.number("Agents", "endless.agents")
        board.show_goal(picture_name(agents), _QUESTION)
    foresight.show_picture(agents)
    if agents == 2:
        _show_map()


def _choose_point() -> None:
    for name, path in zip(NAMES, ("endless.first", "endless.second"), strict=True):
        controls.text(f"{name}'s ratio", path, width=104, help=_RATIO_HELP)
    controls.number(
        "Foresight", "endless.foresight", help="How many goods ahead the allocator sees."
    )


def _show_map() -> None:
    st.header(MAP_TITLE, anchor=False)
    place = st.container()
    row = st.container(horizontal=True, vertical_alignment="bottom", key="endless-point")
    with row:
        _choose_point()
    proof = _proof()
    with row:
        controls.button("Play these", "endless-play", {"endless.playing": True}, disabled=not proof)
    with place:
        foresight.show_map(proof)


def _show_game() -> None:
    settings = board.settings_row()
    with settings:
        if workspace().scene.endless.agents == 2:
            _choose_point()
        leaves = {"endless.playing": False}
        controls.button("All results", "endless-leave", leaves, icon=":material/arrow_back:")
    if proof := _proof():
        with settings:
            board.show_goal(game_name(proof), _goal(proof))
        _play(proof)


def _proof() -> Proof | None:
    """Returns the scene's proof, or shows the mistake and returns None, so the map still works."""
    try:
        return proof_of(workspace().scene.endless)
    except ImpossibleMoves:
        raise SceneError(board.IMPOSSIBLE_MOVES) from None
    except InputError as error:
        show_error(error)
        return None


def _goal(proof: Proof) -> str:
    if not proof.certificate:
        return ""
    if proof.verdict == "kept":
        sees = proof.certificate["sees"]
        needs = f"only {counted(sees, 'good')} of foresight" if sees else "no foresight"
        return (
            "**Try to break EF1. You cannot win:** this strategy has an answer to every stream, "
            f"and needs {needs}. {grounds(proof)} Not refereed."
        )
    ahead = counted(proof.foresight, "good") if proof.foresight else "nothing"
    return (
        f"**Try to keep EF1 after every good.** You see {ahead} ahead, and the adversary wins "
        f"whatever you do. {grounds(proof)} Not refereed."
    )


def _play(proof: Proof) -> None:
    if not proof.certificate:
        st.info(plain(f"{proof.explanation} The command fairviz prove goes further."))
        return
    if proof.verdict == "kept":
        endless_game.attack(proof)
    else:
        endless_game.allocate_against("endless.given", proof)
    with st.container(horizontal=True, vertical_alignment="center", key="game-certificate"):
        downloads.offer("certificate", {"Save the certificate": ("certificate", ".json")})
        st.markdown(f"{plain(proof.explanation)} `fairviz verify` checks the file.")
