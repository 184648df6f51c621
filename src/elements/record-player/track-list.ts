// A lazy part: the list of tracks. It is plain DOM, so that thousands of rows are not compared each time the time moves on.
import { clamp } from '../../math/numbers.js';

export { trackListStyles } from './track-list.styles.js';

export interface TrackListState {
  /** For screen readers. */
  name: string;
  tracks: { title: string; length: string; isUnplayable: boolean }[];
  current: number;
}

/** A row, and what it shows. */
interface Row extends Partial<TrackListState['tracks'][number]> {
  button: HTMLButtonElement;
}

const PAGE_ROWS = 6;

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const createButton = (index: number): HTMLButtonElement =>
  create(
    'button',
    { part: 'track', class: 'track', tabindex: '-1', value: `${index}` },
    create('span', { class: 'number' }, `${index + 1}`),
    create('span', { class: 'name', dir: 'auto' }),
    create('span', { class: 'length' }),
  );

/** The list is one stop for Tab, and the arrow keys move in it. */
export class TrackList {
  // Safari does not take a list without markers for one.
  readonly element = create('ol', { part: 'tracklist', role: 'list' });
  readonly #rows: Row[] = [];
  #marked?: HTMLButtonElement;
  #tabStop?: HTMLButtonElement;

  constructor(onChosen: (index: number) => void) {
    this.element.addEventListener('click', ({ target }) => {
      const button = (target as Element).closest('button');
      if (button) onChosen(Number(button.value));
    });
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    this.element.addEventListener('focusin', ({ target }) => {
      if (target !== this.element) this.#moveTabStop(target as HTMLButtonElement);
    });
  }

  show({ name, tracks, current }: TrackListState): void {
    if (name !== this.element.getAttribute('aria-label')) this.element.setAttribute('aria-label', name);
    for (const { button } of this.#rows.splice(tracks.length)) button.parentElement!.remove();
    tracks.forEach((track, index) => this.#fill(this.#rows[index] ?? this.#addRow(), track));
    this.element.style.setProperty('--digits', `${`${tracks.length}`.length}`);
    this.#mark(this.#rows[current].button);
  }

  #addRow(): Row {
    const row = { button: createButton(this.#rows.length) };
    this.#rows.push(row);
    this.element.append(create('li', {}, row.button));
    return row;
  }

  #fill(row: Row, track: TrackListState['tracks'][number]): void {
    if (row.title === track.title && row.length === track.length && row.isUnplayable === track.isUnplayable)
      return;
    Object.assign(row, track);
    const [, name, length] = row.button.children;
    name.textContent = track.title;
    length.textContent = track.length;
    row.button.classList.toggle('unplayable', track.isUnplayable);
  }

  #mark(button: HTMLButtonElement): void {
    const hasFocus = this.element.matches(':focus-within');
    if (!this.#tabStop?.isConnected || (button !== this.#marked && !hasFocus)) this.#moveTabStop(button);
    if (button === this.#marked) return;
    this.#marked?.removeAttribute('aria-current');
    this.#marked?.part.remove('current-track');
    this.#marked = button;
    button.setAttribute('aria-current', 'true');
    button.part.add('current-track');
    this.#reveal(button);
  }

  /** `scrollIntoView` would move the page too. */
  #reveal({ offsetTop, offsetHeight }: HTMLElement): void {
    const { element } = this;
    const isInView =
      offsetTop >= element.scrollTop && offsetTop + offsetHeight <= element.scrollTop + element.clientHeight;
    if (!isInView) element.scrollTop = offsetTop - (element.clientHeight - offsetHeight) / 2;
  }

  #moveTabStop(button: HTMLButtonElement): void {
    this.#tabStop?.setAttribute('tabindex', '-1');
    this.#tabStop = button;
    button.tabIndex = 0;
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
    this.#rows[clamp(Number(this.#tabStop!.value) + steps, 0, this.#rows.length - 1)].button.focus();
  }
}
