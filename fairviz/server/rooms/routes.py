"""The rooms' addresses. docs/rooms.md describes the protocol."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response, StreamingResponse
from starlette.routing import BaseRoute, Route

from fairviz.server.rooms import limits, messages
from fairviz.server.rooms.feeds import lecturer_feed, phone_feed
from fairviz.server.rooms.identity import member_id
from fairviz.server.rooms.limits import Refusal
from fairviz.server.rooms.listeners import Listener, Listeners
from fairviz.server.rooms.messages import read
from fairviz.server.rooms.pages import phone_page, qr_svg
from fairviz.server.rooms.records import Member
from fairviz.server.rooms.registry import Registry
from fairviz.server.rooms.results import results
from fairviz.server.rooms.room import Room
from fairviz.server.rooms.shutdown import Shutdown
from fairviz.server.rooms.web import HEADERS, EventStream, bearer, body, refusing, reply


def _milliseconds(request: Request, name: str, what: str) -> int | None:
    text = request.query_params.get(name)
    return None if text is None else read(messages.AGE, text.encode(), what)


class _Endpoints:
    """Answers the rooms' requests.

    Each finds its room after the body has arrived, as the room may have gone meanwhile.
    """

    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self._shutdown = Shutdown()

    async def open(self, request: Request) -> Response:
        opening = read(messages.OPENING, await body(request, limits.OPENING_BODY_BYTES))
        room = await self._registry.open(opening.secret, bytes(opening.saved))
        return reply({"code": room.code})

    async def show(self, request: Request) -> Response:
        data = await body(request, limits.SHOW_BODY_BYTES)
        room = self._lecturers(request)
        age, left = (
            _milliseconds(request, "age", "The age"),
            _milliseconds(request, "left", "The time left"),
        )
        room.show(read(messages.SHOW, data), age or 0, left)
        return reply({})

    async def watch(self, request: Request) -> Response:
        room, listener = self._lecturers(request), Listener()
        return EventStream(lecturer_feed(room, listener), self._watching(room, listener))

    async def remove(self, request: Request) -> Response:
        self._lecturers(request).remove(request.path_params["member"])
        return reply({})

    async def end(self, request: Request) -> Response:
        await self._registry.end(request.path_params["code"], bearer(request))
        return reply({})

    async def results(self, request: Request) -> Response:
        room = self._lecturers(request)
        name = {"content-disposition": f'attachment; filename="class-{room.code}.csv"'}
        return StreamingResponse(results(room), 200, HEADERS | name, "text/csv")

    async def qr(self, request: Request) -> Response:
        self._lecturers(request)
        drawing = await asyncio.to_thread(qr_svg, request.query_params.get("url", ""))
        return Response(drawing, 200, HEADERS, "image/svg+xml")

    async def follow(self, request: Request) -> Response:
        (room, member), listener = self._phones(request), Listener()
        feed = phone_feed(room, member, listener, self._registry.expire)
        return EventStream(feed, self._listening(member.listeners, listener))

    async def rename(self, request: Request) -> Response:
        naming = read(messages.NAMING, await body(request, limits.PHONE_BODY_BYTES))
        room, member = self._phones(request)
        room.rename(member, naming.nickname)
        return reply({"nickname": member.nickname})

    async def vote(self, request: Request) -> Response:
        vote = read(messages.VOTE, await body(request, limits.PHONE_BODY_BYTES))
        room, member = self._phones(request)
        room.vote(member, vote)
        return reply({})

    async def mark(self, request: Request) -> Response:
        marks = read(messages.MARKS, await body(request, limits.PHONE_BODY_BYTES))
        room, member = self._phones(request)
        room.mark(member, marks)
        return reply({})

    def _lecturers(self, request: Request) -> Room:
        return self._registry.for_lecturer(request.path_params["code"], bearer(request))

    def _phones(self, request: Request) -> tuple[Room, Member]:
        room = self._registry.for_phone(request.path_params["code"])
        return room, room.admit(member_id(room.code, bearer(request)))

    @contextmanager
    def _listening(self, listeners: Listeners, listener: Listener) -> Iterator[None]:
        listeners.add(listener)
        self._shutdown.add(listener)
        try:
            yield
        finally:
            listeners.discard(listener)
            self._shutdown.discard(listener)

    @contextmanager
    def _watching(self, room: Room, listener: Listener) -> Iterator[None]:
        try:
            with self._listening(room.watchers, listener):
                yield
        finally:
            room.attended = room.clock()


async def _available(_: Request) -> Response:
    return reply({"available": True})


async def _unknown(_: Request) -> Response:
    raise Refusal(400, "Rooms take no such request.")


async def _page(_: Request) -> Response:
    page, policy = phone_page()
    own = {"content-security-policy": policy, "referrer-policy": "no-referrer"}
    return HTMLResponse(page, 200, HEADERS | own)


def room_routes(base: str = "", registry: Registry | None = None) -> list[BaseRoute]:
    """Lists the rooms' routes under `base`, which is empty or like "/fairviz"."""
    endpoints = _Endpoints(registry or Registry())
    room = "/api/rooms/{code}"
    table = [
        ("GET", "/api/rooms", _available),
        ("POST", "/api/rooms", endpoints.open),
        ("DELETE", room, endpoints.end),
        ("PUT", f"{room}/show", endpoints.show),
        ("GET", f"{room}/watch", endpoints.watch),
        ("DELETE", f"{room}/members/{{member}}", endpoints.remove),
        ("GET", f"{room}/results.csv", endpoints.results),
        ("GET", f"{room}/qr", endpoints.qr),
        ("GET", f"{room}/phone", endpoints.follow),
        ("PUT", f"{room}/nickname", endpoints.rename),
        ("PUT", f"{room}/vote", endpoints.vote),
        ("PUT", f"{room}/marks", endpoints.mark),
        ("GET POST PUT PATCH DELETE OPTIONS", "/api/rooms{rest:path}", _unknown),
        *(("GET", path, _page) for path in ("/j", "/j/", "/j/{code}", "/j/{code}/")),
    ]
    return [
        Route(base + path, refusing(endpoint), methods=methods.split())
        for methods, path, endpoint in table
    ]
