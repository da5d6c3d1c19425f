"""Draws Explore, which shows what the algorithm does with this stream, and why."""

import secrets
from collections.abc import Callable
from dataclasses import asdict, replace
from functools import partial

import streamlit as st

from fairviz.allocators.registry import applicable, find
from fairviz.base.heavy import heavy
from fairviz.base.wording import sentence
from fairviz.player.payload import packed_payload
from fairviz.player.showing import introduction
from fairviz.runs.run import DEFAULT_ALGORITHM, OwnChoices, run_so_far
from fairviz.scene.parts import Recipe
from fairviz.server.caches import MOST_QUICK_CELLS, explored, fingerprint, is_explored, preparing
from fairviz.streams.gallery import gallery
from fairviz.streams.generators import KINDS, recipe_label
from fairviz.ui import controls, what_if
from fairviz.ui.building.randomly import drawn
from fairviz.ui.components import show_runs
from fairviz.ui.text import plain
from fairviz.ui.workspace import workspace

_FILES = {
    "Offline player (HTML)": ("run", ".html"),
    "Run as CSV": ("run", ".csv"),
    "Run as JSON": ("run", ".json"),
    "LaTeX table": ("run", ".tex"),
    "Stream as JSON": ("stream", ".json"),
    "Stream as CSV": ("stream", ".csv"),
}


def show() -> None:
    work, is_embedded = workspace(), bool(st.context.is_embedded)
    if not is_embedded:
        _controls()
    algorithm = work.scene.algorithm
    allocator = OwnChoices if algorithm == OwnChoices.name else find(algorithm)
    if refusal := work.scene.moment.refusal:
        _offer_ways_out(refusal)
        return
    example = gallery()[name] if (name := work.example) else None
    options = {
        "tools": True,
        "exports": [[label, *file] for label, file in _FILES.items()],
        "hasDoor": work.is_opening_example and not is_embedded,
        "namesAlgorithm": is_embedded,
        "intro": introduction(allocator, work.stream, example),
    }
    if head := _head_of_a_long_run():
        work.send("rerun")
        show_runs({"run": head}, key="explore", part="", isHead=True, **options)
        return
    runs = explored(work.scene, work.packed_base)
    show_runs(runs, key="explore", part="", editable=True, **options)


def _head_of_a_long_run() -> str | None:
    """Returns a long run's first steps, to look at while the page's next run prepares the rest.

    They are those of the whole run, since no decision depends on a good beyond the preview.
    """
    work = workspace()
    scene, stream = work.scene, work.stream
    ahead = MOST_QUICK_CELLS // len(stream.agents) // 2
    steps = scene.moment.step + ahead
    if scene.changes or scene.versus or scene.choices or scene.moment.step > ahead:
        return None
    opened = (fingerprint(work.packed), scene.algorithm, scene.seed)
    is_shown = st.session_state.get("head-shown") == opened
    if is_shown or 2 * steps >= len(stream.goods) or is_explored(scene, work.packed_base):
        return None
    head = heavy(
        preparing(stream),
        lambda: packed_payload(run_so_far(stream, scene.algorithm, steps, scene.seed)),
        ("head", opened, steps),
        in_server=True,
    )
    st.session_state["head-shown"] = opened
    return head


def _controls() -> None:
    work = workspace()
    with st.container(horizontal=True, vertical_alignment="center", key="explore-controls"):
        controls.algorithm_menu(
            "Algorithm",
            "algorithm",
            work.algorithm_titles(),
            label_visibility="collapsed",
            width="stretch",
        )
        _choose_stream()
        label = "New random stream"
        if st.button(label, "new-random", help=label, icon=":material/casino:"):
            _new_random_stream()
            st.rerun()
        is_open = what_if.settings_button()
    what_if.close_unusable_rival()
    if is_open:
        what_if.show_settings()


def _offer_ways_out(refusal: str) -> None:
    work = workspace()
    algorithm = work.scene.algorithm
    kept = " Your changes are kept." if work.scene.changes else ""
    st.info(plain(sentence(refusal) + kept), icon=":material/info:")
    with st.container(horizontal=True):
        fallback = DEFAULT_ALGORITHM
        if find(algorithm).foresight(2):
            fallback = "envy-balancing" if len(work.stream.agents) == 2 else "priority-matching"
        if algorithm == "needy-first" and "pair-splitting" in applicable(work.stream):
            fallback = "pair-splitting"
        controls.button(
            f"Use {find(fallback).title}", "fallback", {"algorithm": fallback}, type="primary"
        )
        if (before := work.scene.before) and not before.moment.refusal:
            undone = {"changes": before.changes}
            controls.button("Undo the last change", "undo-change", undone, icon=":material/undo:")
        examples = gallery().values()
        own = [each for each in examples if each.algorithm == algorithm]
        for suited in (
            own or [each for each in examples if algorithm in applicable(each.stream)][:1]
        ):
            if st.button(f"Open “{suited.title}”"):
                work.change({"stream": suited.stream, "changes": ()})
                st.rerun()


def _choose_stream() -> None:
    work = workspace()
    record = work.record.partition(".")[0]
    openers: dict[str, Callable[[], None]] = {
        f"My stream: {name}": partial(work.send, "open", record=saved)
        for saved, name in work.saved.items()
    }
    openers |= {
        example.title: partial(work.open_example, name) for name, example in gallery().items()
    }
    current = work.label
    if record in work.saved:
        current = f"My stream: {work.saved[record]}"
    elif not work.example and current in openers:
        current = f"Linked: {current}"
    titles = list(openers) if current in openers else [current, *openers]
    chosen = controls.following(
        "stream",
        current,
        lambda title: st.selectbox(
            "Example",
            titles,
            titles.index(title),
            key="stream",
            label_visibility="collapsed",
            filter_mode=None,
            width="stretch",
        ),
    )
    if chosen != current:
        openers[chosen]()
        st.rerun()


def _new_random_stream() -> None:
    """Opens a random stream: like the last one if that was random too, else of the same size."""
    work = workspace()
    recipe, size = work.scene.recipe, (len(work.stream.agents), len(work.stream.goods))
    is_drawn = recipe.kind in KINDS and work.label == recipe_label(recipe.kind, recipe.seed)
    if not is_drawn or size != (recipe.agents, recipe.goods):
        recipe = Recipe(agents=size[0], goods=size[1] or Recipe.goods)
    settings = asdict(replace(recipe, seed=secrets.randbelow(10_000)))
    work.open_stream(drawn(Recipe(**settings)), recipe_label(settings["kind"], settings["seed"]))
    work.change({f"recipe.{key}": value for key, value in settings.items()}, is_place=False)
