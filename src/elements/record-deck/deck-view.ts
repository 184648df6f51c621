import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { MotionSetting, RendererSetting } from '../../attributes/keywords.js';
import { ReducedMotionController } from '../../rotation/reduced-motion.js';
import { diametersOf, RECORD_DIAMETERS } from '../../math/record-sizes.js';
import { grooveRadius } from '../../math/tonearm.js';
import type { PivotArm } from '../pivot-arm/pivot-arm.js';
import { withNaturalWidth } from '../shared/natural-width.js';
import { bandsGradient, withoutCrowding } from '../spin-record/proportions.js';
import type { SpinRecord } from '../spin-record/spin-record.js';
import { ArmMotion } from './arm-motion.js';
import { ColorSchemeController } from './color-scheme.js';
import { type DeckRecord, type DeckState, lengthOfSide } from './deck-state.js';
import { armAngleAt } from './layout.js';
import { registerPlinthColor } from './plinth.js';
import { StrobeDrift } from './strobe-drift.js';
import { strobeRows } from './strobe.js';

type Host = LitElement & { fps?: number; renderer: RendererSetting; motion: MotionSetting };

/** The pieces of the picture that a hand can take. */
export interface DeckParts {
  /** The top of the plinth, `DECK_WIDTH` millimetres wide. */
  top: HTMLElement;
  disc: SpinRecord;
  arm: PivotArm;
}

/** What a player adds to the picture. Without them it is only to be looked at. */
export interface Fittings {
  /** For screen readers. */
  names: Record<'deck' | 'disc' | 'arm' | 'position', string>;
  /** Beside the arm. */
  onTop: unknown;
  /** Below the deck. */
  inFront: TemplateResult;
}

/** The radii of the gaps between tracks, in percent of the disc's, from the inside out. */
function gapRadii(record: DeckRecord): number[] {
  const diameters = diametersOf(record);
  const length = lengthOfSide(record);
  const radii = record.starts
    .slice(1, -1)
    .map((start) => (100 * grooveRadius(diameters, length > 0 ? start / length : 0)) / (diameters.disc / 2))
    .reverse();
  return withoutCrowding(radii);
}

/** A turntable's plinth, platter, disc and arm, drawn from a plain state. It knows nothing of audio. */
export class DeckView implements ReactiveController {
  readonly #host: Host;
  readonly #readState: () => DeckState;
  readonly #turnDisc: (disc: SpinRecord, state: DeckState) => void;
  readonly #reducedMotion: ReducedMotionController;
  #parts?: DeckParts;
  #armMotion?: ArmMotion;
  /** At pitch 0 nothing on the rim is animated. */
  #strobe?: StrobeDrift;
  /** What a hand is on, which must not be moved under it. */
  #inHand?: EventTarget;

  /** `turnDisc` keeps the disc going as the state says. */
  constructor(
    host: Host,
    readState: () => DeckState,
    turnDisc: (disc: SpinRecord, state: DeckState) => void,
  ) {
    this.#turnDisc = turnDisc;
    this.#host = host;
    this.#readState = readState;
    this.#reducedMotion = new ReducedMotionController(host);
    new ColorSchemeController(host);
    host.addController(this);
  }

