"""What is on a screen, and every control on it, found without a list of them."""

import time

from tests.browser.visitor import SECONDS_TO_WAIT, settle

SCREEN = """() => {
  const main = document.querySelector("[data-testid=stMainBlockContainer]");
  const all = (selector) => [...main.querySelectorAll(selector)].filter(
    (e) => e.checkVisibility() && !e.closest(".fv-sheet, .js-plotly-plot, [data-block]"));
  const player = main.querySelector("[data-testid=fairviz-player]");
  return {
    text: all("p, h1, h2, td, li, .fv-position, .fv-score, .fv-chip, .fv-canvas > svg text")
      .map((e) => e.textContent),
    fields: all("input, select, textarea").map((e) => e.type == "checkbox" ? e.checked : e.value),
    chosen: all("[aria-pressed=true], [aria-checked=true]")
      .map((e) => e.ariaLabel ?? e.textContent),
    charts: [...main.querySelectorAll(".fv-page-figure")].map(
      (e) => JSON.stringify(e.data?.map((line) => [line.name, line.x, line.y]))),
    player: player && [player.className, { ...player.dataset }],
  };
}"""

_GLANCE = """async () => {
  const waiting = document.querySelector(":is(.fv-chart, .fv-page-figure)[aria-busy=true]");
  if (!waiting) return;
  const main = document.querySelector("[data-testid=stMain]");
  const { scrollTop } = main;
  waiting.scrollIntoView();
  while (waiting.isConnected && waiting.ariaBusy) await new Promise(requestAnimationFrame);
  main.scrollTop = scrollTop;
}"""

# Marks the first control that is not yet done, and gives its name and kind.
NEXT_CONTROL = """([done, passed]) => {
  document.querySelector("[data-tried]")?.removeAttribute("data-tried");
  const main = document.querySelector("[data-testid=stMainBlockContainer]");
  for (const e of main.querySelectorAll("button, input, select, [role=slider]")) {
    const box = e.getBoundingClientRect();
    if (e.disabled || !e.checkVisibility() || !box.width || e.closest("[data-testid=stTooltipIcon] "
      + "[aria-label^=Help], [data-testid=stElementToolbar], .modebar")) continue;
    if (e.matches("[aria-checked=true], .fv-tab[aria-pressed=true]")) continue;
    if (e.matches("button") && e.parentElement.closest(".stSelectbox, .stNumberInput")) continue;
    const group = e.closest("[role=radiogroup], [role=toolbar], [role=group]")?.ariaLabel ?? "";
    const text = (e.ariaLabel || e.innerText || e.closest("label")?.innerText || "").trim();
    // One of each family of alike controls stands for them all.
    const family = e.dataset.id?.replace(/-\\d+/g, "") ?? (e.matches(".fv-face") ? "agent" : "");
    const name = family || `${group}: ${text.replace(/\\s+/g, " ")}`;
    if (done.includes(name) || new RegExp(passed).test(name)) continue;
    e.dataset.tried = "";
    return [name, e.role || (e.matches("input") ? e.type : e.localName)];
  }
}"""


def draw_charts(frame):
    """Waits until every chart is drawn, after a glance at one if none has been on screen yet."""
    settle(frame, with_charts=True)
    frame.evaluate(_GLANCE)
    settle(frame, with_charts=True)


def shows(frame, screen):
    """Waits for the frame to show this screen, and returns what it shows in the end."""
    deadline, found = time.monotonic() + SECONDS_TO_WAIT, None
    while found != screen and time.monotonic() < deadline:
        draw_charts(frame)
        found = frame.evaluate(SCREEN)
    return found


def at_rest(user):
    user.settle()
    draw_charts(user.page)
    return user.page.evaluate(SCREEN)


def operate(user, kind):
    """Change the marked control to something that it is not."""
    page, control = user.page, user.page.locator("[data-tried]")
    if kind == "combobox":
        control.click()
        page.get_by_role("option", selected=False).first.click()
    elif kind == "select":
        control.select_option(index=0 if control.evaluate("e => e.selectedIndex") else 1)
    elif kind in ("range", "slider"):
        control.focus()
        control.evaluate("e => (window.fairvizPage ??= {}).isTabbing = true")
        control.press("ArrowRight")
        control.blur()
    elif kind in ("number", "spinbutton"):
        control.press("ArrowUp")
        control.blur()
    elif kind == "text":
        control.fill(
            control.input_value()
            + ("" if "Name" in control.get_attribute("aria-label") else ".")
            + "5"
        )
        control.blur()
    elif kind in ("checkbox", "switch"):
        control.evaluate("e => e.click()")
    else:
        control.click()
