"""Reads a screen's `scene`, which is a link's page and query."""

from functools import partial
from typing import get_args
from urllib.parse import parse_qsl, urlencode

from fairviz.allocators.registry import find
from fairviz.base.errors import InputError
from fairviz.base.limits import DASHBOARD
from fairviz.runs.run import OwnChoices
from fairviz.scene.links import VERSION, parameters_in
from fairviz.scene.packing import unpack
from fairviz.scene.parameters import Parameters, scene_of
from fairviz.scene.scene import Page, Scene


def parameters_at(address: str) -> Parameters:
    """Returns the parameters of a scene's address.

    In a whole link, all before the page is ignored.
    """
    path, mark, query = address.strip().partition("#")[0].partition("?")
    last = path.rstrip("/").rpartition("/")[2]
    page: Page | None = next((each for each in get_args(Page) if each == last), None)
    if page is None and not (mark and (not last or "/" in path)):
        raise InputError('a scene is a link\'s page and query, such as "play?v=2&duel.agents=2"')
    return parameters_in(dict(parse_qsl(query, keep_blank_values=True)), page or "explore")


def canonical_address(address: str) -> str:
    """Rewrites an address in the current version, with no host and only the scene's parameters."""
    parameters = parameters_at(address)
    page = parameters.pop("page")
    return f"{'' if page == 'explore' else page}?{urlencode({'v': VERSION, **parameters})}"


def scene_at(address: str) -> Scene:
    scene = scene_of(parameters_at(address), partial(unpack, limits=DASHBOARD))
    if scene.algorithm != OwnChoices.name or scene.choices is None:
        find(scene.algorithm)
    return scene
