"""Makes the page of what foresight buys, and finds the site's own page for a scene of a picture."""

from collections.abc import Iterator
from functools import cache

from fairviz.allocators.registry import applicable
from fairviz.lessons.exported_stages import addresses
from fairviz.lessons.foresight_scenes import map_data, map_openings, picture_openings
from fairviz.lessons.foresight_words import MAP_TITLE, picture_data
from fairviz.lessons.scenes import scene_at
from fairviz.lessons.slide_charts import chart
from fairviz.proofs.verdicts import UNREFEREED
from fairviz.publishing.gallery import run_path
from fairviz.publishing.games import game_page
from fairviz.publishing.pages import GALLERY, Page
from fairviz.scene.scene import Scene
from fairviz.streams.gallery import gallery

_AGENTS = (2, 3, 4)
_DESCRIPTION = "How much fairness can be promised after every good, by how far one sees ahead."


def _example_like(scene: Scene) -> str:
    """Picks an example for the scene's algorithm: one of as many agents, and made for it."""
    suited = [
        name for name, each in gallery().items() if scene.algorithm in applicable(each.stream)
    ]

    def distance(name: str) -> tuple[bool, bool]:
        example = gallery()[name]
        is_same_size = len(example.stream.agents) == len(scene.stream.agents)
        return not is_same_size, example.algorithm != scene.algorithm

    return min(suited, key=distance)


@cache
def own_page(address: str) -> tuple[str, Page | None]:
    """Returns where the site shows a mark's scene, or "", and the page if it is made for that."""
    scene = scene_at(address)
    if scene.page == "explore":
        path = run_path(_example_like(scene), scene.algorithm)
        return f"{path}#v=2&measure={scene.watch.measure}", None
    page = game_page(scene)
    return page.path if page else "", page


def with_own_pages(scenes: list[str]) -> tuple[dict[str, str], list[Page]]:
    """Returns the paths of those scenes that the site has, and the pages to write for them."""
    found = {scene: own_page(scene) for scene in scenes}
    paths = {scene: path for scene, (path, _) in found.items() if path}
    return paths, [page for _, page in found.values() if page]


def foresight_pages() -> Iterator[Page]:
    pictures = {
        str(agents): {
            "chart": chart("foresight", picture_data(agents)),
            "openings": addresses(picture_openings(agents)),
        }
        for agents in _AGENTS
    }
    values = {"chart": chart("valueMap", map_data()), "openings": addresses(map_openings())}
    scenes = [scene for each in (*pictures.values(), values) for scene in each["openings"].values()]
    paths, games = with_own_pages(scenes)
    data = {"pictures": pictures, "map": values, "pages": paths}
    words = {"map_title": MAP_TITLE, "caveat": UNREFEREED}
    yield Page(
        "foresight.html", "What foresight buys", _DESCRIPTION, GALLERY, "foresight", data, words
    )
    yield from games
