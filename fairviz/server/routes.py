"""Answers the requests that are not Streamlit's own."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from threading import Event

from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import BaseRoute, Route

from fairviz.allocators.plugins import load_plugins
from fairviz.base.errors import InputError, ServerError
from fairviz.base.heavy import waiting_with
from fairviz.scene.parameters import STREAM, scene_of
from fairviz.server import caches
from fairviz.server.rooms.routes import room_routes
from fairviz.server.workers.pool import POOL

# Tells the browser that a host has passed the request on to us.
_OURS = {"x-fairviz": "1", "cache-control": "no-store"}
# Enough that a class that waits for heavy work leaves threads for light work.
_threads = ThreadPoolExecutor(200, "fairviz-run")


class _Left(Exception):
    """The browser has closed the connection."""


def _answer(parameters: dict[str, str], is_left: Event) -> Response:
    def check(*_: object) -> None:
        if is_left.is_set():
            raise _Left

    try:
        load_plugins()
        with waiting_with(lambda _, work: POOL.result(work, check, check)):
            scene = scene_of(parameters, caches.unpacked)
            if not caches.is_quick(scene.stream):
                raise InputError("a stream this long is prepared by the page, which shows progress")
            runs = caches.explored(scene, parameters.get(STREAM, ""))
        return JSONResponse(runs, headers=_OURS)
    except InputError as error:
        status = 503 if isinstance(error, ServerError) else 422
        return JSONResponse({"problem": str(error)}, status, _OURS)
    except _Left:
        return Response(status_code=204)


async def _note_leaving(request: Request, is_left: Event) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    is_left.set()


async def _run(request: Request) -> Response:
    """Answers with the runs of the scene in the query, as Explore's page would send them."""
    is_left = Event()
    watching = asyncio.create_task(_note_leaving(request, is_left))
    try:
        return await asyncio.get_running_loop().run_in_executor(
            _threads, _answer, dict(request.query_params), is_left
        )
    finally:
        is_left.set()
        watching.cancel()


def routes(base: str) -> list[BaseRoute]:
    """Lists our routes under `base`, which is empty or like /fairviz."""
    return [Route(f"{base}/api/run", _run), *room_routes(base)]
