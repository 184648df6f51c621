import type { ReactiveElement } from 'lit';
import { warnOf } from '../../attributes/format.js';
import type { Size } from '../../math/geometry.js';
import type { PhotoList } from './photo-list.js';
import { PhotoStack } from './photo-stack.js';
import type { Projector } from './projector.js';

const MOST_NAMED = 3;

const isSame = (a: PhotoList, b: PhotoList): boolean =>
  a.refusal === b.refusal &&
  a.urls.length === b.urls.length &&
  a.urls.every((url, index) => url === b.urls[index]);

function nameSome(urls: string[]): string {
  const more = urls.length > MOST_NAMED ? ` and ${urls.length - MOST_NAMED} more` : '';
  return urls.slice(0, MOST_NAMED).join(', ') + more;
}

/** Starts a stack for each new list of photos, and tells the page how that ends. */
export class Loading {
  state: 'empty' | 'loading' | 'complete' | 'failed' = 'empty';
  /** What shows until the canvas does, and its size. The last list's stay until the next has them. */
  poster?: HTMLImageElement;
  shape?: Size;
  /** Whether there have been enough photos to turn smoothly. A new list does not stop a turn. */
  canTurn = false;
  /** Whether any list has had a photo. */
  hasHadPhoto = false;
  readonly #host: ReactiveElement;
  readonly #projector: Projector;
  #list: PhotoList = { urls: [] };
  #stack?: PhotoStack;

  constructor(host: ReactiveElement, projector: Projector) {
    this.#host = host;
    this.#projector = projector;
  }

  /** From 0 to 1. */
  get progress(): number {
    return 1 - (this.#stack?.pending ?? 0) / this.#list.urls.length;
  }

  hasEnded(list: PhotoList): boolean {
    return this.state !== 'loading' && isSame(list, this.#list);
  }

  /** `first` is the index of the photo to load first. */
  take(list: PhotoList, first: number): void {
    if (isSame(list, this.#list)) return;
    this.#list = list;
    // Now, since a page may change its address before they are asked for.
    const link = this.#host.ownerDocument.createElement('a');
    const urls = list.urls.map((href) => Object.assign(link, { href }).href);
    const stack: PhotoStack = new PhotoStack(
      urls,
      first,
      () => stack === this.#stack && this.#onChange(stack),
    );
    this.#stack = stack;
    this.#projector.load(stack, first);
    this.state = 'loading';
    this.poster ??= stack.poster;
    if (urls.length === 0) this.#endWithNone(list.refusal);
  }

  #onChange(stack: PhotoStack): void {
    this.#projector.redraw();
    if (this.state !== 'loading') return;
    this.#host.requestUpdate();
    if (stack.shape) Object.assign(this, { poster: stack.poster, shape: stack.shape });
    this.hasHadPhoto ||= stack.hasAny;
    this.canTurn ||= stack.isNearlyThere;
    if (stack.pending > 0) return;
    const { missing } = stack;
    if (!stack.hasAny) return this.#endWithNone(`could load no photo: ${nameSome(missing)}`);
    if (missing.length > 0)
      warnOf(this.#host.localName, `shows other photos in place of ${nameSome(missing)}`);
    this.state = 'complete';
    this.#tell(new Event('load'));
  }

  #endWithNone(cause: string | undefined): void {
    const { localName } = this.#host;
    this.state = cause ? 'failed' : 'empty';
    this.poster = undefined;
    this.shape = undefined;
    this.canTurn = false;
    this.#projector.clear();
    if (!cause) return;
    warnOf(localName, cause);
    this.#tell(new ErrorEvent('error', { message: `<${localName}> ${cause}` }));
  }

  /** Once it is drawn, and not in the midst of an update. */
  #tell(event: Event): void {
    void this.#host.updateComplete.then(() => this.#host.dispatchEvent(event));
  }
}
