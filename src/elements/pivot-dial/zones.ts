// A `<meter>`'s regions, as HTML defines them.
import { clamp } from '../../math/numbers.js';

export const ZONE_KINDS = ['optimum', 'suboptimum', 'even-less-good'] as const;

export interface Zone {
  kind: (typeof ZONE_KINDS)[number];
  from: number;
  to: number;
}

export interface Boundaries {
  low?: number;
  high?: number;
  optimum?: number;
}

/** The best first, since a value on a boundary is in the better zone. None without `low` or `high`. */
export function zonesOf({ min, max }: { min: number; max: number }, given: Boundaries): Zone[] {
  if (given.low === undefined && given.high === undefined) return [];
  const low = clamp(given.low ?? min, min, max);
  const high = clamp(given.high ?? max, low, max);
  const optimum = clamp(given.optimum ?? (min + max) / 2, min, max);
  const edges = [min, low, high, max];
  const best = Number(optimum >= low) + Number(optimum > high);
  return [0, 1, 2]
    .sort((a, b) => Math.abs(a - best) - Math.abs(b - best))
    .map((index) => ({ kind: ZONE_KINDS[Math.abs(index - best)], from: edges[index], to: edges[index + 1] }));
}

export const zoneAt = (zones: Zone[], value: number): Zone | undefined =>
  zones.find(({ from, to }) => value >= from && value <= to);
