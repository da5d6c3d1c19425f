"""The player in a cell of JupyterLab and of marimo."""

import json
from contextlib import contextmanager
from textwrap import indent
from urllib.parse import urlsplit

import nbformat
import pytest
from playwright.sync_api import expect

from tests.browser.visitor import SECONDS_TO_WAIT
from tests.notebooks import jupyterlab, marimo

pytestmark = pytest.mark.tour

NAME = "</script><b>$x$"
CELLS = [
    f"fairviz.run(fairviz.Stream.from_pattern('HL LL HH', agents=[{NAME!r}, 'Bo']))",
    "fairviz.run(fairviz.generate(agents=8, goods=40, seed=1), 'priority-matching')",
    "fairviz.run(fairviz.generate(agents=50, goods=100, seed=1))",
    "fairviz.attack('deferred-priority')",
]
# In marimo, an output that is taller than 610 pixels has to be scrolled.
TALLEST_FRAME = 550
FITS_ITS_FRAME = """() => {
  const { scrollWidth, scrollHeight } = document.documentElement;
  return scrollWidth <= innerWidth && Math.abs(document.body.offsetHeight - innerHeight) <= 1
    && scrollHeight <= innerHeight;
}"""
LIGHT, DARK = "rgb(255, 255, 255)", "rgb(17, 21, 29)"


@contextmanager
def opened(browser, url):
    """Opens a notebook. A script error or a request for another host fails the test."""
    problems = []

    def refuse(route):
        problems.append(f"requested {route.request.url}")
        route.abort()

    with browser.new_context(viewport={"width": 1100, "height": 2600}) as context:
        context.set_default_timeout(SECONDS_TO_WAIT * 1000)
        context.route(lambda asked: urlsplit(asked).hostname != "127.0.0.1", refuse)
        page = context.new_page()
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.goto(url)
        yield page
    assert problems == []


def player(page, place):
    return page.locator("iframe").nth(place).content_frame.get_by_test_id("fairviz-player")


def are_at(page, *steps):
    for place, step in enumerate(steps):
        expect(player(page, place)).to_have_attribute("data-step", str(step))


def frames_fit(page):
    for frame in page.main_frame.child_frames:
        frame.wait_for_function(FITS_ITS_FRAME)


def check_the_players(page):
    expect(page.get_by_text("the least MMS ratio is 1/3")).to_be_visible()
    are_at(page, 3, 40, 100)
    frames_fit(page)
    assert (
        max(each.bounding_box()["height"] for each in page.locator("iframe").all()) < TALLEST_FRAME
    )
    expect(player(page, 0)).to_contain_text(NAME)

    crowd = player(page, 1)
    tabs = crowd.get_by_role("group", name="Details").get_by_role("button")
    expect(tabs).to_have_text(["Stream", "State", "Envy", "Guarantees", "Code"])
    for tab in tabs.all():
        tab.click()
        expect(crowd.locator(".fv-card-details :is(svg text, li)").first).to_be_visible()
    crowd.get_by_label("Fairness").select_option("ef1")
    expect(crowd).to_have_attribute("data-measure", "ef1")

    # Keys go to the player that was clicked, and to none once the notebook has them back.
    crowd.get_by_test_id("fairviz-narration").click()
    for key in ("Home", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    are_at(page, 3, 2, 100)
    page.keyboard.press("Escape")
    assert page.evaluate("document.activeElement.tagName") != "IFRAME"
    page.keyboard.press("ArrowLeft")
    are_at(page, 3, 2, 100)
    expect(crowd).to_have_css("background-color", LIGHT)


def test_jupyterlab(browser, tmp_path):
    cells = [nbformat.v4.new_code_cell(f"import fairviz\n{code}") for code in CELLS]
    kernel = {"name": "python3", "display_name": "Python 3"}
    saved = tmp_path / "made-up.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), saved)
    with jupyterlab(tmp_path) as address:
        with opened(browser, address(saved.name)) as page:

            def command(*arguments):
                page.evaluate("all => { jupyterapp.commands.execute(...all) }", arguments)

            expect(page.get_by_text("| Idle")).to_be_visible()
            command("notebook:run-all-cells")
            check_the_players(page)

            # The notebook's keys to run and to save work from inside a player.
            player(page, 0).get_by_test_id("fairviz-narration").click()
            page.keyboard.press("Shift+Enter")
            expect(page.locator(".jp-InputPrompt").first).to_have_text("[5]:")
            player(page, 0).get_by_test_id("fairviz-narration").click()
            page.keyboard.press("ControlOrMeta+s")
            expect(page.get_by_text("Saving completed")).to_be_visible()

            command("apputils:change-theme", {"theme": "JupyterLab Dark"})
            expect(player(page, 1)).to_have_css("background-color", DARK)
            page.set_viewport_size({"width": 480, "height": 2600})
            frames_fit(page)

        with opened(browser, address(saved.name)) as page:
            are_at(page, 3, 40, 100)

        # Jupyter removes the frames from a notebook that somebody else has run.
        notebook = json.loads(saved.read_text(encoding="utf-8"))
        notebook["cells"][0]["source"] = "# Made elsewhere."
        (tmp_path / "sent.ipynb").write_text(json.dumps(notebook))
        with opened(browser, address("sent.ipynb")) as page:
            expect(page.get_by_text("run this cell or trust the notebook").first).to_be_visible()
            expect(page.get_by_text("Priority-Matching: 8 agents, 40 goods.")).to_be_visible()


def test_marimo(browser, tmp_path):
    cells = "".join(
        f"@app.cell\ndef _():\n{indent(code, '    ')}\n    return\n\n"
        for code in ("import fairviz", *CELLS)
    )
    (path := tmp_path / "made_up.py").write_text(f"import marimo\napp = marimo.App()\n\n{cells}")
    with marimo(path) as address, opened(browser, address) as page:
        check_the_players(page)
        page.emulate_media(color_scheme="dark")
        expect(player(page, 1)).to_have_css("background-color", DARK)
