"""A room server in this process, with a clock that tests move, and its lecturers and phones."""

import asyncio
import json
import queue
from contextlib import contextmanager

from starlette.applications import Starlette
from starlette.testclient import TestClient

from fairviz.server.rooms.identity import member_id
from fairviz.server.rooms.registry import Registry
from fairviz.server.rooms.routes import room_routes

SECRET = "the-secret-of-the-lecturer"
_PATIENCE = 20


def question(id="q1", labels=("Ada", "Bo", "Cy"), **more):
    options = [{"label": label} for label in labels]
    return {"kind": "question", "id": id, "prompt": "Who?", "options": options} | more


def revealed(answer, id="q1", **more):
    return question(id, reveal={"answer": answer, "reason": "It is their turn."}, **more)


def marking(teams=0, id="m1", goods=("Cake", "Tea")):
    return {"kind": "marking", "id": id, "goods": goods, "teams": teams}


def refusal(response, status):
    assert (response.status_code, response.headers["x-fairviz"]) == (status, "1")
    return response.json()["problem"]


class Stream:
    """Starlette's test client waits for a response to end, so this calls the application itself."""

    def __init__(self, site, path, secret):
        self._portal = site.client.portal
        self._messages = queue.Queue()
        self._left, self.reading = asyncio.Event(), asyncio.Event()
        self.reading.set()
        self.chunks = []
        headers = [(b"authorization", f"Bearer {secret}".encode())]
        scope = {"type": "http", "method": "GET", "path": path, "headers": headers}
        self.task = self._portal.start_task_soon(site.app, scope, self._receive, self._send)
        start = self._messages.get(timeout=_PATIENCE)
        assert start["status"] == 200
        self.headers = {name.decode(): value.decode() for name, value in start["headers"]}

    async def _receive(self):
        await self._left.wait()
        return {"type": "http.disconnect"}

    async def _send(self, message):
        self._messages.put(message)
        await self.reading.wait()

    def chunk(self):
        self.chunks.append(self._messages.get(timeout=_PATIENCE)["body"])
        return self.chunks[-1]

    def __iter__(self):
        while chunk := self.chunk():
            if chunk.startswith(b"data: "):
                yield json.loads(chunk[6:])

    def until(self, holds=lambda event: True):
        return next(filter(holds, self))

    def close(self):
        self._portal.call(self._left.set)
        self.task.result(_PATIENCE)


class Visitor:
    def __init__(self, site, code, secret, feed):
        self.site, self.code, self.secret, self._feed = site, code, secret, feed
        self.path = f"/base/api/rooms/{code}"

    def ask(self, method, path="", **more):
        headers = {"authorization": f"Bearer {self.secret}"}
        return self.site.client.request(method, self.path + path, headers=headers, **more)

    def put(self, path, **message):
        return self.ask("PUT", f"/{path}", json=message)

    def listen(self):
        self.site.streams.append(Stream(self.site, f"{self.path}/{self._feed}", self.secret))
        return self.site.streams[-1]

    def now(self):
        stream = self.listen()
        event = stream.until()
        stream.close()
        return event


class Phone(Visitor):
    @property
    def id(self):
        return member_id(self.code, self.secret)

    def vote(self, choice, id="q1"):
        return self.put("vote", id=id, choice=choice)

    def mark(self, *high, team=0, id="m1"):
        return self.put("marks", id=id, high=[bool(mark) for mark in high], team=team)


class Lecturer(Visitor):
    def show(self, show):
        self.put("show", **show).raise_for_status()

    def phones(self, count):
        return [
            Phone(self.site, self.code, f"the-token-of-phone-{k}", "phone") for k in range(count)
        ]


class Site:
    def __init__(self):
        self.time = 0.0
        self.streams = []
        self.app = Starlette(routes=room_routes("/base", Registry(lambda: self.time)))
        self.client = TestClient(self.app)

    def post(self, secret=SECRET, **more):
        return self.client.post("/base/api/rooms", json={"secret": secret, **more})

    def open(self, secret=SECRET, **more):
        code = self.post(secret, **more).raise_for_status().json()["code"]
        return Lecturer(self, code, secret, "watch")


@contextmanager
def running():
    site = Site()
    with site.client:
        try:
            yield site
        finally:
            for stream in site.streams:
                stream.close()
