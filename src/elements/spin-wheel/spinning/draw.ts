import type { Wedge, Wedges } from '../wedges/wedge.js';

/** The share of a wedge, at each edge, where the wheel never stops. */
const EDGE_SHARE = 0.2;

export interface Landing {
  wedge: Wedge;
  /** On the face. */
  degrees: number;
}

/** From 0 up to 1, in all the 53 bits that a number has. */
function secureRandom(): number {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return (high * 2 ** 21 + (low >>> 11)) / 2 ** 53;
}

/** Without a `value`, any wedge that is not disabled. */
export const mayWin = (wedge: Wedge, value?: string): boolean =>
  !wedge.disabled && (value === undefined || wedge.value === value);

/** Draws by weight among those that may win. Undefined if there are none. */
export function draw(wedges: Wedges, value?: string, random = secureRandom): Landing | undefined {
  const runners = wedges.filter((wedge) => mayWin(wedge, value));
  let ticket = random() * runners.reduce((total, { weight }) => total + weight, 0);
  // Rounding may leave a little over, which is the last one's.
  const wedge = runners.find(({ weight }, index) => {
    ticket -= weight;
    return ticket < 0 || index === runners.length - 1;
  });
  if (!wedge) return undefined;
  return { wedge, degrees: wedge.start + wedge.size * (EDGE_SHARE + random() * (1 - 2 * EDGE_SHARE)) };
}
