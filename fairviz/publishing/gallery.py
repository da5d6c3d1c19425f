"""Makes the gallery: a page for every example under every algorithm that applies to it."""

from collections.abc import Iterator
from typing import Any

from fairviz.allocators.registry import applicable, find, grouped, on_offer
from fairviz.charts.stream_grid import values_grid
from fairviz.player.payload import packed_payload
from fairviz.player.showing import introduction
from fairviz.publishing.pages import GALLERY, Page
from fairviz.scene.links import address_of
from fairviz.scene.scene import Scene
from fairviz.streams.gallery import gallery
from fairviz.streams.stream import size_of

_AGENTS_ON_A_CARD, _GOODS_ON_A_CARD = 4, 6


def run_path(example: str, algorithm: str) -> str:
    return f"gallery/{example}/{algorithm}.html"


def _menus(example: str, algorithm: str) -> dict[str, Any]:
    """Lists the other pages to choose from. Another example keeps the algorithm if it can."""
    examples = [
        (
            each.title,
            run_path(name, algorithm if algorithm in applicable(each.stream) else each.algorithm),
        )
        for name, each in gallery().items()
    ]
    offered = on_offer(applicable(gallery()[example].stream), algorithm)
    algorithms = {
        heading: [(find(name).title, run_path(example, name)) for name in names]
        for heading, names in grouped(offered).items()
    }
    return {"examples": examples, "algorithms": algorithms}


def _run_page(name: str, algorithm: str) -> Page:
    example, allocator = gallery()[name], find(algorithm)
    scene = Scene(stream=example.stream, algorithm=algorithm)
    intro = introduction(allocator, example.stream, example)
    data = {"run": packed_payload(scene.moment.run()), "intro": intro, "scene": address_of(scene)}
    title = f"{allocator.title}: {example.title}"
    return Page(
        run_path(name, algorithm), title, intro, GALLERY, "run", data, _menus(name, algorithm)
    )


def _index() -> Page:
    cards = [
        {
            "title": each.title,
            "watch": each.watch,
            "size": size_of(each.stream),
            "path": run_path(name, each.algorithm),
            "algorithm": find(each.algorithm).title,
            "others": [
                (find(other).title, run_path(name, other))
                for other in applicable(each.stream)
                if other != each.algorithm
            ],
        }
        for name, each in gallery().items()
    ]
    grids = [
        values_grid(each.stream, _AGENTS_ON_A_CARD, _GOODS_ON_A_CARD) for each in gallery().values()
    ]
    description = "Made-up streams, each chosen to show one thing. Step any algorithm through them."
    return Page(
        GALLERY, "Gallery", description, GALLERY, "gallery", {"grids": grids}, {"cards": cards}
    )


def gallery_pages() -> Iterator[Page]:
    yield _index()
    for name, example in gallery().items():
        for algorithm in applicable(example.stream):
            yield _run_page(name, algorithm)
