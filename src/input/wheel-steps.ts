/** A mouse's notch is about 100, and a touchpad's many small moves add up. */
const STEP_PIXELS = 40;

/** Gives a function that reads each event of the mouse wheel as 1, -1 or no step yet. */
export function countWheelSteps(): (event: WheelEvent) => number {
  let rolled = 0;
  return (event) => {
    const delta = event.deltaY || event.deltaX;
    rolled -= event.deltaMode === event.DOM_DELTA_PIXEL ? delta : Math.sign(delta) * STEP_PIXELS;
    const steps = Math.abs(rolled) < STEP_PIXELS ? 0 : Math.sign(rolled);
    if (steps !== 0) rolled = 0;
    return steps;
  };
}
