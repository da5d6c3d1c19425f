"""Describes a scene in a few words. The browser adds what only it knows, such as the step."""

from fairviz.allocators.registry import algorithms, find
from fairviz.base.errors import InputError
from fairviz.base.wording import counted
from fairviz.lessons.endless_scene import game_name, proof_of
from fairviz.lessons.foresight_words import picture_name
from fairviz.lessons.uploads import lesson_at
from fairviz.runs.run import OwnChoices
from fairviz.scene.scene import Scene
from fairviz.search.adversaries.paper import ADVERSARIES
from fairviz.streams.gallery import gallery
from fairviz.streams.stream import size_of

_SECTIONS = {
    "lessons": "The list of lessons",
    "practice": "Practice",
    "lecture": "My lecture",
    "glossary": "The glossary",
    "departures": "Departures from the paper",
}


def _title(algorithm: str) -> str:
    return find(algorithm).title if algorithm in algorithms() else OwnChoices.title


def _stream(scene: Scene) -> str:
    examples = (each.title for each in gallery().values() if each.stream == scene.stream)
    name = scene.name or next(examples, "")
    return f"“{name}”" if name else size_of(scene.stream)


def _endless(scene: Scene) -> str:
    if not scene.endless.playing:
        return picture_name(scene.endless.agents)
    if scene.endless.agents > 2:  # Its proof is a search, which a description must not start.
        return f"For ever: a game for {scene.endless.agents} agents"
    try:
        return game_name(proof_of(scene.endless))
    except InputError:
        return "A game that goes on for ever"


def _game(scene: Scene) -> str:
    view, duel = scene.play.view, scene.duel
    if view == "endless":
        return _endless(scene)
    if view == "attack":
        return f"You attack {_title(scene.attack.algorithm)}"
    if view == "worst":
        return f"The worst stream for {_title(scene.search.algorithm)}"
    if view == "perfect":
        return f"Perfect play for {counted(scene.perfect.agents, 'agent')}"
    if duel.opponent in ADVERSARIES:
        return f"You allocate against {ADVERSARIES[duel.opponent].source}"
    return f"You allocate {_stream(scene)}"


def _lesson(scene: Scene) -> str:
    if not scene.learn.lesson:
        return _SECTIONS[scene.learn.view]
    try:
        lesson = lesson_at(scene.learn)
        index = lesson.index_of(scene.learn.screen)
    except InputError:
        return "A lesson's screen"
    return f"{lesson.title}: {lesson.screens[index].entry.title or f'screen {index + 1}'}"


def describe(scene: Scene) -> str:
    if scene.page == "explore":
        rival = f" beside {_title(scene.versus)}" if scene.versus else ""
        return f"{_title(scene.algorithm)}{rival} on {_stream(scene)}"
    if scene.page == "compare":
        subject = _stream(scene) if scene.compare.view == "current" else "many random streams"
        return f"Every algorithm on {subject}"
    if scene.page == "build":
        return f"Building {_stream(scene)}" if scene.build.view == "hand" else "Building a stream"
    return _game(scene) if scene.page == "play" else _lesson(scene)
