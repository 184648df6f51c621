import type { ReactiveElement } from 'lit';
import { perWindow } from './own-window.js';

/** One observer serves a whole window, and goes when the last element does. */
const watchersAt = perWindow((view) => {
  const hosts = new Set<ReactiveElement>();
  const observer = new view.MutationObserver(() => hosts.forEach((host) => host.requestUpdate()));
  return (host: ReactiveElement) => {
    if (hosts.size === 0) observer.observe(view.document, { subtree: true, attributeFilter: ['lang'] });
    hosts.add(host);
    return () => {
      hosts.delete(host);
      if (hosts.size === 0) observer.disconnect();
    };
  };
});

/** Updates an element when a `lang` in its document changes, until the returned function is called. */
export const watchLanguage = (host: ReactiveElement): (() => void) => watchersAt(host)(host);
