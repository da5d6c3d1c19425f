"""Serves Streamlit's static files and our scripts from memory, compressed once.

A new browser asks for about a hundred files. Streamlit reads each from disk for every request, and
sends its own uncompressed.
"""

import asyncio
import gzip
import hashlib
import re
from dataclasses import dataclass, field

from cachetools import LRUCache
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from fairviz.base.limits import MEGABYTE

# Each of these has a hash or a version in its name, so a copy never goes out of date.
_IMMUTABLE = r"(?:static/(?:js|css|media)|component/fairviz\.[\w.]+)/\w[\w.-]*"
_COMPRESSED_ALREADY = (".gz", ".woff", ".woff2", ".png", ".jpg", ".webp", ".gif")
_CACHE_FOR_A_YEAR = b"public, max-age=31536000, immutable"
_BYTES_KEPT = 16 * MEGABYTE


@dataclass(frozen=True)
class _File:
    body: bytes
    kind: bytes
    tag: str
    is_gzipped: bool

    async def answer(self, request: Headers, send: Send) -> None:
        is_known = self.tag in request.get("if-none-match", "")
        headers = {
            b"cache-control": _CACHE_FOR_A_YEAR,
            b"etag": self.tag.encode(),
            b"vary": b"Accept-Encoding",
        }
        if not is_known:
            headers |= {b"content-type": self.kind, b"content-length": b"%d" % len(self.body)}
            if self.is_gzipped:
                headers[b"content-encoding"] = b"gzip"
        status = 304 if is_known else 200
        await send({"type": "http.response.start", "status": status, "headers": [*headers.items()]})
        await send({"type": "http.response.body", "body": b"" if is_known else self.body})


@dataclass
class _Response:
    status: int = 0
    headers: dict[bytes, bytes] = field(default_factory=dict)
    body: bytearray = field(default_factory=bytearray)


async def _get(app: ASGIApp, path: str) -> _Response:
    """Asks the app behind this middleware for a whole, uncompressed file. No socket is opened."""
    answer, incoming = _Response(), asyncio.Queue[Message]()
    incoming.put_nowait({"type": "http.request"})

    async def take(message: Message) -> None:
        if message["type"] == "http.response.start":
            answer.status, answer.headers = message["status"], dict(message["headers"])
        answer.body += message.get("body", b"")

    scope = {
        "type": "http",
        "asgi": {"version": "3.0"},
        "http_version": "1.1",
        "method": "GET",
        "scheme": "http",
        "path": path,
        "root_path": "",
        "query_string": b"",
        "headers": [(b"host", b"localhost"), (b"accept-encoding", b"identity")],
    }
    await app(scope, incoming.get, take)
    return answer


def _compressed(path: str, answer: _Response) -> _File:
    is_gzipped = not path.endswith(_COMPRESSED_ALREADY)
    body = gzip.compress(answer.body, 6, mtime=0) if is_gzipped else bytes(answer.body)
    tag = f'"{hashlib.sha256(body).hexdigest()[:20]}"'
    return _File(body, answer.headers[b"content-type"], tag, is_gzipped)


def _takes_gzip(request: Headers) -> bool:
    offers = request.get("accept-encoding", "").lower().replace(" ", "").split(",")
    return any(re.fullmatch(r"gzip(;q=[\d.]*[1-9][\d.]*)?", offer) for offer in offers)


class StaticFiles:
    """Answers requests for those files, as middleware. `base` is like / or /fairviz/."""

    def __init__(self, app: ASGIApp, base: str, bytes_kept: int = _BYTES_KEPT) -> None:
        self._app = app
        self._immutable = re.compile(re.escape(base) + _IMMUTABLE)
        self._files: LRUCache[str, _File] = LRUCache(bytes_kept, lambda file: len(file.body))
        self._loading: dict[str, asyncio.Task[_File | None]] = {}

    async def _load(self, path: str) -> _File | None:
        try:
            answer = await _get(self._app, path)
            # A file that is missing may be answered with the page, which is marked no-cache.
            if answer.status != 200 or b"public" not in answer.headers.get(b"cache-control", b""):
                return None
            file = await asyncio.to_thread(_compressed, path, answer)
            if len(file.body) <= self._files.maxsize:
                self._files[path] = file
            return file
        except HTTPException:
            return None
        finally:
            del self._loading[path]

    async def _file(self, path: str) -> _File | None:
        if file := self._files.get(path):
            return file
        if path not in self._loading:
            self._loading[path] = asyncio.create_task(self._load(path))
        # Others wait for the same file, so one visitor's leaving must not cancel it.
        return await asyncio.shield(self._loading[path])

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") == "GET" and self._immutable.fullmatch(scope["path"]):
            request = Headers(scope=scope)
            is_usual = _takes_gzip(request) and "range" not in request
            if is_usual and (file := await self._file(scope["path"])):
                return await file.answer(request, send)
        return await self._app(scope, receive, send)
