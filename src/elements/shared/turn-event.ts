export type TurnEventType = 'grab' | 'input' | 'change' | 'release';

/** What a person's hand or keys did to a record or an arm. Setting a property fires none. */
export class TurnEvent extends Event {
  /** Unwrapped degrees: turns add up. */
  readonly angle: number;
  /** Degrees a second. */
  readonly velocity: number;
  /** On `release`: whether Escape undid the gesture. */
  readonly cancelled: boolean;

  constructor(type: TurnEventType, angle: number, velocity = 0, cancelled = false) {
    super(type, { bubbles: true, composed: true });
    this.angle = angle;
    this.velocity = velocity;
    this.cancelled = cancelled;
  }
}
