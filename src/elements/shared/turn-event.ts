import type { DragEnd } from '../../input/drag.js';

export const TURN_EVENT_TYPES = ['grab', 'input', 'change', 'release', 'settle'] as const;

export type TurnEventType = (typeof TURN_EVENT_TYPES)[number];

/** What a person's hand or keys did to a record, an arm or a dial. Setting a property fires none but `settle`. */
export class TurnEvent extends Event {
  /** Unwrapped degrees: turns add up. */
  readonly angle: number;
  /** Degrees a second. */
  readonly velocity: number;
  /** On `release`, how the gesture ended: `drop`, `click`, `lost` (taken away) or `escape` (undone). */
  readonly ending?: DragEnd;
  /** An arm's or a dial's `value`. */
  readonly value?: string;

  constructor(type: TurnEventType, angle: number, velocity = 0, ending?: DragEnd, value?: string) {
    super(type, { bubbles: true, composed: true });
    this.angle = angle;
    this.velocity = velocity;
    this.ending = ending;
    this.value = value;
  }
}

declare global {
  interface HTMLElementEventMap {
    grab: TurnEvent;
    release: TurnEvent;
    settle: TurnEvent;
  }
}
