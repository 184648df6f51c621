import type { ReactiveController, ReactiveElement } from 'lit';
import { isPlainlyNotAudio } from '../../attributes/links.js';
import type { DescribedAudio } from '../../player/tracks/description.js';

/** What an element's `src` and children say. */
export interface RecordMarkup {
  audio: DescribedAudio;
  /** The links among the tracks that lead to something else. */
  otherLinks: HTMLAnchorElement[];
}

/** `src` comes before `<source>` children, and those before links, which then are only for browsers without script. */
function readMarkup(element: Element, src: string): RecordMarkup {
  if (src) return { audio: { src }, otherLinks: [] };
  const formats = [...element.querySelectorAll<HTMLSourceElement>(':scope > source[src]')];
  if (formats.length > 0) return { audio: { formats }, otherLinks: [] };
  const links = [...element.querySelectorAll<HTMLAnchorElement>('a[href]')];
  const tracks = links
    .filter((link) => !isPlainlyNotAudio(link))
    .map((link) => ({ src: link.href, title: link.textContent.trim() }));
  return { audio: { tracks }, otherLinks: links.filter(isPlainlyNotAudio) };
}

type Host = ReactiveElement & { src: string };

/** Keeps what an element's markup says until that changes, since there may be thousands of links. */
export class MarkupController implements ReactiveController {
  readonly #host: Host;
  readonly #onChange?: () => void;
  readonly #observer = new MutationObserver(() => this.#changed());
  #isWatching = false;
  #read?: { src: string; markup: RecordMarkup };

  /** `onChange` is for when the children have changed. */
  constructor(host: Host, onChange?: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    // Already, since a `<source>` may come before the element is on a page.
    this.#watch();
    host.addController(this);
  }

  /** As it is now, also if the observer has yet to tell of a change. */
  get current(): RecordMarkup {
    const { src } = this.#host;
    if (this.#observer.takeRecords().length > 0) {
      this.#read = undefined;
      queueMicrotask(() => this.#tell());
    }
    if (this.#read?.src !== src || !this.#isWatching)
      this.#read = { src, markup: readMarkup(this.#host, src) };
    return this.#read.markup;
  }

  hostConnected(): void {
    this.#watch();
    // Its links may lead elsewhere in another document.
    this.#read = undefined;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#isWatching = false;
  }

  #watch(): void {
    const attributeFilter = ['href', 'src', 'type', 'media'];
    this.#observer.observe(this.#host, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter,
    });
    this.#isWatching = true;
  }

  #changed(): void {
    this.#read = undefined;
    this.#tell();
  }

  #tell(): void {
    this.#onChange?.();
    this.#host.requestUpdate();
  }
}
