"""Draws the games against a proof: allocating against its adversary, or attacking its strategy."""

from collections.abc import Sequence
from fractions import Fraction

import streamlit as st

from fairviz.base.wording import counted
from fairviz.lessons.endless_scene import grounds_and_caveat
from fairviz.player.games.endless import EndlessGame
from fairviz.player.games.position import Position, Result
from fairviz.proofs.verdicts import Proof
from fairviz.search.endless import MOST_SENT, attacked
from fairviz.ui import controls
from fairviz.ui.play import board
from fairviz.ui.text import plain
from fairviz.ui.workspace import workspace

_SENT = "endless.sent"


def _show_grounds(proof: Proof) -> None:
    with st.container(key="game-more"):
        st.caption(plain(grounds_and_caveat(proof)))


def allocate_against(path: str, proof: Proof, good_names: Sequence[str] = ()) -> None:
    """Draws the whole game against a lost proof. Goods past `good_names` are numbered."""
    if proof.verdict != "lost" or not proof.certificate:
        raise ValueError(f"a proof that is {proof.verdict} has no adversary")
    board.play(path, EndlessGame(proof, tuple(good_names)))
    _show_grounds(proof)


def attack(proof: Proof) -> None:
    goods = board.goods_in(_SENT, len(proof.high), MOST_SENT)
    has_ended = workspace().scene.endless.ended
    run, is_over = attacked(proof, goods, has_ended), has_ended or len(goods) == MOST_SENT
    with board.moves_row():
        board.good_buttons(_SENT, run, "ef1", is_over)
        ends = {"endless.ended": True}
        controls.button("End the stream", "end", ends, disabled=is_over or not goods)
        board.undo_buttons(_SENT, {"endless.ended": False} if has_ended else None, ended=False)
        board.show_standing(run, "ef1")
    held = Result(
        f"EF1 held at every step of your {counted(len(goods), 'good')}.",
        "No other stream would break it, however long.",
        ("Lowest possible", Fraction(1)),
    )
    sees = proof.certificate["sees"] if proof.certificate else 0
    intro = f"The strategy decides once it can see {counted(sees + 1, 'good')}."
    options = {"intro": intro, "showsAll": True}
    board.show_position(Position(run, "ef1", options, is_over, held if is_over else None))
    _show_grounds(proof)
