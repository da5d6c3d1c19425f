// What Streamlit's front end is doing, which it tells only through two attributes of its root.

const CONNECTION = "data-test-connection-state";
const SCRIPT = "data-test-script-state";
const app = document.querySelector(`[${CONNECTION}]`) ?? document.body;

/**
 * @param {string} attribute
 * @param {() => void} listener
 */
function watch(attribute, listener) {
  const watcher = new MutationObserver(listener);
  watcher.observe(app, { attributeFilter: [attribute] });
  return watcher;
}

/** @param {() => void} listener */
export function onReconnecting(listener) {
  watch(CONNECTION, () => app.getAttribute(CONNECTION) === "CONNECTED" && listener());
}

/**
 * A message starts a new run of the page, which would cut short the answer to a click. So one that
 * the visitor did not ask for waits.
 * @param {() => void} action
 */
export function whenIdle(action) {
  const isIdle = () => (app.getAttribute(SCRIPT) ?? "notRunning") === "notRunning";
  if (isIdle()) return action();
  const watcher = watch(SCRIPT, () => {
    if (!isIdle()) return;
    watcher.disconnect();
    action();
  });
}

/**
 * A message that leaves in the same instant as a click on a link to another page overtakes it.
 * @returns {() => void} To call after each run: it clicks the link again if that has happened.
 */
export function guardNavigation() {
  /** @type {HTMLAnchorElement | null} */
  let link = null;
  /** @param {MouseEvent} event */
  const note = ({ target, isTrusted, ctrlKey, metaKey, shiftKey }) => {
    const isPlain = isTrusted && !ctrlKey && !metaKey && !shiftKey && target instanceof Element;
    link = isPlain ? target.closest("a[data-testid*=NavLink]") : null;
  };
  addEventListener("click", note, { capture: true });
  addEventListener("popstate", () => {
    link = null;
  });
  return () =>
    whenIdle(() => {
      const wanted = link;
      link = null;
      if (wanted && wanted.pathname !== location.pathname) wanted.click();
    });
}
