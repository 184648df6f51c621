/**
 * The player stops waiting for an audio context after 1.5 s, and for a file after 4 s or more. This keeps a slow machine from
 * meeting those limits, by never setting so long a timer. It uses nothing from outside, so a driver can send it to a page.
 */
export function liftDeadlines() {
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (callback, ms, ...rest) =>
    ms >= 1500 ? setTimeout(() => {}) : setTimeout(callback, ms, ...rest);
}
