"""Play: you choose the goods, and an algorithm answers."""

from fractions import Fraction

import streamlit as st

from fairviz.allocators.registry import algorithms, find_for
from fairviz.analysis.adversaries.positions import Budget, Pattern, exact_worst, rules_for
from fairviz.analysis.adversaries.survey import steady_guarantee
from fairviz.analysis.adversaries.worst import search
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted, listed
from fairviz.fairness.measures import MEASURES
from fairviz.runs.run import run_so_far
from fairviz.ui.play import board
from fairviz.ui.widgets import algorithm_choice, long_task, row, whole_number

_MOST_GOODS = 60
_END = None


def show() -> None:
    with row():
        algorithm = algorithm_choice("attack-algorithm", algorithms())
        agents = whole_number("Agents", "attack-agents", 2, 6, 2)
        high = whole_number("High value", "attack-high", 2, 1000, 5, help="The low value is 1.")
        measure = board.measure_choice("attack-measure")
        goal = st.empty()
    allocator, rules = find_for(algorithm, agents), rules_for(measure, agents, high, _MOST_GOODS)
    floor, foresight = steady_guarantee(algorithm, rules, measure), allocator.foresight(agents)
    target = f"down to its guarantee of {floor}" if floor else "as low as you can"
    ahead = f" It sees {counted(foresight, 'good')} ahead, so you commit them early." * bool(
        foresight
    )
    goal.markdown(f"**Push someone's {MEASURES[measure].label} ratio {target}.**{ahead}")

    moves = board.moves_of("attack", (algorithm, agents, high, measure))
    patterns = [move for move in moves if move is not _END]
    stream, is_over = rules.stream(patterns), _END in moves or len(patterns) == _MOST_GOODS
    run = run_so_far(
        stream, algorithm, len(patterns) if is_over else max(0, len(patterns) - foresight)
    )
    controls = st.container(horizontal=True, vertical_alignment="center")
    with st.container():
        if st.session_state.get("attack-hint") and not is_over:
            _hint(algorithm, measure, high, agents, patterns)
        if floor and exact_worst(run, measure) <= floor:
            st.success(
                f"**You reached the guarantee, {floor}.** No stream can push "
                f"{allocator.title} lower."
            )
        elif is_over:
            target = f" Its guarantee is {floor}, so there may be further to go." * bool(floor)
            st.info(f"**You pushed {allocator.title} to {exact_worst(run, measure)}.**{target}")
    with controls:
        board.good_buttons("attack", stream.names, moves, is_over)
        has_no_hint = is_over or not allocator.deterministic
        st.button("Hint", key="attack-hint", icon=":material/lightbulb:", disabled=has_no_hint)
        board.move_button(
            "End the stream", "attack-end", moves, _END, disabled=is_over or not patterns
        )
        board.undo_buttons("attack", moves)
        board.standing(run, measure, is_over)
    waiting = (
        f"{allocator.title} decides once it can see {counted(foresight + 1, 'good')}."
        if foresight
        else allocator.summary
    )
    board.show_board("attack", run, measure, is_over, intro=waiting, showsAll=True)


def _hint(algorithm: str, measure: str, high: int, agents: int, patterns: list[Pattern]) -> None:
    horizon = 3 * agents
    rules = rules_for(measure, agents, Fraction(high), len(patterns) + horizon)
    found = long_task(
        "Looking for the most damaging good",
        lambda progress: search(
            algorithm, rules, Budget(DASHBOARD.search_moves // 4, progress), tuple(patterns)
        ),
    )
    if found is None:
        return
    is_complete = len(found.by_length) == horizon
    ways = "every way" if is_complete else "some of the ways"
    scope = f"{ways} to add up to {counted(horizon, 'good')}"
    if not found.line:
        st.info(f"No later ratio falls below 1. We tried {scope}.", icon=":material/lightbulb:")
        return
    pattern = found.line[len(patterns)]
    board.preselect("attack", pattern)
    keen = [agent.name for agent, is_high in zip(rules.agents, pattern, strict=True) if is_high]
    more = counted(len(found.line) - len(patterns), "more good")
    ending = ", if you then end the stream" * bool(found.foresight)
    st.info(
        f"Send a good that is **high for {listed(keen)}**. You can then reach "
        f"{rules.ratio(found.score)} with {more} in all{ending}. We tried {scope}.",
        icon=":material/lightbulb:",
    )
