"""Lets the visitor allocate, against the paper's adversaries or on the current stream."""

from functools import partial

import streamlit as st

from fairviz.allocators.registry import find
from fairviz.analysis.comparison import Score, score
from fairviz.base.exact import Bounds
from fairviz.charts.games import game_tree_figure
from fairviz.fairness.measures import MEASURES
from fairviz.player.games.duel import DuelGame
from fairviz.player.games.opening import OPENING, OpeningGame
from fairviz.player.games.position import Position, Result, question
from fairviz.runs.run import Run, replay_so_far
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.search.adversaries.tree import game_tree
from fairviz.server.light import work_on
from fairviz.streams.stream import Stream, size_of
from fairviz.ui import controls
from fairviz.ui.compare.current import show_scoreboard
from fairviz.ui.compare.entries import compared
from fairviz.ui.play import board
from fairviz.ui.text import plain
from fairviz.ui.widgets import image_format_choice, show_chart
from fairviz.ui.workspace import workspace

_OPPONENTS = {
    "theorem-3.1": "Envy trap (Theorem 3.1)",
    "theorem-3.2": "Maximin trap (Theorem 3.2)",
    "proposition-5.1": "In plain sight (Proposition 5.1)",
    "current": "The current stream",
}
_MOVES = "duel.moves"


def show() -> None:
    if workspace().scene.duel.opponent == OPENING:
        _opening()
        return
    with board.settings_row():
        opponent = _opponent_choice()
        agents = controls.number("Agents", "duel.agents") if opponent in ADVERSARIES else 0
        board.show_goal(f"You allocate: {_OPPONENTS[opponent]}", _goal(opponent, agents))
    if opponent == "current":
        _current_stream()
    else:
        board.play(_MOVES, DuelGame(opponent, agents))


def _opponent_choice(**look: str) -> str:
    """Draws the menu of opponents. Another opponent lays the page out anew."""
    before = workspace().scene.duel.opponent
    if controls.choice("Opponent", "duel.opponent", _OPPONENTS, width=280, **look) != before:
        st.rerun()
    return before


def _opening() -> None:
    """Draws the opening game. Its settings come after it, so that a stranger meets the game."""
    board.play(_MOVES, OpeningGame())
    with st.container(key="game-more"):
        with st.container(
            horizontal=True, horizontal_alignment="center", vertical_alignment="center"
        ):
            st.caption("Opponent", width="content")
            _opponent_choice(label_visibility="collapsed")
            shows_tree = controls.toggle("Show the whole game tree", "duel.tree")
        if shows_tree:
            _game_tree()


def _game_tree() -> None:
    st.caption(
        "Each box is a good with its value to Ada and to Bo. Every branch ends at 1/2 or less, in "
        "one of the proof's cases. Your line is marked."
    )
    show_chart(
        game_tree_figure(game_tree(ADVERSARIES[OPENING], 2), workspace().scene.duel.moves),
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
    task, sees = DuelGame(opponent, agents).goal
    return f"**{task}** {sees}"


def _measured(stream: Stream, choices: tuple[int, ...]) -> Run:
    """Replays the moves, and finds the maximin shares, which are most of the work."""
    run = replay_so_far(stream, choices)
    run.worst("mms")
    return run


def _result(run: Run, others: list[Score]) -> Result:
    mms, worst = MEASURES["mms"], run.worst("mms")
    best = max(others, key=lambda each: mms.worse_end(each.worst["mms"]))
    headline = "Everyone had a full maximin share at every step."
    if worst.agent:
        did = "may have done" if isinstance(worst.ratio, Bounds) else "did"
        headline = f"{worst.agent} {did} worst, at good {worst.t}."
    return Result(
        headline,
        f"No algorithm did better on this stream than {find(best.algorithm).title}.",
        ("Best algorithm", best.worst["mms"]),
    )


def _current_stream() -> None:
    work = workspace()
    agents, goods = work.stream.agents, work.stream.goods
    choices = board.recipients_in(_MOVES, len(agents), len(goods))
    is_over = len(choices) == len(goods)
    seen = Stream(agents, goods[: len(choices) + 1])
    run = work_on(seen, "Replaying the game", partial(_measured, seen, choices), in_server=True)
    if not is_over:
        position = Position(run, "mms", {"pending": True}, prompt=question(run, "mms"))
        board.show_position(position, _MOVES)
        return
    yours, others = score(run), [entry.score for entry in compared(work.scene.moment, work.packed)]
    board.show_position(Position(run, "mms", is_over=True, result=_result(run, others)), _MOVES)
    with st.container(key="game-more"):
        show_scoreboard([yours, *others], "worst")
