import os
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from tests.browser.screens import course_site
from tests.browser.visitor import SECONDS_TO_WAIT, Visitor
from tests.hosting import chromium, dashboard

expect.set_options(timeout=SECONDS_TO_WAIT * 1000)


@pytest.fixture(scope="session")
def browser():
    with ExitStack() as stack:
        try:
            started = stack.enter_context(chromium())
        except FileNotFoundError as error:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
        yield started


@pytest.fixture(scope="session")
def server(browser):
    with dashboard() as started:
        yield started


@pytest.fixture
def visit(browser, server):
    """Opens an address in a new profile. A script error or outside request fails the test."""
    visitors = []

    def open_page(address="", **settings):
        visitors.append(
            Visitor(browser, address if "://" in address else server.url + address, **settings)
        )
        return visitors[-1]

    yield open_page
    for each in visitors:
        each.page.context.close()
    assert [problem for each in visitors for problem in each.problems] == []


@pytest.fixture(scope="session")
def course():
    with course_site() as page_for:
        yield page_for


@pytest.fixture
def framed(visit, course):
    """Opens a link in a frame of another site's page, in a new profile."""
    return lambda url: visit(url, framing=course(url))
