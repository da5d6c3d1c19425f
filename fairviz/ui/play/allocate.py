"""Lets the visitor allocate, against the paper's adversaries or on the current stream."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from fairviz.allocators.registry import find
from fairviz.analysis.comparison import score
from fairviz.base.exact import ratio_text
from fairviz.charts.games import game_tree_figure
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import Run, replay_so_far
from fairviz.search.adversaries.paper import ADVERSARIES, Duel, whole_stream
from fairviz.search.adversaries.tree import game_tree
from fairviz.server.light import work_on
from fairviz.streams.stream import Stream, size_of, with_good_names
from fairviz.ui import controls
from fairviz.ui.compare.current import show_scoreboard
from fairviz.ui.compare.entries import compared
from fairviz.ui.play import board
from fairviz.ui.text import plain
from fairviz.ui.widgets import image_format_choice, show_chart
from fairviz.ui.workspace import SceneError, workspace

_OPPONENTS = {
    "theorem-3.1": "Envy trap (Theorem 3.1)",
    "theorem-3.2": "Maximin trap (Theorem 3.2)",
    "proposition-5.1": "In plain sight (Proposition 5.1)",
    "current": "The current stream",
}
_MOVES = "duel.moves"


def show() -> None:
    with board.settings_row():
        opponent = controls.choice("Opponent", "duel.opponent", _OPPONENTS, width=280)
        is_sized = opponent in ADVERSARIES and not ADVERSARIES[opponent].only_agents
        agents = controls.number("Agents", "duel.agents") if is_sized else 2
        board.show_goal(f"You allocate: {_OPPONENTS[opponent]}", _goal(opponent, agents))
    if opponent == "current":
        _current_stream()
        return
    choices = play_duel(_MOVES, opponent, agents)
    if opponent == "theorem-3.1":
        with st.container(key="game-more"):
            _game_tree(opponent, choices)


def _game_tree(opponent: str, choices: tuple[int, ...]) -> None:
    if controls.toggle("Show the whole game tree", "duel.tree"):
        st.caption(
            "Each box is a good with its value to Ada and to Bo. Every branch ends at 1/2 or "
            "less. Your line is marked."
        )
        show_chart(
            game_tree_figure(game_tree(ADVERSARIES[opponent], 2), choices),
            "game-tree-chart",
            "The game tree of Theorem 3.1",
        )
        image_format_choice()


def _goal(opponent: str, agents: int) -> str:
    if opponent == "current":
        work = workspace()
        return plain(
            f"{work.label}: {size_of(work.stream)}. Give each good away, then see how the "
            "algorithms did."
        )
    adversary = ADVERSARIES[opponent]
    sees = (
        "You see the whole stream."
        if adversary.is_fixed
        else "The adversary picks each good after seeing your last choice."
    )
    return (
        f"**Try to keep everyone's {MEASURES[adversary.measure].label} ratio above "
        f"{adversary.bound(agents)}.** {sees}"
    )


def play_duel(
    path: str,
    opponent: str,
    agents: int,
    good_names: Sequence[str] = (),
    *,
    names_case: bool = True,
) -> tuple[int, ...]:
    adversary = ADVERSARIES[opponent]
    choices = board.recipients_in(path, agents, adversary.most_goods(agents))
    duel = Duel(adversary, agents)
    for choice in choices:
        if duel.ending:
            raise SceneError(board.IMPOSSIBLE_MOVES)
        duel.give(choice)
    stream = duel.rules.stream(
        whole_stream(adversary, agents) if adversary.is_fixed else duel.patterns
    )
    run, is_over = (
        replay_so_far(with_good_names(stream, good_names), choices),
        duel.ending is not None,
    )
    buttons, verdict = board.turn()
    with buttons:
        board.give_buttons(path, run, adversary.measure, is_over)
        board.undo_buttons(path)
        board.standing(run, adversary.measure)
    with verdict:
        if duel.ending:
            worst = run.worst(adversary.measure)
            case = f"In the proof of {adversary.source}, you walked into *{duel.ending.case}*. "
            st.warning(
                f"**The adversary wins: {worst.agent} falls to {ratio_text(worst.ratio)} at good "
                f"{worst.t}.** "
                f"{case if names_case else ''}{duel.ending.story} "
                f"Undo and try another branch: every one reaches {adversary.bound(agents)} or less."
            )
            board.offer_replay(run, adversary.measure)
    board.show_board(run, adversary.measure, pending=True, preview=len(stream.goods))
    return choices


def _measured(stream: Stream, choices: tuple[int, ...]) -> Run:
    """Replays the moves, and finds the maximin shares, which are most of the work."""
    run = replay_so_far(stream, choices)
    run.worst("mms")
    return run


def _current_stream() -> None:
    work = workspace()
    agents, goods = work.stream.agents, work.stream.goods
    choices = board.recipients_in(_MOVES, len(agents), len(goods))
    is_over = len(choices) == len(goods)
    seen = Stream(agents, goods[: len(choices) + 1])
    run = work_on(seen, "Replaying the game", partial(_measured, seen, choices), in_server=True)
    buttons, verdict = board.turn()
    with buttons:
        board.give_buttons(_MOVES, run, "mms", is_over)
        board.undo_buttons(_MOVES)
        board.standing(run, "mms")
    board.show_board(run, "mms", pending=True)
    if not is_over:
        return
    yours, others = score(run), [entry.score for entry in compared(work.scene.moment, work.packed)]
    mms = MEASURES["mms"]
    best = max(others, key=lambda each: mms.worse_end(each.worst["mms"]))
    with verdict:
        st.info(
            plain(
                f"Your lowest MMS ratio was {mms.text(yours.worst['mms'])}. No algorithm did "
                f"better than {find(best.algorithm).title}, with {mms.text(best.worst['mms'])}."
            )
        )
        board.offer_replay(run, "mms")
    with st.container(key="game-more"):
        show_scoreboard([yours, *others], "worst")
