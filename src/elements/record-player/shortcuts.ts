import type { ControlRequests } from './controls.js';

/** Space or K plays and pauses, and M mutes, unless the key is the browser's or the focused control's own. */
export function onShortcut(event: KeyboardEvent, requests: ControlRequests): void {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const key = event.key.toLowerCase();
  // The current track's row would start it over.
  if (key === ' ' && (event.target as Element).matches('button:not([aria-current])')) return;
  const request = { ' ': requests.togglePlay, k: requests.togglePlay, m: requests.toggleMute }[key];
  if (!request) return;
  event.preventDefault();
  if (!event.repeat) request();
}
