"""Makes the site's pages of games: its home, and those that the picture of foresight leads to."""

from fairviz.lessons.static_games import game_in
from fairviz.player.games.duel import DuelGame
from fairviz.player.games.opening import OpeningGame
from fairviz.player.games.tree import packed_tree
from fairviz.publishing.pages import GALLERY, HOME, Page
from fairviz.scene.scene import Scene
from fairviz.search.adversaries.paper import ADVERSARIES

_TITLE = "Can you share fairly, without knowing what comes next?"
_DESCRIPTION = (
    "Goods arrive one at a time, and each must be given away at once. Try it with two people: "
    "it takes five clicks at most."
)


def home_page() -> Page:
    game = OpeningGame()
    return Page(HOME, _TITLE, _DESCRIPTION, HOME, "game", {"game": packed_tree(game)}, {"goal": ""})


def game_page(scene: Scene) -> Page | None:
    """Makes the page of the scene's game, unless that is too large or needs Python."""
    playable = game_in(scene)
    if not (playable and (tree := packed_tree(game := playable.game))):
        return None
    if isinstance(game, OpeningGame):
        return home_page()
    if isinstance(game, DuelGame):
        name = f"{game.opponent}-for-{game.agents}"
        title = f"{ADVERSARIES[game.opponent].source}, for {game.agents} agents"
        goal = " ".join(game.goal)
    else:
        point = scene.endless
        name = f"ratios-{point.first}-{point.second}-foresight-{point.foresight}".replace("/", "_")
        title = f"Keep EF1 at ratios {point.first} and {point.second}"
        goal = playable.note
    return Page(f"play/{name}.html", title, goal, GALLERY, "game", {"game": tree}, {"goal": goal})
