import type { ReactiveController, ReactiveElement } from 'lit';
import { tryValue } from '../../attributes/format.js';
import { numberFormat } from '../../attributes/value-range.js';
import { languageAt } from '../../dom/language.js';
import { isElement } from '../../dom/measure.js';
import { windowOf } from '../../dom/own-window.js';
import { watchLanguage } from '../../dom/watch-language.js';
import { watchSize } from '../../dom/watch-size.js';
import { CONTROLS } from '../../input/turn-input.js';
import type { Mark } from './scale.js';

type Host = ReactiveElement & { list: string };

export const USUAL_PIXELS = 160;

const WATCHED: MutationObserverInit = {
  childList: true,
  characterData: true,
  subtree: true,
  attributeFilter: ['value', 'label', 'slot', 'aria-label', 'aria-labelledby'],
};

const isContent = (node: Node): boolean =>
  isElement(node)
    ? !node.matches('option, datalist, template, script, style, [slot]')
    : node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue!);

function markOf({ value, label }: HTMLOptionElement): Mark | [] {
  const number = tryValue(numberFormat, value);
  return number === undefined ? [] : { value: number, label };
}

/** What a dial takes from its page, apart from its attributes. It updates the dial when that changes. */
export class Surroundings implements ReactiveController {
  marks: Mark[] = [];
  /** Whether there is something for the centre, and whether that has buttons or the like in it. */
  hasContent = false;
  hasControls = false;
  hasOwnPointer = false;
  language = '';
  pixels = USUAL_PIXELS;
  readonly #host: Host;
  #observer?: MutationObserver;
  #stopWatchingLanguage?: () => void;
  #stopWatchingSize?: () => void;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  /** Call it first in each update. */
  read(): void {
    const host = this.#host;
    const root = host.getRootNode() as Partial<Document>;
    const list = root.getElementById?.(host.list);
    if (list) this.#observer?.observe(list, WATCHED);
    const options = [host, list].flatMap((parent) => [...(parent?.querySelectorAll('option') ?? [])]);
    this.marks = options.filter((option) => !option.closest('select')).flatMap(markOf);
    this.hasContent = [...host.childNodes].some(isContent);
    this.hasControls = this.hasContent && host.querySelector(CONTROLS) !== null;
    this.hasOwnPointer = [...host.children].some(({ slot }) => slot === 'pointer');
    this.language = languageAt(host);
  }

  /** Only ticks and labels depend on it. */
  watchSize(stage: HTMLElement): void {
    if (!this.#host.isConnected) return;
    this.#stopWatchingSize ??= watchSize(stage, ({ width }) => {
      if (width === 0 || Math.round(width) === this.pixels) return;
      this.pixels = Math.max(1, Math.round(width));
      this.#host.requestUpdate();
    });
  }

  hostConnected(): void {
    const host = this.#host;
    const view = windowOf(host);
    this.#observer = new view.MutationObserver((changes) => {
      // The dial's own `value` is live data, which needs no render.
      if (changes.some(({ target, attributeName }) => target !== host || attributeName !== 'value'))
        host.requestUpdate();
    });
    this.#observer.observe(host, WATCHED);
    this.#stopWatchingLanguage = watchLanguage(host);
    // Its `<datalist>` or its `<label>` may come later in the page.
    if (view.document.readyState === 'loading')
      view.document.addEventListener('DOMContentLoaded', () => host.requestUpdate(), { once: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#stopWatchingLanguage?.();
    this.#stopWatchingSize?.();
    this.#stopWatchingSize = undefined;
  }
}
