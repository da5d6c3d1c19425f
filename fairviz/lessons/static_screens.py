"""Works out what a screen shows without the dashboard: a run, a chart, a table, or only a note."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from fairviz.allocators.registry import find_for, on_offer
from fairviz.analysis.comparison import all_runs, score
from fairviz.base.errors import InputError
from fairviz.importing.values.cells import number_in
from fairviz.lessons import endless_scene
from fairviz.lessons.foresight_scenes import map_data
from fairviz.lessons.foresight_words import picture_data
from fairviz.lessons.loading import glossary
from fairviz.lessons.pictures.catalogue import ON_THE_STAGE
from fairviz.lessons.screens import Screen
from fairviz.lessons.slide_charts import (
    GAME_TREE,
    OVER_TIME,
    Chart,
    chart,
    compared_chart,
    foresight_chart,
    is_chart,
)
from fairviz.lessons.uploads import lesson_at
from fairviz.player.games.duel import DuelGame
from fairviz.player.games.endless import EndlessGame
from fairviz.player.games.position import Position
from fairviz.player.payload import packed_payload
from fairviz.player.showing import Prepared, showing
from fairviz.proofs.game import pattern
from fairviz.runs.moment import Moment
from fairviz.runs.run import replay_so_far, run_so_far
from fairviz.scene.parameters import view_parameters
from fairviz.scene.scene import Scene
from fairviz.search.adversaries.goals import MOST_GOODS
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.search.adversaries.positions import rules_for
from fairviz.search.endless import ImpossibleMoves, attacked
from fairviz.streams.stream import Stream

Prepare = Callable[[Moment], Prepared]
_IMPOSSIBLE = "its scene has moves that cannot be made in its game"
_GAME = "This is a game, shown as its moves so far. Playing on needs the fairviz dashboard."


@dataclass(frozen=True)
class StaticScreen:
    runs: dict[str, Any] | None = None
    """These are the runs to show, as player/showing.py makes them."""
    options: dict[str, Any] = field(default_factory=dict)
    """These are the options of web/player/player.ts."""
    view: dict[str, str] = field(default_factory=dict)
    table: list[list[str]] = field(default_factory=list)
    """This has the headings, then the rows."""
    note: str = ""
    chart: Chart | None = None
    needs_python: bool = False
    """This says that the dashboard would show more."""


def _needing_python(what: str) -> StaticScreen:
    note = f"This screen is {what}, which needs the fairviz dashboard."
    return StaticScreen(note=note, needs_python=True)


def player_options(screen: Screen, is_revealed: bool) -> dict[str, Any]:
    """Returns the player's options for a screen with a `stream`.

    A question holds the player back.
    """
    entry = screen.entry
    limits = {"step": entry.step, "last": entry.step, "pending": entry.pending}
    if is_revealed:
        after = entry.step + (entry.pending and bool(screen.question))
        limits = {"step": after if entry.reveal_step < 0 else entry.reveal_step}
    picture = ON_THE_STAGE.get(entry.picture, "picture")
    panels = (is_revealed and entry.reveal_panels) or entry.panels
    hides, respond = entry.hide, "" if is_revealed or entry.respond == "number" else entry.respond
    if respond in ("block", "split") or entry.activity == "split":
        # The share would give away the answer to a question about it.
        panels, hides = ["hands-on"], [*hides, "steps", *([] if is_revealed else ["share"])]
    if "unrefereed" in screen.text:
        hides = [*hides, "caveat"]
    if respond == "envy":
        panels = [*panels, "answer-envy"]
    if respond == "cells":  # The screen's own stream is one of the right answers.
        panels, hides = ["answer-cells"], [*hides, "steps"]
    if entry.activity == "split" and screen.moment:
        limits = {"step": len(screen.moment.stream.goods)}
    return {
        "panels": [picture if panel == "picture" else panel for panel in panels],
        "respond": respond,
        "measure": entry.measure,
        "focus": screen.focus,
        "compact": True,
        "hidesNotes": True,
        "hides": hides,
        "pointers": [asdict(each) for each in screen.pointers],
        "picture": screen.picture,
        "isQuiz": entry.activity == "by-hand",
        **limits,
    }


def _board(position: Position) -> StaticScreen:
    result = position.result
    note = f"{result.headline} {result.story}" if result else _GAME
    runs = {"run": packed_payload(position.run)}
    return StaticScreen(runs, position.player_options(), note=note, needs_python=not result)


def _duel(opponent: str, agents: int, moves: tuple[int, ...]) -> StaticScreen:
    try:
        return _board(DuelGame(opponent, agents).position(moves))
    except ImpossibleMoves:
        raise InputError(_IMPOSSIBLE) from None


def _attack(scene: Scene) -> StaticScreen:
    game = scene.attack
    if len(game.moves) > MOST_GOODS or any(len(word) != game.agents for word in game.moves):
        raise InputError(_IMPOSSIBLE)
    rules = rules_for(game.measure, game.agents, number_in(game.high, "point"), MOST_GOODS)
    stream = rules.stream([*map(pattern, game.moves)])
    waiting = 0 if game.ended else find_for(game.algorithm, game.agents).foresight(game.agents)
    run = run_so_far(stream, game.algorithm, max(0, len(game.moves) - waiting))
    return _board(Position(run, game.measure, {"showsAll": True}))


def _endless(scene: Scene) -> StaticScreen:
    point = scene.endless
    if point.agents > 2:
        return _needing_python("a game against a search's result")
    proof = endless_scene.proof_of(point)
    if proof.verdict == "lost":
        shown = _board(EndlessGame(proof).position(point.given))
    elif proof.verdict == "kept":
        run = attacked(proof, [*map(pattern, point.sent)], point.ended)
        shown = _board(Position(run, "ef1", {"showsAll": True}))
    else:
        return StaticScreen(note=proof.explanation)
    claims = f"{proof.explanation} {endless_scene.grounds_and_caveat(proof)}"
    return replace(shown, note=f"{claims} {shown.note}")


def _game(scene: Scene) -> StaticScreen:
    view, duel = scene.play.view, scene.duel
    if view == "endless":
        return _endless(scene)
    if view == "attack":
        return _attack(scene)
    if view != "allocate":
        return _needing_python("a search" if view == "worst" else "a search for perfect play")
    if duel.opponent in ADVERSARIES:
        agents = 2 if ADVERSARIES[duel.opponent].only_agents else duel.agents
        return _duel(duel.opponent, agents, duel.moves)
    agents_in, goods = scene.changed_stream.agents, scene.changed_stream.goods
    if len(duel.moves) > len(goods) or any(move >= len(agents_in) for move in duel.moves):
        raise InputError(_IMPOSSIBLE)
    run = replay_so_far(Stream(agents_in, goods[: len(duel.moves) + 1]), duel.moves)
    return _board(Position(run, "mms", {"pending": True}))


def _chart(screen: Screen, scene: Scene) -> StaticScreen:
    if scene.page == "play":
        if scene.play.view == "perfect":
            return _needing_python("a search for perfect play")
        return StaticScreen(chart=foresight_chart(scene, "".join(screen.entry.shows[:1])))
    if scene.compare.view == "many":
        return _needing_python("an experiment")
    scores = [*map(score, all_runs(scene.changed_stream, scene.seed))]
    names = on_offer((each.algorithm for each in scores), *scene.compare.lined_up or ())
    scores = [each for each in scores if each.algorithm in names]
    return StaticScreen(chart=compared_chart(scene, scores, "".join(screen.entry.shows[:1])))


def _asked_at(screen: Screen, scene: Scene) -> int:
    return max(scene.moment.step, screen.entry.until)


def asks_next(screen: Screen) -> bool:
    """Says whether a slide asks who gets the good after the step that it runs to."""
    scene = screen.scene
    if scene is None or scene.page != "explore":
        return False
    return screen.entry.answer == f"recipient {_asked_at(screen, scene) + 1}"


def _explored(screen: Screen, scene: Scene, is_revealed: bool, prepare: Prepare) -> StaticScreen:
    view, step = replace(scene.watch, present=False), scene.moment.step
    options: dict[str, Any] = {"step": step, "measure": view.measure, "focus": view.focus}
    if asks_next(screen):
        asked_at = _asked_at(screen, scene)
        view = replace(view, step=None, quiz="", guesses=())
        options |= {"step": asked_at + 1} if is_revealed else {"last": asked_at, "pending": True}
    return StaticScreen(showing(scene, prepare), options, view_parameters(view))


def quoted_screen(screen: Screen) -> Screen | None:
    """Returns the lesson screen that this screen's scene links to, if that lesson is here."""
    if screen.scene is None or screen.scene.page != "learn" or not screen.scene.learn.lesson:
        return None
    try:
        lesson = lesson_at(screen.scene.learn)
        place = screen.scene.learn
        inner = lesson.screens[lesson.index_of(place.screen)].variant(place.variant)
    except InputError:
        return None
    return None if inner.scene and inner.scene.page == "learn" else inner  # It may quote itself.


