"""Reading a request within its limits, and the kinds of response."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AbstractContextManager

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response, StreamingResponse
from starlette.types import Receive, Scope, Send

from fairviz.server.rooms import limits
from fairviz.server.rooms.limits import Refusal
from fairviz.server.rooms.messages import write

Endpoint = Callable[[Request], Awaitable[Response]]

# The first tells the browser that a host has passed the request on to us.
HEADERS = {"x-fairviz": "1", "cache-control": "no-store", "x-content-type-options": "nosniff"}


def reply(value: object, status: int = 200) -> Response:
    return Response(write(value), status, HEADERS, "application/json")


def _check_address(request: Request) -> None:
    size = len(request.scope["path"]) + len(request.scope.get("query_string", b""))
    if size > limits.ADDRESS_BYTES:
        most = limits.ADDRESS_BYTES // limits.KILOBYTE
        raise Refusal(414, f"The address is past the limit of {most} KB.")


def refusing(endpoint: Endpoint) -> Endpoint:
    async def answer(request: Request) -> Response:
        try:
            _check_address(request)
            return await endpoint(request)
        except Refusal as refusal:
            return reply({"problem": str(refusal)}, refusal.status)

    return answer


def bearer(request: Request) -> str:
    scheme, _, secret = request.headers.get("authorization", "").partition(" ")
    return secret if scheme.lower() == "bearer" else ""


async def body(request: Request, most: int) -> bytes:
    too_large = f"The message is past the limit of {most // limits.KILOBYTE:,} KB."
    announced = request.headers.get("content-length", "")[:20]
    if announced.isdecimal() and int(announced) > most:
        raise Refusal(413, too_large)
    data = bytearray()
    try:
        async with asyncio.timeout(limits.BODY_SECONDS):
            async for chunk in request.stream():
                if len(data) + len(chunk) > most:
                    raise Refusal(413, too_large)
                data += chunk
    except (TimeoutError, ClientDisconnect):
        raise Refusal(
            408, f"The message did not arrive within {limits.BODY_SECONDS} seconds."
        ) from None
    return bytes(data)


class EventStream(StreamingResponse):
    """Sends server-sent events, and holds `subscription` while the client is there."""

    def __init__(
        self, events: AsyncIterator[bytes], subscription: AbstractContextManager[None]
    ) -> None:
        headers = {**HEADERS, "cache-control": "no-store, no-transform", "x-accel-buffering": "no"}
        super().__init__(events, headers=headers, media_type="text/event-stream")
        self._subscription = subscription

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        # Starlette's own would not notice a client leaving until a later write failed.
        with self._subscription:
            tasks = (
                asyncio.create_task(self.stream_response(send)),
                asyncio.create_task(self.listen_for_disconnect(receive)),
            )
            try:
                done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            finally:
                for task in tasks:
                    task.cancel()
            for task in done:
                if not isinstance(task.exception(), OSError):
                    task.result()
