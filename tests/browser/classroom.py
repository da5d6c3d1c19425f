"""A lecturer with three phones, and a server that can be stopped under them."""

import sys
from contextlib import ExitStack, contextmanager

from playwright.sync_api import expect

from tests.hosting import free_port, serving

PHONE = (390, 844)
CONNECTION = "data-test-connection-state"
STORED_ROOM = "JSON.parse(localStorage['fairviz-room'])"


class Classroom:
    def __init__(self, visit, address):
        self.lecturer = visit(address)
        self.lecturer.click("Start a class")
        self.room = self.lecturer.page.get_by_test_id("fairviz-room")
        self.lecturer.click("Close")
        self.address = self.room.get_attribute("data-join")
        self.phones = [visit(self.address, size=PHONE) for _ in range(3)]
        self.has(present=3)
        # The lecturer's copy of the members comes a moment later, and a restart needs it.
        self.lecturer.page.wait_for_function(f"{STORED_ROOM}.saved?.members.length == 3")

    def has(self, **counts):
        for name, count in counts.items():
            expect(self.room).to_have_attribute(f"data-{name}", str(count))

    def vote(self, prompt, *labels):
        for phone, label in zip(self.phones, labels, strict=False):
            phone.sees(prompt)
            phone.page.get_by_role("button", name=label, exact=True).click()
        self.has(votes=len(labels))

    def bars(self):
        return self.lecturer.page.get_by_test_id("fairviz-bars").locator(".fv-bar")


class StoppableServer(ExitStack):
    def __init__(self):
        super().__init__()
        self._port = free_port()
        self._start()

    def _start(self):
        command = [sys.executable, "-m", "fairviz", "--headless", "--port", str(self._port)]
        started = self.enter_context(serving(command, self._port))
        self.url, self.pid = started.url, started.pid

    @contextmanager
    def outage(self):
        self.close()
        try:
            yield
        finally:
            self._start()

    def restart(self, lecturer):
        app = lecturer.page.get_by_test_id("stApp")
        with self.outage():
            expect(app).not_to_have_attribute(CONNECTION, "CONNECTED")
        expect(app).to_have_attribute(CONNECTION, "CONNECTED")
        expect(lecturer.page.get_by_text("Connecting to the room")).to_have_count(0)
        lecturer.settle()


def score_of(phone):
    return phone.page.get_by_test_id("fairviz-score")
