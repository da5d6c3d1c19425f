// Keeps Streamlit's moves between pages from colliding with our messages and history entries.
// Each message asks for a run of the page that answered last. So until the server has answered a
// click on another page's link, any message takes the visitor back to this one.

import { whenIdle } from "./status.ts";

const MILLISECONDS_TO_CHANGE_PAGE = 10_000;
let leaving: { link: HTMLAnchorElement; at: number } | null = null;

function noteClick({ target, isTrusted, ctrlKey, metaKey, shiftKey }: MouseEvent) {
  if (!isTrusted || ctrlKey || metaKey || shiftKey || !(target instanceof Element)) return;
  const link = target.closest("a[data-testid*=NavLink]");
  leaving = link instanceof HTMLAnchorElement ? { link, at: Date.now() } : null;
}

/** Starts noting clicks on the links to other pages, which `isLeaving` needs. */
export function watchPageLinks() {
  addEventListener("click", noteClick, { capture: true });
  addEventListener("popstate", () => {
    leaving = null;
  });
}

/** Tells whether a click on a page's link awaits its answer; with `path`, on that page's link. */
export function isLeaving(path?: string) {
  const isLate = leaving && Date.now() - leaving.at > MILLISECONDS_TO_CHANGE_PAGE;
  if (isLate || leaving?.link.pathname === location.pathname) leaving = null;
  return leaving !== null && (path === undefined || leaving.link.pathname === path);
}

/** Clicks that link again, in case a message that was already on its way overtook the click. */
export const finishLeaving = () => whenIdle(() => isLeaving() && leaving?.link.click());

/**
 * Sends Streamlit to the page in the address bar, by the event that it hears after Back.
 * `st.switch_page` would leave two entries in the history.
 */
export function followAddress() {
  dispatchEvent(new PopStateEvent("popstate", { state: history.state }));
}

/**
 * Drops each new history entry that `isWanted` refuses, unless the visitor clicked on its link.
 * Streamlit adds one for a late answer from another page, which would wipe out Forward.
 */
export function filterHistoryEntries(isWanted: (state: unknown) => boolean) {
  const push = history.pushState.bind(history);
  history.pushState = (state, unused, url) => {
    const path = new URL(url ?? "", location.href).pathname;
    if (isWanted(state) || isLeaving(path)) push(state, unused, url);
  };
}
