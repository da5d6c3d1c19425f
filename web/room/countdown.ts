// Counts down whole seconds, on the wall and on the phones.

/**
 * Makes a function that sets the deadline, as `Date.now()` gives it, or takes it away with null.
 * `ontick` hears of each second that is left, down to 0.
 */
export function ticker(ontick: (seconds: number | null) => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return function countDownTo(deadline: number | null) {
    clearTimeout(timer);
    if (deadline === null) return ontick(null);
    const left = Math.max(0, deadline - Date.now());
    if (left) timer = setTimeout(() => countDownTo(deadline), left % 1000 || 1000);
    ontick(Math.ceil(left / 1000));
  };
}
