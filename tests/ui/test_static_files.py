"""The files that are kept in memory, in front of a stand-in for Streamlit."""

import asyncio
import random

import httpx
import pytest
from starlette.responses import Response

from fairviz.ui.streamlit_adapter.static_files import StaticFiles

SCRIPT = random.Random(0).randbytes(1000).hex().encode()
PATH = "/fair/static/js/index.abc.js"


class Site:
    def __init__(self, **options):
        self.reads = []
        self.app = StaticFiles(self.streamlit, "/fair/", **options)

    async def streamlit(self, scope, receive, send):
        self.reads.append(scope["path"])
        await asyncio.sleep(0)
        caching = "no-cache" if "missing" in scope["path"] else "public"
        answer = Response(SCRIPT, 200, {"cache-control": caching}, "application/javascript")
        await answer(scope, receive, send)

    def get(self, *paths, **headers):
        async def all_at_once():
            sent = {name.replace("_", "-"): value for name, value in headers.items()}
            transport = httpx.ASGITransport(self.app)
            async with httpx.AsyncClient(transport=transport, base_url="http://localhost") as web:
                return await asyncio.gather(*(web.get(path, headers=sent) for path in paths))

        return asyncio.run(all_at_once())


def test_a_class_causes_one_read():
    site = Site()
    answers = site.get(*[PATH] * 20) + site.get(PATH + "?v=2")
    assert (site.reads, {each.content for each in answers}) == ([PATH], {SCRIPT})
    headers = answers[-1].headers
    assert (headers["content-encoding"], headers["vary"]) == ("gzip", "Accept-Encoding")
    assert headers["content-type"] == "application/javascript"
    assert int(headers["content-length"]) == answers[-1].num_bytes_downloaded < len(SCRIPT)
    assert "immutable" in headers["cache-control"]
    (again,) = site.get(PATH, if_none_match=headers["etag"])
    assert (again.status_code, again.content) == (304, b"")


@pytest.mark.parametrize(
    "headers",
    [{"accept_encoding": "identity"}, {"accept_encoding": "br, gzip;q=0.0"}, {"range": "bytes=0-"}],
)
def test_other_requests_get_the_plain_file(headers):
    site = Site()
    site.get(PATH)
    (answer,) = site.get(PATH, **headers)
    assert ("content-encoding" in answer.headers, answer.content) == (False, SCRIPT)


def test_our_own_scripts_are_not_compressed_twice():
    site, path = (
        Site(),
        "/fair/component/fairviz.ui.streamlit_adapter.components.scripts/plotly-6.js.gz",
    )
    answers = site.get(path, path)
    assert ("content-encoding" in answers[0].headers, site.reads) == (False, [path])


@pytest.mark.parametrize(
    "path", ["/fair/", "/fair/api/run", "/static/js/a.js", "/fair/static/js/missing.js"]
)
def test_nothing_else_is_kept(path):
    site = Site()
    site.get(path)
    site.reads.clear()
    assert "immutable" not in site.get(path)[0].headers["cache-control"]
    assert site.reads


def test_memory_is_bounded():
    site, other = Site(bytes_kept=1500), "/fair/static/js/other.js"
    for path in (PATH, other, other, PATH):
        site.get(path)
    assert site.reads == [PATH, other, PATH]
