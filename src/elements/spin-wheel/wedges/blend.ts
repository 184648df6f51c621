import { lineUp, type Wedge, type Wedges } from './wedge.js';

interface Change {
  wedge: Wedge;
  fromSize: number;
  toSize: number;
}

/** Both lists in one order. A wedge that has changed places closes in one, and opens in the other. */
function changesBetween(from: Wedges, to: Wedges): Change[] {
  const changes: Change[] = [];
  const coming = new Set(to.map(({ id }) => id));
  let next = 0;
  const pass = (fromSize: number): void => {
    const wedge = to[next];
    changes.push({ wedge, fromSize, toSize: wedge.size });
    coming.delete(wedge.id);
    next += 1;
  };
  for (const wedge of from) {
    if (coming.has(wedge.id)) {
      while (to[next].id !== wedge.id) pass(0);
      pass(wedge.size);
    } else {
      changes.push({ wedge, fromSize: wedge.size, toSize: 0 });
    }
  }
  while (next < to.length) pass(0);
  return changes;
}

/** The wheel at `share` of the way from one layout to another. Neither may be empty. */
export function blend(from: Wedges, to: Wedges, share: number): Wedges {
  const between = (a: number, b: number): number => a + (b - a) * share;
  const wedges = changesBetween(from, to)
    .map(({ wedge, fromSize, toSize }) => ({ ...wedge, size: between(fromSize, toSize) }))
    .filter(({ size }) => size > 0);
  return lineUp(wedges, between(from[0].start, to[0].start));
}
