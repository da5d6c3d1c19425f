"""Play: the exact value of the game, and an opponent that attains it."""

from dataclasses import dataclass
from fractions import Fraction
from functools import partial

import streamlit as st

from fairviz.analysis.adversaries.perfect import Solver
from fairviz.analysis.adversaries.positions import (
    Budget,
    Pattern,
    Progress,
    Rules,
    exact_worst,
    rules_for,
)
from fairviz.analysis.adversaries.survey import Survey, survey
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted
from fairviz.charts.games import by_foresight_figure, by_length_figure
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import replay_so_far
from fairviz.ui.play import board
from fairviz.ui.widgets import image_format_choice, long_task, row, show_chart, switch, whole_number

_VIEWS = {"chart": "Chart it", "allocate": "Allocate against it", "attack": "Attack it"}


@dataclass(frozen=True)
class Game:
    measure: str
    agents: int
    high: int
    goods: int
    foresight: int

    def rules(self) -> Rules:
        return rules_for(self.measure, self.agents, self.high, self.goods)


@dataclass(frozen=True)
class Position:
    """Both sides' moves, what perfect play would still make of them, and the value at the start."""

    patterns: tuple[Pattern, ...]
    choices: tuple[int, ...]
    outlook: Fraction
    value: Fraction


def show() -> None:
    with row():
        agents = whole_number("Agents", "perfect-agents", 2, 4, 2)
        high = whole_number("High value", "perfect-high", 2, 1000, 5, help="The low value is 1.")
        goods = whole_number("Goods", "perfect-goods", 1, 20, 8)
        foresight = whole_number(
            "Foresight",
            "perfect-foresight",
            0,
            4,
            1,
            help="How many goods ahead the allocator sees. The chart covers 0 up to this.",
        )
        game = Game(board.measure_choice("perfect-measure", "ef1"), agents, high, goods, foresight)
        view = switch("Perfect play", "perfect-view", _VIEWS)
    if view == "chart":
        _chart(game)
    else:
        _play(game, view)


def _chart(game: Game) -> None:
    label = MEASURES[game.measure].label
    with st.container(horizontal=True, vertical_alignment="center"):
        is_asked = st.button("Solve", type="primary", icon=":material/calculate:")
        st.markdown(
            f"Finds the best {label} ratio that any deterministic allocator can keep at every "
            "step, against an adversary "
            f"that also plays perfectly. The work is capped at {DASHBOARD.search_moves:,} moves."
        )
    if is_asked:
        found = long_task(
            "Solving; the bar shows how much of the cap is used",
            lambda progress: survey(
                game.measure,
                game.agents,
                game.high,
                game.goods,
                game.foresight,
                DASHBOARD.search_moves,
                progress,
            ),
        )
        st.session_state["perfect-found"] = {game: found}
    result: Survey | None = st.session_state.get("perfect-found", {}).get(game)
    if result is None:
        return
    solved = min(map(len, result.perfect.values()))
    if solved < game.goods:
        st.warning(
            f"The cap was reached: only lengths up to {solved} are solved for every foresight. "
            "`fairviz solve` goes further."
        )
    if solved:
        values = "; ".join(
            f"**{each[solved - 1]}** with foresight {ahead}"
            for ahead, each in result.perfect.items()
        )
        st.info(
            f"Over {counted(solved, 'good')}, perfect play keeps {label} at {values}. These are "
            "finite computations for these numbers, not theorems about longer streams."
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


def _answer(
    game: Game, side: str, before: Position | None, move: int | Pattern | None, progress: Progress
) -> Position:
    """Make the visitor's move, then the machine's until it is the visitor's turn again."""
    solver = Solver(game.rules(), game.foresight, Budget(DASHBOARD.search_moves, progress))
    patterns, choices = (list(before.patterns), list(before.choices)) if before else ([], [])
    if isinstance(move, tuple):
        patterns.append(move)
    elif move is not None:
        choices.append(move)
    while len(choices) < game.goods:
        needs_good = len(patterns) < min(game.goods, len(choices) + game.foresight + 1)
        if needs_good == (side == "attack"):
            break
        if needs_good:
            patterns.append(solver.worst_pattern(patterns, choices))
        else:
            choices.append(solver.best_recipient(patterns, choices))
    outlook = solver.outlook(patterns, choices)
    return Position(tuple(patterns), tuple(choices), outlook, before.value if before else outlook)


def _play(game: Game, side: str) -> None:
    moves = board.moves_of("perfect", (game, side))
    # The positions along the current line, keyed by the moves that led to them, so Undo is free.
    known: dict[object, Position] = st.session_state.get("perfect-positions", {})
    keys = [(game, side, *moves[:count]) for count in range(len(moves) + 1)]
    line = st.session_state["perfect-positions"] = {key: known[key] for key in keys if key in known}
    position = None
    with st.container():
        for key, move in zip(keys, [None, *moves], strict=True):
            position = line.get(key) or long_task(
                "Working out the perfect reply", partial(_answer, game, side, position, move)
            )
            if position is None:
                with st.container(horizontal=True):
                    st.button("Try again", icon=":material/replay:")
                    board.undo_buttons("perfect", moves)
                return
            line[key] = position
    assert position is not None

    run = replay_so_far(game.rules().stream(position.patterns), position.choices)
    is_over = len(position.choices) == game.goods
    with st.container(horizontal=True, vertical_alignment="center"):
        buttons = board.give_buttons if side == "allocate" else board.good_buttons
        buttons("perfect", run.stream.names, moves, is_over)
        board.undo_buttons("perfect", moves)
        board.standing(run, game.measure, is_over)
    result = min(exact_worst(run, game.measure), position.outlook)
    verdict = (
        "You have matched it so far."
        if result == position.value
        else f"After your moves, perfect play leads to **{result}**."
    )
    if is_over:
        verdict = (
            "You played perfectly."
            if result == position.value
            else f"Your game ended at **{result}**."
        )
    st.markdown(
        f"With perfect play on both sides, this game of {counted(game.goods, 'good')} ends at "
        f"**{position.value}**. {verdict if moves else ''}"
    )
    options = (
        {"pending": True, "preview": game.foresight} if side == "allocate" else {"showsAll": True}
    )
    board.show_board("perfect", run, game.measure, is_over, **options)
