"""The dashboard's controls, as a visitor uses them."""

import re
from pathlib import Path
from urllib.parse import urljoin, urlsplit

from playwright.sync_api import expect

import fairviz
from fairviz.exporting.writing import STREAM_WRITERS

# Only a page that is stuck may run out of time, not one on a busy machine.
SECONDS_TO_WAIT = 120


def address_of(stream, algorithm="deferred-priority", step=0):
    return "?" + fairviz.link(fairviz.run(stream, algorithm), step=step).partition("?")[2]


class Visitor:
    def __init__(
        self, browser, url, size=(1440, 900), *, context=None, before=None, framing=None, **settings
    ):
        """`framing` is a page that shows `url` in a frame; `before` is a script to run first."""
        viewport = {"width": size[0], "height": size[1]}
        context = context or browser.new_context(viewport=viewport, **settings)
        self.page = page = context.new_page()
        page.set_default_timeout(SECONDS_TO_WAIT * 1000)
        self.home, self.problems = url, []
        self._hosts = {urlsplit(each).netloc for each in (url, framing or url)}
        page.on("pageerror", lambda error: self.problems.append(error.stack))
        page.on("request", lambda request: self._check(request.url))
        self.app = page.frame_locator("iframe") if framing else page
        self.player = self.app.get_by_test_id("fairviz-player")
        self.narration = self.app.get_by_test_id("fairviz-narration")
        if before:
            page.add_init_script(before)
        page.goto(framing or url)

    @property
    def frame(self):
        return self.page.frames[-1]

    def new_tab(self, address):
        tab = Visitor(None, urljoin(self.home, address), context=self.page.context)
        tab.page.on("pageerror", lambda error: self.problems.append(error.stack))
        return tab

    def _check(self, requested):
        parts = urlsplit(requested)
        is_outside = parts.scheme.startswith("http") and parts.netloc not in self._hosts
        if is_outside or parts.path.endswith("/y"):  # The picture in the name ![x](y).
            self.problems.append(f"requested {requested}")

    def settle(self):
        """Wait until the server has finished with the last action."""
        for _ in range(2):
            self.page.wait_for_timeout(150)
            self.page.wait_for_selector("[data-test-script-state=notRunning]")
        expect(self.page.get_by_test_id("stException")).to_have_count(0)

    def button(self, name):
        # Streamlit puts an icon's name in front of the label.
        label = re.compile(rf"^(\S+ icon )?{re.escape(name)}".replace("/", r"\x2f"))
        return self.app.get_by_role("button", name=label).first

    def click(self, *names):
        for name in names:
            self.button(name).click()

    def act(self, *names):
        """Clicks that the server answers."""
        for name in names:
            self.click(name)
            self.settle()

    def go(self, page):
        self.page.get_by_test_id("stHeader").get_by_role("link", name=page).click()
        self.settle()

    def section(self, name):
        self.page.get_by_role("radio", name=name, exact=True).first.click()
        self.settle()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).first.click()
        self.page.get_by_role("option", name=option).first.click()
        self.settle()

    def type(self, label, text):
        field = self.page.get_by_label(label, exact=True).and_(self.page.locator("input, textarea"))
        field.fill(str(text))
        field.blur()

    def press(self, key, times=1):
        for _ in range(times):
            self.page.keyboard.press(key)

    def sees(self, text):
        expect(self.page.get_by_text(text).locator("visible=true").first).to_be_visible()

    def is_at(self, step, recipient=None):
        expect(self.player).to_have_attribute("data-step", str(step))
        if recipient:
            expect(self.player).to_have_attribute("data-recipient", recipient)

    def counters(self, name):
        return tuple(map(int, self.page.locator(f'[data-counter="{name}"]').all_text_contents()))

    def link(self, label="Copy link"):
        self.click(label)
        url = self.page.get_by_test_id("fairviz-link").locator("visible=true").input_value()
        self.press("Escape")
        return url

    def download(self, name):
        with self.page.expect_download() as download:
            self.click(name)
        return Path(download.value.path()).read_bytes()

    def upload(self, content, name="made-up.csv"):
        data = STREAM_WRITERS[".csv"](content) if isinstance(content, fairviz.Stream) else content
        self.page.locator("input[type=file]").set_input_files(
            {"name": name, "mimeType": "text/plain", "buffer": data}
        )
        self.page.get_by_role("heading", name=name).wait_for()
        self.settle()
