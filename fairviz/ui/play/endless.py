"""Asks whether EF1 can be kept for ever, with the map of verdicts or the game at one point."""

import streamlit as st

from fairviz.base.errors import InputError
from fairviz.base.wording import counted
from fairviz.lessons.endless_scene import NAMES, game_name, grounds, map_name, proof_of
from fairviz.proofs.verdicts import Proof
from fairviz.search.endless import ImpossibleMoves
from fairviz.ui import controls, downloads
from fairviz.ui.play import board, endless_game, endless_map
from fairviz.ui.text import plain, show_error
from fairviz.ui.workspace import SceneError, workspace

_RATIO_HELP = "The high value divided by the low one, α/β: such as 5, 3/2 or 1.25."
_QUESTION = (
    "**Can two agents stay fair after every good of an endless stream?** Fair is EF1: no envy once "
    "one good is set aside. Pick a point to play it."
)


def show() -> None:
    settings, is_playing = board.settings_row(), workspace().scene.endless.playing
    with settings:
        for name, path in zip(NAMES, ("endless.first", "endless.second"), strict=True):
            controls.text(f"{name}'s ratio", path, width=104, help=_RATIO_HELP)
        foresight = controls.number(
            "Foresight", "endless.foresight", help="How many goods ahead the allocator sees."
        )
    proof = _proof()
    with settings:
        if is_playing:
            leaves = {"endless.playing": False}
            controls.button("Map", "endless-leave", leaves, icon=":material/grid_view:")
        else:
            plays = {"endless.playing": True}
            controls.button("Play these", "endless-play", plays, disabled=not proof)
            board.show_goal(map_name(foresight), _QUESTION)
    if not is_playing:
        endless_map.show_map(foresight, proof)
    elif proof:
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
