"""Shows the exact value of the game, and plays an opponent that attains it."""

from fractions import Fraction
from functools import partial

import streamlit as st

from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted
from fairviz.charts.games import by_foresight_figure, by_length_figure
from fairviz.fairness.measures import MEASURES
from fairviz.player.games.position import Position, Result
from fairviz.runs.run import replay_so_far
from fairviz.search.adversaries.computer_player import Game, position_after
from fairviz.search.adversaries.positions import exact_worst
from fairviz.search.adversaries.survey import survey
from fairviz.ui import controls
from fairviz.ui.play import board
from fairviz.ui.tasks import known_result, long_task
from fairviz.ui.widgets import image_format_choice, show_chart
from fairviz.ui.workspace import workspace

_SIDES = {"chart": "Chart it", "allocate": "Allocate against it", "attack": "Attack it"}


def show() -> None:
    with board.settings_row():
        side = controls.switch("Perfect play", "perfect.side", _SIDES)
        agents = controls.number("Agents", "perfect.agents")
        goods = controls.number("Goods", "perfect.goods")
        # One good of foresight makes the chart's point, but leaves an attacker nothing to win.
        foresight = controls.number(
            "Foresight",
            "perfect.foresight",
            1 if side == "chart" else 0,
            help="How many goods ahead the allocator sees. The chart covers 0 up to this.",
        )
        measure = board.measure_choice("perfect.measure")
        game = Game(measure, agents, controls.high_value("perfect.high"), goods, foresight)
        board.show_goal(
            f"Perfect play: {MEASURES[measure].label} for {counted(agents, 'agent')}, "
            f"with foresight {foresight}"
        )
    if side == "chart":
        _chart(game)
    else:
        _play(game, side)


def _chart(game: Game) -> None:
    label = MEASURES[game.measure].label
    with st.container(horizontal=True, vertical_alignment="center"):
        asks = {"perfect.asked": True}
        controls.button("Solve", "solve", asks, type="primary", icon=":material/calculate:")
        st.markdown(
            f"Finds the best {label} ratio that any deterministic allocator can keep at every "
            "step, against an adversary "
            f"that also plays perfectly. The work is capped at {DASHBOARD.search_moves:,} moves."
        )
    if not workspace().scene.perfect.asked:
        return
    result = long_task(
        game,
        "Solving; the bar shows how much of the cap is used",
        partial(survey, **vars(game), moves=DASHBOARD.search_moves),
        asked="perfect.asked",
    )
    if result is None:
        return
    solved = min(map(len, result.perfect.values()))
    if solved < game.goods:
        st.warning(
            f"The cap was reached: only lengths up to {solved} are solved for every foresight. "
            "`fairviz solve` goes further."
        )
    if not solved:
        return
    values = "; ".join(
        f"**{each[solved - 1]}** with foresight {ahead}" for ahead, each in result.perfect.items()
    )
    st.info(
        f"Over {counted(solved, 'good')}, perfect play keeps {label} at {values}. Each is exact "
        "for these numbers, and a ceiling for longer streams, where the value may be lower."
    )
    by_length, by_foresight = st.columns([3, 2])
    with by_length:
        show_chart(
            by_length_figure(result, label),
            "perfect-by-length",
            f"The best {label} ratio against the stream's length",
        )
    with by_foresight:
        show_chart(
            by_foresight_figure(result, label, game.agents, solved),
            "perfect-by-foresight",
            f"The best {label} ratio against foresight",
        )
    image_format_choice()


def verdict(side: str, value: Fraction, result: Fraction, *, has_moved: bool, is_over: bool) -> str:
    if side == "attack" and value == 1:
        return (
            "It cannot be won: the allocator keeps 1 whatever you send. Try less foresight, "
            "more goods or another high value."
        )
    if not has_moved:
        return ""
    if result == value:
        return "You played perfectly." if is_over else "You have matched it so far."
    if is_over:
        return f"Your game ended at {result}."
    return f"After your moves, perfect play leads to {result}."


def _play(game: Game, side: str) -> None:
    is_allocating = side == "allocate"
    path = "perfect.given" if is_allocating else "perfect.sent"
    moves = (board.recipients_in if is_allocating else board.goods_in)(
        path, game.agents, game.goods
    )
    before = known_result((game, side, moves[:-1])) if moves else None
    with st.container():
        position = long_task(
            (game, side, moves),
            "Working out the perfect reply",
            partial(position_after, game, side, moves, before),
        )
    if position is None:
        with st.container(horizontal=True):
            st.button("Try again", icon=":material/replay:")
            board.undo_buttons(path)
        return

    run = replay_so_far(game.rules().stream(position.patterns), position.choices)
    is_over = len(position.choices) == game.goods
    if not is_allocating:
        with board.moves_row():
            board.good_buttons(path, run, game.measure, is_over)
            board.undo_buttons(path)
            board.show_standing(run, game.measure)
    outlook = min(exact_worst(run, game.measure), position.outlook)
    said = verdict(side, position.value, outlook, has_moved=bool(moves), is_over=is_over)
    value = (
        f"With perfect play on both sides, this game of {counted(game.goods, 'good')} ends at "
        f"{position.value}."
    )
    result = Result(said, value, ("Perfect play", position.value)) if is_over else None
    options = {"pending": True, "preview": game.foresight} if is_allocating else {"showsAll": True}
    shown = Position(run, game.measure, options, is_over, result, prompt=f"{value} {said}")
    board.show_position(shown, path if is_allocating else "")
