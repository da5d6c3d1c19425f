"""Finds the game of a screen or a scene, where a page could play it with no server."""

from dataclasses import dataclass

from fairviz.lessons import endless_scene
from fairviz.lessons.screens import Screen
from fairviz.lessons.slide_charts import GAME_TREE, is_chart
from fairviz.player.games.duel import DuelGame
from fairviz.player.games.endless import EndlessGame
from fairviz.player.games.opening import OPENING, OpeningGame
from fairviz.player.games.position import Moves
from fairviz.player.games.tree import Game
from fairviz.scene.scene import Scene
from fairviz.search.adversaries.paper import ADVERSARIES


@dataclass(frozen=True)
class Playable:
    game: Game
    moves: Moves = ()
    """It opens after these moves."""
    note: str = ""


def game_in(scene: Scene) -> Playable | None:
    """Returns the scene's game, if in it the visitor gives goods away against an adversary."""
    if scene.page != "play" or is_chart(scene):
        return None
    duel, point = scene.duel, scene.endless
    if scene.play.view == "allocate" and duel.opponent in ADVERSARIES:
        game = OpeningGame() if duel.opponent == OPENING else DuelGame(duel.opponent, duel.agents)
        return Playable(game, duel.moves)
    if scene.play.view == "endless" and point.agents == 2:
        proof = endless_scene.proof_of(point)
        if proof.verdict == "lost":
            note = f"{proof.explanation} {endless_scene.grounds_and_caveat(proof)}"
            return Playable(EndlessGame(proof), point.given, note)
    return None


def lesson_duel(screen: Screen) -> DuelGame:
    """Makes the game of a screen whose activity is one of the paper's adversaries."""
    entry = screen.entry
    return DuelGame(entry.activity, entry.agents, tuple(screen.good_names), names_case=False)


def game_on(screen: Screen) -> Playable | None:
    """Returns the game that is the screen's activity, or its scene."""
    entry, names = screen.entry, tuple(screen.good_names)
    if screen.scene:
        return None if GAME_TREE in entry.shows else game_in(screen.scene)
    if entry.activity in ADVERSARIES:
        return Playable(lesson_duel(screen))
    if screen.proof:
        return Playable(
            EndlessGame(screen.proof, names), note=endless_scene.grounds_and_caveat(screen.proof)
        )
    return None
