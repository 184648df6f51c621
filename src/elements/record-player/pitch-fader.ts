import { html, type LitElement, type TemplateResult } from 'lit';
import { DragController, type DragEnd } from '../../controllers/drag.js';
import { localPoint } from '../../controllers/local-frame.js';
import { clamp } from '../../math/numbers.js';
import { measure } from '../../renderers/measure.js';

const MAX_PERCENT = 8;
/** The knob's size along its way. */
export const KNOB_PX = 14;

/**
 * The player's pitch slider. A mouse and keys work the `<input>` itself. A finger never reaches it, since it would
 * take every swipe for a change of pitch.
 */
export class PitchFader {
  readonly #host: LitElement & { pitch: number };
  readonly #drag: DragController;
  /** The pitch, and the one under the finger, when the finger landed. */
  #atStart = { pitch: 0, underFinger: 0 };

  constructor(host: LitElement & { pitch: number }) {
    this.#host = host;
    this.#drag = new DragController(host, {
      onStart: (event) => {
        this.#atStart = { pitch: host.pitch, underFinger: this.#percentAt(event) };
        return true;
      },
      onMove: (event) =>
        this.#setPitch(this.#atStart.pitch + this.#percentAt(event) - this.#atStart.underFinger),
      onEnd: (how) => this.#onEnd(how),
    });
  }

  render(name: string): TemplateResult {
    const { pitch } = this.#host;
    const percent = `${pitch > 0 ? '+' : ''}${Number(pitch.toFixed(1))}%`;
    return html`<div
      class="pitch"
      @pointerenter=${this.#onHover}
      @pointerleave=${this.#onHover}
      @pointerdown=${this.#onPress}
      @dblclick=${() => this.#setPitch(0)}
    >
      <div class="way">
        <input
          part="pitch"
          type="range"
          min=${-MAX_PERCENT}
          max=${MAX_PERCENT}
          step="0.1"
          aria-label=${name}
          aria-orientation="vertical"
          aria-valuetext=${percent}
          .value=${`${pitch}`}
          @input=${() => this.#setPitch(this.#input.valueAsNumber)}
        />
      </div>
      <span aria-hidden="true">${percent}</span>
    </div>`;
  }

  get #input(): HTMLInputElement {
    return this.#host.renderRoot.querySelector('[part="pitch"]')!;
  }

  readonly #onHover = ({ type, pointerType }: PointerEvent): void => {
    this.#input.classList.toggle('under-mouse', type === 'pointerenter' && pointerType === 'mouse');
  };

  readonly #onPress = (event: PointerEvent): void => {
    if (event.pointerType !== 'mouse') this.#drag.press(event, this.#input);
  };

  #onEnd(how: DragEnd): void {
    const { pitch, underFinger } = this.#atStart;
    // A tap on the percentage below the slider is not one on its end.
    if (how === 'click' && Math.abs(underFinger) <= MAX_PERCENT) this.#setPitch(underFinger);
    else if (how === 'escape') this.#setPitch(pitch);
  }

  #percentAt(event: PointerEvent): number {
    const way = this.#input.parentElement!;
    const { height } = measure(way);
    const y = localPoint(way, event)?.y ?? height / 2;
    return ((height - 2 * y) / (height - KNOB_PX)) * MAX_PERCENT;
  }

  #setPitch(percent: number): void {
    this.#host.pitch = Number(clamp(percent, -MAX_PERCENT, MAX_PERCENT).toFixed(1));
  }
}
