import type { ReactiveController, ReactiveElement } from 'lit';
import { type Format, readValue, warnOf } from '../../../attributes/format.js';
import { quantity } from '../../../attributes/quantities.js';
import type { Rgb } from './colors.js';
import { layOut } from './lay-out.js';
import type { Entry, Wedges } from './wedge.js';

const MOST_OPTIONS = 1000;

const weightFormat = quantity(
  { '': 1, '%': 1 },
  (weight) => weight >= 0,
  '0 or a positive number, such as 0.5',
);

let pixel: CanvasRenderingContext2D | undefined;

/** A canvas knows every way to write a colour. What is translucent is laid on white. */
const colorFormat: Format<Rgb> = {
  accepts: 'a CSS colour with no var(), such as gold or #c9402a',
  parse(text) {
    if (!CSS.supports('color', text) || /var\(|currentcolor|^(inherit|initial|unset|revert)/.test(text))
      return undefined;
    pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
    for (const color of ['white', text]) {
      pixel.fillStyle = color;
      pixel.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = pixel.getImageData(0, 0, 1, 1).data;
    return [red, green, blue];
  },
};

const WATCHED: MutationObserverInit = {
  childList: true,
  characterData: true,
  subtree: true,
  attributeFilter: [
    'value',
    'label',
    'disabled',
    'hidden',
    'slot',
    'data-weight',
    'data-color',
    'data-image',
  ],
};

const isAlike = (entries: Entry[], wedges: Wedges): boolean =>
  entries.length === wedges.length &&
  entries.every((entry, index) =>
    Object.entries(entry).every(([key, value]) => value === wedges[index][key as keyof Entry]),
  );

export interface ListOwner {
  /** The angle on the face that a change is to leave as it is. */
  findPinned(): number;
  onChange(): void;
}

/** Keeps wedges for a wheel's `<option>`s. */
export class OptionList implements ReactiveController {
  readonly #wheel: ReactiveElement;
  readonly #owner: ListOwner;
  /** While the wheel is on a page. Elsewhere the options are read each time. */
  #observer?: MutationObserver;
  /** By attribute and text, so that a bad value warns once. The last reading's are kept. */
  #values = new Map<string, unknown>();
  readonly #brokenImages = new Set<string | undefined>();
  #wedges: Wedges = [];
  #isStale = true;
  #refusal = '';

  constructor(wheel: ReactiveElement, owner: ListOwner) {
    this.#wheel = wheel;
    this.#owner = owner;
    wheel.addController(this);
  }

  get options(): HTMLOptionElement[] {
    return [...this.#wheel.querySelectorAll('option')].filter((option) => !option.closest('select'));
  }

  /** As the options are now, even if script has only just changed them. */
  get wedges(): Wedges {
    if (this.#observer?.takeRecords().length) this.#noteChange();
    if (this.#isStale || !this.#observer) this.#read();
    return this.#wedges;
  }

  /** Why there are no wedges, if that is for too many options. */
  get refusal(): string {
    return this.#refusal;
  }

  /** Its wedges give the room to their names. */
  dropImage(url: string): void {
    this.#brokenImages.add(url);
    this.#noteChange();
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(() => this.#noteChange());
    this.#observer.observe(this.#wheel, WATCHED);
    this.#noteChange();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #noteChange(): void {
    this.#isStale = true;
    this.#wheel.requestUpdate();
  }

  #read(): void {
    this.#isStale = false;
    const { options } = this;
    const isTooMany = options.length > MOST_OPTIONS;
    // All are refused, since a draw among the first thousand would not be fair.
    const refusal = isTooMany
      ? `takes at most 1,000 options, and has ${options.length.toLocaleString('en')}.`
      : '';
    if (refusal && !this.#refusal) warnOf(this.#wheel.localName, refusal);
    this.#refusal = refusal;
    const entries = isTooMany ? [] : this.#entriesOf(options);
    // It may have been the hub that changed.
    if (isAlike(entries, this.#wedges)) return;
    this.#wedges = layOut(entries, this.#wedges, this.#owner.findPinned());
    this.#owner.onChange();
  }

  #entriesOf(options: HTMLOptionElement[]): Entry[] {
    const earlier = this.#values;
    const values = new Map<string, unknown>();
    const read = <Value>(option: Element, name: string, format: Format<Value>): Value | undefined => {
      const text = option.getAttribute(name) || undefined;
      const key = `${name}=${text}`;
      if (!values.has(key))
        values.set(
          key,
          earlier.has(key) ? earlier.get(key) : readValue(this.#wheel.localName, name, format, text),
        );
      return values.get(key) as Value | undefined;
    };
    this.#values = values;
    return options
      .map((option, index) => ({
        option,
        index,
        value: option.value,
        label: option.label || option.text,
        image: this.#brokenImages.has(option.dataset.image) ? '' : (option.dataset.image ?? ''),
        weight: option.matches('[hidden], optgroup[hidden] > *')
          ? 0
          : (read(option, 'data-weight', weightFormat) ?? 1),
        color: read(option, 'data-color', colorFormat),
        disabled: option.matches('[disabled], optgroup[disabled] > *'),
      }))
      .filter(({ weight }) => weight > 0);
  }
}
