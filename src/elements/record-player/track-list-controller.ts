import type { LitElement, ReactiveController } from 'lit';
import { Lazy } from '../../controllers/lazy.js';
import { AddedStyles } from '../shared/added-styles.js';
import type { TrackList, TrackListState } from './track-list.js';

/** Loads the list of tracks when it is first wanted, and keeps it up to date. */
export class TrackListController implements ReactiveController {
  readonly #host: LitElement;
  readonly #part: Lazy<{ list: TrackList; styles: AddedStyles }>;
  #state?: TrackListState;

  constructor(host: LitElement, onChosen: (index: number) => void) {
    this.#host = host;
    this.#part = new Lazy(async () => {
      const { TrackList, trackListStyles } = await import('./track-list.js');
      return { list: new TrackList(onChosen), styles: new AddedStyles(trackListStyles) };
    });
    host.addController(this);
  }

  /** What to put in the template. Without a state there is no list. */
  render(state: TrackListState | undefined): Element | undefined {
    this.#state = state;
    if (state && !this.#part.value) this.#part.use(() => this.#host.requestUpdate());
    return state && this.#part.value?.list.element;
  }

  /** A move within the page loses how far it was scrolled. */
  hostConnected(): void {
    this.#part.value?.list.revealCurrent();
  }

  hostDisconnected(): void {
    this.#part.value?.list.stopWatching();
  }

  /** Only now is it on the page, where it can be scrolled. */
  hostUpdated(): void {
    if (!this.#state || !this.#part.value) return;
    const { list, styles } = this.#part.value;
    styles.addTo(this.#host.shadowRoot!);
    list.show(this.#state);
  }
}
