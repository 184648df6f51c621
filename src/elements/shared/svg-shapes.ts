// An `<svg>` takes the pointer all over its box, whose empty corners lie over other things once it has turned.
import type { ReactiveController, ReactiveElement } from 'lit';
import { AddedStyles } from './added-styles.js';

type Host = ReactiveElement & { interactive: boolean };

interface Options {
  findStage(): HTMLElement;
  /** Any CSS of the element's own that the page needs, given its tag. */
  moreRules(tag: string): string | undefined;
}

/** On the stage, where the elements' styles look for it. */
const SHAPES_ONLY = 'data-shapes-only';

const stylesByTag = new Map<string, AddedStyles>();

/** Leaves the pointer to the shapes of a slotted `<svg>`, and to its host's own box, which does not turn. */
export class SvgShapes implements ReactiveController {
  readonly #host: Host;
  readonly #options: Options;
  #seen?: { svg: Element | null; interactive: boolean };

  constructor(host: Host, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostUpdated(): void {
    const { isConnected, interactive } = this.#host;
    if (!isConnected) return;
    const svg = this.#host.querySelector(':scope > svg');
    if (svg) this.#stylePage();
    if (svg === this.#seen?.svg && interactive === this.#seen.interactive) return;
    this.#seen = { svg, interactive };
    const stage = this.#options.findStage();
    stage.removeAttribute(SHAPES_ONLY);
    // A page that has turned the pointer off for the `<svg>` means its shapes too.
    if (svg && getComputedStyle(svg).pointerEvents !== 'none') stage.setAttribute(SHAPES_ONLY, '');
  }

  /** Other rules may apply in its next place. */
  hostDisconnected(): void {
    this.#seen = undefined;
  }

  /** A shadow root cannot reach the shapes. These rules have no specificity, and any rule of the page's beats them. */
  #stylePage(): void {
    const { localName } = this.#host;
    if (!stylesByTag.has(localName)) {
      const tag = CSS.escape(localName);
      const css = `@layer {
        :where(${tag} > svg > :not([pointer-events])) { pointer-events: var(--turntable-shape-events); }
        ${this.#options.moreRules(tag) ?? ''}
      }`;
      stylesByTag.set(localName, new AddedStyles(css));
    }
    stylesByTag.get(localName)!.addTo(this.#host.getRootNode() as Document | ShadowRoot);
  }
}
