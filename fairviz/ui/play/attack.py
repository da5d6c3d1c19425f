"""Lets the visitor choose the goods, which an algorithm then allocates."""

from fractions import Fraction
from functools import partial

import streamlit as st

from fairviz.allocators.base import WHOLE_STREAM
from fairviz.allocators.registry import algorithms, find_for
from fairviz.base.wording import counted, listed
from fairviz.player.games.position import Position, Result
from fairviz.runs.run import run_so_far
from fairviz.search.adversaries.computer_player import hint
from fairviz.search.adversaries.goals import MOST_GOODS, Goal, attack_goal
from fairviz.search.adversaries.positions import Pattern, exact_worst, rules_for
from fairviz.ui import controls
from fairviz.ui.play import board
from fairviz.ui.tasks import long_task
from fairviz.ui.text import plain
from fairviz.ui.workspace import workspace

_MOVES = "attack.moves"


def show() -> None:
    settings = board.settings_row()
    with settings:
        algorithm = controls.algorithm_choice("attack.algorithm", algorithms())
        agents = controls.number("Agents", "attack.agents")
        measure = board.measure_choice("attack.measure")
        high = controls.high_value("attack.high")
    allocator, rules = find_for(algorithm, agents), rules_for(measure, agents, high, MOST_GOODS)
    goal, foresight = attack_goal(algorithm, measure, agents, high), allocator.foresight(agents)
    task, waiting = f"**{plain(goal.task)}** {plain(goal.note)}", allocator.summary
    if foresight >= WHOLE_STREAM:
        task += " It sees the whole stream, so you commit every good first."
        waiting = f"{allocator.title} decides once you end the stream."
    elif foresight:
        task += f" It sees {counted(foresight, 'good')} ahead, so you commit them early."
        waiting = f"{allocator.title} decides once it can see {counted(foresight + 1, 'good')}."
    with settings:
        board.show_goal(f"You attack {allocator.title}", task)

    game, patterns = workspace().scene.attack, board.goods_in(_MOVES, agents, MOST_GOODS)
    stream, is_over = rules.stream(patterns), game.ended or len(patterns) == MOST_GOODS
    decided = len(patterns) if is_over else max(0, len(patterns) - foresight)
    run = run_so_far(stream, algorithm, decided)
    buttons = board.moves_row()
    can_hint = allocator.deterministic and not is_over
    with st.container(key="game-hint"):
        hinted = _hint(algorithm, measure, high, agents, patterns) if game.hint and can_hint else []
    with buttons:
        board.good_buttons(_MOVES, run, measure, is_over, hinted, hint=False)
        asks = {"attack.hint": True, "attack.keen": None}
        controls.button("Hint", "hint", asks, icon=":material/lightbulb:", disabled=not can_hint)
        controls.button(
            "End the stream", "end", {"attack.ended": True}, disabled=is_over or not patterns
        )
        undo = {"attack.ended": False} if game.ended else None
        board.undo_buttons(_MOVES, undo, ended=False, hint=False)
        board.show_standing(run, measure)
    result = _result(goal, exact_worst(run, measure), is_over)
    options = {"intro": waiting, "showsAll": True}
    board.show_position(Position(run, measure, options, is_over, result))


def _result(goal: Goal, reached: Fraction, is_over: bool) -> Result | None:
    """Gives the result, once the stream has ended or the goal is reached."""
    if not is_over and (goal.target is None or reached > goal.target):
        return None
    return Result(goal.verdict(reached), rival=goal.record)


def _hint(
    algorithm: str, measure: str, high: Fraction, agents: int, patterns: tuple[Pattern, ...]
) -> list[int]:
    """Shows the hint, and returns who should find the next good high."""
    horizon = 3 * agents
    rules = rules_for(measure, agents, high, len(patterns) + horizon)
    look = partial(hint, algorithm, measure, high, agents, patterns, horizon)
    key = ("hint", algorithm, measure, high, agents, patterns)
    found = long_task(key, "Looking for the most damaging good", look, asked="attack.hint")
    if found is None:
        return []
    line, ratio, lengths_covered, foresight = found
    ways = "every way" if lengths_covered == horizon else "some of the ways"
    scope = f"{ways} to add up to {counted(horizon, 'good')}"
    if not line:
        st.info(f"No later ratio fell below 1. We tried {scope}.", icon=":material/lightbulb:")
        return []
    keen = [agent for agent, is_high in enumerate(line[len(patterns)]) if is_high]
    more = counted(len(line) - len(patterns), "more good")
    ending = ", if you then end the stream" if foresight else ""
    st.info(
        f"Send a good that is **high for {listed([rules.agents[i].name for i in keen])}**. You can "
        f"then reach {ratio} with {more} in all{ending}. We tried {scope}.",
        icon=":material/lightbulb:",
    )
    return keen