  /** They are there once the host has rendered. */
  get parts(): DeckParts {
    const root = this.#host.renderRoot;
    this.#parts ??= {
      top: root.querySelector('.top')!,
      disc: root.querySelector('spin-record')!,
      arm: root.querySelector('pivot-arm')!,
    };
    return this.#parts;
  }

  get holdsStill(): boolean {
    return this.#reducedMotion.holdsStill;
  }

  get isInHand(): boolean {
    return this.#inHand !== undefined;
  }

  render(state: DeckState, fittings?: Fittings): TemplateResult {
    const { names, onTop, inFront } = fittings ?? {};
    return withNaturalWidth(
      html`<div class="sealed fills-height">
        <div
          class="plinth"
          part="plinth"
          role="group"
          aria-label=${names?.deck ?? nothing}
          aria-hidden=${names ? nothing : true}
        >
          <div class="room">
            <div
              class="top ${classMap({ empty: !state.record })}"
              @grab=${this.#onGrab}
              @release=${this.#onRelease}
              @settle=${(event: Event) => event.stopPropagation()}
            >
              <div
                class="platter ${classMap({ locked: state.status === 'playing' && state.pitch === 0 })}"
                part="platter"
              >
                ${strobeRows}
              </div>
              ${this.#renderDisc(state, names)}
              <div class="rest"></div>
              ${this.#renderArm(state, names)} ${onTop}
            </div>
          </div>
          ${inFront}
        </div>
      </div>`,
    );
  }

  /** Corrects the disc and the arm without rendering. Each render does it too. */
  follow(state = this.#readState()): void {
    const { top, disc, arm } = this.parts;
    if (this.#reducedMotion.holdsStill) disc.pause();
    else if (this.#inHand !== disc) this.#turnDisc(disc, state);
    if (state.pitch !== 0) this.#strobe ??= new StrobeDrift(top.querySelector('.platter')!);
    this.#strobe?.follow(state, { fps: this.#host.fps, holdsStill: this.#reducedMotion.holdsStill });
    this.#armMotion ??= new ArmMotion(arm, () => this.follow());
    if (this.#inHand === arm) arm.lifted = true;
    else this.#armMotion.follow(state);
  }

  /** Has the arm lift for its next move, however short that is. */
  liftArm(): void {
    this.#armMotion?.lift();
  }

  hostUpdated(): void {
    const state = this.#readState();
    const { record } = state;
    registerPlinthColor(this.#host);
    const { style } = this.parts.disc;
    style.setProperty('--diameter', `${RECORD_DIAMETERS[record?.size ?? 12].disc}`);
    style.setProperty('--record-bands', bandsGradient(record ? gapRadii(record) : []));
    style.setProperty('--record-color', record?.color ?? '');
    style.setProperty('--record-second-color', record?.secondColor ?? '');
    this.follow(state);
  }

  hostDisconnected(): void {
    this.#armMotion?.stop();
    this.#strobe?.stop();
  }

  #renderDisc({ record, position, brakeMs }: DeckState, names?: Fittings['names']): TemplateResult {
    const length = lengthOfSide(record);
    const { fps, renderer, motion } = this.#host;
    return html`<spin-record
      part="record"
      paused
      ?interactive=${!!names}
      aria-label=${names?.disc ?? nothing}
      aria-valuemax=${Math.floor(length)}
      aria-valuenow=${Math.floor(Math.min(length, position))}
      aria-valuetext=${names?.position ?? nothing}
      .spinDown=${brakeMs}
      .size=${record?.size}
      .label=${record?.label}
      .artist=${record?.artist}
      .cover=${record?.cover}
      .vinyl=${record?.vinyl}
      .vinylSrc=${record?.vinylSrc}
      .labelSize=${record?.labelSize}
      .labelText=${record?.labelText}
      .fps=${fps}
      .renderer=${renderer}
      .motion=${motion}
    ></spin-record>`;
  }

  #renderArm({ record, position }: DeckState, names?: Fittings['names']): TemplateResult {
    const { renderer, motion } = this.#host;
    const length = lengthOfSide(record);
    return html`<pivot-arm
      part="arm"
      min="0"
      .max=${armAngleAt(diametersOf(record ?? { size: 12 }).musicEnd / 2)}
      ?interactive=${!!record && !!names}
      .renderer=${renderer}
      .motion=${motion}
      role="slider"
      aria-label=${names?.arm ?? nothing}
      aria-valuemin="0"
      aria-valuemax=${Math.floor(length)}
      aria-valuenow=${Math.floor(Math.min(length, position))}
      aria-valuetext=${names?.position ?? nothing}
    ></pivot-arm>`;
  }

  readonly #onGrab = ({ target }: Event): void => {
    this.#inHand = target!;
    this.#host.requestUpdate();
  };

  readonly #onRelease = (): void => {
    this.#inHand = undefined;
    this.#host.requestUpdate();
  };
}
