"""Says what a click opens, on the picture of what foresight buys and on the map of values."""

from collections.abc import Mapping
from typing import Any

from fairviz.lessons.endless_scene import NAMES
from fairviz.lessons.foresight import endless_game, rows_for
from fairviz.lessons.foresight_words import REGIONS, place_on_map
from fairviz.proofs.regions import least_foresight
from fairviz.proofs.verdicts import Proof
from fairviz.streams.generators import generate

Openings = dict[str, Mapping[str, Any]]
"""Gives, for the name of each thing that can be clicked, the changes to the scene."""

_GOODS_FOR_EACH_AGENT = 6
_GAMES: dict[int | None, dict[str, dict[str, Any]]] = {
    0: {"Attack it": endless_game("1", "5", 0)},
    1: {
        "Attack it": endless_game("5", "3/2", 1),
        "Try with no foresight": endless_game("5", "3/2", 0),
    },
    None: {"Try to keep EF1": endless_game("3/2", "3/2", 1)},
}


def picture_openings(agents: int) -> Openings:
    """A promise opens its algorithm on a random stream, and a ceiling opens its game."""
    stream = generate(agents=agents, goods=_GOODS_FOR_EACH_AGENT * agents, seed=1)
    watching = {"page": "explore", "stream": stream, "name": "A made-up stream"}
    openings: Openings = {}
    for k, row in enumerate(rows_for(agents)):
        for measure, point in row.points.items():
            if point.promise:
                run = {"algorithm": point.promise.algorithm, "measure": measure}
                openings[f"{k} {measure} promise"] = watching | run
            if point.ceiling:
                game = {"page": "play", **point.ceiling.game, "endless.agents": agents}
                openings[f"{k} {measure} ceiling"] = game
    return openings


def map_openings() -> Openings:
    return {
        f"{needs} {label}": {"page": "play", **game, "endless.agents": 2}
        for needs, games in _GAMES.items()
        for label, game in games.items()
    }


def _marked(proof: Proof) -> dict[str, Any]:
    first, second = proof.high
    title, _ = REGIONS[least_foresight(first, second)]
    text = f"{NAMES[0]} {first}, {NAMES[1]} {second}: {title.lower()}."
    return {"x": place_on_map(first), "y": place_on_map(second), "text": text}


def map_data(marked: Proof | None = None) -> dict[str, Any]:
    """Describes the map for web/games/value_map.tsx."""
    regions = [
        {
            "title": title,
            "meaning": meaning,
            "games": [(f"{needs} {label}", label) for label in _GAMES[needs]],
        }
        for needs, (title, meaning) in REGIONS.items()
    ]
    return {"names": NAMES, "regions": regions, "marked": marked and _marked(marked)}
