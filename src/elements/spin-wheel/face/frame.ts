// What stands still: the rim, the marker, the hub and the winner's name.
import { html, nothing, type TemplateResult } from 'lit';
import { CONTROLS } from '../../../input/turn-input.js';
import { cosDegrees, sinDegrees } from '../../../math/numbers.js';
import { withNaturalWidth } from '../../shared/natural-width.js';
import { widthOf } from '../../shared/text-width.js';
import type { Wedge } from '../wedges/wedge.js';
import { widthOnTwoLines } from './label-fit.js';

const SPIN = 'Spin';

export interface Scene {
  face: TemplateResult;
  marker: number;
  winner?: Wedge;
  /** What the page has put in the hub's slot. */
  hubContent: Element[];
  /** Undefined if the hub is no button. A busy one keeps the focus. */
  button?: 'ready' | 'busy' | 'disabled';
  onPress(event: PointerEvent): void;
  onHubClick(event: MouseEvent): void;
}

const hasControls = (element: Element): boolean =>
  element.matches(CONTROLS) || !!element.querySelector(CONTROLS);

function drawHub({ hubContent, button, onHubClick }: Scene): TemplateResult {
  const words =
    hubContent.length > 0 ? hubContent.map(({ textContent }) => textContent!.trim()).join('') : SPIN;
  const style = `--_ems: ${Math.max(1, widthOnTwoLines(words))}`;
  if (!button || hubContent.some(hasControls)) {
    const classes = hubContent.length > 0 ? '' : 'bare';
    return html`<div part="hub" class=${classes} .style=${style} @click=${onHubClick}>
      <slot name="hub"></slot>
    </div>`;
  }
  // prettier-ignore
  return html`<button
    part="hub"
    type="button"
    .style=${style}
    ?disabled=${button === 'disabled'}
    aria-disabled=${button === 'busy' || nothing}
    @click=${onHubClick}
  ><slot name="hub">${SPIN}</slot></button>`;
}

const drawWinner = (name: string): TemplateResult =>
  html`<span part="winner" dir="auto" .style=${`--_ems: ${Math.max(1, widthOf(name))}`}>${name}</span>`;

/** The whole wheel is turned to where the marker is, so that nothing else has to know that. */
export function drawWheel(scene: Scene): TemplateResult {
  const { face, marker, winner, onPress } = scene;
  // So that a winner's name is not upside down, and its banner is not over it.
  const sides = `${sinDegrees(marker) < 0 ? 'marker-left' : ''} ${cosDegrees(marker) < -0.5 ? 'marker-below' : ''}`;
  return withNaturalWidth(
    html`<div class="stage sealed ${sides}" @pointerdown=${onPress}>
      <div class="body" .style=${`--_marker: ${marker % 360}deg`}>
        <div part="rim"></div>
        <div class="aimed">
          <div class="rotor">${face}</div>
          <div part="marker">
            <slot name="marker">
              <svg viewBox="-5 -5 10 13" aria-hidden="true">
                <path d="M0 7.4-3.4 2.4A4.15 4.15 0 1 1 3.4 2.4Z" />
                <circle r="1.4" />
              </svg>
            </slot>
          </div>
        </div>
        ${drawHub(scene)}
        <div class="banner" role="status">${winner ? drawWinner(winner.label || winner.value) : nothing}</div>
      </div>
    </div>`,
  );
}
