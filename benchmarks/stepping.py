"""From a key press or a click to the painted result, timed inside the browser."""

import statistics
from collections.abc import Callable
from functools import partial

from playwright.sync_api import Browser, Page

from tests.hosting import chromium, dashboard, streamlit_run

# Resolves just after the first frame in which `isDone` holds, with the time since the input event.
_STOPWATCH = """([type, test]) => {
  const isDone = new Function("before", `return ${test}`);
  const before = document.querySelector("[data-testid=fairviz-player]");
  window.timings ??= {};
  timings[test] = new Promise((resolve, reject) => addEventListener(type, (event) => {
    const frame = () => {
      if (performance.now() - event.timeStamp > 60000) return reject(new Error(`never: ${test}`));
      if (!isDone(before)) return requestAnimationFrame(frame);
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve(performance.now() - event.timeStamp);
      channel.port2.postMessage(0);
    };
    requestAnimationFrame(frame);
  }, { capture: true, once: true }));
}"""
_NEW_PLAYER = "!before.isConnected && document.querySelector('[data-drawn]')"
_NEW_RUN = "before.dataset.step == 0 && !before.querySelector('[aria-busy=true]')"
_FIRST_STEPS = "document.querySelector('.fv-column')"
_WHOLE_RUN = "document.querySelector('.fv-player:has(.fv-editable) [data-drawn]')"
_PRESSES = 40
_CLICKS = 20
_TURNS = 5


def _times(page: Page, event: str, tests: list[str], action: Callable[[], None]) -> list[float]:
    for test in tests:
        page.evaluate(_STOPWATCH, [event, test])
    action()
    taken = [float(page.evaluate("(test) => timings[test]", test)) for test in tests]
    page.wait_for_timeout(120)
    return taken


def _timed(page: Page, event: str, test: str, action: Callable[[], None]) -> float:
    return _times(page, event, [test], action)[0]


def _open(browser: Browser, url: str, ready: str) -> Page:
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.goto(url)
    page.wait_for_selector(ready, timeout=120_000)
    page.wait_for_timeout(2000)
    return page


def _press(page: Page, test: str) -> float:
    return _timed(page, "keydown", test, partial(page.keyboard.press, "ArrowRight"))


def _step(page: Page, t: int) -> float:
    return _press(page, f"before.dataset.step == {t}")


def _rerun(page: Page, t: int) -> float:
    titles = "[...document.querySelectorAll('.gtitle')]"
    return _press(page, f"{titles}.filter((e) => e.textContent == 'step {t}').length == 4")


def _player(browser: Browser, url: str, agents: int, goods: int) -> Page:
    page = _open(browser, f"{url}build?view=random", "text=Open in Explore")
    for label, number in (("Agents", agents), ("Goods", goods)):
        page.get_by_role("spinbutton", name=label).fill(str(number))
        page.keyboard.press("Enter")
    page.get_by_text(f"{agents} agents, {goods:,} goods").wait_for()
    page.get_by_role("button", name="Open in Explore").click()
    page.wait_for_selector(".fv-editable", timeout=120_000)
    page.wait_for_selector("[data-drawn]", timeout=120_000)
    page.get_by_label("Timeline").fill(str(goods // 6))
    page.wait_for_timeout(2000)
    return page


def _cell_click(page: Page, k: int) -> float:
    """Times the k-th click, until the new run and its chart are painted."""
    cell = page.get_by_test_id("fairviz-cell").nth(5 * k)
    test = f"before.dataset.changes == {k} && !before.querySelector('[aria-busy=true]')"
    return _timed(page, "pointerup", test, cell.click)


def _against_a_rerun(page: Page, plain: Page) -> tuple[float, float, float]:
    """Times steps, clicks and reruns in turns, since the machine's speed drifts within a minute."""
    steps, clicks, reruns = list[float](), list[float](), list[float]()
    for _ in range(_TURNS):
        for _ in range(_PRESSES // _TURNS):
            steps.append(_step(page, 60 // 6 + len(steps) + 1))
        for _ in range(_PRESSES // _TURNS):
            reruns.append(_rerun(plain, len(reruns) + 2))
        for k in range(_CLICKS // _TURNS):
            clicks.append(_cell_click(page, len(clicks) + 1))
            page.wait_for_timeout(1500 if k % 2 else 0)  # This lets the page's own run pass.
    page.get_by_role("button", name="Undo all").click()
    page.wait_for_timeout(1500)
    return statistics.median(steps), statistics.median(clicks), statistics.median(reruns)


def _changes(page: Page) -> None:
    times = []
    for title in ("Priority-Matching", "Round-robin", "Greedy least envy", "Greedy welfare"):
        page.get_by_role("combobox", name="Algorithm").click()
        times.append(
            _timed(page, "pointerdown", _NEW_PLAYER, page.get_by_role("option", name=title).click)
        )
    print(
        f"  a new algorithm: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms"
    )
    page.get_by_role("combobox", name="Algorithm").click()
    page.get_by_role("option", name="Deferred-Priority").click()
    page.wait_for_timeout(1000)
    click = page.get_by_role("button", name="New random stream").click
    times = []
    for _ in range(9):
        page.keyboard.press("End")
        times.append(_timed(page, "pointerdown", _NEW_RUN, click))
        page.wait_for_timeout(500)
    print(f"  a new seed: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


def stepping() -> None:
    with (
        chromium() as browser,
        dashboard() as server,
        streamlit_run("benchmarks/plain_app.py") as plain,
    ):
        page = _player(browser, server.url, 8, 60)
        step, click, rerun = _against_a_rerun(page, _open(browser, plain.url, ".gtitle"))
        print(f"  8 × 60, medians: a step {step:.0f} ms, a click {click:.0f}, a rerun {rerun:.0f}")
        print(
            f"  ratios: a step is {rerun / step:.1f}× faster than a rerun; a click on a cell "
            f"takes {click / rerun:.2f} of one"
        )
        _changes(page)
        page.close()
        for agents, goods in ((8, 2000), (10, 10_000)):
            page = _player(browser, server.url, agents, goods)
            median = statistics.median(_step(page, goods // 6 + k + 1) for k in range(_PRESSES))
            print(f"  {agents} × {goods:,}: median {median:.0f} ms a step")
            page.close()


def opening_in_a_browser() -> None:
    """From the click that opens one of the largest streams to its painted player."""
    with chromium() as browser, dashboard() as server:
        _open(browser, server.url, ".fv-stage").close()
        for agents, goods in ((1, 100_000), (2, 50_000), (10, 10_000), (50, 2000)):
            settings = f"v=2&build.view=random&recipe.agents={agents}&recipe.goods={goods}"
            page = _open(browser, f"{server.url}build?{settings}", "text=Coloured: high")
            click = page.get_by_role("button", name="Open in Explore").click
            first, whole = _times(page, "pointerdown", [_FIRST_STEPS, _WHOLE_RUN], click)
            print(
                f"  {agents} × {goods:,}: the first steps in {first / 1000:.1f} s, the whole run "
                f"in {whole / 1000:.1f} s"
            )
            page.close()
