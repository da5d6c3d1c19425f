"""Draws the games against a proof: allocating against its adversary, or attacking its strategy."""

from collections.abc import Sequence

import streamlit as st

from fairviz.base.exact import value_text
from fairviz.base.wording import counted
from fairviz.lessons.endless_scene import grounds
from fairviz.proofs.certificates import longest_line
from fairviz.proofs.verdicts import UNREFEREED, Proof
from fairviz.search.endless import MOST_SENT, ImpossibleMoves, Shortfall, allocated, attacked
from fairviz.ui import controls
from fairviz.ui.play import board
from fairviz.ui.text import plain
from fairviz.ui.workspace import SceneError, workspace

_SENT = "endless.sent"


def _defeat(fall: Shortfall, longest: int) -> str:
    gap, own, other, rest = map(
        value_text, (fall.gap, fall.own, fall.other, fall.other - fall.best)
    )
    return (
        f"**EF1 breaks at good {fall.t}: {fall.behind} is {gap} behind.** {fall.behind} holds "
        f"{own} and values {fall.ahead}'s goods at {other}, or {rest} without the best one. Undo "
        f"and try another way: every line ends so, within {counted(longest, 'good')}."
    )


def _show_grounds(proof: Proof) -> None:
    with st.container(key="game-more"):
        st.caption(plain(f"{grounds(proof)} {UNREFEREED}"))


def allocate_against(path: str, proof: Proof, good_names: Sequence[str] = ()) -> None:
    """Draws the whole game against a lost proof. Goods past `good_names` are numbered."""
    if proof.verdict != "lost" or not proof.certificate:
        raise ValueError(f"a proof that is {proof.verdict} has no adversary")
    try:
        run, fall = allocated(proof, workspace().scene.get(path), good_names)
    except ImpossibleMoves:
        raise SceneError(board.IMPOSSIBLE_MOVES) from None
    buttons, verdict = board.turn()
    with buttons:
        board.give_buttons(path, run, "ef1", is_over=bool(fall))
        board.undo_buttons(path)
        board.standing(run, "ef1")
    if fall:
        with verdict:
            st.warning(_defeat(fall, longest_line(proof.certificate)))
            board.offer_replay(run, "ef1")
    board.show_board(run, "ef1", pending=True, preview=proof.foresight)
    _show_grounds(proof)


def attack(proof: Proof) -> None:
    goods, has_ended = board.goods_in(_SENT, 2, MOST_SENT), workspace().scene.endless.ended
    run, is_over = attacked(proof, goods, has_ended), has_ended or len(goods) == MOST_SENT
    buttons, verdict = board.turn()
    with buttons:
        board.good_buttons(_SENT, run, "ef1", is_over)
        ends = {"endless.ended": True}
        controls.button("End the stream", "end", ends, disabled=is_over or not goods)
        board.undo_buttons(_SENT, {"endless.ended": False} if has_ended else None, ended=False)
        board.standing(run, "ef1")
    if is_over:
        with verdict:
            st.info(
                f"**EF1 held at every step of your {counted(len(goods), 'good')}.** No other "
                "stream would break it, however long."
            )
            board.offer_replay(run, "ef1")
    sees = proof.certificate["sees"] if proof.certificate else 0
    intro = f"The strategy decides once it can see {counted(sees + 1, 'good')}."
    board.show_board(run, "ef1", intro=intro, showsAll=True)
    _show_grounds(proof)
