// Browsers refuse a page that rewrites its address more than about 100 times in 30 seconds.

const BURST = 20;
const MILLISECONDS_PER_CALL = 400;

/**
 * `action` at once while calls are few, and otherwise as often as is allowed. The last call counts.
 */
export function paced(action: () => void) {
  let busyUntil = 0;
  let isWaiting = false;
  const act = () => {
    isWaiting = false;
    busyUntil = Math.max(busyUntil, Date.now()) + MILLISECONDS_PER_CALL;
    action();
  };
  return () => {
    if (isWaiting) return;
    const wait = busyUntil - Date.now() - BURST * MILLISECONDS_PER_CALL;
    isWaiting = wait > 0;
    if (isWaiting) setTimeout(act, wait);
    else act();
  };
}

/** For what would otherwise hold up the frame that shows a step. */
export const afterPainting = (action: () => void) =>
  requestAnimationFrame(() => setTimeout(action));
