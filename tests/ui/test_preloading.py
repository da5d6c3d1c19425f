"""The scripts that the page's head names ahead."""

import re

import httpx
import pytest

from tests.hosting import dashboard

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def client():
    with (
        dashboard("--base-path", "fair", path="fair/") as server,
        httpx.Client(base_url=server.url, trust_env=False) as opened,
    ):
        yield opened


@pytest.mark.parametrize(("page", "control"), [("", "Selectbox"), ("compare", "ButtonGroup")])
def test_a_server_that_has_run_no_page_serves_all_that_it_names(client, page, control):
    answer = client.get(page)
    assert answer.text.rstrip().endswith("</html>")
    assert "no-cache" in answer.headers["cache-control"]
    assert "etag" not in answer.headers  # It would outlast a new version of our script.
    named = re.findall(r'href="\./([^"]+)" crossorigin fetchpriority', answer.text)
    for start in ("dashboard-", "BidiComponent.", "Html.", "PageLink.", "Button.", f"{control}."):
        assert any(f"/{start}" in path for path in named)
    assert not any("plotly" in path.lower() for path in named)
    for path in named:
        assert answer.text.count(path) == 1
        assert "text/html" not in client.get(path).raise_for_status().headers["content-type"]


def test_a_phones_page_is_left_as_it_is(client):
    answer = client.get("j", follow_redirects=True)
    assert "</head>" in answer.text
    assert "modulepreload" not in answer.text
