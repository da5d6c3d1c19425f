"""What the server answers besides Streamlit's own requests."""

import gc

from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import BaseRoute, Route

from fairviz.allocators.plugins import load_plugins
from fairviz.base.errors import InputError
from fairviz.formats.parameters import STREAM, scene_of
from fairviz.rooms.routes import room_routes
from fairviz.ui import caches
from fairviz.ui.addresses import base_path

# Tells the browser that a host has passed the request on to us.
_OURS = {"x-fairviz": "1", "cache-control": "no-store"}
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def _run(request: Request) -> Response:
    """The runs of the scene in the query, as Explore's page would send them."""
    parameters = dict(request.query_params)
    try:
        load_plugins()
        scene = scene_of(parameters, caches.unpacked)
        if not caches.is_quick(scene.stream):
            raise InputError("a stream this long is prepared by the page, which shows progress")
        return JSONResponse(caches.explored(scene, parameters.get(STREAM, "")), headers=_OURS)
    except InputError as error:
        return JSONResponse({"problem": str(error)}, 422, _OURS)


def tune_garbage_collection() -> None:
    """A long run makes a million small objects, and looking through them took half its time."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def routes() -> list[BaseRoute]:
    base = base_path().rstrip("/")
    return [Route(f"{base}/api/run", _run), *room_routes(base)]
