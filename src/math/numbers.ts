export const DEGREES_PER_RADIAN = 180 / Math.PI;

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** The remainder with the divisor's sign. */
export const modulo = (value: number, divisor: number): number => {
  const rest = value % divisor;
  return rest < 0 ? (rest + divisor) % divisor : rest + 0;
};

/** The same direction in [0, 360). */
export const wrapDegrees = (degrees: number): number => modulo(degrees, 360);

/** The same direction in [-180, 180). */
export const shortestTurn = (degrees: number): number => wrapDegrees(degrees + 180) - 180;

/** The same direction as `degrees`, in the turn that is nearest to `near`. Half a turn away, it is the clockwise one. */
export const nearestTurn = (degrees: number, near: number): number =>
  degrees + 360 * Math.round((near - degrees) / 360);

/** Drops the noise that adding steps such as 0.1, or whole turns, leaves in an angle. */
export const roundDegrees = (degrees: number): number => Number(degrees.toFixed(9));

/** Exact at every quarter turn, where `Math.sin` leaves 1e-16. */
export function sinDegrees(degrees: number): number {
  const wrapped = wrapDegrees(degrees);
  return wrapped % 90 === 0 ? [0, 1, 0, -1][wrapped / 90] : Math.sin((degrees % 360) / DEGREES_PER_RADIAN);
}

export const cosDegrees = (degrees: number): number => sinDegrees((degrees % 360) + 90);

/** Exact at every eighth of a turn that has a tangent. At 90° it is huge but finite, as in CSS. */
export function tanDegrees(degrees: number): number {
  const wrapped = modulo(degrees, 180);
  const exact = wrapped % 45 === 0 && wrapped !== 90;
  return exact ? [0, 1, 0, -1][wrapped / 45] : Math.tan((degrees % 180) / DEGREES_PER_RADIAN);
}

export function requireFinite(name: string, values: number[]): void {
  for (let index = 0; index < values.length; index++) {
    if (typeof values[index] !== 'number' || !isFinite(values[index])) {
      throw new RangeError(name + ' needs finite numbers, not ' + values[index]);
    }
  }
}
