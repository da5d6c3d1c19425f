// Tells what Streamlit's front end is doing, which it shows only in two attributes of its root.

const CONNECTION = "data-test-connection-state";
const SCRIPT = "data-test-script-state";
const app = () => document.querySelector(`[${CONNECTION}]`) ?? document.body;

function watch(attribute: string, listener: () => void) {
  const watcher = new MutationObserver(listener);
  watcher.observe(app(), { attributeFilter: [attribute] });
  return watcher;
}

/**
 * Calls `listener` whenever the connection returns. Streamlit does not run an idle page again then,
 * though the server may have forgotten its session.
 */
export function onReconnecting(listener: () => void) {
  watch(CONNECTION, () => app().getAttribute(CONNECTION) === "CONNECTED" && listener());
}

/**
 * Calls `action` once no run of the page is under way. A message to the server starts a new run,
 * which would cut short the answer to a click, so one that the visitor did not ask for waits.
 */
export function whenIdle(action: () => void) {
  const isIdle = () => (app().getAttribute(SCRIPT) ?? "notRunning") === "notRunning";
  if (isIdle()) return action();
  const watcher = watch(SCRIPT, () => {
    if (!isIdle()) return;
    watcher.disconnect();
    action();
  });
}
