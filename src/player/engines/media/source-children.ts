import type { Source } from '../../formats/source.js';

/**
 * Copies of a source's `<source>` elements, for our own media element, which then picks among them by the browser's
 * rules. Each passes its `error` on to the page's.
 */
export function copyFormats({ formats = [] }: Source, onLastFailed: () => void): HTMLSourceElement[] {
  return formats.map((format) => {
    const copy = document.createElement('source');
    for (const name of ['src', 'type', 'media'] as const) if (format[name]) copy[name] = format[name];
    copy.addEventListener('error', () => {
      if (!copy.parentNode) return;
      if (!copy.nextSibling) onLastFailed();
      format.dispatchEvent?.(new Event('error'));
    });
    return copy;
  });
}
