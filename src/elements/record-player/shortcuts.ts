import type { ControlRequests } from './controls.js';

/** On a keyboard with another script, a key counts as the Latin letter that is printed beside its own. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/[\p{ASCII}\p{Script=Latin}]/u.test(key) ? key : code.replace('Key', '')).toLowerCase();

/** Space or K plays and pauses, and M mutes, unless the key is the browser's or the focused control's own. */
export function onShortcut(event: KeyboardEvent, requests: ControlRequests): void {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const key = letterOf(event);
  // The current track's row would start it over.
  if (key === ' ' && (event.target as Element).matches('button:not([aria-current])')) return;
  const request = { ' ': requests.togglePlay, k: requests.togglePlay, m: requests.toggleMute }[key];
  if (!request) return;
  event.preventDefault();
  if (!event.repeat) request();
}
