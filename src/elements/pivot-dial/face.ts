// What a dial shows. The template has what stays, and `Face` paints what moves.
import { html, nothing, type TemplateResult } from 'lit';
import { clamp, DEGREES_PER_RADIAN, modulo } from '../../math/numbers.js';
import { angleOfValue, type ValueRange } from '../../math/value-range.js';
import type { BaseElement } from '../shared/base-element.js';
import { withNaturalWidth } from '../shared/natural-width.js';
import type { Appearance } from './formats.js';
import { placeOfUnit, type Readout } from './readout.js';
import type { Scale } from './scale.js';
import { widthOf } from '../shared/text-width.js';
import { type Zone, ZONE_KINDS, zoneAt } from './zones.js';

export interface FaceState {
  appearance: Appearance;
  range: ValueRange;
  /** The value that the arc fills from. Undefined for no fill. */
  origin?: number;
  zones: Zone[];
  scale: Scale;
  unit: string;
  /** Whether the page's content stands in place of the number. */
  hasContent: boolean;
  hasPointer: boolean;
}

/**
 * The style of a circle that shows so much of itself. Percentages are of its diameter.
 * The round ends lie within the length, so that it never shows more than the value.
 */
function strokeOf(degrees: number): string {
  if (degrees >= 360) return '';
  // A width of 0 would still leave a speck.
  if (degrees === 0) return 'stroke: none';
  const radians = degrees / DEGREES_PER_RADIAN;
  const length = `${50 * radians}%`;
  const dash = `stroke-dasharray: calc(${length} - var(--_thickness)) 400%`;
  if (radians >= 1) return dash;
  // It may be shorter than it is wide, and then becomes a dot of that length.
  const width = `min(var(--_thickness), ${length})`;
  return `${dash}; stroke-width: ${width}; stroke-dashoffset: calc(${width} / -2)`;
}

/** An SVG circle starts on the right, and goes clockwise. */
const startingAt = (degrees: number, isBackwards = false): string =>
  `rotate(${degrees - 90}deg) scaleY(${isBackwards ? -1 : 1})`;

/** Its radius and its width are left to CSS, where the page sets them. */
// prettier-ignore
const arc = (part: string, from: number, to: number): TemplateResult =>
  html`<svg class="arc" part=${part} .style=${`transform: ${startingAt(from)}`}
    ><circle cx="50%" cy="50%" r="50%" .style=${strokeOf(to - from)} /></svg>`;

/** A fill has the colour of its zone, so beside one the best needs no band. A needle's zones take the track's place. */
function drawBands({ appearance, range, zones, origin }: FaceState): TemplateResult[] {
  const areTrack = appearance === 'needle' && origin === undefined && zones.length > 0;
  const bands = zones
    .filter(({ kind, from, to }) => (areTrack || kind !== 'optimum') && from < to)
    .map(({ kind, from, to }) => arc(`zone ${kind}`, angleOfValue(range, from), angleOfValue(range, to)));
  return areTrack ? bands : [arc('track', range.from, range.to), ...bands];
}

const drawUnit = (unit: string): TemplateResult =>
  html`<span part="unit" class=${placeOfUnit(unit)} .style=${`--_ems: ${widthOf(unit)}`}>${unit}</span>`;

export function drawFace(state: FaceState, onPress: (event: PointerEvent) => void): TemplateResult {
  const { appearance, range, origin, scale, unit, hasContent, hasPointer } = state;
  const isTopHalf = range.from >= -90 && range.to <= 90;
  return withNaturalWidth(
    html`<div class="stage sealed ${appearance} ${isTopHalf ? 'top-half' : ''}" @pointerdown=${onPress}>
      <div class="ring-role"></div>
      <div class="body" .style=${`--_diameter: ${scale.diameter}%`}>
        <div class="drawing" aria-hidden="true">
          ${drawBands(state)}
          <svg class="arc" part="fill" ?hidden=${origin === undefined}>
            <circle cx="50%" cy="50%" r="50%" />
          </svg>
        </div>
        ${scale.inside}
        <div class="centre" part="centre"></div>
      </div>
      ${scale.outside}
      <div class="body" .style=${`--_diameter: ${scale.diameter}%`}>
        <div class="turning" aria-hidden="true" ?hidden=${!hasPointer}>
          <slot name="pointer"><div part="pointer"></div></slot>
        </div>
        <div class="words">
          <div
            part="value"
            class=${placeOfUnit(unit) === 'under' ? 'over-unit' : nothing}
            dir="auto"
            aria-hidden="true"
            ?hidden=${hasContent}
          >
            <span part="number"></span>${unit ? drawUnit(unit) : nothing}
          </div>
          <slot></slot>
        </div>
      </div>
    </div>`,
  );
}

/** Paints the arc, the pointer and the number, all for one angle. It writes only what has changed. */
export class Face {
  readonly #host: BaseElement;
  readonly #fill: CSSStyleDeclaration;
  readonly #stroke: CSSStyleDeclaration;
  readonly #pointer: CSSStyleDeclaration;
  readonly #value: CSSStyleDeclaration;
  readonly #number: Text;
  #shown: { start?: string; width?: number; zone?: Zone['kind'] } = {};

  /** The host has rendered `drawFace()`. */
  constructor(host: BaseElement) {
    const find = (selector: string): HTMLElement => host.renderRoot.querySelector(selector)!;
    this.#host = host;
    this.#fill = find('[part="fill"]').style;
    this.#stroke = find('[part="fill"] circle').style;
    this.#pointer = find('.turning').style;
    this.#value = find('[part="value"]').style;
    this.#number = find('[part="number"]').appendChild(new Text());
  }

  paint(state: FaceState, readout: Readout, unwrapped: number, isAtRest: boolean): void {
    const { range, origin, zones, hasPointer } = state;
    const { from, to, wraps } = range;
    const degrees = wraps ? from + modulo(unwrapped - from, 360) : clamp(unwrapped, from, to);
    const value = isAtRest ? readout.target : readout.valueAt(degrees);
    if (hasPointer) this.#pointer.transform = `rotate(${degrees}deg)`;
    if (origin !== undefined) this.#paintFill(angleOfValue(range, origin), degrees);
    this.#paintZone(zoneAt(zones, value)?.kind);
    this.#paintNumber(readout, value);
  }

  #paintFill(from: number, to: number): void {
    const start = startingAt(from, to < from);
    if (start !== this.#shown.start) this.#fill.transform = start;
    this.#shown.start = start;
    this.#stroke.cssText = strokeOf(Math.abs(to - from));
  }

  #paintZone(zone: Zone['kind'] | undefined): void {
    if (zone === this.#shown.zone) return;
    this.#shown.zone = zone;
    for (const kind of ZONE_KINDS) this.#host.setState(kind, kind === zone);
  }

  #paintNumber(readout: Readout, value: number): void {
    const text = readout.textOf(value);
    const width = readout.widthOf(text);
    if (text !== this.#number.data) this.#number.data = text;
    if (width !== this.#shown.width) this.#value.setProperty('--_ems', `${width || 1}`);
    this.#shown.width = width;
  }
}
