export interface ListedTrack {
  title: string;
  length: string;
  isUnplayable: boolean;
}

/** A row's place in its list. */
export interface RowState {
  count: number;
  /** How many rows just before it are left out. It keeps their room. */
  skipped: number;
  isCurrent: boolean;
  isTabStop: boolean;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** One track of the list. */
export class TrackRow {
  readonly item: HTMLLIElement;
  readonly button: HTMLButtonElement;
  readonly #name = new Text();
  readonly #length = new Text();
  #shown = '';

  constructor(index: number) {
    this.button = create(
      'button',
      { part: 'track', class: 'track', value: `${index}` },
      create('span', { class: 'number' }, new Text(`${index + 1}`)),
      create('span', { class: 'name', dir: 'auto' }, this.#name),
      create('span', { class: 'length' }, this.#length),
    );
    this.item = create('li', { 'aria-posinset': `${index + 1}` }, this.button);
  }

  show(track: ListedTrack, state: RowState): void {
    const wanted = JSON.stringify([track, state]);
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    const { item, button } = this;
    this.#name.data = track.title;
    this.#length.data = track.length;
    item.setAttribute('aria-setsize', `${state.count}`);
    item.style.setProperty('--skipped', `${state.skipped}`);
    button.tabIndex = state.isTabStop ? 0 : -1;
    button.classList.toggle('unplayable', track.isUnplayable);
    button.part.toggle('current-track', state.isCurrent);
    if (state.isCurrent) button.setAttribute('aria-current', 'true');
    else button.removeAttribute('aria-current');
  }
}
