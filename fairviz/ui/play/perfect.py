"""Shows the exact value of the game, and plays an opponent that attains it."""

from fractions import Fraction
from functools import partial

import streamlit as st

from fairviz.base.errors import LimitError
from fairviz.base.wording import counted
from fairviz.charts.games import by_foresight_figure, by_length_figure
from fairviz.fairness.measures import MEASURES
from fairviz.importing.values.cells import number_in
from fairviz.lessons.slide_charts import Chart, figure_chart
from fairviz.player.games.position import Position, Result
from fairviz.runs.run import replay_so_far
from fairviz.search.adversaries.computer_player import Game, position_after
from fairviz.search.adversaries.positions import exact_worst
from fairviz.search.adversaries.survey import Survey, survey
from fairviz.ui import controls
from fairviz.ui.play import board
from fairviz.ui.play.first_look import further_button, searched
from fairviz.ui.tasks import known_result, long_task
from fairviz.ui.widgets import image_format_choice, show_chart
from fairviz.ui.workspace import workspace

# One good of foresight makes the chart's point, but leaves an attacker nothing to win.
_CHARTED_FORESIGHT = 1
_SIDES = {"chart": "Chart it", "allocate": "Allocate against it", "attack": "Attack it"}


def show() -> None:
    with board.settings_row():
        side = controls.switch("Perfect play", "perfect.side", _SIDES)
        agents = controls.number("Agents", "perfect.agents")
        goods = controls.number("Goods", "perfect.goods")
        foresight = controls.number(
            "Foresight",
            "perfect.foresight",
            _CHARTED_FORESIGHT if side == "chart" else 0,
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


def _surveyed(game: Game) -> tuple[Survey, int]:
    """Solves the game, and says up to which length that was done for every foresight."""
    result = searched(game, "Solving", partial(survey, **vars(game)), "perfect.asked")
    return result, min(map(len, result.perfect.values()))


def slide_chart(name: str) -> Chart:
    part = workspace().scene.perfect
    foresight = _CHARTED_FORESIGHT if part.foresight is None else part.foresight
    game = Game(part.measure, part.agents, number_in(part.high, "point"), part.goods, foresight)
    label, (result, solved) = MEASURES[game.measure].label, _surveyed(game)
    if not solved:
        raise LimitError("the cap on work was reached before any length was solved")
    note = f"Only lengths up to {solved} are solved for every foresight." * (solved < game.goods)
    if name == "by-foresight":
        return figure_chart(by_foresight_figure(result, label, game.agents, solved), note)
    return figure_chart(by_length_figure(result, label), note)


def _chart(game: Game) -> None:
    label, (result, solved) = MEASURES[game.measure].label, _surveyed(game)
    if solved < game.goods:
        way_on = "`fairviz solve`" if workspace().scene.perfect.asked else "**Solve further**"
        st.warning(
            f"The cap on work was reached: only lengths up to {solved} are solved for every "
            f"foresight. {way_on} allows more."
        )
        if not workspace().scene.perfect.asked:
            further_button("Solve further", "solve", "perfect.asked")
    if not solved:
        return
    values = "; ".join(
        f"**{each[solved - 1]}** with foresight {ahead}" for ahead, each in result.perfect.items()
    )
    st.markdown(f"Over {counted(solved, 'good')}, perfect play keeps {label} at {values}.")
    st.caption(
        "That is the best ratio that any rule without chance can keep at every step, against the "
        "worst stream. Foresight is how many goods it sees ahead. Each value is exact for these "
        "numbers, and a ceiling for longer streams."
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
