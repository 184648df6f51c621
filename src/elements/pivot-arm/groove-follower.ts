import type { ReactiveController, ReactiveElement } from 'lit';
import { warn } from '../../attributes/format.js';
import { matrixBetween } from '../../dom/local-frame.js';
import { awaitNamed, findNamed } from '../../dom/named-element.js';
import type { Point } from '../../math/geometry.js';
import { grooveAngle, type Placed, usualStylus } from '../../math/groove-angle.js';
import { diametersOf } from '../../math/record-sizes.js';
import { measure, selfAndAncestors } from '../../dom/measure.js';
import { windowOf } from '../../dom/own-window.js';
import type { SpinRecord } from '../spin-record/spin-record.js';

interface Arm extends ReactiveElement {
  for: string;
  angle: number;
  progress?: number;
  min?: number;
  max?: number;
  stylus?: string;
}

/** Less than this is the rounding of a measurement. */
const SAME_DEGREES = 0.01;
const WARNING_MS = 200;

const stageOf = (element: Element): HTMLElement | null | undefined =>
  element.shadowRoot?.querySelector('.stage');

/** Undefined while it is not drawn. */
function placeOf(element: Element): Placed | undefined {
  const stage = stageOf(element);
  if (!stage) return undefined;
  const { width, height, x, y } = measure(stage);
  return width > 0 ? { width, height, pivot: { x, y } } : undefined;
}

/** The browser works it out as it does the pivot, in any unit. */
function pointIn(stage: HTMLElement, text: string): Point {
  const probe = stage.appendChild(document.createElement('i'));
  probe.style.cssText = 'position:absolute;inset:0';
  probe.style.transformOrigin = text;
  const { x, y } = measure(probe);
  probe.remove();
  return { x, y };
}

/** Finds the angle that puts an arm's stylus on its record, and finds it again when either may have moved. */
export class GrooveFollower implements ReactiveController {
  /** Undefined while the arm is to rest. */
  angle?: number;
  readonly #arm: Arm;
  #sizes?: ResizeObserver;
  readonly #styles = new MutationObserver(() => this.#aim());
  /** While `for` names no record, for one that a page adds or puts back. */
  readonly #arrivals = new MutationObserver(() => this.#aim());
  readonly #onRecordUpdate: ReactiveController = { hostUpdated: () => this.#aim() };
  #reaches = true;
  /** It stays set once the warning has been given. */
  #warning?: number;
  #record?: SpinRecord;
  #lookingAgain?: string;

  constructor(arm: Arm) {
    this.#arm = arm;
    arm.addController(this);
  }

  hostConnected(): void {
    this.#aim();
  }

  hostUpdated(): void {
    this.#aim();
  }

  hostDisconnected(): void {
    this.#watch(undefined);
    this.#arrivals.disconnect();
  }

  #aim(): void {
    if (!this.#arm.isConnected) return;
    this.#watch(this.#findRecord());
    const angle = this.#findAngle();
    if (angle === this.angle || Math.abs(angle! - this.angle!) < SAME_DEGREES) return;
    this.angle = angle;
    this.#arm.requestUpdate();
  }

  #findRecord(): SpinRecord | undefined {
    const named = findNamed(this.#arm);
    this.#arrivals.disconnect();
    if (named && 'unwrappedAngle' in named) return named as SpinRecord;
    if (!this.#arm.for) return undefined;
    this.#arrivals.observe(this.#arm.getRootNode(), { subtree: true, childList: true });
    void this.#lookAgain();
    return undefined;
  }

  async #lookAgain(): Promise<void> {
    const arm = this.#arm;
    const id = arm.for;
    if (this.#lookingAgain === id) return;
    this.#lookingAgain = id;
    await awaitNamed(arm);
    this.#aim();
    if (!this.#record && arm.isConnected && arm.for === id)
      warn(arm.localName, 'for', id, 'Use the id of a <spin-record>.');
  }

  /** Nothing tells of a move as such, so this watches what causes one. */
  #watch(record: SpinRecord | undefined): void {
    if (record === this.#record) return;
    this.#record?.removeController(this.#onRecordUpdate);
    this.#sizes?.disconnect();
    this.#styles.disconnect();
    this.#record = record;
    if (!record) return;
    this.#sizes = new (windowOf(record).ResizeObserver)(() => this.#aim());
    record.addController(this.#onRecordUpdate);
    for (const element of [this.#arm, record].flatMap(selfAndAncestors)) {
      this.#sizes.observe(element);
      this.#styles.observe(element, { attributeFilter: ['style', 'class'], childList: true });
    }
  }

  #findAngle(): number | undefined {
    const { progress, angle: rest, min = -Infinity, max = Infinity, stylus: written } = this.#arm;
    if (!this.#record || progress === undefined) return undefined;
    const [arm, record] = [this.#arm, this.#record].map(placeOf);
    const toRecord = arm && record && matrixBetween(stageOf(this.#arm)!, stageOf(this.#record)!);
    if (!toRecord) return this.angle;
    const stylus = written ? pointIn(stageOf(this.#arm)!, written) : usualStylus(arm);
    const { angle, reaches } = grooveAngle({
      arm,
      stylus,
      record,
      toRecord,
      diameters: diametersOf(this.#record),
      progress,
      rest,
      min,
      max,
    });
    if (!reaches) this.#warnIfItLasts();
    this.#reaches = reaches;
    return angle;
  }

  /** A picture or a style sheet that is still on its way may mend it. */
  #warnIfItLasts(): void {
    if (this.#warning !== undefined) return;
    this.#warning = windowOf(this.#arm).setTimeout(() => {
      const { localName, for: id, isConnected } = this.#arm;
      const isLoading = this.#arm.ownerDocument.readyState !== 'complete';
      if (this.#reaches || isLoading || !isConnected) this.#warning = undefined;
      else
        console.warn(
          `<${localName}> cannot reach the groove of "${id}". Move it nearer, make it longer, or check its stylus.`,
        );
      if (isLoading) this.#aim();
    }, WARNING_MS);
  }
}
