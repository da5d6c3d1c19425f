"""The dashboard's controls, as a visitor uses them."""

import os
import re
import time
from pathlib import Path
from urllib.parse import urljoin, urlsplit

from playwright.sync_api import expect

import fairviz
from fairviz.exporting.writing import STREAM_WRITERS

# Only a page that is stuck may run out of time, not one on a busy machine.
SECONDS_TO_WAIT = int(os.environ.get("FAIRVIZ_SECONDS_TO_WAIT", "120"))
MENUS = dict.fromkeys(["Quiz", "Add to lecture", "Start a class"], "Teach")
MENUS |= dict.fromkeys(["Copy link", "Export"], "Share")
SETTLED = Path(__file__).with_name("settled.js")


def address_of(stream, algorithm="deferred-priority", step=0):
    return "?" + fairviz.link(fairviz.run(stream, algorithm), step=step).partition("?")[2]


def settle(frame, *, with_charts=False, with_server=True):
    """Waits until the server has answered, and the page has shown and stored the answer.

    A test that drops a request, so that no answer will come, passes `with_server=False`.
    """
    frame.wait_for_function("Boolean(window.settled)")
    options = {"withCharts": with_charts, "withServer": with_server, "seconds": SECONDS_TO_WAIT}
    frame.evaluate("options => settled(options)", options)


class Visitor:
    def __init__(
        self,
        context,
        url,
        size=(1440, 900),
        *,
        before=None,
        framing=None,
        allowed=None,
        leave=None,
        **media,
    ):
        """Opens `url` in a new tab.

        `before` is a script to run first, and `framing` a page that shows `url` in a frame.
        `allowed` is the one outside address that may be asked for. `leave` gives up the profile.
        """
        self.page = page = context.new_page()
        self.leave, self._allowed = leave, allowed
        page.set_viewport_size({"width": size[0], "height": size[1]})
        page.emulate_media(**media)
        page.add_init_script(path=SETTLED)
        page.set_default_timeout(SECONDS_TO_WAIT * 1000)
        self.home, self.problems = url, []
        self._hosts = {urlsplit(each).netloc for each in (url, framing or url)}
        page.on("pageerror", lambda error: self.problems.append(error.stack))
        page.on("request", lambda request: self._check(request.url))
        self.app = page.frame_locator("iframe") if framing else page
        self.player = self.app.get_by_test_id("fairviz-player")
        self.result = self.app.get_by_test_id("fairviz-result")
        self.narration = self.app.get_by_test_id("fairviz-narration")
        if before:
            page.add_init_script(before)
        page.goto(framing or url)

    @property
    def frame(self):
        return self.page.main_frame if self.app is self.page else self.page.frames[-1]

    def new_tab(self, address):
        tab = Visitor(self.page.context, urljoin(self.home, address), allowed=self._allowed)
        tab.page.on("pageerror", lambda error: self.problems.append(error.stack))
        return tab

    def _check(self, requested):
        parts = urlsplit(requested)
        is_outside = parts.scheme.startswith("http") and parts.netloc not in self._hosts
        # /y is the picture in the name ![x](y).
        if (is_outside and requested != self._allowed) or parts.path.endswith("/y"):
            self.problems.append(f"requested {requested}")

    def wait_until(self, condition):
        """Waits for something that happens in the test itself, such as in a relay's handler."""
        deadline = time.monotonic() + SECONDS_TO_WAIT
        while not condition():
            assert time.monotonic() < deadline, "it never happened"
            self.page.evaluate("new Promise(requestAnimationFrame)")  # Lets the handlers run.

    def settle(self, **options):
        settle(self.frame, **options)
        expect(self.app.get_by_test_id("stException")).to_have_count(0)

    def button(self, name):
        # Streamlit puts an icon's name in front of the label.
        label = re.compile(rf"^(\S+ icon )?{re.escape(name)}".replace("/", r"\x2f"))
        return self.app.get_by_role("button", name=label).first

    def click(self, *names):
        for name in names:
            self.unfolded(name).click()

    def unfolded(self, name):
        """Finds a button, and first opens the menu that it is in, if it is not in view."""
        wanted = self.button(name)
        if name in MENUS:
            menu = self.app.get_by_role("button", name=MENUS[name], exact=True)
            wanted.or_(menu).first.wait_for()
            if not wanted.is_visible():
                menu.click()
        return wanted

    def close_menus(self):
        self.frame.evaluate("document.querySelector(':popover-open')?.hidePopover()")

    def measure(self, name):
        self.app.get_by_role("combobox", name="Measure").first.select_option(name)

    def details(self, tab):
        """Unfolds the guarantees, and shows one of the tabs beside them."""
        line = self.app.get_by_test_id("fairviz-guarantees")
        if line.get_attribute("aria-expanded") == "false":
            line.click()
        self.app.get_by_role("button", name=tab, exact=True).click()

    def sees_a_chart(self):
        """Steps past the front door, which has none."""
        self.is_at(0)
        self.press("ArrowRight")
        self.page.wait_for_selector("[data-drawn]")

    def is_exploring(self):
        expect(self.button("New random stream")).to_be_visible()

    def act(self, *names):
        """Clicks that the server answers."""
        for name in names:
            self.click(name)
            self.settle()

    def go(self, page):
        self.app.get_by_test_id("stHeader").get_by_role("link", name=page).click()
        self.settle()

    def section(self, name):
        self.app.get_by_role("radio", name=name, exact=True).first.click()
        self.settle()

    def choose(self, label, option):
        self.app.get_by_role("combobox", name=label).first.click()
        self.app.get_by_role("option", name=option).first.click()
        self.settle()

    def type(self, label, text):
        field = self.app.get_by_label(label, exact=True).and_(self.app.locator("input, textarea"))
        field.fill(str(text))
        field.blur()

    def press(self, key, times=1):
        for _ in range(times):
            self.page.keyboard.press(key)

    def sees(self, text):
        expect(self.app.get_by_text(text).locator("visible=true").first).to_be_visible()

    def is_at(self, step, recipient=None):
        expect(self.player).to_have_attribute("data-step", str(step))
        if recipient:
            expect(self.player).to_have_attribute("data-recipient", recipient)

    def counters(self, name):
        return tuple(map(int, self.app.locator(f'[data-counter="{name}"]').all_text_contents()))

    def link(self, label="Copy link"):
        self.click(label)
        url = self.app.get_by_test_id("fairviz-link").locator("visible=true").input_value()
        self.close_menus()
        return url

    def download(self, name):
        with self.page.expect_download() as download:
            self.click(name)
        return Path(download.value.path()).read_bytes()

    def upload(self, content, name="made-up.csv"):
        data = STREAM_WRITERS[".csv"](content) if isinstance(content, fairviz.Stream) else content
        self.app.locator("input[type=file]").set_input_files(
            {"name": name, "mimeType": "text/plain", "buffer": data}
        )
        self.app.get_by_role("heading", name=name).wait_for()
        self.settle()
