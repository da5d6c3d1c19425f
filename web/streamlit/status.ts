// What Streamlit's front end is doing, which it tells only through two attributes of its root.

const CONNECTION = "data-test-connection-state";
const SCRIPT = "data-test-script-state";
const app = document.querySelector(`[${CONNECTION}]`) ?? document.body;

function watch(attribute: string, listener: () => void) {
  const watcher = new MutationObserver(listener);
  watcher.observe(app, { attributeFilter: [attribute] });
  return watcher;
}

export function onReconnecting(listener: () => void) {
  watch(CONNECTION, () => app.getAttribute(CONNECTION) === "CONNECTED" && listener());
}

/**
 * A message starts a new run of the page, which would cut short the answer to a click. So one that
 * the visitor did not ask for waits.
 */
export function whenIdle(action: () => void) {
  const isIdle = () => (app.getAttribute(SCRIPT) ?? "notRunning") === "notRunning";
  if (isIdle()) return action();
  const watcher = watch(SCRIPT, () => {
    if (!isIdle()) return;
    watcher.disconnect();
    action();
  });
}

// Until the server has answered a click on another page, any message takes it back to this one.
const MILLISECONDS_TO_CHANGE_PAGE = 10_000;
let leaving: { link: HTMLAnchorElement; at: number } | null = null;

function noteClick({ target, isTrusted, ctrlKey, metaKey, shiftKey }: MouseEvent) {
  if (!isTrusted || ctrlKey || metaKey || shiftKey || !(target instanceof Element)) return;
  const link = target.closest("a[data-testid*=NavLink]");
  leaving = link instanceof HTMLAnchorElement ? { link, at: Date.now() } : null;
}
addEventListener("click", noteClick, { capture: true });
addEventListener("popstate", () => {
  leaving = null;
});

/** @param path Whether the click was on the link to this page in particular. */
export function isLeaving(path?: string) {
  const isLate = leaving && Date.now() - leaving.at > MILLISECONDS_TO_CHANGE_PAGE;
  if (isLate || leaving?.link.pathname === location.pathname) leaving = null;
  return leaving !== null && (path === undefined || leaving.link.pathname === path);
}

/** Streamlit goes to the page in the address bar, as it does after Back. */
export function followAddress() {
  dispatchEvent(new PopStateEvent("popstate", { state: history.state }));
}

/** A message that was already on its way may have overtaken the click. */
export const finishLeaving = () => whenIdle(() => isLeaving() && leaving?.link.click());
