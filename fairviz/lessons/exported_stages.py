"""Writes what an exported screen shows under its words, with its game ready to be played."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any

from fairviz.lessons.blocks import BLOCKS, block_moment, is_contested
from fairviz.lessons.foresight import endless_game
from fairviz.lessons.foresight_scenes import Openings, map_openings, picture_openings
from fairviz.lessons.scenes import canonical_address
from fairviz.lessons.screens import Screen
from fairviz.lessons.static_games import Playable, game_on
from fairviz.lessons.static_screens import Prepare, StaticScreen, quoted_screen, static_screen
from fairviz.player.games.tree import packed_tree
from fairviz.scene.links import address_of
from fairviz.scene.parameters import text_of, view_parameters
from fairviz.scene.scene import DEFAULT
from fairviz.search.adversaries.paper import ADVERSARIES


def addresses(openings: Openings) -> dict[str, str]:
    return {name: address_of(DEFAULT.changed(changes)) for name, changes in openings.items()}


def _playable(screen: Screen) -> Playable | None:
    inner = quoted_screen(screen)
    if not (inner and screen.scene):
        return game_on(screen)
    quoted = game_on(inner)
    return quoted and replace(quoted, moves=screen.scene.learn.moves or quoted.moves)


def _address(screen: Screen) -> str:
    """Returns where the dashboard has what this screen lacks."""
    entry = screen.entry
    if entry.scene:
        return canonical_address(entry.scene)
    game: dict[str, Any] = {"page": "play"}
    if entry.activity in ADVERSARIES:
        game |= {"duel.opponent": entry.activity, "duel.agents": entry.agents}
    elif screen.proof:
        first, second = map(str, screen.proof.high)
        game |= endless_game(first, second, entry.foresight)
    return address_of(DEFAULT.changed(game))


@dataclass
class Stages:
    prepare: Prepare
    payloads: dict[str, int] = field(default_factory=dict)
    """This numbers the packed runs and games, since many screens share one."""

    def _place(self, payload: str) -> str:
        return str(self.payloads.setdefault(payload, len(self.payloads)))

    def _game(self, screen: Screen) -> dict[str, Any] | None:
        playable = _playable(screen)
        if not (playable and (tree := packed_tree(playable.game))):
            return None
        view = view_parameters(replace(screen.scene.board, present=False)) if screen.scene else {}
        moves = {"moves": text_of(playable.moves)} if playable.moves else {}
        shown = StaticScreen(view=view | moves, note=playable.note)
        return asdict(shown) | {"game": self._place(tree)}

    def _blocks(self) -> dict[str, Any]:
        blocks = [
            {
                "letters": block,
                "isContested": is_contested(block),
                "run": self._place(self.prepare(block_moment(block)).payload),
            }
            for block in BLOCKS
        ]
        return asdict(StaticScreen()) | {"blocks": blocks}

    def of(self, screen: Screen, *, is_revealed: bool) -> dict[str, Any]:
        """Returns a `StaticScreen` of web/exported/lesson/types.ts."""
        # This comes first, since it refuses moves that cannot be made.
        shown = asdict(static_screen(screen, is_revealed, self.prepare))
        entry = (quoted_screen(screen) or screen).entry
        if game := self._game(screen):
            return game
        if entry.activity == "blocks":
            return self._blocks()
        for key in ("run", "before", "rival"):
            if payload := (shown["runs"] or {}).get(key):
                shown["runs"][key] = self._place(payload)
        if shown["needs_python"]:
            shown["address"] = _address(screen)
        if screen.entry.activity == "foresight":
            shown["openings"] = addresses(picture_openings(entry.agents))
        if screen.entry.activity == "map":
            shown["openings"] = addresses(map_openings())
        return shown
