// A lazy part: the list of tracks. Only the rows near its view are on the page, so that thousands scroll as a dozen do.
import { clamp } from '../../math/numbers.js';
import { windowOf } from '../../renderers/own-window.js';
import { create, type ListedTrack, TrackRow } from './track-row.js';

export { trackListStyles } from './track-list.styles.js';

export interface TrackListState {
  /** For screen readers. */
  name: string;
  tracks: ListedTrack[];
  current: number;
}

const PAGE_ROWS = 6;
/** Beyond each edge of the view. So an album is there whole, for find-in-page and screen readers. */
const SPARE_ROWS = 40;

/** The list is one stop for Tab, and the arrow keys move in it. */
export class TrackList {
  // Safari does not take a list without markers for one.
  readonly element = create('ol', { part: 'tracklist', role: 'list' });
  readonly #rows = new Map<number, TrackRow>();
  #sizes?: ResizeObserver;
  #state: TrackListState = { name: '', tracks: [], current: NaN };
  #tabStop = 0;
  #rowHeight = 0;
  #inView = { first: 0, last: 0 };

  constructor(onChosen: (index: number) => void) {
    const { element } = this;
    element.addEventListener('click', ({ target }) => {
      const button = (target as Element).closest('button');
      if (button) onChosen(Number(button.value));
    });
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('focusin', ({ target }) => {
      if (target !== element) this.#moveTabStop(Number((target as HTMLButtonElement).value));
    });
    element.addEventListener('scroll', () => this.#followView());
  }

  show(state: TrackListState): void {
    const { element } = this;
    const { name, tracks, current } = state;
    const isNewTrack = current !== this.#state.current;
    this.#state = state;
    if (name !== element.getAttribute('aria-label')) element.setAttribute('aria-label', name);
    element.style.setProperty('--digits', `${`${tracks.length}`.length}`);
    if (this.#tabStop >= tracks.length || (isNewTrack && !element.matches(':focus-within')))
      this.#tabStop = current;
    this.#draw();
    if (element.isConnected) this.#sizes ??= this.#watchSizes();
    if (isNewTrack) this.revealCurrent();
  }

  /** Until it is next shown. */
  stopWatching(): void {
    this.#sizes?.disconnect();
    this.#sizes = undefined;
  }

  /** `scrollIntoView` would move the page too. */
  revealCurrent(): void {
    if (this.#rows.size === 0) return;
    this.#measureRows();
    const { element } = this;
    const { offsetTop, offsetHeight } = this.#rows.get(this.#state.current)!.item;
    const isInView =
      offsetTop >= element.scrollTop && offsetTop + offsetHeight <= element.scrollTop + element.clientHeight;
    if (!isInView) element.scrollTop = offsetTop - (element.clientHeight - offsetHeight) / 2;
    this.#followView();
  }

  /** In order. The first and the last give the list its height, and the other two may have or get the focus. */
  #wantedIndexes(): number[] {
    const { tracks, current } = this.#state;
    const { first, last } = this.#inView;
    const kept = [0, tracks.length - 1, current, this.#tabStop];
    return [...tracks.keys()].filter(
      (index) => (index >= first - SPARE_ROWS && index <= last + SPARE_ROWS) || kept.includes(index),
    );
  }

  #draw(): void {
    const { tracks, current } = this.#state;
    const wanted = this.#wantedIndexes();
    for (const index of this.#rows.keys()) if (!wanted.includes(index)) this.#removeRow(index);
    let previous = -1;
    for (const index of wanted) {
      const row = this.#rows.get(index) ?? this.#addRow(index, previous);
      row.show(tracks[index], {
        count: tracks.length,
        skipped: index - previous - 1,
        isCurrent: index === current,
        isTabStop: index === this.#tabStop,
      });
      previous = index;
    }
  }

  #addRow(index: number, previous: number): TrackRow {
    const row = new TrackRow(index);
    this.#rows.set(index, row);
    this.element.insertBefore(row.item, this.#rows.get(previous)?.item.nextSibling ?? null);
    if (index === 0) this.#sizes?.observe(row.item);
    return row;
  }

  #removeRow(index: number): void {
    this.#rows.get(index)!.item.remove();
    this.#rows.delete(index);
  }

  /** A page may restyle the rows, and a hidden list has no size. */
  #watchSizes(): ResizeObserver {
    const view = windowOf(this.element);
    const observer = new view.ResizeObserver(() => view.requestAnimationFrame(() => this.#onResize()));
    observer.observe(this.element);
    if (this.#rows.has(0)) observer.observe(this.#rows.get(0)!.item);
    return observer;
  }

  #measureRows(): void {
    // Not `offsetHeight`, whose rounding would add up, nor a rectangle, which a transform scales.
    this.#rowHeight = parseFloat(getComputedStyle(this.#rows.get(0)!.item).height) || 0;
    this.element.style.setProperty('--row-height', `${this.#rowHeight}px`);
  }

  #onResize(): void {
    const wasHidden = this.#rowHeight === 0;
    if (wasHidden) return this.revealCurrent();
    this.#measureRows();
    this.#followView();
  }

  #followView(): void {
    if (this.#rowHeight === 0) return;
    const { scrollTop, clientHeight } = this.element;
    this.#inView = {
      first: Math.floor(scrollTop / this.#rowHeight),
      last: Math.floor((scrollTop + clientHeight) / this.#rowHeight),
    };
    this.#draw();
  }

  #moveTabStop(index: number): void {
    this.#tabStop = index;
    this.#draw();
  }

  #onKey(event: KeyboardEvent): void {
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_ROWS,
      PageDown: PAGE_ROWS,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!steps || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const to = clamp(this.#tabStop + steps, 0, this.#state.tracks.length - 1);
    // The list may have been scrolled away from there.
    this.#inView = { first: to, last: to };
    this.#draw();
    const { button } = this.#rows.get(to)!;
    // The focus alone would scroll only later in WebKit.
    button.focus({ preventScroll: true });
    button.scrollIntoView({ block: 'nearest' });
    this.#followView();
  }
}
