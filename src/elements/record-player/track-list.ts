// The list of tracks. Only the rows near its view are on the page, so that thousands scroll as a dozen do.
import { html, type LitElement, nothing, type ReactiveController, render, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { windowOf } from '../../dom/own-window.js';
import { clamp } from '../../math/numbers.js';
import { splitAtDifference } from './split-title.js';

export interface TrackListState {
  /** For screen readers. */
  name: string;
  tracks: { title: string; artist: string; length: string; isUnplayable: boolean }[];
  current: number;
}

const PAGE_ROWS = 6;
/** Beyond each edge of the view. So an album is there whole, for find-in-page and screen readers. */
const SPARE_ROWS = 40;

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
  Home: -Infinity,
  End: Infinity,
};

/** The list is one stop for Tab, and the arrow keys move in it. */
export class TrackList implements ReactiveController {
  readonly #host: LitElement;
  readonly #onChosen: (index: number) => void;
  #state?: TrackListState;
  /** The list that is on the page, and what watches its size. */
  #shown?: { list: HTMLElement; sizes: ResizeObserver };
  #revealed = NaN;
  #tabStop = 0;
  #rowHeight = 0;
  #inView = { first: 0, last: 0 };

  constructor(host: LitElement, onChosen: (index: number) => void) {
    this.#host = host;
    this.#onChosen = onChosen;
    host.addController(this);
  }

  /** For the host's template. The rows are rendered apart from it, so that scrolling draws nothing else. */
  render(state: TrackListState | undefined): TemplateResult | typeof nothing {
    this.#state = state;
    if (!state) return nothing;
    // Safari does not take a list without markers for one.
    return html`<ol
      part="tracklist"
      role="list"
      aria-label=${state.name}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @scroll=${() => this.#followView()}
    ></ol>`;
  }

  hostUpdated(): void {
    const list = this.#host.renderRoot.querySelector<HTMLElement>('[part="tracklist"]');
    if (list !== this.#shown?.list) this.#stopWatching();
    if (!list?.isConnected || !this.#state) return;
    const { tracks, current } = this.#state;
    const isNewTrack = current !== this.#revealed;
    if (this.#tabStop >= tracks.length || (isNewTrack && !list.matches(':focus-within')))
      this.#tabStop = current;
    list.style.setProperty('--digits', `${`${tracks.length}`.length}`);
    this.#renderRows(list);
    this.#shown ??= { list, sizes: this.#watchSizes(list) };
    if (isNewTrack) this.#revealCurrent(list);
  }

  hostDisconnected(): void {
    this.#stopWatching();
  }

  /** `skipped` rows just before it are left out, and it keeps their room. */
  #row({ tracks, current }: TrackListState, index: number, skipped: number): TemplateResult {
    const { title, artist, length, isUnplayable } = tracks[index];
    const near = tracks.slice(Math.max(0, index - PAGE_ROWS), index + PAGE_ROWS + 1);
    const [shared, own] = splitAtDifference(
      title,
      near.map((track) => track.title),
    );
    return html`<li
      aria-posinset=${index + 1}
      aria-setsize=${tracks.length}
      .style=${`--skipped: ${skipped}`}
    >
      <button
        part=${index === current ? 'track current-track' : 'track'}
        class="track ${classMap({ unplayable: isUnplayable })}"
        value=${index}
        tabindex=${index === this.#tabStop ? 0 : -1}
        aria-current=${index === current ? 'true' : nothing}
        @click=${() => this.#onChosen(index)}
        @focus=${() => this.#moveTabStop(index)}
      >
        <span class="number">${index + 1}</span>
        <span class="name" dir="auto"><span class="shared">${shared}</span><span>${own}</span></span>
        ${artist ? html`<span part="track-artist" dir="auto">${artist}</span>` : nothing}
        <span class="length">${length}</span>
      </button>
    </li>`;
  }

  /** Each row has a place of its own in the array, so that one that has the focus stays the same element. */
  #renderRows(list: HTMLElement): void {
    const state = this.#state!;
    const { first, last } = this.#inView;
    // The first and the last give the list its height, and the other two may have or get the focus.
    const kept = [0, state.tracks.length - 1, state.current, this.#tabStop];
    let previous = -1;
    const rows = state.tracks.map((_, index) => {
      const isNearView = index >= first - SPARE_ROWS && index <= last + SPARE_ROWS;
      if (!isNearView && !kept.includes(index)) return nothing;
      const skipped = index - previous - 1;
      previous = index;
      return this.#row(state, index, skipped);
    });
    render(rows, list);
  }

  #buttonAt(list: HTMLElement, index: number): HTMLButtonElement {
    return list.querySelector(`[value="${index}"]`)!;
  }

  /** `scrollIntoView` would move the page too. */
  #revealCurrent(list: HTMLElement): void {
    this.#revealed = this.#state!.current;
    this.#measureRows(list);
    const { offsetTop, offsetHeight } = this.#buttonAt(list, this.#revealed).parentElement!;
    const isInView =
      offsetTop >= list.scrollTop && offsetTop + offsetHeight <= list.scrollTop + list.clientHeight;
    if (!isInView) list.scrollTop = offsetTop - (list.clientHeight - offsetHeight) / 2;
    this.#followView();
  }

  /** A page may restyle the rows, and a hidden list has no size. */
  #watchSizes(list: HTMLElement): ResizeObserver {
    const view = windowOf(list);
    const observer = new view.ResizeObserver(() => view.requestAnimationFrame(() => this.#onResize()));
    observer.observe(list);
    observer.observe(list.firstElementChild!);
    return observer;
  }

  /** The next list, or this one after a move, starts scrolled to the top and has to reveal its track again. */
  #stopWatching(): void {
    this.#shown?.sizes.disconnect();
    this.#shown = undefined;
    this.#revealed = NaN;
  }

  #measureRows(list: HTMLElement): void {
    // Not `offsetHeight`, whose rounding would add up, nor a rectangle, which a transform scales.
    this.#rowHeight = parseFloat(getComputedStyle(list.firstElementChild!).height) || 0;
    list.style.setProperty('--row-height', `${this.#rowHeight}px`);
  }

  #onResize(): void {
    if (!this.#shown) return;
    const wasHidden = this.#rowHeight === 0;
    if (wasHidden) return this.#revealCurrent(this.#shown.list);
    this.#measureRows(this.#shown.list);
    this.#followView();
  }

  #followView(): void {
    if (!this.#shown || this.#rowHeight === 0) return;
    const { list } = this.#shown;
    this.#inView = {
      first: Math.floor(list.scrollTop / this.#rowHeight),
      last: Math.floor((list.scrollTop + list.clientHeight) / this.#rowHeight),
    };
    this.#renderRows(list);
  }

  #moveTabStop(index: number): void {
    this.#tabStop = index;
    if (this.#shown) this.#renderRows(this.#shown.list);
  }

  #onKey(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (!steps || !this.#shown || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const { list } = this.#shown;
    const to = clamp(this.#tabStop + steps, 0, this.#state!.tracks.length - 1);
    // The list may have been scrolled away from there.
    this.#inView = { first: to, last: to };
    this.#renderRows(list);
    const button = this.#buttonAt(list, to);
    // The focus alone would scroll only later in WebKit.
    button.focus({ preventScroll: true });
    button.scrollIntoView({ block: 'nearest' });
    this.#followView();
  }
}
