export interface Knob {
  takesInput(): boolean;
  /** Each fires the events of a key. */
  stepBy(steps: number): void;
  reset(): void;
}

/** A mouse's notch is about 100, and a touchpad's many small moves add up. */
const WHEEL_PIXELS = 40;

export function watchWheelAndDoubleClick(element: HTMLElement, knob: Knob): void {
  let rolled = 0;
  function onWheel(event: WheelEvent): void {
    // Without the focus, someone is only scrolling past.
    if (!knob.takesInput() || !element.matches(':focus') || event.ctrlKey) return;
    event.preventDefault();
    const delta = event.deltaY || event.deltaX;
    rolled -= event.deltaMode === event.DOM_DELTA_PIXEL ? delta : Math.sign(delta) * WHEEL_PIXELS;
    if (Math.abs(rolled) < WHEEL_PIXELS) return;
    knob.stepBy(Math.sign(rolled));
    rolled = 0;
  }
  element.addEventListener('wheel', onWheel, { passive: false });
  element.addEventListener('dblclick', () => knob.takesInput() && knob.reset());
}
