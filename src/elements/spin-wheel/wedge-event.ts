/** A wedge has come under a wheel's marker, or has won. */
export class WedgeEvent extends Event {
  /** Its option's value. */
  readonly value: string;
  /** Its option's place in the wheel's `options`. */
  readonly index: number;

  constructor(type: 'step' | 'result', { value, index }: { value: string; index: number }) {
    super(type, { bubbles: true, composed: true });
    this.value = value;
    this.index = index;
  }
}

declare global {
  interface HTMLElementEventMap {
    beforespin: Event;
    step: WedgeEvent;
    result: WedgeEvent;
  }
}