def _of_scene(screen: Screen, scene: Scene, is_revealed: bool, prepare: Prepare) -> StaticScreen:
    if any(name.startswith((GAME_TREE, OVER_TIME)) for name in screen.entry.shows):
        return _needing_python("a chart")
    if is_chart(scene):
        return _chart(screen, scene)
    if scene.page == "explore":
        return _explored(screen, scene, is_revealed, prepare)
    if scene.page == "play":
        return replace(_game(scene), view=view_parameters(replace(scene.board, present=False)))
    if scene.page == "build":
        return _needing_python("the editor of streams")
    if inner := quoted_screen(screen):
        if inner.entry.activity in ADVERSARIES and scene.learn.moves:
            return _duel(inner.entry.activity, inner.entry.agents, scene.learn.moves)
        shown = static_screen(inner, is_revealed or not inner.question, prepare)
        is_as_seen = not inner.question or bool(scene.learn.guess) == is_revealed
        view = view_parameters(replace(scene.board, present=False))
        return replace(shown, view=view) if is_as_seen and view else shown
    if not scene.learn.lesson and scene.learn.view == "glossary":
        return StaticScreen(table=[["Term", "Meaning"], *map(list, glossary().items())])
    return _needing_python("a part of Learn")


def static_screen(screen: Screen, is_revealed: bool, prepare: Prepare) -> StaticScreen:
    if screen.scene:
        return _of_scene(screen, screen.scene, is_revealed, prepare)
    activity, options = screen.entry.activity, player_options(screen, is_revealed)
    if activity == "foresight":
        return StaticScreen(chart=chart("foresight", picture_data(screen.entry.agents)))
    if activity == "results":
        return StaticScreen()
    if activity == "map":
        return StaticScreen(chart=chart("valueMap", map_data()))
    shown = StaticScreen()
    if activity not in ("", "split", "by-hand"):
        is_game = activity in (*ADVERSARIES, "for-ever")
        shown = _needing_python("a game" if is_game else "an activity")
    if screen.moment is None or activity not in ("", "split", "by-hand") or not options["panels"]:
        return shown
    return replace(shown, runs={"run": prepare(screen.moment).payload}, options=options)
