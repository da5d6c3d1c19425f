import os
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from tests.browser.classroom import StoppableServer
from tests.browser.course_site import course_site
from tests.browser.crawling import file_host
from tests.browser.profiles import CHROMIUM_FLAGS, Profiles
from tests.browser.screens import shows
from tests.browser.visitor import SECONDS_TO_WAIT, Visitor
from tests.hosting import chromium

expect.set_options(timeout=SECONDS_TO_WAIT * 1000)
# Any other setting of a visit, such as `has_touch`, can only be given to a new profile.
SETTINGS_OF_A_TAB = {"size", "before", "framing", "color_scheme", "reduced_motion"}


def pytest_itemcollected(item):
    """Keeps the first case of a test in `make test`, and leaves its other cases to `make tours`."""
    if hasattr(item, "callspec") and any(item.callspec.indices.values()):
        item.add_marker(pytest.mark.tour)


@pytest.fixture(scope="session")
def browser():
    with ExitStack() as stack:
        try:
            started = stack.enter_context(chromium(*CHROMIUM_FLAGS, prefer_shell=True))
        except FileNotFoundError as error:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
        yield started


@pytest.fixture(scope="session")
def server(browser):
    with StoppableServer() as started:
        yield started


@pytest.fixture(scope="session")
def site():
    with course_site() as started:
        yield started


@pytest.fixture(scope="session")
def hosted(published):
    """The address of the static site, on a plain file host and under a sub-path."""
    with file_host(published) as address:
        yield address


@pytest.fixture(scope="session")
def profiles(browser, site):
    return Profiles(browser, site)


@pytest.fixture
def visit(browser, server, site, profiles):
    """Opens an address with empty storage. A script error or outside request fails the test.

    With `cold=True` the profile is new, and loads every script as a first visitor's browser does.
    """
    visitors = []

    def open_page(address="", *, cold=False, **settings):
        url = address if "://" in address else server.url + address
        leaving = test.enter_context(ExitStack())
        # A file's storage cannot be emptied by its origin.
        if cold or url.startswith("file:") or not settings.keys() <= SETTINGS_OF_A_TAB:
            of_profile = {key: settings.pop(key) for key in settings.keys() - SETTINGS_OF_A_TAB}
            context = browser.new_context(**of_profile)
            leaving.callback(context.close)
        else:
            profile = profiles.free_one()
            leaving.callback(profile.release)
            context = profile.take()
        visitor = Visitor(context, url, allowed=site.plotly_url, leave=leaving.close, **settings)
        visitors.append(visitor)
        return visitor

    with ExitStack() as test:
        yield open_page
    assert [problem for each in visitors for problem in each.problems] == []


@pytest.fixture(scope="session")
def course(site):
    return site.framing


@pytest.fixture
def framed(visit, course):
    """Opens a link in a frame of another site's page, in a new profile."""
    return lambda url: visit(url, framing=course(url), cold=True)


@pytest.fixture
def shown_elsewhere(visit):
    """Opens an address with empty storage, waits for a screen, and returns the one that it got."""

    def look(address, screen):
        stranger = visit(address)
        found = shows(stranger.page, screen)
        stranger.leave()
        return found

    return look
