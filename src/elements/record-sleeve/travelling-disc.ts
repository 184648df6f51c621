import { viewportProjection } from '../../dom/local-frame.js';
import type { Point } from '../../math/geometry.js';
import { project } from '../../math/projection.js';
import { cssZoom, measure, selfAndAncestors } from '../../dom/measure.js';

/** Not in the sleeve's style sheet, since the disc may have to leave the sleeve. */
const STYLE = `all: initial; position: fixed; z-index: 2147483647; translate: -50% -50%; pointer-events: none;
  --record-shadow: 0 12px 28px #0008`;
const THEME = [
  '--record-color',
  '--record-second-color',
  '--record-sheen',
  '--record-label-color',
  '--record-ink-color',
  '--record-bands',
];

/**
 * A sleeve's disc on its way to a player. It is fixed to the viewport, where no ancestor may clip or transform it: in
 * the top layer, or without popovers at the end of the page.
 */
export class TravellingDisc {
  readonly #disc: HTMLElement;
  /** Its place in the sleeve, a positioned element. */
  readonly #home: HTMLElement;
  #flight?: Animation;

  constructor(disc: HTMLElement) {
    this.#disc = disc;
    this.#home = disc.parentElement!;
  }

  /** Puts its centre on a point of the viewport. */
  carryTo(point: Point): void {
    this.#takeOut();
    Object.assign(this.#disc.style, this.#centredOn(point));
  }

  /** Flies to cover `place`, a positioned element, or else home, and is then back in its sleeve. */
  flyTo(place: HTMLElement | undefined, duration: number): void {
    this.#takeOut();
    this.#flight = this.#disc.animate(this.#over(place ?? this.#home), { duration, easing: 'ease-out' });
    this.#flight.onfinish = () => this.putBack();
  }

  putBack(): void {
    const disc = this.#disc;
    this.#flight?.cancel();
    this.#home.classList.remove('empty');
    disc.style.cssText = '';
    if (disc.parentElement !== this.#home) this.#home.prepend(disc);
    // Which also closes it.
    disc.removeAttribute('popover');
  }

  #takeOut(): void {
    const disc = this.#disc;
    this.#flight?.cancel();
    if (this.#home.classList.contains('empty')) return;
    this.#home.classList.add('empty');
    disc.style.cssText = STYLE;
    disc.querySelector('spin-record')!.style.cssText = 'display: block; width: 100%';
    if ('showPopover' in HTMLElement.prototype) {
      disc.popover = 'manual';
      disc.showPopover();
    } else {
      this.#moveToEndOfPage();
    }
    Object.assign(disc.style, this.#over(this.#home));
  }

  #moveToEndOfPage(): void {
    const theme = getComputedStyle(this.#home);
    for (const name of THEME) this.#disc.style.setProperty(name, theme.getPropertyValue(name));
    const dialog = selfAndAncestors(this.#home).find((each) => each.matches('dialog'));
    (dialog ?? this.#home.ownerDocument.documentElement).append(this.#disc);
  }

  #centredOn({ x, y }: Point): Record<'left' | 'top', string> {
    const zoom = cssZoom(this.#disc.parentElement!);
    return { left: `${x / zoom}px`, top: `${y / zoom}px` };
  }

  #over(place: HTMLElement): Record<'left' | 'top' | 'width', string> {
    const { width, height } = measure(place);
    const projection = viewportProjection(place);
    const [left, centre, right] = [0, width / 2, width].map(
      (x) => project(projection, { x, y: height / 2 }) ?? { x: 0, y: 0 },
    );
    const across = Math.hypot(right.x - left.x, right.y - left.y);
    return { ...this.#centredOn(centre), width: `${across / cssZoom(this.#disc.parentElement!)}px` };
  }
}
