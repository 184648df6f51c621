import type { LitElement } from 'lit';
import { DragController, type DragEnd } from '../../input/drag.js';
import { localCentre, localPoint } from '../../dom/local-frame.js';
import { claimMoves } from '../../input/claim-moves.js';
import { measure } from '../../dom/measure.js';

/** A knob's size along its way. */
export const KNOB_PX = 14;
/** A press this far from a slider's middle line is on it. */
const REACH_PX = 17;

interface Grip {
  slider: HTMLInputElement;
  valueBefore: number;
  /** The value under the pointer as it landed. */
  landedOn: number;
  /** What is added to the value under the pointer, so that the knob does not jump to a finger. */
  offset: number;
}

function setValue(slider: HTMLInputElement, value: number): void {
  // The input keeps it in range and on a step.
  slider.valueAsNumber = value;
  slider.dispatchEvent(new Event('input'));
}

/**
 * Works the player's sliders on a touch screen, where the styles keep pointers from them. A browser's own slider
 * takes a swipe that starts on it for a change of value.
 */
export class SliderDrag {
  readonly #drag: DragController;
  #plinth!: HTMLElement;
  #grip!: Grip;

  constructor(host: LitElement) {
    this.#drag = new DragController(host, {
      onStart: () => true,
      onMove: (event) =>
        setValue(this.#grip.slider, this.#valueAt(this.#grip.slider, event) + this.#grip.offset),
      onEnd: (how) => this.#onEnd(how),
    });
  }

  /** `plinth` is positioned, and has the sliders in it. */
  watch(plinth: HTMLElement): void {
    this.#plinth = plinth;
    plinth.addEventListener('pointerdown', (event) => this.#onPress(event));
  }

  #onPress(event: PointerEvent): void {
    const target = event.target as Element;
    // The browser works it, but a carousel cannot see into a shadow root to leave it alone.
    if (target.matches('[type="range"]')) claimMoves(event);
    if (this.#drag.active || target.closest('input, button, spin-record, pivot-arm')) return;
    const sliders = [...this.#plinth.querySelectorAll<HTMLInputElement>('[type="range"]')];
    const slider = sliders.find((each) => this.#isUnder(each, event));
    if (!slider) return;
    const valueBefore = slider.valueAsNumber;
    const landedOn = this.#valueAt(slider, event);
    const isMouse = event.pointerType === 'mouse';
    this.#grip = { slider, valueBefore, landedOn, offset: isMouse ? 0 : valueBefore - landedOn };
    claimMoves(event);
    this.#drag.press(event, slider);
    if (!isMouse || !this.#drag.active) return;
    // Or the press would take the focus away again.
    event.preventDefault();
    slider.focus({ preventScroll: true });
    setValue(slider, landedOn);
  }

  #onEnd(how: DragEnd): void {
    const { slider, landedOn, valueBefore } = this.#grip;
    if (how === 'click') setValue(slider, landedOn);
    else if (how === 'escape') setValue(slider, valueBefore);
  }

  /** Pixels from a slider's centre towards its greater end and to its side, and its length. */
  #placeOn(slider: HTMLInputElement, event: PointerEvent): { along: number; aside: number; length: number } {
    const point = localPoint(this.#plinth, event) ?? { x: NaN, y: NaN };
    const centre = localCentre(this.#plinth, slider) ?? point;
    const { width, height } = measure(slider);
    const right = point.x - centre.x;
    const up = centre.y - point.y;
    // Before there were upright sliders, ours is a level one that has been turned.
    return slider.getAttribute('aria-orientation') === 'vertical'
      ? { along: up, aside: right, length: Math.max(width, height) }
      : { along: right, aside: up, length: width };
  }

  #isUnder(slider: HTMLInputElement, event: PointerEvent): boolean {
    const { pointerEvents, visibility } = getComputedStyle(slider);
    if (pointerEvents !== 'none' || visibility !== 'visible' || !slider.offsetParent) return false;
    const { along, aside, length } = this.#placeOn(slider, event);
    return Math.abs(along) <= length / 2 && Math.abs(aside) <= REACH_PX;
  }

  #valueAt(slider: HTMLInputElement, event: PointerEvent): number {
    const { along, length } = this.#placeOn(slider, event);
    const min = Number(slider.min);
    return min + (0.5 + along / (length - KNOB_PX)) * (Number(slider.max) - min);
  }
}
